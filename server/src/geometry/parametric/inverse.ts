import { memoize } from "../../algebra/memoize";
import { degree, KXY, type Poly2 } from "../../algebra/polynomial/polynomial";
import { type Ball, div } from "../../algebra/real/ball";
import { computable, type RealNumber } from "../../algebra/real/real";
import type { RationalFunction } from "../../problem";
import { type Location, provedSign, valueAlong, valueIn } from "../curve/location";
import { subresultantOf } from "../space/projection";
import { pencil } from "./model";
import { lowestTerms } from "./proper";

/** The parameter as num / den on h = 0. The denominator vanishes only at singular points and where t = ∞ may be. */
const inverseOf = memoize(([x, y]: readonly RationalFunction[]): { num: Poly2; den: Poly2 } => {
  const [f, g] = [pencil(lowestTerms(x), 0), pencil(lowestTerms(y), 1)];
  const linear = degree(f) === 0 ? g : degree(g) === 0 ? f : subresultantOf(f, g, 1);
  return { num: KXY.neg(linear[0]), den: linear[1] };
});

/**
 * The parameter at a smooth point, given the inner coordinates of a proper parametrisation. Undefined unless
 * `bitBudget` bits prove it finite.
 */
export function parameterAt(
  proper: readonly RationalFunction[],
  at: Location,
  bitBudget: number,
): RealNumber | undefined {
  const { num, den } = inverseOf(proper);
  const value = (p: Poly2, bits: number): Ball => (at.slope ? valueAlong(p, at, at.slope, bits) : valueIn(p, at, bits));
  if (provedSign((bits) => value(den, bits), bitBudget) === 0) return undefined;
  return computable((bits) => div(value(num, bits), value(den, bits), bits));
}
