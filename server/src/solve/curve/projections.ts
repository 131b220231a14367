import { equation, numeral } from "../../../../common/notation";
import type { Projection, ProjectionVertex } from "../../../../common/protocol";
import { polynomialNotation } from "../../algebra/print/polynomial";
import { turningCuts } from "../../geometry/curve/critical";
import { signAt } from "../../geometry/curve/lift";
import { select } from "../../geometry/curve/selection";
import { drawnGraph, type GraphVertex, roundPoint } from "../../geometry/drawing/graph";
import { type CurveSource, framedPlaneCurve, type SourceInFrame } from "../../geometry/source";
import { pointsAbove } from "../../geometry/space/above";
import { type AxisView, viewAlong } from "../../geometry/space/position";
import type { ImplicitCurve, ParametricCurve } from "../../problem";
import type { SolveOptions } from "../solver";
import type { Views } from "./position";

/** The papers' conditions are about two polynomial equations as they were typed. */
export function viewsOf(
  problem: ImplicitCurve | ParametricCurve,
  source: CurveSource,
  framed: SourceInFrame,
): Views | undefined {
  if (source.kind !== "space" || problem.kind !== "implicit" || problem.equations.length !== 2 || framed.isCarved)
    return undefined;
  const { pair, denominators } = source.system;
  const dropping = framed.intersection?.dropsComponents ? denominators : [];
  return { xy: viewAlong(2, pair, dropping), xz: viewAlong(1, pair, dropping) };
}

/** The graph of the projection along z (axis 2) or y (axis 1), with what lies above its critical points. */
export function projectionAlong(view: AxisView, axis: 1 | 2, { variables, tolerance }: SolveOptions): Projection {
  const { h } = view.projection();
  const framed = framedPlaneCurve(h);
  const [cut] = turningCuts(framed.model);
  const selection = select(framed, [cut.columns]);
  const { vertices, edges } = drawnGraph(selection, tolerance);

  const describe = ({ at, point, end }: GraphVertex): ProjectionVertex => {
    const isFold =
      point && signAt(cut.polynomial, point) === 0 && selection.arcsAt(point).every((arc) => cut.signOn(arc) !== 0);
    if (!point || !(point.singular || isFold)) return { at, kind: end ? "end" : "regular" };
    const kind = point.singular ? "singular" : "critical";
    const found = pointsAbove(view, point);
    if (!found) return { at, kind };
    const { count, heights } = found;
    const above = roundPoint(heights, framed.model.bitBudget).map((height) => at.toSpliced(axis, 0, height));
    return {
      at,
      kind,
      ...(count > 0 && { type: count > 1 ? "B" : "A" }),
      above,
    };
  };
  const polynomial = polynomialNotation([h], [variables[0], variables[3 - axis]]);
  return { equation: equation(polynomial, numeral(0)), vertices: vertices.map(describe), edges: [...edges] };
}
