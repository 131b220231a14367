// The triangles of one face, and which of its sides is the front.

import type { Cell } from "../complex";
import { cross, dot } from "./vector";
import type { Vertex } from "./vertex";

export interface Patch {
  readonly cell: Cell;
  /** Three to a triangle, anticlockwise as seen from the front. */
  readonly corners: readonly Vertex[];
  /** 1 if the vertices' normals point to the front, and −1 if to the back. */
  readonly side: number;
}

const flipped = ({ cell, corners, side }: Patch): Patch => ({ cell, corners: corners.toReversed(), side: -side });

/** For each patch, those with which it alone shares an edge, and whether they are wound alike. */
function neighboursOf(patches: readonly Patch[]): Map<number, boolean>[] {
  const numbers = new Map<Vertex, number>();
  for (const { corners } of patches)
    for (const corner of corners) if (!numbers.has(corner)) numbers.set(corner, numbers.size);
  const edges = new Map<number, { patch: number; ascends: boolean }[]>();
  for (const [patch, { corners }] of patches.entries()) {
    for (const [i, corner] of corners.entries()) {
      const [from, to] = [corner, corners[i % 3 === 2 ? i - 2 : i + 1]].map((vertex) => numbers.get(vertex) as number);
      const key = Math.min(from, to) * numbers.size + Math.max(from, to);
      edges.set(key, [...(edges.get(key) ?? []), { patch, ascends: from < to }]);
    }
  }
  const neighbours = patches.map(() => new Map<number, boolean>());
  for (const [a, b, third] of edges.values()) {
    if (!b || third || a.patch === b.patch) continue;
    neighbours[a.patch].set(b.patch, a.ascends !== b.ascends);
    neighbours[b.patch].set(a.patch, a.ascends !== b.ascends);
  }
  return neighbours;
}

/** Six times the signed volume of the cone from the window's centre. */
function volumeOf({ corners }: Patch): number {
  let volume = 0;
  for (let i = 0; i < corners.length; i += 3) volume += dot(corners[i].at, cross(corners[i + 1].at, corners[i + 2].at));
  return volume;
}

/**
 * The gradient winds a whole surface consistently, but not one that is put together from parts of several, such as
 * |x| + |y| + |z| = 1. This turns patches over to agree with their neighbours, and then to face outwards.
 */
export function woundAlike(patches: readonly Patch[]): Patch[] {
  const neighbours = neighboursOf(patches);
  const result: Patch[] = [];
  for (const seed of patches.keys()) {
    if (result[seed]) continue;
    const agrees = new Map([[seed, true]]);
    for (const [patch, agreesWithSeed] of agrees) {
      for (const [other, isAlike] of neighbours[patch])
        if (!agrees.has(other)) agrees.set(other, isAlike === agreesWithSeed);
    }
    const volume = [...agrees].reduce(
      (sum, [patch, isAlike]) => sum + (isAlike ? 1 : -1) * volumeOf(patches[patch]),
      0,
    );
    const keepsSeed = volume >= 0 || [...agrees.values()].every(Boolean);
    for (const [patch, isAlike] of agrees)
      result[patch] = isAlike === keepsSeed ? patches[patch] : flipped(patches[patch]);
  }
  return result;
}
