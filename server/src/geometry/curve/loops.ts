// The closed smooth components of a space curve, and where they cross in the model's projection.

import { memoize } from "../../algebra/memoize";
import { compareDistinct } from "../../algebra/real/real";
import type { Arc } from "./cells";
import type { CurvePoint } from "./lift";
import { innerHeight } from "./location";
import type { Selection } from "./selection";

/** A loop's way through an apparent crossing. */
export interface Passage {
  /** Both passages through a crossing have its number. */
  readonly crossing: number;
  readonly isOver: boolean;
  /** Of the crossing: 1 if the lower strand heads to the left of the upper one, and else −1. */
  readonly sign: number;
}

export interface Loop {
  readonly component: number;
  /** Once round, through its crossings with itself and with the other loops. */
  readonly passages: readonly Passage[];
}

/** The curve neither stops at the point nor is singular there. */
export const passesSmoothly = (selection: Selection, point: CurvePoint): boolean =>
  selection.natureOf(point).kind === "smooth" && selection.arcsAt(point).length === 2;

/** The points of a loop in order, and whether each is reached with x rising (1) or falling (−1). */
function walkFrom(selection: Selection, start: CurvePoint): [CurvePoint, number][] {
  const steps: [CurvePoint, number][] = [];
  let [point, arc] = [start, selection.arcsAt(start)[0]];
  do {
    const isRising = arc.from === point;
    point = (isRising ? arc.to : arc.from) as CurvePoint;
    steps.push([point, isRising ? 1 : -1]);
    const previous = arc;
    arc = selection.arcsAt(point).find((other) => other !== previous) as Arc;
  } while (point !== start);
  return steps;
}

export const loopsOf = memoize((selection: Selection): Loop[] => {
  const { points, bounded } = selection;
  const walks = bounded.flatMap((isBounded, component) => {
    const own = points.filter((point) => selection.component.get(point) === component);
    const isLoop = isBounded && own.every((point) => passesSmoothly(selection, point));
    return isLoop ? { component, steps: walkFrom(selection, own[0]) } : [];
  });
  const headings = new Map(walks.flatMap(({ steps }) => steps));
  const passages = new Map<CurvePoint, Passage>();
  for (const [crossing, steep] of points.entries()) {
    // The two points of a crossing are neighbours in the list, the one of lesser slope first.
    const flat = points[crossing - 1];
    const turn = (headings.get(flat) ?? 0) * (headings.get(steep) ?? 0);
    if (turn === 0 || !flat.slope || flat.root !== steep.root || flat.x.compare(steep.x) !== 0) continue;
    const order = compareDistinct(innerHeight(flat.model, flat), innerHeight(steep.model, steep));
    passages.set(flat, { crossing, isOver: order > 0, sign: order * turn });
    passages.set(steep, { crossing, isOver: order < 0, sign: order * turn });
  }
  return walks.map(({ component, steps }) => ({
    component,
    passages: steps.flatMap(([point]) => passages.get(point) ?? []),
  }));
});
