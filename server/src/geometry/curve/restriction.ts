import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import type { TrialModel } from "../model";
import type { Arc, Cells } from "./cells";
import { Cut } from "./cut";
import type { CurvePoint } from "./lift";
import { signAt } from "./lift";
import { derivativesY, numeratorOf } from "./numerators";

/** A closed subset of a curve, which is a union of cells once the curve has these columns. */
export interface Restriction {
  readonly columns: readonly AlgebraicNumber[];
  keepsArc(arc: Arc): boolean;
  keepsPoint(point: CurvePoint, cells: Cells): boolean;
  /** For a point of the subset's boundary, a plane polynomial that vanishes there. */
  boundaryAt(point: CurvePoint, cells: Cells): Poly2 | undefined;
}

export interface SignedRestriction extends Restriction {
  signOn(arc: Arc): number;
  signAt(point: CurvePoint, cells: Cells): number;
}

/** Where g, a polynomial in the user's coordinates, is not negative. */
export function whereNonNegative(model: TrialModel, g: Poly3): SignedRestriction {
  const cut = new Cut(model, numeratorOf(model, g));
  const signOn = (arc: Arc): number => (model.w ? cut.functionSignOn(arc) : cut.signOn(arc));
  const signAtPoint = (point: CurvePoint, cells: Cells): number =>
    model.w ? cut.functionSignAt(point, cells) : signAt(cut.polynomial, point);
  return {
    columns: cut.columns,
    signOn,
    signAt: signAtPoint,
    keepsArc: (arc) => signOn(arc) >= 0,
    keepsPoint: (point, cells) => signAtPoint(point, cells) >= 0,
    boundaryAt(point, cells) {
      const arcs = cells.arcsAt(point);
      // A point inside an arc that runs along the boundary is nothing to mark.
      const isAlong = arcs.length > 0 && arcs.every((arc) => signOn(arc) === 0);
      if (isAlong || signAtPoint(point, cells) !== 0) return undefined;
      return model.w ? derivativesY(cut.polynomial, point.multiplicity - 1) : cut.polynomial;
    },
  };
}
