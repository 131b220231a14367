// The implicit model of a proper parametrisation.

import { lazy } from "../../algebra/memoize";
import { type Coefficient, fraction, K } from "../../algebra/polynomial/coefficient";
import { cofactors1 } from "../../algebra/polynomial/gcd";
import { cleared, leadingCoefficient, timesConstant } from "../../algebra/polynomial/nested";
import { degree, KX, KXY, KXYZ, type Poly1, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreePart2 } from "../../algebra/polynomial/square-free";
import { quotient } from "../../algebra/ring";
import type { RationalFunction } from "../../problem";
import { sumOf } from "../curve/numerators";
import { bitBudgetFor, UnsuitableFrame } from "../frame";
import { binomial } from "../local/table";
import type { Frame, ScaledPoly2, TrialModel } from "../model";
import { lowestTerms } from "./proper";
import { singularValuesOf } from "./singular";

/** The frame's coordinates as functions of the parameter, over their least common denominator. */
export function innerCoordinates(coordinates: readonly RationalFunction[], frame: Frame): RationalFunction[] {
  const common = coordinates.reduce<Poly1>((total, { den }) => KX.mul(total, cofactors1(total, den).second), KX.one);
  const [den, ...nums] = cleared([
    common,
    ...coordinates.map((each) => KX.mul(each.num, quotient(KX, common, each.den))),
  ]).num;
  const combined = (row: readonly bigint[]): Poly1 =>
    row.reduce<Poly1>((sum, c, i) => KX.add(sum, KX.scale(nums[i], c)), []);
  return frame.toInner.map((row) => ({ num: combined(row), den }));
}

/** v·den(t) − num(t), with t in the place of z, and v either x or y. */
export function pencil({ num, den }: RationalFunction, axis: 0 | 1): Poly3 {
  const coefficient = (k: number): Poly2 => {
    const [a, b] = [K.neg(num[k] ?? 0n), den[k] ?? 0n];
    return KXY.of(axis === 0 ? [KX.of([a, b])] : [KX.of([a]), KX.of([b])]);
  };
  return KXYZ.of(Array.from({ length: Math.max(num.length, den.length) }, (_, k) => coefficient(k)));
}

/** The square-free equation of the plane curve that two functions trace; 1 if both are constant. */
export const implicitEquation = (x: RationalFunction, y: RationalFunction): Poly2 =>
  squareFreePart2(resultant3(pencil(lowestTerms(x), 0), pencil(lowestTerms(y), 1)));

/**
 * Let p(s) = Π (y − yᵢ − s·zᵢ), over the n points above x. Then p′(0) = −w / lc(h), and as p has degree n in s, finite
 * differences give it exactly: p′(0) = −Σ (−1)ˢ C(n, s) (p(s) − p(0)) / s, for s from 1 to n.
 */
export function spaceModel(coordinates: readonly RationalFunction[], frame: Frame, attempt: number): TrialModel {
  const [x, y, z] = innerCoordinates(coordinates, frame);
  const n = Math.max(...[x.den, x.num, y.num, z.num].map(degree));
  const sweeping = pencil(lowestTerms(x), 0);
  if (degree(sweeping) < n) throw new UnsuitableFrame();
  const sheared = (s: bigint): Poly2 =>
    resultant3(sweeping, pencil({ num: KX.add(y.num, KX.scale(z.num, s)), den: y.den }, 1));
  const plain = sheared(0n);
  const h = squareFreePart2(plain);
  if (degree(h) < n) throw new UnsuitableFrame();

  /** factor · lc(h) · p / lc(p) */
  const termOf = (p: Poly2, factor: Coefficient): ScaledPoly2 =>
    cleared(timesConstant(p, K.divide(K.mul(factor, leadingCoefficient(h)), leadingCoefficient(p))));
  const terms: ScaledPoly2[] = [];
  for (let s = 1; s <= n; s++) {
    const weight = fraction(s % 2 === 0 ? binomial(n, s) : -binomial(n, s), BigInt(s));
    terms.push(termOf(sheared(BigInt(s)), weight), termOf(plain, K.neg(weight)));
  }
  const singularXs = lazy(() => singularValuesOf(lowestTerms(x), coordinates));
  return { frame, h, w: sumOf(terms), singularXs, bitBudget: bitBudgetFor(h, attempt) };
}
