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

/** The value of a decimal such as "-1.25e-30". */
export function rationalOfDecimal(text: string): Rational {
  const match = /^([+-]?\d*)\.?(\d*)(?:e([+-]?\d{1,6}))?$/i.exec(text);
  if (!match || !/\d/.test(match[1] + match[2])) throw new RangeError(`${text} is not a decimal number`);
  const tens = Number(match[3] ?? 0) - match[2].length;
  const digits = BigInt(match[1] + match[2]);
  return tens >= 0 ? rational(digits * 10n ** BigInt(tens)) : rational(digits, 10n ** BigInt(-tens));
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
