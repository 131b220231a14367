import type { SurfaceMesh } from "../../../common/protocol";
import type { Sketch } from "../../../common/protocol/sketch";
import { joined } from "../geometry/polylines";
import type { Triangles } from "../geometry/sketch/contour";
import type { Point } from "../geometry/sketch/doubles";
import { sketch } from "../geometry/sketch/sketch";
import type { ImplicitCurve, ImplicitSurface, ParametricCurve } from "../problem";

/** Four digits are more than a sketch has right, and keep its message short. */
const short = (point: Point): number[] => point.map((value) => Number(value.toPrecision(4)));

/** Each vertex's normal is the mean of those of its triangles, weighted by area. */
function meshOf({ points, corners }: Triangles): SurfaceMesh {
  const sums = points.map(() => [0, 0, 0]);
  for (const triangle of corners) {
    const [a, b, c] = triangle.map((i) => points[i]);
    for (const axis of [0, 1, 2]) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const area = (b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]);
      for (const i of triangle) sums[i][axis] += area;
    }
  }
  const normals = sums.flatMap((sum) => short(sum.map((value) => value / (Math.hypot(...sum) || 1))));
  return { component: 0, positions: points.flatMap(short), normals, triangles: corners.flat() };
}

export function sketchOf(problem: ImplicitCurve | ParametricCurve | ImplicitSurface): Sketch {
  const { reach, segments, surface } = sketch(problem);
  return { reach, paths: joined(segments).map((path) => path.map(short)), ...(surface && { mesh: meshOf(surface) }) };
}
