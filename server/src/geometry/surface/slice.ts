// A slice is the part of the decomposition over one column, or one strip, of the plane sweep of the silhouette.
//
//   w      ___           ___        Along u the silhouette cuts the base into sectors and sections. Over each
//   │    /     \       /            stands a stack of sheets, which are numbered from below.
//   │   •       •     •
//   │    \ ___ /       \ ___
//   └───┼───────┼─────┼────── u
//       0       1     2             sections
//     0     1      2     3          sectors: sector i lies before section i

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import type { Poly2, Poly3 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import type { RealNumber } from "../../algebra/real/real";
import { separatorsOf } from "../plane/sweep";
import { type BasePoint, pointWithRationalU } from "./base-point";
import type { Limits } from "./limits";
import type { SurfaceModel } from "./model";
import { PointStack, type Stack } from "./stack";

export type BaseKind = "section" | "sector";

/** The reflections of the base that keep the surface and its silhouette, and so the roots in w. */
export interface Reflections {
  readonly isEvenInU?: boolean;
  /** The line at −t. */
  readonly mirror?: BaseLine;
}

/** The line of the base at one height, with a sample point in each of its cells. */
export class BaseLine {
  private readonly lifted: Record<BaseKind, PointStack[]> = { section: [], sector: [] };

  constructor(
    readonly model: SurfaceModel,
    readonly t: RealNumber,
    readonly exactT: () => AlgebraicNumber,
    /** The model's polynomial less the leading terms that vanish on the level. */
    readonly polynomial: Poly3,
    /** Ascending in u. */
    readonly sectionPoints: () => readonly BasePoint[],
    private readonly reflections: Reflections = {},
  ) {}

  /** The u of each section. */
  readonly sectionValues = lazy((): readonly RealNumber[] => this.sectionPoints().map(({ u }) => u));

  /** A u inside each sector. */
  readonly sectorSamples = lazy((): readonly Dyadic[] => {
    if (this.reflections.mirror) return this.reflections.mirror.sectorSamples();
    return separatorsOf(this.sectionValues()).map((sample, index, all) => {
      const opposite = this.earlierOpposite("sector", index);
      return opposite === undefined ? sample : { ...all[opposite], num: -all[opposite].num };
    });
  });

  /** The cell at −u, if it has the same stack and comes before this one. */
  earlierOpposite(over: BaseKind, index: number): number | undefined {
    if (!this.reflections.isEvenInU) return undefined;
    const opposite = this.sectionPoints().length - (over === "section" ? 1 : 0) - index;
    return opposite < index ? opposite : undefined;
  }

  /** The stack over the sample point of a cell, given the defect there. */
  lift(over: BaseKind, index: number, defect: number): PointStack {
    this.lifted[over][index] ??= this.newStack(over, index, defect);
    return this.lifted[over][index];
  }

  private newStack(over: BaseKind, index: number, defect: number): PointStack {
    const point =
      over === "section"
        ? this.sectionPoints()[index]
        : pointWithRationalU(this.t, this.exactT, this.sectorSamples()[index]);
    const opposite = this.earlierOpposite(over, index);
    const reflected =
      opposite === undefined ? this.reflections.mirror?.lift(over, index, defect) : this.lift(over, opposite, defect);
    return new PointStack(this.model, this.polynomial, point, defect, reflected);
  }
}

/** The stack over a section, with the limits there of the sheets over the sectors before and after it in u. */
export interface SectionStack extends Stack {
  readonly before: Limits;
  readonly after: Limits;
  /** Whether a multiple sheet is singular, where it is cheap to tell. */
  isSingular?(sheet: number): boolean | undefined;
}

export interface Slice {
  /** For a strip, at a height inside it. */
  readonly line: BaseLine;
  readonly sectors: readonly Stack[];
  readonly sections: readonly SectionStack[];
}

export interface StripSlice extends Slice {
  /** The height of `line`. */
  readonly sample: Dyadic;
  /** The curve whose arcs are its sections. */
  readonly silhouette: Poly2;
  /** The same strip, seen at another height inside it. */
  at(t: Dyadic): Slice;
}

/** One sheet over a cell of a slice's base. */
export interface SheetAddress {
  readonly over: BaseKind;
  readonly index: number;
  readonly sheet: number;
}

/** A cell of a column's base, by its number, and the limits there of the sheets that come to it. */
export interface Contact {
  readonly to: number;
  readonly limits: Limits;
}

/** How the cells of a strip end on a column. */
export interface Adjacency {
  /** For each section; where it runs off along u, `to` is −1 or the column's number of sections, with no limits. */
  readonly sections: readonly Contact[];
  /** For each sector, the sectors of the column that bound it, in order. */
  readonly sectors: readonly (readonly Contact[])[];
}

export const stackOver = (slice: Slice, over: BaseKind, index: number): Stack =>
  over === "section" ? slice.sections[index] : slice.sectors[index];

/** The stack over a cell of the base, at this slice's own sample point. */
export const sampleStack = (slice: Slice, over: BaseKind, index: number): PointStack =>
  slice.line.lift(over, index, stackOver(slice, over, index).defect);

/**
 * The sectors of a column that bound a sector of a strip. `sectionLimits` says which of the column's sections, of which
 * there are `count`, each section of the strip tends to.
 */
export function boundingSectors(sector: number, sectionLimits: Limits, count: number): number[] {
  const first = (sectionLimits[sector - 1] ?? -1) + 1;
  const last = Math.min(sectionLimits[sector] ?? count, count);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
}
