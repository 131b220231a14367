// Proved bounds on the k-th subresultant of p and q, whose matrix has deg q − k rows of p and deg p − k rows of q.

import { log2 } from "../integer/dyadic";
import { abs } from "../integer/integer";
import { memoize } from "../memoize";
import { type Coefficient, elementOf, type GroundField } from "./coefficient";
import { reduced } from "./element";
import type { IntegerPoly1 } from "./integer-polynomial";
import { integerContent } from "./nested";
import { degree, type Poly2, type Poly3 } from "./polynomial";

const sumOfSizes = (integers: IntegerPoly1): bigint => integers.reduce((total, c) => total + abs(c), 0n);

/** So many powers of θ are looked at. More would bring ρ nearer to the largest conjugate of θ. */
const POWERS = 128;
/** Bits after the point in the powers of ρ. */
const WEIGHT_BITS = 8;

/**
 * Numbers ρ and C such that the coefficients of θᵏ in Z[θ] add up to at most C·ρᵏ in size, for every k. With ρᴺ a bound
 * on the operator norm of multiplication by θᴺ, the first N powers decide C.
 */
const growthOfPowers = memoize(({ polynomial }: GroundField): { weights: bigint[]; logC: number } => {
  const sizes: number[] = [];
  for (let power: IntegerPoly1 = [1n]; sizes.length < POWERS + degree(polynomial); ) {
    sizes.push(log2(sumOfSizes(power)));
    power = reduced(polynomial, [0n, ...power], 1n).num;
  }
  const logRho = Math.max(...sizes.slice(POWERS)) / POWERS + 1e-6;
  const weights = polynomial.slice(1).map((_, i) => {
    const whole = Math.floor(i * logRho);
    return BigInt(Math.ceil(2 ** (i * logRho - whole + WEIGHT_BITS)) + 1) << BigInt(whole);
  });
  return { weights, logC: Math.max(...sizes.slice(0, POWERS).map((size, k) => size - k * logRho)) };
});

/** log₂ of the 1-norm of each coefficient in the main variable. */
function logNorms(p: Poly3, sizeOf: (c: Coefficient) => bigint): number[] {
  return p.map((plane) => {
    let norm = 0n;
    for (const row of plane) for (const c of row) norm += sizeOf(c);
    return log2(norm);
  });
}

/** The sum of the powers of the main variable in each term of the determinant that gives its j-th power. */
export function mainPowersIn(
  { p, q, k }: { p: readonly unknown[]; q: readonly unknown[]; k: number },
  j: number,
): number {
  const [rowsOfP, rowsOfQ] = [degree(q) - k, degree(p) - k];
  const sumBelow = (n: number): number => (n * (n - 1)) / 2;
  return sumBelow(rowsOfP + rowsOfQ + k) - sumBelow(k + 1) + j - sumBelow(rowsOfP) - sumBelow(rowsOfQ);
}

/** The size of a row of the matrix, from those of its entries, when the main variable has the weight w. */
type RowSize = (sizes: readonly number[], w: number) => number;

function largest(sizes: readonly number[], w: number): number {
  let most = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < sizes.length; i++) most = Math.max(most, sizes[i] + w * i);
  return most;
}

function euclidean(sizes: readonly number[], w: number): number {
  const most = largest(sizes, w);
  let squares = 0;
  for (let i = 0; i < sizes.length; i++) squares += 4 ** (sizes[i] + w * i - most);
  return most + Math.log2(squares) / 2;
}

/**
 * A bound on the size of the coefficient of the j-th power of the main variable. Giving that variable a weight w scales
 * each entry of the matrix by a factor for its row and one for its column. Every w gives a bound, which is convex in w.
 */
function leastBound(p: readonly number[], q: readonly number[], k: number, j: number, rowSize: RowSize): number {
  const [rowsOfP, rowsOfQ] = [degree(q) - k, degree(p) - k];
  const powers = mainPowersIn({ p, q, k }, j);
  // Weights are multiples of a power of two, so that for whole sizes all of this is exact.
  const bound = (w: number): number => rowsOfP * rowSize(p, w) + rowsOfQ * rowSize(q, w) - w * powers;
  const reach = [...p, ...q].reduce((most, size) => (Number.isFinite(size) ? Math.max(most, Math.abs(size)) : most), 1);
  let [w, best] = [1, bound(1)];
  for (let step = 2 ** Math.ceil(Math.log2(reach + 1)); step >= 1 / 64; step /= 2) {
    const [below, above] = [bound(w - step), bound(w + step)];
    if (Math.min(below, above) < best) [w, best] = below < above ? [w - step, below] : [w + step, above];
  }
  return best;
}

/** Which coefficients of which subresultant: those of the powers `lowest` to k in the k-th. */
export interface Subresultant {
  readonly p: Poly3;
  readonly q: Poly3;
  readonly k: number;
  readonly lowest: number;
}

const overPowers = ({ k, lowest }: Subresultant, bound: (j: number) => number): number =>
  Math.max(...Array.from({ length: k + 1 - lowest }, (_, i) => bound(lowest + i)));

/** A bound of fewer bits than this is not worth sharpening. */
export const SHORT_BOUND = 1000;

/**
 * For p and q without denominators, every integer in the result is below 2^bits: Hadamard's inequality on the unit torus
 * (Goldstein and Graham, "A Hadamard-type bound on the coefficients of a determinant of polynomials"), with θ as one
 * more variable on the circle of radius ρ. The extra bit covers the rounding.
 */
export function coefficientBits(wanted: Subresultant, ground?: GroundField): number {
  const { p, q, k } = wanted;
  const [rowsOfP, rowsOfQ] = [degree(q) - k, degree(p) - k];
  const hadamard = (sizeOf: (c: Coefficient) => bigint): number => {
    const [ofP, ofQ] = [logNorms(p, sizeOf), logNorms(q, sizeOf)];
    const plain = rowsOfP * euclidean(ofP, 0) + rowsOfQ * euclidean(ofQ, 0);
    return 1 + (plain < SHORT_BOUND ? plain : overPowers(wanted, (j) => leastBound(ofP, ofQ, k, j, euclidean)));
  };
  if (!ground) return hadamard((c) => abs(c as bigint));
  const { weights, logC } = growthOfPowers(ground);
  const rows = rowsOfP + rowsOfQ;
  const weighted = hadamard((c) => elementOf(c).num.reduce((total, n, i) => total + abs(n) * weights[i], 0n));
  return weighted - rows * WEIGHT_BITS + logC + Math.log2(rows * weights.length);
}

/**
 * The same for the quotient, with so many coefficients, of such a result by the square of d. The bound holds for the
 * result's Mahler measure M too, which is multiplicative, and a polynomial's i-th coefficient is at most C(n, i) · M.
 */
export function quotientBits(bits: number, d: IntegerPoly1, length: number): number {
  let [logMeasure, logBinomial] = [0, 0];
  for (const [i, c] of d.entries()) {
    logMeasure = Math.max(logMeasure, log2(c) - logBinomial);
    logBinomial += Math.log2((degree(d) - i) / (i + 1));
  }
  return Math.max(0, bits - 2 * logMeasure) + length + 1;
}

/** For any notion of degree, given that of each coefficient of p and q (−∞ for zero). */
export const degreeBound = (wanted: Subresultant, p: readonly number[], q: readonly number[]): number =>
  Math.floor(overPowers(wanted, (j) => leastBound(p, q, wanted.k, j, largest)));

/** Decimals and small fractions put high powers of these into the result. */
const SMALL_PRIMES = [2n, 3n, 5n, 7n];

function valuation(a: bigint, prime: bigint): number {
  let count = 0;
  for (let rest = a; rest !== 0n && rest % prime === 0n; rest /= prime) count++;
  return a === 0n ? Infinity : count;
}

/** A number that divides every integer in the result. Minus the exponent of a prime is a notion of degree. */
export function knownContent(wanted: Subresultant): bigint {
  const contents = [wanted.p, wanted.q].map((f) => f.map(integerContent));
  return SMALL_PRIMES.reduce((content, prime) => {
    const [p, q] = contents.map((each) => each.map((c) => -valuation(c, prime)));
    return content * prime ** BigInt(Math.max(0, -degreeBound(wanted, p, q)));
  }, 1n);
}

const orMinusInfinity = (d: number): number => (d < 0 ? Number.NEGATIVE_INFINITY : d);

export const degreeInX = (plane: Poly2): number =>
  orMinusInfinity(plane.reduce((most, row) => Math.max(most, degree(row)), -1));

export const degreeInY = (plane: Poly2): number => orMinusInfinity(degree(plane));
