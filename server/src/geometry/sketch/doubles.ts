// Polynomials and conditions in doubles. Nothing here is proved.

import { dyadicToDouble } from "../../algebra/integer/dyadic";
import type { IntegerPoly3 } from "../../algebra/polynomial/integer-polynomial";
import { heightOf } from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { asIntegers } from "../../algebra/real/coefficient-values";
import { type Condition, holds } from "../../problem";

export type Point = readonly number[];

/** A function of x, y and z; z may be missing. */
export type Formula = (point: Point) => number;

function horner(row: readonly number[], x: number): number {
  let total = 0;
  for (let i = row.length - 1; i >= 0; i--) total = total * x + row[i];
  return total;
}

function formulaFrom(planes: readonly (readonly (readonly number[])[])[]): Formula {
  // A grid is walked with z innermost, so the polynomial in z is kept for the last x and y.
  let [lastX, lastY, inZ] = [Number.NaN, Number.NaN, [] as number[]];
  return ([x, y, z = 0]) => {
    if (x !== lastX || y !== lastY) {
      inZ = planes.map((plane) => plane.reduceRight((total, row) => total * y + horner(row, x), 0));
      [lastX, lastY] = [x, y];
    }
    return horner(inZ, z);
  };
}

/** The coefficients of several polynomials, all divided by one positive number that brings them into range. */
function coefficientsInDoubles(polynomials: readonly Poly3[]): number[][][][] {
  const integers = asIntegers(polynomials).integers as readonly IntegerPoly3[];
  const bits = heightOf(integers);
  return integers.map((p) => p.map((plane) => plane.map((row) => row.map((num) => dyadicToDouble({ num, bits })))));
}

/** With the same ratios between them. */
export const formulasOf = (polynomials: readonly Poly3[]): Formula[] =>
  coefficientsInDoubles(polynomials).map(formulaFrom);

export const formulaOf = (p: Poly3): Formula => formulasOf([p])[0];

/** The sign of p, or 0 where it is below this part of the sum of its terms' sizes. */
export function roughSign(p: Poly3, tolerance: number): Formula {
  const [planes] = coefficientsInDoubles([p]);
  const [value, size] = [planes, planes.map((plane) => plane.map((row) => row.map(Math.abs)))].map(formulaFrom);
  return (point) => (Math.abs(value(point)) <= tolerance * size(point.map(Math.abs)) ? 0 : Math.sign(value(point)));
}

/** A sketch's points are only near the set, so a polynomial that vanishes on it is this small at them. */
const NEAR_ZERO = 2e-3;

export function roughTest(region: readonly Poly3[], condition?: Condition): (point: Point) => boolean {
  const bounds = region.map(formulaOf);
  const signs = condition?.polynomials.map((p) => roughSign(p, NEAR_ZERO)) ?? [];
  return (point) =>
    bounds.every((bound) => bound(point) >= 0) && (!condition || holds(condition.clause, (i) => signs[i](point)));
}
