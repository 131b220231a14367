import type { ModelObject } from "./model";

/** A row for each point, in order along its polyline. An isolated point is a polyline of one row. */
export function csvOf(model: readonly ModelObject[], axes: readonly string[]): string {
  const rows = [["name", "component", "polyline", ...axes].join()];
  let polyline = 0;
  for (const { name, vertices, parts } of model) {
    for (const { component, lines, points } of parts) {
      for (const line of [...lines, ...points.map((point) => [point])]) {
        polyline++;
        for (const vertex of line)
          rows.push([name, component + 1, polyline, ...vertices[vertex].slice(0, axes.length)].join());
      }
    }
  }
  return `${rows.join("\n")}\n`;
}
