// Mathematics as it is written: plain data that survives JSON, and knows no algebra.

export type Relation = "=" | "!=" | "≈" | "<" | "<=" | ">" | ">=";

/** A real root of an integer polynomial. */
export interface Root {
  readonly op: "root";
  readonly variable: string;
  /** In decimal, lowest power first. */
  readonly coefficients: readonly string[];
  /** Counts the real roots from 1 upwards. */
  readonly index: number;
  /** The same number as a person would write it. */
  readonly closed?: Notation;
}

/** A tree holds no brackets: the printer puts in those that its shape needs. No other object of a report has `op`. */
export type Notation =
  /** Without a sign: "12", "0.5", "1.5e-7". */
  | { readonly op: "number"; readonly digits: string }
  /** The start of an integer that is too long to show. */
  | { readonly op: "elided"; readonly start: string; readonly length: number }
  | { readonly op: "name"; readonly name: string }
  | { readonly op: "symbol"; readonly symbol: "pi" | "i" | "∞" | "…" }
  | { readonly op: "signed"; readonly sign: "-" | "±"; readonly of: Notation }
  | { readonly op: "sum"; readonly terms: readonly Notation[] }
  | { readonly op: "product"; readonly factors: readonly Notation[] }
  | { readonly op: "quotient"; readonly num: Notation; readonly den: Notation }
  | { readonly op: "power"; readonly base: Notation; readonly exponent: Notation }
  /** A name with a subscript, as the papers write theirs. The language does not read it. */
  | { readonly op: "indexed"; readonly base: Notation; readonly index: Notation }
  | { readonly op: "degrees"; readonly of: Notation }
  | { readonly op: "call"; readonly name: string; readonly args: readonly Notation[] }
  | Root
  /** One relation stands between each two sides. */
  | { readonly op: "relation"; readonly sides: readonly Notation[]; readonly relations: readonly Relation[] }
  /** A point, or with ":" a projective one. */
  | { readonly op: "tuple"; readonly items: readonly Notation[]; readonly separator: "," | ":" }
  /** Words among formulas, which the language does not read. */
  | { readonly op: "phrase"; readonly parts: readonly (string | Notation)[] };

export const isNotation = (value: unknown): value is Notation =>
  typeof value === "object" && value !== null && "op" in value;

/** An integer or a decimal, of either sign. */
export function numeral(value: bigint | number | string): Notation {
  const digits = `${value}`;
  return digits.startsWith("-") ? negated({ op: "number", digits: digits.slice(1) }) : { op: "number", digits };
}

export const named = (name: string): Notation => ({ op: "name", name });

export const PI: Notation = { op: "symbol", symbol: "pi" };
export const IMAGINARY_UNIT: Notation = { op: "symbol", symbol: "i" };
export const INFINITY: Notation = { op: "symbol", symbol: "∞" };
export const ELLIPSIS: Notation = { op: "symbol", symbol: "…" };

export const negated = (of: Notation): Notation => ({ op: "signed", sign: "-", of });

export const plusOrMinus = (of: Notation): Notation => ({ op: "signed", sign: "±", of });

/** A term is subtracted by negating it. */
export const sum = (terms: readonly Notation[]): Notation =>
  terms.length > 1 ? { op: "sum", terms } : (terms[0] ?? numeral(0));

export const product = (factors: readonly Notation[]): Notation =>
  factors.length > 1 ? { op: "product", factors } : (factors[0] ?? numeral(1));

export const quotient = (num: Notation, den: Notation): Notation => ({ op: "quotient", num, den });

export const power = (base: Notation, exponent: Notation): Notation => ({ op: "power", base, exponent });

export const indexed = (base: Notation, index: Notation): Notation => ({ op: "indexed", base, index });

export const degrees = (of: Notation): Notation => ({ op: "degrees", of });

export const call = (name: string, ...args: Notation[]): Notation => ({ op: "call", name, args });

export const relation = (sides: readonly Notation[], relations: readonly Relation[]): Notation =>
  sides.length > 1 ? { op: "relation", sides, relations } : sides[0];

export const equation = (left: Notation, right: Notation): Notation => relation([left, right], ["="]);

export const tuple = (items: readonly Notation[], separator: "," | ":" = ","): Notation => ({
  op: "tuple",
  items,
  separator,
});

export const phrase = (...parts: (string | Notation)[]): Notation => ({ op: "phrase", parts });

/** The tree with each of its direct subtrees replaced. */
export function mapParts(tree: Notation, replace: (part: Notation) => Notation): Notation {
  const each = (parts: readonly Notation[]): Notation[] => parts.map((part) => replace(part));
  switch (tree.op) {
    case "signed":
    case "degrees":
      return { ...tree, of: replace(tree.of) };
    case "sum":
      return { ...tree, terms: each(tree.terms) };
    case "product":
      return { ...tree, factors: each(tree.factors) };
    case "quotient":
      return quotient(replace(tree.num), replace(tree.den));
    case "power":
      return power(replace(tree.base), replace(tree.exponent));
    case "indexed":
      return indexed(replace(tree.base), replace(tree.index));
    case "call":
      return { ...tree, args: each(tree.args) };
    case "relation":
      return { ...tree, sides: each(tree.sides) };
    case "tuple":
      return { ...tree, items: each(tree.items) };
    case "phrase":
      return { ...tree, parts: tree.parts.map((part) => (typeof part === "string" ? part : replace(part))) };
    case "root":
      return tree.closed ? { ...tree, closed: replace(tree.closed) } : tree;
    default:
      return tree;
  }
}

/** The tree and all its subtrees, each before its own. */
export function subtrees(tree: Notation): Notation[] {
  const found: Notation[] = [];
  const visit = (part: Notation): Notation => {
    found.push(part);
    return mapParts(part, visit);
  };
  visit(tree);
  return found;
}

const isInteger = (tree: Notation): boolean => tree.op === "number" && /^\d+$/.test(tree.digits);

/** An integer, or a quotient of two. */
export function isFraction(tree: Notation): boolean {
  if (tree.op === "signed") return tree.sign === "-" && isFraction(tree.of);
  return tree.op === "quotient" ? isInteger(tree.num) && isInteger(tree.den) : isInteger(tree);
}

export const isNumeral = (tree: Notation, digits: string): boolean => tree.op === "number" && tree.digits === digits;

export const isInfinity = (tree: Notation | undefined): boolean => tree?.op === "symbol" && tree.symbol === "∞";
