// What a preview asks about a surface, and about the surfaces behind a curve or common points.

import type { MeshQuestion, Queries, WindowMesh } from "../../../../common/protocol";
import type { ImplicitCurve, ImplicitSurface } from "../../problem";
import { meshesInBox, meshInWindow } from "./drawing";
import { surfaceOf } from "./solve";

export const meshSurface = (problem: ImplicitSurface, question: MeshQuestion): WindowMesh =>
  meshInWindow(surfaceOf(problem), question);

export const surfacesThrough = ({ equations, denominators }: ImplicitCurve): ImplicitSurface[] =>
  equations.map((equation) => ({ kind: "surface", equation, denominators, region: [] }));

/** A mesh's `component` is the number of its surface. */
export function meshSurfaces(
  surfaces: readonly ImplicitSurface[],
  box: [number, number][],
): Queries["surfaces"]["answer"] {
  if (!box.every(([low, high]) => low < high && Number.isFinite(high - low))) return [];
  return surfaces.flatMap((surface, component) => {
    if (surface.equation.length === 0 || surface.solid) return [];
    return meshesInBox(surfaceOf(surface), box).map((mesh) => ({ ...mesh, component }));
  });
}
