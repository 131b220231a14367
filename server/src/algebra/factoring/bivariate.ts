// Factors over Q in two variables, from those in y at one large value of x.

import { bitLength } from "../integer/integer";
import { content2 } from "../polynomial/gcd";
import { type IntegerPoly1, type IntegerPoly2, ZX } from "../polynomial/integer-polynomial";
import { heightOf, primitive } from "../polynomial/nested";
import { degree, KXY, leading, type Poly2 } from "../polynomial/polynomial";
import { totalDegree2 } from "../polynomial/terms";
import { quotient } from "../ring";
import { distinctFactors, irreducibleFactors } from "./factor";

/** Most polynomials are irreducible, and stay so at one of these. */
const SMALL_VALUES = [2n, 3n, 7n];

const withoutContentInX = (p: Poly2): Poly2 => primitive(quotient(KXY, p, [content2(p)]));

/** The factors of p(x, ·), if it is square-free and has the degree of p. */
function factorsAt(p: IntegerPoly2, x: bigint): IntegerPoly1[] | undefined {
  const image = ZX.of(p.map((row) => ZX.evaluate(row, x)));
  if (degree(image) < degree(p)) return undefined;
  const factors = irreducibleFactors(image);
  return factors.reduce((total, factor) => total + degree(factor), 0) === degree(p) ? factors : undefined;
}

/** The polynomial with coefficients of at most half the base that has this value there. */
function digitsOf(value: bigint, base: bigint): IntegerPoly1 {
  const digits: bigint[] = [];
  for (let rest = value; rest !== 0n; rest = (rest - leading(digits)) / base) {
    const digit = ((rest % base) + base) % base;
    digits.push(2n * digit > base ? digit - base : digit);
  }
  return digits;
}

/**
 * A divisor whose image is irreducible, and of the same degree, is irreducible. Past Gelfond's bound the digits give
 * every factor whose image does not split, and by Hilbert's irreducibility theorem at some x none does.
 */
function primitiveFactors(p: IntegerPoly2): Poly2[] {
  if (degree(p) === 1 || SMALL_VALUES.some((x) => factorsAt(p, x)?.length === 1)) return [p];
  const size = totalDegree2(p) + 1;
  for (let x = (1n << BigInt(2 * heightOf(p) + 3 * size + 2 * bitLength(BigInt(size)))) + 3n; ; x++) {
    const lead = ZX.evaluate(leading(p), x);
    const lifted = factorsAt(p, x)?.map((image) =>
      withoutContentInX(image.map((c) => digitsOf((c * lead) / leading(image), x))),
    );
    if (lifted?.every((factor) => KXY.divide(p, factor))) return lifted;
  }
}

/** The irreducible factors of a square-free polynomial, the lower degrees first. */
export function irreducibleFactors2(p: IntegerPoly2): Poly2[] {
  const inX = distinctFactors(content2(p) as IntegerPoly1).map((factor) => [factor]);
  const rest = degree(p) > 0 ? primitiveFactors(withoutContentInX(p) as IntegerPoly2) : [];
  return [...inX, ...rest].sort((a, b) => totalDegree2(a) - totalDegree2(b));
}
