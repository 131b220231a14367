// Whether a picture shows what it is meant to.

import { axisMaps, type PlacedMesh } from "./mesh";
import type { Scene } from "./scene";
import type { Viewport } from "./viewport";

/** Marks nearer than this, in pixels, cover each other. */
const APART = 5;

/** Errs towards yes: only the box of each triangle is tested. */
function meetsWindow({ mesh: { positions, triangles }, window }: PlacedMesh, viewport: Viewport): boolean {
  const axes = axisMaps(window, viewport.window);
  for (let i = 0; i < triangles.length; i += 3) {
    const overlaps = axes.every((locate, axis) => {
      const values = [0, 1, 2].map((corner) => locate(positions[3 * triangles[i + corner] + axis]));
      return Math.min(...values) <= 1 && Math.max(...values) >= -1;
    });
    if (overlaps) return true;
  }
  return false;
}

/** Whether no point of any definition is in view. */
export function isBlank({ shadings, strokes, marks, meshes }: Scene, viewport: Viewport): boolean {
  if (shadings.length + marks.length > 0 || strokes.some(({ role }) => role !== "asymptote")) return false;
  return !meshes.some((mesh) => meetsWindow(mesh, viewport));
}

/** Whether a component is too small to see, or two marked points of one definition run together. */
export function hasHiddenFeatures({ marks }: Scene, { lengths }: Viewport): boolean {
  if (marks.some(({ role }) => role === "small")) return true;
  const points = marks
    .filter(({ feature }) => feature.vertex !== undefined)
    .map(({ at, feature }) => ({ subject: feature.subject, at: at.map((value, i) => value * lengths[i]) }))
    .sort((p, q) => p.at[0] - q.at[0]);
  return points.some((p, i) => {
    for (let k = i + 1; k < points.length && points[k].at[0] - p.at[0] < APART; k++) {
      const { subject, at } = points[k];
      if (subject === p.subject && Math.hypot(...at.map((value, axis) => value - p.at[axis])) < APART) return true;
    }
    return false;
  });
}
