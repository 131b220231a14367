import { chained } from "../polylines";
import type { Point } from "./window";

export type Path = Point[];

export function between(a: Point, b: Point, t: number): Point {
  return t <= 0 ? a : t >= 1 ? b : a.map((value, i) => value + (b[i] - value) * t);
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export function isInside(point: Point): boolean {
  return point.every((value) => Math.abs(value) <= 1 + 1e-9);
}

/** The part of the segment in [−1, 1]ⁿ, as a range of its parameter (Liang and Barsky). */
function rangeInside(a: Point, b: Point): [number, number] | undefined {
  let [from, to] = [0, 1];
  for (let i = 0; i < a.length; i++) {
    const step = b[i] - a[i];
    if (step === 0) {
      if (Math.abs(a[i]) > 1) return undefined;
      continue;
    }
    const [s, t] = [(-1 - a[i]) / step, (1 - a[i]) / step];
    from = Math.max(from, Math.min(s, t));
    to = Math.min(to, Math.max(s, t));
  }
  return from < to ? [from, to] : undefined;
}

/** The pieces of a path that remain when each segment keeps the given ascending ranges of its parameter. */
export function pieces(path: Path, kept: (a: Point, b: Point, segment: number) => [number, number][]): Path[] {
  const result: Path[] = [];
  let open: Path | undefined;
  for (let i = 1; i < path.length; i++) {
    const [a, b] = [path[i - 1], path[i]];
    let piece = open;
    open = undefined;
    for (const [from, to] of kept(a, b, i - 1)) {
      if (!piece || from > 0) {
        piece = [between(a, b, from)];
        result.push(piece);
      }
      piece.push(between(a, b, to));
      open = to >= 1 ? piece : undefined;
    }
  }
  return result;
}

/** What is left of [0, 1] without the given ranges. */
export function complement(removed: [number, number][]): [number, number][] {
  const kept: [number, number][] = [];
  let start = 0;
  for (const [from, to] of removed.toSorted((a, b) => a[0] - b[0])) {
    if (from > start && start < 1) kept.push([start, Math.min(from, 1)]);
    start = Math.max(start, to);
  }
  if (start < 1) kept.push([start, 1]);
  return kept;
}

/** The parts of a path in [−1, 1]ⁿ. */
export function clipped(path: Path): Path[] {
  return pieces(path, (a, b) => {
    const range = rangeInside(a, b);
    return range ? [range] : [];
  });
}

/** The part of a polygon in [−1, 1]² (Sutherland and Hodgman). It winds round each point there as often as before. */
export function clippedRing(ring: Path): Path {
  const cut = (path: Path, axis: number, side: number): Path =>
    path.flatMap((a, i) => {
      const b = path[(i + 1) % path.length];
      const [from, to] = [a, b].map((point) => side * point[axis] - 1);
      const crossing = from > 0 === to > 0 ? [] : [between(a, b, from / (from - to)).with(axis, side)];
      return from > 0 ? crossing : [a, ...crossing];
    });
  return [0, 1].reduce((path, axis) => cut(cut(path, axis, -1), axis, 1), ring);
}

export function meetsBox(path: Path, { center, half }: { center: Point; half: Point }): boolean {
  const inBox = (point: Point): Point => point.map((value, i) => (value - center[i]) / half[i]);
  const isBeside = (a: Point, b: Point): boolean =>
    center.some((c, i) => Math.min(a[i], b[i]) > c + half[i] || Math.max(a[i], b[i]) < c - half[i]);
  return path.some((b, i) => i > 0 && !isBeside(path[i - 1], b) && rangeInside(inBox(path[i - 1]), inBox(b)));
}

/** The parts of a path outside a box. */
export function outside(path: Path, box: { center: Point; half: Point }): Path[] {
  const inBox = (point: Point): Point => point.map((value, i) => (value - box.center[i]) / box.half[i]);
  return pieces(path, (a, b) => {
    const range = rangeInside(inBox(a), inBox(b));
    return complement(range ? [range] : []);
  });
}

/** Joins paths wherever exactly two of them end at one point. */
export const joined = (paths: readonly Path[]): Path[] =>
  chained(paths, { keyOf: String, isBreak: (_, degree) => degree !== 2 });

/** In the first two coordinates. */
export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const [dx, dy, px, py] = [b[0] - a[0], b[1] - a[1], point[0] - a[0], point[1] - a[1]];
  const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2);
}

/** Drops the points that change a flat path by less than the tolerance (Douglas and Peucker). */
export function simplified(path: Path, tolerance: number): Path {
  const keep = new Set([0, path.length - 1]);
  const spans = [[0, path.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    let [farthest, distance] = [-1, tolerance];
    for (let i = first + 1; i < last; i++) {
      const d = distanceToSegment(path[i], path[first], path[last]);
      if (d > distance) [farthest, distance] = [i, d];
    }
    if (farthest < 0) continue;
    keep.add(farthest);
    spans.push([first, farthest], [farthest, last]);
  }
  return path.filter((_, i) => keep.has(i));
}
