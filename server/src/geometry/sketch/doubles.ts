// Polynomials and conditions in doubles. Nothing here is proved.

import { dyadicToDouble } from "../../algebra/integer/dyadic";
import type { IntegerPoly3 } from "../../algebra/polynomial/integer-polynomial";
import { heightOf } from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { asIntegers } from "../../algebra/real/coefficient-values";
import { type Condition, holds, type RationalFunction } from "../../problem";

export type Point = readonly number[];

export interface Box {
  readonly center: Point;
  readonly half: Point;
}

/** A function of x, y and z; z may be missing. */
export type Formula = (point: Point) => number;

function horner(row: readonly number[], x: number): number {
  let total = 0;
  for (let i = row.length - 1; i >= 0; i--) total = total * x + row[i];
  return total;
}

/** A grid is walked with x outermost and z innermost, so what is left of the polynomial is kept for the last x and y. */
class Evaluator {
  private x = Number.NaN;
  private y = Number.NaN;
  private inYZ: number[][] = [];
  private readonly inZ: number[] = [];

  constructor(private readonly planes: readonly (readonly (readonly number[])[])[]) {}

  at(x: number, y: number, z: number): number {
    if (x !== this.x) this.inYZ = this.planes.map((plane) => plane.map((row) => horner(row, x)));
    if (x !== this.x || y !== this.y) for (let k = 0; k < this.inYZ.length; k++) this.inZ[k] = horner(this.inYZ[k], y);
    this.x = x;
    this.y = y;
    return horner(this.inZ, z);
  }
}

/** The coefficients of several polynomials, all divided by one positive number that brings them into range. */
export function coefficientsInDoubles(polynomials: readonly Poly3[]): number[][][][] {
  const integers = asIntegers(polynomials).integers as readonly IntegerPoly3[];
  const bits = heightOf(integers);
  return integers.map((p) => p.map((plane) => plane.map((row) => row.map((num) => dyadicToDouble({ num, bits })))));
}

/** The quotient, as a function of its one variable. */
export function fractionOf({ num, den }: RationalFunction): (t: number) => number {
  const [above, below] = coefficientsInDoubles([[[num]], [[den]]]).map((p) => p[0]?.[0] ?? []);
  return (t) => horner(above, t) / horner(below, t);
}

/** The value of p, or `instead` where that is below this part of the sum of its terms' sizes. */
function unlessSmall(p: Poly3, tolerance: number, instead: number): Formula {
  const [planes] = coefficientsInDoubles([p]);
  const f = new Evaluator(planes);
  const size = new Evaluator(planes.map((plane) => plane.map((row) => row.map(Math.abs))));
  return (point) => {
    const z = point.length > 2 ? point[2] : 0;
    const value = f.at(point[0], point[1], z);
    return Math.abs(value) <= tolerance * size.at(Math.abs(point[0]), Math.abs(point[1]), Math.abs(z))
      ? instead
      : value;
  };
}

/** NaN where rounding leaves no digit of the value, so that noise is not drawn as a curve. */
export const formulaOf = (p: Poly3): Formula => unlessSmall(p, Number.EPSILON, Number.NaN);

export const roughValue = (p: Poly3, tolerance: number): Formula => unlessSmall(p, tolerance, 0);

/** A sketch's points are only near the set, so a polynomial that vanishes on it is this small at them. */
const NEAR_ZERO = 2e-3;

export function roughTest(region: readonly Poly3[], condition?: Condition): (point: Point) => boolean {
  const bounds = region.map((p) => roughValue(p, Number.EPSILON));
  const values = condition?.polynomials.map((p) => roughValue(p, NEAR_ZERO)) ?? [];
  return (point) =>
    bounds.every((bound) => bound(point) >= 0) && (!condition || holds(condition.clause, (i) => values[i](point)));
}
