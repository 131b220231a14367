import type { Diagnostic, Range, Slider, Written } from "../../../common/protocol";
import type { Problem } from "../problem";
import type { Evaluation } from "./meaning/evaluation";
import type { Kind } from "./meaning/kinds";
import type { ParsedStatement, Syntax } from "./syntax/parse";

export interface CompiledDefinition {
  readonly name: string;
  readonly kind: Kind;
  readonly range: Range;
  /** For a nameless definition, its keyword; for a bare one, its equations. */
  readonly nameRange: Range;
  /** The equations or coordinates, without `where`. */
  readonly bodyRange: Range;
  /** Of a parametrisation, or a polar equation's θ. */
  readonly parameter?: string;
  /** Absent when the statement, or one that it uses, has an error. The same object for as long as neither changes. */
  readonly problem?: Problem;
  /** Expanded, in the file's variables; as typed when that would be very long. */
  readonly formulas?: string[];
  readonly written?: Written;
  readonly statement: ParsedStatement;
}

export interface CompiledFile {
  readonly variables: string[];
  readonly diagnostics: Diagnostic[];
  readonly sliders: Slider[];
  /** In file order. */
  readonly definitions: CompiledDefinition[];
  readonly syntax: Syntax;
  readonly evaluation: Evaluation;
}
