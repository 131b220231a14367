// Figures from a report. Everything here is pure: text comes out, and the caller writes it.

import type {
  Camera,
  Curve,
  ExportFormat,
  FigureChoice,
  Report,
  SampleQuestion,
  Surface,
  WindowSamples,
} from "../protocol";
import { axesGraphics } from "./axes";
import { fitCamera, openingCamera } from "./fit";
import { boundsOf } from "./graphics";
import { objOf } from "./obj";
import { type PageAssets, pageOf } from "./page";
import { bodyGraphics, overlayGraphics } from "./paint";
import { sceneOf } from "./scene";
import {
  applicable,
  axisNames,
  dimensionOf,
  drawnSubjects,
  isDrawable,
  isSchematic,
  type Samples,
  type Subject,
  subjectsOf,
} from "./subject";
import { svgOf } from "./svg";
import { THEMES } from "./theme";
import { tikzOf } from "./tikz";
import { isFlat, type Size, viewportOf } from "./viewport";
import { zoomed } from "./window";

/** The answers to the `samples` query for `sampleQuestions`, by definition. */
export type Sampling = ReadonlyMap<number, WindowSamples>;

export class NothingToDraw extends Error {}

const LONGER_SIDE = 480;
/** TeX holds a whole picture in its memory, so it gets fewer tones. */
const QUALITY = { svg: { resolution: 2.5, tones: 40 }, tex: { resolution: 2, tones: 18 } };
/** A page cannot ask for samples, so it carries enough to be zoomed out a little. */
const PAGE_REACH = 3;

/** The first definition that has a picture, and all that can share it. A page, which lists them all, opens on one. */
export function defaultChoice({ definitions }: Report, format?: ExportFormat): FigureChoice {
  const drawable = [...definitions.keys()].filter((index) => isDrawable(definitions[index]));
  const shares = (index: number): boolean => dimensionOf(definitions[index]) === dimensionOf(definitions[drawable[0]]);
  return { definitions: format === "html" ? drawable.slice(0, 1) : drawable.filter(shares) };
}

/** For each curve whose samples an export would use, what to ask for. */
export function sampleQuestions(
  report: Report,
  choice: FigureChoice,
  format: ExportFormat,
): Map<number, SampleQuestion> {
  const questions = new Map<number, SampleQuestion>();
  const isPage = format === "html";
  const isCurve = (index: number): boolean => (report.definitions[index] as Curve | undefined)?.graph !== undefined;
  const alone = [...report.definitions.keys()].map((index): FigureChoice => ({ definitions: [index] }));
  for (const figure of isPage ? [...alone, choice] : [choice]) {
    if (!figure.definitions.some(isCurve) || format === "obj" || format === "json") continue;
    const subjects = chosen(report, figure);
    const layers = applicable(subjects, figure);
    if (layers.graph) continue;
    const camera = figure.camera ?? fitCamera(subjects, layers);
    const window = zoomed(viewportOf(camera, pageSize(camera)).window, isPage ? PAGE_REACH : 1);
    for (const index of drawnSubjects(figure.definitions, layers).filter(isCurve)) {
      questions.set(index, { window, projection: layers.projection, schematic: layers.schematic });
    }
  }
  return questions;
}

export function exportFigure(
  format: "svg" | "tex" | "obj",
  report: Report,
  choice: FigureChoice,
  sampling?: Sampling,
): string {
  const samples = placed(sampling, sampleQuestions(report, choice, format));
  const subjects = chosen(report, choice).map((subject, i) => ({
    ...subject,
    samples: samples[choice.definitions[i]],
  }));
  if (format === "obj") {
    return objOf(
      subjects.map(({ definition }) => definition),
      choice,
    );
  }
  const camera = choice.camera ?? openingCamera(subjects, choice);
  const viewport = viewportOf(camera, pageSize(camera));
  const scene = sceneOf(subjects, choice, viewport.window);
  const style = { theme: THEMES.paper, levels: choice.levels !== false };
  const graphics = [
    ...(choice.axes === false || isSchematic(subjects, choice)
      ? []
      : axesGraphics(scene, viewport, axisNames(report.variables, subjects, choice), style.theme)),
    ...bodyGraphics(scene, viewport, style, QUALITY[format]),
    ...overlayGraphics(scene, viewport, style),
  ];
  // A magnified box runs off the page, as it does in the preview.
  const isCropped = isFlat(viewport.window) || (camera.magnification ?? 1) > 1;
  return (format === "svg" ? svgOf : tikzOf)(
    graphics,
    (isCropped ? viewport : boundsOf(graphics)) ?? viewport,
    titleOf(subjects),
  );
}

/** The interactive preview of a whole report, opening on the choice. */
export function exportPage(report: Report, choice: FigureChoice, assets: PageAssets, sampling?: Sampling): string {
  const samples = placed(sampling, sampleQuestions(report, choice, "html"));
  return pageOf({ report, choice, samples }, titleOf(chosen(report, choice)), assets);
}

const isBeyondDoubles = (definition: Curve | Surface): boolean =>
  definition.kind === "surface" && (definition.box ?? []).flat().some((bound) => typeof bound === "string");

function chosen(report: Report, choice: FigureChoice): Subject[] {
  const definitions = choice.definitions.map((index) => report.definitions[index]);
  const outOfRange = (definitions.length > 0 ? definitions.filter(Boolean) : report.definitions).find(isBeyondDoubles);
  if (outOfRange) {
    throw new NothingToDraw(
      `${outOfRange.name} is too large or too small to draw: a mesh holds coordinates from 1e-308 to 1e308. ` +
        "Scale its variables.",
    );
  }
  if (definitions.length === 0 || !definitions.every(Boolean)) {
    throw new NothingToDraw("There is no curve or surface to draw.");
  }
  for (const definition of definitions) {
    if (!isDrawable(definition)) {
      throw new NothingToDraw(`${definition.name} has no picture, because its analysis did not finish.`);
    }
    if (dimensionOf(definition) !== dimensionOf(definitions[0])) {
      const names = `${definitions[0].name} and ${definition.name}`;
      throw new NothingToDraw(`${names} cannot share a figure: one is in the plane and the other in space.`);
    }
  }
  return subjectsOf(definitions);
}

function placed(sampling: Sampling | undefined, questions: Map<number, SampleQuestion>): Record<number, Samples> {
  const entries = [...questions].flatMap(([index, question]) => {
    const samples = sampling?.get(index);
    return samples ? [[index, { ...samples, ...question }]] : [];
  });
  return Object.fromEntries(entries);
}

function pageSize({ window, aspect = 1, magnification = 1 }: Camera): Size {
  const shape = isFlat(window) || magnification > 1 ? Math.max(0.6, Math.min(2, aspect)) : 1;
  return { width: Math.round(LONGER_SIDE * Math.min(1, shape)), height: Math.round(LONGER_SIDE / Math.max(1, shape)) };
}

function titleOf(subjects: readonly Subject[]): string {
  return subjects.map(({ definition }) => definition.name).join(", ");
}
