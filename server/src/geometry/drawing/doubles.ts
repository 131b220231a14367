// The points of a curve over one x in pairs of doubles, when error bounds show that it is enough.

import { dyadicOfDouble, dyadicToDouble, log2, subtractDyadics } from "../../algebra/integer/dyadic";
import { memoize } from "../../algebra/memoize";
import type { IntegerPoly2 } from "../../algebra/polynomial/integer-polynomial";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { asIntegers } from "../../algebra/real/coefficient-values";
import type { CurveModel } from "../model";
import { derivativeY } from "../plane/fibre";

/** Coefficients as unevaluated sums high + low, with a bound on the error of each. */
interface Pairs {
  readonly high: number[];
  readonly low: number[];
  readonly errors: number[];
}

/** A polynomial over 2^exponent. */
interface Rounded {
  readonly rows: readonly Pairs[];
  readonly exponent: number;
}

const rounded = memoize((polynomial: Poly2): Rounded => {
  const { integers, bits } = asIntegers(polynomial);
  const p = integers as IntegerPoly2;
  const exponent = Math.floor(p.reduce((most, row) => row.reduce((size, c) => Math.max(size, log2(c)), most), 0));
  // Enough for the roundings of both evaluations; the constant covers underflow.
  const slack = (p.length + p.reduce((most, row) => Math.max(most, row.length), 0) + 2) * 2 ** -101;
  const rows = p.map((row): Pairs => {
    const high = row.map((num) => dyadicToDouble({ num, bits: exponent }));
    const low = row.map((num, i) => dyadicToDouble(subtractDyadics({ num, bits: exponent }, dyadicOfDouble(high[i]))));
    return { high, low, errors: high.map((c) => Math.abs(c) * slack + 1e-280) };
  });
  return { rows, exponent: exponent - bits };
});

const SPLITTER = 2 ** 27 + 1;

/** Horner's rule in Dekker's double-double arithmetic. */
class Horner {
  value = 0;
  rest = 0;
  error = 0;

  run({ high, low, errors }: Pairs, x: number): this {
    const spread = SPLITTER * x;
    const xHigh = spread - (spread - x);
    const xLow = x - xHigh;
    let value = 0;
    let rest = 0;
    let error = 0;
    for (let i = high.length - 1; i >= 0; i--) {
      const wide = SPLITTER * value;
      const top = wide - (wide - value);
      const bottom = value - top;
      const product = value * x;
      const lost = top * xHigh - product + top * xLow + bottom * xHigh + bottom * xLow + rest * x;
      const sum = product + high[i];
      const taken = sum - product;
      const tail = product - (sum - taken) + (high[i] - taken) + lost + low[i];
      value = sum + tail;
      const kept = value - sum;
      rest = sum - (value - kept) + (tail - kept);
      error = error * Math.abs(x) + errors[i];
    }
    this.value = value;
    this.rest = rest;
    this.error = error;
    return this;
  }
}

const horner = new Horner();

/** p(x, ·). */
function fibreAt({ rows }: Rounded, x: number): Pairs {
  const fibre: Pairs = { high: [], low: [], errors: [] };
  for (const row of rows) {
    const { value, rest, error } = horner.run(row, x);
    fibre.high.push(value);
    fibre.low.push(rest);
    fibre.errors.push(error + 1e-280);
  }
  return fibre;
}

function signAt(fibre: Pairs, y: number): number {
  const { value, error } = horner.run(fibre, y);
  return Math.abs(value) > error ? Math.sign(value) : 0;
}

export interface InnerPoint {
  readonly at: readonly number[];
  readonly errors: readonly number[];
}

/**
 * Newton's method from one guess per arc. A proved change of sign round each result, in disjoint intervals, shows that
 * they are all the arcs and in order. Undefined otherwise.
 */
export function pointsInDoubles({ h, w }: CurveModel, x: number, guesses: readonly number[]): InnerPoint[] | undefined {
  const [plane, derivative] = [rounded(h), rounded(derivativeY(h))];
  const [curve, slopes] = [fibreAt(plane, x), fibreAt(derivative, x)];
  const heights = w && fibreAt(rounded(w.num), x);
  const toSlope = 2 ** (derivative.exponent - plane.exponent);
  const unit = w ? 1 / dyadicToDouble({ num: w.den, bits: rounded(w.num).exponent - derivative.exponent }) : 1;
  const points: InnerPoint[] = [];
  let floor = -Infinity;
  for (let y of guesses) {
    let radius = Infinity;
    for (let step = 0; step < 24; step++) {
      const slope = horner.run(slopes, y).value * toSlope;
      const change = horner.run(curve, y).value / slope;
      radius = (3 * horner.error) / Math.abs(slope) + Math.abs(y) * 2 ** -49;
      y -= change;
      if (!(Math.abs(change) > radius)) break;
    }
    if (!(y - radius > floor) || signAt(curve, y - radius) * signAt(curve, y + radius) >= 0) return undefined;
    floor = y + radius;
    if (!heights) {
      points.push({ at: [x, y], errors: [0, radius] });
      continue;
    }
    const beside = horner.run(heights, floor).value / horner.run(slopes, floor).value;
    const { value: slope, error: slopeError } = horner.run(slopes, y);
    const z = horner.run(heights, y).value / slope;
    const error = Math.abs(z - beside) + (horner.error + Math.abs(z) * slopeError) / Math.abs(slope);
    points.push({ at: [x, y, z * unit], errors: [0, radius, error * unit] });
  }
  return points;
}
