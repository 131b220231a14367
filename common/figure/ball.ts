// The ball that touches the faces of the window. Surfaces may be cut to it in place of the box.

import { dot, type Path, pieces } from "./polyline";
import type { Point } from "./window";

export const isInBall = (point: Point): boolean => dot(point, point) <= 1 + 1e-9;

export function clippedToBall(path: Path): Path[] {
  return pieces(path, (a, b) => {
    const step = b.map((value, i) => value - a[i]);
    const [square, along] = [dot(step, step), dot(a, step)];
    const root = Math.sqrt(along * along - square * (dot(a, a) - 1));
    const [from, to] = [Math.max(0, (-along - root) / square), Math.min(1, (-along + root) / square)];
    return from < to ? [[from, to]] : [];
  });
}
