import type { Curve, Real, Surface } from "../protocol";
import type { Layers } from "./subject";

/** Wavefront OBJ in the user's coordinates, with an object for each definition and a group for each component. */
export function objOf(definitions: readonly (Curve | Surface)[], layers: Layers): string {
  const lines = ["# Drawn by Curvescope. z is up."];
  let [vertices, normals] = [0, 0];
  const vertex = ([x, y, z = 0]: readonly Real[]): number => {
    lines.push(`v ${x} ${y} ${z}`);
    return ++vertices;
  };
  for (const definition of definitions) {
    const name = definition.name.replace(/[^\p{L}\p{N}_]/gu, "_");
    const element = (component: number, text: string): void => {
      lines.push(`g ${name}_${component + 1}`, text);
    };
    lines.push(`o ${name}`);
    if (definition.kind === "surface") {
      const { meshes = [], curves = [], points = [] } = definition.drawing ?? {};
      for (const mesh of meshes) {
        const corner = (i: number): string => `${mesh.triangles[i] + vertices + 1}//${mesh.triangles[i] + normals + 1}`;
        const faces: string[] = [];
        for (let i = 0; i < mesh.triangles.length; i += 3)
          faces.push(`f ${corner(i)} ${corner(i + 1)} ${corner(i + 2)}`);
        for (let i = 0; i < mesh.positions.length; i += 3, normals++) {
          vertex(mesh.positions.slice(i, i + 3));
          lines.push(`vn ${mesh.normals.slice(i, i + 3).join(" ")}`);
        }
        element(mesh.component, faces.join("\n"));
      }
      for (const { component, path } of curves) element(component, `l ${path.map(vertex).join(" ")}`);
      for (const { component, at } of points) element(component, `p ${vertex(at)}`);
    } else if (definition.graph) {
      const { graph } = definition;
      const numbers = graph.vertices.map(({ at }) => vertex(at));
      for (const { from, to, path = [] } of graph.edges) {
        const inner = layers.graph ? [] : path.slice(1, -1).map(vertex);
        element(graph.vertices[from].component, `l ${[numbers[from], ...inner, numbers[to]].join(" ")}`);
      }
      const joined = new Set(graph.edges.flatMap(({ from, to }) => [from, to]));
      graph.vertices.forEach(({ component }, i) => {
        if (!joined.has(i)) element(component, `p ${numbers[i]}`);
      });
    }
  }
  return `${lines.join("\n")}\n`;
}
