// Zero sets from the signs on a grid. Whatever falls between its points is lost.

import type { Formula, Point } from "./doubles";

export interface Triangles {
  readonly points: readonly Point[];
  readonly corners: readonly (readonly number[])[];
}

const zeroBetween = (p: Point, q: Point, atP: number, atQ: number): Point =>
  p.map((c, axis) => c + ((q[axis] - c) * atP) / (atP - atQ));

/** Grid points are moved off the planes of symmetry by this part of a step, since zeros like to lie there. */
const OFFSET = 0.0137;

const gridLine = (reach: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => reach * ((2 * (i + OFFSET)) / (count - 1) - 1));

/** A square about the origin with `count` points along each side. */
export function triangulatedSquare(reach: number, count: number): Triangles {
  const line = gridLine(reach, count);
  const points = line.flatMap((x) => line.map((y) => [x, y]));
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

/**
 * The zeros of f in a cube, wound anticlockwise as seen from where f is positive. Each grid edge on which the sign
 * changes gives a quadrilateral between the four cells round it (Gibson, "Constrained elastic surface nets").
 */
export function surfaceNet(f: Formula, reach: number, count: number): Triangles {
  const line = gridLine(reach, count);
  const strides = [count * count, count, 1];
  const indicesOf = (at: number): number[] => strides.map((stride) => Math.floor(at / stride) % count);
  const values = new Float64Array(count ** 3);
  let filled = 0;
  for (const x of line) for (const y of line) for (const z of line) values[filled++] = f([x, y, z]);

  // A cell is known by its lowest grid point. Its vertex is the mean of the zeros on its edges.
  const cells = new Map<number, { number: number; zeros: Point[] }>();
  const cellAt = (at: number): { number: number; zeros: Point[] } => {
    if (!cells.has(at)) cells.set(at, { number: cells.size, zeros: [] });
    return cells.get(at) as { number: number; zeros: Point[] };
  };
  const corners: number[][] = [];
  for (const [axis, stride] of strides.entries()) {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    for (let at = 0; at + stride < values.length; at++) {
      if (values[at] < 0 === values[at + stride] < 0) continue;
      const indices = indicesOf(at);
      if (indices[axis] === count - 1 || [u, v].some((other) => indices[other] % (count - 1) === 0)) continue;
      const [from, to] = [at, at + stride].map((end) => indicesOf(end).map((i) => line[i]));
      const zero = zeroBetween(from, to, values[at], values[at + stride]);
      if (!zero.every(Number.isFinite)) continue;
      const around = [0, strides[u], strides[u] + strides[v], strides[v]].map((back) => cellAt(at - back));
      for (const { zeros } of around) zeros.push(zero);
      const [a, b, c, d] = (values[at] < 0 ? around : around.reverse()).map(({ number }) => number);
      corners.push([a, b, c], [a, c, d]);
    }
  }
  const meanOf = (zeros: readonly Point[]): Point =>
    [0, 1, 2].map((axis) => zeros.reduce((sum, zero) => sum + zero[axis], 0) / zeros.length);
  return { points: [...cells.values()].map(({ zeros }) => meanOf(zeros)), corners };
}
