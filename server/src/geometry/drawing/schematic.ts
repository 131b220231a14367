// A plane curve redrawn from its sweep alone, with the events evenly spaced. Over every abscissa the arcs keep their
// order, and they end at the same points, so the drawing is isotopic to the curve.
//
//     row:     event   strip   event   strip   event        An event's row holds its points, and a strip's its arcs.
//                   ,----o-------o-------o----.             The rows get their heights first, and the arcs are then
//                o<              o             >o           interpolated between them.
//                   `----o-------o-------o----'

import type { Arc } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import type { Selection } from "../curve/selection";

/** In the square [−1, 1]², from which unbounded arcs run out sideways. */
export interface Schematic {
  readonly paths: { component: number; points: number[][] }[];
  /** By their place among the selection's points. */
  readonly vertices: { vertex: number; at: number[] }[];
}

interface Node {
  height: number;
  readonly left: Node[];
  readonly right: Node[];
  readonly isSingular?: boolean;
}

const RELAXATIONS = 200;
/** Samples between an event and the middle of a strip. */
const STEPS = 20;
/** The least distance between two nodes of a row is 1, and this much more for each further arc that meets at them. */
const ROOM_PER_ARC = 0.35;
/** Neighbouring arcs keep at least this part of the distance that they would have if they were straight. */
const LEAST_GAP = 0.3;
/** How far the unbounded arcs run, in widths of the square. */
const FAR = 1000;

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
const meanHeight = (nodes: readonly Node[]): number => mean(nodes.map(({ height }) => height));

/** The nearest heights that ascend by at least the given gaps, by pooling adjacent violators. */
function spacedOut(wanted: readonly number[], gaps: readonly number[]): number[] {
  const offsets = [0];
  for (const [i, gap] of gaps.entries()) offsets.push(offsets[i] + gap);
  const pools: number[][] = [];
  for (const [i, height] of wanted.entries()) {
    let pool = [height - offsets[i]];
    while (pools.length > 0 && mean(pools[pools.length - 1]) > mean(pool)) pool = [...(pools.pop() ?? []), ...pool];
    pools.push(pool);
  }
  return pools.flatMap((pool) => pool.map(() => mean(pool))).map((height, i) => height + offsets[i]);
}

/** Draws each node towards its neighbours, as far as its row has room. */
function relax(rows: readonly Node[][]): void {
  const spread = ({ left, right }: Node): number => ROOM_PER_ARC * Math.max(0, left.length - 1, right.length - 1);
  for (let round = 0; round < RELAXATIONS; round++) {
    for (const row of round % 2 ? rows.toReversed() : rows) {
      const pulls = row.map((node) => [...node.left, ...node.right]);
      const wanted = row.map(({ height }, i) => (pulls[i].length > 0 ? meanHeight(pulls[i]) : height));
      const gaps = row.slice(1).map((node, i) => 1 + spread(node) + spread(row[i]));
      for (const [i, height] of spacedOut(wanted, gaps).entries()) row[i].height = height;
    }
  }
}

/** The rise from one row to the next with which a curve passes a node without overshooting. */
function slopeAt({ height, left, right }: Node): number {
  if (left.length === 0 || right.length === 0) return 0;
  const [before, after] = [height - meanHeight(left), meanHeight(right) - height];
  return before * after > 0 ? (2 * before * after) / (before + after) : 0;
}

function hermite(t: number, from: number, to: number, fromSlope: number, toSlope: number): number {
  return from + (to - from) * t * t * (3 - 2 * t) + fromSlope * t * (1 - t) ** 2 - toSlope * t * t * (1 - t);
}

/** An arc's height, the part t of the way from its end at an event to the middle of its strip. */
function heightAlong(end: Node, middle: Node, side: "left" | "right", t: number): number {
  const [direction, siblings] = side === "right" ? [1, end.right] : [-1, end.left];
  const [from, to, toSlope] = [end.height, middle.height, direction * slopeAt(middle)];
  if (siblings.length === 1) return hermite(t, from, to, direction * slopeAt(end), toSlope);
  if (end.isSingular) return hermite(t, from, to, 1.5 * (to - from), toSlope);
  // A fold is smooth in √t.
  return hermite(Math.sqrt(t), from, to, Math.SQRT2 * (to - meanHeight(siblings)), 2 * toSlope);
}

/** For each arc of a strip, its points from an event at x to the strip's middle, which lies on the given side. */
function halfStrip(arcs: readonly Node[], x: number, side: "left" | "right"): number[][][] {
  const direction = side === "right" ? 1 : -1;
  const ends = arcs.map((arc) => (side === "right" ? arc.left : arc.right)[0]);
  if (!ends[0]) return arcs.map(({ height }) => [[-direction * Infinity, height]]);
  const samples = Array.from({ length: STEPS + 1 }, (_, step) => {
    const t = (step / STEPS) ** 2;
    const wanted = arcs.map((arc, i) => heightAlong(ends[i], arc, side, t));
    const straight = arcs.map((arc, i) => ends[i].height + t * (arc.height - ends[i].height));
    const gaps = straight.slice(1).map((height, i) => LEAST_GAP * (height - straight[i]));
    const heights = step === 0 ? straight : spacedOut(wanted, gaps);
    return heights.map((height) => [x + direction * t, height]);
  });
  return arcs.map((_, i) => samples.map((sample) => sample[i]));
}

export function schematicOf(selection: Selection): Schematic {
  const { cells, component, points } = selection;
  const kept = <T extends Arc | CurvePoint>(all: readonly T[]): T[] => all.filter((cell) => component.has(cell));
  const isPassedThrough = (point: CurvePoint): boolean => {
    const arcs = selection.arcsAt(point);
    return arcs.length === 2 && arcs[0].strip !== arcs[1].strip && selection.natureOf(point).kind === "smooth";
  };
  const columns = [...cells.points.keys()].filter((column) => !kept(cells.points[column]).every(isPassedThrough));
  const events = columns.length > 0 ? columns : [0];

  // The strips between two events have the same arcs, so the first of them stands for all.
  const firstStrips = [0, ...events.map((column) => column + 1)];
  const strips = firstStrips.map((strip) =>
    kept(cells.arcs[strip]).map((): Node => ({ height: 0, left: [], right: [] })),
  );
  const places = new Map<CurvePoint, () => number[]>();
  const eventRows = events.map((column, k) =>
    kept(cells.points[column]).map((point): Node => {
      const left = strips[k].filter((_, i) => kept(cells.arcs[column])[i].to === point);
      const right = strips[k + 1].filter((_, i) => kept(cells.arcs[column + 1])[i].from === point);
      const node = { height: 0, left, right, isSingular: selection.natureOf(point).kind !== "smooth" };
      for (const arc of left) arc.right.push(node);
      for (const arc of right) arc.left.push(node);
      places.set(point, () => [2 * k + 1, node.height]);
      return node;
    }),
  );
  const rows = strips.flatMap((strip, k) => [strip, eventRows[k] ?? []]);
  relax(rows);

  const paths = strips.flatMap((strip, k) => {
    const [before, after] = [halfStrip(strip, 2 * k - 1, "right"), halfStrip(strip, 2 * k + 1, "left")];
    // The points between two events are set out along their arcs, near the middle.
    const [first, last] = [firstStrips[k], events[k] ?? cells.points.length];
    const [left, right] = [Math.max(0, 2 * k - 0.5), Math.min(2 * events.length, 2 * k + 0.5)];
    return kept(cells.arcs[first]).map((arc, i) => {
      const [head, tail] = [before[i], after[i].toReversed()];
      const line = [...head, ...tail.slice(Number(head.length > 1 && tail.length > 1))];
      for (let column = first; column < last; column++) {
        const x = left + ((right - left) * (column - first + 1)) / (last - first + 1);
        places.set(kept(cells.arcs[column])[i].to as CurvePoint, () => pointAt(line, x));
      }
      return { component: component.get(arc) as number, points: line };
    });
  });

  const heights = rows.flat().map(({ height }) => height);
  const [low, high] = [
    heights.reduce((a, b) => Math.min(a, b), Infinity),
    heights.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const margins = [strips[0], strips[events.length]].map((strip) => Math.sign(strip.length));
  const [from, to] = [1 - margins[0], 2 * events.length - 1 + margins[1]];
  // Where the sweep runs along the user's y, so does the schematic.
  const isSwapped = cells.model.frame.toInner[0][0] === 0n;
  const inSquare = ([x, y]: number[]): number[] => {
    const across = Math.max(-FAR, Math.min(FAR, (2 * x - from - to) / (to - from || 1)));
    const upward = (2 * y - low - high) / Math.max(1, high - low);
    return isSwapped ? [upward, across] : [across, upward];
  };
  return {
    paths: paths.map((path) => ({ ...path, points: path.points.map(inSquare) })),
    vertices: points.flatMap((point, vertex) => {
      const at = places.get(point)?.();
      return at ? { vertex, at: inSquare(at) } : [];
    }),
  };
}

function pointAt(line: readonly number[][], x: number): number[] {
  const next = line.findIndex((point) => point[0] >= x);
  const [[x0, y0], [x1, y1]] = [line[next - 1], line[next]];
  return [x, Number.isFinite(x1 - x0) ? y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) : y0];
}
