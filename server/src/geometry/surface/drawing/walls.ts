// Walls stand just outside the window, across u and across w. Rows are placed wherever the surface's trace on a wall
// begins, ends or turns back, so no piece of it, however thin, enters the window unseen between two rows.

import { type Dyadic, simplestDyadic } from "../../../algebra/integer/dyadic";
import { degree, KXY, KXYZ, type Poly1, type Poly2 } from "../../../algebra/polynomial/polynomial";
import { resultant } from "../../../algebra/polynomial/resultant";
import { squareFreePart1, squareFreePart2 } from "../../../algebra/polynomial/square-free";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../../../algebra/real/algebraic";
import { realOfDyadic } from "../../../algebra/real/real";
import { asConstants } from "../base-point";
import type { Chart } from "./chart";

/** A wall lies between these distances from the chart's centre, at the number with the fewest digits. */
const NEAREST = 1.1;
const FARTHEST = 1.2;

export interface Walls {
  /** The chart's w on the two walls across w. */
  readonly acrossW: readonly number[];
  /** Ascending. */
  readonly heights: readonly AlgebraicNumber[];
}

function wallsAcross(chart: Chart, axis: number): Dyadic[] {
  const ranges = [
    [-FARTHEST, -NEAREST],
    [NEAREST, FARTHEST],
  ];
  return ranges.map((range) => {
    const ends = range.map((local) => chart.exact(axis, local));
    const bits = Math.max(ends[0].bits, ends[1].bits);
    const [low, high] = ends.map((end) => end.num << BigInt(bits - end.bits));
    return simplestDyadic(low, high, bits);
  });
}

const turningPoints = (curve: Poly2): Poly1 => (degree(curve) > 0 ? resultant(curve, KXY.derivative(curve)) : curve[0]);

/** `silhouette` is the curve of the base, without its lines t = c. */
export function wallsOf(chart: Chart, silhouette: Poly2): Walls {
  const [acrossU, acrossW] = [wallsAcross(chart, 1), wallsAcross(chart, 2)];
  const traces = acrossW.flatMap((w) => {
    const [num, den] = asConstants(w).map((constant) => KXY.of([constant]));
    const trace = KXYZ.evaluateFraction(chart.model.polynomial, num, den);
    return trace.length > 0 ? [squareFreePart2(trace)] : [];
  });
  const crossings = [silhouette, ...traces].flatMap((curve) =>
    acrossU.map((u) => KXY.evaluateFraction(curve, ...asConstants(u))),
  );
  const events = [...crossings, ...traces.map(turningPoints)].filter((p) => degree(p) > 0);
  const isNear = (t: AlgebraicNumber): boolean => Math.abs(chart.local(0, t)) < 1;
  return {
    acrossW: acrossW.map((w) => chart.local(2, realOfDyadic(w))),
    heights: mergeRoots(...events.map((p) => realRoots(squareFreePart1(p)).filter(isNear))),
  };
}
