// A curve sampled afresh for a window of any size. The selection has the turning cuts' columns, so each coordinate is
// monotone on each arc, and two samples bound all that lies between them.

import { addDyadics, type Dyadic, multiplyDyadics, subtractDyadics } from "../../algebra/integer/dyadic";
import type { Selection } from "../curve/selection";
import { type Demand, Sampler } from "./sampler";
import { columnSample, innerReach, LOPSIDED } from "./strips";
import { withinTolerance } from "./tolerance";
import { distance, relativeTo, sag, sizeOf, type View } from "./view";

export interface WindowDrawing {
  readonly paths: { component: number; points: number[][] }[];
  /** By their index among the selection's points. */
  readonly vertices: { vertex: number; at: number[] }[];
}

/** The window is [−1, 1] on each axis; this much is drawn. */
export const EDGE = 1.25;

export const touches = (p: readonly number[], q: readonly number[]): boolean =>
  p.every((value, i) => Math.min(value, q[i]) <= EDGE && Math.max(value, q[i]) >= -EDGE);

/**
 * In half widths of the window: a sag of 1e-3 is half a pixel in a view 1,000 pixels wide. The middle of a symmetric
 * S lies on its chord, so only its length gives it away.
 */
const LIMITS = { length: 0.08, sag: 1e-3, noticeable: 0.02 };

export function isCoarse(p: readonly number[], m: readonly number[], q: readonly number[]): boolean {
  const [first, second] = [distance(p, m), distance(m, q)];
  const length = first + second;
  const isLopsided = length > LIMITS.noticeable && Math.max(first, second) > LOPSIDED * length;
  return length > LIMITS.length || sag(p, m, q) > LIMITS.sag || isLopsided;
}

/** The stretches of a polyline whose segments may meet the window. */
export function visibleRuns(points: readonly (readonly number[])[]): number[][][] {
  const runs: number[][][] = [];
  let isOpen = false;
  for (let i = 1; i < points.length; i++) {
    const isVisible = touches(points[i - 1], points[i]);
    if (isVisible && !isOpen) runs.push([[...points[i - 1]]]);
    if (isVisible) runs[runs.length - 1].push([...points[i]]);
    isOpen = isVisible;
  }
  return runs;
}

export function drawWindow(
  selection: Selection,
  center: readonly Dyadic[],
  halfWidths: readonly Dyadic[],
  chordError?: number,
): WindowDrawing {
  const { model, sweep, arcs: strips } = selection.cells;
  const view: View = { center, scale: halfWidths, tolerance: 1e-5, depth: chordError ? 48 : 24, chordError };
  const sampler = new Sampler(model, view);
  const middle = model.frame.toInner[0]
    .map((num, i) => multiplyDyadics({ num, bits: 0 }, center[i]))
    .reduce(addDyadics);
  const reach = innerReach(selection, view, 1.5);
  // The sides of the strips along the inner x, on a scale on which −1 and 1 lie well outside the window.
  const sides = [-Infinity, ...sweep.columns.map(({ x }) => relativeTo(x, middle, reach, view.depth)), Infinity];

  const paths = strips.flatMap((all, i) => {
    const arcs = all.filter((arc) => selection.component.has(arc));
    // The margins keep a clipped end strictly inside its strip.
    if (arcs.length === 0 || sides[i] > 0.99 || sides[i + 1] < -0.99) return [];
    const left =
      sides[i] < -1.01 ? sampler.at(subtractDyadics(middle, reach)) : columnSample(sampler, selection, i, "from");
    const right =
      sides[i + 1] > 1.01 ? sampler.at(addDyadics(middle, reach)) : columnSample(sampler, selection, i, "to");
    const demand: Demand = {
      matters: (level, p, q) => touches(p, q) && selection.component.has(all[level]),
      isCoarse: (_, p, m, q) => isCoarse(p, m, q),
    };
    const samples = withinTolerance(sampler, [left, ...sampler.between(left, right, demand), right], demand.matters);
    return arcs.flatMap((arc) => {
      const component = selection.component.get(arc) as number;
      return visibleRuns(samples.map(({ points }) => points[arc.level])).map((points) => ({ component, points }));
    });
  });
  const vertices = selection.points.map((point, vertex) => ({ vertex, at: sampler.pointInView(point) }));
  return { paths, vertices: vertices.filter(({ at }) => sizeOf(at) <= EDGE) };
}
