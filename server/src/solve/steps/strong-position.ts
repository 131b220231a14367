// Jin and Cheng's Algorithm 1. Where the paper excludes the bad shears by discriminants, small ones are tried and checked.

import { numeral } from "../../../../common/notation";
import type { StrongPositionSteps } from "../../../../common/protocol";
import { degree, leading } from "../../algebra/polynomial/polynomial";
import { linearForm, substitute, totalDegree3 } from "../../algebra/polynomial/terms";
import { polynomialNotation } from "../../algebra/print/polynomial";
import { firstShear } from "../../geometry/papers/shears";
import { crowdedFibre } from "../../geometry/plane/position";
import { hasConstantLeader, multiplyCovered, type Pair, viewAlong } from "../../geometry/space/position";
import { strongCheck } from "../curve/position";
import { type Names, substitutionOf, zerosNotation } from "./notation";
import { sheared } from "./resultants";

const RAISED = [
  [1n, 0n, 1n],
  [0n, 1n, 1n],
  [0n, 0n, 1n],
];

function isStrong(pair: Pair, variables: Names): boolean {
  const view = viewAlong(2, pair);
  return hasConstantLeader(pair) && !multiplyCovered(view.projection()) && strongCheck(view, variables)[0].holds;
}

export function strongPositionSteps(typed: Pair, variables: Names): StrongPositionSteps {
  const { h } = viewAlong(2, typed).projection();
  const raised = typed.every((p) => degree(p) < totalDegree3(p));
  const [f, g] = typed.map((p) => (raised ? substitute(p, RAISED.map(linearForm)) : p));
  const shear = firstShear((each) => isStrong(sheared([f, g], each), variables));
  const pair = sheared([f, g], shear);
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
