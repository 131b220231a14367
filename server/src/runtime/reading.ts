// A compiled file as the runtime sees it. Its syntax tree may be on another thread.

import type { Diagnostic, QuickFix, Sketch, SketchQuestion } from "../../../common/protocol";
import type { CompiledDefinition, CompiledFile } from "../language/compiled";
import { familyOf } from "../language/family";
import { replacing, squareFree, substituting } from "../language/fixes";
import type { Family } from "../problem";
import { sketchOf } from "../solve/sketch";
import type { Fix } from "../solve/solver";

export type PlainDefinition = Omit<CompiledDefinition, "statement">;

/** The part of a compiled file that can be posted between threads. */
export interface PlainFile extends Omit<CompiledFile, "definitions" | "syntax" | "evaluation"> {
  readonly definitions: PlainDefinition[];
}

/** A finding's fix needs the syntax tree to become edits, so that waits until somebody asks for them. */
export interface DraftDiagnostic extends Diagnostic {
  readonly proposal?: { readonly definition: number; readonly fix: Fix };
}

export interface Reading {
  readonly file: PlainFile;
  familyOf(definition: number, slider: string): Promise<Family | undefined>;
  /** Made where the file is read, so that it never waits for a worker that is proving. */
  sketchOf(definition: number, question: SketchQuestion): Promise<Sketch | undefined>;
  withFixes(diagnostics: DraftDiagnostic[]): Promise<Diagnostic[]>;
}

export const plainFile = ({ syntax: _, evaluation: __, definitions, ...file }: CompiledFile): PlainFile => ({
  ...file,
  definitions: definitions.map(({ statement: _, ...definition }) => definition),
});

export const familyIn = (file: CompiledFile, definition: number, slider: string): Family | undefined =>
  familyOf(file, file.definitions[definition], slider);

export function sketchIn(file: CompiledFile, definition: number, question: SketchQuestion): Sketch | undefined {
  const problem = file.definitions[definition]?.problem;
  return problem && sketchOf(problem, question);
}

function quickFixes(file: CompiledFile, definition: CompiledDefinition, fix: Fix): QuickFix[] {
  if (fix.action === "substitute") return substituting(file, definition, fix.title, fix.forms, fix.formulas);
  return (fix.action === "square-free" ? squareFree : replacing)(file, definition, fix.title, fix.formulas);
}

export function withFixes(file: CompiledFile, diagnostics: readonly DraftDiagnostic[]): Diagnostic[] {
  return diagnostics.map(({ proposal, ...diagnostic }) => {
    const fixes = proposal ? quickFixes(file, file.definitions[proposal.definition], proposal.fix) : [];
    return fixes.length > 0 ? { ...diagnostic, fixes } : diagnostic;
  });
}
