// A curve as polylines in the user's coordinates: one for each closed loop, and for each arc between singular points.

import { chained } from "../polylines";
import type { Graph, Vertex } from "../protocol";
import { clipped, isInside, type Path } from "./polyline";
import { isRedrawn, type Samples } from "./subject";
import { inUserCoordinates, type Point } from "./window";

/** A polyline or, with one point, an isolated point. Polylines that meet have the very same object there. */
export interface Strand {
  component: number;
  path: Path;
}

type Stop = Pick<Vertex, "kind" | "component" | "hole">;

const isBreak = ({ kind, hole }: Stop): boolean => kind !== "regular" || hole === true;

/** Twice the signed area that a closed path encloses, seen from above. */
const areaOf = (path: Path): number =>
  path
    .slice(1)
    .reduce(
      (sum, [x, y], i) =>
        sum + (path[i][0] - path[0][0]) * (y - path[0][1]) - (path[i][1] - path[0][1]) * (x - path[0][0]),
      0,
    );

/** A loop runs anticlockwise, and an arc from left to right. */
function directed(path: Path): Path {
  const [first, last] = [path[0], path[path.length - 1]];
  const progress = first === last ? areaOf(path) : (last.map((value, i) => value - first[i]).find(Boolean) ?? 0);
  return progress < 0 ? path.toReversed() : path;
}

function strandsOf(arcs: readonly Strand[], vertices: ReadonlyMap<Point, Stop>): Strand[] {
  const componentAt = new Map(
    arcs.flatMap(({ component, path }) => [path[0], path.at(-1)].map((end) => [end, component])),
  );
  const paths = chained(
    arcs.map(({ path }) => path),
    { isBreak: (end, degree) => degree !== 2 || (vertices.has(end) && isBreak(vertices.get(end) as Stop)) },
  );
  return [
    ...paths.map((path) => ({ component: componentAt.get(path[0]) as number, path: directed(path) })),
    ...[...vertices].flatMap(([at, { component, hole }]) =>
      componentAt.has(at) || hole ? [] : { component, path: [at] },
    ),
  ];
}

/** Along the graph's paths, or its straight edges. */
export function strandsOfGraph({ vertices, edges }: Graph, isStraight = false): Strand[] {
  const places = vertices.map(({ at }) => at.map(Number));
  const arcs = edges.map(({ from, to, path = [] }) => ({
    component: vertices[from].component,
    path: [places[from], ...(isStraight ? [] : path.slice(1, -1).map((at) => at.map(Number))), places[to]],
  }));
  return strandsOf(arcs, new Map(places.map((at, i) => [at, vertices[i]])));
}

/** A curve that only touches the window's edge must not be cut there by rounding. */
const snapped = (point: Point): Point =>
  point.map((value) => (Math.abs(Math.abs(value) - 1) < 1e-9 ? Math.sign(value) : value));

/** Along the samples, as far as their window reaches. */
export function strandsOfSamples({ vertices }: Graph, samples: Samples): Strand[] {
  const inUser = inUserCoordinates(samples.window);
  const stops = [
    ...samples.vertices.map(({ vertex, at }) => {
      const place = isRedrawn(samples) ? at.map(inUser) : vertices[vertex].at.map(Number);
      return { at, place, stop: vertices[vertex] };
    }),
    ...(samples.rim ?? []).map(({ at, component }) => ({
      at,
      place: at.map(inUser),
      stop: { kind: "end", component } as const,
    })),
  ].filter(({ at }) => isInside(at));
  const known = new Map(stops.map(({ at, place }) => [String(snapped(at)), place]));
  const placeOf = (point: Point): Point => {
    if (!known.has(String(point))) known.set(String(point), point.map(inUser));
    return known.get(String(point)) as Point;
  };
  const arcs = samples.paths.flatMap(({ component, points }) =>
    clipped(points.map(snapped)).map((path) => ({ component, path: path.map(placeOf) })),
  );
  return strandsOf(arcs, new Map<Point, Stop>(stops.map(({ place, stop }) => [place, stop])));
}
