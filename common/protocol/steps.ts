// What the papers define on the way to the answer. It is computed only on request, and is all proved.
// The objects are those of the whole algebraic curve or surface, whatever `where` keeps of it.

import type { Notation } from "../notation";
import type { Real } from "./common";
import type { AxisName, PositionCheck } from "./curve";
import type { Diagnostic } from "./report";
import type { Chains } from "./surface";

/** What is put for each variable before a step whose hypothesis fails. Absent where nothing had to change. */
export type Substitution = Notation[];

export interface Resultant {
  /** The variable that is eliminated. */
  axis: AxisName;
  substitution?: Substitution;
  /** As a product. With rational coefficients, its factors are irreducible over Q. */
  value: Notation;
  degree: number;
  squareFree: boolean;
}

/** A factor m of a resultant, and the gcd G_m of the equations over the function field of m = 0. */
export interface ComponentGcd {
  factor: Notation;
  gcd: Notation;
  degree: number;
  /** The gcd has only one distinct root. */
  birational: boolean;
}

/** A real point of a plane curve, on a vertical line through one of its critical points. */
export interface LinePoint {
  /** Capitals for critical points. */
  name: Notation;
  at: Real[];
  kind: "regular" | "ramification" | "singular" | "isolated";
  /** The half-branches to its left and to its right. */
  branches: [number, number];
  /** In the second projection: it is critical, and so is the same point of the curve in the first (Theorem 5). */
  inherited?: true;
  /** In a projection: the heights of the points above it, real ones first. Absent for a whole vertical line. */
  fibre?: { real: Real[]; conjugate: Notation[] };
}

/** A plane curve, or the projection of a space curve along z or y. */
export interface PlaneSteps {
  /** From left to right, and each from below. */
  lines: LinePoint[][];
}

export interface ProjectionSteps extends PlaneSteps {
  /** Of f and g, in the variable that is eliminated. */
  leadingCoefficients: Notation[];
  resultant: Resultant;
  /** Of the resultant, in its second variable. */
  leadingCoefficient: Notation;
  gcds: ComponentGcd[];
}

/** Alcázar and Sendra, on space curves. */
export interface SpaceCurveSteps {
  equations: Notation[];
  /** Theorem 1, along z, y and x. */
  resultants: Resultant[];
  xy: ProjectionSteps;
  xz: ProjectionSteps;
  /**
   * The edges to the left of each line of `xy`, and last those to the right of them all, where they lift one to one.
   * An end is a point of the line and a place in its real fibre; it is null at infinity.
   */
  edges?: [LiftedPoint | null, LiftedPoint | null][][];
}

export interface LiftedPoint {
  point: number;
  height: number;
}

/** Jin and Cheng's Algorithm 1. */
export interface StrongPositionSteps {
  /** Whether the projection of the pair as typed is in the generic position of Definition 2.2. */
  generic: boolean;
  /** Whether step 1 puts (x + z, y + z, z) for (x, y, z). */
  raised: boolean;
  /** s₁, s₂ and s₃. */
  shears: Notation[];
  substitution?: Substitution;
  equations: Notation[];
  /** The square-free part of their resultant in z. */
  projection: Notation;
}

/** Steps 4 and 5 of their section 4: F and G with y + sz for y. */
export interface SecondProjectionSteps {
  s: Notation;
  /** The square-free part of their resultant in z. */
  projection: Notation;
}

/** The real points of a curve over one value of x. */
export interface CurveSection {
  x: Real;
  /** Where it is short. */
  exact?: Notation;
  /** It belongs to Σ₀, or to Σ₁. A value in neither lies between those of Σ. */
  critical: boolean;
  singular: boolean;
  /** In lexicographic order. `at` is in the coordinates of the sweep, and `place` in the user's. */
  points: { at: Real[]; place: Real[]; critical: boolean }[];
  /** The segments to the next section, as indices into the points of each. */
  segments: [number, number][];
}

/** Gatellier, Labrouzy, Mourrain and Técourt. */
export interface SweepSteps {
  /** Definition 3.2, for the curve as typed. */
  check: PositionCheck;
  substitution?: Substitution;
  /** The x of the sweep, as a linear form in the user's coordinates. Its first coefficient is 1. */
  normal: number[];
  /** g and h, for a space curve. */
  projections: Notation[];
  sections: CurveSection[];
}

/** A real infinity branch, or a class of conjugate ones, as series in one coordinate. */
export interface BranchSteps {
  count: number;
  real: boolean;
  /** The index of that coordinate: the first that is unbounded on the branch. */
  axis: number;
  ramification: number;
  /** Curves of two equations: the point at infinity of the branch's projection, unless that stays bounded. */
  projectedPoint?: Notation[];
  series: Notation[];
  /** The terms with no negative exponent. */
  truncations: Notation[];
  /** Q̃(t). */
  asymptote: Notation[];
  /** Parametric curves: ℓ(t), and the polynomial of which it is a root. */
  parameter?: { series: Notation; equation: Notation };
  where: Notation[];
}

/** Blasco and Pérez-Díaz. */
export interface InfinitySteps {
  /** The name of the parameter of ℓ and Q̃. */
  variable: string;
  substitution?: Substitution;
  projection?: Notation;
  /** One for each factor of the projection that needs its own. */
  lifts?: { factor: Notation; value: Notation }[];
  /** The proper parametrisation. */
  parametrisation?: Notation[];
  branches: BranchSteps[];
  /** The branches left out, since their exact coefficients would run to pages. */
  omitted: number;
}

/** Theorem 2 of the paper on level curves. */
export interface CriticalSetSteps {
  /** The factor in this variable alone, which the theorem excludes. */
  planes?: Notation;
  substitution?: Substitution;
  M: Notation;
  R: Notation;
  case: 1 | 2 | 3;
  /** In case 2, unless the surface is made of `planes` alone. */
  discriminant?: Notation;
  /** Its real roots, and those of `planes`. */
  values: { at: Real; exact: Notation; changes: boolean }[];
  /** The least whole number that bounds their absolute values, and the next, which is the box's half-width. */
  bound: Notation;
  halfWidth: Notation;
}

/** Along one axis. */
export interface LevelSteps {
  axis: AxisName;
  /** Absent for a part of a surface. */
  criticalSet?: CriticalSetSteps;
  chains: Chains;
}

/** A paper is absent if it does not apply to the definition, or if time ran out before it. */
export interface StepFacts {
  plane?: PlaneSteps;
  space?: SpaceCurveSteps;
  strong?: StrongPositionSteps;
  second?: SecondProjectionSteps;
  sweep?: SweepSteps;
  infinity?: InfinitySteps;
  /** Along z, y and x. */
  levels?: LevelSteps[];
  /** Why some are missing. */
  shortfall?: Pick<Diagnostic, "code" | "severity" | "message">;
}
