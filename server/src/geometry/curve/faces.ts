// The faces of a plane curve, which are the components of its complement, and how its own components nest.

import { memoize } from "../../algebra/memoize";
import { Partition } from "../partition";
import type { Selection } from "./selection";

export interface Faces {
  /** The face of each sector, by strip. Sector k lies just below the arc of level k. */
  readonly ofSectors: readonly (readonly number[])[];
  /** The same for the sectors of each column. */
  readonly ofColumns: readonly (readonly number[])[];
}

/**
 * For each sector of a strip, the sectors of a neighbouring column in its closure. The column has so many points, and
 * `limits` are as in a `Column`.
 */
export function sectorsMet(limits: readonly number[], points: number): number[][] {
  return [...limits, points].map((upper, k) => {
    const lower = limits[k - 1] ?? -1;
    return Array.from({ length: upper - lower }, (_, i) => lower + 1 + i);
  });
}

export const facesOf = memoize(({ cells, component }: Selection): Faces => {
  let count = 0;
  const sectorsAround = (sections: readonly unknown[]): number[] => [...sections, undefined].map(() => count++);
  const [strips, columns] = [cells.arcs.map(sectorsAround), cells.points.map(sectorsAround)];
  const partition = new Partition(Array.from({ length: count }, (_, sector) => sector));
  for (const { strip, level } of cells.arcs.flat().filter((arc) => !component.has(arc)))
    partition.join(strips[strip][level], strips[strip][level + 1]);
  for (const [i, { left, right }] of cells.sweep.columns.entries()) {
    for (const point of cells.points[i])
      if (!component.has(point)) partition.join(columns[i][point.root], columns[i][point.root + 1]);
    for (const [side, limits] of [left, right].entries())
      for (const [k, met] of sectorsMet(limits, cells.points[i].length).entries())
        for (const sector of met) partition.join(strips[i + side][k], columns[i][sector]);
  }
  const named = (sectors: readonly number[]): number[] => sectors.map((sector) => partition.find(sector));
  return { ofSectors: strips.map(named), ofColumns: columns.map(named) };
});

/**
 * For each component, the innermost other one that surrounds it. The face just above the highest point of a component
 * in any column is the one outside it, and the arc just above the highest sector of a bounded face is on the
 * face's outer boundary, which is connected.
 */
export function surroundingComponents(selection: Selection, { ofSectors, ofColumns }: Faces): (number | undefined)[] {
  const { arcs, cells, component, bounded } = selection;
  const stripsAtEnds = [ofSectors[0], ofSectors[ofSectors.length - 1]];
  const unbounded = new Set([...stripsAtEnds.flat(), ...ofSectors.flatMap((strip) => [strip[0], strip.at(-1)])]);
  // Cells come strip by strip from below, so the last to be met is the highest in its stack.
  const outerBoundary = new Map(arcs.map((arc) => [ofSectors[arc.strip][arc.level], component.get(arc)]));
  const outside: number[] = [];
  for (const [i, column] of cells.points.entries())
    for (const point of column.filter((each) => component.has(each)))
      outside[component.get(point) as number] = ofColumns[i][point.root + 1];
  return bounded.map((isBounded, i) =>
    isBounded && !unbounded.has(outside[i]) ? outerBoundary.get(outside[i]) : undefined,
  );
}
