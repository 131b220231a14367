import type { Window } from "../protocol";
import type { Mesh } from "./subject";
import { axisLocator, proportions } from "./window";

/** The lamp is to the left, above and in front. Its light wraps round, so that shape still shows in the shade. */
export const LIGHT = { direction: [-0.42, 0.5, 0.757], wrap: 0.22 };

/** A mesh's positions and normals in a window's coordinates. */
export function locateMesh(mesh: Mesh, window: Window): { positions: Float32Array; normals: Float32Array } {
  const axes = window.center.map((center, i) => axisLocator(center, window.halfWidths[i]));
  const shape = proportions(window);
  const positions = Float32Array.from(mesh.positions, (value, i) => axes[i % 3](value));
  const normals = new Float32Array(positions.length);
  for (let i = 0; i < normals.length; i += 3) {
    const normal = shape.map((side, k) => side * mesh.normals[i + k]);
    const length = Math.hypot(...normal) || 1;
    for (let k = 0; k < 3; k++) normals[i + k] = normal[k] / length;
  }
  return { positions, normals };
}
