export interface Snippet {
  readonly label: string;
  readonly description: string;
  /** In LSP's snippet syntax. */
  readonly body: string;
}

/** Whole statements, valid as they come, in the file's variables. Stops do not nest: Neovim cannot expand those. */
export function snippetsFor([x, y, z]: readonly string[]): Snippet[] {
  const stop = (number: number, text: string): string => `\${${number}:${text}}`;
  const circle = `${x}^2 + ${y}^2 = 1`;
  const sphere = `${x}^2 + ${y}^2 + ${z}^2 = 4`;
  const name = stop(1, "name");
  const t = [x, y, z].includes("t") ? "s" : "t";
  const plane = [
    { label: "let", description: "A named number or polynomial", body: `let ${stop(1, "a")} = ${stop(2, "1")}` },
    {
      label: "slider",
      description: "A constant with a slider in the preview",
      body: `let ${stop(1, "a")} = ${stop(2, "1")} in [${stop(3, "-5")}, ${stop(4, "5")}]`,
    },
    { label: "curve", description: "A plane curve", body: `curve ${name}: ${stop(2, circle)}` },
    {
      label: "parametric",
      description: "A curve traced by rational functions",
      body: `curve ${name}(${t}): ${stop(2, `${t}^2 - 1`)}, ${stop(3, `${t}^3 - ${t}`)}`,
    },
    {
      label: "arc",
      description: "A curve cut to a region",
      body: `curve ${name}: ${stop(2, circle)} where ${stop(3, `${x} >= 0`)}`,
    },
    {
      label: "region",
      description: "The part of the plane where inequalities hold",
      body: `region ${name}: ${stop(2, `${y} >= ${x}^2`)}, ${stop(3, `${y} < ${x} + 2`)}`,
    },
    {
      label: "points",
      description: "Where curves or surfaces meet",
      body: `points ${name}: ${stop(2, circle)}, ${stop(3, `${y} = ${x}^2`)}`,
    },
    {
      label: "function",
      description: "A function to use in formulas",
      body: `let ${stop(1, "f")}(${stop(2, "s")}) = ${stop(3, "s^2")}`,
    },
    { label: "polar", description: "A curve in r and θ", body: `curve ${name}: r = ${stop(2, "cos(3θ)")}` },
    { label: "vars", description: "Other names for the variables", body: `vars ${stop(1, "x1, x2, x3")}` },
  ];
  const space = [
    {
      label: "space",
      description: "A space curve: where two surfaces meet",
      body: `curve ${name}:\n\t${stop(2, sphere)}\n\t${stop(3, `(${x} - 1)^2 + ${y}^2 = 1`)}`,
    },
    { label: "surface", description: "A surface", body: `surface ${name}: ${stop(2, sphere)}` },
  ];
  return z === undefined ? plane : [...plane, ...space];
}
