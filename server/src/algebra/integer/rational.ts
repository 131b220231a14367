import { gcd, sign } from "./integer";

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export function rational(num: bigint, den = 1n): Rational {
  if (den === 0n) throw new RangeError(`${num}/0 is not a number`);
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / common, den: den / common };
}

export const Q = {
  zero: rational(0n),
  one: rational(1n),
  isZero: (a: Rational): boolean => a.num === 0n,
  add: (a: Rational, b: Rational): Rational => rational(a.num * b.den + b.num * a.den, a.den * b.den),
  sub: (a: Rational, b: Rational): Rational => rational(a.num * b.den - b.num * a.den, a.den * b.den),
  neg: (a: Rational): Rational => ({ num: -a.num, den: a.den }),
  mul: (a: Rational, b: Rational): Rational => rational(a.num * b.num, a.den * b.den),
  div: (a: Rational, b: Rational): Rational => rational(a.num * b.den, a.den * b.num),
  compare: (a: Rational, b: Rational): number => sign(a.num * b.den - b.num * a.den),
  toString: (a: Rational): string => (a.den === 1n ? `${a.num}` : `${a.num}/${a.den}`),
};
