// The direction from which a figure in space is easiest to read.

import type { Camera, Curve, Window } from "../protocol";
import { between, clipped } from "./polyline";
import { DEFAULT_ANGLES, viewportOf } from "./viewport";
import { doublesResolve, locator, type Point, proportions } from "./window";

type Angles = Required<Pick<Camera, "azimuth" | "elevation">>;

const CANDIDATES = [22, 12, 36, 62].flatMap((elevation) =>
  [32, 58, 14, 76, -32, -58, 122, 148].map((azimuth) => ({ azimuth, elevation })),
);
const PAGE = { width: 400, height: 400 };
const POINTS = 240;
/** Two points are crowded when they are this near on the page, in pixels, yet this far apart in depth. */
const CROWDED = { page: 10, depth: 16 };
/** What each degree from the usual view costs, against a wholly crowded curve, which costs 1. */
const COST = { up: 0.004, round: 0.0002 };

/** Avoids needless and shallow crossings, and looking along the curve, which folds it into false cusps. */
export function clearestAngles(curves: readonly Curve[], window: Window): Angles {
  if (!doublesResolve(window)) return DEFAULT_ANGLES;
  const points = evenPoints(curves, window);
  // A low box bears a high view.
  const costUp = COST.up * proportions(window)[2] ** 2;
  const costs = CANDIDATES.map(
    (angles) =>
      crowdedShare(points.map(viewportOf({ window, ...angles }, PAGE).project)) +
      costUp * Math.abs(angles.elevation - DEFAULT_ANGLES.elevation) +
      COST.round * Math.abs(angles.azimuth - DEFAULT_ANGLES.azimuth),
  );
  return CANDIDATES[costs.indexOf(Math.min(...costs))] ?? DEFAULT_ANGLES;
}

/** Faces the longer side of a box. */
export function broadside(window: Window): Angles {
  const [x, y] = proportions(window);
  return y > 1.1 * x ? DEFAULT_ANGLES : { ...DEFAULT_ANGLES, azimuth: 64 };
}

function evenPoints(curves: readonly Curve[], window: Window): Point[] {
  const locate = locator(window);
  const segments = curves
    .flatMap(({ graph }) => graph?.edges ?? [])
    .flatMap(({ path = [] }) => clipped(path.map(locate)))
    .flatMap((path) => path.slice(1).map((b, i) => ({ a: path[i], b })))
    .map(({ a, b }) => ({ a, b, length: Math.hypot(...a.map((value, k) => value - b[k])) }));
  const step = segments.reduce((sum, { length }) => sum + length, 0) / POINTS;
  const points: Point[] = [];
  let next = step / 2;
  for (const { a, b, length } of segments) {
    for (; next < length; next += step) points.push(between(a, b, next / length));
    next -= length;
  }
  return points;
}

function crowdedShare(points: Point[]): number {
  const crowds = (p: Point, q: Point): boolean =>
    (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 < CROWDED.page ** 2 && Math.abs(p[2] - q[2]) > CROWDED.depth;
  return points.filter((p) => points.some((q) => crowds(p, q))).length / (points.length || 1);
}
