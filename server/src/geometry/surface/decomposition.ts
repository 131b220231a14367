// The cylindrical decomposition of a surface: the plane sweep of its silhouette, with a stack over every cell.
//
// Where the asymptotes of the levels turn through every direction, as on Plücker's conoid, no one projection serves all
// heights. Two models then take turns, and hand over at seams: levels that are regular in both.

import { type AlgebraicNumber, algebraicOfDyadic, mergeRoots, realRoots } from "../../algebra/real/algebraic";
import { between, type RealNumber } from "../../algebra/real/real";
import { type Sweep, sweep, withColumnsAt } from "../plane/sweep";
import type { SurfaceModel } from "./model";
import { Silhouette } from "./silhouette";
import { type Approach, type Slice, SliceBuilder, type StripSlice } from "./slices";

export interface ColumnSlice extends Slice {
  readonly t: AlgebraicNumber;
  /** Whether the whole level is part of the surface; the stacks are those of the rest. */
  readonly isPlane: boolean;
  readonly isCritical: boolean;
  readonly below: Approach;
  /** How the strip above ends on `twin` if there is one, and else on this slice. */
  readonly above: Approach;
  /** At a seam: the same level in the model of the strip above. */
  readonly twin?: Slice;
}

/** Strip i lies between columns i − 1 and i. */
export interface Decomposition {
  readonly strips: readonly StripSlice[];
  readonly columns: readonly ColumnSlice[];
}

/** A rational height between two others, at which none of the sweeps has a column. */
function seamBetween(low: RealNumber, high: RealNumber, sweeps: readonly Sweep[]): AlgebraicNumber {
  const seam = algebraicOfDyadic(between(low, high));
  const isTaken = sweeps.some(({ columns }) => columns.some(({ x }) => x.compare(seam) === 0));
  return isTaken ? seamBetween(low, seam, sweeps) : seam;
}

export function decompose(models: readonly SurfaceModel[]): Decomposition {
  const silhouettes = models.map(({ polynomial }) => new Silhouette(polynomial));
  const planes = realRoots(models[0].planes);
  const bases = silhouettes.map(({ curve }) => withColumnsAt(sweep(curve), planes));
  const spots = mergeRoots(...models.map(({ blindSpots }) => blindSpots));
  const seesAt = (t: AlgebraicNumber | undefined): number => (t && models[0].blindSpots.includes(t) ? 1 : 0);
  const seams = spots.flatMap((t, i) =>
    i > 0 && seesAt(t) !== seesAt(spots[i - 1]) ? seamBetween(spots[i - 1], t, bases) : [],
  );
  const sweeps = bases.map((base) => withColumnsAt(base, seams));
  const builders = models.map((model, i) => new SliceBuilder(model, silhouettes[i], sweeps[i].h));

  let turn = seesAt(spots[0]);
  const strips = [builders[turn].strip(sweeps[turn].strips[0])];
  const columns: ColumnSlice[] = [];
  for (let i = 0; i < sweeps[turn].columns.length; i++) {
    const [column, previous] = [sweeps[turn].columns[i], strips[strips.length - 1]];
    const station = builders[turn].station(column, previous);
    const below = builders[turn].approach(station, previous, sweeps[turn].strips[i].sample, column.left);
    const isSeam = seams.includes(column.x);
    if (isSeam) {
      turn = 1 - turn;
      i = sweeps[turn].columns.findIndex(({ x }) => x === column.x);
    }
    const [builder, plane] = [builders[turn], sweeps[turn]];
    const next = builder.strip(plane.strips[i + 1], isSeam ? undefined : station);
    // Nothing changes at a seam, so the strip above may stand in for the one below.
    const twin = isSeam ? builder.station(plane.columns[i], next) : undefined;
    const above = builder.approach(twin ?? station, next, plane.strips[i + 1].sample, plane.columns[i].right);
    strips.push(next);
    columns.push({ ...station, t: column.x, isPlane: column.x.isRootOf(models[0].planes), below, above, twin });
  }
  return { strips, columns };
}
