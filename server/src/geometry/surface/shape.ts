// The levels of a surface along one axis, the chains of their components, and the components of the surface.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy, memoize } from "../../algebra/memoize";
import { KX, type Poly3 } from "../../algebra/polynomial/polynomial";
import type { Axis } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { leadingBits } from "../../algebra/real/real";
import {
  type Cell,
  cellComplex,
  connectedParts,
  eulerCharacteristic,
  isClosedSurface,
  type SliceCells,
} from "./complex";
import { type Decomposition, decompose } from "./decomposition";
import { areHomeomorphic, type LevelGraph, levelGraph } from "./level-graph";
import { modelsAlong } from "./model";

export interface SurfacePart {
  readonly cells: readonly Cell[];
  readonly dimension: 0 | 1 | 2;
  readonly compact: boolean;
  /** When compact. */
  readonly euler?: number;
  /** When compact, and a surface at every point. */
  genus(): number | undefined;
}

/** A critical value, or an open interval over which the level curves are alike: the slices `from` to `to`. */
export interface Stratum {
  readonly from: number;
  readonly to: number;
  /** The components of the surface over it. Each meets every level of the stratum in one component. */
  readonly pieces: readonly (readonly Cell[])[];
}

export interface CriticalValue {
  readonly t: AlgebraicNumber;
  readonly slice: number;
  /** False when the components of the levels nearby pair off with this one's, each homeomorphic to its partner. */
  readonly changes: boolean;
}

export interface SurfaceShape {
  readonly decomposition: Decomposition;
  readonly slices: readonly SliceCells[];
  readonly values: readonly CriticalValue[];
  /** Interval, value, interval, … */
  readonly strata: readonly Stratum[];
  /** Between pieces, numbered through all the strata. */
  readonly links: readonly [number, number][];
  readonly parts: readonly SurfacePart[];
  partOf(cell: Cell): number;
}

/** What a sweep says about its axis alone. */
export type Levels = Pick<SurfaceShape, "values" | "strata">;

function numbering(classes: readonly (readonly Cell[])[]): (cell: Cell) => number {
  const numbers = new Map<Cell, number>();
  for (const [i, cells] of classes.entries()) for (const cell of cells) numbers.set(cell, i);
  return (cell) => numbers.get(cell) as number;
}

/** The pieces that the closure of a piece meets in one slice. */
function piecesMet(piece: readonly Cell[], slice: number, pieceOf: (cell: Cell) => number): number[] {
  const met = new Set<number>();
  for (const { facets } of piece) for (const facet of facets) if (facet.slice === slice) met.add(pieceOf(facet));
  return [...met].sort((a, b) => a - b);
}

function criticalValues({ columns }: Decomposition, slices: readonly SliceCells[]): CriticalValue[] {
  const pieces = slices.map((slice) => connectedParts([slice]));
  const graphOf = memoize((piece: Cell[]): LevelGraph => levelGraph(piece, slices[piece[0].slice].posts.length));
  return columns.flatMap(({ t, isPlane, isCritical }, i) => {
    const slice = 2 * i + 1;
    const [here, pieceOf] = [pieces[slice], numbering(pieces[slice])];
    const pairsOff = (side: readonly Cell[][]): boolean => {
      const met = side.map((piece) => piecesMet(piece, slice, pieceOf));
      const isOneToOne = side.length === here.length && new Set(met.flat()).size === here.length;
      return (
        isOneToOne && met.every((to, j) => to.length === 1 && areHomeomorphic(graphOf(side[j]), graphOf(here[to[0]])))
      );
    };
    const changes = isPlane || !pairsOff(pieces[slice - 1]) || !pairsOff(pieces[slice + 1]);
    return changes || (isCritical && here.length > 0) ? [{ t, changes, slice }] : [];
  });
}

function partOf(cells: readonly Cell[], decomposition: Decomposition): SurfacePart {
  const dimension = ([2, 1] as const).find((d) => cells.some((cell) => cell.dimension === d)) ?? 0;
  const compact = !cells.some(({ runsOff }) => runsOff);
  const euler = compact ? eulerCharacteristic(cells) : undefined;
  // A closed surface in space is orientable.
  const genus = lazy(() => (euler !== undefined && isClosedSurface(cells, decomposition) ? 1 - euler / 2 : undefined));
  return { cells, dimension, compact, euler, genus };
}

/** `surface` is square-free and not zero. */
export function shapeAlong(surface: Poly3, axis: Axis): SurfaceShape {
  const decomposition = decompose(modelsAlong(surface, axis));
  const slices = cellComplex(decomposition);
  const values = criticalValues(decomposition, slices);
  const stratum = (from: number, to: number): Stratum => ({
    from,
    to,
    pieces: connectedParts(slices.slice(from, to + 1)),
  });
  const strata = [...values, undefined].flatMap((value, i) => {
    const interval = stratum((values[i - 1]?.slice ?? -1) + 1, (value?.slice ?? slices.length) - 1);
    return value ? [interval, stratum(value.slice, value.slice)] : [interval];
  });
  const pieceOf = numbering(strata.flatMap(({ pieces }) => pieces));
  const links = strata.flatMap(({ from, to, pieces }, i) =>
    (i % 2 === 0 ? pieces : []).flatMap((piece): [number, number][] => [
      ...piecesMet(piece, from - 1, pieceOf).map((below): [number, number] => [below, pieceOf(piece[0])]),
      ...piecesMet(piece, to + 1, pieceOf).map((above): [number, number] => [pieceOf(piece[0]), above]),
    ]),
  );
  const components = connectedParts(slices);
  const parts = components.map((cells) => partOf(cells, decomposition));
  return { decomposition, slices, values, strata, links, parts, partOf: numbering(components) };
}

/** Whether the surface reaches to −∞, and to +∞, along the axis of the sweep. */
export const openEnds = ({ strata }: Levels): [boolean, boolean] => [
  strata[0].pieces.length > 0,
  strata[strata.length - 1].pieces.length > 0,
];

/** Correct to a double's precision, whatever its size. */
export const heightOf = (t: AlgebraicNumber): Dyadic =>
  t.polynomial[0] === 0n && t.isRootOf(KX.variable) ? { num: 0n, bits: 0 } : leadingBits(t, 58);
