// Where a proper parametrisation can be singular. In space its parameter tells this far more cheaply than its model
// does, whose projection has many more apparent crossings than the curve has singular points.

import { memoize } from "../../algebra/memoize";
import { gcd1 } from "../../algebra/polynomial/gcd";
import { degree, KX, KXY, leading, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import { resultant } from "../../algebra/polynomial/resultant";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { quotient } from "../../algebra/ring";
import type { RationalFunction } from "../../problem";
import { coincidence } from "./proper";
import { inParameter, levelOf } from "./values";

/** s − t. */
const DIAGONAL: Poly2 = [[0n, -1n], [1n]];

/**
 * Square-free, and zero at every finite parameter of a singular point. There (f(s) − f(t)) / (s − t) vanishes for all
 * the coordinates f at one s, which is t itself at a cusp and may be ∞.
 */
export const singularParameters = memoize((coordinates: readonly RationalFunction[]): Poly1 => {
  const [least, second = [], third = []] = coordinates
    .map((f) => quotient(KXY, coincidence(f), DIAGONAL))
    .filter((p) => p.length > 0)
    .sort((a, b) => degree(a) - degree(b));
  // A coordinate of degree 1 is one to one.
  if (degree(least) === 0) return KX.one;
  let common = gcd1(resultant(least, second), resultant(least, third));
  // The three have no common factor, so only finitely many k give the resultant zero.
  for (let k = 1n; degree(common) !== 0; k++) {
    const combined = resultant(least, KXY.add(second, KXY.scale(third, k)));
    common = gcd1(common, combined);
    if (combined.length > 0) break;
  }
  return squareFreePart1(common);
});

/** Square-free, and zero at the value of x, a function in lowest terms, at every singular point. */
export function singularValuesOf(x: RationalFunction, coordinates: readonly RationalFunction[]): Poly1 {
  const level = levelOf(x);
  return squareFreePart1(KX.mul(resultant(level, inParameter(singularParameters(coordinates))), leading(level)));
}
