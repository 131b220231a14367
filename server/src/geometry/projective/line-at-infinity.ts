// Where a plane curve meets the line at infinity. That line is one more column, whose coordinate is the slope y / x.

import { type Dyadic, multiplyDyadics } from "../../algebra/integer/dyadic";
import { type Coefficient, fraction } from "../../algebra/polynomial/coefficient";
import { degree, KX, type Poly2 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { formOf, totalDegree2 } from "../../algebra/polynomial/terms";
import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import { evaluate } from "../../algebra/real/evaluation";
import { between, compareDistinct, computable, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { directionOf } from "../local/direction";
import type { CurveModel } from "../model";
import { rootsAt, type Sweep, separatorsOf } from "../plane/sweep";

export interface PointAtInfinity {
  /** In the inner coordinates. The vertical direction has none. */
  readonly slope?: AlgebraicNumber;
  /** As a point of the curve's closure. */
  readonly isSingular: boolean;
}

export interface LineAtInfinity {
  /** The real points of the closure by ascending slope, and then the vertical direction if that is one. */
  readonly points: readonly PointAtInfinity[];
  /** How many of them have a slope. */
  readonly slopes: number;
  /** For each arc of the first and of the last strip, the index of the slope it tends to: −1 is −∞, and `slopes` +∞. */
  readonly left: readonly number[];
  readonly right: readonly number[];
}

const coefficientOf = ({ num, bits }: Dyadic): Coefficient =>
  bits > 0 ? fraction(num, 1n << BigInt(bits)) : num << BigInt(-bits);

/** The x at which the curve meets a line through the origin, whose slope is no root of the leading form. */
function meetings(h: Poly2, slope: Dyadic): RealNumber[] {
  const forms = Array.from({ length: totalDegree2(h) + 1 }, (_, total) => formOf(h, total));
  return realRoots(squareFreePart1(KX.of(forms.map((form) => KX.evaluate(form, coefficientOf(slope))))));
}

/** Beyond its last meeting with the lines that separate the slopes, an arc stays between the same two of them. */
function limitsBySeparating({ h, strips }: Sweep, slopes: readonly AlgebraicNumber[]): number[][] {
  const separators = separatorsOf(slopes);
  const passed = [
    ...separators.flatMap((slope) => meetings(h, slope)),
    ...[strips[0].sample, strips[strips.length - 1].sample, { num: 0n, bits: 0 }].map(realOfDyadic),
  ];
  return [-1, 1].map((side) => {
    const beyond = passed.map((x) => (side < 0 ? between(undefined, x) : between(x, undefined)));
    const far = beyond.reduce((most, x) => (x.num > most.num === side > 0 ? x : most));
    const heights = separators.map((slope) => realOfDyadic(multiplyDyadics(slope, far)));
    return rootsAt(h, far).map((y) => heights.filter((height) => compareDistinct(y, height) === side).length - 1);
  });
}

/** For the sweep of a plane model. */
export function lineAtInfinityOf(sweep: Sweep): LineAtInfinity {
  const { h, strips } = sweep;
  const total = totalDegree2(h);
  const [leadingForm, nextForm] = [formOf(h, total), formOf(h, total - 1)];
  const slopes = degree(leadingForm) > 0 ? realRoots(squareFreePart1(leadingForm)) : [];
  const isMultiple = slopes.map((slope) => slope.isRootOf(KX.derivative(leadingForm)));
  const points: PointAtInfinity[] = slopes.map((slope, i) => ({
    slope,
    isSingular: isMultiple[i] && slope.isRootOf(nextForm),
  }));
  const hasVertical = degree(leadingForm) < total;
  if (hasVertical) points.push({ isSingular: degree(leadingForm) < total - 1 && degree(nextForm) < total - 1 });

  // A simple slope has one arc on each side.
  const [left, right] =
    strips[0].arcs + strips[strips.length - 1].arcs === 0
      ? [[], []]
      : hasVertical || isMultiple.includes(true)
        ? limitsBySeparating(sweep, slopes)
        : [[...slopes.keys()].reverse(), [...slopes.keys()]];
  return { points, slopes: slopes.length, left, right };
}

/** The direction of a slope in the user's axes. */
export function userDirection({ frame }: CurveModel, slope?: AlgebraicNumber): number[] {
  const rateOf = ([a, b]: readonly bigint[]): RealNumber =>
    slope && !slope.isRootOf(KX.of([a, b]))
      ? computable((bits) => evaluate(KX.of([a, b]), slope.ball(bits), bits))
      : realOfDyadic({ num: slope ? 0n : b, bits: 0 });
  return directionOf(frame.toUser.map(rateOf));
}
