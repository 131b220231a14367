// The sections of a curve by planes x = c, and the arcs between them, from its projections along z and y (Gatellier,
// Labrouzy, Mourrain and Técourt). A point is named by its two images, so an arc ends where both of its images do.

import { lazy } from "../../algebra/memoize";
import { leading, type Poly2 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import {
  type AlgebraicNumber,
  algebraicOfCoefficient,
  algebraicOfDyadic,
  realRoots,
} from "../../algebra/real/algebraic";
import { indexAmong } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import type { CurvePoint } from "../curve/lift";
import { type Column, sweep, withColumnsAt } from "../plane/sweep";
import { type Above, pointsAbove } from "../space/above";
import type { AxisView } from "../space/position";
import { isCritical, pointsOnLine } from "./lines";

/** No point of the curve runs to infinity over a real x, and no component lies over one. */
export const isFiniteOverX = (projections: readonly Poly2[]): boolean =>
  projections.every((h) => realRoots(squareFreePart1(leading(h))).length === 0);

export interface SectionPoint {
  /** Its image in each projection. */
  readonly images: readonly CurvePoint[];
  /** Its place among the real points above its first image. */
  readonly height: number;
  readonly coordinates: readonly RealNumber[];
  /** Its tangent lies in the plane x = c, or it has none. */
  readonly isCritical: boolean;
}

export interface Section {
  readonly x: AlgebraicNumber;
  /** One for each projection. */
  readonly columns: readonly Column[];
  /** In lexicographic order. */
  points(): readonly SectionPoint[];
}

export interface SweptCurve {
  /** One for a plane curve. They are finite over x. */
  readonly projections: readonly Poly2[];
  /** For a space curve. */
  readonly alongZ?: AxisView;
  /** If not, the equations do not tell the critical points, and those of the projections stand in for them. */
  readonly isReduced: boolean;
}

function pointsOf({ alongZ, isReduced }: SweptCurve, [first, second]: readonly Column[]): SectionPoint[] {
  return pointsOnLine(first).flatMap((image): SectionPoint[] => {
    const { x, y } = image;
    if (!alongZ) return [{ images: [image], height: 0, coordinates: [x, y], isCritical: isCritical(image) }];
    const above = pointsAbove(alongZ, image) as Above;
    return above.heights.map((z, height) => {
      const images = [image, pointsOnLine(second)[indexAmong(z, second.fibre.roots)]];
      // Over two simple roots the curve is the graph of a function of x. Where sheets meet in one point, it is not.
      const sheetsMeet = above.count === 1 && isCritical(image);
      const critical =
        images.some(isCritical) && (sheetsMeet || !isReduced || above.finite?.isCriticalAt(height) === true);
      return { images, height, coordinates: [x, y, z], isCritical: critical };
    });
  });
}

/**
 * Those of odd index are where something may happen in a projection, or at 0 if nothing does. The others lie between,
 * and on either side, at short values.
 */
export function sectionsOf(curve: SweptCurve): Section[] {
  const own = curve.projections.map(sweep);
  const events = own.map(({ columns }) => columns.map(({ x }) => x));
  if (events.flat().length === 0) events.push([algebraicOfCoefficient(0n)]);
  const common = own.map((swept) => events.reduce(withColumnsAt, swept));
  const samples = common[0].strips.map(({ sample }) => algebraicOfDyadic(sample));
  const refined = common.map((swept) => withColumnsAt(swept, samples));
  return refined[0].columns.map(({ x }, i) => {
    const columns = refined.map((swept) => swept.columns[i]);
    return { x, columns, points: lazy(() => pointsOf(curve, columns)) };
  });
}

/** For each point of the section on one side of an event, the point of the event's section that its arc tends to. */
export function limitsAt(sections: readonly Section[], event: number, side: "left" | "right"): number[] {
  const { columns, points } = sections[event];
  return sections[event + (side === "left" ? -1 : 1)]
    .points()
    .map((start) =>
      points().findIndex(({ images }) =>
        images.every(({ root }, k) => root === columns[k][side][start.images[k].root]),
      ),
    );
}
