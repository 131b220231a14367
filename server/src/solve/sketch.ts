import { chained } from "../../../common/polylines";
import type { Sketch, SketchQuestion, SurfaceMesh, Window } from "../../../common/protocol";
import type { Triangles } from "../geometry/sketch/contour";
import type { Box } from "../geometry/sketch/doubles";
import { frameOf } from "../geometry/sketch/frame";
import { sketcherOf } from "../geometry/sketch/sketch";
import type { Problem } from "../problem";

/** Four decimals of a window's coordinates are less than a pixel, and keep the message short. */
const short = (value: number): number => Math.round(value * 1e4) / 1e4;

/** Each vertex's normal is the mean of those of its triangles, weighted by area. */
function meshOf({ points, corners }: Triangles): SurfaceMesh {
  const sums = new Float64Array(3 * points.length);
  const [positions, normals, triangles]: number[][] = [[], [], []];
  for (const triangle of corners) {
    const [a, b, c] = triangle.map((i) => points[i]);
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const area = (b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]);
      for (let corner = 0; corner < 3; corner++) sums[3 * triangle[corner] + axis] += area;
    }
    triangles.push(triangle[0], triangle[1], triangle[2]);
  }
  for (let i = 0; i < points.length; i++) {
    const length = Math.hypot(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) {
      positions.push(short(points[i][axis]));
      normals.push(short(sums[3 * i + axis] / length));
    }
  }
  return { component: 0, positions, normals, triangles };
}

const windowOf = ({ center, half }: Box): Window => ({ center: center.map(String), halfWidths: half.map(String) });

export function sketchOf(problem: Problem, question: SketchQuestion): Sketch {
  const sketcher = sketcherOf(problem);
  const frame = windowOf(frameOf(sketcher));
  const window = question.window?.center.length === frame.center.length ? question.window : frame;
  const box = { center: window.center.map(Number), half: window.halfWidths.map(Number) };
  const { segments, surface } = sketcher.draw(box, 1);
  const paths = chained(segments).map((path) => path.map((point) => point.map(short)));
  return { frame, window, paths, ...(surface && { mesh: meshOf(surface) }) };
}
