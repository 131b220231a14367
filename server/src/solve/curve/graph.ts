// A selection's graph and components as the report gives them.

import type { Component, Curve, Vertex } from "../../../../common/protocol";
import { linkingNumbers } from "../../geometry/curve/linking";
import type { Selection } from "../../geometry/curve/selection";
import { windowAround, windowsApart } from "../../geometry/drawing/extent";
import type { CurveGraph, GraphVertex } from "../../geometry/drawing/graph";

export function graphFacts(
  selection: Selection,
  { vertices, edges }: CurveGraph,
): Required<Pick<Curve, "topology" | "graph">> {
  const plain = ({ at, point, end, component }: GraphVertex): Vertex => {
    const nature = point && selection.natureOf(point).kind;
    const kind = end ? "end" : nature === "singular" ? "singular" : "regular";
    return { at, kind, component, ...(nature === "isolated" && { isolated: true }) };
  };
  return { topology: selection.counts, graph: { vertices: vertices.map(plain), edges: [...edges] } };
}

/** The vertices bound their component once they include its critical points; before that, nearly. */
export function componentsOf(selection: Selection, { vertices, edges }: CurveGraph): Component[] {
  const members = selection.bounded.map((): GraphVertex[] => []);
  for (const vertex of vertices) members[vertex.component].push(vertex);
  const edgeCounts = members.map(() => 0);
  for (const { from } of edges) edgeCounts[vertices[from].component]++;
  const apart = windowsApart(vertices.map(({ coordinates }) => coordinates));
  return members.map((own, i) => {
    const points = own.map(({ coordinates }) => coordinates);
    return {
      bounded: selection.bounded[i],
      ends: own.filter(({ end }) => end).length,
      cycles: edgeCounts[i] - own.length + 1,
      ...(edgeCounts[i] === 0 && { isolated: true }),
      window:
        own.length === 1 ? apart(vertices.indexOf(own[0])) : windowAround(points, selection.framed.model.bitBudget),
    };
  });
}

export function linkingOf(selection: Selection): Pick<Curve, "linking"> {
  return selection.framed.model.w ? { linking: linkingNumbers(selection) } : {};
}
