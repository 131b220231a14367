// A row is one level of the mesh: samples along u, each with a vertex on every sheet over it. All the sheets over a
// sector are sampled at the same values of u, which is what keeps them in order.

import { degree } from "../../../algebra/polynomial/polynomial";
import { type RealNumber, realOfDyadic } from "../../../algebra/real/real";
import type { Limits } from "../limits";
import { type BaseKind, type SheetAddress, type Slice, sampleStack, stackOver } from "../slice";
import { rootsOver } from "../stack";
import type { Chart } from "./chart";
import type { LevelPolynomial } from "./level-polynomial";
import type { Fineness, Vertex } from "./vertex";
import type { Walls } from "./walls";

/** A point of the base, with a vertex for each sheet of some cell that it lies in or bounds. */
export interface Sample {
  readonly u: number;
  readonly sheets: readonly Vertex[];
}

/** What all the rows of one model share. */
export interface Sampling {
  readonly chart: Chart;
  readonly walls: Walls;
  readonly fineness: Fineness;
}

/** A row runs to a section that is nearer than this along u, and otherwise to `EDGE`. */
const REACH_U = 1.3;
const EDGE = 1.28;
/** A sector with an end nearer than this is sampled. */
export const SURELY_IN_REACH = 1.26;
/** A point farther along w is moved in to this distance, which keeps the order of the sheets. */
export const REACH_W = 3;

/** Doubles this far apart, in a chart, are surely in the same order as the numbers that they stand for. */
const RESOLVED = 1e-13;

/** Next to a fold a sheet rises like a square root, so a quarter of the way in the base is half of it on the sheet. */
export const shareBetween = (startsAtFold: boolean, endsAtFold: boolean): number =>
  startsAtFold === endsAtFold ? 1 / 2 : startsAtFold ? 1 / 4 : 3 / 4;

export class Row {
  /** The chart's t. */
  readonly height: number;
  /** The chart's u at each section. */
  readonly breaks: readonly number[];
  private readonly level: LevelPolynomial;
  private readonly sections: Sample[] = [];
  private readonly sectors: (readonly Sample[])[] = [];
  /** By u, on each side. */
  private readonly farVertices = [new Map<number, Vertex>(), new Map<number, Vertex>()];
  private crossings?: readonly number[];

  /** `drawn` lists, for each sector, the sheets that have to be fine. */
  constructor(
    readonly sampling: Sampling,
    readonly slice: Slice,
    private readonly drawn: readonly (readonly number[])[],
  ) {
    const { chart } = sampling;
    this.height = chart.local(0, slice.line.t);
    this.level = chart.level(this.height, degree(slice.line.polynomial));
    this.breaks = slice.line.sectionValues().map((u) => chart.local(1, u));
  }

  /** As with limits, the section may be one at infinity. */
  positionOf(section: number): number {
    return this.breaks[section] ?? (section < 0 ? -Infinity : Infinity);
  }

  /** Undefined when it is out of reach. */
  section(index: number): Sample | undefined {
    const u = this.positionOf(index);
    if (Math.abs(u) >= REACH_U) return undefined;
    this.sections[index] ??= this.sample("section", index, u, () => sampleStack(this.slice, "section", index).roots);
    return this.sections[index];
  }

  /** By rising u, with both ends and at least one sample between them. Empty when it is out of reach. */
  sector(index: number): readonly Sample[] {
    this.sectors[index] ??= this.trace(index);
    return this.sectors[index];
  }

  /** The vertices of one cell, by rising u. */
  verticesOf({ over, index, sheet }: SheetAddress): Vertex[] {
    const samples = over === "sector" ? this.sector(index) : [this.section(index) ?? []].flat();
    return samples.map(({ sheets }) => sheets[sheet]);
  }

  /** As with limits, the sheet may be one at infinity. */
  vertexOn({ u, sheets }: Sample, sheet: number): Vertex {
    return sheets[sheet] ?? this.far(u, sheet < 0 ? -1 : 1);
  }

  /** The sample as the end of a neighbouring cell, whose sheets have these limits there. */
  seenThrough(sample: Sample, limits: Limits): Sample {
    return { u: sample.u, sheets: limits.map((sheet) => this.vertexOn(sample, sheet)) };
  }

  private far(u: number, side: number): Vertex {
    const known = this.farVertices[side < 0 ? 0 : 1];
    const vertex = known.get(u) ?? this.sampling.chart.vertex(this.height, u, side * REACH_W);
    known.set(u, vertex);
    return vertex;
  }

  /** From doubles where they agree with the certified stack, and otherwise from its own roots. */
  private sample(over: BaseKind, index: number, u: number, exactRoots: () => readonly RealNumber[]): Sample {
    const { multiplicities } = stackOver(this.slice, over, index);
    if (multiplicities.length === 0) return { u, sheets: [] };
    const { chart } = this.sampling;
    const fibre = this.level.over(u);
    const lifted = fibre.sheetsLike(multiplicities) ?? exactRoots().map((w) => fibre.lift(chart.local(2, w)));
    const sheets = lifted.map(({ w, gradient }) =>
      Math.abs(w) < REACH_W ? chart.vertex(this.height, u, w, gradient) : this.far(u, Math.sign(w)),
    );
    return { u, sheets };
  }

  /** u must be inside the sector by more than rounding. */
  private sampleInside(index: number, u: number): Sample {
    const { line, sectors } = this.slice;
    const exactU = (): RealNumber => realOfDyadic(this.sampling.chart.exact(1, u));
    return this.sample(
      "sector",
      index,
      u,
      () => rootsOver(line.polynomial, line.t, exactU(), sectors[index].defect).roots,
    );
  }

  private trace(index: number): Sample[] {
    const { slice, sampling } = this;
    const [from, to] = [this.positionOf(index - 1), this.positionOf(index)];
    if (from > SURELY_IN_REACH || to < -SURELY_IN_REACH) return [];
    const [before, after] = [this.section(index - 1), this.section(index)];
    const first = before ? this.seenThrough(before, slice.sections[index - 1].after) : this.sampleInside(index, -EDGE);
    const last = after ? this.seenThrough(after, slice.sections[index].before) : this.sampleInside(index, EDGE);
    if (last.u - first.u < 4 * RESOLVED) {
      const { point, roots } = sampleStack(slice, "sector", index);
      return [first, this.sample("sector", index, sampling.chart.local(1, point.u), () => roots), last];
    }

    const { fineness } = sampling;
    const drawn = this.drawn[index];
    const [firstIsFold, lastIsFold] = [index - 1, index].map((section) => slice.sections[section]?.defect > 0);
    const samples = [first];
    const extend = (start: Sample, end: Sample, mustSplit: boolean): void => {
      const width = end.u - start.u;
      const isCoarse = (sheet: number): boolean => fineness.isCoarse(start.sheets[sheet], end.sheets[sheet]);
      if (width >= 4 * RESOLVED && (mustSplit || width > fineness.step || drawn.some(isCoarse))) {
        const share = shareBetween(start === first && firstIsFold, end === last && lastIsFold);
        const middle = this.sampleInside(index, start.u + share * width);
        const sags = drawn.some((sheet) =>
          fineness.halvesSag(start.sheets[sheet], middle.sheets[sheet], end.sheets[sheet]),
        );
        extend(start, middle, sags);
        extend(middle, end, sags);
      } else samples.push(end);
    };
    for (const u of this.wallCrossings()) {
      const start = samples[samples.length - 1];
      if (u > start.u + RESOLVED && u < last.u - RESOLVED) extend(start, this.sampleInside(index, u), true);
    }
    extend(samples[samples.length - 1], last, true);
    return samples;
  }

  private wallCrossings(): readonly number[] {
    this.crossings ??= this.sampling.walls.acrossW.flatMap((w) => this.level.crossings(w)).sort((a, b) => a - b);
    return this.crossings;
  }
}
