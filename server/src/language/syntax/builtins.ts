// Names that are understood when the file gives them no other reading.

export const TRIGONOMETRIC = ["sin", "cos", "tan", "cot", "sec", "csc"] as const;

/** Known only so that they can be refused clearly. */
const TRANSCENDENTAL = "asin acos atan sinh cosh tanh exp ln log floor ceil sign mod".split(" ");

export interface Builtin {
  readonly kind: "builtin";
  readonly name: string;
  /** The least and the most arguments; none for a constant. */
  readonly arity: readonly [number, number];
  /** A call of it and what that means, for those that completion offers. */
  readonly help?: { readonly usage: string; readonly meaning: string };
}

function builtin(name: string, least: number, most: number, usage?: string, meaning?: string): Builtin {
  return { kind: "builtin", name, arity: [least, most], ...(usage && meaning && { help: { usage, meaning } }) };
}

const OF_AN_ANGLE = "Takes a rational multiple of π, degrees, or a multiple of a curve's parameter.";

export const BUILTINS: readonly Builtin[] = [
  builtin("sqrt", 1, 1, "sqrt(F)", "The square root that is not negative, where F is not negative."),
  builtin("cbrt", 1, 1, "cbrt(F)", "The real cube root."),
  builtin("abs", 1, 1, "abs(F)", "The absolute value, also written |F|."),
  builtin("min", 2, Infinity, "min(F, G)", "The least of two or more formulas."),
  builtin("max", 2, Infinity, "max(F, G)", "The greatest of two or more formulas."),
  ...TRIGONOMETRIC.map((name) => builtin(name, 1, 1, `${name}(pi/5)`, OF_AN_ANGLE)),
  builtin("pi", 0, 0, "pi", "The number π, for use in an angle."),
  builtin("root", 2, 2, "root(x^3 - 3x + 1, 2)", "A polynomial's k-th real root, counted from below."),
  builtin("diff", 2, Infinity, "diff(F, x, 2)", "The derivative by a variable, taken once unless a number follows."),
  builtin("degree", 0, 0),
  builtin("goldenratio", 0, 0),
  builtin("surd", 2, 2),
  builtin("pow", 2, 2),
  builtin("rational", 1, 2),
  builtin("eq", 2, 2),
  ...TRANSCENDENTAL.map((name) => builtin(name, 1, name === "log" || name === "mod" ? 2 : 1)),
];

const OTHER_SPELLINGS: Record<string, string> = {
  sqrt: "√",
  cbrt: "∛ cuberoot",
  pi: "π",
  degree: "° deg degrees",
  goldenratio: "golden_ratio",
  surd: "nthroot real_root",
  pow: "power",
  csc: "cosec",
  asin: "arcsin",
  acos: "arccos",
  atan: "arctan",
  sign: "sgn",
};

const BY_SPELLING = new Map(
  BUILTINS.flatMap((each) =>
    [each.name, ...(OTHER_SPELLINGS[each.name]?.split(" ") ?? [])].map((spelling) => [spelling, each] as const),
  ),
);

export const LONGEST_BUILTIN = Math.max(...[...BY_SPELLING.keys()].map(({ length }) => length));

/** In any case, and also as a LaTeX command. */
export const builtinNamed = (word: string): Builtin | undefined =>
  BY_SPELLING.get(word.replace(/^\\/, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase()));

export const isTrigonometric = ({ name }: Builtin): boolean => (TRIGONOMETRIC as readonly string[]).includes(name);
