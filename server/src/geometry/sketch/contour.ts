// Zero sets from the signs on a grid. Whatever falls between its points is lost.

import type { Formula, Point } from "./doubles";

export interface Triangles {
  readonly points: readonly Point[];
  readonly corners: readonly (readonly number[])[];
}

const zeroBetween = (p: Point, q: Point, atP: number, atQ: number): Point =>
  p.map((c, axis) => c + ((q[axis] - c) * atP) / (atP - atQ));

/** Grid points are moved off the planes of symmetry by these parts of a step, since zeros like to lie there. */
const OFFSETS = [0.0137, 0.0331, 0.0719];

/** From one step before −1 to one step after 1, since the outermost cells give no faces. */
const gridLines = (count: number): number[][] =>
  OFFSETS.map((offset) => Array.from({ length: count }, (_, i) => (2 * (i + offset) - count + 1) / (count - 3)));

/** The square [−1, 1]² with `count` points along each side. */
export function triangulatedSquare(count: number): Triangles {
  const [xs, ys] = gridLines(count);
  const points = xs.flatMap((x) => ys.map((y) => [x, y]));
  const corners = points.flatMap((_, at) =>
    at % count === count - 1 || at >= count * (count - 1)
      ? []
      : [
          [at, at + count, at + 1],
          [at + 1, at + count, at + count + 1],
        ],
  );
  return { points, corners };
}

/** One segment in each triangle on which f changes sign. Neighbours share the point on their common edge. */
export function zerosOnTriangles(f: Formula, { points, corners }: Triangles): Point[][] {
  const values = points.map(f);
  const known = new Map<number, Point>();
  const zeroOn = (a: number, b: number): Point => {
    const edge = Math.min(a, b) * points.length + Math.max(a, b);
    if (!known.has(edge)) known.set(edge, zeroBetween(points[a], points[b], values[a], values[b]));
    return known.get(edge) as Point;
  };
  return corners.flatMap((triangle) => {
    const ends = triangle.flatMap((a, i) => {
      const b = triangle[(i + 1) % 3];
      return values[a] < 0 === values[b] < 0 ? [] : [zeroOn(a, b)];
    });
    return ends.length === 2 && ends.flat().every(Number.isFinite) ? [ends] : [];
  });
}

function valuesInCube(f: Formula, [xs, ys, zs]: readonly number[][]): Float64Array {
  const values = new Float64Array(xs.length ** 3);
  let filled = 0;
  for (const x of xs) for (const y of ys) for (const z of zs) values[filled++] = f([x, y, z]);
  return values;
}

/** The places in the list at which the sign differs from that so many places further on. */
function signChanges(values: Float64Array, stride: number): number[] {
  const places: number[] = [];
  for (let at = 0; at + stride < values.length; at++) if (values[at] < 0 !== values[at + stride] < 0) places.push(at);
  return places;
}

/**
 * The zeros of f in [−1, 1]³, wound anticlockwise as seen from where f is positive. Each grid edge on which the sign
 * changes gives a quadrilateral between the four cells round it (Gibson, "Constrained elastic surface nets").
 */
export function surfaceNet(f: Formula, count: number): Triangles {
  const lines = gridLines(count);
  const strides = [count * count, count, 1];
  const values = valuesInCube(f, lines);

  // A cell is known by its lowest grid point. Its vertex is the mean of the zeros on its edges.
  const vertices = new Int32Array(values.length).fill(-1);
  const points: number[][] = [];
  const weights: number[] = [];
  const addTo = (cell: number, zero: Point): number => {
    if (vertices[cell] < 0) vertices[cell] = points.push([...zero]) - 1;
    const vertex = vertices[cell];
    weights[vertex] = (weights[vertex] ?? 0) + 1;
    for (let axis = 0; axis < 3; axis++) points[vertex][axis] += (zero[axis] - points[vertex][axis]) / weights[vertex];
    return vertex;
  };
  const corners: number[][] = [];
  for (const [axis, stride] of strides.entries()) {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    for (const at of signChanges(values, stride)) {
      const indices = strides.map((each) => Math.floor(at / each) % count);
      const isOnWall = indices[axis] === count - 1 || indices[u] % (count - 1) === 0 || indices[v] % (count - 1) === 0;
      const part = values[at] / (values[at] - values[at + stride]);
      if (isOnWall || !Number.isFinite(part)) continue;
      const zero = indices.map((i, along) => lines[along][i]);
      zero[axis] += part * (lines[axis][1] - lines[axis][0]);
      const around = [0, strides[u], strides[u] + strides[v], strides[v]].map((back) => addTo(at - back, zero));
      const [a, b, c, d] = values[at] < 0 ? around : around.reverse();
      corners.push([a, b, c], [a, c, d]);
    }
  }
  return { points, corners };
}
