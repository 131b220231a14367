// How fine a mesh is made, and when its refinement gives up.

import type { SurfaceShape } from "../shape";
import type { Chart } from "./chart";
import { SCREEN_SAG } from "./vertex";

export interface Effort {
  readonly sag: number;
  /** No pass of refinement starts with more triangles. A pass at most doubles the count, or nearly so. */
  readonly triangles: number;
}

/** Every face takes some dozens of triangles, so a screen's mesh with more faces than this is made coarser. */
const CROWD = 600;
const MOST_COARSENING = 2;

export const effortFor = (sag: number): Effort => ({
  sag,
  triangles: 100_000 * Math.max(1, Math.sqrt(SCREEN_SAG / sag) / 2),
});

/** A screen's mesh has to follow the view. `chart` is that of any of the shape's models, which share their heights. */
export function screenEffort({ decomposition, selected }: SurfaceShape, chart: Chart): Effort {
  const heights = [-Infinity, ...decomposition.columns.map(({ t }) => chart.local(0, t)), Infinity];
  const inSight = decomposition.strips.flatMap((_, i) =>
    heights[i] < 1 && heights[i + 1] > -1 ? selected[2 * i] : [],
  );
  const faces = inSight.filter(({ dimension }) => dimension === 2).length;
  return { sag: SCREEN_SAG * Math.min(MOST_COARSENING, Math.max(1, faces / CROWD)), triangles: 50_000 };
}
