// The surface in doubles: t, u and w are moved and scaled exactly, so that the box to be drawn fits the cube [−1, 1]³.

import {
  addDyadics,
  dyadicOfDouble,
  dyadicToDouble,
  multiplyDyadics,
  subtractDyadics,
} from "../../../algebra/integer/dyadic";
import type { IntegerPoly3 } from "../../../algebra/polynomial/integer-polynomial";
import { heightOf } from "../../../algebra/polynomial/nested";
import { fromTerms, linearForm, substitute, termsOf, totalDegree3 } from "../../../algebra/polynomial/terms";
import { asIntegers } from "../../../algebra/real/coefficient-values";
import { type RealNumber, realOfDyadic } from "../../../algebra/real/real";
import type { SurfaceModel } from "../model";
import { differentiate, horner, type Rough } from "./double-roots";
import { type Sample, unit, type Vector } from "./sample";

export type Box = readonly (readonly [number, number])[];

/** The polynomial on one level. */
export interface LevelPolynomial {
  inW(u: number): Rough;
  normalAt(u: number, w: number): Vector | undefined;
}

export class Chart {
  private readonly centers: Vector;
  private readonly halves: Vector;
  private readonly slope: readonly [number, number];
  /** [k][j][i] is the coefficient of tⁱuʲwᵏ. */
  private readonly coefficients: number[][][];

  constructor(
    private readonly model: SurfaceModel,
    readonly box: Box,
  ) {
    const { axes, slope } = model.frame;
    const [num, den] = [Number(slope.num), Number(slope.den)];
    const center = axes.map((axis) => (box[axis][0] + box[axis][1]) / 2);
    const half = axes.map((axis) => (box[axis][1] - box[axis][0]) / 2);
    this.slope = [num, den];
    this.centers = [center[0], center[1] - (num * center[2]) / den, center[2] / den];
    this.halves = [half[0], half[1] + (Math.abs(num) * half[2]) / den, half[2] / den];
    this.coefficients = this.rescaled();
  }

  private rescaled(): number[][][] {
    const { polynomial } = this.model;
    const numbers = [...this.centers, ...this.halves].map(dyadicOfDouble);
    const bits = Math.max(0, ...numbers.map((x) => x.bits));
    const integers = numbers.map((x) => x.num << BigInt(bits - x.bits));
    const images = [0, 1, 2].map((i) =>
      linearForm([...[0, 1, 2].map((j) => (i === j ? integers[3 + i] : 0n)), integers[i]]),
    );
    const top = totalDegree3(polynomial);
    const cleared = termsOf(asIntegers(polynomial).integers).map(({ coefficient, exponents }) => ({
      coefficient: (coefficient as bigint) << BigInt(bits * (top - exponents[0] - exponents[1] - exponents[2])),
      exponents,
    }));
    const moved = substitute(fromTerms(cleared), images) as IntegerPoly3;
    const size = heightOf(moved);
    return moved.map((plane) => plane.map((row) => row.map((num) => dyadicToDouble({ num, bits: size }))));
  }

  /** The chart's coordinate along t, u or w. */
  local(axis: number, x: RealNumber): number {
    const bits = Math.max(0, 52 - Math.floor(Math.log2(this.halves[axis])));
    const offset = subtractDyadics({ num: x.ball(bits).mid, bits }, dyadicOfDouble(this.centers[axis]));
    return dyadicToDouble(offset) / this.halves[axis];
  }

  exact(axis: number, local: number): RealNumber {
    const offset = multiplyDyadics(dyadicOfDouble(local), dyadicOfDouble(this.halves[axis]));
    return realOfDyadic(addDyadics(dyadicOfDouble(this.centers[axis]), offset));
  }

  toUser({ at, normal }: Sample): Sample {
    const [num, den] = this.slope;
    const [t, u, w] = at.map((x, i) => this.centers[i] + this.halves[i] * x);
    const inUserOrder = (inner: Vector): Vector => {
      const result: [number, number, number] = [0, 0, 0];
      for (const [i, axis] of this.model.frame.axes.entries()) result[axis] = inner[i];
      return result;
    };
    const [byT, byU, byW] = normal?.map((x, i) => x / this.halves[i]) ?? [0, 0, 0];
    return {
      at: inUserOrder([t, u + num * w, den * w]),
      normal: unit(inUserOrder([byT, byU, (byW - num * byU) / den])),
    };
  }

  /** `degree` is the level's degree in w. */
  level(t: number, degree: number): LevelPolynomial {
    const onLevel = (evaluate: (row: number[]) => number): number[][] =>
      this.coefficients.map((plane) => plane.map(evaluate));
    const values = onLevel((row) => horner(row, t));
    const byT = onLevel((row) => horner(differentiate(row), t));
    const byU = values.map(differentiate);
    // The offsets allow for errors in t and u themselves, which do not shrink with them.
    const errors = onLevel((row) => 2e-14 * horner(row.map(Math.abs), Math.abs(t) + 0.05));
    const errorsAt = (u: number): number[] => errors.map((row) => horner(row, Math.abs(u) + 0.05));
    const at = (rows: readonly number[][], u: number): number[] => rows.map((row) => horner(row, u));
    return {
      inW: (u) => ({ values: at(values, u).slice(0, degree + 1), errors: errorsAt(u).slice(0, degree + 1) }),
      normalAt(u, w) {
        const gradient: Vector = [
          horner(at(byT, u), w),
          horner(at(byU, u), w),
          horner(differentiate(at(values, u)), w),
        ];
        return Math.hypot(...gradient) > 1e3 * horner(errorsAt(u), Math.abs(w) + 0.05) ? unit(gradient) : undefined;
      },
    };
  }
}
