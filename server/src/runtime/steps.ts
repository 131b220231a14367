// The steps of a whole file, for the command line and the library.

import type { Diagnostic, Report, StepFacts } from "../../../common/protocol";
import { plainSteps, type Steps, stepsAt } from "../../../common/summary";
import type { Analysis } from "./analysis";
import { comparePositions } from "./ranges";

export interface ReportWithSteps {
  /** With each definition's `steps` as text, and a diagnostic where they fell short. */
  readonly report: Report;
  /** By definition. */
  readonly steps: readonly Steps[][];
}

/** For an analysis that has finished. Each definition's steps have a time budget of their own. */
export async function withSteps(analysis: Analysis, report: Report): Promise<ReportWithSteps> {
  const facts = (await Promise.all(
    report.definitions.map((_, definition) => analysis.answer({ name: "steps", definition, question: {} })),
  )) as (StepFacts | undefined)[];
  const steps = facts.map((each, i) => stepsAt(report, i, each));
  const shortfalls = analysis.file.definitions.flatMap(({ name, nameRange }, i): Diagnostic[] => {
    const shortfall = facts[i]?.shortfall;
    return shortfall ? [{ ...shortfall, range: nameRange, definition: name }] : [];
  });
  const diagnostics = [...report.diagnostics, ...shortfalls].sort((a, b) =>
    comparePositions(a.range.start, b.range.start),
  );
  const definitions = report.definitions.map((definition, i) => ({ ...definition, steps: plainSteps(steps[i]) }));
  return { report: { ...report, diagnostics, definitions }, steps };
}
