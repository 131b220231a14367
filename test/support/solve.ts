import { printed } from "../../common/notation";
import { DEFAULT_SETTINGS, type Report } from "../../common/protocol";
import { compile } from "../../server/src/language/compile";
import { withFixes } from "../../server/src/runtime/reading";
import { diagnosticsOf, liveReport } from "../../server/src/runtime/report";
import type { SolveOptions, Solver } from "../../server/src/solve/solver";

/** The report of a text, computed in this thread with no time limit. A solver's exception is thrown on. */
export function structuredReportOf(text: string, solver: Solver, options: Partial<SolveOptions> = {}): Report {
  const file = compile(text);
  const { digits, seriesTerms } = DEFAULT_SETTINGS;
  const defaults = { variables: file.variables, topologyOnly: false, drawing: false, digits, seriesTerms };
  const work = file.definitions.map(({ problem, parameter = "t" }) => {
    if (!problem) return {};
    const value = [...solver(problem, { ...defaults, parameter, ...options })].at(-1);
    return { solution: { value, outcome: { kind: "done" } as const, milliseconds: 0, seconds: 0 } };
  });
  const diagnostics = withFixes(file, diagnosticsOf(file, work));
  return JSON.parse(JSON.stringify({ ...liveReport(file, work), diagnostics }));
}

/** The same with strings for its formulas, as `analyze --json` gives them. */
export const reportOf = (...args: Parameters<typeof structuredReportOf>) => printed(structuredReportOf(...args));
