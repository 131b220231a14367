// Invariants computed from a reported graph alone, with none of the product's code.

import type { Graph, Topology } from "../../common/protocol";

/** The nodes of each connected component, by flooding. */
export function connectedParts(size: number, links: readonly (readonly number[])[]): number[][] {
  const neighbours = Array.from({ length: size }, (): number[] => []);
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const unseen = new Set(neighbours.keys());
  const parts: number[][] = [];
  for (const seed of unseen) {
    const part = new Set([seed]);
    for (const node of part) {
      unseen.delete(node);
      for (const next of neighbours[node]) part.add(next);
    }
    parts.push([...part]);
  }
  return parts;
}

const partsOf = ({ vertices, edges }: Graph) =>
  connectedParts(
    vertices.length,
    edges.map(({ from, to }) => [from, to]),
  );

export function valences({ vertices, edges }: Graph): number[] {
  const counts = new Array<number>(vertices.length).fill(0);
  for (const vertex of edges.flatMap(({ from, to }) => [from, to])) counts[vertex]++;
  return counts;
}

export function topologyOf(graph: Graph): Topology {
  const { vertices, edges } = graph;
  const parts = partsOf(graph);
  return {
    components: parts.length,
    boundedComponents: parts.filter((part) => part.every((i) => vertices[i].kind !== "end")).length,
    ends: vertices.filter(({ kind }) => kind === "end").length,
    isolatedPoints: valences(graph).filter((valence) => valence === 0).length,
    cycles: parts.length + edges.length - vertices.length,
  };
}

type Segment = [number[], number[]];

/** The segments of a closed smooth component, all directed the same way round it. */
function circuit({ edges }: Graph, start: number): Segment[] {
  const segments: Segment[] = [];
  for (let vertex = start, previous = -1; previous < 0 || vertex !== start; ) {
    const index = edges.findIndex(({ from, to }, i) => i !== previous && (from === vertex || to === vertex));
    const { from, to, path = [] } = edges[index];
    const points = (from === vertex ? path : path.toReversed()).map((point) => point.map(Number));
    for (let i = 1; i < points.length; i++) segments.push([points[i - 1], points[i]]);
    [vertex, previous] = [from === vertex ? to : from, index];
  }
  return segments;
}

/** The signed count of the places where the first loop passes over the second, seen along an oblique direction. */
function overCrossings(upper: Segment[], lower: Segment[]): number {
  const shear = (segment: Segment) => segment.map(([x, y, z]) => [x - z / Math.PI, y + z / Math.E, z]);
  const side = (a: number[], b: number[], p: number[]) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  const height = (a: number[], b: number[], u: number, v: number) => (a[2] * v - b[2] * u) / (v - u);
  const below = lower.map(shear);
  let count = 0;
  for (const [a, b] of upper.map(shear)) {
    for (const [c, d] of below) {
      const [sc, sd] = [side(a, b, c), side(a, b, d)];
      if (sc > 0 === sd > 0) continue;
      const [sa, sb] = [side(c, d, a), side(c, d, b)];
      if (sa > 0 !== sb > 0 && height(a, b, sa, sb) > height(c, d, sc, sd)) count += sd > 0 ? 1 : -1;
    }
  }
  return count;
}

/** The absolute linking numbers of the closed smooth components as drawn, pair by pair, in increasing order. */
export function drawnLinkingNumbers(graph: Graph): number[] {
  const valence = valences(graph);
  const loops = partsOf(graph)
    .filter((part) => part.every((i) => valence[i] === 2 && graph.vertices[i].kind === "regular"))
    .map((part) => circuit(graph, part[0]));
  const numbers = loops.flatMap((loop, i) => loops.slice(i + 1).map((other) => Math.abs(overCrossings(loop, other))));
  return numbers.sort((a, b) => a - b);
}
