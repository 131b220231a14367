// The triangles of one face, and which of its sides is the front.

import type { Cell } from "../complex";
import type { Vertex } from "./vertex";

export interface Patch {
  readonly cell: Cell;
  /** Three to a triangle, anticlockwise as seen from the front. */
  readonly corners: readonly Vertex[];
  /** 1 if the vertices' normals point to the front, and −1 if to the back. */
  readonly side: number;
  /** 1 if a ray along w from infinity meets an even number of sheets before its front, −1 if odd, and 0 for a gap. */
  readonly outwards: number;
}

const flipped = ({ cell, corners, side, outwards }: Patch): Patch => ({
  cell,
  corners: corners.toReversed(),
  side: -side,
  outwards: -outwards,
});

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

/**
 * The gradient winds a whole surface consistently, but not one that is put together from parts of several, such as
 * |x| + |y| + |z| = 1. This turns patches over to agree with their neighbours. A set without a border parts space into
 * an inside and an outside, and is made to face the outside.
 */
export function woundAlike(patches: readonly Patch[], hasBorder: boolean): Patch[] {
  const neighbours = neighboursOf(patches);
  const result: Patch[] = [];
  for (const seed of patches.keys()) {
    if (result[seed]) continue;
    const signs = new Map([[seed, 1]]);
    for (const [patch, sign] of signs) {
      for (const [other, isAlike] of neighbours[patch]) if (!signs.has(other)) signs.set(other, isAlike ? sign : -sign);
    }
    const keepsGradient = hasBorder && [...signs.values()].every((sign) => sign > 0);
    const vote = [...signs].reduce((sum, [patch, sign]) => sum + sign * patches[patch].outwards, 0);
    const seedSign = keepsGradient || vote >= 0 ? 1 : -1;
    for (const [patch, sign] of signs) result[patch] = sign === seedSign ? patches[patch] : flipped(patches[patch]);
  }
  return result;
}
