// What the details are made of: rows that light up and zoom to their parts of the picture.

import type { Real, Window } from "../protocol";
import type { Line } from "./line";
import type { VertexRole } from "./roles";

/** A part of the picture. A `vertex` is the projection's, while one is shown, and a surface's singular set's. */
export interface Target {
  component?: number;
  vertex?: number;
  asymptote?: number;
  /** One of the points at which overlaid definitions meet. */
  meeting?: number;
  /** A level of a surface. */
  height?: number;
  /** A point that is no vertex of a curve's graph. */
  at?: Real[];
  /** It shows that point apart from its neighbours. */
  window?: Window;
}

export interface Row {
  target?: Target;
  /** Samples of how it is drawn, which make each list its own legend. */
  swatches: {
    component: number;
    role: VertexRole | "A" | "B" | "curve" | "asymptote" | "region" | "singularPoint" | "singularCurve" | "meeting";
  }[];
  head: Line;
  aside?: Line;
  /** What unfolds under it. */
  facts(): Line[];
}

export interface Group {
  title: string;
  /** Whether it starts unfolded. */
  open: boolean;
  rows: Row[];
  notes: Line[];
}

export const group = (title: string, rows: Row[], notes: Line[] = [], open = true): Group => ({
  title,
  open,
  rows,
  notes,
});
