// Points that give the graph of a rational function its scales, where its turning points do not. They only frame it.

import { cofactors1 } from "../../algebra/polynomial/gcd";
import { degree, KX, type Poly1 } from "../../algebra/polynomial/polynomial";
import { squareFreeFactors1, squareFreePart1 } from "../../algebra/polynomial/square-free";
import { realRoots } from "../../algebra/real/algebraic";
import { toDouble } from "../../algebra/real/real";
import type { ImplicitCurve, RationalFunction } from "../../problem";
import { fractionOf, roughTest } from "./doubles";

/** Beyond this degree, values in doubles are too often noise. */
const LARGEST_DEGREE = 12;
/** At three times the distance of its inflections, the bell 1/(1 + x²) has fallen to a quarter of its height. */
const TAIL = 3;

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

/** The height of the horizontal asymptote, if there is one. */
function limitOf({ num, den }: RationalFunction): number | undefined {
  if (degree(num) !== degree(den)) return degree(num) < degree(den) ? 0 : undefined;
  return fractionOf({ num: num.slice(-1), den: den.slice(-1) })(0);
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
  const [first, last] = [Math.min(...inflections), Math.max(...inflections)];
  const isBounded = limit !== undefined && poles.length === 0;
  const tails = isBounded ? [-TAIL, TAIL].map((side) => (first + last + side * (last - first)) / 2) : [];
  // A graph with one inflection and no turn is shown equally far on both sides of it.
  const mirrored = first === last && signChangesOf(slope, den).length === 0 ? roots.map((x) => 2 * first - x) : [];
  const [valueAt, isKept] = [fractionOf(fraction), roughTest(curve.region, curve.condition)];
  return [
    ...roots.map((x) => [x, 0]),
    ...[...inflections, ...tails, ...mirrored].map((x) => [x, valueAt(x)]),
    ...(limit === undefined ? [] : poles.map((x) => [x, limit])),
  ].filter((point) => point.every(Number.isFinite) && isKept(point));
}
