import type { Window } from "../protocol";
import { decimal, ratio, subtract, ZERO } from "./decimal";
import { joined, type Path } from "./polyline";

/** How far a chord may stray, in half-widths of the window. */
const TOLERANCE = 5e-4;
const MOST_STEPS = 4000;
const BISECTIONS = 60;

/** The half t ≥ 0 or t ≤ 0 of a polynomial curve near a window, in the window's coordinates. */
export function asymptotePaths(coefficients: readonly string[][], side: 1 | -1, window: Window): Path[] {
  const polynomials = coefficients.map((row, axis) =>
    (row.length > 0 ? row : ["0"]).map((coefficient, power) => {
      const shifted = subtract(decimal(coefficient), power === 0 ? decimal(window.center[axis]) : ZERO);
      return side ** power * ratio(shifted, decimal(window.halfWidths[axis]));
    }),
  );
  const reach = Math.min(...polynomials.map(escapeTime));
  if (!Number.isFinite(reach)) return [];
  const at = (t: number): number[] => polynomials.map((p) => valueAt(p, t));
  const chords: Path[] = [];
  const spans = [[0, reach]];
  for (let step = 0, span = spans.pop(); span && step < MOST_STEPS; step++, span = spans.pop()) {
    const [from, to] = span;
    const middle = (from + to) / 2;
    const sizes = polynomials.map((p) => taylor(p, middle).map((c, k) => Math.abs(c) * (to - middle) ** k));
    if (sizes.some((terms) => terms[0] - sum(terms.slice(1)) > 1)) continue;
    if (sizes.every((terms) => sum(terms.slice(2)) < TOLERANCE)) chords.push([at(from), at(to)]);
    else if (from < middle && middle < to) spans.push([middle, to], [from, middle]);
  }
  return joined(chords);
}

/** Beyond this, |p(t)| > 1: Fujiwara's bound on the roots of p ± 1. */
function escapeTime(p: number[]): number {
  const degree = p.findLastIndex((c) => c !== 0);
  if (degree < 1) return Number.POSITIVE_INFINITY;
  const bounds = p
    .slice(0, degree)
    .map((c, k) => ((Math.abs(c) + (k === 0 ? 1 : 0)) / Math.abs(p[degree])) ** (1 / (degree - k)));
  return 2 * Math.max(...bounds);
}

function taylor(p: number[], at: number): number[] {
  const shifted = [...p];
  for (let i = 0; i < p.length; i++) {
    for (let k = p.length - 2; k >= i; k--) shifted[k] += at * shifted[k + 1];
  }
  return shifted;
}

function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** The direction in which that half runs to infinity. */
export function asymptoteDirection(coefficients: string[][], side: 1 | -1): number[] {
  const degree = Math.max(...coefficients.map((row) => row.findLastIndex((c) => decimal(c).digits !== 0n)));
  return coefficients.map((row) => side ** degree * Number(row[degree] ?? 0));
}

/** The points of a polynomial curve at which one coordinate changes sign, approximately. */
export function asymptoteZeros(coefficients: string[][], axis: number): number[][] {
  const polynomials = coefficients.map((row) => row.map(Number));
  // An asymptote along which another coordinate is fixed stays clear of its curve.
  if (polynomials.some((p) => !Number.isFinite(escapeTime(p)))) return [];
  return signChanges(polynomials[axis]).map((t) => polynomials.map((p) => valueAt(p, t)));
}

/** By bisection between the sign changes of the derivative. */
function signChanges(p: number[]): number[] {
  const bound = escapeTime(p);
  if (!Number.isFinite(bound)) return [];
  const stops = [-bound, ...signChanges(p.slice(1).map((c, k) => c * (k + 1))), bound];
  return stops.slice(1).flatMap((stop, i) => {
    let [low, high] = [stops[i], stop];
    const sign = Math.sign(valueAt(p, low));
    if (sign * valueAt(p, high) >= 0) return [];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (Math.sign(valueAt(p, middle)) === sign) low = middle;
      else high = middle;
    }
    return high;
  });
}

function valueAt(p: number[], t: number): number {
  return p.reduceRight((sum, c) => sum * t + c, 0);
}
