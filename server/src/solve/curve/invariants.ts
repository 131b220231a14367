// The late facts of a curve: nesting, the projective closure, knots and the genus.

import type { Component, PointAtInfinity, ProjectiveClosure } from "../../../../common/protocol";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { exactNotation } from "../../algebra/print/exact";
import { facesOf, surroundingComponents } from "../../geometry/curve/faces";
import { loopsOf } from "../../geometry/curve/loops";
import type { Selection } from "../../geometry/curve/selection";
import { genusOf } from "../../geometry/genus";
import { diagramOf } from "../../geometry/knots/diagram";
import { knotOf } from "../../geometry/knots/knot";
import type { CurveModel } from "../../geometry/model";
import { type ClosurePoint, closureOf } from "../../geometry/projective/closure";
import { germAtInfinity } from "../../geometry/projective/germ-at-infinity";
import { userDirection } from "../../geometry/projective/line-at-infinity";
import { schemeOf } from "../../geometry/projective/scheme";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import type { CurveFacts } from "../solver";

type CurveProblem = ImplicitCurve | ParametricCurve;

const degreeOfForm = (problem: CurveProblem): number | undefined =>
  problem.kind === "implicit" ? problem.homogeneousDegree : undefined;

/** Whether z divides a homogeneous equation. `where` speaks of the chart z = 1, and keeps nothing else. */
export const hasLineAtInfinity = (problem: CurveProblem): boolean =>
  problem.kind === "implicit" &&
  problem.region.length + (problem.condition ? 1 : 0) === 0 &&
  (problem.homogeneousDegree ?? -1) > totalDegree3(problem.equations[0]);

/** What each component is among the others: in the plane the one round it, and in space its knot. */
function embeddingFacts(selection: Selection): Partial<Component>[] {
  if (!selection.framed.model.w)
    return surroundingComponents(selection, facesOf(selection)).map((inside) =>
      inside === undefined ? {} : { inside },
    );
  const knots = new Map(loopsOf(selection).map((loop) => [loop.component, knotOf(diagramOf(loop))]));
  return selection.bounded.map((_, i) => (knots.get(i) ? { knot: knots.get(i) } : {}));
}

function describePoint(model: CurveModel, point: ClosurePoint, wantsType: boolean, hasLine: boolean): PointAtInfinity {
  const { slope, ends, isSingular } = point;
  const facts = { direction: userDirection(model, slope), ends: ends.length };
  if (!isSingular) return facts;
  if (!wantsType) return { ...facts, singular: true };
  const { germ, direction } = germAtInfinity(model, slope, hasLine);
  const { tangents: _, ...singularity } = germ.describe();
  return { ...facts, exact: direction.map((rate) => exactNotation(rate, "m")), singular: true, singularity };
}

function projectiveFacts(problem: CurveProblem, selection: Selection): ProjectiveClosure {
  const { model } = selection.framed;
  const [isHomogeneous, hasLine] = [degreeOfForm(problem) !== undefined, hasLineAtInfinity(problem)];
  const { components, points, ovals } = closureOf(selection, facesOf(selection), hasLine);
  return {
    components: components.length,
    ...(ovals && { ovals, scheme: schemeOf(ovals, components.length > ovals.length) }),
    atInfinity: points.map((point) => describePoint(model, point, isHomogeneous, hasLine)),
    ...(isHomogeneous && { homogeneous: true }),
    ...(hasLine && { hasLine }),
  };
}

/** A carved curve that has an arc lies on just one irreducible curve, and gets its genus. */
function genusFact(problem: CurveProblem, { framed, arcs }: Selection): number | undefined {
  if (problem.kind === "parametric") return 0;
  if (hasLineAtInfinity(problem) || framed.loose.length > 0 || (framed.isCarved && arcs.length === 0)) return undefined;
  return framed.barren?.length ? undefined : genusOf(framed.model);
}

/** What the cells alone give, and then the genus, which needs more algebra. */
export function* withInvariants(facts: CurveFacts, problem: CurveProblem, selection: Selection): Generator<CurveFacts> {
  const embeddings = embeddingFacts(selection);
  const placed = {
    ...facts,
    components: facts.components?.map((component, i) => ({ ...component, ...embeddings[i] })),
    ...(facts.kind === "plane-curve" && { projective: projectiveFacts(problem, selection) }),
  };
  yield placed;
  const genus = genusFact(problem, selection);
  if (genus !== undefined) yield { ...placed, genus };
}
