// Points that give the graph of a rational function its scales, where its turning points do not. They only frame it.

import { dyadicOfDouble } from "../../algebra/integer/dyadic";
import type { Coefficient } from "../../algebra/polynomial/coefficient";
import { cofactors1 } from "../../algebra/polynomial/gcd";
import { degree, KX, type Poly1 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors1, squareFreePart1 } from "../../algebra/polynomial/square-free";
import { realRoots } from "../../algebra/real/algebraic";
import { toDouble } from "../../algebra/real/real";
import type { ImplicitCurve, RationalFunction } from "../../problem";
import { fractionOf, roughTest } from "./doubles";

/** Beyond this degree, a better frame is not worth the time. */
const LARGEST_DEGREE = 12;
/** Farther from the origin, doubles may not tell the points apart. */
const FARTHEST = 1e9;
const ROUNDING = 1e-13;
/** At three times the distance of its inflections, the bell 1/(1 + x²) has fallen to a quarter of its height. */
const TAIL = 3;
/** A graph is seen to bend where it has become this many times steeper. That is looked for from 2^−OCTAVES to 2^OCTAVES. */
const [STEEPER, OCTAVES] = [3, 20];

/** The function, in lowest terms, if the equation is linear in y. */
function functionOf({ dimension, equations }: ImplicitCurve): RationalFunction | undefined {
  const plane = equations[0]?.[0] ?? [];
  if (dimension !== 2 || plane.length !== 2 || plane.some((row) => degree(row) > LARGEST_DEGREE)) return undefined;
  if (plane[0].length === 0) return undefined;
  const { first, second } = cofactors1(KX.neg(plane[0]), plane[1]);
  return { num: first, den: second };
}

/** The numerator of the derivative of p/den^power. */
const slopeOf = (p: Poly1, den: Poly1, power: bigint): Poly1 =>
  KX.sub(KX.mul(KX.derivative(p), den), KX.scale(KX.mul(p, KX.derivative(den)), power));

/** Where p changes sign, poles aside. */
function signChangesOf(p: Poly1, den: Poly1): number[] {
  return (degree(p) > 0 ? squareFreeFactors1(p) : [])
    .filter(({ multiplicity }) => multiplicity % 2 === 1)
    .flatMap(({ factor }) => zerosOf(cofactors1(factor, den).first));
}

const zerosOf = (p: Poly1): number[] => (degree(p) > 0 ? realRoots(squareFreePart1(p)).map(toDouble) : []);

const quotientOf = (above: Coefficient, below: Coefficient): number =>
  fractionOf({ num: KX.of([above]), den: KX.of([below]) })(0);

/** Exact until the division, since the terms of (x − 1000)⁷ cancel beyond the digits of a double. */
function valueAt({ num, den }: RationalFunction, x: number): number {
  const [at, most] = [dyadicOfDouble(x), Math.max(degree(num), degree(den))];
  const [above, below] = [num, den].map((p) => KX.evaluateFraction(p, at.num, 1n << BigInt(at.bits), most));
  return quotientOf(above, below);
}

/** On both sides of a monotone polynomial's inflection: as far as its root, and far enough for it to be seen to bend. */
function flanksOf(slope: Poly1, inflection: number, root: number): number[] {
  const steepness = (x: number): number => Math.abs(valueAt({ num: slope, den: [1n] }, x));
  const least = steepness(inflection);
  const distances = Array.from({ length: 2 * OCTAVES }, (_, i) => 2 ** (i - OCTAVES));
  const bend = distances.findIndex((distance) => steepness(inflection + distance) >= STEEPER * least);
  // A graph that is level at its inflection bends at every scale.
  const reach = Math.max(Math.abs(root - inflection), bend > 0 ? distances[bend] : 0);
  return [inflection - reach, inflection + reach];
}

/** The height of the horizontal asymptote, if there is one. */
function limitOf({ num, den }: RationalFunction): number | undefined {
  if (degree(num) !== degree(den)) return degree(num) < degree(den) ? 0 : undefined;
  return quotientOf(num[degree(num)], den[degree(den)]);
}

/**
 * Its roots and inflections. With a horizontal asymptote, also where the vertical ones cross that, or else its tails.
 * Undefined for a line, and for a curve that is no graph.
 */
export function landmarksOfGraph(curve: ImplicitCurve): number[][] | undefined {
  const fraction = functionOf(curve);
  if (!fraction || (degree(fraction.num) <= 1 && degree(fraction.den) === 0)) return undefined;
  const { num, den } = fraction;
  const slope = slopeOf(num, den, 1n);
  const [roots, poles, limit] = [zerosOf(num), zerosOf(den), limitOf(fraction)];
  const inflections = signChangesOf(slopeOf(slope, den, 2n), den);
  if ([...roots, ...poles, ...inflections].some((x) => Math.abs(x) > FARTHEST)) return undefined;
  const [first, last] = [Math.min(...inflections), Math.max(...inflections)];
  const isBounded = limit !== undefined && poles.length === 0;
  const tails = isBounded ? [-TAIL, TAIL].map((side) => (first + last + side * (last - first)) / 2) : [];
  const isMonotone = degree(den) === 0 && signChangesOf(slope, den).length === 0;
  const flanks = isMonotone && first === last ? flanksOf(slope, first, roots[0]) : [];
  // At a rounded root the height is noise, which would set the scale.
  const isNoRoot = (x: number): boolean =>
    Number.isFinite(x) && roots.every((root) => Math.abs(x - root) > ROUNDING * Math.abs(root));
  const isKept = roughTest(curve.region, curve.condition);
  return [
    ...roots.map((x) => [x, 0]),
    ...[...inflections, ...tails, ...flanks].filter(isNoRoot).map((x) => [x, valueAt(fraction, x)]),
    ...(limit === undefined ? [] : poles.map((x) => [x, limit])),
  ].filter((point) => point.every(Number.isFinite) && isKept(point));
}
