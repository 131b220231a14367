import type { Curve, Vertex } from "./curve";
import type { Points, Region } from "./figures";
import type { Analysed } from "./report";

/** Points and arcs, as far as they are known. */
export type Outline = Pick<Curve, "topology" | "graph" | "components" | "asymptotes" | "landmarks">;

export const isCurve = (definition: Analysed): definition is Curve =>
  definition.kind === "plane-curve" || definition.kind === "space-curve";

/** What a definition is drawn by: a curve itself, a region's boundary, or a graph of points without edges. */
export function outlineOf(definition: Curve | Region | Points): Outline {
  if (definition.kind === "region") return definition.boundary ?? {};
  if (definition.kind !== "points") return definition;
  const vertices = definition.points?.map((point, component): Vertex => ({ ...point, kind: "regular", component }));
  return vertices ? { graph: { vertices, edges: [] }, landmarks: definition.landmarks } : {};
}
