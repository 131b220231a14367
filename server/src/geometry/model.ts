import type { GroundField } from "../algebra/polynomial/coefficient";
import type { Poly1, Poly2 } from "../algebra/polynomial/polynomial";

/** A linear change of coordinates with determinant ±1, as two integer matrices of order 2 or 3, by rows. */
export interface Frame {
  /** inner = toInner · user */
  readonly toInner: readonly (readonly bigint[])[];
  /** user = toUser · inner */
  readonly toUser: readonly (readonly bigint[])[];
}

/** num / den, with den > 0. */
export interface ScaledPoly2 {
  readonly num: Poly2;
  readonly den: bigint;
}

/**
 * A reduced curve in the inner coordinates x, y, z of a frame: h(x, y) = 0 and, in space, z = w / h_y.
 *
 * h is square-free with a constant leading coefficient in y, so the curve has no vertical line or asymptote, and
 * h = [1] is the empty curve. In space the projection along z is finite and birational.
 * With (yᵢ, zᵢ) the complex points over x, w / h = Σ zᵢ / (y − yᵢ).
 */
export interface CurveModel {
  readonly frame: Frame;
  readonly h: Poly2;
  readonly w?: ScaledPoly2;
  /** A b ≥ 1 with z = O(xᵇ) at infinity; 1 if absent. */
  readonly rise?: number;
  /** Needed only if the problem has irrational coefficients that h and w do not show. */
  readonly ground?: GroundField;
}

/** A model with what is needed to certify its real points. */
export interface TrialModel extends CurveModel {
  /** Where this polynomial is not zero, the projection is a local isomorphism with one point above. */
  readonly embedding?: Poly2;
  /** A square-free polynomial that vanishes at the x of every singular point of a space curve, where one is cheap. */
  readonly singularXs?: () => Poly1;
  /** How many bits to spend on proving a value not zero before another route or frame is tried. */
  readonly bitBudget: number;
}
