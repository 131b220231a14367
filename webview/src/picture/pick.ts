import type { Lens } from "../../../common/figure/lens";
import { locateMesh } from "../../../common/figure/mesh";
import { penOf, type Style, visibleMarks } from "../../../common/figure/paint";
import { distanceToSegment, isInside } from "../../../common/figure/polyline";
import type { Mark, Part, Scene } from "../../../common/figure/scene";
import type { Point } from "../../../common/figure/window";

const REACH = { mark: 11, stroke: 7 };

export interface Hit {
  part: Part;
  mark?: Mark;
}

/** The marked point near a pixel, or else the curve. */
export function pick(scene: Scene, lens: Lens, style: Style, pixel: number[]): Hit | undefined {
  let [best, nearest]: [Hit | undefined, number] = [undefined, REACH.mark];
  for (const mark of visibleMarks(scene, style)) {
    const [x, y] = lens.project(mark.at);
    const distance = Math.hypot(x - pixel[0], y - pixel[1]);
    if (distance <= nearest) [best, nearest] = [{ part: mark.part, mark }, distance];
  }
  if (best) return best;
  nearest = REACH.stroke;
  for (const stroke of scene.strokes) {
    if (stroke.role === "cut" || !penOf(stroke, { ...style, focus: undefined })) continue;
    const path = stroke.path.map(lens.project);
    for (let i = 1; i < path.length; i++) {
      const distance = distanceToSegment(pixel, path[i - 1], path[i]);
      if (distance <= nearest) [best, nearest] = [{ part: stroke.part }, distance];
    }
  }
  return best;
}

/** What a zoom in space closes in on: the point of the figure nearest to a pixel, lest the box become empty. */
export function nearestPoint({ marks, strokes }: Scene, lens: Lens, [x, y]: number[]): Point {
  const distanceTo = (point: Point): number => {
    const pixel = lens.project(point);
    return Math.hypot(pixel[0] - x, pixel[1] - y);
  };
  const mark = marks.find(({ at }) => distanceTo(at) < REACH.mark);
  const points = mark ? [mark.at] : strokes.flatMap(({ role, path }) => (role === "asymptote" ? [] : path));
  return points.reduce((best, point) => (distanceTo(point) < distanceTo(best) ? point : best), points[0] ?? [0, 0, 0]);
}

/** The nearest surface under a pixel. */
export function pickSheet({ sheets }: Scene, lens: Lens, [x, y]: number[]): Hit | undefined {
  let [best, nearest]: [Hit | undefined, number] = [undefined, Number.NEGATIVE_INFINITY];
  for (const { mesh, part } of sheets) {
    const { positions } = locateMesh(mesh, lens.window);
    const points = Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]);
    const projected = points.map(lens.project);
    for (let i = 0; i < mesh.triangles.length; i += 3) {
      const corners = mesh.triangles.slice(i, i + 3).map((vertex) => projected[vertex]);
      const sides = corners.map((a, k) => {
        const b = corners[(k + 1) % 3];
        return Math.sign((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
      });
      const covers = Math.abs(sides[0] + sides[1] + sides[2]) === 3 && isInside(points[mesh.triangles[i]]);
      if (covers && corners[0][2] > nearest) [best, nearest] = [{ part }, corners[0][2]];
    }
  }
  return best;
}
