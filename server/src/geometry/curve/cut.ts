import { lazy, memoize } from "../../algebra/memoize";
import { gcd2 } from "../../algebra/polynomial/gcd";
import { degree, KXY, type Poly2 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf } from "../../algebra/real/ball";
import { eliminationOf } from "../../algebra/real/discriminant";
import { atGrowingPrecision } from "../../algebra/real/real";
import { quotient } from "../../algebra/ring";
import { UnsuitableFrame } from "../frame";
import type { TrialModel } from "../model";
import { derivativeY } from "../plane/fibre";
import type { Arc, Cells } from "./cells";
import { type CurvePoint, signAt } from "./lift";
import { functionAt, provedSign, valueIn } from "./location";
import { derivativesY } from "./numerators";

/** The zeros of a plane polynomial on h = 0. In cells that have its columns, it keeps one sign on each arc. */
export class Cut {
  /** The factor of h on which it vanishes identically. */
  readonly flat: Poly2;
  private readonly rest: Poly2;

  constructor(
    private readonly model: TrialModel,
    readonly polynomial: Poly2,
  ) {
    const { h } = model;
    this.flat = gcd2(h, polynomial);
    this.rest = degree(this.flat) > 0 ? quotient(KXY, h, this.flat) : h;
  }

  get columns(): readonly AlgebraicNumber[] {
    return this.roots();
  }

  private readonly roots = lazy(() => (degree(this.rest) > 0 ? eliminationOf(this.rest, this.polynomial).roots() : []));

  readonly signOn = memoize((arc: Arc): number => {
    const at = arc.sample();
    // Exactly one of the polynomial and the rest of h vanishes on the arc.
    return atGrowingPrecision((bits) => {
      const sign = signOf(valueIn(this.polynomial, at, bits));
      return sign !== 0 || (degree(this.flat) > 0 && signOf(valueIn(this.rest, at, bits)) !== 0) ? sign : undefined;
    });
  });

  /** The sign on an arc of the function that has the polynomial as its numerator. */
  functionSignOn(arc: Arc): number {
    return this.signOn(arc) * provedSign((bits) => valueIn(derivativeY(this.model.h), arc.sample(), bits), Infinity);
  }

  /** The same at a point. In a generic frame no function has a lone zero on an apparent crossing. */
  functionSignAt(point: CurvePoint, cells: Cells): number {
    const { h, bitBudget } = this.model;
    if (cells.arcsAt(point).some((arc) => this.signOn(arc) === 0)) return 0;
    if (point.slope) {
      const sign = provedSign((bits) => functionAt(h, this.polynomial, point, bits), bitBudget);
      if (sign === 0) throw new UnsuitableFrame();
      return sign;
    }
    const m = point.multiplicity;
    return signAt(derivativesY(this.polynomial, m - 1), point) * signAt(derivativesY(h, m), point);
  }
}
