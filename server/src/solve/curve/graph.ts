// A shape's graph and components as the report gives them.

import type { Component, Curve, Vertex } from "../../../../common/protocol";
import { linkingNumbers } from "../../geometry/curve/linking";
import type { Shape } from "../../geometry/curve/shape";
import { windowAround, windowsApart } from "../../geometry/drawing/extent";
import type { CurveGraph, GraphVertex } from "../../geometry/drawing/graph";

/** A point that three or more equations have apart from their curve. */
export const isLoose = ({ scene }: Shape, { point }: GraphVertex): boolean =>
  point !== undefined && point.model !== scene.model;

export function graphFacts(shape: Shape, { vertices, edges }: CurveGraph): Required<Pick<Curve, "topology" | "graph">> {
  const plain = (vertex: GraphVertex): Vertex => ({
    at: vertex.at,
    kind: vertex.end ? "end" : vertex.point?.singular || isLoose(shape, vertex) ? "singular" : "regular",
    component: vertex.component,
  });
  return { topology: shape.counts, graph: { vertices: vertices.map(plain), edges: [...edges] } };
}

/** The vertices bound their component once they include its critical points; before that, nearly. */
export function componentsOf(shape: Shape, { vertices }: CurveGraph): Component[] {
  const members = shape.bounded.map((): GraphVertex[] => []);
  for (const vertex of vertices) members[vertex.component].push(vertex);
  const apart = windowsApart(vertices.map(({ coordinates }) => coordinates));
  return members.map((own, i) => {
    const points = own.map(({ coordinates }) => coordinates);
    return {
      bounded: shape.bounded[i],
      window: own.length === 1 ? apart(vertices.indexOf(own[0])) : windowAround(points, shape.scene.model.patience),
    };
  });
}

export function linkingOf(shape: Shape): Pick<Curve, "linking"> {
  return shape.scene.model.w ? { linking: linkingNumbers(shape) } : {};
}
