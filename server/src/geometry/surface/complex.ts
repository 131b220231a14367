// The decomposition as a regular cell complex.

import { IndexPartition } from "../partition";
import type { ColumnSlice, Decomposition } from "./decomposition";
import type { Limits } from "./limits";
import type { Adjacency, BaseKind, SheetAddress, Slice } from "./slice";

/**
 * A sheet over a cell of the base. A plane t = c is no graph over the base, and is made of gaps: the sectors of its
 * stacks. Gap k lies below sheet k, and the last lies above all the sheets.
 */
export interface Cell extends SheetAddress {
  /** Strips and columns are numbered together, from below: strip i is 2i, and column i is 2i + 1. */
  readonly slice: number;
  readonly isGap: boolean;
  readonly dimension: number;
  /** The cells of one dimension less in its closure. The rest of the closure is the closure of these. */
  readonly facets: Cell[];
  isUnbounded: boolean;
  /** Scratch: its index in the last list whose components were sought. */
  place: number;
}

export interface SliceCells {
  readonly slice: Slice;
  /** The sheets over each cell of the base. */
  readonly sheets: Readonly<Record<BaseKind, readonly (readonly Cell[])[]>>;
  /** With the gaps, if the level is a plane. */
  readonly all: readonly Cell[];
}

export const isInStrip = ({ slice }: Pick<Cell, "slice">): boolean => slice % 2 === 0;

/** Undefined for a cell of a strip. */
export const columnOf = ({ columns }: Decomposition, cell: Pick<Cell, "slice">): ColumnSlice | undefined =>
  isInStrip(cell) ? undefined : columns[(cell.slice - 1) / 2];

/** Whether the cell's whole level lies in the surface. */
export const isInPlane = (decomposition: Decomposition, cell: Cell): boolean =>
  columnOf(decomposition, cell)?.isPlane ?? false;

const sheetAt = ({ sheets }: SliceCells, { over, index, sheet }: SheetAddress): Cell => sheets[over][index][sheet];

/** A cell whose limit is no sheet of the other stack runs to infinity. */
function attach(cells: readonly Cell[], limits: Limits, facets: readonly Cell[] = []): void {
  for (const cell of cells) {
    const facet = facets[limits[cell.sheet]];
    if (facet) cell.facets.push(facet);
    else cell.isUnbounded = true;
  }
}

/** The sheets, or the gaps, of every stack of a slice. */
function stacksOfCells(slice: Slice, number: number, isGap: boolean): Record<BaseKind, Cell[][]> {
  const cellsOver = (over: BaseKind, index: number, sheets: number): Cell[] =>
    Array.from({ length: isGap ? sheets + 1 : sheets }, (_, sheet): Cell => {
      const dimension = Number(isInStrip({ slice: number })) + Number(over === "sector") + Number(isGap);
      const isOuterSector = over === "sector" && (index === 0 || index === slice.sections.length);
      const isOuterGap = isGap && (sheet === 0 || sheet === sheets);
      const isUnbounded = isOuterSector || isOuterGap;
      return { slice: number, over, index, sheet, isGap, dimension, facets: [], isUnbounded, place: 0 };
    });
  return {
    sector: slice.sectors.map(({ multiplicities }, index) => cellsOver("sector", index, multiplicities.length)),
    section: slice.sections.map(({ multiplicities }, index) => cellsOver("section", index, multiplicities.length)),
  };
}

const alongU = ({ sector, section }: SliceCells["sheets"]): Cell[] =>
  sector.flatMap((stack, index) => [...stack, ...(section[index] ?? [])]);

/** A gap is bounded by the sheets below and above it, and sideways by the gaps between the limits of those sheets. */
function gapsOf(slice: Slice, number: number, sheets: SliceCells["sheets"]): Cell[] {
  const gaps = stacksOfCells(slice, number, true);
  for (const gap of alongU(gaps)) {
    const stack = sheets[gap.over][gap.index];
    gap.facets.push(...stack.slice(Math.max(0, gap.sheet - 1), gap.sheet + 1));
  }
  const attachSideways = (faces: readonly Cell[], limits: Limits, edges: readonly Cell[]): void => {
    for (const face of faces) {
      const [lowerSheet, upperSheet] = [limits[face.sheet - 1] ?? -1, limits[face.sheet] ?? edges.length - 1];
      face.facets.push(...edges.slice(lowerSheet + 1, upperSheet + 1));
    }
  };
  for (const [index, { before, after }] of slice.sections.entries()) {
    attachSideways(gaps.sector[index], before, gaps.section[index]);
    attachSideways(gaps.sector[index + 1], after, gaps.section[index]);
  }
  return alongU(gaps);
}

function cellsOfSlice(slice: Slice, number: number, isPlane: boolean): SliceCells {
  const sheets = stacksOfCells(slice, number, false);
  for (const [index, { before, after }] of slice.sections.entries()) {
    attach(sheets.sector[index], before, sheets.section[index]);
    attach(sheets.sector[index + 1], after, sheets.section[index]);
  }
  return { slice, sheets, all: [...(isPlane ? gapsOf(slice, number, sheets) : []), ...alongU(sheets)] };
}

function attachStrip({ sheets: strip }: SliceCells, adjacency: Adjacency, { sheets: column }: SliceCells): void {
  for (const [index, { to, limits }] of adjacency.sections.entries()) {
    attach(strip.section[index], limits, column.section[to]);
  }
  for (const [index, contacts] of adjacency.sectors.entries()) {
    for (const { to, limits } of contacts) attach(strip.sector[index], limits, column.sector[to]);
  }
}

/** The cells of every slice, from below. */
export function cellComplex({ strips, columns }: Decomposition): SliceCells[] {
  const ofStrips = strips.map((strip, i) => cellsOfSlice(strip, 2 * i, false));
  for (const { all } of [ofStrips[0], ofStrips[columns.length]]) for (const cell of all) cell.isUnbounded = true;
  const ofColumns = columns.map((column, i) => {
    const [below, cells, above] = [ofStrips[i], cellsOfSlice(column, 2 * i + 1, column.isPlane), ofStrips[i + 1]];
    attachStrip(below, column.below, cells);
    if (!column.seam) attachStrip(above, column.above, cells);
    for (const { onSeam, inStrip } of column.seam?.incidences ?? []) {
      sheetAt(above, inStrip).facets.push(sheetAt(cells, onSeam));
    }
    return cells;
  });
  const slices = ofStrips.flatMap((strip, i) => [strip, ...ofColumns.slice(i, i + 1)]);
  for (const { all } of slices) {
    for (const face of all) face.isUnbounded ||= face.facets.some(({ isUnbounded }) => isUnbounded);
  }
  return slices;
}

/** The connected components of a union of cells, in the order of their first cells. */
export function componentsOf(cells: readonly Cell[]): Cell[][] {
  const partition = new IndexPartition(cells.length);
  for (let i = 0; i < cells.length; i++) cells[i].place = i;
  for (let i = 0; i < cells.length; i++) {
    const { facets } = cells[i];
    for (let k = 0; k < facets.length; k++) {
      const { place } = facets[k];
      if (place < cells.length && cells[place] === facets[k]) partition.join(i, place);
    }
  }
  return partition.classesOf(cells);
}

/** Which of these classes a cell is in. */
export function numbering(classes: readonly (readonly Cell[])[]): (cell: Cell) => number {
  const numbers = new Map<Cell, number>();
  for (const [i, cells] of classes.entries()) for (const cell of cells) numbers.set(cell, i);
  return (cell) => numbers.get(cell) as number;
}
