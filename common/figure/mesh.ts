// Meshes, brought from their own coordinates into those of a window.

import type { Surface, SurfaceDrawing, SurfaceMesh, Window } from "../protocol";
import type { Subject } from "./subject";
import { axisLocator, placement, proportions } from "./window";

/** The lamp is to the left, above and in front. Its light wraps round, so that shape still shows in the shade. */
export const LIGHT = { direction: [-0.42, 0.5, 0.757], wrap: 0.22 };

/** A mesh stays as it came, since it is large: in the coordinates of `window`, or without one in the user's. */
export interface PlacedMesh {
  mesh: SurfaceMesh;
  window?: Window;
}

/** Every vertex has one normal. */
export interface ShadedMesh {
  positions: Float32Array;
  normals: Float32Array;
  triangles: Uint32Array;
}

/** The drawing for the view where there is one, and otherwise the report's own. */
export function drawingOf({ definition, mesh }: Subject): (SurfaceDrawing & { window?: Window }) | undefined {
  return mesh ?? (definition as Surface).drawing;
}

/** For each axis, the map into the coordinates of `to` from those of `from`, or from the user's. */
export function axisMaps(from: Window | undefined, to: Window): ((value: number) => number)[] {
  if (!from) return to.center.map((center, i) => axisLocator(center, to.halfWidths[i]));
  const { center, half } = placement(from, to);
  return center.map((offset, i) => (value) => offset + value * half[i]);
}

/** Normals with their components multiplied by these factors, and of unit length again. */
export function scaledNormals(normals: ArrayLike<number>, [a, b, c]: readonly number[]): Float32Array {
  const scaled = new Float32Array(normals.length);
  for (let i = 0; i < normals.length; i += 3) {
    const [x, y, z] = [a * normals[i], b * normals[i + 1], c * normals[i + 2]];
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    scaled[i] = x / length;
    scaled[i + 1] = y / length;
    scaled[i + 2] = z / length;
  }
  return scaled;
}

/** The mesh with a vertex of its own for each corner on a crease. */
export function withCreasesSplit(mesh: SurfaceMesh): Omit<SurfaceMesh, "component" | "creases"> {
  const { creases = [] } = mesh;
  const [positions, normals, triangles] = [mesh.positions, mesh.normals, mesh.triangles].map((list) => [...list]);
  for (let i = 0; i < creases.length; i += 4) {
    const vertex = triangles[creases[i]];
    triangles[creases[i]] = positions.length / 3;
    positions.push(...positions.slice(3 * vertex, 3 * vertex + 3));
    normals.push(...creases.slice(i + 1, i + 4));
  }
  return { positions, normals, triangles };
}

/** A mesh in a window's coordinates. */
export function locateMesh({ mesh, window: own }: PlacedMesh, window: Window): ShadedMesh {
  const { positions, normals, triangles } = withCreasesSplit(mesh);
  const axes = axisMaps(own, window);
  const located = new Float32Array(positions.length);
  for (let i = 0; i < positions.length; i++) located[i] = axes[i % 3](positions[i]);
  const stretch = own ? placement(window, own).half : proportions(window);
  const longest = Math.max(...stretch);
  return {
    positions: located,
    normals: scaledNormals(
      normals,
      stretch.map((side) => side / longest),
    ),
    triangles: Uint32Array.from(triangles),
  };
}
