import { type ModelObject, originOf } from "./model";
import type { Point } from "./window";

const HEADER_BYTES = 80;
/** A normal and three corners in single precision, and two bytes that are not used. */
const TRIANGLE_BYTES = 50;

function normalOf([a, b, c]: readonly Point[]): Point {
  const [u, v] = [b, c].map((corner) => corner.map((value, i) => value - a[i]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const length = Math.hypot(...normal) || 1;
  return normal.map((value) => value / length);
}

const areEqual = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];

/**
 * Binary STL of the meshes. The format joins triangles by their corners' positions, so a triangle that single precision
 * collapses is left out, and its neighbours close over it.
 */
export function stlOf(model: readonly ModelObject[]): Uint8Array {
  const origin = originOf(model);
  const facets: Point[][] = [];
  for (const { positions, triangles } of model.flatMap(({ parts }) => parts.flatMap(({ mesh }) => mesh ?? []))) {
    const cornerOf = (vertex: number): Point =>
      origin.map((start, k) => Math.fround(positions[3 * vertex + k] - start));
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = triangles.slice(i, i + 3).map(cornerOf);
      if (!areEqual(a, b) && !areEqual(b, c) && !areEqual(c, a)) facets.push([a, b, c]);
    }
  }
  const bytes = new Uint8Array(HEADER_BYTES + 4 + TRIANGLE_BYTES * facets.length);
  const moved = origin.some((value) => value !== 0)
    ? ` Origin at ${origin.map((value) => value.toPrecision(9)).join(" ")}`
    : "";
  bytes.set(new TextEncoder().encode(`Drawn by Curvescope.${moved}`.padEnd(HEADER_BYTES)).subarray(0, HEADER_BYTES));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, facets.length, true);
  for (const [i, corners] of facets.entries()) {
    const start = HEADER_BYTES + 4 + TRIANGLE_BYTES * i;
    for (const [k, value] of normalOf(corners)
      .concat(...corners)
      .entries())
      view.setFloat32(start + 4 * k, value, true);
  }
  return bytes;
}
