// A knot diagram as its signed Gauss code, which fixes it on the sphere.

import type { Loop, Passage } from "../curve/loops";
import { Partition } from "../partition";

/** The passages once round the knot, two for each crossing. Edge i leads to passage i. */
export type Diagram = readonly Passage[];

export const crossingCount = (diagram: Diagram): number => diagram.length / 2;

/** For each passage, the place of the other one through its crossing, or −1. */
export function partnersIn(passages: readonly Passage[]): number[] {
  const partners = passages.map(() => -1);
  const first = new Map<number, number>();
  for (const [i, { crossing }] of passages.entries()) {
    const other = first.get(crossing);
    if (other === undefined) first.set(crossing, i);
    else [partners[i], partners[other]] = [other, i];
  }
  return partners;
}

/** The loop on its own. */
export function diagramOf({ passages }: Loop): Diagram {
  const partners = partnersIn(passages);
  return passages.filter((_, i) => partners[i] >= 0);
}

/** The closure of a braid, which must be a knot. The letter ±k crosses the strands k and k + 1 with that sign. */
export function closureOfBraid(word: readonly number[]): Diagram {
  const passages: Passage[] = [];
  let strand = 1;
  do {
    for (const [crossing, letter] of word.entries()) {
      const step = [1, -1][strand - Math.abs(letter)];
      if (!step) continue;
      passages.push({ crossing, isOver: step * letter > 0, sign: Math.sign(letter) });
      strand += step;
    }
  } while (strand !== 1);
  return passages;
}

/**
 * The faces to the left and to the right of each edge. An open diagram has one more edge, which leaves its last passage,
 * and the face round each of its two tips lies on both sides.
 *
 *                     north + 1
 *                         ↑
 *             east  ──────┼─────→  east + 1
 *                         │
 *                       north
 */
export function facesBeside(passages: Diagram, kind: "closed" | "open"): { left: number; right: number }[] {
  const edges = passages.length + (kind === "open" ? 1 : 0);
  const left = (edge: number): number => 2 * (edge % edges);
  const right = (edge: number): number => left(edge) + 1;
  const sides = new Partition<number>([]);
  for (const [east, north] of partnersIn(passages).entries()) {
    if (passages[east].isOver !== passages[east].sign > 0) continue;
    sides.join(left(east), left(north + 1));
    sides.join(left(east + 1), right(north + 1));
    sides.join(right(east + 1), right(north));
    sides.join(right(east), left(north));
  }
  if (kind === "open") for (const tip of [0, edges - 1]) sides.join(left(tip), right(tip));
  return Array.from({ length: edges }, (_, edge) => ({ left: sides.find(left(edge)), right: sides.find(right(edge)) }));
}

/** The planar diagram code: for each crossing its edges, from 1, anticlockwise from the one that comes in below. */
export function planarCode(diagram: Diagram): number[][] {
  const edgesAt = (i: number): number[] => [i + 1, ((i + 1) % diagram.length) + 1];
  return partnersIn(diagram).flatMap((over, under) => {
    if (diagram[under].isOver) return [];
    const [[underIn, underOut], [overIn, overOut]] = [edgesAt(under), edgesAt(over)];
    return [diagram[under].sign > 0 ? [underIn, overOut, underOut, overIn] : [underIn, overIn, underOut, overOut]];
  });
}
