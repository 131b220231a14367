// The singular set of a surface, which is a union of cells.

import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { type Cell, componentsOf, isInPlane } from "./complex";
import { gradientOf, mayAllVanish, mayBeCritical, singularCurves } from "./critical";
import { type ReducedGraph, reducedGraph, type Side, vertexAlongU } from "./graph";
import type { SelectedCells, SurfaceSet } from "./selection";
import { sampleStack } from "./slice";

/** For a vertex that lies on no singular edge. If it is singular, cycles of the levels vanish there. */
function isSingularVertex(cells: SelectedCells, equation: Poly3, vertex: Cell): boolean {
  const gradient = gradientOf(equation);
  if (
    !(isInPlane(cells.decomposition, vertex) || mayBeCritical(cells, vertex)) ||
    !mayAllVanish(cells, vertex, gradient)
  )
    return false;
  const { slice } = cells.slices[vertex.slice];
  const stack = sampleStack(slice, vertex.over, vertex.index);
  const isOwnSheet = !cells.hasAuxiliarySheets && !isInPlane(cells.decomposition, vertex);
  const known = isOwnSheet ? stack.point.isSingularAbove?.(stack.multiplicities[vertex.sheet]) : undefined;
  if (known !== undefined) return known;
  // At a multiple root F_w vanishes, and then so does the third partial derivative once the other two do.
  const axes = slice.line.model.frame.axes.slice(0, cells.hasAuxiliarySheets ? 3 : 2);
  return axes.every((axis) => stack.signOn(vertex.sheet, gradient[axis]) === 0);
}

const vertexAt = (edge: Cell, side: Side): Cell | undefined =>
  edge.over === "sector" ? vertexAlongU(edge, side) : edge.facets.find(({ slice }) => slice === edge.slice + side);

/**
 * The selected cells on which the equation's gradient vanishes. Undefined if there are some and roots were eliminated:
 * the set may be smooth at a point that the polynomial's other sheets pass through.
 */
export function singularCells(cells: SelectedCells, { equation, condition }: SurfaceSet): Cell[] | undefined {
  const selected = new Set(cells.selected.flat());
  // An edge that is cut away may still end at a selected vertex.
  const touching = cells.slices.flatMap(({ all }) =>
    all.filter((cell) => [cell, ...cell.facets].some((near) => selected.has(near))),
  );
  const onCurves = new Set(singularCurves(cells, equation, touching));
  const isSingular = (cell: Cell): boolean =>
    onCurves.has(cell) || (cell.dimension === 0 && isSingularVertex(cells, equation, cell));
  if (condition) return [...selected].some(isSingular) ? undefined : [];
  return [...selected].filter(isSingular);
}

/** A graph for each connected component of a closed union of vertices and edges. */
export const graphsOf = (cells: readonly Cell[]): ReducedGraph[] =>
  componentsOf(cells).map((component) => {
    const [vertices, edges] = [0, 1].map((d) => component.filter(({ dimension }) => dimension === d));
    return reducedGraph(vertices, edges, vertexAt);
  });
