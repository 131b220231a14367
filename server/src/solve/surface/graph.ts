// Reduced graphs as the report gives them.

import type { Graph, Real, Topology, Vertex } from "../../../../common/protocol";
import { doubleOrDecimal, leadingBits, type RealNumber } from "../../algebra/real/real";
import type { GraphVertex, ReducedGraph } from "../../geometry/surface/graph";

/** A double has 53 significant bits, and a few more keep its rounding right. */
const SIGNIFICANT_BITS = 56;
/** A coordinate that this many bits after the point do not tell from zero is written as 0. */
const COORDINATE_BITS = 256;

const coordinateOf = (x: RealNumber): Real => doubleOrDecimal(leadingBits(x, SIGNIFICANT_BITS, COORDINATE_BITS));

/** A real algebraic curve has an even number of half-branches everywhere, so a lone one is where it was cut. */
function natureOf(vertex: GraphVertex): Pick<Vertex, "kind" | "boundary"> {
  if (vertex.kind !== "point") return { kind: vertex.kind === "end" ? "end" : "regular" };
  return vertex.valence === 1 ? { kind: "regular", boundary: true } : { kind: "singular" };
}

/** One graph from those of its components. */
export function graphFacts(
  components: readonly ReducedGraph[],
  pointOf: (vertex: GraphVertex) => readonly RealNumber[],
): { topology: Topology; graph: Graph } {
  const graph: Graph = { vertices: [], edges: [] };
  for (const [component, { vertices, edges }] of components.entries()) {
    const first = graph.vertices.length;
    for (const vertex of vertices) {
      graph.vertices.push({ at: pointOf(vertex).map(coordinateOf), ...natureOf(vertex), component });
    }
    for (const { from, to } of edges) graph.edges.push({ from: first + from, to: first + to });
  }
  const isEnd = ({ kind }: Pick<GraphVertex | Vertex, "kind">): boolean => kind === "end";
  const topology = {
    components: components.length,
    boundedComponents: components.filter(({ vertices }) => !vertices.some(isEnd)).length,
    ends: graph.vertices.filter(isEnd).length,
    isolatedPoints: components.filter(({ edges }) => edges.length === 0).length,
    cycles: graph.edges.length - graph.vertices.length + components.length,
  };
  return { topology, graph };
}
