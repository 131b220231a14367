import { chained } from "../../../../../common/polylines";
import type { Cell } from "../complex";
import { clipPath } from "./clip";
import { distance, type Vector } from "./vector";
import type { Vertex } from "./vertex";

export type Path = readonly Vector[];

/** In the window, which is 2 wide: a component narrower than this is hard to see, and is marked by a point. */
export const FAINT = 0.008;
/** A tube is marked by a curve where its sections are smaller than this, and it is so many times longer than wide. */
const THIN = 0.025;
const SLENDER = 8;

/** The unbroken runs of a track, which has one vertex on each level, or none where it is out of reach. */
export function runsOf(track: readonly (readonly Vertex[])[]): Vertex[][] {
  const runs: Vertex[][] = [[]];
  for (const [vertex] of track) {
    if (vertex) runs[runs.length - 1].push(vertex);
    else runs.push([]);
  }
  return runs.filter(({ length }) => length > 1);
}

/** The stretches of a track along which the cells beside it, with these vertices on each level, make a thin tube. */
export function thinStretches(
  track: readonly (readonly Vertex[])[],
  cells: readonly Cell[],
  verticesOn: (cell: Cell, level: number) => readonly Vertex[],
): Vertex[][] {
  const widthAt = (from: Vertex, level: number): number => {
    let width = 0;
    for (const cell of cells) {
      for (const { at } of verticesOn(cell, level)) width = Math.max(width, distance(from.at, at));
      if (width > THIN) return Infinity;
    }
    return width;
  };
  const stretches = [{ vertices: [] as Vertex[], length: 0, width: 0 }];
  for (const [i, [vertex]] of track.entries()) {
    const width = vertex ? widthAt(vertex, i) : Infinity;
    const last = stretches[stretches.length - 1];
    if (width > THIN) stretches.push({ vertices: [], length: 0, width: 0 });
    else {
      last.length += last.vertices.length > 0 ? distance(vertex.at, track[i - 1][0].at) : 0;
      last.width += width;
      last.vertices.push(vertex);
    }
  }
  const isTube = ({ vertices, length, width }: (typeof stretches)[0]): boolean =>
    length > FAINT && width / vertices.length < Math.min(FAINT, length / SLENDER);
  return stretches.filter(isTube).map(({ vertices }) => vertices);
}

/** The arcs, joined and cut to the window. */
export const pathsOf = (arcs: readonly (readonly Vertex[])[]): Path[] =>
  chained(arcs).flatMap((vertices) => clipPath(vertices.map(({ at }) => at)));
