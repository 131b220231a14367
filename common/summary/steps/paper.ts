import type { Curve, Diagnostic, StepFacts, Surface } from "../../protocol";
import type { Line, Section } from "../line";

export interface StepContext {
  variables: readonly string[];
  /** For each asymptote, the names of the curves that approach it. */
  approaches?: readonly (readonly string[])[];
  /** The definition's own. */
  diagnostics?: readonly Diagnostic[];
  /** What was computed on request. */
  facts?: StepFacts;
}

/** What one source defines, under its own names and in its order. An empty section is left out. */
export interface Paper {
  /** The authors. */
  title: string;
  citation?: string;
  curve?(curve: Curve, context: StepContext): Section[];
  surface?(surface: Surface, context: StepContext): Section[];
}

/** What the diagnostics with this code left unsaid. */
export const witnessesOf = ({ diagnostics = [] }: StepContext, code: string): Line[] =>
  diagnostics.flatMap((diagnostic) => (diagnostic.code === code && diagnostic.witness ? [[diagnostic.witness]] : []));
