// Intervals of the real line with a polynomial's Bernstein form on each: the raw material of root isolation.

import { type Dyadic, dyadicToDouble, log2 } from "../integer/dyadic";
import { abs, sign } from "../integer/integer";
import { bernsteinOn, type Inexact, signOfCoefficient, split, underflows, zeros } from "./bernstein";
import { type Approximation, atGrowingPrecision } from "./real";
import { type RealPolynomial, valueAtDyadic } from "./real-polynomial";
import type { Bracket } from "./real-root";
import { taylorExpansion } from "./taylor";

/** Leading bits that make a coefficient good enough for a double, whose other bits the error bounds cover. */
const SHARP_BITS = 44;
/** Bits after the point on the first attempt: four more, so that a coefficient near 1 is sharp at once. */
const FIRST_PRECISION = SHARP_BITS + 4;
/** The terms on one interval may differ by this many binary orders; doubles reach 1,022, and the sums need the rest. */
const EXPONENT_RANGE = 600;
/** An interval spans at most so many powers of two, since wider ones need more subdivision than they save. */
const WIDEST_STRIDE = 4;
/** Above this many bits, a change of one unit moves the logarithm by less than the margin for its rounding. */
const LARGE_BITS = 30;
const LOG_MARGIN = 1e-6;

/** A bracket that may hold several roots or none, with the polynomial's Bernstein form on it. */
export interface RootInterval extends Bracket {
  readonly form: Inexact;
}

const withForm = ({ low, high, bits, lowSign, highSign }: Bracket, form: Inexact): RootInterval => ({
  low,
  high,
  bits,
  lowSign,
  highSign,
  form,
});

/** log₂ of bounds on the size of each coefficient, in units of the approximation. */
interface Sizes {
  readonly most: Float64Array;
  readonly least: Float64Array;
}

function sizesOf({ values }: Approximation): Sizes {
  const most = new Float64Array(values.length);
  const least = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const size = log2(values[i]);
    most[i] = (size > LARGE_BITS ? size : Math.log2(2 ** size + 1)) + LOG_MARGIN;
    least[i] = (size > LARGE_BITS ? size : size > 1 ? Math.log2(2 ** size - 1) : -Infinity) - LOG_MARGIN;
  }
  return { most, least };
}

function largestTerm({ most }: Sizes, logRadius: number): number {
  let best = 0;
  for (let i = 1; i < most.length; i++) if (most[i] + i * logRadius > most[best] + best * logRadius) best = i;
  return best;
}

/** Pellet: if one term outweighs all the others on both circles, no root lies between them. */
function isRootFree(sizes: Sizes, logInner: number, logOuter: number): boolean {
  const j = largestTerm(sizes, logOuter);
  if (j !== largestTerm(sizes, logInner)) return false;
  let inner = 0;
  let outer = 0;
  for (let i = 0; i < sizes.most.length; i++) {
    if (i === j) continue;
    inner += 2 ** (sizes.most[i] - sizes.least[j] + (i - j) * logInner);
    outer += 2 ** (sizes.most[i] - sizes.least[j] + (i - j) * logOuter);
  }
  return inner < 0.99 && outer < 0.99;
}

/** The coefficients of a positive multiple of p(factor · 2^exponent · x), none above 4, for a factor in [1/2, 1]. */
function scaledPowers({ values }: Approximation, sizes: Sizes, exponent: number, factor = 1): Inexact {
  const j = largestTerm(sizes, exponent + Math.log2(factor));
  let bits = Math.floor(sizes.most[j] + j * (exponent + Math.log2(factor)));
  const scaled = zeros(values.length);
  for (let i = 0, weight = 1; i < values.length; i++) {
    scaled.values[i] = dyadicToDouble({ num: values[i], bits }) * weight;
    scaled.errors[i] = 2 ** -bits;
    weight *= factor;
    bits -= exponent;
    if (weight > 0.5) continue;
    weight *= 2;
    bits++;
  }
  return scaled;
}

/** Intervals that hold every real root, or undefined if a boundary may be one; the next `attempt` moves them all. */
function tryCovering(p: RealPolynomial, attempt: number): RootInterval[] | undefined {
  const n = p.degree;
  const precision = FIRST_PRECISION * (attempt + 1) ** 2;
  const known = atGrowingPrecision((bits) => {
    const approximation = p.approximate(bits);
    const isSharp = (c: bigint): boolean => log2(c) > SHARP_BITS;
    // Zero is at most a double root, so one of the first three coefficients is not zero.
    return isSharp(approximation.values[n]) && approximation.values.slice(0, 3).some(isSharp)
      ? approximation
      : undefined;
  }, precision);
  const sizes = sizesOf(known);
  const { most, least } = sizes;
  // Fujiwara's bound above; below, the radius within which the lowest term known not to vanish outweighs the rest.
  const lowest = least.findIndex((size) => size > 2);
  let [outer, inner] = [-Infinity, Infinity];
  for (let i = 0; i < n; i++) outer = Math.max(outer, Math.ceil(1.1 + (most[i] - least[n]) / (n - i)));
  for (let i = lowest + 1; i <= n; i++)
    inner = Math.min(inner, Math.floor((least[lowest] - most[i]) / (i - lowest)) - 1);
  inner = Math.min(inner, outer);

  // Boundaries sit just under powers of two, since the powers themselves are often roots: at 2ᵏ · edge / 2^places.
  //
  //   |────────|────────|╌╌╌╌╌╌╌╌╌╌╌|────────|────────|      the middle one only if 0 may be a root
  // −2^outer        −2^inner  0  2^inner           2^outer
  const places = 10 + attempt;
  const edge = 2 ** places - 3;
  const intervals: RootInterval[] = [];
  const cover = (powers: Inexact, exponent: number, step: number, from: number, to: number): boolean => {
    const form = bernsteinOn(powers, from / 2 ** (places + step), to / 2 ** (places + step));
    const [low, high, bits] = [BigInt(from), BigInt(to), places + step - exponent];
    const lowSign = signOfCoefficient(form, 0) || sign(valueAtDyadic(p, { num: low, bits }, precision).num);
    const highSign = signOfCoefficient(form, n) || sign(valueAtDyadic(p, { num: high, bits }, precision).num);
    intervals.push({ low, high, bits, lowSign, highSign, form });
    return lowSign !== 0 && highSign !== 0;
  };
  if (lowest > 0 && !cover(scaledPowers(known, sizes, inner), inner, 0, -edge, edge)) return undefined;
  const stride = Math.max(1, Math.min(WIDEST_STRIDE, Math.floor(EXPONENT_RANGE / n)));
  for (let from = inner; from < outer; from += stride) {
    const to = Math.min(outer, from + stride);
    if (isRootFree(sizes, from - 0.01, to)) continue;
    const [powers, far] = [scaledPowers(known, sizes, to), edge * 2 ** (to - from)];
    if (!cover(powers, to, to - from, edge, far) || !cover(powers, to, to - from, -far, -edge)) return undefined;
  }
  return intervals;
}

/** For a polynomial with no real root of multiplicity above two. No two attempts share a boundary, so one succeeds. */
export function coverRoots(p: RealPolynomial): RootInterval[] {
  for (let attempt = 0; ; attempt++) {
    const intervals = tryCovering(p, attempt);
    if (intervals) return intervals;
  }
}

/** The form computed afresh in long arithmetic, precise enough to fill a double. */
const freshInterval = (p: RealPolynomial, bracket: Bracket): RootInterval =>
  withForm(bracket, bernsteinOn(taylorExpansion(p, bracket), -1, 1));

/** The form computed afresh in doubles, at the scale of this bracket. */
function rescaledInterval(p: RealPolynomial, bracket: Bracket): RootInterval {
  const known = p.approximate(64);
  const size = Math.ceil(Math.max(log2(bracket.low), log2(bracket.high)) + 1e-9);
  const [low, high] = [bracket.low, bracket.high].map((num) => dyadicToDouble({ num, bits: size }));
  const factor = Math.max(0.5, -low, high);
  const powers = scaledPowers(known, sizesOf(known), size - bracket.bits, factor);
  return withForm(bracket, bernsteinOn(powers, low / factor, high / factor));
}

/** The halves of a bracket at the fraction `at`. */
function halvesAt(interval: Bracket, at: Dyadic, middleSign: number): [Bracket, Bracket] {
  const [low, high, bits] = [
    interval.low << BigInt(at.bits),
    interval.high << BigInt(at.bits),
    interval.bits + at.bits,
  ];
  const middle = low + (interval.high - interval.low) * at.num;
  return [
    { low, high: middle, bits, lowSign: interval.lowSign, highSign: middleSign },
    { low: middle, high, bits, lowSign: middleSign, highSign: interval.highSign },
  ];
}

/** 1/2, 3/8, 7/16, 15/32, …: all different, so that only finitely many are roots. */
const splitPoint = (k: number): Dyadic =>
  k === 0 ? { num: 1n, bits: 1 } : { num: (2n << BigInt(k)) - 1n, bits: k + 2 };

const FIRST_SPLIT_POINTS = [splitPoint(0), splitPoint(1)];

/** Splits at a point that is proved not to be a root: in doubles while they can tell, else in long arithmetic. */
export function subdivide(p: RealPolynomial, interval: RootInterval): RootInterval[] {
  for (const at of FIRST_SPLIT_POINTS) {
    const forms = split(interval.form, Number(at.num) / 2 ** at.bits);
    const middleSign = signOfCoefficient(forms[1], 0);
    if (middleSign !== 0) return halvesAt(interval, at, middleSign).map((half, i) => withForm(half, forms[i]));
  }
  // An interval round zero is as wide, for its distance from zero, however often it is halved.
  const isWide =
    interval.low * interval.high > 0n &&
    (interval.high - interval.low) * BigInt(p.degree) > 64n * abs(interval.low + interval.high);
  const afresh = isWide && underflows(interval.form) ? rescaledInterval : freshInterval;
  for (let k = 0; ; k++) {
    const [{ high, bits }] = halvesAt(interval, splitPoint(k), 0);
    const middleSign = sign(valueAtDyadic(p, { num: high, bits }, (64 + Math.max(0, bits)) * 2 ** k).num);
    if (middleSign !== 0) return halvesAt(interval, splitPoint(k), middleSign).map((half) => afresh(p, half));
  }
}
