// Patches as one indexed mesh, cut to the window. A point of the surface is one vertex, whatever its normals.

import { isInWindow, PolygonClipper } from "./clip";
import type { Patch } from "./patch";
import { cross, dot, minus, plus, times, unit, type Vector, ZERO } from "./vector";
import type { Vertex } from "./vertex";

/** In the window's coordinates, as flat lists. */
export interface Mesh {
  readonly positions: number[];
  readonly normals: number[];
  /** Three vertex numbers each, anticlockwise about the normals. */
  readonly triangles: number[];
  /** For each corner that does not have its vertex's normal: its place in `triangles`, and its own normal. */
  readonly creases: number[];
}

/** Cosines: normals at a singular vertex that are nearer than the first are averaged, and than the second are one. */
const SAME_SHEET = Math.cos(0.3);
const SAME_NORMAL = Math.cos(0.01);

const UP: Vector = [0, 0, 1];

/** The normal at a corner that has none, as if the surface came to it from the other two along circles. */
function estimatedNormal({ cell, corners, side }: Patch, place: number): Vector {
  const first = place - (place % 3);
  const triangle = corners.slice(first, first + 3);
  const carried = ({ at, normal }: Vertex): Vector => {
    const chord = normal && !cell.isGap ? unit(minus(at, corners[place].at)) : undefined;
    return normal && chord ? times(minus(normal, times(chord, 2 * dot(normal, chord))), side) : ZERO;
  };
  const [a, b, c] = triangle.map(({ at }) => at);
  const own = cell.isGap ? times(UP, side) : unit(triangle.map(carried).reduce(plus));
  return own ?? unit(cross(minus(b, a), minus(c, a))) ?? UP;
}

/** The normal of every corner of every patch. */
function normalsOf(patches: readonly Patch[]): Vector[][] {
  const estimates = new Map<Vertex, Vector[]>();
  const rough = patches.map((patch) =>
    patch.corners.map((vertex, place) => {
      if (vertex.normal && !patch.cell.isGap) return patch.side > 0 ? vertex.normal : times(vertex.normal, -1);
      const estimate = estimatedNormal(patch, place);
      if (!estimates.get(vertex)?.push(estimate)) estimates.set(vertex, [estimate]);
      return estimate;
    }),
  );
  for (const [i, { corners, cell }] of patches.entries()) {
    for (let place = 0; place < corners.length && !cell.isGap; place++) {
      if (corners[place].normal) continue;
      const alike = estimates.get(corners[place])?.filter((other) => dot(other, rough[i][place]) > SAME_SHEET) ?? [];
      rough[i][place] = unit(alike.reduce(plus, ZERO)) ?? UP;
    }
  }
  return rough;
}

export function meshOf(patches: readonly Patch[]): Mesh {
  const mesh: Mesh = { positions: [], normals: [], triangles: [], creases: [] };
  const numbers = new Map<Vertex, number>();
  const firstNormals: Vector[] = [];
  const addCorner = (vertex: Vertex, normal: Vector): void => {
    let number = numbers.get(vertex);
    if (number === undefined) {
      number = firstNormals.push(normal) - 1;
      numbers.set(vertex, number);
      mesh.positions.push(vertex.at[0], vertex.at[1], vertex.at[2]);
      mesh.normals.push(normal[0], normal[1], normal[2]);
    } else if (dot(normal, firstNormals[number]) < SAME_NORMAL) mesh.creases.push(mesh.triangles.length, ...normal);
    mesh.triangles.push(number);
  };
  const clipper = new PolygonClipper();
  for (const [i, normals] of normalsOf(patches).entries()) {
    const { corners } = patches[i];
    for (let first = 0; first < corners.length; first += 3) {
      const [a, b, c] = [corners[first], corners[first + 1], corners[first + 2]];
      if ((a.outcode & b.outcode & c.outcode) !== 0) continue;
      if (isInWindow(a.at) && isInWindow(b.at) && isInWindow(c.at)) {
        for (let place = first; place < first + 3; place++) addCorner(corners[place], normals[place]);
        continue;
      }
      const polygon = clipper.clip([a, b, c].map((vertex, k) => ({ vertex, normal: normals[first + k] })));
      for (let k = 2; k < polygon.length; k++) {
        for (const { vertex, normal } of [polygon[0], polygon[k - 1], polygon[k]]) addCorner(vertex, normal);
      }
    }
  }
  return mesh;
}
