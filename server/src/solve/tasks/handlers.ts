// Which geometry answers each task.

import { helpWithResultant } from "../../algebra/polynomial/resultant-images";
import { sampleCurve } from "../curve/samples";
import { solveCurve } from "../curve/solve";
import { findConvergent } from "../infinity/approaches";
import { surfacesAmong } from "../points/members";
import { solveMeetings } from "../points/overlay";
import { samplePoints } from "../points/samples";
import { solvePoints } from "../points/solve";
import { sampleRegion, solveRegion } from "../region/solve";
import { sliderMarks } from "../slider-marks";
import type { Solver } from "../solver";
import { solveSections, solveSteps } from "../steps/steps";
import { meshSurface, meshSurfaces, surfacesThrough } from "../surface/queries";
import { solveSurface } from "../surface/solve";
import type { Handlers } from "./tasks";

export const solve: Solver = (problem, options) => {
  if (problem.kind === "region") return solveRegion(problem, options);
  if (problem.kind === "points") return solvePoints(problem, options);
  return problem.kind === "surface" ? solveSurface(problem, options) : solveCurve(problem, options);
};

export const handlers: Handlers = {
  solve: ({ problem, options }) => solve(problem, options),
  *draw({ problem, options }) {
    for (const { facts } of solve(problem, { ...options, drawing: true })) {
      if (facts.kind === "surface" && facts.drawing) return yield facts.drawing;
    }
  },
  steps: ({ problem, options }) => solveSteps(problem, options),
  sections: ({ problem, options }) => [solveSections(problem, options)],
  help: helpWithResultant,
  convergent: ({ signatures }) => [findConvergent(signatures)],
  samples({ problem, ...question }) {
    if (problem.kind === "region") return [sampleRegion(problem, question)];
    return [problem.kind === "points" ? samplePoints(problem, question) : sampleCurve(problem, question)];
  },
  mesh: ({ problem, ...question }) => [meshSurface(problem, question)],
  surfaces({ problem, box }) {
    if (problem.kind === "parametric") return [[]];
    return [meshSurfaces(problem.kind === "points" ? surfacesAmong(problem) : surfacesThrough(problem), box)];
  },
  meetings: ({ members, options }) => solveMeetings(members, options),
  sliderMarks: ({ family, slider }) => [sliderMarks(family, slider)],
};
