import { log2 } from "../integer/dyadic";
import { abs, squareRoot } from "../integer/integer";
import { memoize } from "../memoize";
import type { Poly1, Poly2 } from "../polynomial/polynomial";

/** The interval (mid ± rad) / 2^bits. The caller keeps `bits`; every operation encloses its exact result. */
export interface Ball {
  readonly mid: bigint;
  readonly rad: bigint;
}

export const ZERO: Ball = { mid: 0n, rad: 0n };

export const fromInteger = (a: bigint, bits: number): Ball => ({ mid: a << BigInt(bits), rad: 0n });

export const add = (a: Ball, b: Ball): Ball => ({ mid: a.mid + b.mid, rad: a.rad + b.rad });

export const sub = (a: Ball, b: Ball): Ball => ({ mid: a.mid - b.mid, rad: a.rad + b.rad });

export const scale = (a: Ball, factor: bigint): Ball => ({ mid: a.mid * factor, rad: a.rad * abs(factor) });

export const shrink = (a: Ball, divisor: bigint): Ball => ({ mid: a.mid / divisor, rad: a.rad / abs(divisor) + 2n });

export function mul(a: Ball, b: Ball, bits: number): Ball {
  const shift = BigInt(bits);
  return { mid: (a.mid * b.mid) >> shift, rad: ((abs(a.mid) * b.rad + a.rad * (abs(b.mid) + b.rad)) >> shift) + 2n };
}

/** Undefined when b may be zero. */
export function div(a: Ball, b: Ball, bits: number): Ball | undefined {
  const least = abs(b.mid) - b.rad;
  if (least <= 0n) return undefined;
  const shift = BigInt(bits);
  const mid = (a.mid << shift) / b.mid;
  return { mid, rad: ((a.rad << shift) + (abs(mid) + 1n) * b.rad) / least + 2n };
}

/** Undefined unless a is proved positive. */
export function sqrt(a: Ball, bits: number): Ball | undefined {
  if (a.mid <= a.rad) return undefined;
  const mid = squareRoot(a.mid << BigInt(bits));
  return { mid, rad: (a.rad << BigInt(bits)) / mid + 2n };
}

/** 0 when the ball holds zero. */
export const signOf = (a: Ball): number => (a.mid > a.rad ? 1 : -a.mid > a.rad ? -1 : 0);

/** The same ball at another scale. */
export function rescale(a: Ball, from: number, to: number): Ball {
  const shift = BigInt(to - from);
  return { mid: a.mid << shift, rad: to >= from ? a.rad << shift : (a.rad << shift) + 2n };
}

const slopeSizes = memoize((p: Poly1): number[] => p.map((c, i) => log2(c) + Math.log2(i)));

/** log₂ of the largest term of p′ at 2^reach, given the sizes of the coefficients of p′. */
function largestSlope(sizes: readonly number[], reach: number): number {
  let most = -Infinity;
  for (let i = 1; i < sizes.length; i++) most = Math.max(most, sizes[i] + (i - 1) * reach);
  return most;
}

/** log₂ of a bound on |x|. */
const reachOf = (x: Ball, bits: number): number => log2(abs(x.mid) + x.rad + 1n) - bits;

/** Covers two errors of at most 2^size in each of so many terms. */
const radiusOf = (size: number, terms: number): bigint => 1n << BigInt(Math.ceil(size + Math.log2(terms + 1) + 1));

/**
 * Encloses q(x) for every q whose coefficients are within 2^−scale of p's over 2^scale; with no scale, q is p.
 * Only the midpoint needs long arithmetic: the radius comes from a bound on the derivative.
 */
export function evaluate(p: Poly1, x: Ball, bits: number, scale?: number): Ball {
  if (p.length <= 1 && scale === undefined) return fromInteger(p[0] ?? 0n, bits);
  const shift = BigInt(bits);
  let mid = 0n;
  for (let i = p.length - 1; i >= 0; i--) mid = ((mid * x.mid) >> shift) + (scale === undefined ? p[i] << shift : p[i]);
  const [reach, lift] = [reachOf(x, bits), bits - (scale ?? bits)];
  const rounding = 1.6 + Math.max(0, lift) + (p.length - 1) * Math.max(0, reach);
  const spread = largestSlope(slopeSizes(p), reach) - (scale ?? 0) + log2(x.rad);
  return { mid: mid << BigInt(lift), rad: radiusOf(Math.max(rounding, spread), p.length) };
}

const rowSizes = memoize((p: Poly2) => {
  const rows = p.map(slopeSizes);
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return { rows, longest, largest: rows.reduce((most, row) => Math.max(most, largestSlope(row, 0)), 0) };
});

/** The coefficients of p(x, ·). They share one table of powers, which halves the work of Horner's rule. */
export function evaluateRows(p: Poly2, x: Ball, bits: number): Ball[] {
  const { rows, longest, largest } = rowSizes(p);
  const reach = reachOf(x, bits);
  // Small powers keep their leading bits, as far as some coefficient is large enough to need them.
  const guard = Math.ceil(Math.min(largest, longest * Math.max(0, -reach)));
  const [shift, extra] = [BigInt(bits), BigInt(guard)];
  const powers = [1n << (shift + extra)];
  for (let i = 1; i < longest; i++) powers.push((powers[i - 1] * x.mid) >> shift);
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

export function evaluateBalls(p: readonly Ball[], x: Ball, bits: number): Ball {
  const shift = BigInt(bits);
  const reach = abs(x.mid) + x.rad;
  let [mid, rad] = [0n, 0n];
  for (let i = p.length - 1; i >= 0; i--) {
    rad = ((abs(mid) * x.rad + rad * reach) >> shift) + 2n + p[i].rad;
    mid = ((mid * x.mid) >> shift) + p[i].mid;
  }
  return { mid, rad };
}

export const evaluate2 = (p: Poly2, x: Ball, y: Ball, bits: number): Ball =>
  evaluateBalls(evaluateRows(p, x, bits), y, bits);

/** Σ weights[i] · values[i]. */
export const combine = (weights: readonly bigint[], values: readonly Ball[]): Ball =>
  weights.reduce((total, weight, i) => (weight === 0n ? total : add(total, scale(values[i], weight))), ZERO);
