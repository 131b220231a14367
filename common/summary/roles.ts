import { isInfinity } from "../notation";
import type { Curve, Vertex } from "../protocol";

export type VertexRole = "isolated" | "singular" | "boundary" | "critical" | "parameter";

/** Why each vertex of a curve is marked, for those that are. */
export function vertexRoles({ graph }: Curve): Map<number, VertexRole> {
  const joined = new Set(graph?.edges.flatMap(({ from, to }) => [from, to]));
  const roleOf = (vertex: Vertex, index: number): VertexRole | undefined => {
    if (!joined.has(index)) return "isolated";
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
