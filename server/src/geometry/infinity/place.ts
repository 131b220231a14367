import type { Element, NumberField } from "../../algebra/field/number-field";
import type { Poly1 } from "../../algebra/polynomial/polynomial";
import type { ComplexBall, ComplexBalls } from "../../algebra/real/complex-balls";
import type { PlaneSeries } from "../local/half-order";
import type { SeriesPoint } from "../local/series";

/**
 * A class of conjugate branches at infinity, as series in a local parameter t → 0. Each embedding of the field gives
 * one branch, and the real embeddings give the real ones.
 */
export interface Place {
  readonly field: NumberField;
  /** So many terms of the user's coordinates, from the first power of t that occurs. */
  arc(terms: number): SeriesPoint<Element>;
  /** The model's inner coordinates x and y. */
  projection(): PlaneSeries;
  /** Present when the branch crosses the line or plane at infinity, and its formulas call for no division. */
  readonly transversal?: Transversal;
}

export interface Transversal {
  /** The asymptote t · direction + offset / den in the user's coordinates, as polynomials in the field's generator. */
  line(): { direction: Poly1[]; offset: Poly1[]; den: Poly1 };
  /** Encloses `arc`, given the generator. */
  enclose(balls: ComplexBalls, generator: ComplexBall, terms: number): SeriesPoint<ComplexBall>;
}
