import type { Range } from "./common";
import type { Curve } from "./curve";
import type { Points, Region } from "./figures";
import type { Approach, BranchIndex } from "./infinity";
import type { Surface } from "./surface";

/** A definition with its results. */
export type Analysed = Curve | Surface | Region | Points;

export interface TextEdit {
  range: Range;
  newText: string;
}

export interface QuickFix {
  title: string;
  edits: TextEdit[];
}

export interface Diagnostic {
  code: string;
  severity: "error" | "warning" | "information";
  message: string;
  /** The evidence in full, where the message leaves it to the steps. */
  witness?: string;
  range: Range;
  definition?: string;
  fixes?: QuickFix[];
}

/** `let a = 1 in [0, 2]`. */
export interface Slider {
  name: string;
  value: number;
  from: number;
  to: number;
  /** Its numbers are angles, given here in degrees. */
  isAngle?: boolean;
  /** The text of the value, which moving the slider replaces. */
  range: Range;
  /** The definitions that depend on it, as indices into the report's. */
  definitions: number[];
}

/** A result that is present is proved; one that was not computed is absent, never empty. */
export interface Report {
  version: 1;
  variables: string[];
  diagnostics: Diagnostic[];
  /** In file order. */
  definitions: Analysed[];
  sliders?: Slider[];
  /** In a final report: every pair of curves that approach each other. */
  approaches?: Approach[];
  /** In a live report, in place of `approaches`, which is quadratic: the groups of branches that converge, in order. */
  convergent?: BranchIndex[][];
}
