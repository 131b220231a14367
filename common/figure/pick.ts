import { locateMesh } from "./mesh";
import { penOf, type Style, visibleMarks } from "./paint";
import { distanceToSegment, isInside } from "./polyline";
import type { Feature, Mark, Scene } from "./scene";
import type { Viewport } from "./viewport";
import type { Point } from "./window";

const REACH = { mark: 11, stroke: 7 };
const FINGER_REACH = { mark: 24, stroke: 16 };

export interface Hit {
  feature: Feature;
  mark?: Mark;
}

/** The marked point near a pixel, or else the curve. */
export function pick(
  scene: Scene,
  viewport: Viewport,
  style: Style,
  pixel: number[],
  isTouch = false,
): Hit | undefined {
  const reach = isTouch ? FINGER_REACH : REACH;
  let [best, nearest]: [Hit | undefined, number] = [undefined, reach.mark];
  for (const mark of visibleMarks(scene, style)) {
    const [x, y] = viewport.project(mark.at);
    const distance = Math.hypot(x - pixel[0], y - pixel[1]);
    if (distance <= nearest) [best, nearest] = [{ feature: mark.feature, mark }, distance];
  }
  if (best) return best;
  nearest = reach.stroke;
  for (const stroke of scene.strokes) {
    if (stroke.role === "cut" || !penOf(stroke, { ...style, focus: undefined })) continue;
    const path = stroke.path.map(viewport.project);
    for (let i = 1; i < path.length; i++) {
      const distance = distanceToSegment(pixel, path[i - 1], path[i]);
      if (distance <= nearest) [best, nearest] = [{ feature: stroke.feature }, distance];
    }
  }
  return best;
}

/** What a zoom in space closes in on: the point of the figure nearest to a pixel, lest the box become empty. */
export function nearestPoint({ marks, strokes }: Scene, viewport: Viewport, [x, y]: number[]): Point {
  const distanceTo = (point: Point): number => {
    const pixel = viewport.project(point);
    return Math.hypot(pixel[0] - x, pixel[1] - y);
  };
  const mark = marks.find(({ at }) => distanceTo(at) < REACH.mark);
  const points = mark ? [mark.at] : strokes.flatMap(({ role, path }) => (role === "asymptote" ? [] : path));
  return points.reduce((best, point) => (distanceTo(point) < distanceTo(best) ? point : best), points[0] ?? [0, 0, 0]);
}

/** The nearest surface under a pixel. */
export function pickMesh({ meshes }: Scene, viewport: Viewport, [x, y]: number[]): Hit | undefined {
  let [best, nearest]: [Hit | undefined, number] = [undefined, Number.NEGATIVE_INFINITY];
  for (const { mesh, feature } of meshes) {
    const { positions } = locateMesh(mesh, viewport.window);
    const points = Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]);
    const projected = points.map(viewport.project);
    for (let i = 0; i < mesh.triangles.length; i += 3) {
      const corners = mesh.triangles.slice(i, i + 3).map((vertex) => projected[vertex]);
      const sides = corners.map((a, k) => {
        const b = corners[(k + 1) % 3];
        return Math.sign((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
      });
      const covers = Math.abs(sides[0] + sides[1] + sides[2]) === 3 && isInside(points[mesh.triangles[i]]);
      if (covers && corners[0][2] > nearest) [best, nearest] = [{ feature }, corners[0][2]];
    }
  }
  return best;
}
