// Gives results their place in a file: names, ranges, statuses and diagnostics.

import { printed } from "../../../common/notation";
import {
  type Analysed,
  approachesOf,
  type BranchIndex,
  type Curve,
  hasBranch,
  type Report,
  type SurfaceDrawing,
} from "../../../common/protocol";
import type { Finding, Stage } from "../solve/solver";
import type { Outcome } from "./pool";
import { comparePositions } from "./ranges";
import type { DraftDiagnostic, PlainDefinition, PlainFile } from "./reading";

/** How far a task has got; it is still running while it has no outcome. */
export interface Progress<T> {
  readonly value?: T;
  readonly outcome?: Outcome;
  readonly milliseconds: number;
  /** Its time budget. */
  readonly seconds: number;
}

/** All the work on one definition; a definition with an error in its text has none. */
export interface Work {
  readonly solution?: Progress<Stage>;
  readonly drawing?: Progress<SurfaceDrawing>;
}

/** Why a task fell short, if it did. `kept` says what the user still has. */
export function shortfall({ outcome, seconds }: Progress<unknown>, what: string, kept = ""): Finding | undefined {
  const finding = (code: string, severity: Finding["severity"], cause: string): Finding => ({
    code,
    severity,
    message: `${what} ${cause}. ${kept}`.trimEnd(),
  });
  switch (outcome?.kind) {
    case "timeout":
      return finding("timeout", "warning", `did not finish in ${Number(seconds.toPrecision(6))} s`);
    case "cancelled":
      return finding("timeout", "warning", "was stopped");
    case "memory":
      return finding("out-of-memory", "error", `needed more than ${outcome.megabytes} MB of memory`);
    case "limit":
      return finding("limit", "error", `is past a limit (${outcome.message})`);
    case "failed":
      return finding(
        "internal-error",
        "error",
        `failed through a fault in Curvescope: ${outcome.message.slice(0, 300)}`,
      );
    default:
      return undefined;
  }
}

/** Whether all is there but perhaps some extras. A fault is reported even in those. */
export const isComplete = ({ value, outcome }: Progress<Stage>): boolean =>
  outcome?.kind === "done" || (value?.isComplete === true && outcome?.kind !== "failed");

function findingsOf({ solution, drawing }: Work): Finding[] {
  if (!solution) return [];
  const kept = solution.value ? "What is shown is proved; the rest is missing." : "Nothing was proved yet.";
  return [
    ...(solution.value?.findings ?? []),
    isComplete(solution) ? undefined : shortfall(solution, "The analysis", kept),
    drawing && shortfall(drawing, "Drawing the surface", "Its analysis is complete."),
  ].filter((finding) => finding !== undefined);
}

function statusOf({ solution }: Work): Curve["status"] {
  if (!solution || solution.value?.findings.some(({ severity }) => severity === "error")) return "error";
  if (!solution.outcome) return "running";
  const { kind } = solution.outcome;
  return isComplete(solution) ? "certified" : kind === "timeout" || kind === "cancelled" ? "timeout" : "error";
}

/** An asymptote's signature serves only to compare curves. */
function published(facts: Stage["facts"]): Stage["facts"] {
  if (!("asymptotes" in facts) || !facts.asymptotes) return facts;
  return { ...facts, asymptotes: facts.asymptotes.map(({ signature: _, ...asymptote }) => asymptote) };
}

function definitionOf({ name, kind, range, formulas, written, parameter }: PlainDefinition, work: Work): Analysed {
  const { solution, drawing } = work;
  return {
    name,
    kind,
    range,
    status: statusOf(work),
    milliseconds: solution?.milliseconds ?? 0,
    ...(formulas && { formulas }),
    ...(written && { written }),
    ...(parameter && { parameter }),
    ...(solution?.value && published(solution.value.facts)),
    ...(drawing?.value && { drawing: drawing.value }),
  };
}

/** In file order. `work` has an entry for each of the file's definitions. */
export function diagnosticsOf(file: PlainFile, work: readonly Work[]): DraftDiagnostic[] {
  const mathematical = file.definitions.flatMap(({ name, nameRange }, i) =>
    findingsOf(work[i]).map(({ fix, ...finding }) => ({
      ...finding,
      range: nameRange,
      definition: name,
      ...(fix && { proposal: { definition: i, fix } }),
    })),
  );
  return [...file.diagnostics, ...mathematical].sort((a, b) => comparePositions(a.range.start, b.range.start));
}

/** The live report, in which findings come without their fixes. */
export function liveReport(file: PlainFile, work: readonly Work[], convergent?: BranchIndex[][]): Report {
  const definitions = file.definitions.map((definition, i) => definitionOf(definition, work[i]));
  const isKept = ({ definition, branch }: BranchIndex) => hasBranch(definitions[definition] as Curve, branch);
  return {
    version: 1,
    variables: file.variables,
    diagnostics: diagnosticsOf(file, work).map(({ proposal: _, ...diagnostic }) => diagnostic),
    definitions,
    sliders: file.sliders,
    ...(convergent && { convergent: convergent.map((group) => group.filter(isKept)) }),
  };
}

/** The report as it is given to programs: formulas are strings, and approaching curves come in pairs. */
export function reportAsJson({ convergent, ...report }: Report): string {
  return `${JSON.stringify({ ...printed(report), approaches: convergent && approachesOf(convergent) })}\n`;
}
