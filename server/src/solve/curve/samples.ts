import type { Window, WindowSamples } from "../../../../common/protocol";
import { dyadicOfDecimal } from "../../algebra/integer/dyadic";
import { markedSelection } from "../../geometry/curve/marks";
import type { Selection } from "../../geometry/curve/selection";
import { drawWindow } from "../../geometry/drawing/window";
import { sourceOf } from "../../geometry/source";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import { Recent } from "../recent";

type CurveProblem = ImplicitCurve | ParametricCurve;

/** Enough for the definitions that one preview overlays. */
const recent = new Recent<Selection | undefined>(8);

/** Keeps a marked selection, so that panning and zooming repeat no algebra. */
export function remember(problem: CurveProblem, selection: Selection): void {
  recent.get(problem, () => selection);
}

export function sampleCurve(problem: CurveProblem, window: Window): WindowSamples {
  const selection = recent.get(problem, () => {
    const source = sourceOf(problem);
    return "inSuitableFrame" in source ? source.inSuitableFrame(markedSelection).selection : undefined;
  });
  if (!selection) return { paths: [], vertices: [] };
  const halfWidths = window.halfWidths.map((text) => dyadicOfDecimal(text, 48));
  if (halfWidths.length !== selection.cells.model.frame.toUser.length || halfWidths.some(({ num }) => num <= 0n)) {
    throw new RangeError(`${window.halfWidths.join(", ")} are not the half widths of a window for this curve`);
  }
  const center = window.center.map((text, axis) => dyadicOfDecimal(text, 48, halfWidths[axis]));
  return drawWindow(selection, center, halfWidths);
}
