import type { Rational } from "./algebra/integer/rational";
import type { Coefficient } from "./algebra/polynomial/coefficient";
import type { Poly1, Poly3 } from "./algebra/polynomial/polynomial";

/** What a definition asks, as polynomials alone: the language writes it and geometry reads it. */
export type Problem = Member | PlaneRegion | Meeting | PointList;

/** A curve or a surface. */
export type Member = ImplicitCurve | ParametricCurve | ImplicitSurface;

export interface PlaneRegion {
  readonly kind: "region";
  /** Free of z. */
  readonly condition: Condition;
}

/** The real points that lie on every member and meet the condition. A member's holes do not lie on it. */
export interface Meeting {
  readonly kind: "points";
  readonly dimension: 2 | 3;
  /** In the plane, all are plane curves. In space, an implicit plane curve stands for its cylinder. */
  readonly members: readonly Member[];
  readonly condition?: Condition;
}

/** Points given by their coordinates, each as the polynomial of degree 1 whose root it is. Some may be equal. */
export interface PointList {
  readonly kind: "points";
  readonly dimension: 2 | 3;
  readonly listed: readonly (readonly Poly1[])[];
}

/** A Boolean combination of signs. `all` of nothing is true, and `any` of nothing is false. */
export type Clause =
  | { readonly kind: "sign"; readonly polynomial: number; readonly signs: readonly number[] }
  | { readonly kind: "all" | "any"; readonly of: readonly Clause[] };

/** A semi-algebraic set: a union of cells wherever each of the polynomials keeps its sign on every cell. */
export interface Condition {
  /** Distinct and not constant. One may vanish on a whole component of the curve or surface. */
  readonly polynomials: readonly Poly3[];
  /** Its atoms give the index of a polynomial, and the signs, of −1, 0 and 1, that it may have. */
  readonly clause: Clause;
}

/** Whether the clause holds where the polynomials have these signs. It asks only for the signs that it needs. */
export function holds(clause: Clause, signOf: (polynomial: number) => number): boolean {
  if (clause.kind === "sign") return clause.signs.includes(Math.sign(signOf(clause.polynomial)));
  const test = (part: Clause): boolean => holds(part, signOf);
  return clause.kind === "all" ? clause.of.every(test) : clause.of.some(test);
}

/**
 * Let S be the real points where every equation vanishes, no denominator does, and the condition holds. The problem's
 * set is the closure of S, cut to the region. Its points outside S are holes: a formula divides by zero there.
 */
export interface ImplicitSet {
  readonly denominators: readonly Poly3[];
  /** Each of these is ≥ 0 in the region. */
  readonly region: readonly Poly3[];
  /**
   * Among the zeros of the equations, exactly where the formulas as typed are defined and true. Present when roots,
   * absolute values or an angle were eliminated: the equations are then ours, square-free, and have other zeros too.
   */
  readonly condition?: Condition;
  /** For each such equation, the pairwise coprime factors that are known; it is their product. */
  readonly factors?: readonly (readonly Poly3[])[];
  /**
   * Where the one formula of a plane curve or a surface holds identically, as |x| = x does for x ≥ 0. If this set has
   * an interior point, the problem is not a curve or a surface. If not, the equation's zeros include it.
   */
  readonly solid?: Condition;
}

export interface ImplicitCurve extends ImplicitSet {
  readonly kind: "implicit";
  /** A plane curve has one equation, free of z. */
  readonly dimension: 2 | 3;
  /** In space, one that may hold on a solid region is zero, and the condition stands for it. */
  readonly equations: readonly Poly3[];
  /** A plane curve that was given by a form of this degree in x, y and z. Its equation is that form at z = 1. */
  readonly homogeneousDegree?: number;
}

export interface ImplicitSurface extends ImplicitSet {
  readonly kind: "surface";
  readonly equation: Poly3;
}

/** A surface that depends on a parameter a. Each polynomial is given by its coefficients of 1, a, a², … */
export interface SurfaceFamily {
  readonly kind: "surfaces";
  readonly equation: readonly Poly3[];
  readonly denominators: readonly (readonly Poly3[])[];
  readonly region: readonly (readonly Poly3[])[];
}

/** How a definition depends on a slider. In the plane the slider takes the place of z, so a curve sweeps out a surface. */
export type Family = ImplicitSurface | SurfaceFamily | PlaneRegion | Meeting;

/** Not necessarily in lowest terms. */
export interface RationalFunction {
  readonly num: Poly1;
  readonly den: Poly1;
}

/** The typed parameter is an angle t, and the coordinates are functions of u = tan(πt/period). */
export interface Angle {
  /** Positive, and in units of π unless `isPlain`: 2 for cos(t), and 1 for cos(2πt). */
  readonly period: Rational;
  /** Whether the period is that rational number itself. */
  readonly isPlain: boolean;
}

/** A closed interval of the typed parameter, for an angle in its period's units. A missing bound is infinite. */
export interface Interval<T> {
  readonly from?: T;
  readonly to?: T;
}

/** A number of the problem's field, over a positive integer. */
export interface Bound {
  readonly num: Coefficient;
  readonly den: bigint;
}

/**
 * With neither `interval` nor `angle`, all real points of the algebraic curve. With `angle`, only the points that real u
 * or u = ∞ reaches, however many times the curve is traced.
 */
export type ParametricCurve = Parametrised &
  (
    | { readonly angle?: undefined; readonly interval?: Interval<Bound> }
    | { readonly angle: Angle; readonly interval?: Interval<Rational> }
  );

interface Parametrised {
  readonly kind: "parametric";
  readonly coordinates: readonly RationalFunction[];
  /** Every divisor that was typed or implied, as cos(t) is by tan(t). Where one vanishes the curve has a hole. */
  readonly denominators?: readonly RationalFunction[];
  /** Each of these is ≥ 0 in the region. */
  readonly region: readonly Poly3[];
  /** A further closed region, in the coordinates, from inequalities with roots or absolute values. */
  readonly condition?: Condition;
}
