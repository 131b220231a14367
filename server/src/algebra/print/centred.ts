// An algebraic number less the mean of its conjugates.

import { Q, type Rational, rational } from "../integer/rational";
import { memoize } from "../memoize";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { primitive } from "../polynomial/nested";
import { degree, leading } from "../polynomial/polynomial";
import { sub } from "../real/ball";
import { computable, type RealNumber, realOfRational } from "../real/real";

export const meanOf = (p: IntegerPoly1): Rational => rational(-p[degree(p) - 1], BigInt(degree(p)) * leading(p));

/** The primitive polynomial, with a positive leading coefficient, whose roots are p's times a factor. */
export function withScaledRoots(p: IntegerPoly1, { num, den }: Rational): IntegerPoly1 {
  const scaled = primitive(p.map((c, i) => c * den ** BigInt(i) * num ** BigInt(degree(p) - i)));
  return leading(scaled) < 0n ? ZX.neg(scaled) : scaled;
}

/** The same for p's roots less their mean. Its second coefficient is 0. */
export const centred = memoize((p: IntegerPoly1): IntegerPoly1 => {
  const { num, den } = meanOf(p);
  if (num === 0n) return withScaledRoots(p, Q.one);
  return withScaledRoots(ZX.compose(withScaledRoots(p, rational(den)), [num, 1n]), rational(1n, den));
});

export const minus = (x: RealNumber, c: Rational): RealNumber =>
  computable((bits) => sub(x.ball(bits), realOfRational(c).ball(bits)));
