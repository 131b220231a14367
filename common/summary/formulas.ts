import { equation, named, numeral } from "../notation";
import type { Analysed } from "../protocol";
import { joined, type Line } from "./line";

/** The characters shown of a formula that is too long to have been kept as written. */
const LONGEST_TEXT = 400;

/** A definition's equations or coordinates, then its `where`. */
export function formulaLines(
  { kind, written, formulas = [], parameter }: Analysed,
  variables: readonly string[],
): Line[] {
  if (!written) return formulas.map((text) => [text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)} …` : text]);
  const body = (written.spelledOut ?? written.formulas).map((formula, i): Line => {
    const isMember = kind === "points" && (formula.op === "name" || formula.op === "tuple");
    if (formula.op === "relation" || kind === "region" || isMember) return [{ math: formula }];
    return [{ math: parameter === undefined ? equation(formula, numeral(0)) : equation(named(variables[i]), formula) }];
  });
  const bounds = written.where.map((math) => ({ math }));
  return bounds.length > 0 ? [...body, [{ quiet: "where " }, ...joined(bounds, ", ")]] : body;
}
