import { chained } from "../../../common/polylines";
import type { Sketch, SketchQuestion, SurfaceMesh, Window } from "../../../common/protocol";
import type { Triangles } from "../geometry/sketch/contour";
import type { Box, Point } from "../geometry/sketch/doubles";
import { frameOf } from "../geometry/sketch/frame";
import { sketcherOf } from "../geometry/sketch/sketch";
import type { Problem } from "../problem";

/** Four decimals of a window's coordinates are less than a pixel, and keep the message short. */
const short = (point: Point): number[] => point.map((value) => Math.round(value * 1e4) / 1e4);

/** Each vertex's normal is the mean of those of its triangles, weighted by area. */
function meshOf({ points, corners }: Triangles): SurfaceMesh {
  const sums = points.map(() => [0, 0, 0]);
  for (const triangle of corners) {
    const [a, b, c] = triangle.map((i) => points[i]);
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const area = (b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]);
      for (const i of triangle) sums[i][axis] += area;
    }
  }
  const normals = sums.flatMap((sum) => short(sum.map((value) => value / (Math.hypot(...sum) || 1))));
  return { component: 0, positions: points.flatMap(short), normals, triangles: corners.flat() };
}

const windowOf = ({ center, half }: Box): Window => ({ center: center.map(String), halfWidths: half.map(String) });

export function sketchOf(problem: Problem, question: SketchQuestion): Sketch {
  const sketcher = sketcherOf(problem);
  const frame = windowOf(frameOf(sketcher));
  const window = question.window?.center.length === frame.center.length ? question.window : frame;
  const box = { center: window.center.map(Number), half: window.halfWidths.map(Number) };
  const { segments, surface } = sketcher.draw(box, 1);
  const paths = chained(segments).map((path) => path.map(short));
  return { frame, window, paths, ...(surface && { mesh: meshOf(surface) }) };
}
