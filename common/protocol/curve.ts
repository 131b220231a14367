import type { Notation } from "../notation";
import type { Definition, Real, Window } from "./common";
import type { Asymptote } from "./infinity";

export type AxisName = "x" | "y" | "z";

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
}
