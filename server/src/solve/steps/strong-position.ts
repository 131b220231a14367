// Jin and Cheng's Algorithm 1, and their second projection. Where the paper excludes the bad shears by discriminants,
// small ones are tried and checked.

import { numeral } from "../../../../common/notation";
import type { SecondProjectionSteps, StrongPositionSteps } from "../../../../common/protocol";
import { memoizePair } from "../../algebra/memoize";
import { degree, leading } from "../../algebra/polynomial/polynomial";
import { linearForm, substitute, totalDegree3 } from "../../algebra/polynomial/terms";
import { polynomialNotation } from "../../algebra/print/polynomial";
import { criticalLines, pointsOnLine } from "../../geometry/papers/lines";
import { firstShear, shearOfY } from "../../geometry/papers/shears";
import { crowdedFibre } from "../../geometry/plane/position";
import { sweep, withColumnsAt } from "../../geometry/plane/sweep";
import { type Above, pointsAbove } from "../../geometry/space/above";
import { type AxisView, hasConstantLeader, multiplyCovered, type Pair, viewAlong } from "../../geometry/space/position";
import { strongCheck } from "../curve/position";
import { type Names, substitutionOf, zerosNotation } from "./notation";
import { sheared } from "./resultants";

const RAISED = [
  [1n, 0n, 1n],
  [0n, 1n, 1n],
  [0n, 0n, 1n],
];

const isWeak = ({ pair, projection }: AxisView): boolean => hasConstantLeader(pair) && !multiplyCovered(projection());

function isStrong(pair: Pair, variables: Names): boolean {
  const view = viewAlong(2, pair);
  return isWeak(view) && strongCheck(view, variables)[0].holds;
}

const inStrongPosition = memoizePair((typed: Pair, variables: Names) => {
  const raised = typed.every((p) => degree(p) < totalDegree3(p));
  const [f, g] = typed.map((p) => (raised ? substitute(p, RAISED.map(linearForm)) : p));
  const shear = firstShear((each) => isStrong(sheared([f, g], each), variables));
  return { raised, shear, pair: sheared([f, g], shear) };
});

export function strongPositionSteps(typed: Pair, variables: Names): StrongPositionSteps {
  const { h } = viewAlong(2, typed).projection();
  const { raised, shear, pair } = inStrongPosition(typed, variables);
  // A shear leaves z alone, so step 1 adds z to the first two forms.
  const rows = shear.toUser.map(([a, b, c], i) => [a, b, raised ? c + BigInt(i < 2) : c]);
  return {
    generic: degree(leading(h)) === 0 && !crowdedFibre(h),
    raised,
    shears: shear.amounts.map(numeral),
    ...substitutionOf(rows, variables),
    equations: pair.map((p) => polynomialNotation(p, variables)),
    projection: zerosNotation([viewAlong(2, pair).projection().h], variables),
  };
}

/** Two points of a plane x = c have the same y − sz for one s at most, so the search ends. */
export function secondProjectionSteps(typed: Pair, variables: Names): SecondProjectionSteps {
  const { pair } = inStrongPosition(typed, variables);
  const values = criticalLines(viewAlong(2, pair).projection().h).map(({ x }) => x);
  const separates = (view: AxisView): boolean =>
    withColumnsAt(sweep(view.projection().h), values)
      .columns.filter(({ x }) => values.some((value) => value.compare(x) === 0))
      .flatMap((column) => pointsOnLine(column))
      .every((point) => (pointsAbove(view, point) as Above).heights.length <= 1);
  for (let s = 1n; ; s++) {
    const view = viewAlong(2, sheared(pair, shearOfY(s)));
    if (isWeak(view) && separates(view))
      return { s: numeral(s), projection: zerosNotation([view.projection().h], variables) };
  }
}
