// Algebraic numbers, written exactly.

import {
  call,
  fraction,
  IMAGINARY_UNIT,
  type Notation,
  numeral,
  over,
  type Root,
  term,
  total,
} from "../../../../common/notation";
import { abs, gcd } from "../integer/integer";
import { rational } from "../integer/rational";
import { memoize, memoizePair } from "../memoize";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree, type Poly1 } from "../polynomial/polynomial";
import type { AlgebraicNumber } from "../real/algebraic";
import { isolatedRoots, minimalPolynomial, rootIndex, rootOfPowerFactor } from "../real/exact";
import { closedForm } from "./closed-form";

export function rationalNotation(num: bigint, den: bigint): Notation {
  const lowest = rational(num, den);
  return fraction(lowest.num, lowest.den);
}

/** (a + b √radicand) / den, for b ≠ 0 and a radicand that is no square; a negative one is written with i. */
export function surd(a: bigint, b: bigint, radicand: bigint, den: bigint): Notation {
  const outside = rootOfPowerFactor(radicand, 2);
  const inside = abs(radicand) / (outside * outside);
  const common = gcd(gcd(a, b * outside), den) * (den < 0n ? -1n : 1n);
  const [whole, weight] = [a / common, (b * outside) / common];
  const symbols = [
    ...(inside === 1n ? [] : [call("sqrt", numeral(inside))]),
    ...(radicand < 0n ? [IMAGINARY_UNIT] : []),
  ];
  const terms = [...(whole === 0n ? [] : [numeral(whole)]), term(numeral(weight), ...symbols)];
  return over(total(terms), numeral(den / common));
}

/** The root of a quadratic with the greater (side 1) or the smaller (side −1) real or imaginary part. */
export function quadraticRoot([c, b, a]: readonly bigint[], side: 1 | -1): Notation {
  return surd(-b, BigInt(a > 0n ? side : -side), b * b - 4n * a * c, 2n * a);
}

/** Conjugates share their minimal polynomial, and long integers are slow to write in decimal. */
const inDecimal = memoize((p: Poly1): string[] => p.map(String));

/** x as a numbered root of a square-free polynomial that vanishes at it. */
export const rootNotation = (x: AlgebraicNumber, squareFree: Poly1, variable: string): Root => ({
  op: "root",
  variable,
  coefficients: inDecimal(squareFree),
  index: rootIndex(x, squareFree) + 1,
});

/** A symmetric figure has the same few numbers in many places. */
const closedFormAt = memoizePair((minimal: IntegerPoly1, root: AlgebraicNumber) => closedForm(root, minimal));

/** `3/2`, `(1 + sqrt(5))/2`, or a numbered root of the minimal polynomial, with its closed form if it has one. */
export function exactNotation(x: AlgebraicNumber, variable: string): Notation {
  const minimal = minimalPolynomial(x);
  if (degree(minimal) === 1) return rationalNotation(-minimal[0], minimal[1]);
  if (degree(minimal) === 2) return quadraticRoot(minimal, rootIndex(x, minimal) === 0 ? -1 : 1);
  const closed = closedFormAt(minimal, isolatedRoots(minimal)[rootIndex(x, minimal)]);
  return { ...rootNotation(x, minimal, variable), ...(closed && { closed }) };
}
