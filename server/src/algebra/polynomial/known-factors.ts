// A product remembers its factors, since the resultants of the factors cost far less than that of the product.

import { cachesAreOn } from "../memoize";
import { product } from "../ring";
import type { Poly2 } from "./polynomial";
import { KXY } from "./polynomial";
import { totalDegree2 } from "./terms";

const known = new WeakMap<Poly2, readonly Poly2[]>();

export function productOf(factors: readonly Poly2[]): Poly2 {
  const whole = product(KXY, factors);
  const proper = factors.filter((factor) => totalDegree2(factor) > 0).flatMap(knownFactors);
  if (factors.length > 1 && proper.length > 0) known.set(whole, proper);
  return whole;
}

/** Polynomials whose product is a constant multiple of p. This is a cache: it may always answer with p alone. */
export const knownFactors = (p: Poly2): readonly Poly2[] => (cachesAreOn() && known.get(p)) || [p];
