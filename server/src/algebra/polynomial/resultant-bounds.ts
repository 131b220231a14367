// Proved bounds on the k-th subresultant of p and q, whose matrix has deg q − k rows of p and deg p − k rows of q.

import { abs, bitLength } from "../integer/integer";
import { degree, type Poly2, type Poly3 } from "./polynomial";

/** log₂ of the Euclidean norm of the 1-norms of the coefficients in the main variable, up to rounding. */
function logNorm(p: Poly3): number {
  let squares = 0n;
  for (const plane of p) {
    let norm = 0n;
    for (const row of plane) for (const c of row) norm += abs(c);
    squares += norm * norm;
  }
  const dropped = Math.max(0, bitLength(squares) - 53);
  return (dropped + Math.log2(Number(squares >> BigInt(dropped)))) / 2;
}

/**
 * Every coefficient is below 2^bits: Hadamard's inequality on the unit torus (Goldstein and Graham, "A Hadamard-type
 * bound on the coefficients of a determinant of polynomials"). The extra bit covers the rounding.
 */
export const coefficientBits = (p: Poly3, q: Poly3, k: number): number =>
  (degree(q) - k) * logNorm(p) + (degree(p) - k) * logNorm(q) + 1;

/**
 * A bound on the degree of the coefficient of the j-th power of the main variable, for any notion of degree, given that
 * of each coefficient of p and q (−∞ for zero). Giving the main variable a weight w bounds each entry of the matrix by
 * a term for its row minus one for its column. Every w gives a bound, and the bound is convex in w.
 */
export function degreeBound(p: readonly number[], q: readonly number[], k: number, j: number): number {
  const [rowsOfP, rowsOfQ] = [degree(q) - k, degree(p) - k];
  const sumBelow = (n: number): number => (n * (n - 1)) / 2;
  const columns = sumBelow(rowsOfP + rowsOfQ + k) - sumBelow(k + 1) + j;
  const shifts = sumBelow(rowsOfP) + sumBelow(rowsOfQ) - columns;
  const weighted = (degrees: readonly number[], w: number): number => {
    let most = Number.NEGATIVE_INFINITY;
    for (let i = 0; i < degrees.length; i++) most = Math.max(most, degrees[i] + w * i);
    return most;
  };
  // Weights are multiples of a power of two, so that all of this is exact.
  const bound = (w: number): number => rowsOfP * weighted(p, w) + rowsOfQ * weighted(q, w) + w * shifts;
  let [w, best] = [1, bound(1)];
  for (let step = 2 ** Math.ceil(Math.log2(Math.max(1, ...p, ...q) + 1)); step >= 1 / 64; step /= 2) {
    const [below, above] = [bound(w - step), bound(w + step)];
    if (Math.min(below, above) < best) [w, best] = below < above ? [w - step, below] : [w + step, above];
  }
  return Math.floor(best);
}

const orMinusInfinity = (d: number): number => (d < 0 ? Number.NEGATIVE_INFINITY : d);

export const degreeInX = (plane: Poly2): number =>
  orMinusInfinity(plane.reduce((most, row) => Math.max(most, degree(row)), -1));

export const degreeInY = (plane: Poly2): number => orMinusInfinity(degree(plane));
