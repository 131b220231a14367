// The cylindrical decomposition of a surface: the plane sweep of its silhouette, with a stack over every cell.
//
// Where the asymptotes of the levels turn through every direction, as on Plücker's conoid, no one projection serves all
// heights. Two models then take turns, and hand over at seams.

import type { Dyadic } from "../../algebra/integer/dyadic";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, algebraicOfDyadic, mergeRoots } from "../../algebra/real/algebraic";
import { between } from "../../algebra/real/real";
import { type Sweep, sweep, withColumnsAt } from "../plane/sweep";
import { adjacency, regularAdjacency } from "./adjacency";
import { type LiftedColumn, Lifter } from "./lifting";
import { identityLimits } from "./limits";
import type { SurfaceModel } from "./model";
import { type Seam, seamAt } from "./seam";
import { Silhouette } from "./silhouette";
import type { Adjacency, Slice, StripSlice } from "./slice";

export interface ColumnSlice extends Slice, Pick<LiftedColumn, "mayBeCritical"> {
  readonly t: AlgebraicNumber;
  /** Whether the whole level lies in the surface; the stacks are those of the rest. */
  readonly isPlane: boolean;
  readonly below: Adjacency;
  /** How the strip above ends on this slice, or at a seam on `seam.upper`. */
  readonly above: Adjacency;
  readonly seam?: Seam;
}

/** Strip i lies between columns i − 1 and i. */
export interface Decomposition {
  readonly strips: readonly StripSlice[];
  readonly columns: readonly ColumnSlice[];
}

const isAmong = (t: AlgebraicNumber, values: readonly AlgebraicNumber[]): boolean =>
  values.some((value) => value.compare(t) === 0);

/** The model to begin with, by its number, and the heights at which the two take turns. */
function planSeams(models: readonly SurfaceModel[], sweeps: readonly Sweep[]): { first: number; seams: Dyadic[] } {
  const bad = mergeRoots(...models.map(({ badHeights }) => badHeights));
  const modelAt = bad.map((t) => (isAmong(t, models[0].badHeights) ? 1 : 0));
  const columns = bad.length > 0 ? mergeRoots(...sweeps.map((plane) => plane.columns.map(({ x }) => x))) : [];
  // A bad height is a column of its model, so there is a next column wherever the model has to change.
  const justAbove = (t: AlgebraicNumber): Dyadic =>
    between(
      t,
      columns.find((x) => x.compare(t) > 0),
    );
  const beforeChanges = bad.filter((_, i) => i + 1 < bad.length && modelAt[i] !== modelAt[i + 1]);
  return { first: modelAt[0] ?? 0, seams: beforeChanges.map(justAbove) };
}

/** The strips of one model between two seams, and the columns among them. A missing seam is at infinity. */
function liftBetween(
  lifter: Lifter,
  plane: Sweep,
  planes: readonly AlgebraicNumber[],
  [low, high]: readonly (AlgebraicNumber | undefined)[],
): Decomposition {
  const columnAt = (t: AlgebraicNumber): number => plane.columns.findIndex(({ x }) => x.compare(t) === 0);
  const [firstStrip, lastStrip] = [low ? columnAt(low) + 1 : 0, high ? columnAt(high) : plane.columns.length];
  const strips = [lifter.strip(plane.strips[firstStrip])];
  const columns = plane.columns.slice(firstStrip, lastStrip).map((column, i): ColumnSlice => {
    const lifted = lifter.column(column, strips[i]);
    strips.push(lifter.strip(plane.strips[firstStrip + i + 1], lifted));
    const below = adjacency(plane.h, strips[i], lifted, column.left);
    const above = adjacency(plane.h, strips[i + 1], lifted, column.right);
    return { ...lifted, t: column.x, isPlane: isAmong(column.x, planes), below, above };
  });
  return { strips, columns };
}

/** `planes` are the heights of the surface's planes t = c. The base is also cut along the curves that `cutsIn` gives. */
export function decompose(
  models: readonly SurfaceModel[],
  planes: readonly AlgebraicNumber[],
  cutsIn: (model: SurfaceModel) => Poly2[],
): Decomposition {
  const silhouettes = models.map((model) => new Silhouette(model.polynomial, cutsIn(model)));
  const withoutSeams = silhouettes.map(({ curve }) => withColumnsAt(sweep(curve), planes));
  const { first, seams } = planSeams(models, withoutSeams);
  const heights = seams.map(algebraicOfDyadic);
  const sweeps = withoutSeams.map((plane) => withColumnsAt(plane, heights));

  const stretches = Array.from({ length: seams.length + 1 }, (_, i) => {
    const turn = (first + i) % 2;
    const { h } = sweeps[turn];
    const lifter = new Lifter(models[turn], silhouettes[turn], h);
    return { h, ...liftBetween(lifter, sweeps[turn], planes, [heights[i - 1], heights[i]]) };
  });
  const seamColumns = seams.map((t, i): ColumnSlice => {
    const [below, above] = [stretches[i], stretches[i + 1]];
    const lastBelow = below.strips[below.strips.length - 1];
    const slice = seamAt(t, { h: below.h, strip: lastBelow }, { h: above.h, strip: above.strips[0] });
    const { upper } = slice.seam;
    return {
      ...slice,
      t: heights[i],
      isPlane: false,
      mayBeCritical: { sections: slice.sections.map(() => false), sectors: false },
      above: regularAdjacency(upper, identityLimits(upper.sections.length), upper.sections.length),
    };
  });
  return {
    strips: stretches.flatMap(({ strips }) => strips),
    columns: stretches.flatMap(({ columns }, i) => [...columns, ...seamColumns.slice(i, i + 1)]),
  };
}
