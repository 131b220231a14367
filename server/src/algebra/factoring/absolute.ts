// Irreducibility over C, from one line modulo one prime.
//
// If p keeps its degree modulo a prime, factors over C give factors over the closure of that prime field. A polynomial
// that is irreducible over the field itself can only split into conjugates, and each rational point would lie on all
// of them. So one simple rational point shows that it does not split.
//
// As a line moves parallel to itself, the sum of its points on a factor is linear. If no proper set of its points has
// that property, there is no factor. This is known as the trace test.

import type { PrimeField, Residues } from "../modular/prime-field";
import { linearPart } from "../modular/roots";
import {
  derivative,
  divide,
  inverseModulo,
  isSquareFree,
  monic,
  multiply,
  scale,
  subtract,
  trim,
} from "../modular/univariate";
import { residueMap } from "../polynomial/images";
import { cleared, groundOf } from "../polynomial/nested";
import type { Poly2 } from "../polynomial/polynomial";
import { totalDegree2 } from "../polynomial/terms";
import { distinctDegreeParts, splitPart } from "./finite-field";

/** About two lines in three meet an irreducible curve in a rational point. */
const LINES = 20;

/** A polynomial of degree n has about log n factors. Their subsets are searched. */
const MOST_FACTORS = 14;

/** The coefficients of 1, s and s² in p(x, slope · x + offset + s). */
function nearLine(
  field: PrimeField,
  rows: readonly Residues[],
  total: number,
  slope: number,
  offset: number,
): Residues[] {
  const terms = [0, 1, 2].map(() => new Float64Array(total + 1));
  for (const row of rows.toReversed())
    for (const k of [2, 1, 0]) {
      const [term, lower] = [terms[k], terms[k - 1] ?? row];
      for (let i = total; i >= 0; i--)
        term[i] = field.reduce(term[i] * offset + (i > 0 ? term[i - 1] * slope : 0) + (lower[i] ?? 0));
    }
  return terms.map(trim);
}

/** The sum of x″(0) over the roots x(s) of f + s f₁ + s² f₂ that begin at those of a monic factor of f. */
function bendOf(field: PrimeField, [f, f1, f2]: readonly Residues[], factor: Residues): number {
  const times = (a: Residues, b: Residues): Residues => divide(field, multiply(field, a, b), factor).remainder;
  const slope = derivative(field, f);
  const inverse = inverseModulo(field, divide(field, slope, factor).remainder, factor) as Residues;
  // With v = −x′ = f₁ / f′, implicit differentiation gives x″ f′ = v (2 f₁′ − v f″) − 2 f₂.
  const v = times(f1, inverse);
  const inner = subtract(field, scale(field, derivative(field, f1), 2), times(v, derivative(field, slope)));
  const bend = times(subtract(field, times(v, inner), scale(field, f2, 2)), inverse);
  // By Euler's formula, the trace of g is the top coefficient of g · factor′ modulo the factor.
  return times(bend, derivative(field, factor))[factor.length - 2] ?? 0;
}

function hasZeroSum(field: PrimeField, values: readonly number[]): boolean {
  const sums = [0];
  for (const value of values) sums.push(...sums.map((sum) => field.reduce(sum + value)));
  return sums.includes(0, 1);
}

/** True proves that p is irreducible over C; false proves nothing. */
export function provesAbsolutelyIrreducible(p: Poly2): boolean {
  const total = totalDegree2(p);
  if (total <= 1) return total === 1;
  const { field, of } = residueMap(groundOf(p));
  const rows = cleared(p).num.map(of);
  // The lines come from a fixed sequence, which starts away from the slopes and offsets that people type.
  let [slope, offset] = [48_271, 16_807];
  for (let line = 0; line < LINES; line++) {
    [slope, offset] = [field.mul(slope, 48_271), field.mul(offset, 16_807)];
    const terms = nearLine(field, rows, total, slope, offset);
    if (terms[0].length <= total || !isSquareFree(field, terms[0])) continue;
    const f = monic(field, terms[0]);
    if (linearPart(field, f).length === 1) continue;
    const factors = distinctDegreeParts(field, f, total).flatMap((part) => splitPart(field, part));
    // A set or its complement lacks the last factor, which is the largest.
    const bends = factors.slice(0, -1).map((factor) => bendOf(field, terms, factor));
    return factors.length <= MOST_FACTORS && !hasZeroSum(field, bends);
  }
  return false;
}
