// Everything semi-algebraic is selected in one way: decompose so that the polynomials of a `Condition` keep their signs
// on each cell, and keep the cells on which it holds. These are the conditions that a problem states as plain lists.

import type { Coefficient } from "../algebra/polynomial/coefficient";
import { withoutContent } from "../algebra/polynomial/nested";
import { KX, KXY, KXYZ, type Poly3 } from "../algebra/polynomial/polynomial";
import { totalDegree3 } from "../algebra/polynomial/terms";
import { signOfCoefficient } from "../algebra/real/coefficient-values";
import { inOneField } from "../algebra/real/ground-fields";
import type { Clause, Condition } from "../problem";

const whereEach = (polynomials: readonly Poly3[], signs: readonly number[]): Condition => ({
  polynomials,
  clause: { kind: "all", of: polynomials.map((_, polynomial): Clause => ({ kind: "sign", polynomial, signs })) },
});

export const whereZero = (polynomials: readonly Poly3[]): Condition => whereEach(polynomials, [0]);

export const whereNonZero = (polynomials: readonly Poly3[]): Condition => whereEach(polynomials, [-1, 1]);

export const whereNonNegative = (polynomials: readonly Poly3[]): Condition => whereEach(polynomials, [0, 1]);

const shifted = (clause: Clause, offset: number): Clause =>
  clause.kind === "sign"
    ? { ...clause, polynomial: clause.polynomial + offset }
    : { ...clause, of: clause.of.map((part) => shifted(part, offset)) };

function junction(kind: "all" | "any", conditions: readonly Condition[]): Condition {
  const polynomials: Poly3[] = [];
  const of = conditions.map((each) => {
    const clause = shifted(each.clause, polynomials.length);
    polynomials.push(...each.polynomials);
    return clause;
  });
  return { polynomials, clause: { kind, of } };
}

/** A missing condition always holds. */
export const whereAll = (conditions: readonly (Condition | undefined)[]): Condition =>
  junction(
    "all",
    conditions.filter((each) => each !== undefined),
  );

export const whereAny = (conditions: readonly Condition[]): Condition => junction("any", conditions);

/** Its section by the plane z = value, as a condition on x and y. */
export function atHeight({ polynomials, clause }: Condition, value: Coefficient): Condition {
  const [moved, z] = inOneField([polynomials, value] as const);
  const sections = moved.map((p) => withoutContent(KXYZ.of([KXYZ.evaluate(p, KXY.of([KX.of([z])]))])));
  const varying = sections.filter((p) => totalDegree3(p) > 0);
  const rewritten = (part: Clause): Clause => {
    if (part.kind !== "sign") return { ...part, of: part.of.map(rewritten) };
    const section = sections[part.polynomial];
    if (varying.includes(section)) return { ...part, polynomial: varying.indexOf(section) };
    return { kind: part.signs.includes(signOfCoefficient(section[0]?.[0][0] ?? 0n)) ? "all" : "any", of: [] };
  };
  return { polynomials: varying, clause: rewritten(clause) };
}
