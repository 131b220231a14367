// The real values that a parameter takes, as a closed arc of the projective line.

import { gcd } from "../../algebra/integer/integer";
import { Q, type Rational, rational } from "../../algebra/integer/rational";
import { K } from "../../algebra/polynomial/coefficient";
import { cofactors1 } from "../../algebra/polynomial/gcd";
import { KX, type Poly1 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, algebraicOfCoefficient, realRoots } from "../../algebra/real/algebraic";
import { TooLarge } from "../../algebra/too-large";
import type { ParametricCurve } from "../../problem";
import { binomial } from "../local/table";

/** Runs upwards from one bound to the other. A missing bound is ∞, so with neither it is that one point. */
export class ParameterRange {
  /** Whether it passes through ∞ on the way. */
  private readonly wraps: boolean;

  constructor(
    readonly from?: AlgebraicNumber,
    readonly to?: AlgebraicNumber,
  ) {
    this.wraps = from !== undefined && to !== undefined && from.compare(to) > 0;
  }

  get endsAtInfinity(): boolean {
    return !this.from || !this.to;
  }

  get hasInfinity(): boolean {
    return this.endsAtInfinity || this.wraps;
  }

  /** For the finite value that compares so with each bound. */
  has(compareWith: (bound: AlgebraicNumber) => number): boolean {
    const { from, to } = this;
    if (!from && !to) return false;
    const [isAfterStart, isBeforeEnd] = [!from || compareWith(from) >= 0, !to || compareWith(to) <= 0];
    return this.wraps ? isAfterStart || isBeforeEnd : isAfterStart && isBeforeEnd;
  }
}

const tangentPolynomials: Poly1[] = [];

/** The imaginary part of (1 + iu)ⁿ, whose roots are the finite values of tan(kπ/n). */
export function tangentPolynomial(n: number): Poly1 {
  const termOf = (k: number): bigint => (k % 2 === 0 ? 0n : k % 4 === 1 ? binomial(n, k) : -binomial(n, k));
  tangentPolynomials[n] ??= KX.of(Array.from({ length: n + 1 }, (_, k) => termOf(k)));
  return tangentPolynomials[n];
}

/** Enough for half degrees of an angle whose period is 2π. The tangent's degree grows with this denominator. */
export const FINEST_DIVISION = 720;

/** tan(π · turns); undefined for ∞. */
function tangentOf(turns: Rational): AlgebraicNumber | undefined {
  if (turns.den > FINEST_DIVISION)
    throw new TooLarge(`a bound of the angle is finer than 1/${FINEST_DIVISION} of the curve's period`);
  const n = Number(turns.den);
  if (n === 2) return undefined;
  let primitive = tangentPolynomial(n);
  for (let d = 1; d < n; d++) if (n % d === 0) primitive = cofactors1(primitive, tangentPolynomial(d)).first;
  // What is left has the roots tan(kπ/n) with k prime to n, which rise with k between −n/2 and n/2.
  const numerators = Array.from({ length: n }, (_, i) => BigInt(i - Math.floor((n - 1) / 2)));
  const index = numerators.filter((k) => gcd(k, turns.den) === 1n).findIndex((k) => (k - turns.num) % turns.den === 0n);
  return realRoots(primitive)[index];
}

/** Undefined when the parameter takes every value. */
export function rangeOf({ interval, angle }: ParametricCurve): ParameterRange | undefined {
  if (!angle) {
    const [start, end] = [interval?.from, interval?.to].map(
      (bound) => bound && algebraicOfCoefficient(K.divide(bound.num, bound.den)),
    );
    return start || end ? new ParameterRange(start, end) : undefined;
  }
  const { from, to } = interval ?? {};
  if (!from || !to) return undefined;
  const [start, end] = [from, to].map((bound) => Q.div(bound, angle.period));
  return Q.compare(Q.sub(end, start), rational(1n)) < 0
    ? new ParameterRange(tangentOf(start), tangentOf(end))
    : undefined;
}
