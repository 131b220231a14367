// Denominators, roots and `where` all select cells: the decomposition is made so that their polynomials keep their
// signs on every cell, and cells are kept by those signs.

import { cofactors3 } from "../../algebra/polynomial/gcd";
import { KXYZ, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreePart3 } from "../../algebra/polynomial/square-free";
import type { Axis } from "../../algebra/polynomial/terms";
import { realRoots } from "../../algebra/real/algebraic";
import { atGrowingPrecision, realOfDyadic } from "../../algebra/real/real";
import { product } from "../../algebra/ring";
import { type Condition, holds, type ImplicitSet } from "../../problem";
import { separatorsOf, sweep, withColumnsAt } from "../plane/sweep";
import { type Cell, cellComplex, type SliceCells } from "./complex";
import { type Decomposition, decompose } from "./decomposition";
import { inSweepFrame, modelsAlong, splitOffPlanes, toUser, truncatedOnLevel } from "./model";
import { signAtPrecision } from "./signs";
import { Silhouette } from "./silhouette";
import { type Slice, sampleStack, stackOver } from "./slice";
import { rootsOver } from "./stack";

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

/** The exact sign on a cell of a polynomial that was given to the decomposition. */
function signOn(slice: Slice, { over, index, sheet, isGap }: Cell, polynomial: Poly3): number {
  if (!isGap) return stackOver(slice, over, index).signOn(sheet, polynomial);
  // In a plane the zeros of such a polynomial are sheets, unless it vanishes on the whole level.
  const g = truncatedOnLevel(inSweepFrame(polynomial, slice.line.model.frame), slice.line.exactT());
  if (g.length === 0) return 0;
  const { point, separators } = sampleStack(slice, over, index);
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

export function selectCells({ equation, denominators, region, condition }: SurfaceSet, axis: Axis): SelectedCells {
  const { planes, rest } = splitOffPlanes(equation, axis);
  const heights = realRoots(planes);
  const constraints = [...denominators, ...region, ...(condition?.polynomials ?? [])];
  // Resultants cut sheets, but a plane t = c is cut only by the sheets that cross it.
  const cutters = heights.length > 0 ? constraints.map((p) => splitOffPlanes(p, axis).rest) : [];
  const surface = unionOf(rest, cutters);
  const hasAuxiliarySheets = KXYZ.divide(rest, surface) === undefined;
  const signed = hasAuxiliarySheets ? [...constraints, equation] : constraints;
  const decomposition = decompose(modelsAlong(surface, axis), heights, signed);
  const slices = cellComplex(decomposition);
  if (signed.length === 0) return { decomposition, slices, selected: slices.map(({ all }) => all), hasAuxiliarySheets };

  const sign = (cell: Cell, polynomial: Poly3): number => signOn(slices[cell.slice].slice, cell, polynomial);
  const isSolution = (cell: Cell): boolean =>
    (!hasAuxiliarySheets || sign(cell, equation) === 0) &&
    (!condition || holds(condition.clause, (i) => sign(cell, condition.polynomials[i]))) &&
    denominators.every((denominator) => sign(cell, denominator) !== 0);
  const solutions = closureWhere(
    slices.flatMap(({ all }) => all),
    isSolution,
  );
  const inRegion = new Set(closureWhere(solutions, (cell) => region.every((p) => sign(cell, p) >= 0)));
  const selected = slices.map(({ all }) => all.filter((cell) => inRegion.has(cell)));
  return { decomposition, slices, selected, hasAuxiliarySheets };
}

/** Whether a condition holds on an open part of space, and so in an open cell of its polynomials' decomposition. */
export function hasInterior({ polynomials, clause }: Condition): boolean {
  const { planes, rest } = splitOffPlanes(squareFreePart3(product(KXYZ, polynomials)), 2);
  const [{ polynomial, frame }] = modelsAlong(rest, 2);
  const { strips } = withColumnsAt(sweep(new Silhouette(polynomial, []).curve), realRoots(planes));
  const points = strips.flatMap((strip) =>
    separatorsOf(strip.roots()).flatMap((sample) => {
      const [t, u] = [strip.sample, sample].map(realOfDyadic);
      const { roots } = rootsOver(polynomial, t, u, 0);
      return separatorsOf(roots).map((w) => toUser(frame, t, u, realOfDyadic(w)));
    }),
  );
  return points.some((point) =>
    holds(clause, (i) => atGrowingPrecision((bits) => signAtPrecision(polynomials[i], point, bits) || undefined)),
  );
}
