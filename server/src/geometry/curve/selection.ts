import { KX, type Poly2 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../../algebra/real/algebraic";
import type { TrialModel } from "../model";
import { Partition } from "../partition";
import { type Arc, type Cells, cellsOf } from "./cells";
import type { CurvePoint } from "./lift";
import { type Nature, natureAt } from "./nature";
import type { ConditionSubset, Subset } from "./subset";

/** A real point that three or more equations have apart from their curve, with a plane polynomial that vanishes there. */
export interface LoosePoint {
  readonly point: CurvePoint;
  readonly vanishing: Poly2;
}

/** A definition's real points in one frame: the closure of the domain, cut to the region, and the loose points. */
export interface FramedCurve {
  readonly model: TrialModel;
  /** Components that the model leaves out, as they have no real point. */
  readonly barren?: readonly TrialModel[];
  /** The definition's formulas are defined and true where all of these meet. The rest of its closure is holes. */
  readonly domain: readonly Subset[];
  /**
   * Whether the domain says which real branches the curve has, as roots, angles and intervals of the parameter do. The
   * model's other branches then make no singular point and no asymptote.
   */
  readonly isCarved: boolean;
  /** Closed sets, from `where`. They only hide part of the curve, and change nothing about the points that are left. */
  readonly region: readonly ConditionSubset[];
  readonly loose: readonly LoosePoint[];
}

export interface Counts {
  readonly components: number;
  readonly boundedComponents: number;
  readonly ends: number;
  readonly isolatedPoints: number;
  readonly cycles: number;
}

/** The cells that a definition keeps, and their connected components. */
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
  natureOf(point: CurvePoint): Nature;
}

function cellsFor({ model, domain, region, loose }: FramedCurve, extraColumns: Columns): Cells {
  // With a column of its own, a loose point cannot lie on a straight edge.
  const looseColumns = mergeRoots(...loose.map(({ point }) => [point.x]));
  const cells = cellsOf(model, [
    ...[...domain, ...region].map(({ columns }) => columns),
    looseColumns,
    ...extraColumns,
  ]);
  // Every arc gets at least one end.
  return cells.points.length > 0 ? cells : cellsOf(model, [realRoots(KX.variable)]);
}

type Columns = readonly (readonly AlgebraicNumber[])[];

export function select(framed: FramedCurve, extraColumns: Columns = []): Selection {
  const { domain, isCarved, region, loose } = framed;
  const cells = cellsFor(framed, extraColumns);
  const inDomain = new Set(cells.arcs.flat().filter((arc) => domain.every((each) => each.hasArc(arc, cells))));
  const keptArcs = new Set([...inDomain].filter((arc) => region.every((each) => each.hasArc(arc))));
  const arcsAt = (point: CurvePoint): Arc[] => cells.arcsAt(point).filter((arc) => keptArcs.has(arc));
  const domainArcsAt = (point: CurvePoint): Arc[] => cells.arcsAt(point).filter((arc) => inDomain.has(arc));
  const keepsPoint = (point: CurvePoint): boolean => {
    if (arcsAt(point).length > 0) return true;
    const isInClosure = domainArcsAt(point).length > 0 || domain.every((each) => each.hasPoint(point, cells));
    return isInClosure && region.every((each) => each.hasPoint(point, cells));
  };

  const inOrder = cells.arcs.flatMap((strip, i): (Arc | CurvePoint)[] => [
    ...strip.filter((arc) => keptArcs.has(arc)),
    ...(cells.points[i] ?? []).filter(keepsPoint),
  ]);
  const natures = new Map<CurvePoint, Nature>();
  for (const cell of inOrder)
    if ("fibre" in cell)
      natures.set(cell, natureAt(cell, cells.arcsAt(cell), isCarved ? domainArcsAt(cell) : undefined));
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
  const natureOf = (point: CurvePoint): Nature => natures.get(point) ?? { kind: "isolated" };
  return { framed, cells, points, arcs, component, bounded, counts, arcsAt, natureOf };
}
