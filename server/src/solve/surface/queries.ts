// What a preview asks about the surfaces behind a curve.

import type { Queries } from "../../../../common/protocol";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { Drawing } from "../../geometry/surface/drawing/draw";
import type { ImplicitCurve } from "../../problem";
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
    const drawing = new Drawing(surfaceOf(equation, denominators).shape(), box);
    return drawing.meshes().map((mesh) => ({ ...mesh, component }));
  });
}

/** The critical levels of a family of plane curves whose parameter is z. */
export function sliderMarks(family: Poly3, slider: string): Queries["sliderMarks"]["answer"] {
  if (family.length === 0) return [];
  const { values } = surfaceOf(family, []).shape();
  return values.map(({ t }) => ({ at: realOf(t), exact: quickNotation(t, slider) }));
}
