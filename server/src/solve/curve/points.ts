// What is said of each vertex beyond its place.

import { toReportText } from "../../../../common/notation";
import type { AxisName, Component, Hole, Vertex } from "../../../../common/protocol";
import { KX } from "../../algebra/polynomial/polynomial";
import { exactNotation } from "../../algebra/print/exact";
import { type AlgebraicNumber, algebraicOfDyadic } from "../../algebra/real/algebraic";
import { toDecimal } from "../../algebra/real/real";
import { flatPieces } from "../../geometry/curve/critical";
import { exactCoordinatesOf } from "../../geometry/curve/exact-coordinates";
import type { MarkedSelection } from "../../geometry/curve/marks";
import { partOver } from "../../geometry/curve/numerators";
import { singularityAt } from "../../geometry/curve/singularity";
import { windowsApart } from "../../geometry/drawing/extent";
import type { CurveGraph, GraphVertex } from "../../geometry/drawing/graph";
import { exactCoordinates, exactPoint } from "../../geometry/local/point";
import type { CurveSource } from "../../geometry/source";
import type { SolveOptions } from "../solver";

const AXES: readonly AxisName[] = ["x", "y", "z"];

/** Why each point is marked, and a window round it, which cost little once the selection is marked. */
export function markFacts({ marks }: MarkedSelection, { vertices }: CurveGraph): Partial<Vertex>[] {
  const marked = [...marks.keys()];
  const apart = windowsApart(marked.map((point) => point.coordinates()));
  return vertices.map(({ point }): Partial<Vertex> => {
    const mark = point && marks.get(point);
    if (!mark) return {};
    const extrema = Object.fromEntries(mark.critical.map(({ axis, extremum }) => [AXES[axis], extremum]));
    return {
      ...(mark.critical.length > 0 && { critical: mark.critical.map(({ axis }) => AXES[axis]), extrema }),
      ...(mark.isBoundary && { boundary: true }),
      ...(mark.isEndpoint && { endpoint: true }),
      ...(mark.isHole && { hole: true }),
      window: apart(marked.indexOf(point)),
    };
  });
}

export const exactValues = (
  coordinates: readonly AlgebraicNumber[],
  { variables, digits }: SolveOptions,
): Pick<Vertex, "exact" | "decimals"> => ({
  exact: coordinates.map((value, axis) => exactNotation(value, variables[axis])),
  decimals: coordinates.map((value) => (value.isRootOf(KX.variable) ? "0" : toDecimal(value, digits))),
});

/** Exact coordinates, unless they are `known`, and the nature of a singular point. */
export function exactFacts(
  source: CurveSource,
  { selection, marks }: MarkedSelection,
  vertex: GraphVertex,
  options: SolveOptions,
  known?: readonly AlgebraicNumber[],
): Partial<Vertex> {
  const { point } = vertex;
  const mark = point && marks.get(point);
  if (!mark) return {};
  const coordinates = known ?? exactCoordinatesOf(source, point, mark);
  const nature = selection.natureOf(point);
  const singularity = nature.kind === "singular" && singularityAt(point, coordinates, nature.halfBranches?.());
  return {
    ...exactValues(coordinates, options),
    ...(singularity && { singularity }),
  };
}

/** The holes, once the vertices have their exact coordinates. */
export const holesAmong = (vertices: readonly Vertex[]): Hole[] =>
  vertices.flatMap(({ hole, at, exact }, vertex) => (hole && exact ? { at, exact, vertex } : []));

/** For each component, the planes x = c, y = c and z = c that hold it or arcs of it. */
export function planeFacts({ selection }: MarkedSelection, variables: readonly string[]): Partial<Component>[] {
  const facts = selection.bounded.map((): Partial<Component> => ({}));
  for (const { axis, arcs, factor } of flatPieces(selection)) {
    const [arc] = arcs;
    const x = algebraicOfDyadic(selection.cells.sweep.strips[arc.strip].sample);
    const part = partOver(selection.cells.model, factor);
    const value = exactCoordinates(part, exactPoint(part, [], x, arc.sample().y))[axis];
    const component = selection.component.get(arc) as number;
    const isWhole =
      arcs.length === selection.arcs.filter((other) => selection.component.get(other) === component).length;
    const key = isWhole ? "planes" : "arcsInPlanes";
    const plane = { axis: AXES[axis], exact: exactNotation(value, variables[axis]) };
    const known = facts[component][key] ?? [];
    if (!known.some((other) => other.axis === plane.axis && toReportText(other.exact) === toReportText(plane.exact)))
      facts[component][key] = [...known, plane];
  }
  return facts;
}
