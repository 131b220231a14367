import type { SurfaceMesh } from "./surface";

/** A picture from samples in doubles, shown while the proof is under way. It is never part of a report. */
export interface Sketch {
  /** It covers the square or cube from −reach to reach. */
  reach: number;
  paths: number[][][];
  mesh?: SurfaceMesh;
}
