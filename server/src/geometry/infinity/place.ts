import type { Extension } from "../../algebra/field/extension";
import type { FieldPolynomial } from "../../algebra/field/gcd";
import type { Element } from "../../algebra/field/number-field";
import type { Poly1 } from "../../algebra/polynomial/polynomial";
import type { ComplexBall, ComplexBalls } from "../../algebra/real/complex-balls";
import type { PlaneSeries } from "../local/half-order";
import type { SeriesPoint } from "../local/series";
import type { Pair } from "../space/position";

/**
 * A class of conjugate branches at infinity, as series in a local parameter t → 0. The field extends the curve's ground
 * field. Each of its embeddings that fixes the ground field gives one branch, and the real ones give the real branches.
 */
export interface Place extends Extension {
  /** So many terms of the user's coordinates, from the first power of t that occurs. */
  arc(terms: number): SeriesPoint<Element>;
  /** The model's inner coordinates x and y. */
  projection(): PlaneSeries;
  /** Where there is a quick test: whether these polynomials in a parameter satisfy the curve's equation. */
  liesOnCurve?(coordinates: readonly FieldPolynomial[]): boolean;
  /** Two equations in the user's coordinates that hold on the branch, where they are far shorter than its model. */
  readonly equations?: Pair;
  /** Present when the branch crosses the line or plane at infinity, and its formulas call for no division. */
  readonly transversal?: Transversal;
}

export interface Transversal {
  /** The asymptote t · direction + offset / den in the user's coordinates, as polynomials in the field's generator. */
  line(): { direction: Poly1[]; offset: Poly1[]; den: Poly1 };
  /** Encloses `arc`, given the generator. */
  enclose(balls: ComplexBalls, generator: ComplexBall, terms: number): SeriesPoint<ComplexBall>;
}
