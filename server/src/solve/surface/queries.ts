// What a preview asks about a surface, and about the surfaces behind a curve.

import type { MeshQuestion, Queries, WindowMesh } from "../../../../common/protocol";
import type { ImplicitCurve, ImplicitSurface } from "../../problem";
import { meshesInBox, meshInWindow } from "./drawing";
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
