import type { SampleQuestion, WindowSamples } from "../../../../common/protocol";
import { inView, sizeOf } from "../../geometry/drawing/view";
import { EDGE } from "../../geometry/drawing/window";
import type { Meeting, PointList } from "../../problem";
import { dyadicWindow, sampleCurve } from "../curve/samples";
import { placesOf } from "./solve";

/** The points, with the curves that meet in them as their shadow. */
export function samplePoints(problem: Meeting | PointList, { window }: SampleQuestion): WindowSamples {
  const [{ dimension }, members] = [problem, "listed" in problem ? [] : problem.members];
  const [center, scale] = dyadicWindow(window, dimension);
  const vertices = placesOf(problem).map(({ coordinates }, vertex) => ({
    vertex,
    at: inView({ center, scale, tolerance: 0, depth: 24 }, coordinates),
  }));
  const shadow = members.flatMap((member) =>
    member.kind === "surface" || (member.kind === "implicit" && member.dimension !== dimension)
      ? []
      : sampleCurve(member, { window }).paths.map(({ points }) => points),
  );
  return { paths: [], vertices: vertices.filter(({ at }) => sizeOf(at) <= EDGE), shadow };
}
