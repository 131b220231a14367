// The names of a picture's definitions: each beside its curve or surface, or all in a legend.

import { nameToTex, withIndexLowered } from "../notation";
import { type Caption, type Graphic, widthOf } from "./graphics";
import { axisMaps } from "./mesh";
import { distanceToSegment, isInside, meetsBox, type Path, simplified } from "./polyline";
import type { Scene } from "./scene";
import { applicable, colourCount, drawnSubjects, type Layers, type Subject } from "./subject";
import { faint, paletteColour, surfaceColours, type Theme } from "./theme";
import type { Viewport } from "./viewport";
import type { Point } from "./window";

/** All lengths are in pixels. */
const HALF_HEIGHT = 9;
/** Between a label and what it names. */
const GAP = 5;
/** Places for a label are tried this far apart along a curve. */
const STRIDE = 24;
/** A label this far from the other definitions is not mistaken for theirs. */
const UNMISTAKABLE = 40;
const LEGEND = { margin: 8, padding: 8, row: 20, swatch: 24, mostColours: 4 };

const DIRECTIONS = Array.from({ length: 16 }, (_, i) => [Math.cos((i * Math.PI) / 8), Math.sin((i * Math.PI) / 8)]);

interface Box {
  center: Point;
  half: Point;
}

/** A path on the page. A marked point is one of no length. */
interface Trace {
  subject: number;
  colour: number;
  path: Path;
  isNamed: boolean;
}

function captionOf(name: string, at: Point, colour: string, align: Caption["align"]): Caption {
  const words = name.split(" ");
  const label = { text: words.length > 1 ? name : withIndexLowered(name), tex: words.map(nameToTex).join("\\ ") };
  return { kind: "text", at, label, colour, align, title: true };
}

function boxOf(caption: Caption): Box {
  const half = widthOf(caption) / 2;
  const shift = { start: half, middle: 0, end: -half }[caption.align];
  return { center: [caption.at[0] + shift, caption.at[1]], half: [half + 2, HALF_HEIGHT] };
}

const overlap = (a: Box, b: Box): boolean =>
  [0, 1].every((i) => Math.abs(a.center[i] - b.center[i]) < a.half[i] + b.half[i]);

/** The ring through the points that lie farthest in each direction. */
function hullOf(points: readonly Point[]): Path {
  const farthest = ([u, v]: Point): Point =>
    points.reduce((best, p) => ((p[0] - best[0]) * u + (p[1] - best[1]) * v > 0 ? p : best));
  return points.length > 0 ? [...DIRECTIONS, DIRECTIONS[0]].map(farthest) : [];
}

function tracesOf({ strokes, marks, meshes }: Scene, viewport: Viewport): Trace[] {
  const onPage = (point: Point): Point => viewport.project(point).slice(0, 2);
  const lines = strokes.map(({ role, path, colour, feature: { subject } }) => {
    const isNamed = role === "curve" || role === "excluded";
    return { subject, colour, path: simplified(path.map(onPage), 1), isNamed };
  });
  const dots = marks.map(({ role, at, colour, feature: { subject } }) => {
    const isNamed = role !== "meeting" && !lines.some((line) => line.isNamed && line.subject === subject);
    return { subject, colour, path: [onPage(at), onPage(at)], isNamed };
  });
  const outlines = meshes.map(({ mesh: { positions }, window, colour, feature: { subject, component } }) => {
    const axes = axisMaps(window, viewport.window);
    const points = Array.from({ length: positions.length / 3 }, (_, i) =>
      axes.map((map, k) => map(positions[3 * i + k])),
    );
    return {
      subject,
      colour,
      path: hullOf(points.filter((p) => isInside(p)).map(onPage)),
      isNamed: component !== undefined,
    };
  });
  return [...lines, ...dots, ...outlines].filter(({ path }) => path.length > 1);
}

/** The path's first point, and others at even steps along it. */
function stopsAlong(path: Path): Point[] {
  const stops = [path[0]];
  let ahead = STRIDE;
  for (const [i, to] of path.slice(1).entries()) {
    const length = Math.hypot(to[0] - path[i][0], to[1] - path[i][1]);
    for (; ahead < length; ahead += STRIDE)
      stops.push(to.map((end, k) => path[i][k] + ((end - path[i][k]) * ahead) / length));
    ahead -= length;
  }
  return stops;
}

const distanceTo = (point: Point, { path }: Trace): number =>
  path.slice(1).reduce((least, to, i) => Math.min(least, distanceToSegment(point, path[i], to)), Infinity);

/** A label is clear of all else, far from the other definitions and outside its own, and by preference at the upper right. */
function labelOf(name: string, subject: number, traces: Trace[], taken: Box[], page: Viewport, theme: Theme) {
  const own = traces.filter((trace) => trace.subject === subject && trace.isNamed);
  const others = traces.filter((trace) => trace.subject !== subject);
  const { half } = boxOf(captionOf(name, [0, 0], "", "middle"));
  const places = own.flatMap(({ path, colour }) =>
    stopsAlong(path).flatMap((stop) => {
      const clearance = Math.min(UNMISTAKABLE, ...others.map((other) => distanceTo(stop, other)));
      return DIRECTIONS.filter((_, i) => i % 2 === 0).map((direction) => {
        const center = stop.map((value, i) => value + Math.round(direction[i]) * (half[i] + GAP));
        const [x, y] = [center[0] / page.width - 0.5, center[1] / page.height - 0.5];
        return { center, colour, merit: clearance + 10 * Math.hypot(x, y) + 4 * (x - y) };
      });
    }),
  );
  const isOnPage = ({ center }: Pick<Box, "center">): boolean =>
    [page.width, page.height].every((side, i) => Math.min(center[i], side - center[i]) >= half[i] + GAP);
  const ranked = places.filter(isOnPage).sort((a, b) => b.merit - a.merit);
  const isClear = (box: Box): boolean =>
    !taken.some((other) => overlap(box, other)) && !traces.some(({ path }) => meetsBox(path, box));
  const best = ranked.find(({ center }) => isClear({ center, half })) ?? ranked[0];
  return best && captionOf(name, best.center, paletteColour(theme, best.colour), "middle");
}

function swatchOf({ definition, colour, samples }: Subject, [left, y]: Point, theme: Theme): Graphic[] {
  const count = Math.max(1, Math.min(LEGEND.mostColours, colourCount(definition)));
  return Array.from({ length: count }, (_, i): Graphic => {
    const [from, to] = [i, i + 1].map((end) => left + (end * LEGEND.swatch) / count);
    const own = paletteColour(theme, colour + (samples?.joined?.[i] ?? i));
    const ring = cornersOf({ center: [(from + to) / 2, y], half: [(to - from) / 2, 5] });
    if (definition.kind === "points") return { kind: "disc", at: [(from + to) / 2, y], radius: 4, fill: own };
    if (definition.kind === "region") return { kind: "area", rings: [ring], fill: own, opacity: 0.4 };
    if (definition.kind === "surface")
      return { kind: "area", rings: [ring], fill: surfaceColours(theme, colour + i).lit };
    return { kind: "line", path: [from, to].map((x) => [x, y]), colour: own, width: theme.lineWidth };
  });
}

const cornersOf = ({ center: [x, y], half: [w, h] }: Box): Path =>
  [-1, 1, 1, -1].map((side, i) => [x + side * w, y + (i < 2 ? -h : h)]);

/** In the corner where it covers least. */
function legendOf(subjects: readonly Subject[], traces: Trace[], taken: Box[], page: Viewport, theme: Theme) {
  const { margin, padding, row, swatch } = LEGEND;
  const widest = Math.max(...subjects.map(({ definition }) => widthOf(captionOf(definition.name, [], "", "start"))));
  const half = [(swatch + widest + 3 * padding) / 2, (subjects.length * row + padding) / 2];
  const corners = cornersOf({
    center: [page.width / 2, page.height / 2],
    half: [page.width / 2 - half[0] - margin, page.height / 2 - half[1] - margin],
  });
  const stops = traces.flatMap(({ path }) => stopsAlong(path));
  const covered = (center: Point): number =>
    stops.filter((stop) => overlap({ center, half }, { center: stop, half: [STRIDE / 2, STRIDE / 2] })).length +
    taken.filter((other) => overlap({ center, half }, other)).length;
  const [center] = [1, 0, 2, 3].map((i) => corners[i]).sort((a, b) => covered(a) - covered(b));
  const outline = { colour: faint(theme, "wall"), width: 1 };
  const rows = subjects.flatMap((subject, i) => {
    const [x, y] = [center[0] - half[0] + padding, center[1] + (i - (subjects.length - 1) / 2) * row];
    const caption = captionOf(subject.definition.name, [x + swatch + padding, y], theme.ink, "start");
    return [...swatchOf(subject, [x, y], theme), caption];
  });
  const frame: Graphic = { kind: "area", rings: [cornersOf({ center, half })], fill: theme.background, outline };
  return { box: { center, half }, graphics: [frame, ...rows] };
}

/** The labels and the legend that the layers ask for. They keep clear of the captions of `axes`. */
export function nameGraphics(
  scene: Scene,
  viewport: Viewport,
  { subjects, layers }: { subjects: readonly Subject[]; layers: Layers },
  axes: readonly Graphic[],
  theme: Theme,
): Graphic[] {
  if (!layers.labels && !layers.legend) return [];
  const named = drawnSubjects(subjects, applicable(subjects, layers));
  const traces = tracesOf(scene, viewport);
  const taken = axes.flatMap((graphic) => (graphic.kind === "text" ? boxOf(graphic) : []));
  const legend = layers.legend ? legendOf(named, traces, taken, viewport, theme) : undefined;
  if (legend) taken.push(legend.box);
  const labels = (layers.labels ? named : []).flatMap(({ definition }, subject) => {
    const label = labelOf(definition.name, subject, traces, taken, viewport, theme);
    if (label) taken.push(boxOf(label));
    return label ?? [];
  });
  return [...labels, ...(legend?.graphics ?? [])];
}
