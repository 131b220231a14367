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
import { inSweepFrame, inverseOf, modelsAlong, type SurfaceModel, splitOffPlanes, truncatedOnLevel } from "./model";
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

/** The exact sign of a constraint on a cell that lies in a plane t = c. It need not be that of the levels nearby. */
function signInPlane(slice: Slice, { over, index, sheet, isGap }: Cell, polynomial: Poly3): number {
  const { point, separators, signOn } = sampleStack(slice, over, index);
  if (!isGap) return signOn(sheet, polynomial);
  // The constraint's zeros are sheets, unless it vanishes on the whole level.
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

/**
 * A surface without planes across the axis, which meets each of the given ones wherever p vanishes but not throughout.
 * Cylinders over those curves often coincide, and do not make the sweep cross them, so they are taken if no larger.
 */
function cutterOf(p: Poly3, planes: Poly1, axis: Axis): Poly3 {
  const { rest } = splitOffPlanes(p, axis);
  const heightLast = (
    [
      [1, 2, 0],
      [0, 2, 1],
      [0, 1, 2],
    ] as const
  )[axis];
  const inHeight = planes.map((c) => KXY.of([KX.of([c])]));
  const curves = squareFreePart2(resultant3(inHeight, permute(rest, heightLast)));
  const cylinders = permute([curves], inverseOf(heightLast));
  return totalDegree3(cylinders) <= 2 * totalDegree3(rest) ? cylinders : rest;
}

export function selectCells({ equation, denominators, region, condition }: SurfaceSet, axis: Axis): SelectedCells {
  const { planes, rest } = splitOffPlanes(equation, axis);
  const heights = realRoots(planes);
  const constraints = [...denominators, ...region, ...(condition?.polynomials ?? [])];
  // Resultants cut sheets, but a plane t = c is cut only by the sheets that cross it.
  const cutters = heights.length > 0 ? constraints.map((p) => cutterOf(p, planes, axis)) : [];
  const surface = unionOf(rest, cutters);
  const hasAuxiliarySheets = KXYZ.divide(rest, surface) === undefined;
  const cutsIn = (model: SurfaceModel): Poly2[] => {
    const own = hasAuxiliarySheets ? { ...model, polynomial: inSweepFrame(rest, model.frame) } : model;
    return constraints.map((p) => SignTest.of(own, p).curve);
  };
  const decomposition = decompose(modelsAlong(surface, axis), heights, cutsIn);
  const slices = cellComplex(decomposition);
  if (constraints.length === 0)
    return { decomposition, slices, selected: slices.map(({ all }) => all), hasAuxiliarySheets };

  const sign = (cell: Cell, polynomial: Poly3): number => {
    const { slice } = slices[cell.slice];
    if (isInPlane(decomposition, cell)) return signInPlane(slice, cell, polynomial);
    return stackOver(slice, cell.over, cell.index).signOn(cell.sheet, polynomial);
  };
  const isSolution = (cell: Cell): boolean =>
    (!hasAuxiliarySheets || isInPlane(decomposition, cell) || sign(cell, rest) === 0) &&
    (!condition || holds(condition.clause, (i) => sign(cell, condition.polynomials[i]))) &&
    denominators.every((denominator) => sign(cell, denominator) !== 0);
  // The slices share most of their stacks, and a clause may be long.
  const answersIn = memoize((_: Stack): boolean[] => []);
  const isSolutionOnce = (cell: Cell): boolean => {
    if (isInPlane(decomposition, cell)) return isSolution(cell);
    const answers = answersIn(stackOver(slices[cell.slice].slice, cell.over, cell.index));
    answers[cell.sheet] ??= isSolution(cell);
    return answers[cell.sheet];
  };
  const solutions = closureWhere(
    slices.flatMap(({ all }) => all),
    isSolutionOnce,
  );
  const inRegion = new Set(closureWhere(solutions, (cell) => region.every((p) => sign(cell, p) >= 0)));
  const selected = slices.map(({ all }) => all.filter((cell) => inRegion.has(cell)));
  return { decomposition, slices, selected, hasAuxiliarySheets };
}
