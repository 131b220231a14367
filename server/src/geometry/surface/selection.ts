// Denominators, roots and `where` all select cells: the decomposition is made so that their polynomials keep their
// signs on every cell, and cells are kept by those signs.

import { memoize } from "../../algebra/memoize";
import { cofactors3 } from "../../algebra/polynomial/gcd";
import { KX, KXY, KXYZ, type Poly1, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreePart2, squareFreePart3 } from "../../algebra/polynomial/square-free";
import { type Axis, permute, totalDegree3 } from "../../algebra/polynomial/terms";
import { realRoots } from "../../algebra/real/algebraic";
import { atGrowingPrecision } from "../../algebra/real/real";
import { holds, type ImplicitSet } from "../../problem";
import { type Cell, cellComplex, isInPlane, type SliceCells } from "./complex";
import { type Decomposition, decompose } from "./decomposition";
import {
  type AxisOrder,
  inSweepFrame,
  inverseOf,
  modelsAlong,
  type SurfaceModel,
  splitOffPlanes,
  truncatedOnLevel,
} from "./model";
import { SignTest, signAtPrecision } from "./signs";
import { type Slice, sampleStack, stackOver } from "./slice";
import type { Stack } from "./stack";

/** A surface as `ImplicitSet` describes it, with a square-free equation that is not zero. */
export interface SurfaceSet extends Pick<ImplicitSet, "denominators" | "region" | "condition"> {
  readonly equation: Poly3;
}

export interface SelectedCells {
  readonly decomposition: Decomposition;
  /** Every cell of the decomposition, selected or not. */
  readonly slices: readonly SliceCells[];
  /** The cells of the set in each slice. The set is closed, so they include their facets. */
  readonly selected: readonly (readonly Cell[])[];
  /** Whether some sheets are not the equation's, and are there only to cut its planes t = c. */
  readonly hasAuxiliarySheets: boolean;
}

/**
 * A stack that gives the signs on a sheet. In a plane t = c it is that of the level itself, since the constraints need not
 * keep their signs from one level to the next on auxiliary sheets.
 */
export function stackOf({ decomposition, slices }: Omit<SelectedCells, "selected">, cell: Cell): Stack {
  const { slice } = slices[cell.slice];
  return isInPlane(decomposition, cell)
    ? sampleStack(slice, cell.over, cell.index)
    : stackOver(slice, cell.over, cell.index);
}

/** In a plane the zeros of a constraint are sheets, unless it vanishes on the whole level. So intervals find its sign. */
function signOnGap(slice: Slice, { over, index, sheet }: Cell, polynomial: Poly3): number {
  const { point, separators } = sampleStack(slice, over, index);
  const g = truncatedOnLevel(inSweepFrame(polynomial, slice.line.model.frame), slice.line.exactT());
  if (g.length === 0) return 0;
  return atGrowingPrecision((bits) => signAtPrecision(g, [point.t, point.u, separators()[sheet]], bits) || undefined);
}

/** The closure of the cells that pass a test. A cell that bounds one of them is not tested, which saves exact algebra. */
function closureWhere(cells: readonly Cell[], passes: (cell: Cell) => boolean): Cell[] {
  const closure = new Set<Cell>();
  for (const dimension of [2, 1, 0]) {
    for (const cell of cells) {
      if (cell.dimension !== dimension || !(closure.has(cell) || passes(cell))) continue;
      closure.add(cell);
      for (const facet of cell.facets) closure.add(facet);
    }
  }
  return cells.filter((cell) => closure.has(cell));
}

/** The square-free polynomial whose zeros are those of `surface`, which is square-free, and those of the others. */
const unionOf = (surface: Poly3, others: readonly Poly3[]): Poly3 =>
  others.reduce((union, other) => KXYZ.mul(union, cofactors3(squareFreePart3(other), union).first), surface);

/** For each axis, the order of the variables that has it last, where a resultant eliminates it. */
const ENDING_WITH: readonly AxisOrder[] = [
  [1, 2, 0],
  [0, 2, 1],
  [0, 1, 2],
];

/**
 * A surface without planes across the axis, which meets each of the given planes where p vanishes, unless p vanishes on
 * all of it. The cylinders over those curves are simplest to sweep, and are taken up to the degree that two planes give.
 */
function cutterOf(p: Poly3, planes: Poly1, axis: Axis): Poly3 {
  const { rest } = splitOffPlanes(p, axis);
  const inLastVariable = planes.map((c) => KXY.of([KX.of([c])]));
  const curves = squareFreePart2(resultant3(inLastVariable, permute(rest, ENDING_WITH[axis])));
  const cylinders = permute([curves], inverseOf(ENDING_WITH[axis]));
  return totalDegree3(cylinders) <= 2 * totalDegree3(rest) ? cylinders : rest;
}

/** The cells of the set. Outside the planes, its sheets are those on which `rest` vanishes. */
function keptCells(complex: Omit<SelectedCells, "selected">, set: SurfaceSet, rest: Poly3): Set<Cell> {
  const { decomposition, slices, hasAuxiliarySheets } = complex;
  const { denominators, region, condition } = set;
  const sign = (cell: Cell, polynomial: Poly3): number =>
    cell.isGap
      ? signOnGap(slices[cell.slice].slice, cell, polynomial)
      : stackOf(complex, cell).signOn(cell.sheet, polynomial);
  const isSolution = (cell: Cell): boolean =>
    (!hasAuxiliarySheets || isInPlane(decomposition, cell) || sign(cell, rest) === 0) &&
    (!condition || holds(condition.clause, (i) => sign(cell, condition.polynomials[i]))) &&
    denominators.every((denominator) => sign(cell, denominator) !== 0);

  // The slices share most of their stacks, and a clause may be long.
  const answersIn = memoize((_: Stack): boolean[] => []);
  const isSolutionOnce = (cell: Cell): boolean => {
    if (isInPlane(decomposition, cell)) return isSolution(cell);
    const answers = answersIn(stackOf(complex, cell));
    answers[cell.sheet] ??= isSolution(cell);
    return answers[cell.sheet];
  };
  const cells = slices.flatMap(({ all }) => all);
  const isInRegion = (cell: Cell): boolean => region.every((p) => sign(cell, p) >= 0);
  return new Set(closureWhere(closureWhere(cells, isSolutionOnce), isInRegion));
}

export function selectCells(set: SurfaceSet, axis: Axis): SelectedCells {
  const { planes, rest } = splitOffPlanes(set.equation, axis);
  const heights = realRoots(planes);
  const constraints = [...set.denominators, ...set.region, ...(set.condition?.polynomials ?? [])];
  // Resultants cut sheets, but a plane t = c is cut only by the sheets that cross it.
  const cutters = heights.length > 0 ? constraints.map((p) => cutterOf(p, planes, axis)) : [];
  const surface = unionOf(rest, cutters);
  const hasAuxiliarySheets = totalDegree3(surface) > totalDegree3(rest);
  const cutsIn = (model: SurfaceModel): Poly2[] => {
    const own = hasAuxiliarySheets ? { ...model, polynomial: inSweepFrame(rest, model.frame) } : model;
    return constraints.map((p) => SignTest.of(own, p).curve);
  };
  const decomposition = decompose(modelsAlong(surface, axis), heights, cutsIn);
  const complex = { decomposition, slices: cellComplex(decomposition), hasAuxiliarySheets };
  const kept = constraints.length > 0 ? keptCells(complex, set, rest) : undefined;
  return { ...complex, selected: complex.slices.map(({ all }) => (kept ? all.filter((cell) => kept.has(cell)) : all)) };
}
