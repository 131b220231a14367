import { cofactors3 } from "../algebra/polynomial/gcd";
import type { Poly3 } from "../algebra/polynomial/polynomial";
import { totalDegree3 } from "../algebra/polynomial/terms";

/** p without its factors that divide a denominator. */
export function withoutPoles(p: Poly3, denominators: readonly Poly3[]): Poly3 {
  for (const denominator of denominators) {
    const { gcd, first } = cofactors3(p, denominator);
    if (totalDegree3(gcd) > 0) return withoutPoles(first, denominators);
  }
  return p;
}
