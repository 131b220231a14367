// Enclosures of integer polynomials. Only a midpoint needs long arithmetic: the radius comes from a bound on the derivative.

import { log2 } from "../integer/dyadic";
import { abs } from "../integer/integer";
import { memoize } from "../memoize";
import type { IntegerPoly1, IntegerPoly2 } from "../polynomial/integer-polynomial";
import { type Ball, fromInteger } from "./ball";

const slopeSizes = memoize((p: IntegerPoly1): number[] => {
  const sizes = [-Infinity];
  for (let i = 1; i < p.length; i++) sizes.push(log2(p[i]) + Math.log2(i));
  return sizes;
});

/** log₂ of the largest term of p′ at 2^reach, given the sizes of the coefficients of p′. */
function largestSlope(sizes: readonly number[], reach: number): number {
  let most = -Infinity;
  for (let i = 1; i < sizes.length; i++) most = Math.max(most, sizes[i] + (i - 1) * reach);
  return most;
}

/** log₂ of a bound on |x|. */
export const reachOf = (x: Ball, bits: number): number => log2(abs(x.mid) + x.rad + 1n) - bits;

/** Covers two errors of at most 2^size in each of so many terms. */
export const radiusOf = (size: number, terms: number): bigint =>
  1n << BigInt(Math.ceil(size + Math.log2(terms + 1) + 1));

/** Encloses q(x) for every q whose coefficients are within 2^−scale of p's over 2^scale; with no scale, q is p. */
export function evaluateIntegers(p: IntegerPoly1, x: Ball, bits: number, scale?: number): Ball {
  if (p.length <= 1 && scale === undefined) return fromInteger(p[0] ?? 0n, bits);
  const shift = BigInt(bits);
  let mid = 0n;
  for (let i = p.length - 1; i >= 0; i--) mid = ((mid * x.mid) >> shift) + (scale === undefined ? p[i] << shift : p[i]);
  const reach = reachOf(x, bits);
  const lift = bits - (scale ?? bits);
  const rounding = 1.6 + Math.max(0, lift) + (p.length - 1) * Math.max(0, reach);
  const spread = largestSlope(slopeSizes(p), reach) - (scale ?? 0) + log2(x.rad);
  return { mid: mid << BigInt(lift), rad: radiusOf(Math.max(rounding, spread), p.length) };
}

const rowSizes = memoize((p: IntegerPoly2) => {
  const rows = p.map(slopeSizes);
  const longest = p.reduce((most, row) => Math.max(most, row.length), 0);
  const exponents: number[] = [];
  for (let i = 0; i < longest; i++) if (p.some((row) => i < row.length && row[i] !== 0n)) exponents.push(i);
  return { rows, longest, exponents, largest: rows.reduce((most, row) => Math.max(most, largestSlope(row, 0)), 0) };
});

/** The coefficients of p(x, ·). They share one table of powers, which halves the work of Horner's rule. */
export function evaluateIntegerRows(p: IntegerPoly2, x: Ball, bits: number): Ball[] {
  const { rows, longest, largest, exponents } = rowSizes(p);
  // Squaring keeps the bound on a power's error while the product of two errors is under a unit.
  const sparse =
    bits > 2 * Math.log2(longest) + 4 && exponents.length * Math.log2(longest) < longest ? exponents : undefined;
  const reach = reachOf(x, bits);
  // Small powers keep their leading bits, as far as some coefficient is large enough to need them.
  const guard = Math.ceil(Math.min(largest, longest * Math.max(0, -reach)));
  const shift = BigInt(bits);
  const extra = BigInt(guard);
  const powers = [1n << (shift + extra)];
  if (sparse) {
    const power = (i: number): bigint => {
      powers[i] ??= i === 1 ? x.mid << extra : (power(i >> 1) * power(i - (i >> 1))) >> (shift + extra);
      return powers[i];
    };
    sparse.forEach(power);
  } else for (let i = 1; i < longest; i++) powers.push((powers[i - 1] * x.mid) >> shift);
  const spread = log2(x.rad);
  return p.map((row, j): Ball => {
    if (row.length <= 1) return fromInteger(row[0] ?? 0n, bits);
    let sum = 0n;
    for (let i = 0; i < row.length; i++) if (row[i] !== 0n) sum += row[i] * powers[i];
    // The i-th power is off by at most i · max(1, |x|)^(i − 1) units.
    const rounding = largestSlope(rows[j], Math.max(0, reach)) - guard;
    return {
      mid: sum >> extra,
      rad: radiusOf(Math.max(0, rounding, largestSlope(rows[j], reach) + spread), row.length),
    };
  });
}
