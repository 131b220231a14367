import type { Window } from "./common";
import type { SurfaceMesh } from "./surface";

export interface SketchQuestion {
  /** Without one, the sketch is made for its own `frame`. */
  window?: Window;
}

/** A picture from samples in doubles, shown while the proof is under way. It is never part of a report. */
export interface Sketch {
  /** A guess at what is worth seeing. */
  frame: Window;
  /** What the paths and the mesh cover. They are in the coordinates in which this is [−1, 1]ⁿ. */
  window: Window;
  paths: number[][][];
  mesh?: SurfaceMesh;
}
