// Regions, and the points where curves and surfaces meet.

import type { Notation } from "../notation";
import type { Definition, Real, Window } from "./common";
import type { Component, Graph, Landmarks, Topology } from "./curve";

export interface RegionComponent {
  dimension: 0 | 1 | 2;
  bounded: boolean;
  holes: number;
  /** Holds the vertices of its boundary. The whole plane has none. */
  window?: Window;
}

/** A set of the plane. It need be neither open nor closed. */
export interface Region extends Definition {
  kind: "region";
  /** −1 if it is empty. */
  dimension?: -1 | 0 | 1 | 2;
  bounded?: boolean;
  /** Its components and its holes, which are the bounded components of its complement. */
  betti?: [number, number];
  /** Of a bounded region. It is good to 10 digits by a quadrature's own estimate, and not proved. */
  area?: Real;
  components?: RegionComponent[];
  /**
   * The curve of its boundary. An edge that is not part of the region is `excluded`. A corner, an end or an isolated
   * point is a `boundary` vertex if it is part of the region, and a `hole` if it is not.
   */
  boundary?: { topology: Topology; graph: Graph; components: Component[]; landmarks?: Landmarks };
}

export interface MeetingPoint {
  at: Real[];
  exact?: Notation[];
  /** To the number of significant digits asked for. */
  decimals?: string[];
  /** The intersection multiplicity: of two plane curves, a space curve and a surface, or three surfaces. */
  multiplicity?: number;
  /** It shows this point apart from the others. */
  window?: Window;
}

/** A point where definitions that are drawn together meet. It has a multiplicity only if they are two. */
export interface OverlayPoint extends MeetingPoint {
  /** Their names. */
  members: string[];
  /** `at` to 120 digits, for a window that doubles do not resolve. */
  precise?: string[];
}

export interface Meetings {
  /** From left to right. */
  points: OverlayPoint[];
  /** The pairs that have a whole arc in common, or whose points would take too long to find. */
  unlisted: { members: string[]; reason: "shared" | "costly" }[];
}

export interface Points extends Definition {
  kind: "points";
  /** Whether they lie in the plane or in space. */
  ambient?: 2 | 3;
  /** From left to right. */
  points?: MeetingPoint[];
  /** Of the curves that meet in them. */
  landmarks?: Landmarks;
}
