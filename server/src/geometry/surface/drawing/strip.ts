// The cells over one strip, as bands between rows. The certified limits close the first and the last band onto the
// columns, so sheets meet exactly where they do on the surface.

import type { Dyadic } from "../../../algebra/integer/dyadic";
import { lazy } from "../../../algebra/memoize";
import { leading } from "../../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../../algebra/real/algebraic";
import { atGrowingPrecision, partWay, type RealNumber } from "../../../algebra/real/real";
import type { Cell } from "../complex";
import { composed } from "../limits";
import { interpolate } from "../nearby";
import { signAtPrecision } from "../signs";
import type { Adjacency, StripSlice } from "../slice";
import type { Patch } from "./patch";
import { Row, type Sample, type Sampling, SURELY_IN_REACH, shareBetween } from "./row";
import { type BaseTriangle, type Rail, stitch } from "./stitch";
import type { Vertex } from "./vertex";

/** A column at one end of the strip. */
export interface StripEnd {
  readonly t: AlgebraicNumber;
  readonly adjacency: Adjacency;
  row(): Row;
}

/** The cells of the strip on one level: a row of its own, or the column where they end. */
interface Level {
  readonly row: Row;
  readonly isColumn: boolean;
  positionOf(section: number): number;
  section(index: number): Sample | undefined;
  sector(index: number): readonly Sample[];
}

interface Band {
  readonly lower: Level;
  readonly upper: Level;
  /** For each sector. A band that is halved is seldom stitched in full. */
  readonly triangles: readonly (() => readonly BaseTriangle[])[];
  isRough(): boolean;
}

/** Levels are drawn from this far below the window to this far above it, or else to a column that is about as far. */
const OVERHANG = 1.02;
const MARGIN = 0.01;
const MOST_MENDING_PASSES = 400;

export const isHeightInSight = (height: number): boolean => Math.abs(height) < OVERHANG + MARGIN;

/** For each sector of a slice, its sheets among these cells. */
export function sheetsAmong(cells: readonly Cell[], sectors: number): number[][] {
  const sheets = Array.from({ length: sectors }, (): number[] => []);
  for (const { over, index, sheet, isGap } of cells) if (over === "sector" && !isGap) sheets[index].push(sheet);
  return sheets;
}

const levelOfRow = (row: Row): Level => ({
  row,
  isColumn: false,
  positionOf: (section) => row.positionOf(section),
  section: (index) => row.section(index),
  sector: (index) => row.sector(index),
});

function levelOfColumn(strip: StripSlice, row: Row, { sections, sectors }: Adjacency): Level {
  const endOf = (section: number, limits = sections[section].limits): Sample | undefined => {
    const sample = row.section(sections[section].to);
    return sample && row.seenThrough(sample, limits);
  };
  const sector = (index: number): Sample[] => {
    if (sectors[index].length > 0) {
      const arcs = sectors[index].map(({ to, limits }) =>
        row.sector(to).map((sample) => row.seenThrough(sample, limits)),
      );
      return arcs.filter(({ length }) => length > 0).flatMap((arc, i) => (i === 0 ? arc : arc.slice(1)));
    }
    // The sector shrinks to the point where its two sections meet, or runs off with them.
    const target = index < sections.length ? row.slice.sections[sections[index].to] : undefined;
    const point =
      target &&
      endOf(index, composed(strip.sections[index].before, sections[index].limits, target.multiplicities.length));
    return point ? [point] : [];
  };
  const known = sectors.map((_, index) => lazy(() => sector(index)));
  return {
    row,
    isColumn: true,
    positionOf: (section) => row.positionOf(sections[section].to),
    section: (index) => endOf(index),
    sector: (index) => known[index](),
  };
}

export class StripMesh {
  private readonly drawn: readonly (readonly number[])[];
  /** The cells over sections. */
  private readonly curves: readonly Cell[];
  private bands: Band[] = [];

  /** `cells` are to be drawn. `isCrease` tells the curves among them that show as lines, and so have to be smooth. */
  constructor(
    private readonly sampling: Sampling,
    private readonly strip: StripSlice,
    [below, above]: readonly (StripEnd | undefined)[],
    readonly cells: readonly Cell[],
    private readonly isCrease: (cell: Cell) => boolean,
  ) {
    const { chart, walls } = sampling;
    this.drawn = sheetsAmong(cells, strip.sectors.length);
    this.curves = cells.filter(({ over }) => over === "section");
    const [from, to] = [below ? chart.local(0, below.t) : -Infinity, above ? chart.local(0, above.t) : Infinity];
    if (cells.length === 0 || from > OVERHANG - MARGIN || to < MARGIN - OVERHANG) return;
    const endAt = (end: StripEnd | undefined, height: number, side: number): Level =>
      end && isHeightInSight(height)
        ? levelOfColumn(strip, end.row(), end.adjacency)
        : this.levelAt(chart.exact(0, side * OVERHANG));
    const levels = [endAt(below, from, -1)];
    for (const t of walls.heights) {
      if ((below && t.compare(below.t) <= 0) || (above && t.compare(above.t) >= 0)) continue;
      levels.push(this.levelAt(interpolate(heightOf(levels[levels.length - 1]), t, 1)));
    }
    levels.push(endAt(above, to, 1));
    this.bands = levels.slice(1).flatMap((upper, i) => this.halves(levels[i], upper));
  }

  /** The strip's own rows, from below. */
  get rows(): Row[] {
    return this.levels().flatMap(({ row, isColumn }) => (isColumn ? [] : [row]));
  }

  get isRough(): boolean {
    return this.bands.some((band) => band.isRough());
  }

  /** Whether a section leaves the rows' reach so abruptly that the sheets along it are not joined inside the window. */
  get isTorn(): boolean {
    return this.bands.some(({ lower, upper }) => this.tears(lower, upper));
  }

  get triangleCount(): number {
    let count = 0;
    for (const { lower, upper } of this.bands) {
      for (const [i, { length }] of this.drawn.entries()) {
        if (length > 0) count += length * Math.max(0, lower.sector(i).length + upper.sector(i).length - 2);
      }
    }
    return count;
  }

  /** Halves the bands that are too rough. */
  refine(): void {
    this.bands = this.bands.flatMap((band) => (band.isRough() ? this.halves(band.lower, band.upper) : [band]));
  }

  /** Halves the bands that are torn, and no others. A tear at 2⁻ⁿ from a column takes n / 2 halvings. */
  mend(): void {
    for (let pass = 0; pass < MOST_MENDING_PASSES && this.isTorn; pass++) {
      this.bands = this.bands.flatMap((band) =>
        this.tears(band.lower, band.upper) ? this.halves(band.lower, band.upper) : [band],
      );
    }
  }

  /** Wound anticlockwise about the gradient. */
  patches(): Patch[] {
    if (this.bands.length === 0) return [];
    const { line, sectors } = this.strip;
    const lead = [leading(line.polynomial)];
    const signAbove = atGrowingPrecision((bits) => signAtPrecision(lead, [line.t, line.t, line.t], bits) || undefined);
    return this.cells.flatMap((cell) => {
      if (cell.over === "section") return [];
      const { index, sheet } = cell;
      // The sheets over a sector are simple roots, so the polynomial changes sign at each.
      const sheetsAbove = sectors[index].multiplicities.length - 1 - sheet;
      const gradientAlongW = signAbove * (-1) ** sheetsAbove;
      const facesUp = gradientAlongW * this.sampling.chart.handedness > 0;
      const drawnAbove = this.drawn[index].filter((other) => other > sheet).length;
      const corners: Vertex[] = [];
      for (const { triangles } of this.bands) {
        for (const { lower, upper, next } of triangles[index]()) {
          corners.push(
            lower.sheets[sheet],
            (facesUp ? upper : next).sheets[sheet],
            (facesUp ? next : upper).sheets[sheet],
          );
        }
      }
      return [{ cell, corners, side: 1, outwards: gradientAlongW * (-1) ** drawnAbove }];
    });
  }

  /** The vertices of a cell on each level, from below. There are none where it is out of reach. */
  track(cell: Cell): Vertex[][] {
    return this.levels().map((_, level) => this.verticesOn(cell, level));
  }

  verticesOn({ over, index, sheet }: Cell, place: number): Vertex[] {
    const level = place === 0 ? this.bands[0].lower : this.bands[place - 1].upper;
    const samples = over === "sector" ? level.sector(index) : [level.section(index)];
    return samples.filter((sample) => sample !== undefined).map(({ sheets }) => sheets[sheet]);
  }

  private levels(): Level[] {
    return this.bands.flatMap(({ lower, upper }, i) => (i === 0 ? [lower, upper] : [upper]));
  }

  private levelAt(t: Dyadic): Level {
    return levelOfRow(new Row(this.sampling, this.strip.at(t), this.drawn));
  }

  private halves(lower: Level, upper: Level): Band[] {
    const aim = BigInt(32 * shareBetween(lower.isColumn, upper.isColumn));
    const middle = this.levelAt(partWay(heightOf(lower), heightOf(upper), aim - 1n, aim + 1n));
    const sags = this.curves.some((cell) => {
      const [a, m, b] = [lower, middle, upper].map((level) => level.section(cell.index)?.sheets[cell.sheet]);
      return a && m && b && (!m.normal || this.isCrease(cell)) && this.sampling.fineness.halvesSag(a, m, b);
    });
    return [this.band(lower, middle, sags), this.band(middle, upper, sags)];
  }

  private band(lower: Level, upper: Level, sags: boolean): Band {
    const { fineness } = this.sampling;
    const triangles = this.drawn.map((sheets, sector) =>
      lazy(() => {
        if (sheets.length === 0) return [];
        const [below, above] = [lower, upper].map(
          (level): Rail => ({ samples: level.sector(sector), isBoundary: level.isColumn }),
        );
        return below.samples.length > 0 && above.samples.length > 0 ? stitch(below, above, sheets) : [];
      }),
    );
    const isCoarse = ({ lower: a, upper: b, next, isNextLower }: BaseTriangle, sheet: number): boolean =>
      fineness.isCoarseAcross(
        (isNextLower ? a : b).sheets[sheet],
        next.sheets[sheet],
        (isNextLower ? b : a).sheets[sheet],
      );
    const isCurveCoarse = ({ index, sheet }: Cell): boolean => {
      const [a, b] = [lower.section(index), upper.section(index)];
      return a !== undefined && b !== undefined && fineness.isCoarse(a.sheets[sheet], b.sheets[sheet]);
    };
    const isRough = (): boolean =>
      sags ||
      upper.row.height - lower.row.height > fineness.step ||
      this.tears(lower, upper) ||
      this.curves.some(isCurveCoarse) ||
      triangles.some((list, sector) =>
        this.drawn[sector].some((sheet) => list().some((triangle) => isCoarse(triangle, sheet))),
      );
    return { lower, upper, triangles, isRough: lazy(isRough) };
  }

  private tears(lower: Level, upper: Level): boolean {
    return this.strip.sections.some((_, index) => {
      const [a, b] = [lower.positionOf(index), upper.positionOf(index)];
      const isBeyondWindow = Math.min(a, b) > 1 || Math.max(a, b) < -1;
      if (isBeyondWindow || Math.max(Math.abs(a), Math.abs(b)) < SURELY_IN_REACH) return false;
      return (
        this.drawn[index].length + this.drawn[index + 1].length > 0 || this.curves.some((cell) => cell.index === index)
      );
    });
  }
}

const heightOf = ({ row }: Level): RealNumber => row.slice.line.t;
