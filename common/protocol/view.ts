import type { Notation } from "../notation";
import type { Real, Window } from "./common";
import type { AxisName } from "./curve";
import type { Meetings } from "./figures";
import type { Sketch, SketchQuestion } from "./sketch";
import type { StepFacts } from "./steps";
import type { SurfaceDrawing, SweepFacts } from "./surface";

export interface SampleQuestion {
  window: Window;
  /** Of a space curve of two equations: the window is then one of that plane. */
  projection?: "xy" | "xz";
  /** Of a plane curve: in its place, an isotopic one in [−1, 1]² whose events are evenly spaced. */
  schematic?: boolean;
  /** Of a plane curve: in its place, its image in the unit disc that shows the projective plane, with this unit of length. */
  disc?: number;
  /** The most that a chord may stray from the curve, in the user's units. */
  tolerance?: number;
}

/** A curve sampled afresh for a window. A point p is given as (p − center) / halfWidths, so the window is [−1, 1]ⁿ. */
export interface WindowSamples {
  /** They reach the window's edges, and may run past them. */
  paths: { component: number; points: number[][]; excluded?: true }[];
  /** The vertices in the window, by their number in the curve's final graph. */
  vertices: { vertex: number; at: number[] }[];
  /**
   * The whole plane curve of a projection, of which `paths` are the parts that have a real point above them; or the
   * curves whose common points are the `vertices`.
   */
  shadow?: number[][][];
  /** A region, whose boundary the `paths` are, as rings to fill by the even-odd rule. They hold only in the window. */
  shading?: number[][][];
  /** In the disc: for each component, the first of those that it joins at infinity. */
  joined?: number[];
  /**
   * In the disc: both images of each of the closure's points `atInfinity`. Here and in `paths`, a component with no
   * affine point is numbered after those that have some.
   */
  rim?: { point: number; component: number; at: number[] }[];
}

export interface MeshQuestion {
  window: Window;
  /** The most that an edge should stray from the surface, in half-widths. Without it the mesh is rounded for a screen. */
  sag?: number;
  /** The axis along which the levels are stacked; z unless given. */
  along?: AxisName;
  /** In place of `sag`: the most that a triangle may stray, in the user's units. It is measured. */
  tolerance?: number;
}

/** A surface meshed afresh for a window, in coordinates as for samples. A level outside the window has no paths. */
export type WindowMesh = Omit<SurfaceDrawing, "frame"> & {
  /** Along x or y: what replaces the report's facts, which are along z. */
  sweep?: SweepFacts;
};

/** What a preview asks about one definition beyond its report, and the answer to each. */
export interface Queries {
  samples: { question: SampleQuestion; answer: WindowSamples };
  mesh: { question: MeshQuestion; answer: WindowMesh };
  /** The surfaces that meet in a space curve or in points, meshed inside a box. */
  surfaces: { question: { box: [number, number][] }; answer: SurfaceDrawing["meshes"] };
  /** Where this curve or surface and those with the other indices meet, two by two. */
  meetings: { question: { others: number[] }; answer: Meetings };
  /** The values of a slider at which a definition's topology can change; or else its meeting with the `other`. */
  sliderMarks: { question: { slider: string; other?: number }; answer: { at: Real; exact: Notation }[] };
  /** Answered at once, whatever is being proved. */
  sketch: { question: SketchQuestion; answer: Sketch };
  steps: { question: object; answer: StepFacts };
  /** The part of the steps that is drawn. */
  sections: { question: object; answer: Pick<StepFacts, "sweep"> };
}
