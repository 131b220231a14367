// How fast the coordinates of a model grow at infinity, which bounds the degrees of the functions on it.

import { memoize } from "../algebra/memoize";
import { degree, type Poly2, type Poly3 } from "../algebra/polynomial/polynomial";
import type { CurveModel } from "./model";

/** Covers the rounding of a sum of exponents, which are fractions. */
const SLACK = 1e-9;

export const roundedDown = (exponent: number): number => Math.floor(exponent + SLACK);

/** An a ≥ 1 such that the roots of a monic polynomial are O(xᵃ), given such an exponent for each coefficient. */
function growthOfRoots(exponents: readonly number[]): number {
  const d = exponents.length - 1;
  return exponents.slice(0, d).reduce((most, exponent, j) => Math.max(most, exponent / (d - j)), 1);
}

/** An a ≥ 1 with y = O(xᵃ) on h = 0, whose leading coefficient in y is constant. */
export const growthOfY = memoize((h: Poly2): number => growthOfRoots(h.map(degree)));

/** The same for z on f = h = 0, where the leading coefficient of f in z is constant. */
export function growthOfZ(f: Poly3, h: Poly2): number {
  const growthOf = (c: Poly2): number =>
    c.reduce((most, row, j) => (row.length > 0 ? Math.max(most, degree(row) + j * growthOfY(h)) : most), 0);
  return growthOfRoots(f.map(growthOf));
}

/** A bound on the degree in x of h · Σ gᵢ / (y − yᵢ), where g = O(x^exponent). */
export const numeratorDegree = (h: Poly2, exponent: number): number =>
  roundedDown(exponent + (degree(h) - 1) * growthOfY(h));

/** If it is 1, the curve's degree is that of h. */
export const fastestGrowth = ({ h, rise = 1 }: CurveModel): number => Math.max(growthOfY(h), rise);
