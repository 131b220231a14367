// Names that are understood when the file gives them no other reading. Most exist only to be refused clearly.

export interface Builtin {
  readonly kind: "constant" | "function";
  readonly name: string;
  /** For the decimal that a quick fix offers. */
  readonly approximate: (argument: number) => number;
}

const FUNCTIONS: Record<string, (argument: number) => number> = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  rational: Number,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (a) => 1 / Math.tan(a),
  sec: (a) => 1 / Math.cos(a),
  csc: (a) => 1 / Math.sin(a),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  exp: Math.exp,
  ln: Math.log,
  // No decimal is offered where the meaning varies between systems, or where a rounded argument could mislead.
  ...Object.fromEntries(["log", "floor", "ceil", "sign", "min", "max", "mod"].map((name) => [name, () => Number.NaN])),
};

const PI: Builtin = { kind: "constant", name: "pi", approximate: () => Math.PI };

const BUILTINS = new Map<string, Builtin>([
  ...Object.entries(FUNCTIONS).map(([name, approximate]): [string, Builtin] => [
    name,
    { kind: "function", name, approximate },
  ]),
  ["√", { kind: "function", name: "sqrt", approximate: Math.sqrt }],
  ["pi", PI],
  ["π", PI],
]);

export const LONGEST_BUILTIN = Math.max(...[...BUILTINS.keys()].map(({ length }) => length));

/** In any case, and also as a LaTeX command. */
export const builtinNamed = (word: string): Builtin | undefined =>
  BUILTINS.get(word.replace(/^\\/, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
