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

function inSight(patch: Patch): Patch {
  const corners: Vertex[] = [];
  for (let i = 0, all = patch.corners; i < all.length; i += 3) {
    if ((all[i].outcode & all[i + 1].outcode & all[i + 2].outcode) === 0) corners.push(all[i], all[i + 1], all[i + 2]);
  }
  return { ...patch, corners };
}

/** Gives the normal at any corner of these patches. */
function normalsOf(patches: readonly Patch[]): (patch: Patch, place: number) => Vector {
  const estimates = new Map<Vertex, Vector[]>();
  for (const patch of patches) {
    for (let place = 0; place < patch.corners.length; place++) {
      const vertex = patch.corners[place];
      if (vertex.normal && !patch.cell.isGap) continue;
      const estimate = estimatedNormal(patch, place);
      if (!estimates.get(vertex)?.push(estimate)) estimates.set(vertex, [estimate]);
    }
  }
  return (patch, place) => {
    const vertex = patch.corners[place];
    if (patch.cell.isGap) return estimatedNormal(patch, place);
    if (vertex.normal) return patch.side > 0 ? vertex.normal : times(vertex.normal, -1);
    const own = estimatedNormal(patch, place);
    const alike = estimates.get(vertex)?.filter((other) => dot(other, own) > SAME_SHEET) ?? [];
    return unit(alike.reduce(plus, ZERO)) ?? UP;
  };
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
    } else if (normal !== firstNormals[number] && dot(normal, firstNormals[number]) < SAME_NORMAL) {
      mesh.creases.push(mesh.triangles.length, ...normal);
    }
    mesh.triangles.push(number);
  };
  const clipper = new PolygonClipper();
  const shown = patches.map(inSight);
  const normalAt = normalsOf(shown);
  for (const patch of shown) {
    const { corners } = patch;
    for (let first = 0; first < corners.length; first += 3) {
      if (isInWindow(corners[first].at) && isInWindow(corners[first + 1].at) && isInWindow(corners[first + 2].at)) {
        for (let place = first; place < first + 3; place++) addCorner(corners[place], normalAt(patch, place));
        continue;
      }
      const polygon = clipper.clip(
        corners.slice(first, first + 3).map((vertex, k) => ({ vertex, normal: normalAt(patch, first + k) })),
      );
      for (let k = 2; k < polygon.length; k++) {
        for (const { vertex, normal } of [polygon[0], polygon[k - 1], polygon[k]]) addCorner(vertex, normal);
      }
    }
  }
  return mesh;
}
