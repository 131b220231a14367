// The hypotheses that the published methods put on two equations. The analysis needs none of them; they are reported.

import { lazy, memoize, memoizePair } from "../../algebra/memoize";
import { gcd2 } from "../../algebra/polynomial/gcd";
import { timesConstant } from "../../algebra/polynomial/nested";
import { degree, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type Axis, permute, type Term, termsOf, totalDegree2, totalDegree3 } from "../../algebra/polynomial/terms";
import { tangentOf } from "../curve/numerators";
import type { TrialModel } from "../model";
import { coveredPart, type Projection, projectionOf, projectionOutside } from "./projection";

export type Pair = readonly [Poly3, Poly3];

/** The same ideal, with the second equation reduced by the first if their leading forms are proportional. */
export const withoutSharedForm = memoize(([f, g]: Pair): Pair => {
  const total = totalDegree3(f);
  if (totalDegree3(g) !== total) return [f, g];
  const isLeading = ({ exponents: [i, j, k] }: Term): boolean => i + j + k === total;
  const [a, b] = [f, g].map((p) => (termsOf(p).find(isLeading) as Term).coefficient);
  const difference = KXYZ.sub(timesConstant(g, a), timesConstant(f, b));
  return [f, difference.length > 0 && totalDegree3(difference) < total ? difference : g];
});

/** For each axis, the order of the variables that puts it last. */
const ORDERS: readonly (readonly [Axis, Axis, Axis])[] = [
  [1, 2, 0],
  [0, 2, 1],
  [0, 1, 2],
];

const reordered = memoizePair((p: Poly3, order: readonly [Axis, Axis, Axis]): Poly3 => permute(p, order));

const isEqual = (p: Poly3, q: Poly3): boolean => KXYZ.isZero(KXYZ.sub(p, q));

/** Equations that look the same from two sides stay the same objects, so that their projection is studied once. */
const seenAlong = memoizePair((equations: Pair, order: readonly [Axis, Axis, Axis]): Pair => {
  const pair: Pair = [reordered(equations[0], order), reordered(equations[1], order)];
  return pair.every((p, i) => isEqual(p, equations[i])) ? equations : pair;
});

/** A curve given by two equations, with the axis of projection in the place of z. */
export interface AxisView {
  readonly pair: Pair;
  /** The components of the pair inside the zeros of these are no part of the curve. */
  readonly denominators: readonly Poly3[];
  projection(): Projection;
}

export function viewAlong(axis: Axis, equations: Pair, dropping: readonly Poly3[] = []): AxisView {
  const moved = (p: Poly3): Poly3 => (axis === 2 ? p : reordered(p, ORDERS[axis]));
  const pair = axis === 2 ? equations : seenAlong(equations, ORDERS[axis]);
  const denominators = dropping.map(moved);
  return { pair, denominators, projection: lazy(() => denominators.reduce(projectionOutside, projectionOf(...pair))) };
}

/** Half of property P1: one of the two has a constant leading coefficient in z. */
export const hasConstantLeader = (pair: Pair): boolean => pair.some((p) => totalDegree2(leading(p)) === 0);

/** The components of the projection along z with several points above each of theirs. */
export const multiplyCovered = ({ parts }: Projection): Poly2 | undefined =>
  parts.map(coveredPart).find((part) => totalDegree2(part) > 0);

/** Whether some complex component is a line parallel to the axis: one on which both other coordinates are constant. */
export function hasLineAlong(model: TrialModel, axis: Axis): boolean {
  const others = tangentOf(model).filter((_, other) => other !== axis);
  return degree(others.reduce((part, rate) => gcd2(part, rate), model.h)) > 0;
}
