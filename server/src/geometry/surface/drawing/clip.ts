// Cutting polygons and paths to the window, one face after another (Sutherland and Hodgman).

import { blend, unit, type Vector } from "./vector";
import { type Vertex, vertexAt } from "./vertex";

/** A vertex as one triangle shades it. */
export interface Corner {
  readonly vertex: Vertex;
  readonly normal: Vector;
}

interface Face {
  readonly axis: number;
  readonly side: number;
}

const FACES: readonly Face[] = [0, 1, 2].flatMap((axis) => [-1, 1].map((side) => ({ axis, side })));

const excessOf = (at: Vector, { axis, side }: Face): number => side * at[axis] - 1;

export const isInWindow = (at: Vector): boolean => Math.abs(at[0]) <= 1 && Math.abs(at[1]) <= 1 && Math.abs(at[2]) <= 1;

const shareTo = (inner: Vector, outer: Vector, face: Face): number =>
  excessOf(inner, face) / (excessOf(inner, face) - excessOf(outer, face));

/** Exactly on the face, whatever the rounding. */
function crossing(inner: Vector, outer: Vector, face: Face): Vector {
  const at: [number, number, number] = [...blend(inner, outer, shareTo(inner, outer, face))];
  at[face.axis] = face.side;
  return at;
}

/** Gives all the polygons on an edge the same vertex where it leaves the window. */
export class PolygonClipper {
  private readonly cuts = new Map<Vertex, Map<Vertex, Vertex>>();

  /** For a convex polygon. */
  clip(polygon: readonly Corner[]): readonly Corner[] {
    return FACES.reduce((corners, face) => {
      const excesses = corners.map(({ vertex }) => excessOf(vertex.at, face));
      if (excesses.every((excess) => excess <= 0)) return corners;
      const kept: Corner[] = [];
      for (const [i, corner] of corners.entries()) {
        const next = (i + 1) % corners.length;
        if (excesses[i] <= 0) kept.push(corner);
        if (excesses[i] < 0 && excesses[next] > 0) kept.push(this.cut(corner, corners[next], face));
        if (excesses[i] > 0 && excesses[next] < 0) kept.push(this.cut(corners[next], corner, face));
      }
      // What is left may be an edge that lies in the face, which the next face would cut twice.
      return kept.length < 3 ? [] : kept;
    }, polygon);
  }

  /** An edge is cut by the first face that it crosses, and what is left of it has a new end. */
  private cut(inner: Corner, outer: Corner, face: Face): Corner {
    const known = this.cuts.get(inner.vertex) ?? new Map<Vertex, Vertex>();
    const vertex = known.get(outer.vertex) ?? vertexAt(crossing(inner.vertex.at, outer.vertex.at, face));
    this.cuts.set(inner.vertex, known.set(outer.vertex, vertex));
    const normal = unit(blend(inner.normal, outer.normal, shareTo(inner.vertex.at, outer.vertex.at, face)));
    return { vertex, normal: normal ?? inner.normal };
  }
}

export function clipPath(path: readonly Vector[]): (readonly Vector[])[] {
  const cut = (points: readonly Vector[], face: Face): Vector[][] => {
    const runs: Vector[][] = [[]];
    for (const [i, point] of points.entries()) {
      const [isOutside, wasOutside] = [point, points[i - 1] ?? point].map((at) => excessOf(at, face) > 0);
      if (isOutside && !wasOutside) runs[0].push(crossing(points[i - 1], point, face));
      if (wasOutside && !isOutside) runs.unshift([crossing(point, points[i - 1], face)]);
      if (!isOutside) runs[0].push(point);
    }
    return runs.filter((run) => run.length > 0);
  };
  return FACES.reduce((paths, face) => paths.flatMap((points) => cut(points, face)), [path]);
}
