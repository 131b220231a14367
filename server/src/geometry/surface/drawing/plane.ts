// A level that is a whole plane is no graph over the base. It is drawn as the gaps between the sheets of its row.

import type { Cell } from "../complex";
import type { Limits } from "../limits";
import type { Patch } from "./patch";
import type { Row, Sample } from "./row";
import type { Vertex } from "./vertex";

/** The vertices over a sample from one sheet up to another, either of which may be at infinity. */
export function verticesUp(row: Row, sample: Sample, from: number, to: number): Vertex[] {
  return [...new Set(Array.from({ length: to - from + 1 }, (_, i) => row.vertexOn(sample, from + i)))];
}

/** A gap over a sector, with its front towards greater t. */
export function gapPatch(row: Row, cell: Cell): Patch {
  const { index, sheet } = cell;
  // On a section the side of the gap passes through every vertex between the limits of its two sheets.
  const sideOn = (section: number, limitsOf: "before" | "after"): Vertex[] | undefined => {
    const sample = row.section(section);
    const limits: Limits | undefined = sample && row.slice.sections[section][limitsOf];
    return sample && limits && verticesUp(row, sample, limits[sheet - 1] ?? -1, limits[sheet] ?? sample.sheets.length);
  };
  const sides = row.sector(index).map((sample, i, { length }) => {
    const onSection = i === 0 ? sideOn(index - 1, "after") : i === length - 1 ? sideOn(index, "before") : undefined;
    return onSection ?? verticesUp(row, sample, sheet - 1, sheet);
  });
  const corners = sides.slice(1).flatMap((right, i) => {
    const left = sides[i];
    const top = left[left.length - 1];
    return [
      ...left.slice(1).flatMap((vertex, k) => [left[k], right[0], vertex]),
      ...right.slice(1).flatMap((vertex, k) => [top, right[k], vertex]),
    ];
  });
  return { cell, corners: row.sampling.chart.handedness > 0 ? corners : corners.reverse(), side: 1, outwards: 0 };
}
