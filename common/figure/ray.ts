// What lies under a pixel.

import { isInBall } from "./ball";
import { axisMaps } from "./mesh";
import { isInside } from "./polyline";
import type { Scene, SceneMesh } from "./scene";
import type { Viewport } from "./viewport";
import type { Point } from "./window";

export interface MeshHit {
  mesh: SceneMesh;
  /** In the window's coordinates. */
  at: Point;
  depth: number;
}

function hitsOn(placed: SceneMesh, viewport: Viewport, [x, y]: number[]): MeshHit[] {
  const { positions, triangles } = placed.mesh;
  const axes = axisMaps(placed.window, viewport.window);
  const pointOf = (vertex: number): Point => axes.map((locate, k) => locate(positions[3 * vertex + k]));
  const onPage = Array.from({ length: positions.length / 3 }, (_, vertex) => viewport.project(pointOf(vertex)));
  const areaWith = (a: Point, b: Point): number => (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
  const hits: MeshHit[] = [];
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [onPage[triangles[i]], onPage[triangles[i + 1]], onPage[triangles[i + 2]]];
    const [u, v, w] = [areaWith(b, c), areaWith(c, a), areaWith(a, b)];
    if ((Math.min(u, v, w) < 0 && Math.max(u, v, w) > 0) || u + v + w === 0) continue;
    const [p, q, r] = triangles.slice(i, i + 3).map(pointOf);
    const at = p.map((_, k) => (u * p[k] + v * q[k] + w * r[k]) / (u + v + w));
    hits.push({ mesh: placed, at, depth: viewport.project(at)[2] });
  }
  return hits;
}

/** The nearest point of a surface that is drawn at a pixel. */
export function meshUnder({ meshes, cut, ball }: Scene, viewport: Viewport, pixel: number[]): MeshHit | undefined {
  const isDrawn = ({ at }: MeshHit): boolean =>
    isInside(at) && (!cut || at[cut.axis] <= cut.height) && (!ball || isInBall(at));
  const hits = meshes.flatMap((mesh) => hitsOn(mesh, viewport, pixel)).filter(isDrawn);
  return hits.sort((a, b) => b.depth - a.depth)[0];
}
