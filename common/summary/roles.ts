import { isInfinity } from "../notation";
import type { Curve, Vertex } from "../protocol";

export type VertexRole =
  "hole" | "isolated" | "corner" | "singular" | "endpoint" | "boundary" | "critical" | "parameter";

/** Why each vertex of a graph is marked, for those that are. Of several reasons, the one that shows most. */
export function vertexRoles({ graph }: Pick<Curve, "graph">): Map<number, VertexRole> {
  const joined = new Set(graph?.edges.flatMap(({ from, to }) => [from, to]));
  const roleOf = (vertex: Vertex, index: number): VertexRole | undefined => {
    if (vertex.hole) return "hole";
    if (!joined.has(index)) return "isolated";
    if (vertex.singularity?.name === "corner") return "corner";
    if (vertex.endpoint && !vertex.boundary) return "endpoint";
    if (vertex.kind === "singular") return "singular";
    if (vertex.boundary) return "boundary";
    if (vertex.critical?.length) return "critical";
    return vertex.parameters?.some(({ exact }) => isInfinity(exact)) ? "parameter" : undefined;
  };
  const roles = new Map<number, VertexRole>();
  graph?.vertices.forEach((vertex, index) => {
    const role = roleOf(vertex, index);
    if (role) roles.set(index, role);
  });
  return roles;
}
