import type { SurfaceMesh } from "../protocol";
import type { ModelObject } from "./model";

/** Wavefront OBJ, with an object for each definition and a group for each component. Positions keep all their digits. */
export function objOf(model: readonly ModelObject[]): string {
  const lines = ["# Drawn by Curvescope. z is up."];
  const counts = { v: 0, vn: 0 };
  /** Returns the number of the first. */
  const add = (tag: keyof typeof counts, flat: readonly number[]): number => {
    for (let i = 0; i < flat.length; i += 3) lines.push(`${tag} ${flat[i]} ${flat[i + 1]} ${flat[i + 2]}`);
    counts[tag] += flat.length / 3;
    return counts[tag] - flat.length / 3 + 1;
  };
  const addMesh = ({ positions, normals, triangles, creases = [] }: SurfaceMesh): void => {
    const [firstVertex, firstNormal] = [add("v", positions), add("vn", normals)];
    const normalOf = triangles.map((vertex) => firstNormal + vertex);
    for (let i = 0; i < creases.length; i += 4) normalOf[creases[i]] = add("vn", creases.slice(i + 1, i + 4));
    const corner = (place: number): string => `${firstVertex + triangles[place]}//${normalOf[place]}`;
    for (let i = 0; i < triangles.length; i += 3) lines.push(`f ${corner(i)} ${corner(i + 1)} ${corner(i + 2)}`);
  };
  for (const { name, vertices, parts } of model) {
    lines.push(`o ${name}`);
    const first = add("v", vertices.flat());
    for (const { component, mesh, lines: polylines, points } of parts) {
      lines.push(`g ${name}_${component + 1}`);
      if (mesh) addMesh(mesh);
      for (const polyline of polylines) lines.push(`l ${polyline.map((vertex) => first + vertex).join(" ")}`);
      for (const vertex of points) lines.push(`p ${first + vertex}`);
    }
  }
  return `${lines.join("\n")}\n`;
}
