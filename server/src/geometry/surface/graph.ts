// A union of vertices and edges, reduced to what a homeomorphism keeps.

import type { Cell } from "./complex";

/** An edge is run through from its side −1 to its side 1 by rising u in a level, or else by rising t. */
export type Side = -1 | 1;

export type GraphVertex =
  /** A point where other than two half-branches meet. */
  | { readonly kind: "point"; readonly cell: Cell; readonly valence: number }
  /** A point that marks a plain loop. */
  | { readonly kind: "loop"; readonly cell: Cell }
  /** The side of an edge on which it runs to infinity. */
  | { readonly kind: "end"; readonly cell: Cell; readonly side: Side };

/** An edge of the complex, and the side by which a walk leaves it. */
export interface Step {
  readonly cell: Cell;
  readonly exit: Side;
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly steps: readonly Step[];
}

export interface ReducedGraph {
  readonly vertices: readonly GraphVertex[];
  readonly edges: readonly GraphEdge[];
}

const opposite = (side: Side): Side => (side < 0 ? 1 : -1);

/** `vertexAt` gives the vertex on one side of an edge, or undefined if it runs to infinity there. */
export function reducedGraph(
  points: readonly Cell[],
  arcs: readonly Cell[],
  vertexAt: (arc: Cell, side: Side) => Cell | undefined,
): ReducedGraph {
  const departures = new Map(points.map((point): [Cell | undefined, Step[]] => [point, []]));
  const fromInfinity: Step[] = [];
  for (const cell of arcs) {
    for (const side of [-1, 1] as const) {
      (departures.get(vertexAt(cell, side)) ?? fromInfinity).push({ cell, exit: opposite(side) });
    }
  }
  const departuresOf = (point: Cell): Step[] => departures.get(point) ?? [];

  const vertices: GraphVertex[] = [];
  const edges: GraphEdge[] = [];
  const numbers = new Map<Cell, number>();
  const walked = new Set<Cell>();
  const addVertex = (vertex: GraphVertex): number => vertices.push(vertex) - 1;

  /** Every step uses up an arc, so a walk ends: at a vertex of the graph, or at infinity. */
  const walk = (from: number, first: Step): void => {
    const steps: Step[] = [];
    let next: Step | undefined = first;
    let reached: Cell | undefined;
    while (next) {
      steps.push(next);
      walked.add(next.cell);
      reached = vertexAt(next.cell, next.exit);
      next = reached && !numbers.has(reached) ? departuresOf(reached).find(({ cell }) => !walked.has(cell)) : undefined;
    }
    const last = steps[steps.length - 1];
    const to = reached
      ? (numbers.get(reached) as number)
      : addVertex({ kind: "end", cell: last.cell, side: last.exit });
    edges.push({ from, to, steps });
  };

  const branchPoints = points.filter((point) => departuresOf(point).length !== 2);
  for (const cell of branchPoints) {
    numbers.set(cell, addVertex({ kind: "point", cell, valence: departuresOf(cell).length }));
  }
  for (const [from, point] of branchPoints.entries()) {
    for (const step of departuresOf(point)) if (!walked.has(step.cell)) walk(from, step);
  }
  for (const step of fromInfinity) {
    if (!walked.has(step.cell)) walk(addVertex({ kind: "end", cell: step.cell, side: opposite(step.exit) }), step);
  }
  for (const cell of points) {
    const step = departuresOf(cell).find((departure) => !walked.has(departure.cell));
    if (!step) continue;
    const mark = addVertex({ kind: "loop", cell });
    numbers.set(cell, mark);
    walk(mark, step);
  }
  return { vertices, edges };
}

/** The vertex on one side of a sheet over a sector, on the sheet's own level. */
export function vertexAlongU(arc: Cell, side: Side): Cell | undefined {
  const section = side < 0 ? arc.index - 1 : arc.index;
  return arc.facets.find((facet) => facet.slice === arc.slice && facet.index === section);
}

/** The graph of a level curve, from its sheets in one slice. */
export const levelGraph = (cells: readonly Cell[]): ReducedGraph =>
  reducedGraph(
    cells.filter(({ over }) => over === "section"),
    cells.filter(({ over }) => over === "sector"),
    vertexAlongU,
  );
