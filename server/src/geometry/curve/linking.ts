import { compareDistinct } from "../../algebra/real/real";
import type { Arc } from "./cells";
import type { CurvePoint } from "./lift";
import { innerHeight } from "./location";
import type { Selection } from "./selection";

export interface Link {
  readonly components: [number, number];
  readonly number: number;
}

/** Walks once round a loop, noting at each point whether it was reached with x rising (1) or falling (−1). */
function orient(selection: Selection, start: CurvePoint, headings: Map<CurvePoint, number>): void {
  let [point, arc] = [start, selection.arcsAt(start)[0]];
  do {
    const isRising = arc.from === point;
    point = (isRising ? arc.to : arc.from) as CurvePoint;
    headings.set(point, isRising ? 1 : -1);
    const previous = arc;
    arc = selection.arcsAt(point).find((other) => other !== previous) as Arc;
  } while (point !== start);
}

/** For each pair of closed smooth components, half the sum of the signs of their certified crossings. */
export function linkingNumbers(selection: Selection): Link[] {
  const componentOf = (point: CurvePoint): number => selection.component.get(point) as number;
  const isLoop = [...selection.bounded];
  for (const point of selection.points)
    if (selection.natureOf(point).kind !== "smooth" || selection.arcsAt(point).length !== 2)
      isLoop[componentOf(point)] = false;
  const onLoops = selection.points.filter((point) => isLoop[componentOf(point)]);
  const headings = new Map<CurvePoint, number>();
  for (const point of onLoops) if (!headings.has(point)) orient(selection, point, headings);

  const sums = isLoop.map(() => isLoop.map(() => 0));
  for (const [i, steep] of onLoops.entries()) {
    // The two points of a crossing are neighbours in the list, the one of lesser slope first.
    const flat = onLoops[i - 1];
    const isCrossing = flat?.slope && flat.root === steep.root && flat.x.compare(steep.x) === 0;
    if (!isCrossing || componentOf(flat) === componentOf(steep)) continue;
    const over = compareDistinct(innerHeight(flat.model, flat), innerHeight(steep.model, steep));
    const sign = over * (headings.get(flat) as number) * (headings.get(steep) as number);
    sums[componentOf(flat)][componentOf(steep)] += sign;
  }
  const loops = isLoop.flatMap((closed, i) => (closed ? [i] : []));
  return loops.flatMap((a) =>
    loops
      .filter((b) => b > a)
      .map((b): Link => ({ components: [a, b], number: Math.abs(sums[a][b] + sums[b][a]) / 2 })),
  );
}
