import type { Notation } from "../../common/notation";

/** The value of a closed form, in doubles. */
export function doubleOf(tree: Notation, values: Record<string, number> = {}): number {
  const of = (part: Notation) => doubleOf(part, values);
  switch (tree.op) {
    case "number":
      return Number(tree.digits);
    case "name":
      return values[tree.name];
    case "symbol":
      return tree.symbol === "pi" ? Math.PI : Number.NaN;
    case "signed":
      return -of(tree.of);
    case "sum":
      return tree.terms.reduce((sum, term) => sum + of(term), 0);
    case "product":
      return tree.factors.reduce((product, factor) => product * of(factor), 1);
    case "quotient":
      return of(tree.num) / of(tree.den);
    case "power":
      return of(tree.base) ** of(tree.exponent);
    case "call":
      return tree.name === "O" ? 0 : Math[tree.name](of(tree.args[0]));
    case "root":
      return tree.closed ? of(tree.closed) : Number.NaN;
    default:
      return Number.NaN;
  }
}
