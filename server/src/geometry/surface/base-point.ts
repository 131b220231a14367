// Points of the (t, u) plane, the base of the decomposition, at which a polynomial can be tested for zero.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { KX, KXY, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import { transpose } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf } from "../../algebra/real/ball";
import { evaluate2 } from "../../algebra/real/evaluation";
import { whichRoot } from "../../algebra/real/exact";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";

export interface BasePoint {
  readonly t: RealNumber;
  readonly u: RealNumber;
  /** Exact. */
  isZeroOf(p: Poly2): boolean;
  /** Whether the sheets of this multiplicity over the point are singular points, where it is cheap to show them all alike. */
  isSingularAbove?(multiplicity: number): boolean | undefined;
}

/** Intervals are tried at these precisions before exact algebra is. They affect the time taken, never an answer. */
export const QUICK_PRECISIONS = [32, 96];

/** True proves that p is not zero at the point; false proves nothing. */
export const isClearlyNonZero = (p: Poly2, t: RealNumber, u: RealNumber): boolean =>
  QUICK_PRECISIONS.some((bits) => signOf(evaluate2(p, t.ball(bits), u.ball(bits), bits)) !== 0);

/** A point with an exact test, which is made only where intervals fail. */
export const basePoint = (t: RealNumber, u: RealNumber, vanishesExactly: (p: Poly2) => boolean): BasePoint => ({
  t,
  u,
  isZeroOf: (p) => p.length === 0 || (!isClearlyNonZero(p, t, u) && vanishesExactly(p)),
});

/** The numerator and the denominator, as constant polynomials. */
export const asConstants = ({ num, bits }: Dyadic): [Poly1, Poly1] =>
  bits > 0 ? [KX.of([num]), [1n << BigInt(bits)]] : [KX.of([num << BigInt(-bits)]), KX.one];

/** A positive multiple of p(·, u). */
const atU = (p: Poly2, u: Dyadic): Poly1 => KXY.evaluateFraction(p, ...asConstants(u));

/** A positive multiple of p(t, ·). */
export const atHeight = (p: Poly2, t: Dyadic): Poly1 => atU(transpose(p), t);

export const pointWithRationalU = (t: RealNumber, exactT: () => AlgebraicNumber, u: Dyadic): BasePoint =>
  basePoint(t, realOfDyadic(u), (p) => exactT().isRootOf(atU(p, u)));

/** `vanishing` gives a square-free polynomial of which u is a root. */
export function pointWithRationalT(t: Dyadic, u: RealNumber, vanishing: () => Poly1): BasePoint {
  const exactU = lazy(() => whichRoot(u, vanishing()));
  return basePoint(realOfDyadic(t), u, (p) => exactU().isRootOf(atHeight(p, t)));
}
