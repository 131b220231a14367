// The surface's polynomial on one level, in doubles, with estimates of its errors.

import { differentiate, horner, type Root, type Rough, rootsOf } from "./double-roots";
import type { Vector } from "./vector";

/** Of a term's size: enough for the roundings of three nested evaluations. */
const ROUNDING = 4e-15;
/** Added to |t| and |u| in estimates, for their own errors, which do not shrink with them. */
const OFFSET = 2e-3;
/** A point is taken from doubles only if it is this near the surface. */
const ACCURACY = 1e-8;
/** A gradient gives a direction only if it is this many times its error. */
const CLEAR = 1e3;

/** A point of the surface over a point of the base. The gradient is absent where it is not told from zero. */
export interface Lifted {
  readonly w: number;
  readonly gradient: Vector | undefined;
}

const atU = (rows: readonly (readonly number[])[], u: number): number[] => rows.map((row) => horner(row, u));

/** The polynomial and its derivatives over one point of the base, as polynomials in w. */
export class FibrePolynomial {
  private readonly byW: readonly number[];
  private readonly errorsOfSlope: readonly number[];

  constructor(
    private readonly inW: Rough,
    private readonly byT: readonly number[],
    private readonly byU: readonly number[],
  ) {
    this.byW = differentiate(inW.values);
    this.errorsOfSlope = differentiate(inW.errors);
  }

  lift(w: number): Lifted {
    const gradient: Vector = [horner(this.byT, w), horner(this.byU, w), horner(this.byW, w)];
    const reach = Math.abs(w) + OFFSET;
    const error = horner(this.inW.errors, reach) + horner(this.errorsOfSlope, reach);
    const isClear = Math.abs(gradient[0]) + Math.abs(gradient[1]) + Math.abs(gradient[2]) > CLEAR * error;
    return { w, gradient: isClear ? gradient : undefined };
  }

  /** The sheets, if doubles find them with these multiplicities and sharply enough to draw. */
  sheetsLike(multiplicities: readonly number[]): Lifted[] | undefined {
    const roots = rootsOf(this.inW);
    const fits = ({ at, multiplicity }: Root, i: number): boolean =>
      multiplicity === multiplicities[i] && Number.isFinite(at);
    if (roots.length !== multiplicities.length || !roots.every(fits)) return undefined;
    const sheets = roots.map(({ at }) => this.lift(at));
    return sheets.every((sheet, i) => multiplicities[i] > 1 || this.isSharp(sheet)) ? sheets : undefined;
  }

  private isSharp({ w, gradient }: Lifted): boolean {
    const steepest = gradient ? Math.max(Math.abs(gradient[0]), Math.abs(gradient[1]), Math.abs(gradient[2])) : 0;
    return horner(this.inW.errors, Math.abs(w)) < ACCURACY * (1 + w * w) * steepest;
  }
}

export class LevelPolynomial {
  /** [k][j] is the coefficient of uʲwᵏ. */
  private readonly values: readonly number[][];
  private readonly errors: readonly number[][];
  private readonly byT: readonly number[][];
  private readonly byU: readonly number[][];

  /** [k][j][i] is the coefficient of tⁱuʲwᵏ. Powers of w above `degree` vanish on the level. */
  constructor(coefficients: readonly (readonly number[][])[], t: number, degree: number) {
    const onLevel = (evaluate: (row: number[]) => number): number[][] =>
      coefficients.map((plane) => plane.map(evaluate));
    this.values = onLevel((row) => horner(row, t)).slice(0, degree + 1);
    this.errors = onLevel((row) => ROUNDING * horner(row.map(Math.abs), Math.abs(t) + OFFSET)).slice(0, degree + 1);
    this.byT = onLevel((row) => horner(differentiate(row), t));
    this.byU = this.values.map(differentiate);
  }

  over(u: number): FibrePolynomial {
    const inW = { values: atU(this.values, u), errors: atU(this.errors, Math.abs(u) + OFFSET) };
    return new FibrePolynomial(inW, atU(this.byT, u), atU(this.byU, u));
  }

  /** The values of u at which the level curve crosses a line of constant w, as far as doubles find them. */
  crossings(w: number): number[] {
    const length = Math.max(0, ...this.values.map((row) => row.length));
    const inU = (rows: readonly number[][], at: number): number[] =>
      Array.from({ length }, (_, j) => rows.reduceRight((total, row) => total * at + (row[j] ?? 0), 0));
    const [values, errors] = [inU(this.values, w), inU(this.errors, Math.abs(w))];
    const terms = values.findLastIndex((value, j) => Math.abs(value) > errors[j]) + 1;
    return rootsOf({ values: values.slice(0, terms), errors: errors.slice(0, terms) }).map(({ at }) => at);
  }
}
