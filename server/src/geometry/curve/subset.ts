import { memoize } from "../../algebra/memoize";
import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, mergeRoots } from "../../algebra/real/algebraic";
import { type Condition, holds } from "../../problem";
import type { TrialModel } from "../model";
import type { Arc, Cells } from "./cells";
import { Cut } from "./cut";
import { type CurvePoint, signAt } from "./lift";
import { derivativesY, numeratorOf } from "./numerators";

/** A subset of a curve that is a union of cells, once the curve has these columns. */
export interface Subset {
  readonly columns: readonly AlgebraicNumber[];
  hasArc(arc: Arc, cells: Cells): boolean;
  hasPoint(point: CurvePoint, cells: Cells): boolean;
  /** A plane polynomial with a lone zero at the point, if one is known. It makes exact coordinates cheaper. */
  vanishingAt?(point: CurvePoint, cells: Cells): Poly2 | undefined;
  wallAt?(point: CurvePoint, cells: Cells): Poly3 | undefined;
  /** Whether the point is the image of an end of a parameter's interval, or its limit as the parameter grows. */
  landmarkAt?(point: CurvePoint, cells: Cells): "end" | "limit" | undefined;
}

/** The sign on each cell of a polynomial in the user's coordinates. */
class Signs {
  readonly cut: Cut;

  constructor(
    private readonly model: TrialModel,
    polynomial: Poly3,
  ) {
    this.cut = new Cut(model, numeratorOf(model, polynomial));
  }

  readonly onArc = memoize((arc: Arc): number => (this.model.w ? this.cut.functionSignOn(arc) : this.cut.signOn(arc)));

  atPoint(point: CurvePoint, cells: Cells): number {
    if (cells.arcsAt(point).some((arc) => this.onArc(arc) === 0)) return 0;
    return this.model.w ? this.cut.functionSignAt(point, cells) : signAt(this.cut.polynomial, point);
  }

  /** Whether it vanishes at the point, but not all along the curve there. */
  hasLoneZeroAt(point: CurvePoint, cells: Cells): boolean {
    const arcs = cells.arcsAt(point);
    const vanishesAlong = arcs.length > 0 && arcs.every((arc) => this.onArc(arc) === 0);
    return !vanishesAlong && this.atPoint(point, cells) === 0;
  }

  /** For a zero, a plane polynomial that vanishes at its image. */
  planeEquationAt(point: CurvePoint): Poly2 {
    return this.model.w ? derivativesY(this.cut.polynomial, point.multiplicity - 1) : this.cut.polynomial;
  }
}

/** The part of a curve on which a condition holds. */
export class ConditionSubset implements Subset {
  readonly columns: readonly AlgebraicNumber[];
  private readonly signs: readonly Signs[];

  constructor(
    model: TrialModel,
    private readonly condition: Condition,
  ) {
    this.signs = condition.polynomials.map((polynomial) => new Signs(model, polynomial));
    this.columns = mergeRoots(...this.signs.map(({ cut }) => cut.columns));
  }

  hasArc(arc: Arc): boolean {
    return holds(this.condition.clause, (i) => this.signs[i].onArc(arc));
  }

  hasPoint(point: CurvePoint, cells: Cells): boolean {
    return holds(this.condition.clause, (i) => this.signs[i].atPoint(point, cells));
  }

  vanishingAt(point: CurvePoint, cells: Cells): Poly2 | undefined {
    return this.signs.find((each) => each.hasLoneZeroAt(point, cells))?.planeEquationAt(point);
  }

  /** The same in the user's coordinates. */
  wallAt(point: CurvePoint, cells: Cells): Poly3 | undefined {
    return this.condition.polynomials.find((_, i) => this.signs[i].hasLoneZeroAt(point, cells));
  }

  /** Whether the curve leaves the subset at this point of it, or touches a wall beyond which the condition fails. */
  isOnBoundary(point: CurvePoint, cells: Cells): boolean {
    if (cells.arcsAt(point).some((arc) => !this.hasArc(arc))) return true;
    const holdsBeyond = (wall: number, sign: number): boolean =>
      holds(this.condition.clause, (i) => (i === wall ? sign : this.signs[i].atPoint(point, cells)));
    return this.signs.some(
      (each, wall) => each.hasLoneZeroAt(point, cells) && !(holdsBeyond(wall, -1) && holdsBeyond(wall, 1)),
    );
  }
}

/** Leaves out the conditions that always hold. */
export const subsetsWhere = (model: TrialModel, conditions: readonly (Condition | undefined)[]): ConditionSubset[] =>
  conditions.flatMap((condition) => {
    if (!condition || (condition.polynomials.length === 0 && holds(condition.clause, () => 0))) return [];
    return new ConditionSubset(model, condition);
  });
