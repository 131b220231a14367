import type { Notation } from "../notation";
import type { Definition, Real } from "./common";
import type { AxisName, Graph, Topology } from "./curve";

interface LevelCurve {
  components: number;
  /** Set where the level is a whole plane, which has no `topology` and no `graph`. */
  plane?: true;
  /** Set where the level holds a two-dimensional part of its plane, but not all of it. It too has no graph. */
  area?: true;
  topology?: Topology;
  /**
   * Homeomorphic to the level curve (for an interval, at one height in it), without paths. Its vertices are the points
   * where other than two half-branches meet, the ends, and one point of each plain loop.
   */
  graph?: Graph;
}

export interface LevelInterval extends LevelCurve {
  from: Real | null;
  to: Real | null;
}

export interface LevelValue extends LevelCurve {
  at: Real;
  exact: Notation;
  /** False for a spare value: each component of the level curve passes through it with the same graph. */
  changes?: boolean;
}

/** An axis from below: interval, value, interval, … */
export type Level = LevelInterval | LevelValue;

export interface Chains {
  /** An axis, and in a report always [0, 0, 1]: the sweep follows level curves to infinity, so it is never tilted. */
  direction: number[];
  levels: Level[];
  /** One per component of each level; `level` is an index into `levels`, `component` is the surface's. */
  nodes: { level: number; component: number }[];
  /** The closure of an interval's piece meets that component of a neighbouring value. */
  links: [number, number][];
}

export interface SurfaceComponent {
  dimension: 0 | 1 | 2;
  compact: boolean;
  /** Compact components. */
  euler?: number;
  /** Compact components that are nowhere pinched or crossed, which all smooth ones are. */
  genus?: number;
}

/** Flat x, y, z triples. A point of the surface is one vertex, even where several sheets meet. */
export interface SurfaceMesh {
  component: number;
  positions: number[];
  /** One for each vertex. */
  normals: number[];
  /** Three vertex numbers each, anticlockwise about the normals. */
  triangles: number[];
  /** For each corner of a triangle that does not have its vertex's normal: its place in `triangles`, then its own. */
  creases?: number[];
}

/** Approximate, and clipped to the box. */
export interface SurfaceDrawing {
  meshes: SurfaceMesh[];
  /** Parts of dimension one, such as the handle of the Whitney umbrella. */
  curves: { component: number; path: number[][] }[];
  /** Where sheets cross or meet in an edge. */
  singularCurves?: { component: number; path: number[][] }[];
  /** Isolated points. */
  points: { component: number; at: number[] }[];
  /** For each of `chains.nodes`, its component of the level curve; a path of one point is an isolated point. */
  nodes: { height: number; paths: number[][][] }[];
  /** Without this, the meshes are before rounding the part in the box of a surface that is isotopic to the true one. */
  unproved?: true;
  /** For the graph of a function whose shape the box's one scale hides: a box that shows it. */
  frame?: [number, number][];
}

export interface Surface extends Definition {
  kind: "surface";
  /** Of the real points; −1 when there are none. */
  dimension?: -1 | 0 | 1 | 2;
  compact?: boolean;
  unbounded?: AxisName[];
  components?: number;
  /** Indexed by a node's `component`. */
  parts?: SurfaceComponent[];
  /** Compact surfaces. */
  euler?: number;
  /** Of the real set itself, compact or not: components, tunnels and enclosed voids. A cylinder has [1, 1, 0]. */
  betti?: [number, number, number];
  /**
   * The points of the set at which the square-free polynomial's gradient vanishes. An isolated vertex has `exact` and
   * `singularity`, and a junction has `exact`. Absent where it is too costly, and where eliminating roots left such
   * points on the set.
   */
  singular?: { topology: Topology; graph: Graph };
  /** When the real points are finitely many. */
  points?: { at: Real[]; exact?: Notation[] }[];
  /** Its interior holds the critical levels in x, y and z, and meets every component, critical set and singular curve. */
  box?: [Real, Real][];
  /** Along z. */
  levels?: Level[];
  chains?: Chains;
  /** Computed only for the preview and the exports. It is coarse: the `mesh` query gives one for a view. */
  drawing?: SurfaceDrawing;
}

/** What differs when a surface is swept along x or y. Each sweep numbers the components in its own order. */
export type SweepFacts = Required<Pick<Surface, "levels" | "chains" | "parts" | "drawing">>;

export const AXES: readonly AxisName[] = ["x", "y", "z"];

/** The index of the axis along which the levels are stacked. */
export const levelAxis = ({ chains }: Pick<Surface, "chains">): number => chains?.direction.indexOf(1) ?? 2;
