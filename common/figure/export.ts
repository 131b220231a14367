// Figures from a report. Everything here is pure: text comes out, and the caller writes it.

import {
  type Analysed,
  AXES,
  type Camera,
  type ExportFormat,
  type FigureChoice,
  type Query,
  type Report,
  type Window,
} from "../protocol";
import { axesGraphics } from "./axes";
import { withChains } from "./chains";
import { sceneOf } from "./compose";
import { csvOf } from "./csv";
import { DRAWING_KINDS, type DrawingName } from "./drawings";
import { fitCamera, openingCamera } from "./fit";
import { boundsOf } from "./graphics";
import { marksMeetings, meetingMembers, meetingsQuery } from "./meetings";
import { type ModelObject, modelOf, reachOf } from "./model";
import { nameGraphics } from "./names";
import { type PageAssets, pageOf } from "./page";
import { bodyGraphics, overlayGraphics, USUAL_SLACK } from "./paint";
import {
  applicable,
  asSwept,
  axisNames,
  type Drawings,
  dimensionOf,
  drawnSubjects,
  isDrawable,
  isRedrawn,
  isSchematic,
  type Layers,
  type Subject,
  subjectsOf,
} from "./subject";
import { svgOf } from "./svg";
import { THEMES } from "./theme";
import { tikzOf } from "./tikz";
import { isFlat, type Size, type Viewport, viewportOf } from "./viewport";
import { axisLocator, subwindow, zoomed } from "./window";

/** What was drawn for the `exportRequests`, by definition. */
export type Sampling = ReadonlyMap<number, Drawings>;

export interface DrawingRequest {
  query: Query & { name: DrawingName };
  drawingOf(answer: never): Drawings;
}

/** The formats that hold coordinates, and not a picture. */
const MODEL_FORMATS = ["obj", "stl", "glb", "csv"] as const;

type ModelFormat = (typeof MODEL_FORMATS)[number];

export const isModelFormat = (format: ExportFormat): format is ModelFormat =>
  MODEL_FORMATS.includes(format as ModelFormat);

export class NothingToDraw extends Error {}

const LONGER_SIDE = 480;
/** The most by which one side of a figure exceeds the other, as a factor. */
export const LONGEST_PAGE = 4;
/** TeX holds a whole picture in its memory, so it gets fewer tones. */
const QUALITY = { svg: { resolution: 2.5, tones: 40 }, tex: { resolution: 2, tones: 18 } };
/** A page may have another shape than its figure, and a fixed one cannot ask for more when it is zoomed out. */
const PAGE_REACH: Partial<Record<DrawingName, number>> = { samples: 3, mesh: 1.4 };
/** In half-widths of the window: 0.02 mm on a print that is 10 cm wide. */
const MODEL_SAG = 0.0004;

/** Whether a format can hold this kind of definition. */
export const holds = (format: ExportFormat | undefined, { kind }: Pick<Analysed, "kind">): boolean =>
  format !== "csv" || kind !== "surface";

/** The first definition that has a picture, and all that can share it. A page, which lists them all, opens on one. */
export function defaultChoice({ definitions }: Report, format?: ExportFormat): FigureChoice {
  const fits = (definition: Analysed): boolean => isDrawable(definition) && holds(format, definition);
  const fitting = [...definitions.keys()].filter((index) => fits(definitions[index]));
  // What the format cannot hold is chosen only for want of anything else, so that the refusal can name it.
  const drawable =
    fitting.length > 0 ? fitting : [...definitions.keys()].filter((index) => isDrawable(definitions[index]));
  const shares = (index: number): boolean => dimensionOf(definitions[index]) === dimensionOf(definitions[drawable[0]]);
  return { definitions: format === "html" ? drawable.slice(0, 1) : drawable.filter(shares) };
}

/** The part of a window below a height. Undefined if there is none. */
function below(window: Window, height: number, { along = "z" }: Layers): Window | undefined {
  const axis = AXES.indexOf(along);
  const top = Math.min(1, axisLocator(window.center[axis], window.halfWidths[axis])(height));
  if (top <= -1) return undefined;
  return subwindow(window, [0, 0, 0].with(axis, (top - 1) / 2), [1, 1, 1].with(axis, (top + 1) / 2));
}

/** A model has a surface's mesh, and a curve's samples if the report's own paths are not what is asked for. */
function isInModel(name: DrawingName, { camera }: FigureChoice, layers: Layers): boolean {
  return name === "mesh" || (name === "samples" && (Boolean(camera ?? layers.projection) || isRedrawn(layers)));
}

/** What the preview would ask for, but for this very window and as fine as the export needs. */
function requestsOfFigure(
  report: Report,
  figure: FigureChoice,
  format: ExportFormat,
  known?: Sampling,
): DrawingRequest[] {
  const subjects = drawn(report, figure, known);
  const [layers, isModel] = [applicable(subjects, figure), isModelFormat(format)];
  const camera = figure.camera ?? fitCamera(subjects, layers);
  const view = isModel ? camera.window : viewportOf(camera, pageSize(camera)).window;
  const windowOf = (name: DrawingName, i: number): Window => {
    if (format === "html") return zoomed(view, PAGE_REACH[name] ?? 1);
    const window =
      isModel && name === "mesh" && i === 0 && layers.cut !== undefined ? below(view, layers.cut, layers) : view;
    if (!window) throw new NothingToDraw(`The cut leaves nothing of ${subjects[i].definition.name}.`);
    return window;
  };
  const request = (name: DrawingName, i: number): DrawingRequest => {
    const { query, drawingOf } = DRAWING_KINDS[name].request(figure.definitions[i], layers, view);
    const sag = isModel && name === "mesh" ? MODEL_SAG : undefined;
    const own = "window" in query.question && { window: windowOf(name, i), sag, tolerance: figure.tolerance };
    return {
      query: { ...query, question: { ...query.question, ...own } } as DrawingRequest["query"],
      drawingOf: (answer) => ({ [name]: { ...drawingOf(answer), ...own } }),
    };
  };
  return drawnSubjects(subjects, layers).flatMap((subject, i) =>
    (Object.keys(DRAWING_KINDS) as DrawingName[])
      .filter((name) => DRAWING_KINDS[name].isWanted(subject, layers, view))
      .filter((name) => !isModel || isInModel(name, figure, layers))
      .map((name) => request(name, i)),
  );
}

/** The question where a picture's definitions meet. Its answer belongs to the first of them, and may widen the view. */
export function meetingsRequest(
  report: Report,
  choice: FigureChoice,
  format: ExportFormat,
): (Query & { name: "meetings" }) | undefined {
  const subjects = chosenSubjects(report, choice);
  const members = meetingMembers(subjects.map(({ definition }) => definition));
  const isWanted = members.length > 0 && !isModelFormat(format) && marksMeetings(applicable(subjects, choice));
  return isWanted ? meetingsQuery(members.map((member) => report.definitions.indexOf(member))) : undefined;
}

/** The drawings that an export would use, at most one of each kind for each definition. */
export function exportRequests(
  report: Report,
  choice: FigureChoice,
  format: ExportFormat,
  known?: Sampling,
): DrawingRequest[] {
  const alone = report.definitions.flatMap((definition, index) =>
    isDrawable(definition) ? [{ definitions: [index], tolerance: choice.tolerance }] : [],
  );
  const figures: FigureChoice[] = choice.page === "fixed" && format === "html" ? [...alone, choice] : [choice];
  const requests = figures.flatMap((figure) =>
    requestsOfFigure(report, figure, format, figure === choice ? known : undefined),
  );
  return [...new Map(requests.map((each) => [`${each.query.name} ${each.query.definition}`, each])).values()];
}

const drawn = (report: Report, choice: FigureChoice, sampling?: Sampling): Subject[] =>
  chosenSubjects(report, choice).map((subject, i) => asSwept({ ...subject, ...sampling?.get(choice.definitions[i]) }));

/** The relative spacing of numbers in single precision, times the roundings that a tolerance leaves room for. */
const SINGLE_PRECISION = 2 ** -24 * 40;

function assertKeepsTolerance(model: ModelObject[], format: ModelFormat, tolerance: number): void {
  if ((format === "stl" || format === "glb") && tolerance < SINGLE_PRECISION * reachOf(model)) {
    throw new NothingToDraw(`A .${format} file has too few digits for a tolerance of ${tolerance}. Export OBJ.`);
  }
}

export function exportModel(
  format: ModelFormat,
  report: Report,
  choice: FigureChoice,
  sampling?: Sampling,
): ModelObject[] {
  const all = drawn(report, choice, sampling);
  const subjects = drawnSubjects(all, applicable(all, choice));
  const unfinished = subjects.find(({ definition }) => !["certified", "running"].includes(definition.status));
  if (choice.tolerance && unfinished) {
    throw new NothingToDraw(
      `${unfinished.definition.name} was not drawn to the tolerance, because its analysis did not finish.`,
    );
  }
  const model = modelOf(subjects, choice);
  if (choice.tolerance) assertKeepsTolerance(model, format, choice.tolerance);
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

export function exportTable(report: Report, choice: FigureChoice, sampling?: Sampling): string {
  const subjects = chosenSubjects(report, choice);
  const surface = subjects.find(({ definition }) => !holds("csv", definition));
  if (surface) {
    throw new NothingToDraw(
      `CSV holds polylines, and ${surface.definition.name} is a surface. Export OBJ, STL or glTF.`,
    );
  }
  const axes = axisNames(report.variables, subjects, choice).slice(0, dimensionOf(subjects[0].definition));
  return csvOf(exportModel("csv", report, choice, sampling), axes);
}

export function exportFigure(format: "svg" | "tex", report: Report, choice: FigureChoice, sampling?: Sampling): string {
  const subjects = drawn(report, choice, sampling);
  const camera = choice.camera ?? openingCamera(subjects, choice);
  const viewport = viewportOf(camera, pageSize(camera));
  const scene = sceneOf(subjects, choice, viewport.window);
  const slack = slackOf(choice, viewport);
  const style = { theme: THEMES.paper, levels: choice.levels !== false };
  const hasAxes = choice.axes !== false && !isSchematic(subjects, choice);
  const axes = hasAxes ? axesGraphics(scene, viewport, axisNames(report.variables, subjects, choice), style.theme) : [];
  const graphics = [
    ...axes,
    ...bodyGraphics(scene, viewport, style, QUALITY[format], slack),
    ...overlayGraphics(scene, viewport, style),
    ...nameGraphics(scene, viewport, { subjects, layers: choice }, axes, style.theme),
  ];
  // A magnified box runs off the page, as it does in the preview.
  const isCropped = isFlat(viewport.window) || (camera.magnification ?? 1) > 1;
  const picture = { graphics, bounds: (isCropped ? viewport : boundsOf(graphics)) ?? viewport };
  const figure = choice.chains ? withChains(picture, subjects[0], report.variables, style.theme) : picture;
  return (format === "svg" ? svgOf : tikzOf)(
    figure.graphics,
    figure.bounds,
    titleOf(subjects),
    Math.max(2, Math.ceil(-Math.log10(slack))),
  );
}

/** In pixels: how far a path may be moved by dropping points, and again by rounding. */
function slackOf({ tolerance = Infinity }: FigureChoice, { window, lengths }: Viewport): number {
  const pixelsPerUnit = Math.min(...lengths.map((length, i) => length / Number(window.halfWidths[i])));
  return Math.min(USUAL_SLACK, 0.1 * tolerance * pixelsPerUnit || USUAL_SLACK);
}

export const titleFor = (report: Report, choice: FigureChoice): string => titleOf(chosenSubjects(report, choice));

/** The fixed page: the preview of a whole report, opening on the choice. */
export function exportPage(report: Report, choice: FigureChoice, assets: PageAssets, sampling?: Sampling): string {
  const drawings = Object.fromEntries(sampling ?? []);
  return pageOf({ report, choice, drawings }, titleFor(report, choice), assets);
}

const isBeyondDoubles = (definition: Analysed): boolean =>
  definition.kind === "surface" && (definition.box ?? []).flat().some((bound) => typeof bound === "string");

/** Throws `NothingToDraw` unless the definitions make one picture. */
export function chosenSubjects(report: Report, choice: FigureChoice): Subject[] {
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
  return subjectsOf(definitions).map((subject) => ({ ...subject, withSurfaces: choice.surfaces }));
}

function pageSize({ window, aspect = 1, magnification = 1 }: Camera): Size {
  const shape = isFlat(window) || magnification > 1 ? Math.max(1 / LONGEST_PAGE, Math.min(LONGEST_PAGE, aspect)) : 1;
  return { width: LONGER_SIDE * Math.min(1, shape), height: LONGER_SIDE / Math.max(1, shape) };
}

function titleOf(subjects: readonly Subject[]): string {
  return subjects.map(({ definition }) => definition.name).join(", ");
}
