// The chain diagram: a surface's level curves from top to bottom, each component linked to those above and below it.

import { rounded, toLabel, toTex } from "../notation";
import { type Chains, levelAxis, type Surface } from "../protocol";
import { ZERO } from "./decimal";
import { type Bounds, boundsOf, type Graphic } from "./graphics";
import { isValue } from "./level";
import { clipped, isInside, type Path, simplified } from "./polyline";
import type { Subject } from "./subject";
import { faint, paletteColour, type Theme } from "./theme";
import { axisTitle } from "./ticks";
import type { Point } from "./window";

/** In pixels. */
const NODE_SPACING = 15;
const MARGIN = 3;

/** Each node's place across its level, centred on 0. A chain keeps together, and follows the level below. */
function nodeOffsets({ levels, nodes, links }: Chains): number[] {
  const offsets: number[] = [];
  for (const level of levels.keys()) {
    const own = [...nodes.keys()].filter((node) => nodes[node].level === level);
    const pull = (node: number): number => {
      const below = links
        .filter((link) => link.includes(node))
        .flatMap((link) => link.filter((n) => nodes[n].level < level));
      return below.reduce((sum, other) => sum + offsets[other], 0) / (below.length || 1);
    };
    own.sort((a, b) => nodes[a].component - nodes[b].component || pull(a) - pull(b));
    for (const [place, node] of own.entries()) offsets[node] = place - (own.length - 1) / 2;
  }
  return offsets;
}

/** Where each node is, in pixels from the top left, when each level has a row of this height. */
export function chainLayout(chains: Chains, row: number): { width: number; places: Point[] } {
  const offsets = nodeOffsets(chains);
  const width = (2 * Math.max(0.5, ...offsets) + 1) * NODE_SPACING + 2 * MARGIN;
  const places = chains.nodes.map(({ level }, node) => [
    width / 2 + offsets[node] * NODE_SPACING,
    (chains.levels.length - level - 0.5) * row,
  ]);
  return { width, places };
}

/** One component of a level curve. */
export interface LevelPart {
  paths: Path[];
  colour: string;
}

/** Maps the smallest square round all of a surface's level curves to [−1, 1]², so that its thumbnails have one scale. */
function commonView(surface: Surface): (point: Point) => Point {
  const { drawing, box = [] } = surface;
  const across = [0, 1, 2].filter((axis) => axis !== levelAxis(surface));
  const points = drawing?.nodes.flatMap(({ paths }) => paths.flat()) ?? [];
  const ranges = across.map((axis) => [
    points.reduce((low, point) => Math.min(low, point[axis]), Infinity),
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity),
  ]);
  const sides = ranges.some(([low, high]) => low < high) ? ranges : across.map((axis) => box[axis].map(Number));
  const half = Math.max(...sides.map(([low, high]) => high - low)) / 2;
  return (point) => sides.map(([low, high], i) => (point[across[i]] - (low + high) / 2) / half);
}

/** A level curve seen along its axis, in a square with this side and this top left corner. */
export function levelThumbnail(
  surface: Surface,
  parts: readonly LevelPart[],
  size: number,
  [left, top] = [0, 0],
): Graphic[] {
  const locate = commonView(surface);
  // A curve between two drawn levels may be a little wider than they are.
  const shrink = 1 - (2 * MARGIN) / size;
  return parts.flatMap(({ paths, colour }) => {
    const located = paths.map((path) => path.map((point) => locate(point).map((value) => value * shrink)));
    const pieces = located.flatMap((path) => (path.length > 1 ? clipped(path) : [path].filter(([at]) => isInside(at))));
    return pieces.map((path): Graphic => {
      const points = path.map(([x, y]) => [left + ((1 + x) * size) / 2, top + ((1 - y) * size) / 2]);
      const isDot = points.every(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]) < 2);
      if (isDot) return { kind: "disc", at: points[0], radius: 1.7, fill: colour };
      return { kind: "line", path: simplified(points, 0.1), colour, width: 1.2 };
    });
  });
}

/** In a figure, in pixels. Rows share the height of the picture beside them, within these limits. */
const ROW = { least: 26, most: 64 };
const LABEL_WIDTH = 56;
const GAP = 6;

const rectangle = (left: number, top: number, right: number, bottom: number): Path => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** A column each of critical values, level curves and nodes, to the right of a picture. */
function chainGraphics(
  { definition: surface, colour }: Subject,
  variables: readonly string[],
  theme: Theme,
  picture: { right: number; top: number; height: number },
): Graphic[] {
  if (surface.kind !== "surface") return [];
  const { chains, drawing } = surface;
  if (!chains?.nodes.length) return [];
  const { levels, nodes, links } = chains;
  const row = Math.max(ROW.least, Math.min(ROW.most, picture.height / (levels.length + 1)));
  const [left, top] = [picture.right + LABEL_WIDTH, picture.top + (picture.height - levels.length * row) / 2];
  const colourOf = (node: number): string => paletteColour(theme, colour + nodes[node].component);
  const caption = { kind: "text", colour: faint(theme, "label"), align: "end" } as const;

  const rows = levels.flatMap((level, index): Graphic[] => {
    const [size, middle] = [row - 2, top + (levels.length - index - 0.5) * row];
    const parts = [...nodes.keys()]
      .filter((node) => nodes[node].level === index)
      .map((node) => ({ paths: drawing?.nodes[node].paths ?? [], colour: colourOf(node) }));
    const [upper, lower] = [middle - size / 2, middle + size / 2];
    const ring = rectangle(left, upper, left + size, lower);
    const frame: Graphic = { kind: "area", rings: [ring], outline: { colour: faint(theme, "wall"), width: 0.8 } };
    const graphics = [frame, ...levelThumbnail(surface, parts, size, [left, upper])];
    if (!isValue(level)) return graphics;
    const value = rounded(level.at, 4);
    return [...graphics, { ...caption, at: [left - GAP, middle], label: { text: toLabel(value), tex: toTex(value) } }];
  });
  const places = chainLayout(chains, row).places.map(([x, y]) => [left + row + GAP + x, top + y]);
  const lines = links.map(
    ([a, b]): Graphic => ({ kind: "line", path: [places[a], places[b]], colour: colourOf(a), width: 1.4 }),
  );
  const dots = nodes.map(({ level }, node): Graphic => {
    const fill = isValue(levels[level]) ? colourOf(node) : theme.background;
    return { kind: "disc", at: places[node], radius: 3.8, fill, outline: { colour: colourOf(node), width: 1.5 } };
  });
  const label = axisTitle(variables[levelAxis(surface)], ZERO);
  return [{ ...caption, at: [left - GAP, top], label, title: true }, ...rows, ...lines, ...dots];
}

export interface Figure {
  graphics: Graphic[];
  bounds: Bounds;
}

/** A picture with the subject's chain diagram beside it, if it has one. */
export function withChains(picture: Figure, subject: Subject, variables: readonly string[], theme: Theme): Figure {
  const { left = 0, top = 0, width, height } = picture.bounds;
  const diagram = chainGraphics(subject, variables, theme, { right: left + width, top, height });
  const own = boundsOf(diagram) as Required<Bounds> | undefined;
  if (!own) return picture;
  const [upper, lower] = [Math.min(top, own.top), Math.max(top + height, own.top + own.height)];
  const right = own.left + own.width;
  // What a magnified picture has beyond its own bounds is covered.
  const rings = [rectangle(left, upper, right, lower), rectangle(left, top, left + width, top + height)];
  return {
    graphics: [...picture.graphics, { kind: "area", rings, fill: theme.background }, ...diagram],
    bounds: { left, top: upper, width: right - left, height: lower - upper },
  };
}
