import type { Notation } from "../notation";

/** A double, or a decimal string when the value is beyond a double's range. */
export type Real = number | string;

/** As in LSP: zero-based, in UTF-16 code units. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** An axis-parallel box in exact decimal strings ("1.25e-30"), so that it may be far smaller than a double resolves. */
export interface Window {
  center: string[];
  halfWidths: string[];
}

export interface Definition {
  name: string;
  range: Range;
  /** A final report has no "running". Until the work ends, a definition holds what is proved so far, perhaps nothing. */
  status: "certified" | "timeout" | "error" | "running";
  reduced?: boolean;
  /** Wall time from polynomials to this result. */
  milliseconds: number;
  /** The definition's equations, or its parametric coordinates, as `.curve` text. */
  formulas?: string[];
  /** Absent after an error, and when it would be very long. */
  written?: Written;
  /** The name of a parametric curve's parameter. */
  parameter?: string;
  /** Only from `analyze --steps --json`. */
  steps?: PlainSteps[];
}

/** What one paper defines on the way to the answer, as text for people. */
export interface PlainSteps {
  title: string;
  citation?: string;
  sections: { title?: string; lines: string[] }[];
}

/** A definition as it was written, with its names and brackets, in plain `.curve` spelling: `x^3 + y^3 = 3a x y`. */
export interface Written {
  /** Equations or coordinates. One that is just a surface's name is replaced by that surface's equation. */
  formulas: Notation[];
  where: Notation[];
  /** The formulas with the values of their names, sliders aside, where they have such names and that is short. */
  spelledOut?: Notation[];
}
