import type { Report } from "../../../common/protocol";
import { Analysis } from "../runtime/analysis";
import type { Platform } from "../runtime/platform/platform";
import { read } from "../runtime/read";
import { reportAsJson } from "../runtime/report";
import { Results } from "../runtime/results";
import { withSteps } from "../runtime/steps";
import type { Analyze, Options, PrintedReport, Stages } from "./api";
import { PoolLender } from "./lender";
import { checkedOptions } from "./options";

async function finalReport(analysis: Analysis, hasSteps: boolean): Promise<Report> {
  await analysis.until(() => analysis.finished);
  const report = await analysis.reportWithFixes();
  return hasSteps ? (await withSteps(analysis, report)).report : report;
}

/** Every report goes through JSON, so it is the caller's own, and equal to the command line's. */
async function* reportsOn(lender: PoolLender, text: string, given: Options | undefined, staged: boolean) {
  if (typeof text !== "string") throw new TypeError("The text to analyse must be a string.");
  const { timeout, digits, terms, only, steps, jobs, signal, ...selection } = checkedOptions(given);
  signal?.throwIfAborted();
  const reading = read(text, selection);
  const options = { timeout, digits, seriesTerms: terms, topologyOnly: only !== undefined, unwatched: !staged };
  // No result is shared between calls, since each has its own time budget.
  const analysis = new Analysis(new Results(lender.borrow(jobs), 0), reading, options);
  // The work stops at once, even while the caller is busy with a stage.
  const stop = () => analysis.dispose();
  signal?.addEventListener("abort", stop);
  const final = finalReport(analysis, steps === true).finally(() => lender.giveBack());
  try {
    while (staged && !analysis.finished) {
      const shown = analysis.report;
      yield JSON.parse(reportAsJson({ ...shown, convergent: undefined })) as PrintedReport;
      await analysis.until(() => analysis.finished || analysis.report !== shown);
      signal?.throwIfAborted();
    }
    const report = await final;
    signal?.throwIfAborted();
    yield JSON.parse(reportAsJson(report)) as PrintedReport;
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}

export function libraryOn(platform: Platform): { analyze: Analyze; stages: Stages } {
  const lender = new PoolLender(platform);
  return {
    stages: (text, options) => reportsOn(lender, text, options, true),
    async analyze(text, options) {
      let last: PrintedReport | undefined;
      for await (const report of reportsOn(lender, text, options, false)) last = report;
      return last as PrintedReport;
    },
  };
}
