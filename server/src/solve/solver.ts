import type { Curve, Diagnostic, Placement, Points, Region, Surface } from "../../../common/protocol";
import type { Problem } from "../problem";

export interface SolveOptions {
  /** The user's names for x, y and z. */
  readonly variables: readonly string[];
  /** The user's name for the parameter of a parametric curve. */
  readonly parameter: string;
  /** Counts, graph or chains, and singular points alone. */
  readonly topologyOnly: boolean;
  /** Leaves the paths out of the first graph, when nobody will look at it before the final one. */
  readonly unwatched?: boolean;
  /** The most that a chord of a path may stray from its curve. */
  readonly tolerance?: number;
  /** Whether a surface gets its mesh. */
  readonly drawing: boolean;
  readonly digits: number;
  readonly seriesTerms: number;
}

/** A diagnostic about the mathematics, before it is given a place in a file. */
export interface Finding extends Pick<Diagnostic, "code" | "severity" | "message" | "witness"> {
  readonly fix?: Fix;
}

/** `formulas` are the new equations or parametric coordinates, expanded, as `.curve` text. */
export type Fix = { readonly title: string; readonly formulas: readonly string[] } & (
  | { readonly action: "replace" | "square-free" }
  /** Puts these linear forms for the variables. The title follows "Rewrite the curve" or "Add the same curve". */
  | { readonly action: "substitute"; readonly forms: readonly string[] }
);

export type CurveFacts = Omit<Curve, Placement>;
export type SurfaceFacts = Omit<Surface, Placement>;
export type RegionFacts = Omit<Region, Placement>;

/** All that is proved so far. Each stage replaces the one before; a finding that is an error ends the work. */
export interface Stage {
  readonly facts: CurveFacts | SurfaceFacts | RegionFacts | Omit<Points, Placement>;
  readonly findings: readonly Finding[];
  /** Later stages only add extras, and say this too. If they run out of time or memory, the result is still certified. */
  readonly isComplete?: boolean;
}

/** Yields the graph first, then stages with more and more detail. */
export type Solver<P extends Problem = Problem> = (problem: P, options: SolveOptions) => Iterable<Stage>;
