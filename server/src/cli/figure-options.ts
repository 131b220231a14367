// The options that say what an export shows, and from where.

import { decimal, isLess } from "../../../common/figure/decimal";
import { chosenSubjects, isModelFormat, LONGEST_PAGE } from "../../../common/figure/export";
import { openingCamera } from "../../../common/figure/fit";
import { AXIS_VIEWS } from "../../../common/figure/moves";
import { applicable, type Layers } from "../../../common/figure/subject";
import { LAYER_WORDS, PROJECTIONS, SWITCH_NAMES, SWITCHES, type SwitchName } from "../../../common/figure/switches";
import type { Angles } from "../../../common/figure/viewpoint";
import { isFlat } from "../../../common/figure/viewport";
import { boxWindow, proportions } from "../../../common/figure/window";
import {
  AXES,
  type AxisName,
  type Camera,
  type ExportFormat,
  type FigureChoice,
  type Report,
  type Window,
} from "../../../common/protocol";
import { UsageError } from "./usage";

export interface FigureOptions {
  layers: Layers;
  window?: Window;
  angles?: Angles;
  tolerance?: number;
  fixed?: boolean;
}

interface Flags {
  window?: string;
  view?: string;
  show?: string[];
  hide?: string[];
  along?: string;
  cut?: string;
  tolerance?: string;
  fixed?: boolean;
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,4})?$/i;

/** A decimal keeps all its digits, and a fraction becomes a double. Undefined for any other text. */
function decimalOf(text: string): string | undefined {
  const parts = text
    .replaceAll("−", "-")
    .split("/")
    .map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return undefined;
  if (parts.length === 1) return parts[0];
  const quotient = Number(parts[0]) / Number(parts[1]);
  return Number.isFinite(quotient) ? String(quotient) : undefined;
}

const numberOf = (text: string): number => Number(decimalOf(text));

function windowOf(text: string): Window {
  const ranges = text.split(",").map((range) => range.split(":").map(decimalOf));
  if (ranges.length < 2 || ranges.length > 3 || ranges.some((ends) => ends.length !== 2 || ends.includes(undefined))) {
    throw new UsageError(`--window takes FROM:TO for two or three axes, as in --window=-2:2,-1:1, not "${text}"`);
  }
  const box = ranges as string[][];
  const empty = box.findIndex(([from, to]) => !isLess(decimal(from), decimal(to)));
  if (empty >= 0)
    throw new UsageError(`--window has the range ${text.split(",")[empty].trim()}, which must run upwards`);
  return boxWindow(box);
}

function anglesOf(text: string): Angles {
  if (Object.hasOwn(AXIS_VIEWS, text)) return AXIS_VIEWS[text as keyof typeof AXIS_VIEWS];
  const [azimuth, elevation, ...more] = text.split(",").map(numberOf);
  if (Number.isFinite(azimuth) && Math.abs(elevation) <= 90 && more.length === 0) return { azimuth, elevation };
  throw new UsageError(
    `--view takes xy, xz, yz, or AZIMUTH,ELEVATION in degrees with an elevation from -90 to 90, not "${text}"`,
  );
}

/** Case, spaces and hyphens do not count, so that a layer can also be named as the Show menu does. */
const squeezed = (word: string): string => word.toLowerCase().replace(/[^a-z0-9]/g, "");

function layerOf(flag: "show" | "hide", word: string): Layers {
  const isIt = (spelling: string): boolean => squeezed(spelling) === squeezed(word);
  const name = SWITCH_NAMES.find((each) => isIt(SWITCHES[each].word) || isIt(SWITCHES[each].label));
  if (name) return { [name]: flag === "show" };
  const projection = PROJECTIONS.find((plane) => isIt(`projection-${plane}`));
  if (projection) return flag === "show" ? { projection } : {};
  throw new UsageError(`--${flag} knows no "${word.trim()}"; it takes ${LAYER_WORDS.join(", ")}`);
}

function axisOf(text: string): AxisName {
  const axis = AXES.find((name) => name === text);
  if (!axis) throw new UsageError(`--along takes x, y or z, for the first, second or third variable, not "${text}"`);
  return axis;
}

/** Each is drawn in place of the curve. */
const STAND_INS = ["graph", "schematic", "disc"] as const;

function layersOf({ show = [], hide = [], along, cut }: Flags): Layers {
  const listed = (flag: "show" | "hide", lists: string[]): Layers[] =>
    lists.flatMap((list) => list.split(",").map((word) => layerOf(flag, word)));
  const [shown, hidden] = [listed("show", show), listed("hide", hide)];
  const both = SWITCH_NAMES.find((name) => [shown, hidden].every((list) => list.some((layer) => name in layer)));
  if (both) throw new UsageError(`${SWITCHES[both].word} is both shown and hidden`);
  const layers: Layers = Object.assign({}, ...shown, ...hidden, along !== undefined && { along: axisOf(along) });
  const [first, second] = STAND_INS.filter((name) => layers[name]);
  if (second) throw new UsageError(`a figure shows either ${first} or ${second}, not both`);
  if (shown.some(({ projection }) => projection && projection !== layers.projection)) {
    throw new UsageError("a figure shows one projection, not both");
  }
  if (cut === undefined) return layers;
  if (!Number.isFinite(numberOf(cut))) throw new UsageError(`--cut takes a height, not "${cut}"`);
  return { ...layers, cut: numberOf(cut) };
}

function toleranceOf(text: string, layers: Layers): number {
  const tolerance = numberOf(text);
  if (!(tolerance > 0 && tolerance < Infinity)) {
    throw new UsageError(`--tolerance takes a positive distance, as in --tolerance 0.001, not "${text}"`);
  }
  const standIn = STAND_INS.find((name) => layers[name]);
  if (standIn) throw new UsageError(`--tolerance cannot hold for a ${SWITCHES[standIn].label.toLowerCase()}`);
  return tolerance;
}

export function figureOptionsOf(flags: Flags): FigureOptions {
  const { window, view, tolerance, fixed } = flags;
  const layers = layersOf(flags);
  return {
    layers,
    fixed,
    window: window === undefined ? undefined : windowOf(window),
    angles: view === undefined ? undefined : anglesOf(view),
    tolerance: tolerance === undefined ? undefined : toleranceOf(tolerance, layers),
  };
}

/** The layers that change what a model holds, and not only how it looks. */
const MODEL_LAYERS: readonly string[] = [...STAND_INS, "projection", "along", "cut"] satisfies (keyof Layers)[];

/** Throws a `UsageError` for an option that the format would ignore. */
export function assertFits(format: ExportFormat, { layers, window, angles, tolerance, fixed }: FigureOptions): void {
  if (fixed && format !== "html")
    throw new UsageError(`--fixed is for a page, and does not apply to a .${format} file`);
  if (format === "html" && tolerance !== undefined && !fixed) {
    throw new UsageError("a page samples its curves anew for each view, so --tolerance needs --fixed");
  }
  if (format !== "json" && !isModelFormat(format)) return;
  const ignored = Object.entries(layers).find(
    ([name, value]) => value !== false && (format === "json" || !MODEL_LAYERS.includes(name)),
  )?.[0];
  const layer =
    ignored &&
    (ignored === "cut" || ignored === "along"
      ? `--${ignored}`
      : `--show ${SWITCHES[ignored as SwitchName]?.word ?? ignored}`);
  const flag = angles ? "--view" : window && format === "json" ? "--window" : layer;
  if (flag) throw new UsageError(`${flag} is for a picture, and does not apply to a .${format} file`);
}

/** A unit is as long on both axes, unless that would make a sliver of the page. */
function aspectOf(window: Window): number {
  const [width, height] = proportions(window);
  return Math.min(width, height) * LONGEST_PAGE >= 1 ? width / height : 1;
}

/** The choice as the options would have it. Throws a `UsageError` where they do not fit its definitions. */
export function withOptions(report: Report, { definitions }: FigureChoice, options: FigureOptions): FigureChoice {
  const { layers, window, angles, tolerance, fixed } = options;
  const choice = { ...layers, definitions, tolerance, page: fixed ? ("fixed" as const) : undefined };
  const subjects = chosenSubjects(report, choice);
  const shown = subjects.map(({ definition }) => definition);
  const names = shown.map(({ name }) => name).join(", ");
  const lacking = SWITCH_NAMES.find((name) => layers[name] && !SWITCHES[name].isOn && !SWITCHES[name].appliesTo(shown));
  if (lacking) throw new UsageError(`--show ${SWITCHES[lacking].word} does not apply to ${names}`);
  if (layers.projection && !applicable(subjects, layers).projection) {
    throw new UsageError(`${shown[0].name} has no projections: they are made for a space curve of two equations`);
  }
  if (layers.cut !== undefined && shown[0].kind !== "surface") {
    throw new UsageError(`--cut cuts the figure's first definition, and ${shown[0].name} is no surface`);
  }
  if (layers.along && !shown.some(({ kind }) => kind === "surface")) {
    throw new UsageError(`--along is for the levels of a surface, and does not apply to ${names}`);
  }
  if (!window && !angles) return choice;

  const fitted = openingCamera(subjects, layers);
  const place = isFlat(fitted.window) ? "in the plane" : "in space";
  if (angles && isFlat(fitted.window))
    throw new UsageError(`--view turns a figure in space, and that of ${names} is ${place}`);
  if (window && isFlat(window) !== isFlat(fitted.window)) {
    throw new UsageError(`the figure of ${names} is ${place}, so --window needs ${fitted.window.center.length} ranges`);
  }
  const camera: Camera = window && isFlat(window) ? { window, aspect: aspectOf(window) } : { ...fitted, ...angles };
  return { ...choice, camera: { ...camera, window: window ?? fitted.window } };
}
