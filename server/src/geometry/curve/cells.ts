import { memoize } from "../../algebra/memoize";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { realOfDyadic } from "../../algebra/real/real";
import type { TrialModel } from "../model";
import { type Strip, type Sweep, sweep, withColumnsAt } from "../plane/sweep";
import { type CurvePoint, liftColumn } from "./lift";
import type { Location } from "./location";

/** An open arc, the graph of a function of the inner x over one strip. A missing end is at infinity. */
export interface Arc {
  readonly strip: number;
  /** Its index in the strip, from below. */
  readonly level: number;
  readonly from?: CurvePoint;
  readonly to?: CurvePoint;
  sample(): Location;
}

/** The whole real curve as points and arcs. */
export interface Cells {
  readonly model: TrialModel;
  readonly sweep: Sweep;
  /** By column. */
  readonly points: readonly (readonly CurvePoint[])[];
  /** By strip. */
  readonly arcs: readonly (readonly Arc[])[];
  /** Those on the left from below, and then those on the right from below. */
  arcsAt(point: CurvePoint): readonly Arc[];
}

const sampleX = memoize((strip: Strip) => realOfDyadic(strip.sample));

/** Decomposes the curve, with columns at the values in these ascending lists besides its own. */
export function cellsOf(model: TrialModel, extraColumns: readonly (readonly AlgebraicNumber[])[]): Cells {
  const swept = extraColumns.reduce(withColumnsAt, sweep(model.h));
  const lifted = swept.columns.map((column) => liftColumn(model, column));
  const points = lifted.map((column) => column.points);
  const incident = new Map(points.flat().map((point): [CurvePoint, Arc[]] => [point, []]));
  const arcs = swept.strips.map((strip, i) =>
    Array.from({ length: strip.arcs }, (_, level): Arc => {
      const sample = (): Location => ({ x: sampleX(strip), y: strip.roots()[level], multiplicity: 1 });
      const arc = { strip: i, level, from: lifted[i - 1]?.right[level], to: lifted[i]?.left[level], sample };
      for (const end of [arc.from, arc.to]) if (end) incident.get(end)?.push(arc);
      return arc;
    }),
  );
  return { model, sweep: swept, points, arcs, arcsAt: (point) => incident.get(point) ?? [] };
}
