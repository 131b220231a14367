// A finished picture, in the page's coordinates and in painting order. SVG and TikZ only spell it out.

import type { Path } from "./polyline";
import type { Label } from "./ticks";
import type { Size } from "./viewport";
import type { Point } from "./window";

export interface Polyline {
  kind: "line";
  path: Path;
  colour: string;
  width: number;
  dashed?: boolean;
}

export interface Paint {
  fill?: string;
  opacity?: number;
  outline?: { colour: string; width: number };
}

/** Filled by the even-odd rule. */
export interface Area extends Paint {
  kind: "area";
  rings: Path[];
}

export interface Disc extends Paint {
  kind: "disc";
  at: Point;
  radius: number;
}

/** Centred vertically on `at`. */
export interface Caption {
  kind: "text";
  at: Point;
  label: Label;
  colour: string;
  align: "start" | "middle" | "end";
  /** An axis's title, not a number. */
  title?: boolean;
}

export type Graphic = Polyline | Area | Disc | Caption;

const MARGIN = 10;
export const DASH = { on: 7, off: 6 };
export const FONT_SIZE = { number: 12, title: 15 };

/** To so many decimals of a pixel. */
export function short(value: number, decimals = 2): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals;
}

/** An estimate, for a number. */
export function textWidth({ text }: Label): number {
  return (text.length * 0.5 + (text.match(/[−·]/g)?.length ?? 0) * 0.3) * FONT_SIZE.number;
}

/** An estimate. */
export const widthOf = ({ label, title }: Caption): number =>
  textWidth(label) * (title ? FONT_SIZE.title / FONT_SIZE.number : 1);

/** The part of a page that is shown. */
export interface Bounds extends Size {
  left?: number;
  top?: number;
}

/** Round the graphics, with a small margin; undefined if there are none. */
export function boundsOf(graphics: readonly Graphic[]): Bounds | undefined {
  const points = graphics.flatMap((graphic) => {
    if (graphic.kind === "line") return graphic.path;
    if (graphic.kind === "area") return graphic.rings.flat();
    if (graphic.kind === "disc") return [graphic.at];
    const width = widthOf(graphic);
    const start = graphic.at[0] - width * { start: 0, middle: 0.5, end: 1 }[graphic.align];
    return [start, start + width].map((x) => [x, graphic.at[1]]);
  });
  if (points.length === 0) return undefined;
  const [left, top] = [0, 1].map(
    (i) => Math.floor(points.reduce((low, at) => Math.min(low, at[i]), Infinity)) - MARGIN,
  );
  const [right, bottom] = [0, 1].map((i) => Math.ceil(points.reduce((high, at) => Math.max(high, at[i]), 0)) + MARGIN);
  return { left, top, width: right - left, height: bottom - top };
}
