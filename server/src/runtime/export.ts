// Gathers what a figure needs beyond the report, and renders it.

import { readFile } from "node:fs/promises";
import { defaultChoice, exportFigure, exportPage, sampleWindows } from "../../../common/figure/export";
import type { ExportFormat, FigureChoice, Report, Window, WindowSamples } from "../../../common/protocol";
import type { CompiledFile } from "../language/compiled";
import { type Analysis, Unanswered } from "./analysis";
import { bundled } from "./engine";
import { withApproaches } from "./report";

export { NothingToDraw } from "../../../common/figure/export";

export const reportAsJson = (report: Report): string => `${JSON.stringify(withApproaches(report))}\n`;

/** The names of the surfaces whose drawings an export needs. A page lets its reader choose among all of them. */
export function drawingsFor({ definitions }: CompiledFile, format: ExportFormat, choice?: FigureChoice): string[] {
  if (format === "json") return [];
  return definitions
    .filter((_, i) => format === "html" || (choice?.definitions.includes(i) ?? true))
    .map(({ name }) => name);
}

async function samplesFor(analysis: Analysis, format: ExportFormat, choice: FigureChoice, signal?: AbortSignal) {
  const sampling = new Map<number, WindowSamples>();
  const sample = async ([definition, window]: [number, Window]) => {
    try {
      const answer = await analysis.answer({ name: "samples", definition, question: { window } }, signal);
      if (answer) sampling.set(definition, answer as WindowSamples);
    } catch (error) {
      // The figure then has the report's own paths.
      if (!(error instanceof Unanswered)) throw error;
    }
  };
  await Promise.all([...sampleWindows(analysis.report, choice, format)].map(sample));
  return sampling;
}

/** Waits for the analysis, which must have been given `drawingsFor` this export. Throws `NothingToDraw`. */
export async function renderExport(
  analysis: Analysis,
  format: ExportFormat,
  chosen?: FigureChoice,
  signal?: AbortSignal,
): Promise<string> {
  const needsAll = !chosen || format === "json" || format === "html";
  const ready = () => (needsAll ? analysis.finished : !analysis.running.some((i) => chosen.definitions.includes(i)));
  await analysis.until(ready, signal);
  signal?.throwIfAborted();
  const { report } = analysis;
  if (format === "json") return reportAsJson(report);
  const choice = chosen ?? defaultChoice(report, format);
  const sampling = await samplesFor(analysis, format, choice, signal);
  signal?.throwIfAborted();
  if (format !== "html") return exportFigure(format, report, choice, sampling);
  const [script, style] = await Promise.all(["js", "css"].map((ext) => readFile(bundled(`webview.${ext}`), "utf8")));
  return exportPage(report, choice, { script, style }, sampling);
}
