// The picture of common points: the points, and the curves that meet in them.

import type { SampleQuestion, WindowSamples } from "../../../../common/protocol";
import { inView, sizeOf } from "../../geometry/drawing/view";
import { EDGE } from "../../geometry/drawing/window";
import type { Meeting, PointList } from "../../problem";
import { dyadicWindow, sampleCurve } from "../curve/samples";
import { curvesThrough } from "./members";
import { placesOf } from "./solve";

export function samplePoints(problem: Meeting | PointList, { window, tolerance }: SampleQuestion): WindowSamples {
  const [center, scale] = dyadicWindow(window, problem.dimension);
  const vertices = placesOf(problem).map(({ coordinates }, vertex) => ({
    vertex,
    at: inView({ center, scale, tolerance: 0, depth: 24 }, coordinates),
  }));
  const curves = "listed" in problem ? [] : curvesThrough(problem);
  const shadow = curves.flatMap((curve) => sampleCurve(curve, { window, tolerance }).paths.map(({ points }) => points));
  return { paths: [], vertices: vertices.filter(({ at }) => sizeOf(at) <= EDGE), shadow };
}
