// A mesh that is measured against the user's tolerance, and made finer until it keeps it.

import { dyadicToDouble } from "../../algebra/integer/dyadic";
import { TooLarge } from "../../algebra/too-large";
import type { DrawingWindow } from "../../geometry/surface/drawing/chart";
import { deviationOf } from "../../geometry/surface/drawing/deviation";
import { Drawing } from "../../geometry/surface/drawing/draw";
import type { SurfaceShape } from "../../geometry/surface/shape";
import type { RealSurface } from "../../geometry/surface/surface";

/** Of the tolerance, for the middles of edges. The inside of a triangle may be 4/3 as far. */
const MEASURED_SHARE = 0.72;
/** In half-widths. A coarser mesh saves few triangles. */
const COARSEST_SAG = 0.02;
/** A sphere has a million triangles at about this sag. */
const FINEST_SAG = 1e-5;
const MOST_TRIES = 5;

export function drawingWithin(
  surface: RealSurface,
  shape: SurfaceShape,
  window: DrawingWindow,
  tolerance: number,
): Drawing {
  const allowed = MEASURED_SHARE * tolerance;
  const deviationIn = (drawing: Drawing): number =>
    deviationOf(drawing.meshes(), surface.set.equation, window, tolerance / 200);
  let sag = Math.min(COARSEST_SAG, (0.8 * allowed) / Math.max(...window.halfWidths.map(dyadicToDouble)));
  if (sag < FINEST_SAG) {
    // Only a surface that is flat, or nearly so, can keep such a tolerance. A coarse mesh shows whether it is.
    const coarse = deviationIn(new Drawing(shape, window, COARSEST_SAG));
    sag = COARSEST_SAG * Math.min(1, (0.8 * allowed) / coarse);
  }
  let least = Infinity;
  for (let tries = 0; tries < MOST_TRIES && sag >= FINEST_SAG; tries++) {
    const drawing = new Drawing(shape, window, sag);
    const deviation = deviationIn(drawing);
    if (deviation <= allowed) return drawing;
    least = Math.min(least, deviation / MEASURED_SHARE);
    if (!drawing.isFine) break;
    sag *= Math.max(0.25, (0.8 * allowed) / deviation);
  }
  const reached = least < Infinity ? `; the finest mesh keeps ${least.toPrecision(2)}` : "";
  throw new TooLarge(`a tolerance of ${tolerance} is too fine for this window${reached}`);
}
