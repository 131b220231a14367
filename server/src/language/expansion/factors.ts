// Square-free and coprime factors of eliminated polynomials, within a budget.

import { cofactors3 } from "../../algebra/polynomial/gcd";
import { degreeOfGround } from "../../algebra/polynomial/images";
import { groundOf, heightOf, primitive } from "../../algebra/polynomial/nested";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors3 } from "../../algebra/polynomial/square-free";
import { degreeIn, fromTerms, linearForm, termsOf, totalDegree3 } from "../../algebra/polynomial/terms";
import { inOneField } from "../../algebra/real/ground-fields";
import { grouped, LIMITS } from "../syntax/limits";
import type { Budget } from "./budget";
import { LimitExceeded } from "./refusal";

export interface Factor {
  readonly base: Poly3;
  readonly exponent: number;
}

const AXES = [0, 1, 2] as const;

export function checkEliminatedDegree(degree: number): void {
  if (degree > LIMITS.eliminatedDegree) {
    throw new LimitExceeded(`has degree above ${grouped(LIMITS.eliminatedDegree)} once its roots are eliminated`);
  }
}

/** A modular gcd evaluates on a grid as large as the polynomial's box, once for each word of its coefficients. */
function stepsForGcd(p: Poly3): number {
  const box = AXES.reduce((size: number, axis) => size * (degreeIn(p, axis) + 1), 1);
  return 1000 + 4 * box * (1 + heightOf(p) / 24) * degreeOfGround(groundOf(p)) ** 2;
}

/** Square-free factors of p ≠ 0, whose product is a multiple of it. The variables and the divisors are kept apart. */
export function factorsOf(p: Poly3, divisors: readonly Poly3[], budget: Budget): Factor[] {
  const terms = termsOf(p);
  const shared = AXES.map((axis) => terms.reduce((least, { exponents }) => Math.min(least, exponents[axis]), Infinity));
  const factors = AXES.flatMap((axis) =>
    shared[axis] > 0 ? { base: linearForm(AXES.map((other) => BigInt(other === axis))), exponent: shared[axis] } : [],
  );
  let rest = fromTerms(
    terms.map(({ coefficient, exponents: [i, j, k] }) => ({
      coefficient,
      exponents: [i - shared[0], j - shared[1], k - shared[2]],
    })),
  );
  for (const divisor of divisors) {
    for (;;) {
      budget.spend(termsOf(rest).length * termsOf(divisor).length);
      const quotient = KXYZ.divide(...inOneField([rest, divisor] as const));
      if (!quotient) break;
      factors.push(...squareFree(divisor, budget));
      rest = primitive(quotient);
    }
  }
  const exponents = new Map<Poly3, number>();
  for (const { base, exponent } of [...factors, ...squareFree(rest, budget)]) {
    exponents.set(base, (exponents.get(base) ?? 0) + exponent);
  }
  return [...exponents].map(([base, exponent]) => ({ base, exponent }));
}

function squareFree(p: Poly3, budget: Budget): Factor[] {
  const degree = totalDegree3(p);
  if (degree < 2) return degree === 1 ? [{ base: p, exponent: 1 }] : [];
  checkEliminatedDegree(degree);
  budget.spend(stepsForGcd(p));
  const factors = squareFreeFactors3(p).map(({ factor, multiplicity }) => ({ base: factor, exponent: multiplicity }));
  return factors.length === 1 && factors[0].exponent === 1 ? [{ base: p, exponent: 1 }] : factors;
}

/** Pairwise coprime polynomials in one field, with the same zeros as these square-free ones. */
export function coprimeFactors(polynomials: readonly Poly3[], budget: Budget): Poly3[] {
  const kept: Poly3[] = [];
  let degree = 0;
  for (let p of inOneField(polynomials)) {
    for (const earlier of kept) {
      budget.spend(stepsForGcd(p) + stepsForGcd(earlier));
      p = cofactors3(p, earlier).first;
    }
    if (totalDegree3(p) < 1) continue;
    kept.push(primitive(p));
    degree += totalDegree3(p);
    checkEliminatedDegree(degree);
  }
  return kept;
}
