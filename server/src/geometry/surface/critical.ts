// The cells on which the height is critical: where a level curve is singular. They include the surface's singular points.

import { memoize } from "../../algebra/memoize";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { partial } from "../../algebra/polynomial/terms";
import { type Cell, columnOf, componentsOf, isInPlane } from "./complex";
import { type SelectedCells, stackOf } from "./selection";
import { sampleStack, stackOver } from "./slice";

export const gradientOf = memoize((p: Poly3): Poly3[] => ([0, 1, 2] as const).map((axis) => partial(p, axis)));

/** Whether the cell is a multiple root in w. Only there can a level curve be singular. */
function isMultiple({ slices }: SelectedCells, { slice, over, index, sheet, isGap }: Cell): boolean {
  return !isGap && stackOver(slices[slice].slice, over, index).multiplicities[sheet] > 1;
}

/** False proves that the cell is not a singular point, or a multiple arc, that the levels nearby lack. */
export function mayBeCritical(cells: SelectedCells, cell: Cell): boolean {
  const flags = columnOf(cells.decomposition, cell)?.mayBeCritical;
  return (
    flags !== undefined &&
    (cell.over === "sector" ? flags.sectors : flags.sections[cell.index]) &&
    isMultiple(cells, cell)
  );
}

/** False proves that some of these polynomials, in the user's coordinates, is not zero at the cell's sample point. */
export function mayAllVanish({ slices }: SelectedCells, cell: Cell, polynomials: readonly Poly3[]): boolean {
  const stack = sampleStack(slices[cell.slice].slice, cell.over, cell.index);
  return polynomials.every((polynomial) => stack.quickSignOn(cell.sheet, polynomial) === 0);
}

/**
 * Whether the surface is singular along an edge. By McCallum's theorem the equation has one order on the whole edge,
 * so its sample point decides. The equation's derivative along the edge is zero, so two partials imply the third.
 */
function isSingularEdge(cells: SelectedCells, equation: Poly3, edge: Cell): boolean {
  const inPlane = isInPlane(cells.decomposition, edge);
  if (edge.isGap || !(inPlane || isMultiple(cells, edge))) return false;
  const gradient = gradientOf(equation);
  const vanishes = (derivative: Poly3): boolean => stackOf(cells, edge).signOn(edge.sheet, derivative) === 0;
  if (cells.hasAuxiliarySheets) return gradient.every(vanishes);
  // A sheet in a plane is where the rest of the surface crosses it.
  if (inPlane) return true;
  const { line, sections } = cells.slices[edge.slice].slice;
  const known = edge.over === "section" ? sections[edge.index].isSingular?.(edge.sheet) : undefined;
  if (known !== undefined) return known;
  // At a multiple root F_w vanishes.
  const [alongT, alongU] = line.model.frame.axes;
  return vanishes(gradient[edge.over === "sector" ? alongT : alongU]);
}

const withFacets = (cells: readonly Cell[]): Cell[] => [...new Set(cells.flatMap((cell) => [...cell.facets, cell]))];

/** The singular edges among these cells, with their vertices. */
export function singularCurves(cells: SelectedCells, equation: Poly3, among: readonly Cell[]): Cell[] {
  const edges = among.filter((cell) => cell.dimension === 1 && isSingularEdge(cells, equation, cell));
  return withFacets(edges);
}

/**
 * Among these cells, the connected singular curves, and the connected sets of other points at which the height is
 * critical. A point that intervals do not tell from a critical one is listed too.
 */
export function criticalSets(cells: SelectedCells, equation: Poly3, among: readonly Cell[]): Cell[][] {
  const singular = new Set(singularCurves(cells, equation, among));
  const isCritical = (cell: Cell): boolean => {
    if (cell.isGap) return true;
    if (singular.has(cell) || !mayBeCritical(cells, cell)) return false;
    const { slice } = cells.slices[cell.slice];
    const [, ...withinLevel] = slice.line.model.frame.axes.map((axis) => gradientOf(equation)[axis]);
    if (cell.dimension === 0) return mayAllVanish(cells, cell, withinLevel);
    // A level curve is singular all along a multiple arc, unless an auxiliary sheet is what makes it multiple.
    const vanishes = (derivative: Poly3): boolean => stackOf(cells, cell).signOn(cell.sheet, derivative) === 0;
    return !cells.hasAuxiliarySheets || withinLevel.every(vanishes);
  };
  return [...componentsOf([...singular]), ...componentsOf(among.filter(isCritical)).map(withFacets)];
}
