import { KX, type Poly2 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import type { TrialModel } from "../model";
import { Partition } from "../partition";
import { type Arc, type Cells, cellsOf } from "./cells";
import type { CurvePoint } from "./lift";
import type { Restriction } from "./restriction";

/** A real point that three or more equations have apart from their curve, with a plane polynomial that vanishes there. */
export interface LoosePoint {
  readonly point: CurvePoint;
  readonly vanishing: Poly2;
}

/** A definition's real points, as seen in one frame. */
export interface FramedCurve {
  readonly model: TrialModel;
  readonly restrictions: readonly Restriction[];
  readonly loose: readonly LoosePoint[];
}

export interface Counts {
  readonly components: number;
  readonly boundedComponents: number;
  readonly ends: number;
  readonly isolatedPoints: number;
  readonly cycles: number;
}

/** The cells that the restrictions keep, and their connected components. */
export interface Selection {
  readonly framed: FramedCurve;
  readonly cells: Cells;
  /** Loose points come last. */
  readonly points: readonly CurvePoint[];
  readonly arcs: readonly Arc[];
  /** Numbered in the order in which the sweep meets them, which more columns do not change. */
  readonly component: ReadonlyMap<CurvePoint | Arc, number>;
  readonly bounded: readonly boolean[];
  readonly counts: Counts;
  arcsAt(point: CurvePoint): readonly Arc[];
}

export function select(framed: FramedCurve, extraColumns: readonly (readonly AlgebraicNumber[])[] = []): Selection {
  const { model, restrictions, loose } = framed;
  let cells = cellsOf(model, [...restrictions.map(({ columns }) => columns), ...extraColumns]);
  // Every arc gets at least one end.
  if (cells.points.length === 0) cells = cellsOf(model, [realRoots(KX.variable)]);

  const inOrder = cells.arcs.flatMap((strip, i): (Arc | CurvePoint)[] => [
    ...strip.filter((arc) => restrictions.every((restriction) => restriction.keepsArc(arc))),
    ...(cells.points[i] ?? []).filter((point) => restrictions.every((each) => each.keepsPoint(point, cells))),
  ]);
  inOrder.push(...loose.map(({ point }) => point));
  const arcs = inOrder.filter((cell) => "strip" in cell);
  const points = inOrder.filter((cell) => "fibre" in cell);

  const partition = new Partition(inOrder);
  for (const arc of arcs) for (const end of [arc.from, arc.to]) if (end) partition.join(arc, end);
  const parts = partition.classes();
  const component = new Map(parts.flatMap((part, i) => part.map((cell) => [cell, i] as const)));
  const runsOff = (cell: Arc | CurvePoint): boolean => "strip" in cell && !(cell.from && cell.to);
  const bounded = parts.map((part) => !part.some(runsOff));
  const ends = arcs.filter(runsOff).length;
  const counts = {
    components: parts.length,
    boundedComponents: bounded.filter(Boolean).length,
    ends,
    isolatedPoints: parts.filter((part) => part.length === 1).length,
    cycles: arcs.length - ends - points.length + parts.length,
  };
  const arcsAt = (point: CurvePoint): Arc[] => cells.arcsAt(point).filter((arc) => component.has(arc));
  return { framed, cells, points, arcs, component, bounded, counts, arcsAt };
}
