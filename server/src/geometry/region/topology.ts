// The components and holes of a union of cells, which need be neither open nor closed.
//
// Two cells form a connected set just if one lies in the closure of the other. By Alexander duality, the first Betti
// number of a plane semi-algebraic set is the number of bounded components of its complement.

import type { CurvePoint } from "../curve/lift";
import { Partition } from "../partition";
import { type Arrangement, isFace, isPoint, type PlaneCell } from "./cells";

export interface RegionPart {
  readonly dimension: 0 | 1 | 2;
  readonly bounded: boolean;
  readonly holes: number;
  /** The points of the arrangement in its closure. */
  readonly points: readonly CurvePoint[];
}

function componentsOf({ all, incidences }: Arrangement, has: (cell: PlaneCell) => boolean): PlaneCell[][] {
  const partition = new Partition(all.filter(has));
  for (const [cell, facet] of incidences) if (has(cell) && has(facet)) partition.join(cell, facet);
  return partition.classes();
}

export function partsOf(arrangement: Arrangement): RegionPart[] {
  const { incidences, isBounded, has } = arrangement;
  return componentsOf(arrangement, has).map((cells) => {
    const own = new Set(cells);
    const closure = [...cells, ...incidences.flatMap(([cell, facet]) => (own.has(cell) ? [facet] : []))];
    const others = cells.length === 1 && isPoint(cells[0]) ? [] : componentsOf(arrangement, (cell) => !own.has(cell));
    return {
      dimension: cells.some(isFace) ? 2 : cells.every(isPoint) ? 0 : 1,
      bounded: cells.every(isBounded),
      holes: others.filter((other) => other.every(isBounded)).length,
      points: [...new Set(closure.filter(isPoint))],
    };
  });
}
