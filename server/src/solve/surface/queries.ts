// What a preview asks about the surfaces behind a curve.

import type { Queries } from "../../../../common/protocol";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import { mergeRoots, realRoots } from "../../algebra/real/algebraic";
import { splitOffPlanes } from "../../geometry/surface/model";
import type { ImplicitCurve, ImplicitSurface } from "../../problem";
import { BoxDrawing } from "./drawing";
import { quickNotation, realOf } from "./levels";
import { surfaceOf } from "./solve";

/** The surfaces whose intersection is a space curve; a mesh's `component` is the number of its equation. */
export function meshSurfaces(
  { equations, denominators }: ImplicitCurve,
  box: [number, number][],
): Queries["surfaces"]["answer"] {
  if (!box.every(([low, high]) => low < high && Number.isFinite(high - low))) return [];
  return equations.flatMap((equation, component) => {
    if (equation.length === 0) return [];
    const drawing = new BoxDrawing(surfaceOf({ equation, denominators, region: [] }).shape(), box);
    return drawing.meshes().map((mesh) => ({ ...mesh, component }));
  });
}

/** For a family of plane curves whose parameter is z: its critical levels, and where a formula divides by zero. */
export function sliderMarks(family: ImplicitSurface, slider: string): Queries["sliderMarks"]["answer"] {
  if (family.equation.length === 0) return [];
  const { values } = surfaceOf(family).shape();
  const poles = family.denominators.map((p) => realRoots(squareFreePart1(splitOffPlanes(p, 2).planes)));
  const marks = mergeRoots(
    values.map(({ t }) => t),
    ...poles,
  );
  return marks.map((t) => ({ at: realOf(t), exact: quickNotation(t, slider) }));
}
