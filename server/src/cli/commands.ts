import { extname } from "node:path";
import { NothingToDraw } from "../../../common/figure/export";
import type { FigureChoice, Report } from "../../../common/protocol";
import { plainText, printable, summarize } from "../../../common/summary";
import { Analysis, type AnalysisOptions } from "../runtime/analysis";
import { drawingsFor, EXPORT_FORMATS, gatherExport } from "../runtime/export";
import { readBundle } from "../runtime/platform/node";
import { read, textFor } from "../runtime/read";
import type { Reading } from "../runtime/reading";
import { render, unprovedMeshes } from "../runtime/render";
import { reportAsJson } from "../runtime/report";
import type { Results } from "../runtime/results";
import { withSteps } from "../runtime/steps";
import type { Call } from "./arguments";
import { assertFits, withOptions } from "./figure-options";
import { readSource, writeOutput } from "./files";
import { withProgress } from "./progress";
import { complain, UsageError } from "./usage";

const exitStatus = ({ diagnostics }: Report): number =>
  diagnostics.some(({ severity, code }) => severity === "error" || code === "timeout") ? 1 : 0;

function diagnosticLines(path: string, { diagnostics }: Report): string {
  const lines = diagnostics.map(({ range: { start }, severity, code, message }) => {
    const place = `${path === "-" ? "<stdin>" : path}:${start.line + 1}:${start.character + 1}`;
    const advice = code === "timeout" ? " Allow more time with --timeout SECONDS." : "";
    return `${printable(`${place}: ${severity} ${code}: ${message}${advice}`).replaceAll("\n", " ")}\n`;
  });
  return lines.join("");
}

const load = async (path: string, call: Call): Promise<Reading> => read(await readSource(path), call);

/** An export that times out still wants the first graph's paths. */
const optionsOf = ({ command, settings, topologyOnly, figure }: Call): AnalysisOptions => ({
  ...settings,
  topologyOnly,
  // The paths of the report reach beyond a window, where a tolerance is not asked for.
  tolerance: figure.window ? undefined : figure.tolerance,
  unwatched: command !== "export",
});

function progressOf({ file: { definitions }, running }: Analysis): string {
  if (running.length === 0) return "finishing";
  const names = running.slice(0, 8).map((i) => definitions[i].name);
  return `${definitions.length - running.length} of ${definitions.length} done; analysing ${names.join(", ")}`;
}

async function finish(analysis: Analysis): Promise<Report> {
  await withProgress(
    analysis.until(() => analysis.finished),
    () => progressOf(analysis),
  );
  return analysis.report;
}

async function analyze(call: Call, results: Results): Promise<number> {
  const analysis = new Analysis(results, await load(call.files[0], call), optionsOf(call));
  const found = await finish(analysis);
  const whole = call.json ? await analysis.reportWithFixes() : found;
  const { report, steps } = call.steps
    ? await withProgress(withSteps(analysis, whole), () => "working out the steps")
    : { report: whole, steps: [] };
  if (call.json) process.stdout.write(reportAsJson(report));
  else {
    const summaries = report.definitions.map(
      (_, i) => `${plainText(summarize(report, i, { allDigits: call.allDigits }), steps[i])}\n`,
    );
    const parts = [...summaries, diagnosticLines(call.files[0], report)].filter(Boolean);
    process.stdout.write(parts.join("\n") || "The file defines no curve or surface.\n");
  }
  return exitStatus(report);
}

async function check(call: Call, results: Results): Promise<number> {
  let status = 0;
  for (const path of call.files) {
    try {
      const analysis = new Analysis(results, await load(path, call), optionsOf(call));
      const report = await finish(analysis);
      analysis.dispose();
      process.stdout.write(diagnosticLines(path, report));
      status = Math.max(status, exitStatus(report));
    } catch (error) {
      status = complain(error);
    }
  }
  return status;
}

async function exportFile(call: Call, results: Results): Promise<number> {
  const { output = "" } = call;
  const format = EXPORT_FORMATS.find((known) => extname(output).toLowerCase() === `.${known}`);
  if (!format) throw new UsageError(`export needs -o OUT, where OUT ends in .${EXPORT_FORMATS.join(", .")}`);
  assertFits(format, call.figure);
  const source = await readSource(call.files[0]);
  const reading = read(source, call);
  const analysis = new Analysis(results, reading, { ...optionsOf(call), drawings: drawingsFor(reading.file, format) });
  // Definitions that were named are all drawn, or else the user is told why they cannot be.
  const choice = call.names && format !== "html" ? { definitions: [...reading.file.definitions.keys()] } : undefined;
  try {
    const amend = (report: Report, chosen: FigureChoice) => withOptions(report, chosen, call.figure);
    const text = format === "html" ? textFor(source, call) : source;
    const gathering = gatherExport(analysis, { format, choice, amend, text, readBundle });
    const material = await withProgress(gathering, () => progressOf(analysis)).finally(() =>
      process.stderr.write(diagnosticLines(call.files[0], analysis.report)),
    );
    await writeOutput(output, await render(material));
    for (const name of unprovedMeshes(material)) {
      process.stderr.write(
        `curvescope: the mesh of ${printable(name)} is not proved to have the surface's topology.\n`,
      );
    }
  } catch (error) {
    if (!(error instanceof NothingToDraw)) throw error;
    process.stderr.write(`curvescope: ${printable(error.message)}\n`);
    return 1;
  }
  return exitStatus(analysis.report);
}

/** Returns the exit status. */
export const runCommand = (call: Call, results: Results): Promise<number> =>
  (call.command === "check" ? check : call.command === "export" ? exportFile : analyze)(call, results);
