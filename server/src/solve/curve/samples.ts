import { magnitude } from "../../../../common/notation";
import type { SampleQuestion, Window, WindowSamples } from "../../../../common/protocol";
import { type Dyadic, dyadicOfDecimal } from "../../algebra/integer/dyadic";
import { markedSelection } from "../../geometry/curve/marks";
import type { Selection } from "../../geometry/curve/selection";
import { roundPoint } from "../../geometry/drawing/graph";
import { schematicOf } from "../../geometry/drawing/schematic";
import { drawWindow } from "../../geometry/drawing/window";
import { drawDisc } from "../../geometry/projective/disc";
import { framedPlaneCurve, sourceOf } from "../../geometry/source";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import { Recent } from "../recent";
import { hasLineAtInfinity } from "./invariants";
import { viewsOf } from "./projections";

type CurveProblem = ImplicitCurve | ParametricCurve;

/** Enough for the definitions that one preview overlays. */
const recent = new Recent<Selection | undefined>(8);
const recentProjections = new Recent<Selection | undefined>(2);

/** Keeps a marked selection, so that panning and zooming repeat no algebra. */
export function remember(problem: CurveProblem, selection: Selection): void {
  recent.get(problem, () => selection);
}

/** Along its line of sight a projection reaches this many powers of ten beyond the window and the vertices. */
const DEPTH = 3;
/** A height below 2^−64 adds nothing to that reach. */
const HEIGHT_BITS = 64;
const NOTHING: WindowSamples = { paths: [], vertices: [] };

export function selectionOf(problem: CurveProblem): Selection | undefined {
  return recent.get(problem, () => {
    const source = sourceOf(problem);
    return "inSuitableFrame" in source ? source.inSuitableFrame(markedSelection).selection : undefined;
  });
}

export function dyadicWindow(window: Window, dimension: number): [center: Dyadic[], halfWidths: Dyadic[]] {
  const halfWidths = window.halfWidths.map((text) => dyadicOfDecimal(text, 48));
  if (halfWidths.length !== dimension || halfWidths.some(({ num }) => num <= 0n)) {
    throw new RangeError(`${window.halfWidths.join(", ")} are not the half widths of a window for this definition`);
  }
  const center = window.center.map((text, axis) => dyadicOfDecimal(text, 48, halfWidths[axis]));
  return [center, halfWidths];
}

const draw = (selection: Selection, window: Window, tolerance?: number): WindowSamples =>
  drawWindow(selection, ...dyadicWindow(window, selection.cells.model.frame.toUser.length), tolerance);

function drawProjection(
  problem: CurveProblem,
  selection: Selection,
  { window, tolerance }: SampleQuestion,
  name: "xy" | "xz",
): WindowSamples {
  const plane = recentProjections.get([problem, name], () => {
    const source = sourceOf(problem);
    const views = "inSuitableFrame" in source ? viewsOf(problem, source, selection.framed) : undefined;
    return views && markedSelection(framedPlaneCurve(views[name].projection().h)).selection;
  });
  if (!plane) return NOTHING;
  const axis = name === "xy" ? 2 : 1;
  const heights = selection.points.map((point) => roundPoint([point.coordinates()[axis]], HEIGHT_BITS)[0]);
  const depth = `1e${DEPTH + Math.max(...[...heights, ...window.center, ...window.halfWidths].map(magnitude))}`;
  const box = {
    center: window.center.toSpliced(axis, 0, "0"),
    halfWidths: window.halfWidths.toSpliced(axis, 0, depth),
  };
  const flat = (points: number[][]): number[][] => points.map((point) => point.toSpliced(axis, 1));
  return {
    paths: draw(selection, box, tolerance).paths.map(({ component, points }) => ({ component, points: flat(points) })),
    vertices: [],
    shadow: draw(plane, window, tolerance).paths.map(({ points }) => points),
  };
}

function drawSchematic(selection: Selection, { center, halfWidths }: Window): WindowSamples {
  const locate = (at: number[]): number[] => at.map((value, i) => (value - Number(center[i])) / Number(halfWidths[i]));
  const { paths, vertices } = schematicOf(selection);
  return {
    paths: paths.map(({ component, points }) => ({ component, points: points.map(locate) })),
    vertices: vertices.map(({ vertex, at }) => ({ vertex, at: locate(at) })),
  };
}

export function sampleCurve(problem: CurveProblem, question: SampleQuestion): WindowSamples {
  const { window, projection, schematic, disc, tolerance } = question;
  const selection = selectionOf(problem);
  if (!selection) return NOTHING;
  if (projection) return drawProjection(problem, selection, question, projection);
  if (disc && !selection.cells.model.w) {
    const [center, halfWidths] = [window.center, window.halfWidths].map((list) => list.map(Number));
    return drawDisc(selection, hasLineAtInfinity(problem), { unit: disc, center, halfWidths });
  }
  return schematic && !selection.cells.model.w ? drawSchematic(selection, window) : draw(selection, window, tolerance);
}
