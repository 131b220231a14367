// p(c + rt) in doubles, for the centre c and radius r of an interval, however much the terms of p cancel there.
//
// With q(u) = p(cu), it is q(1 + ρt) for ρ = r/c. The shift by 1 takes only additions, which make no error, and it
// can leave out the higher coefficients, which are too small to matter.

import { dyadicToDouble, log2 } from "../integer/dyadic";
import { abs, bitLength } from "../integer/integer";
import { loops } from "../modular/loops";
import type { Inexact } from "./bernstein";
import { atGrowingPrecision } from "./real";
import type { RealPolynomial } from "./real-polynomial";
import type { Bracket } from "./real-root";

/** Leading bits of the result: those of a double, and a few for the change of basis. */
const RESULT_BITS = 60;
/** The first working precision. An expansion is asked for after doubles have cancelled, so 100 bits are set aside. */
const FIRST_PRECISION = RESULT_BITS + 100;
/** A real root is at most double, so one of the first three coefficients shows whether the precision will do. */
const TELLING_TERMS = 3;

/** The coefficients of p(num · 2^−shift · u), times 2^bits and within 3, given that none is above 2^size. */
function scaledCoefficients(p: RealPolynomial, num: bigint, shift: number, bits: number, size: number): bigint[] {
  const known = p.approximate(bits + 1 + Math.ceil(p.degree * Math.max(0, log2(num) - shift)));
  // The powers are kept to so many leading bits that all their truncations together cost under a unit.
  const length = Math.ceil(bits + size + Math.log2(p.degree + 1)) + 3;
  let [power, exponent] = [1n, bits - known.bits];
  return known.values.map((value) => {
    const term = (value * power) << BigInt(exponent);
    const next = power * num;
    const dropped = Math.max(0, bitLength(next) - length);
    [power, exponent] = [next >> BigInt(dropped), exponent + dropped - shift];
    return term;
  });
}

/** A positive multiple of p on the bracket, as a polynomial on [−1, 1]. The error of the whole is given with the constant term. */
export function taylorExpansion(p: RealPolynomial, { low, high, bits: scale }: Bracket): Inexact {
  const [n, center, radius, shift] = [p.degree, low + high, high - low, scale + 1];
  // About 0 there is nothing to shift.
  const unit = center === 0n ? radius : center;
  const logReach = log2(abs(center) + radius);
  const coarse = p.approximate(0);
  const size = coarse.values.reduce(
    (most, c, i) => Math.max(most, log2(abs(c) + 1n) - coarse.bits + i * (logReach - shift) + 1e-6),
    -Infinity,
  );
  // An error of 3 in each coefficient of q grows by (1 + |ρ|)ⁿ at most.
  const lost = Math.ceil(n * (logReach - log2(unit)) + Math.log2(3 * n + 3)) + 1;
  const logRatio = log2(radius) - log2(unit);

  return atGrowingPrecision((precision) => {
    const bits = precision + lost - Math.floor(size);
    const scaled = scaledCoefficients(p, unit, shift, bits, size);
    const termsUpTo = (count: number): bigint[] => (center === 0n ? scaled : loops.shiftByOne(scaled, count));
    const largestOf = (terms: readonly bigint[]): number =>
      terms.reduce((most, term, j) => Math.max(most, log2(term) + j * logRatio), -Infinity);
    const telling = largestOf(termsUpTo(Math.min(n + 1, TELLING_TERMS)));
    if (telling < lost + RESULT_BITS) return undefined;
    // The terms from the k-th on add up to at most 2^tail = C(n, k) · (r / (|c| + r))ᵏ · (n + 1) · 2^size.
    let [count, tail] = [0, bits + size + Math.log2(n + 1) + 1];
    for (; count <= n && tail > telling - RESULT_BITS; count++)
      tail += Math.log2((n - count) / (count + 1)) + log2(radius) - logReach;
    const shifted = termsUpTo(count).slice(0, count);
    const top = largestOf(shifted);
    const exponent = Math.floor(top);
    const values = new Float64Array(n + 1);
    values.set(timesPowers(shifted, radius, unit, exponent));
    const errors = values.map((value, j) => Math.abs(value) * (4 * j + 3) * 2 ** -53);
    errors[0] += 2 ** (lost - exponent) + 2 ** (tail - exponent);
    return { values, errors };
  }, FIRST_PRECISION);
}

/** The j-th value times (num / den)ʲ · 2^−exponent, with at most 4j + 2 roundings. */
function timesPowers(values: readonly bigint[], num: bigint, den: bigint, exponent: number): number[] {
  const [above, below] = [num, den].map(bitLength);
  const ratio = dyadicToDouble({ num, bits: above }) / dyadicToDouble({ num: den, bits: below });
  let [weight, bits] = [1, exponent];
  return values.map((value) => {
    const term = dyadicToDouble({ num: value, bits }) * weight;
    // The weight stays near 1, and its size goes into the exponent.
    const drift = Math.round(Math.log2(Math.abs(weight * ratio)));
    [weight, bits] = [weight * ratio * 2 ** -drift, bits - drift - (above - below)];
    return term;
  });
}
