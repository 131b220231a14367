// Which papers speak of a definition. Each stage adds one, the cheapest first, so a timeout keeps the others.

import type { LevelSteps, StepFacts } from "../../../../common/protocol";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { sourceOf } from "../../geometry/source";
import type { ImplicitCurve, ImplicitSurface, ParametricCurve, Problem } from "../../problem";
import { viewsOf } from "../curve/projections";
import type { SolveOptions } from "../solver";
import { surfaceOf } from "../surface/solve";
import { implicitInfinitySteps, parametricInfinitySteps } from "./infinity";
import { levelSteps } from "./levels";
import { planeSteps, spaceCurveSteps } from "./projections";
import { strongPositionSteps } from "./strong-position";
import { planeSweepSteps, spaceSweepSteps } from "./sweep";

/** The papers are about polynomials as typed: not those left by eliminating roots, or that a denominator cuts down. */
function* curveSteps(problem: ImplicitCurve | ParametricCurve, options: SolveOptions): Generator<StepFacts> {
  const { variables } = options;
  const source = sourceOf(problem);
  if (!("inSuitableFrame" in source)) return;
  const framed = source.inSuitableFrame((found) => found);
  const { model, intersection } = framed;
  if (source.kind === "parametric") {
    if (problem.kind === "parametric" && problem.angle) return;
    return yield { infinity: parametricInfinitySteps(source.proper.coordinates, model, options) };
  }
  if (framed.isCarved || totalDegree2(model.h) < 1) return;
  if (source.kind === "plane") {
    yield { plane: planeSteps(source.h) };
    return yield { sweep: planeSweepSteps(source.h, variables) };
  }
  const views = viewsOf(problem, source, framed);
  if (!views || !intersection || intersection.dropsComponents) return;
  const { pair } = views.xy;
  yield { space: spaceCurveSteps(views, variables) };
  yield { sweep: spaceSweepSteps(pair, intersection.multiple.length === 0, variables) };
  yield { infinity: implicitInfinitySteps(pair, model, options) };
  yield { strong: strongPositionSteps(pair, variables) };
}

function* surfaceSteps(problem: ImplicitSurface, { variables }: SolveOptions): Generator<StepFacts> {
  const levels: LevelSteps[] = [];
  for (const axis of [2, 1, 0] as const) {
    levels.push(levelSteps(surfaceOf(problem), axis, variables));
    yield { levels: [...levels] };
  }
}

/** For a definition whose analysis found no error. */
export function* solveSteps(problem: Problem, options: SolveOptions): Generator<StepFacts> {
  let facts: StepFacts = {};
  yield facts;
  if (problem.kind === "region" || problem.kind === "points") return;
  for (const more of problem.kind === "surface" ? surfaceSteps(problem, options) : curveSteps(problem, options)) {
    facts = { ...facts, ...more };
    yield facts;
  }
}
