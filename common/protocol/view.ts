import type { Notation } from "../notation";
import type { Real, Window } from "./common";
import type { SurfaceDrawing } from "./surface";

/** A curve sampled afresh for a window. A point p is given as (p − center) / halfWidths, so the window is [−1, 1]ⁿ. */
export interface WindowSamples {
  /** They reach the window's edges, and may run past them. */
  paths: { component: number; points: number[][] }[];
  /** The vertices in the window, by their number in the curve's final graph. */
  vertices: { vertex: number; at: number[] }[];
}

/** What a preview asks about one definition beyond its report, and the answer to each. */
export interface Queries {
  samples: { question: { window: Window }; answer: WindowSamples };
  /** The surfaces whose intersection is a space curve, meshed inside a box. */
  surfaces: { question: { box: [number, number][] }; answer: SurfaceDrawing["meshes"] };
  /** The values of a slider at which a plane curve's topology can change. */
  sliderMarks: { question: { slider: string }; answer: { at: Real; exact: Notation }[] };
}
