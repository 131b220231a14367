// Whether two reduced graphs are isomorphic, by colour refinement with backtracking.

import type { ReducedGraph } from "./graph";

/** Gives two vertices the same colour only if they had, and so had their neighbours, until no more colours arise. */
function refine(neighbours: readonly (readonly number[])[], colours: readonly number[]): number[] {
  const names = new Map<string, number>();
  const refined = neighbours.map((others, vertex) => {
    const name = `${colours[vertex]}:${others.map((other) => colours[other]).sort()}`;
    if (!names.has(name)) names.set(name, names.size);
    return names.get(name) as number;
  });
  return names.size === new Set(colours).size ? refined : refine(neighbours, refined);
}

/** `refine` gives no vertex this colour. */
const FRESH_COLOUR = -1;

export function areHomeomorphic(a: ReducedGraph, b: ReducedGraph): boolean {
  const size = a.vertices.length;
  if (size !== b.vertices.length || a.edges.length !== b.edges.length) return false;
  // Both are coloured as one graph, in which the vertices of b come after those of a.
  const vertices = [...a.vertices, ...b.vertices];
  const neighbours = vertices.map((): number[] => []);
  for (const { from, to } of [...a.edges, ...b.edges.map(({ from, to }) => ({ from: from + size, to: to + size }))]) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const canMatch = (initial: readonly number[]): boolean => {
    const colours = refine(neighbours, initial);
    const [inA, inB] = [colours.slice(0, size), colours.slice(size)];
    if (`${inA.toSorted()}` !== `${inB.toSorted()}`) return false;
    const ambiguous = inA.findIndex((colour, vertex) => inA.lastIndexOf(colour) > vertex);
    if (ambiguous < 0) return true;
    const pairedWith = (partner: number): number[] =>
      colours.with(ambiguous, FRESH_COLOUR).with(size + partner, FRESH_COLOUR);
    return inB.some((colour, partner) => colour === inA[ambiguous] && canMatch(pairedWith(partner)));
  };
  return canMatch(vertices.map(({ kind }) => Number(kind === "end")));
}
