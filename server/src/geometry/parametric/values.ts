// Exact values of a rational function at real algebraic values of its parameter.

import { memoize } from "../../algebra/memoize";
import { degree, KX, KXY, leading, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import { div, ZERO } from "../../algebra/real/ball";
import { Elimination } from "../../algebra/real/elimination";
import { evaluate } from "../../algebra/real/evaluation";
import { indexAmong } from "../../algebra/real/exact";
import { computable, type RealNumber } from "../../algebra/real/real";
import type { RationalFunction } from "../../problem";

/** p(t), as a polynomial in v and t. */
export const inParameter = memoize((p: Poly1): Poly2 => KXY.of(p.map((c) => KX.of([c]))));

/** v · den(t) − num(t), whose roots in t give the function the value v. */
export const levelOf = memoize(
  ({ num, den }: RationalFunction): Poly2 => KXY.sub(KXY.times(inParameter(den), KX.variable), inParameter(num)),
);

/** The numerator of the derivative. */
export const slopeOf = memoize(
  ({ num, den }: RationalFunction): Poly1 => KX.sub(KX.mul(KX.derivative(num), den), KX.mul(num, KX.derivative(den))),
);

export const distinctRealRoots = memoize((p: Poly1): readonly AlgebraicNumber[] =>
  degree(p) > 0 ? realRoots(squareFreePart1(p)) : [],
);

/** At t, or at ∞. The function is in lowest terms, and known to be finite there. */
export function valueAt({ num, den }: RationalFunction, t?: RealNumber): RealNumber {
  const [top, bottom] = [num, den].map((p) => (t ? p : p.slice(degree(den))));
  return computable((bits) => {
    const at = t?.ball(bits) ?? ZERO;
    return div(evaluate(top, at, bits), evaluate(bottom, at, bits), bits);
  });
}

/** The same, exactly; undefined at a pole. */
export function exactValueAt(f: RationalFunction, t?: AlgebraicNumber): AlgebraicNumber | undefined {
  if (!t) return distinctRealRoots(leading(levelOf(f)))[0];
  if (t.isRootOf(f.den)) return undefined;
  const candidates = Elimination.of(levelOf(f), inParameter(t.polynomial)).roots();
  return candidates[indexAmong(valueAt(f, t), candidates)];
}
