// What a preview asks about a surface, and about the surfaces behind a curve.

import type { MeshQuestion, Queries, WindowMesh } from "../../../../common/protocol";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../../algebra/real/algebraic";
import { changingValues } from "../../geometry/surface/family";
import { splitOffPlanes } from "../../geometry/surface/model";
import type { Family, ImplicitCurve, ImplicitSurface } from "../../problem";
import { meshesInBox, meshInWindow } from "./drawing";
import { quickNotation, realOf } from "./levels";
import { surfaceOf } from "./solve";

export const meshSurface = (problem: ImplicitSurface, question: MeshQuestion): WindowMesh =>
  meshInWindow(surfaceOf(problem), question);

/** The surfaces whose intersection is a space curve; a mesh's `component` is the number of its equation. */
export function meshSurfaces(
  { equations, denominators }: ImplicitCurve,
  box: [number, number][],
): Queries["surfaces"]["answer"] {
  if (!box.every(([low, high]) => low < high && Number.isFinite(high - low))) return [];
  return equations.flatMap((equation, component) => {
    if (equation.length === 0) return [];
    return meshesInBox(surfaceOf({ equation, denominators, region: [] }), box).map((mesh) => ({ ...mesh, component }));
  });
}

/** Eliminating roots raises the degree steeply, and past this one a sweep would keep a worker for many seconds. */
const LARGEST_ELIMINATED_DEGREE = 8;

/** For plane curves whose parameter is z: the critical levels, and where a formula divides by zero. */
function changingLevels(swept: ImplicitSurface): AlgebraicNumber[] {
  const { equation, denominators, condition, solid } = swept;
  if (equation.length === 0 || solid || (condition && totalDegree3(equation) > LARGEST_ELIMINATED_DEGREE)) return [];
  const levels = surfaceOf(swept)
    .shape()
    .values.map(({ t }) => t);
  const poles = denominators.map((p) => realRoots(squareFreePart1(splitOffPlanes(p, 2).planes)));
  return mergeRoots(levels, ...poles);
}

export function sliderMarks(family: Family, slider: string): Queries["sliderMarks"]["answer"] {
  const marks = family.kind === "surface" ? changingLevels(family) : changingValues(family);
  return marks.map((t) => ({ at: realOf(t), exact: quickNotation(t, slider) }));
}
