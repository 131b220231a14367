// A plane curve in the disc model of the projective plane, sampled for a window of that disc.
//
// The plane is laid on a hemisphere, which is projected stereographically: p goes to p / (u + √(u² + |p|²)) for a unit
// of length u. Lines become arcs of circles, and the line at infinity becomes the rim, with opposite points identified.

import { addDyadics, dyadicOfDouble } from "../../algebra/integer/dyadic";
import { abs } from "../../algebra/integer/integer";
import { between, toDouble } from "../../algebra/real/real";
import type { Arc } from "../curve/cells";
import { facesOf } from "../curve/faces";
import type { Selection } from "../curve/selection";
import { type Demand, type Sample, Sampler } from "../drawing/sampler";
import { columnSample, innerReach } from "../drawing/strips";
import { distance, sizeOf, type View } from "../drawing/view";
import { EDGE, isCoarse, touches, visibleRuns, type WindowDrawing } from "../drawing/window";
import { type ClosurePoint, closureOf } from "./closure";

type Point = readonly number[];

export interface DiscDrawing extends WindowDrawing {
  /** For each affine component, the first of those that it joins at infinity. */
  readonly joined: number[];
  /** Both images of each point at infinity. A component that has no affine point is numbered after those that do. */
  readonly rim: { point: number; component: number; at: number[] }[];
}

export interface DiscWindow {
  readonly unit: number;
  readonly center: Point;
  readonly halfWidths: Point;
}

/** In half widths of the window: how near to the rim an arc is followed. */
const RIM_GAP = 1e-3;
/** In radians: the longest chord along the rim. It strays from it by a millionth of the radius. */
const RIM_STEP = 2 ** -8.5;

const inDisc = (p: Point): number[] => p.map((value) => value / (1 + Math.hypot(1, ...p)));

function alongRim(from: number, turn: number): number[][] {
  const steps = Math.max(1, Math.ceil(Math.abs(turn) / RIM_STEP));
  return Array.from({ length: steps + 1 }, (_, i) => from + (turn * i) / steps).map((a) => [Math.cos(a), Math.sin(a)]);
}

/** With the side 1, the image towards which the inner x rises, or the inner y if the point is vertical. */
function rimPoint({ cells }: Selection, { slope }: ClosurePoint, side: number): number[] {
  const [x, y] = slope ? [Math.cos, Math.sin].map((f) => f(Math.atan(toDouble(slope)))) : [0, 1];
  const direction = cells.model.frame.toUser.map(([a, b]) => Number(a) * x + Number(b) * y);
  return direction.map((value) => (side * value) / Math.hypot(...direction));
}

/** From a point near the rim, the short way round. An arc such as y = x^(9/10) finds its direction only that late. */
function onTo([x, y]: Point, [toX, toY]: Point): number[][] {
  const turn = Math.atan2(x * toY - y * toX, x * toX + y * toY);
  return [...alongRim(Math.atan2(y, x), turn).slice(1, -1), [toX, toY]];
}

/** `hasLine` says that the whole line at infinity belongs to the curve. */
export function drawDisc(selection: Selection, hasLine: boolean, window: DiscWindow): DiscDrawing {
  const { model, arcs: strips } = selection.cells;
  const { unit, center, halfWidths } = window;
  const closure = closureOf(selection, facesOf(selection), hasLine);
  const [zero, scale] = [{ num: 0n, bits: 0 }, dyadicOfDouble(unit)];
  const view: View = { center: [zero, zero], scale: [scale, scale], tolerance: 1e-10, depth: 48 };
  const sampler = new Sampler(model, view);
  const inWindow = (p: Point): number[] => p.map((value, i) => (value - center[i]) / halfWidths[i]);
  const place = (p: Point): number[] => inWindow(inDisc(p));

  // An arc is monotone, so it stays in the box of two samples. The sides of that box become arcs of less than a half circle.
  const mayBeSeen = (p: Point, q: Point): boolean => {
    const [first, ...others] = [p, q, [p[0], q[1]], [q[0], p[1]]].map(inDisc);
    const reach = 2 * Math.max(...others.map((corner) => distance(first, corner)));
    return touches(inWindow(first.map((c) => c - reach)), inWindow(first.map((c) => c + reach)));
  };
  const farSample = (side: number): Sample => {
    const x = selection.cells.sweep.columns.at(side < 0 ? 0 : -1)?.x;
    const beyond = side < 0 ? between(undefined, x) : between(x, undefined);
    const reach = innerReach(selection, view, Math.ceil(1 / (RIM_GAP * Math.min(1, ...halfWidths))));
    const { num, bits } = addDyadics({ ...beyond, num: abs(beyond.num) }, reach);
    return sampler.at({ num: BigInt(side) * num, bits });
  };
  const toInfinity = (arc: Arc, last: Point, side: number): number[][] => {
    const point = closure.points.find(({ ends }) => ends.includes(arc)) as ClosurePoint;
    const isFalling = closure.line[side < 0 ? "left" : "right"][arc.level] < 0;
    return onTo(last, rimPoint(selection, point, isFalling ? -side : side));
  };

  const paths = strips.flatMap((all, i) => {
    const arcs = all.filter((arc) => selection.component.has(arc));
    if (arcs.length === 0) return [];
    const left = arcs[0].from ? columnSample(sampler, selection, i, "from") : farSample(-1);
    const right = arcs[0].to ? columnSample(sampler, selection, i, "to") : farSample(1);
    const demand: Demand = {
      matters: (level, p, q) => selection.component.has(all[level]) && mayBeSeen(p, q),
      isCoarse: (_, p, m, q) => isCoarse(place(p), place(m), place(q)),
    };
    const samples = [left, ...sampler.between(left, right, demand), right];
    return arcs.flatMap((arc) => {
      const finite = samples.map(({ points }) => inDisc(points[arc.level]));
      const before = arc.from ? [] : toInfinity(arc, finite[0], -1).reverse();
      const after = arc.to ? [] : toInfinity(arc, finite[finite.length - 1], 1);
      const component = selection.component.get(arc) as number;
      return visibleRuns([...before, ...finite, ...after].map(inWindow)).map((points) => ({ component, points }));
    });
  });

  const count = selection.bounded.length;
  const joined = selection.bounded.map((_, i) => closure.components.find((members) => members.includes(i))?.[0] ?? i);
  const componentAt = (ends: readonly Arc[], alone: number): number =>
    ends.length > 0 ? joined[selection.component.get(ends[0]) as number] : count + alone;
  const ofLine = componentAt(
    closure.points.flatMap(({ ends }) => ends),
    0,
  );
  const line = hasLine ? visibleRuns(alongRim(0, 2 * Math.PI).map(inWindow)) : [];
  const isSeen = ({ at }: { at: Point }): boolean => sizeOf(at) <= EDGE;
  return {
    paths: [...paths, ...line.map((points) => ({ component: ofLine, points }))],
    vertices: selection.points.map((each, vertex) => ({ vertex, at: place(sampler.pointInView(each)) })).filter(isSeen),
    joined,
    rim: closure.points
      .flatMap((each, point) =>
        [1, -1].map((side) => ({
          point,
          component: hasLine ? ofLine : componentAt(each.ends, point),
          at: inWindow(rimPoint(selection, each, side)),
        })),
      )
      .filter(isSeen),
  };
}
