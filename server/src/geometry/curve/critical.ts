import { memoize } from "../../algebra/memoize";
import { degree, type Poly2 } from "../../algebra/polynomial/polynomial";
import type { Axis } from "../../algebra/polynomial/terms";
import type { TrialModel } from "../model";
import { Partition } from "../partition";
import { derivativeY } from "../plane/fibre";
import type { Arc } from "./cells";
import { Cut } from "./cut";
import { type CurvePoint, quickSignAt, signAt } from "./lift";
import { tangentOf } from "./numerators";
import type { Selection } from "./selection";

export type Extremum = "minimum" | "maximum" | "neither";

export interface CriticalAxis {
  readonly axis: Axis;
  readonly extremum: Extremum;
  /** A plane polynomial that vanishes at the point. */
  readonly vanishing: Poly2;
}

/** Whether the user's coordinate is a function of the inner x alone. */
export const isSweptAxis = ({ frame }: TrialModel, axis: number): boolean =>
  frame.toUser[axis].every((entry, i) => entry === (i === 0 ? 1n : 0n));

/** For each of the user's axes, where the tangent is orthogonal to it. */
export const turningCuts = memoize((model: TrialModel): Cut[] =>
  tangentOf(model).map((p, axis) => new Cut(model, isSweptAxis(model, axis) ? derivativeY(model.h) : p)),
);

/** The axes along which a smooth point's branch moves, yet is at rest here. The selection has the turning cuts' columns. */
export function criticalAxes({ cells, natureOf }: Selection, point: CurvePoint): CriticalAxis[] {
  const nature = natureOf(point);
  if (nature.kind !== "smooth") return [];
  const { halves, isAtRest } = nature;
  return turningCuts(cells.model).flatMap((cut, axis): CriticalAxis[] => {
    if (degree(cut.flat) > 0 && cut.signOn(halves[0]) === 0) return [];
    if (isAtRest ? !isAtRest(axis) : !point.slope && quickSignAt(cut.polynomial, point) !== 0) return [];
    const rate = (): number => (point.slope ? cut.functionSignAt(point, cells) : signAt(cut.polynomial, point));
    if (!isAtRest && point.slope && rate() !== 0) return [];
    // Whether the coordinate rises or falls along each half, going away from the point. A turn proves it at rest.
    const [first, second] = halves.map((arc) => cut.functionSignOn(arc) * (arc.from === point ? 1 : -1));
    if (!isAtRest && first !== second && rate() !== 0) return [];
    const extremum = first !== second ? "neither" : first > 0 ? "minimum" : "maximum";
    return [{ axis: axis as Axis, extremum, vanishing: cut.polynomial }];
  });
}

/** Connected arcs on which one of the user's coordinates is constant. */
export interface FlatPiece {
  readonly axis: Axis;
  readonly arcs: readonly Arc[];
  /** The factor of h that they lie over. */
  readonly factor: Poly2;
}

export function flatPieces(selection: Selection): FlatPiece[] {
  return turningCuts(selection.cells.model).flatMap((cut, axis): FlatPiece[] => {
    if (degree(cut.flat) < 1) return [];
    const isFlat = (arc: Arc): boolean => cut.signOn(arc) === 0;
    const partition = new Partition(selection.arcs.filter(isFlat));
    for (const point of selection.points) {
      const [first, ...others] = selection.arcsAt(point).filter(isFlat);
      for (const other of others) partition.join(first, other);
    }
    return partition.classes().map((arcs) => ({ axis: axis as Axis, arcs, factor: cut.flat }));
  });
}
