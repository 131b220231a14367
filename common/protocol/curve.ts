import type { Notation } from "../notation";
import type { Definition, Real, Window } from "./common";
import type { Asymptote } from "./infinity";

export type AxisName = "x" | "y" | "z";

/** Approximate points that a picture should show too, if they are near: intercepts, inflections or extremes. */
export type Landmarks = Real[][];

export interface Topology {
  components: number;
  boundedComponents: number;
  ends: number;
  isolatedPoints: number;
  /** The first Betti number. */
  cycles: number;
}

export interface Singularity {
  multiplicity: number;
  /** Real half-branches of the curve as typed, whatever region of the coordinates it is cut to. */
  halfBranches: number;
  /** The real lines of the tangent cone. */
  tangents: { direction: number[]; exact?: Notation[]; multiplicity: number }[];
  /** Present where proved: "node", "cusp", "tacnode", "isolated point", "ordinary 3-fold point", "corner", … */
  name?: string;
  /** Plane curves, and points of surfaces that are isolated singularities over C. */
  milnor?: number;
  /** Plane curves: what the point takes from the genus. */
  delta?: number;
  /** Simple singularities, over C: "A1", "A4", "D5", "E8". */
  type?: string;
}

export interface ParameterValue {
  /** Singular, critical and boundary points; and "∞" for the point at infinity of the parameter line. */
  exact?: Notation;
  real: boolean;
  /** Finite real values only. */
  at?: Real;
}

export interface Vertex {
  /** A point of the curve, correct to a double's precision. */
  at: Real[];
  /** Singular on the reduced curve; beyond an end, a half-branch runs to infinity. */
  kind: "singular" | "regular" | "end";
  component: number;
  /** Smooth, with its tangent orthogonal to an axis along which its component moves. */
  critical?: AxisName[];
  /** What each critical coordinate does here. */
  extrema?: Partial<Record<AxisName, "minimum" | "maximum" | "neither">>;
  /** Singular, critical and boundary points: "1/2", "(1 + sqrt(5))/2", "root 2 of x^3 - 3x + 1". */
  exact?: Notation[];
  /** The same points, to the number of significant digits asked for. */
  decimals?: string[];
  singularity?: Singularity;
  /** On the boundary of the `where` region or at an end of the parameter interval. */
  boundary?: boolean;
  /** Exactly one arc stops here. */
  endpoint?: true;
  /** The curve tends to this point, where a formula divides by zero. The counts include it. */
  hole?: true;
  /** A point on its own that is no singularity, such as a simple solution of three equations. */
  isolated?: true;
  /** Parametric curves: the values of the parameter that give this point. */
  parameters?: ParameterValue[];
  /** Ends: an index into the curve's asymptotes. */
  branch?: number;
  /** Marked points: a window that shows this point apart from the others. */
  window?: Window;
}

export interface Hole {
  at: Real[];
  exact: Notation[];
  /** Its number in the graph. */
  vertex: number;
}

export interface Edge {
  from: number;
  to: number;
  /** Points of the curve, both ends included. */
  path?: Real[][];
  /** Of a region's boundary: it is not part of the region. */
  excluded?: true;
}

/** Isotopic to the real curve; so are the paths, before rounding. */
export interface Graph {
  vertices: Vertex[];
  edges: Edge[];
}

/** Of one closed smooth component, whatever the others do. */
export interface Knot {
  /** The planar diagram code of a simplified diagram: each crossing's edges, anticlockwise from the one that comes in below. */
  pd: number[][];
  /** The coefficients of the Alexander polynomial, with sum 1. */
  alexander: number[];
  /** "0_1", "3_1", "8_19": the unknot or a prime knot in Rolfsen's table, up to mirror image, where proved. */
  name?: string;
  /** The prime knots of a connected sum, each up to mirror image, where proved. */
  summands?: string[];
}

export interface Component {
  bounded: boolean;
  ends: number;
  cycles: number;
  /** It is one point. */
  isolated?: true;
  /** Holds the component's vertices and paths, however small it is. */
  window: Window;
  /** The planes x = c, y = c or z = c in which the component lies. */
  planes?: { axis: AxisName; exact: Notation }[];
  /** Other such planes that hold whole arcs of it; no point of those arcs is critical for that axis. */
  arcsInPlanes?: { axis: AxisName; exact: Notation }[];
  /** Plane curves: the innermost other component that surrounds it. */
  inside?: number;
  /** Closed smooth components in space. */
  knot?: Knot;
}

export interface Oval {
  /** The components of the affine curve that it is made of. */
  components: number[];
  /** The index of the innermost other oval round it. */
  inside?: number;
}

export interface PointAtInfinity {
  /** Its x and y, where z = 0. The first that is not zero is 1. */
  direction: number[];
  /** With `singularity`. */
  exact?: Notation[];
  /** How many ends of the affine curve tend to it. */
  ends: number;
  singular?: true;
  /** Of a homogeneous equation's singular point. */
  singularity?: Omit<Singularity, "tangents">;
}

/** A plane curve closed up in the real projective plane. */
export interface ProjectiveClosure {
  components: number;
  /** Where the closure is smooth at all its real points. The one component that may be no oval is a pseudo-line. */
  ovals?: Oval[];
  /** With `ovals`, in Viro's notation: "⟨5 ⊔ 1⟨5⟩⟩", "⟨J ⊔ 1⟩". */
  scheme?: string;
  /** The real points on the line at infinity, not counting that line itself. */
  atInfinity: PointAtInfinity[];
  /** The equation was homogeneous in three variables, so that this closure is the curve that was asked for. */
  homogeneous?: true;
  /** The whole line at infinity belongs to the curve: the last variable divides its homogeneous equation. */
  hasLine?: true;
}

export interface PositionCheck {
  /** "P1", "P2", "planar general position (xy)", "weak generic position", … */
  condition: string;
  holds: boolean;
  witness: string;
}

export interface ProjectionVertex {
  at: Real[];
  kind: "singular" | "critical" | "regular" | "end";
  /** Singular and critical points: one complex point of the curve lies above an A-type vertex, several above a B-type. */
  type?: "A" | "B";
  /** The real points of the curve above it. */
  above?: Real[][];
}

export interface Projection {
  equation: Notation;
  vertices: ProjectionVertex[];
  edges: Edge[];
}

export interface CurvePosition {
  /** Property P2 for each projection of the two equations as typed. */
  birational: { xy: boolean; xz: boolean };
  checks?: PositionCheck[];
  /** The coordinates used inside, in terms of the user's: ["x + z", "y", "z"]. */
  coordinates?: Notation[];
  projections?: { xy?: Projection; xz?: Projection };
}

export interface Curve extends Definition {
  kind: "plane-curve" | "space-curve";
  topology?: Topology;
  graph?: Graph;
  holes?: Hole[];
  /** The graph of a rational function. */
  landmarks?: Landmarks;
  /** Indexed by a vertex's `component`. */
  components?: Component[];
  /** One for each pair of closed smooth components of a space curve, as absolute values. */
  linking?: { components: [number, number]; number: number }[];
  position?: CurvePosition;
  /** Parametric curves. */
  proper?: boolean;
  /** With roots, absolute values, an angle or an interval of the parameter, only those that an end follows. */
  asymptotes?: Asymptote[];
  /** No curve of lower degree approaches it. */
  perfect?: boolean;
  /** The geometric genus of a curve that is irreducible over C. */
  genus?: number;
  /** Plane curves. */
  projective?: ProjectiveClosure;
}
