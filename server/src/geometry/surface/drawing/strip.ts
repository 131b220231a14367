// The cells over one strip, drawn by stitching level curves together. The certified limits close them onto the
// columns, so sheets meet exactly where they do on the surface.

import type { RealNumber } from "../../../algebra/real/real";
import type { Cell } from "../complex";
import { interpolate } from "../nearby";
import type { SurfaceShape } from "../shape";
import type { Adjacency, Slice } from "../slice";
import type { Chart } from "./chart";
import { Contour } from "./contour";
import { areBeyond, distance, eased, isCoarse, LONGEST, type Sample } from "./sample";
import { stitch, type Triangle } from "./stitch";

/** A level of the strip, or the column that ends it: what each cell of the strip is there. */
type Row = (cell: Cell) => readonly Sample[];

interface Band {
  readonly from: number;
  readonly to: number;
  readonly lower: Row;
  readonly upper: Row;
  /** For each face. */
  readonly triangles: readonly (readonly Triangle[])[];
  isSettled: boolean;
}

/** Rungs run askew, so they may be this much rougher than the edges along a level. */
const RUNG_SLACK = 1.45;
const LONGEST_STEP_OF_A_CURVE = 0.03;
/** Levels are drawn from this far below the box to this far above it. */
const HEIGHT = 1.01;

export const traceOf = (contour: Contour, { over, index, sheet }: Cell): readonly Sample[] =>
  over === "section" ? [contour.point(index, sheet)] : contour.arc(index, sheet);

function columnRow(contour: Contour, { sections, sectors }: Adjacency): Row {
  const endOf = ({ index, sheet }: Cell): Sample => contour.point(sections[index].to, sections[index].limits[sheet]);
  return (cell) => {
    if (cell.over === "section") return [endOf(cell)];
    const arcs = sectors[cell.index].map(({ to, limits }) => contour.arc(to, limits[cell.sheet]));
    if (arcs.length > 0) return arcs.flat().filter((sample, i, all) => sample !== all[i - 1]);
    return [endOf(cell.facets.find((facet) => facet.slice === cell.slice) as Cell)];
  };
}

export class StripMesh {
  readonly faces: readonly Cell[];
  /** The strip's heights in the chart, cut to it. */
  readonly low: number;
  readonly high: number;
  private readonly ends: readonly [RealNumber, RealNumber];
  private bands: Band[] = [];

  /** `curves` are the cells over sections that are to be drawn as curves. */
  constructor(
    private readonly shape: SurfaceShape,
    readonly chart: Chart,
    readonly slice: number,
    contourOf: (column: Slice) => Contour,
    private readonly curves: readonly Cell[],
  ) {
    const [below, above] = [slice / 2 - 1, slice / 2].map((i) => shape.decomposition.columns[i]);
    const [from, to] = [below ? chart.local(0, below.t) : -Infinity, above ? chart.local(0, above.t) : Infinity];
    const [hasBelow, hasAbove] = [from > -1.001 * HEIGHT, to < 1.001 * HEIGHT];
    this.faces = shape.selected[slice].filter(({ dimension }) => dimension === 2);
    [this.low, this.high] = [hasBelow ? from : -HEIGHT, hasAbove ? to : HEIGHT];
    this.ends = [hasBelow ? below.t : chart.exact(0, -HEIGHT), hasAbove ? above.t : chart.exact(0, HEIGHT)];
    if (!this.isInSight || this.faces.length + curves.length === 0) return;
    const first = hasBelow ? columnRow(contourOf(below.seam?.upper ?? below), below.above) : this.rowAt(0);
    const last = hasAbove ? columnRow(contourOf(above), above.below) : this.rowAt(1);
    this.bands = [this.band(0, 1, first, last)];
  }

  get isInSight(): boolean {
    return this.low < 1 && this.high > -1;
  }

  contourAt(fraction: number): Contour {
    const strip = this.shape.decomposition.strips[this.slice / 2];
    return new Contour(this.chart, strip.at(interpolate(...this.ends, fraction)));
  }

  /** Halves the bands that are too rough, and returns how many triangles there are then. */
  refine(): number {
    this.bands = this.bands.flatMap((band) => {
      band.isSettled ||= !this.isRough(band);
      if (band.isSettled) return [band];
      const middle = (band.from + band.to) / 2;
      const row = this.rowAt(middle);
      return [this.band(band.from, middle, band.lower, row), this.band(middle, band.to, row, band.upper)];
    });
    return this.bands.reduce((total, { triangles }) => triangles.reduce((sum, { length }) => sum + length, total), 0);
  }

  trianglesOf(face: number): Triangle[] {
    return this.bands.flatMap(({ triangles }) => triangles[face]);
  }

  /** What the cell is on each row, from below. */
  rowsOf(cell: Cell): (readonly Sample[])[] {
    return this.bands.flatMap(({ lower, upper }, i) => (i === 0 ? [lower(cell), upper(cell)] : [upper(cell)]));
  }

  private rowAt(s: number): Row {
    const contour = this.contourAt(eased(s));
    return (cell) => traceOf(contour, cell);
  }

  private band(from: number, to: number, lower: Row, upper: Row): Band {
    const triangles = this.faces.map((face) => stitch(lower(face), upper(face)));
    return { from, to, lower, upper, triangles, isSettled: false };
  }

  private isRough({ from, to, lower, upper, triangles }: Band): boolean {
    // What happens between two levels that look alike is not seen from them.
    if (to - from === 1 || (this.high - this.low) * (eased(to) - eased(from)) > LONGEST) return true;
    const isLong = (a: Sample, b: Sample): boolean =>
      distance(a, b) > LONGEST_STEP_OF_A_CURVE && !areBeyond(a, b, 1) && !areBeyond(a, b, 2);
    return (
      this.curves.some((cell) => isLong(lower(cell)[0], upper(cell)[0])) ||
      this.faces.some((face) => isCoarse(lower(face)[0], upper(face)[0], RUNG_SLACK)) ||
      triangles.some((list) => list.some(([, a, b]) => isCoarse(a, b, RUNG_SLACK)))
    );
  }
}
