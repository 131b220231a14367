// The levels of a surface along one axis, the chains of their components, and the components of the surface.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { KX } from "../../algebra/polynomial/polynomial";
import type { Axis } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { leadingBits } from "../../algebra/real/real";
import { type Cell, componentsOf, numbering } from "./complex";
import { mayBeCritical } from "./critical";
import { levelGraph } from "./graph";
import { areHomeomorphic } from "./homeomorphism";
import { eulerCharacteristic, isClosedSurface } from "./homology";
import { type SelectedCells, type SurfaceSet, selectCells } from "./selection";

/** A connected component of the surface. */
export interface SurfacePart {
  readonly cells: readonly Cell[];
  readonly dimension: 0 | 1 | 2;
  readonly compact: boolean;
  /** When compact. */
  readonly euler?: number;
  /** When compact, and a surface without boundary at every point. */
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

export interface SurfaceShape extends SelectedCells {
  readonly axis: Axis;
  readonly values: readonly CriticalValue[];
  /** Interval, value, interval, … */
  readonly strata: readonly Stratum[];
  /** Between pieces, numbered through all the strata. */
  links(): readonly [number, number][];
  readonly parts: readonly SurfacePart[];
  /** For a selected cell. */
  partOf(cell: Cell): number;
}

/** The pieces that the closure of a piece meets in one slice. */
function piecesMet(piece: readonly Cell[], slice: number, pieceOf: (cell: Cell) => number): number[] {
  const met = new Set<number>();
  for (const { facets } of piece) for (const facet of facets) if (facet.slice === slice) met.add(pieceOf(facet));
  return [...met].sort((a, b) => a - b);
}

/** A level that changes nothing is kept if it may be singular, provided that the sheets are those of the typed equation. */
function criticalValues(cells: SelectedCells, keepsSingularLevels: boolean): CriticalValue[] {
  const curves = cells.selected.map((inSlice) =>
    componentsOf(inSlice).map((piece) => ({ piece, graph: lazy(() => levelGraph(piece)) })),
  );
  return cells.decomposition.columns.flatMap(({ t }, i) => {
    const slice = 2 * i + 1;
    const here = curves[slice];
    const pieceOf = numbering(here.map(({ piece }) => piece));
    const pairsOff = (side: typeof here): boolean => {
      const met = side.map(({ piece }) => piecesMet(piece, slice, pieceOf));
      const isOneToOne =
        side.length === here.length &&
        met.every(({ length }) => length === 1) &&
        new Set(met.flat()).size === here.length;
      return isOneToOne && met.every(([partner], j) => areHomeomorphic(side[j].graph(), here[partner].graph()));
    };
    const hasArea = cells.selected[slice].some(({ isGap }) => isGap);
    const changes = hasArea || !pairsOff(curves[slice - 1]) || !pairsOff(curves[slice + 1]);
    const isKept = changes || (keepsSingularLevels && cells.selected[slice].some((cell) => mayBeCritical(cells, cell)));
    return isKept ? [{ t, changes, slice }] : [];
  });
}

function partOf(cells: readonly Cell[]): SurfacePart {
  const dimension = ([2, 1] as const).find((d) => cells.some((cell) => cell.dimension === d)) ?? 0;
  const compact = !cells.some(({ isUnbounded }) => isUnbounded);
  const euler = compact ? eulerCharacteristic(cells) : undefined;
  // A closed surface in space is orientable.
  const genus = lazy(() => (euler !== undefined && isClosedSurface(cells) ? 1 - euler / 2 : undefined));
  return { cells, dimension, compact, euler, genus };
}

function strataOf(values: readonly CriticalValue[], selected: SelectedCells["selected"]): Stratum[] {
  const stratum = (from: number, to: number): Stratum => ({
    from,
    to,
    pieces: componentsOf(selected.slice(from, to + 1).flat()),
  });
  const starts = [0, ...values.map(({ slice }) => slice + 1)];
  return [
    ...values.flatMap(({ slice }, i) => [stratum(starts[i], slice - 1), stratum(slice, slice)]),
    stratum(starts[values.length], selected.length - 1),
  ];
}

function linksOf(strata: readonly Stratum[]): [number, number][] {
  const pieceOf = numbering(strata.flatMap(({ pieces }) => pieces));
  const intervals = strata.filter((_, i) => i % 2 === 0);
  return intervals.flatMap(({ from, to, pieces }) =>
    pieces.flatMap((piece): [number, number][] => [
      ...piecesMet(piece, from - 1, pieceOf).map((below): [number, number] => [below, pieceOf(piece[0])]),
      ...piecesMet(piece, to + 1, pieceOf).map((above): [number, number] => [pieceOf(piece[0]), above]),
    ]),
  );
}

export function shapeAlong(set: SurfaceSet, axis: Axis): SurfaceShape {
  const cells = selectCells(set, axis);
  const values = criticalValues(cells, !set.condition && !cells.hasAuxiliarySheets);
  const strata = strataOf(values, cells.selected);
  const components = componentsOf(cells.selected.flat());
  const partNumbers = lazy(() => numbering(components));
  return {
    ...cells,
    axis,
    values,
    strata,
    links: lazy(() => linksOf(strata)),
    parts: components.map(partOf),
    partOf: (cell) => partNumbers()(cell),
  };
}

export const isWholePlane = ({ slices, selected }: SelectedCells, slice: number): boolean =>
  selected[slice].some(({ isGap }) => isGap) && selected[slice].length === slices[slice].all.length;

/** Whether the surface reaches to −∞, and to +∞, along the axis of the sweep. */
export const openEnds = ({ strata }: SurfaceShape): [boolean, boolean] => [
  strata[0].pieces.length > 0,
  strata[strata.length - 1].pieces.length > 0,
];

/** A double has 53 significant bits, and a few more keep its rounding right. */
const HEIGHT_BITS = 58;

/** Correct to a double's precision, whatever its size. */
export const roundedLevel = (t: AlgebraicNumber): Dyadic =>
  t.isRootOf(KX.variable) ? { num: 0n, bits: 0 } : leadingBits(t, HEIGHT_BITS);
