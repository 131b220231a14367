// Figures from a report. Everything here is pure: text comes out, and the caller writes it.

import type {
  Analysed,
  Camera,
  ExportFormat,
  FigureChoice,
  Query,
  Report,
  Window,
  WindowMesh,
  WindowSamples,
} from "../protocol";
import { axesGraphics } from "./axes";
import { fitCamera, openingCamera } from "./fit";
import { boundsOf } from "./graphics";
import { type ModelObject, modelOf } from "./model";
import { type PageAssets, pageOf } from "./page";
import { bodyGraphics, overlayGraphics } from "./paint";
import { sceneOf } from "./scene";
import {
  applicable,
  axisNames,
  type Drawings,
  dimensionOf,
  drawnSubjects,
  isDrawable,
  isSchematic,
  type Subject,
  subjectsOf,
} from "./subject";
import { svgOf } from "./svg";
import { THEMES } from "./theme";
import { tikzOf } from "./tikz";
import { isFlat, type Size, viewportOf } from "./viewport";
import { axisLocator, subwindow, zoomed } from "./window";

/** The answers to `exportQueries`, by definition. */
export type Sampling = ReadonlyMap<number, WindowSamples | WindowMesh>;

type DrawingQuery = Query & { name: "samples" | "mesh" };

/** The formats that hold a model in space, and not a picture of it. */
const MODEL_FORMATS: readonly ExportFormat[] = ["obj", "stl", "glb"];

export class NothingToDraw extends Error {}

const LONGER_SIDE = 480;
/** TeX holds a whole picture in its memory, so it gets fewer tones. */
const QUALITY = { svg: { resolution: 2.5, tones: 40 }, tex: { resolution: 2, tones: 18 } };
/** A page cannot ask for samples, so it carries enough to be zoomed out a little. */
const PAGE_REACH = { samples: 3, mesh: 1.4 };
/** In half-widths of the window: 0.02 mm on a print that is 10 cm wide. */
const MODEL_SAG = 0.0004;

/** The first definition that has a picture, and all that can share it. A page, which lists them all, opens on one. */
export function defaultChoice({ definitions }: Report, format?: ExportFormat): FigureChoice {
  const drawable = [...definitions.keys()].filter((index) => isDrawable(definitions[index]));
  const shares = (index: number): boolean => dimensionOf(definitions[index]) === dimensionOf(definitions[drawable[0]]);
  return { definitions: format === "html" ? drawable.slice(0, 1) : drawable.filter(shares) };
}

/** The part of a window below a height. Undefined if there is none. */
function below(window: Window, height: number): Window | undefined {
  const top = Math.min(1, axisLocator(window.center[2], window.halfWidths[2])(height));
  return top > -1 ? subwindow(window, [0, 0, (top - 1) / 2], [1, 1, (top + 1) / 2]) : undefined;
}

function queriesOfFigure(report: Report, figure: FigureChoice, format: ExportFormat): DrawingQuery[] {
  const subjects = chosen(report, figure);
  const [layers, isModel] = [applicable(subjects, figure), MODEL_FORMATS.includes(format)];
  const camera = figure.camera ?? fitCamera(subjects, layers);
  const view = viewportOf(camera, pageSize(camera)).window;
  const windowFor = (name: DrawingQuery["name"]): Window => zoomed(view, format === "html" ? PAGE_REACH[name] : 1);
  return drawnSubjects(figure.definitions, layers).flatMap((definition, i): DrawingQuery[] => {
    const { projection, schematic, graph, cut } = layers;
    if (report.definitions[definition].kind !== "surface") {
      const question = { window: windowFor("samples"), projection, schematic };
      return isModel || graph ? [] : [{ name: "samples", definition, question }];
    }
    if (!isModel) return [{ name: "mesh", definition, question: { window: windowFor("mesh") } }];
    const window = i === 0 && cut !== undefined ? below(view, cut) : view;
    if (!window) throw new NothingToDraw(`The cut leaves nothing of ${report.definitions[definition].name}.`);
    return [{ name: "mesh", definition, question: { window, sag: MODEL_SAG } }];
  });
}

/** The samples and meshes that an export would use, at most one for each definition. */
export function exportQueries(report: Report, choice: FigureChoice, format: ExportFormat): DrawingQuery[] {
  if (format === "json") return [];
  const alone = report.definitions.flatMap((definition, index) =>
    isDrawable(definition) ? [{ definitions: [index] }] : [],
  );
  const figures: FigureChoice[] = format === "html" ? [...alone, choice] : [choice];
  const queries = figures.flatMap((figure) => queriesOfFigure(report, figure, format));
  return [...new Map(queries.map((query) => [query.definition, query])).values()];
}

/** By definition. */
function drawingsOf(
  report: Report,
  choice: FigureChoice,
  format: ExportFormat,
  sampling?: Sampling,
): Map<number, Drawings> {
  const entries = exportQueries(report, choice, format).flatMap(({ name, definition, question }) => {
    const answer = sampling?.get(definition);
    return answer ? [[definition, { [name]: { ...answer, ...question } }] as const] : [];
  });
  return new Map(entries);
}

function drawn(report: Report, choice: FigureChoice, format: ExportFormat, sampling?: Sampling): Subject[] {
  const drawings = drawingsOf(report, choice, format, sampling);
  return chosen(report, choice).map((subject, i) => ({ ...subject, ...drawings.get(choice.definitions[i]) }));
}

export function exportModel(
  format: "obj" | "stl" | "glb",
  report: Report,
  choice: FigureChoice,
  sampling?: Sampling,
): ModelObject[] {
  const subjects = drawn(report, choice, format, sampling);
  const model = modelOf(subjects, choice);
  if (format === "stl" && !model.some(({ parts }) => parts.some(({ mesh }) => mesh))) {
    throw new NothingToDraw(
      `STL holds only triangles, and there are none in ${titleOf(subjects)}. Export OBJ or glTF.`,
    );
  }
  if (format === "glb" && model.every(({ parts }) => parts.length === 0)) {
    throw new NothingToDraw(`There is no point of ${titleOf(subjects)} to export.`);
  }
  return model;
}

export function exportFigure(format: "svg" | "tex", report: Report, choice: FigureChoice, sampling?: Sampling): string {
  const subjects = drawn(report, choice, format, sampling);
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
  const drawings = [...drawingsOf(report, choice, "html", sampling)];
  const samples = Object.fromEntries(drawings.flatMap(([index, { samples }]) => (samples ? [[index, samples]] : [])));
  const meshes = Object.fromEntries(drawings.flatMap(([index, { mesh }]) => (mesh ? [[index, mesh]] : [])));
  return pageOf({ report, choice, samples, meshes }, titleOf(chosen(report, choice)), assets);
}

const isBeyondDoubles = (definition: Analysed): boolean =>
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

function pageSize({ window, aspect = 1, magnification = 1 }: Camera): Size {
  const shape = isFlat(window) || magnification > 1 ? Math.max(0.6, Math.min(2, aspect)) : 1;
  return { width: Math.round(LONGER_SIDE * Math.min(1, shape)), height: Math.round(LONGER_SIDE / Math.max(1, shape)) };
}

function titleOf(subjects: readonly Subject[]): string {
  return subjects.map(({ definition }) => definition.name).join(", ");
}
