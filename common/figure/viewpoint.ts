// The direction from which a figure in space is easiest to read.

import type { Camera, Curve, Window } from "../protocol";
import { crossingPoints } from "./crossings";
import { between, clipped, type Path } from "./polyline";
import { DEFAULT_ANGLES, hasEqualScales, viewportOf } from "./viewport";
import { doublesResolve, locator, type Point, proportions } from "./window";

export type Angles = Required<Pick<Camera, "azimuth" | "elevation">>;

const FROM_ABOVE = [
  { azimuth: -90, elevation: 90 },
  { azimuth: -75, elevation: 74 },
];
const CANDIDATES = [
  ...[22, 12, 36, 62].flatMap((elevation) =>
    [32, 58, 14, 76, -32, -58, 122, 148].map((azimuth) => ({ azimuth, elevation })),
  ),
  ...FROM_ABOVE,
];
const PAGE = { width: 400, height: 400 };
const POINTS = 240;
/** Two points are crowded when they are this near on the page, in pixels, yet this far apart in depth. */
const CROWDED = { page: 10, depth: 16 };
/** A stretch that is foreshortened to less than this begins to look like a cusp. */
const STEEP = 0.4;
/** A crossing this near a singular point, in pixels, would be taken for part of it. */
const BESIDE_NODE = 40;
/** Against a wholly crowded curve, which costs 1: each degree from the usual view, each crossing, a false cusp, and any turn. */
const COST = { up: 0.004, round: 0.0002, crossing: 0.12, besideNode: 0.2, fold: 0.3, turn: 0.05 };

/** Avoids needless and shallow crossings, and looking along the curve, which folds it into false cusps. */
export function clearestAngles(curves: readonly Curve[], window: Window, earlier?: Angles): Angles {
  if (!doublesResolve(window)) return earlier ?? DEFAULT_ANGLES;
  const locate = locator(window);
  const paths = curves.flatMap(({ graph }) => graph?.edges ?? []).flatMap(({ path = [] }) => clipped(path.map(locate)));
  const nodes = curves.flatMap(({ graph }) => graph?.vertices.filter(({ kind }) => kind === "singular") ?? []);
  const points = evenPoints(paths);
  // A low box bears a high view.
  const costUp = COST.up * proportions(window)[2] ** 2;
  const costOf = (angles: Angles): number => {
    const { project } = viewportOf({ window, ...angles }, PAGE);
    const pixels = nodes.map(({ at }) => project(locate(at)));
    const crossings = crossingPoints(paths.map((path) => ({ path: path.map(project), group: 0 })));
    const besideNodes = crossings.filter(([x, y]) =>
      pixels.some((at) => Math.hypot(x - at[0], y - at[1]) < BESIDE_NODE),
    );
    return (
      crowdedShare(points.map(project)) +
      COST.fold * foldOf(paths.map((path) => path.map(project))) +
      COST.crossing * crossings.length +
      COST.besideNode * besideNodes.length +
      Math.min(COST.crossing / 2, costUp * Math.abs(angles.elevation - DEFAULT_ANGLES.elevation)) +
      COST.round * Math.abs(angles.azimuth - DEFAULT_ANGLES.azimuth) +
      (angles === earlier ? 0 : COST.turn)
    );
  };
  const candidates = earlier ? [earlier, ...CANDIDATES] : CANDIDATES;
  const costs = candidates.map(costOf);
  return candidates[costs.indexOf(Math.min(...costs))] ?? DEFAULT_ANGLES;
}

/** From this elevation the hole of a torus is open, and the hills of a graph show over its near side. */
const HIGH_ELEVATION = 40;

/** Faces the longer side of a box, and looks down into one that is low or holds a stretched graph. */
export function broadside(window: Window): Angles {
  const [x, y, z] = proportions(window);
  const azimuth = y > 1.1 * x ? DEFAULT_ANGLES.azimuth : 64;
  const isLow = z < 0.7 * Math.min(x, y) || !hasEqualScales({ window });
  return { azimuth, elevation: isLow ? HIGH_ELEVATION : DEFAULT_ANGLES.elevation };
}

function evenPoints(paths: readonly Path[]): Point[] {
  const segments = paths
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

/** From 0, where no stretch of the curve points nearly at the viewer, to 1, where one does exactly. */
function foldOf(paths: readonly Path[]): number {
  let least = STEEP;
  for (const path of paths) {
    for (let i = 1; i < path.length; i++) {
      const [dx, dy, depth] = path[i].map((value, k) => value - path[i - 1][k]);
      if (depth !== 0) least = Math.min(least, Math.hypot(dx, dy) / Math.hypot(dx, dy, depth));
    }
  }
  return 1 - least / STEEP;
}
