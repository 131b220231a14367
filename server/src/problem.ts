import type { Rational } from "./algebra/integer/rational";
import type { Poly1, Poly3 } from "./algebra/polynomial/polynomial";

/** What a definition asks, as polynomials alone: the language writes it and geometry reads it. */
export type Problem = ImplicitCurve | ParametricCurve | ImplicitSurface;

/** The closure of the set where every equation vanishes and no denominator does, cut to the region. */
export interface ImplicitCurve {
  readonly kind: "implicit";
  /** A plane curve has one equation, free of z. */
  readonly dimension: 2 | 3;
  readonly equations: readonly Poly3[];
  readonly denominators: readonly Poly3[];
  /** Each of these is ≥ 0 in the region. */
  readonly region: readonly Poly3[];
}

/** Not necessarily in lowest terms. */
export interface RationalFunction {
  readonly num: Poly1;
  readonly den: Poly1;
}

export interface ParametricCurve {
  readonly kind: "parametric";
  readonly coordinates: readonly RationalFunction[];
  /** A closed interval of the parameter; a missing bound is infinite. */
  readonly interval?: { readonly from?: Rational; readonly to?: Rational };
  readonly region: readonly Poly3[];
}

export interface ImplicitSurface {
  readonly kind: "surface";
  readonly equation: Poly3;
  readonly denominators: readonly Poly3[];
}
