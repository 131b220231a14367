// Which multiple of an equation to show.

import { type Coefficient, elementOf, K } from "../polynomial/coefficient";
import {
  cleared,
  coefficientsOf,
  groundOf,
  heightOf,
  type Nested,
  timesConstant,
  withoutContent,
} from "../polynomial/nested";

/** Each candidate costs an inverse in the field. */
const MOST_CANDIDATES = 6;

const irrationalCount = (p: Nested): number => coefficientsOf(p).filter((c) => elementOf(c).num.length > 1).length;

/** Divided by what its rational coefficients have in common, whatever that leaves of the others. */
function withSmallIntegers<P extends Nested>(p: P): P {
  const rationals = coefficientsOf(p).filter((c) => c !== 0n && elementOf(c).num.length === 1);
  if (rationals.length === 0) return withoutContent(cleared(p).num);
  const [whole] = withoutContent(cleared(rationals).num);
  return timesConstant(p, K.divide(whole, rationals[0]));
}

/**
 * Over a number field, gcds and factors come times an arbitrary number of that field. This is the multiple, of either
 * sign, that has the fewest irrational coefficients. Over the rationals it is p.
 */
export function plainestMultiple<P extends Nested>(p: P): P {
  if (!groundOf(p)) return p;
  const divisors: Coefficient[] = coefficientsOf(p)
    .filter((c) => elementOf(c).num.length > 1)
    .reverse()
    .slice(0, MOST_CANDIDATES);
  return [p, ...divisors.map((c) => timesConstant(p, K.inverse(c)))]
    .map(withSmallIntegers)
    .reduce((best, other) =>
      (irrationalCount(other) - irrationalCount(best) || heightOf(other) - heightOf(best)) < 0 ? other : best,
    );
}
