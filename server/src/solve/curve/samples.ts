import type { Window, WindowSamples } from "../../../../common/protocol";
import { dyadicOfDecimal } from "../../algebra/integer/dyadic";
import { markedShape } from "../../geometry/curve/marks";
import type { Shape } from "../../geometry/curve/shape";
import { sourceOf } from "../../geometry/curve/source";
import { drawWindow } from "../../geometry/drawing/window";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import { Recent } from "../recent";

type CurveProblem = ImplicitCurve | ParametricCurve;

/** Enough for the definitions that one preview overlays. */
const recent = new Recent<Shape | undefined>(8);

/** Keeps a marked shape, so that panning and zooming repeat no algebra. */
export function remember(problem: CurveProblem, shape: Shape): void {
  recent.get(problem, () => shape);
}

export function sampleCurve(problem: CurveProblem, window: Window): WindowSamples {
  const shape = recent.get(problem, () => {
    const source = sourceOf(problem);
    return "inSuitableFrame" in source ? source.inSuitableFrame(markedShape).shape : undefined;
  });
  if (!shape) return { paths: [], vertices: [] };
  const halfWidths = window.halfWidths.map((text) => dyadicOfDecimal(text, 48));
  if (halfWidths.length !== shape.cells.model.frame.toUser.length || halfWidths.some(({ num }) => num <= 0n)) {
    throw new RangeError(`${window.halfWidths.join(", ")} are not the half widths of a window for this curve`);
  }
  const center = window.center.map((text, axis) => dyadicOfDecimal(text, 48, halfWidths[axis]));
  return drawWindow(shape, center, halfWidths);
}
