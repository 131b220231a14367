import type { SampleQuestion, WindowSamples } from "../../../../common/protocol";
import { inView, sizeOf } from "../../geometry/drawing/view";
import { EDGE } from "../../geometry/drawing/window";
import type { Meeting } from "../../problem";
import { dyadicWindow, sampleCurve } from "../curve/samples";
import { meetingOf } from "./solve";

/** The points, with the curves that meet in them as their shadow. */
export function samplePoints(problem: Meeting, { window }: SampleQuestion): WindowSamples {
  const { dimension, members } = problem;
  const common = meetingOf(problem);
  const [center, scale] = dyadicWindow(window, dimension);
  const vertices = (common.kind === "points" ? common.points : []).map(({ point }, vertex) => ({
    vertex,
    at: inView({ center, scale, tolerance: 0, depth: 24 }, point.coordinates()),
  }));
  const shadow = members.flatMap((member) =>
    member.kind === "surface" || (member.kind === "implicit" && member.dimension !== dimension)
      ? []
      : sampleCurve(member, { window }).paths.map(({ points }) => points),
  );
  return { paths: [], vertices: vertices.filter(({ at }) => sizeOf(at) <= EDGE), shadow };
}
