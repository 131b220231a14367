import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { derivativeY } from "../plane/fibre";
import type { SourceInFrame } from "../source";
import { type CriticalAxis, criticalAxes, turningCuts } from "./critical";
import type { CurvePoint } from "./lift";
import { type Selection, select } from "./selection";

/** Why a point is worth quoting. Every marked point is the only one above its image. */
export interface Mark {
  readonly critical: readonly CriticalAxis[];
  readonly isBoundary: boolean;
  /** A plane polynomial, perhaps zero, that vanishes at its image. */
  readonly vanishing: Poly2;
}

export interface MarkedSelection {
  readonly framed: SourceInFrame;
  readonly selection: Selection;
  readonly marks: ReadonlyMap<CurvePoint, Mark>;
}

/** The selection with a vertex at every critical point in the user's axes, and at t = ∞. */
export function markedSelection(framed: SourceInFrame): MarkedSelection {
  const { model, restrictions, loose, parametrisation } = framed;
  const selection = select(framed, [
    ...turningCuts(model).map(({ columns }) => columns),
    parametrisation?.infinity.columns ?? [],
  ]);
  const infinity = parametrisation?.infinity.find(selection.cells);
  const marks = new Map<CurvePoint, Mark>();
  for (const point of selection.points.slice(0, selection.points.length - loose.length)) {
    const critical = criticalAxes(selection, point);
    const boundary = restrictions.map((each) => each.boundaryAt(point, selection.cells)).find((p) => p !== undefined);
    const vanishing = point.singular ? derivativeY(model.h) : (critical[0]?.vanishing ?? boundary);
    if (vanishing || point === infinity)
      marks.set(point, { critical, isBoundary: !!boundary, vanishing: vanishing ?? [] });
  }
  for (const { point, vanishing } of loose) marks.set(point, { critical: [], isBoundary: false, vanishing });
  return { framed, selection, marks };
}
