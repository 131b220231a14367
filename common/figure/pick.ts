import type { Window } from "../protocol";
import { locateMesh } from "./mesh";
import { penOf, type Style, visibleMarks } from "./paint";
import { distanceToSegment, isInside } from "./polyline";
import { meshUnder } from "./ray";
import type { Feature, Mark, Scene, SceneMesh } from "./scene";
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
    if (["cut", "sectionPlane", "rim"].includes(stroke.role) || !penOf(stroke, { ...style, focus: undefined }))
      continue;
    const path = stroke.path.map(viewport.project);
    for (let i = 1; i < path.length; i++) {
      const distance = distanceToSegment(pixel, path[i - 1], path[i]);
      if (distance <= nearest) [best, nearest] = [{ feature: stroke.feature }, distance];
    }
  }
  return best;
}

/** What a zoom in space closes in on: the point of the figure nearest to a pixel, lest the box become empty. */
export function nearestPoint(scene: Scene, viewport: Viewport, [x, y]: number[]): Point {
  const { marks, strokes, meshes } = scene;
  const distanceTo = (point: Point): number => {
    const pixel = viewport.project(point);
    return Math.hypot(pixel[0] - x, pixel[1] - y);
  };
  const nearest = (points: Point[]): Point | undefined =>
    points.reduce((best, point) => (distanceTo(point) < distanceTo(best) ? point : best), points[0]);
  const marked = nearest(
    marks.flatMap(({ role, at }) => (role !== "level" && distanceTo(at) < REACH.mark ? [at] : [])),
  );
  // A curve's own surfaces belong to no component, and are only a backdrop.
  const solid = { ...scene, meshes: meshes.filter(({ feature }) => feature.component !== undefined) };
  const drawn = (): Point[] => [
    ...strokes.flatMap(({ role, path }) => (role === "asymptote" ? [] : path)),
    ...solid.meshes.flatMap((mesh) => verticesIn(mesh, viewport.window)),
  ];
  return marked ?? meshUnder(solid, viewport, [x, y])?.at ?? nearest(drawn()) ?? [0, 0, 0];
}

function verticesIn(mesh: SceneMesh, window: Window): Point[] {
  const { positions } = locateMesh(mesh, window);
  return Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]).filter(
    isInside,
  );
}

/** The nearest surface under a pixel. */
export function pickMesh(scene: Scene, viewport: Viewport, pixel: number[]): Hit | undefined {
  const hit = meshUnder(scene, viewport, pixel);
  return hit && { feature: hit.mesh.feature };
}
