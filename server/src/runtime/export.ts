// Gathers what an export needs: the report, and for a picture its drawings and samples.

import {
  type DrawingRequest,
  defaultChoice,
  exportRequests,
  holds,
  isModelFormat,
  meetingsRequest,
  NothingToDraw,
} from "../../../common/figure/export";
import { FIXED_PAGE_BUNDLES, PAGE_BUNDLES } from "../../../common/figure/page";
import { type Drawings, dimensionOf, isDrawable } from "../../../common/figure/subject";
import type { ExportFormat, FigureChoice, Report } from "../../../common/protocol";
import { type Analysis, Unanswered } from "./analysis";
import type { BundleReader } from "./platform/platform";
import type { PlainFile } from "./reading";
import type { Material } from "./render";

export const EXPORT_FORMATS: readonly ExportFormat[] = ["svg", "tex", "obj", "stl", "glb", "csv", "html", "json"];

export interface ExportRequest {
  format: ExportFormat;
  choice?: FigureChoice;
  /** Changes the choice once the report is known. */
  amend?(report: Report, choice: FigureChoice): FigureChoice;
  /** The text that a page carries. */
  text: string;
  readBundle: BundleReader;
  signal?: AbortSignal;
}

/** The names of the surfaces whose drawings an export needs. A page lets its reader choose among all of them. */
export function drawingsFor({ definitions }: PlainFile, format: ExportFormat, choice?: FigureChoice): string[] {
  if (format === "json") return [];
  return definitions
    .filter((_, i) => format === "html" || (choice?.definitions.includes(i) ?? true))
    .map(({ name }) => name);
}

function asRefusal(error: unknown): never {
  throw error instanceof Unanswered ? new NothingToDraw(`${error.message} Hide them to export the rest.`) : error;
}

async function samplesFor(analysis: Analysis, format: ExportFormat, choice: FigureChoice, signal?: AbortSignal) {
  const sampling = new Map<number, Drawings>();
  const sample = async ({ query, drawingOf }: DrawingRequest) => {
    const { definition } = query;
    const refusal = (reason: string) =>
      new NothingToDraw(
        `${analysis.file.definitions[definition].name} was not ${query.name === "mesh" ? "meshed" : "sampled"}. ${reason}`,
      );
    // A picture of a curve can do with the report's own paths. They keep no window and no tolerance.
    const isNeeded = choice.tolerance !== undefined || (query.name === "samples" && isModelFormat(format));
    try {
      const answer = await analysis.answer(query, signal);
      if (answer) sampling.set(definition, { ...sampling.get(definition), ...drawingOf(answer as never) });
      else if (isNeeded && !signal?.aborted) throw refusal("Its analysis did not finish.");
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      if (isNeeded || query.name === "mesh") throw refusal(error.message);
    }
  };
  const where = meetingsRequest(analysis.report, choice, format);
  const meetings = where && (await analysis.meetingsOf(where, signal).catch(asRefusal));
  if (meetings) sampling.set(choice.definitions[0], { meetings });
  await Promise.all(exportRequests(analysis.report, choice, format, sampling).map(sample));
  return sampling;
}

/** Without a choice, a figure holds the first definition that has a picture, and those after it of its dimension. */
async function outsideDefaultFigure(analysis: Analysis, format: ExportFormat, signal?: AbortSignal): Promise<number[]> {
  const candidate = () =>
    analysis.report.definitions.findIndex(
      (each, i) => holds(format, each) && (isDrawable(each) || analysis.awaitsPicture(i)),
    );
  await analysis.until(() => candidate() < 0 || isDrawable(analysis.report.definitions[candidate()]), signal);
  const [{ definitions }, first] = [analysis.report, candidate()];
  if (first < 0) return [];
  return [...definitions.keys()].filter(
    (i) =>
      !holds(format, definitions[i]) || (i > first && dimensionOf(definitions[i]) !== dimensionOf(definitions[first])),
  );
}

/** A figure waits only for what it draws, and frees the workers from the rest. */
async function finishFigure(analysis: Analysis, { format, choice, signal }: ExportRequest): Promise<void> {
  const all = [...analysis.file.definitions.keys()];
  const chosen = new Set(choice?.definitions);
  analysis.drop(choice ? all.filter((i) => !chosen.has(i)) : await outsideDefaultFigure(analysis, format, signal));
  await analysis.until(() => all.findLast((i) => analysis.awaitsPicture(i)) === undefined, signal);
}

/** The analysis must be this export's own, and have been given its `drawingsFor`. Throws `NothingToDraw`. */
export async function gatherExport(analysis: Analysis, request: ExportRequest): Promise<Material> {
  const { format, text, readBundle, signal } = request;
  if (format === "json" || format === "html") await analysis.until(() => analysis.finished, signal);
  else await finishFigure(analysis, request);
  signal?.throwIfAborted();
  if (format === "json") return { format, report: await analysis.reportWithFixes() };
  const { report } = analysis;
  const chosen = request.choice ?? defaultChoice(report, format);
  const choice = request.amend?.(report, chosen) ?? chosen;
  const sampling = await samplesFor(analysis, format, choice, signal);
  signal?.throwIfAborted();
  if (format !== "html") return { format, report, choice, sampling };
  const bundles = choice.page === "fixed" ? FIXED_PAGE_BUNDLES : PAGE_BUNDLES;
  const [script, style, engine] = await Promise.all(Object.values(bundles).map(readBundle));
  const { timeout, digits, seriesTerms } = analysis.options;
  const carried = engine ? { text, settings: { timeout, digits, seriesTerms }, ...analysis.stored } : undefined;
  return { format, report, choice, sampling, assets: { script, style, engine }, carried };
}
