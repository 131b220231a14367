import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import { UnsuitableFrame } from "../frame";
import { derivativeY } from "../plane/fibre";
import { type CriticalAxis, criticalAxes, turningCuts } from "./critical";
import type { CurvePoint } from "./lift";
import { type FramedCurve, type Selection, select } from "./selection";

/** Why a point is worth quoting. Every marked point is the only one above its image. */
export interface Mark {
  readonly critical: readonly CriticalAxis[];
  /** On the boundary of the region, or at an end of the parameter's interval. */
  readonly isBoundary: boolean;
  /** A limit of points at which the definition holds, though it does not hold here. */
  readonly isHole: boolean;
  /** Exactly one arc ends here. */
  readonly isEndpoint: boolean;
  /** A plane polynomial, perhaps zero, that vanishes at its image. */
  readonly vanishing: Poly2;
  /** A polynomial of a condition, in the user's coordinates, with a lone zero on the curve here. */
  readonly wall?: Poly3;
}

export interface MarkedSelection {
  readonly selection: Selection;
  readonly marks: ReadonlyMap<CurvePoint, Mark>;
}

function markAt(selection: Selection, point: CurvePoint): Mark | undefined {
  const { framed, cells } = selection;
  const { model, domain, region } = framed;
  const critical = criticalAxes(selection, point);
  const landmarks = domain.map((each) => each.landmarkAt?.(point, cells));
  const isBoundary = landmarks.includes("end") || region.some((each) => each.isOnBoundary(point, cells));
  const isHole = !domain.every((each) => each.hasPoint(point, cells));
  const isEndpoint = selection.arcsAt(point).length === 1;
  const isPlain = selection.natureOf(point).kind === "smooth" && critical.length === 0 && !landmarks.some(Boolean);
  if (isPlain && !isBoundary && !isHole && !isEndpoint) return undefined;
  // There are finitely many such points, so a generic projection takes none of them to an apparent crossing.
  if (point.slope) throw new UnsuitableFrame();
  const vanishing = point.singular
    ? derivativeY(model.h)
    : (critical[0]?.vanishing ?? [...region, ...domain].map((each) => each.vanishingAt?.(point, cells)).find(Boolean));
  const wall = [...region, ...domain].map((each) => each.wallAt?.(point, cells)).find(Boolean);
  return { critical, isBoundary, isHole, isEndpoint, vanishing: vanishing ?? [], wall };
}

/** The selection with a vertex at every critical point in the user's axes. */
export function markedSelection(framed: FramedCurve): MarkedSelection {
  const turns = turningCuts(framed.model).map(({ columns }) => columns);
  const selection = select(framed, turns);
  const marks = new Map<CurvePoint, Mark>();
  for (const point of selection.points.slice(0, selection.points.length - framed.loose.length)) {
    const mark = markAt(selection, point);
    if (mark) marks.set(point, mark);
  }
  for (const { point, vanishing } of framed.loose)
    marks.set(point, { critical: [], isBoundary: false, isHole: false, isEndpoint: false, vanishing });
  return { selection, marks };
}
