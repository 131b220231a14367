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
import { secondProjectionSteps, strongPositionSteps } from "./strong-position";
import { planeSweepSteps, spaceSweepSteps } from "./sweep";

/** The work for each paper that speaks of a curve, the cheapest first. */
type CurvePapers = { [Paper in keyof StepFacts]?: () => StepFacts[Paper] };

/** The papers are about polynomials as typed: not those left by eliminating roots, or that a denominator cuts down. */
function papersOn(problem: ImplicitCurve | ParametricCurve, options: SolveOptions): CurvePapers {
  const { variables } = options;
  const source = sourceOf(problem);
  if (!("inSuitableFrame" in source) || (problem.kind === "parametric" && problem.angle)) return {};
  const framed = source.inSuitableFrame((found) => found);
  const { model, intersection } = framed;
  if (source.kind === "parametric") {
    return { infinity: () => parametricInfinitySteps(source.proper.coordinates, model, options) };
  }
  if (framed.isCarved || totalDegree2(model.h) < 1) return {};
  if (source.kind === "plane") {
    return { plane: () => planeSteps(source.h), sweep: () => planeSweepSteps(source.h, variables) };
  }
  const views = viewsOf(problem, source, framed);
  if (!views || !intersection || intersection.dropsComponents) return {};
  const { pair } = views.xy;
  return {
    space: () => spaceCurveSteps(views, variables),
    sweep: () => spaceSweepSteps(pair, intersection.multiple.length === 0, variables),
    infinity: () => implicitInfinitySteps(pair, model, options),
    strong: () => strongPositionSteps(pair, variables),
    second: () => secondProjectionSteps(pair, variables),
  };
}

function* curveSteps(problem: ImplicitCurve | ParametricCurve, options: SolveOptions): Generator<StepFacts> {
  for (const [paper, work] of Object.entries(papersOn(problem, options))) yield { [paper]: work() };
}

/** The one paper whose steps are also drawn. */
export function solveSections(problem: Problem, options: SolveOptions): Pick<StepFacts, "sweep"> {
  return problem.kind === "implicit" ? { sweep: papersOn(problem, options).sweep?.() } : {};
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
