// The picture of a surface in a window. The base of its decomposition is triangulated once, cell by cell, and every
// sheet is lifted over the same triangles. Sheets that are in order at the vertices stay in order between them, so
// the mesh is isotopic to the surface however coarse it is (Berberich, Kerber and Sagraloff, "An efficient algorithm
// for the stratification and triangulation of an algebraic surface").

import { type Cell, columnOf, componentsOf, isInStrip } from "../complex";
import type { ColumnSlice } from "../decomposition";
import type { SurfaceModel } from "../model";
import { isWholePlane, type Stratum, type SurfaceShape } from "../shape";
import type { Slice } from "../slice";
import { Chart, type DrawingWindow } from "./chart";
import { isInWindow } from "./clip";
import { effortFor, screenEffort } from "./effort";
import { type Mesh, meshOf } from "./mesh";
import { type Patch, woundAlike } from "./patch";
import { FAINT, type Path, pathsOf, runsOf, thinStretches } from "./paths";
import { gapPatch, verticesUp } from "./plane";
import { Row, type Sampling } from "./row";
import { isHeightInSight, type StripEnd, StripMesh, sheetsAmong } from "./strip";
import { distance, type Vector } from "./vector";
import { Fineness, type Vertex } from "./vertex";
import { wallsOf } from "./walls";
import { Weld } from "./weld";

const MOST_PASSES = 24;

/** Round a level of the window, and back to the start. */
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

/** Draws one sweep. All that it gives is in the window's coordinates. */
export class Drawing {
  /** Whether the meshes are, before rounding, the part in the window of a surface isotopic to the true one. */
  readonly isIsotopic: boolean;
  /** Whether refinement ended by itself, and not at its limits. */
  readonly isFine: boolean;
  private readonly samplings = new Map<SurfaceModel, Sampling>();
  private readonly rows = new Map<Slice, Row>();
  /** How many selected cells each cell bounds. */
  private readonly cofaces = new Map<Cell, number>();
  private readonly strips: readonly StripMesh[];
  private readonly welds: readonly Weld[];

  /** `sag` is the most that an edge should stray from the surface. Without it, the mesh is for a screen. */
  constructor(
    readonly shape: SurfaceShape,
    window: DrawingWindow,
    sag?: number,
  ) {
    const { strips, columns } = shape.decomposition;
    const sweeps = [...new Map(strips.map(({ line, silhouette }) => [line.model, silhouette]))];
    const charts = sweeps.map(([model]) => new Chart(model, window));
    const effort = sag === undefined ? screenEffort(shape, charts[0]) : effortFor(sag);
    const fineness = new Fineness(effort.sag);
    for (const [i, [model, silhouette]] of sweeps.entries()) {
      this.samplings.set(model, { chart: charts[i], walls: wallsOf(charts[i], silhouette), fineness });
    }
    for (const { facets } of shape.selected.flat()) {
      for (const facet of facets) this.cofaces.set(facet, (this.cofaces.get(facet) ?? 0) + 1);
    }

    const isCrease = (cell: Cell): boolean => this.cofaces.get(cell) !== 2;
    this.strips = strips.map((strip, i) => {
      const ends = [columns[i - 1] && this.topOf(2 * i - 1), columns[i] && this.bottomOf(2 * i + 1)];
      return new StripMesh(this.samplingOf(strip), strip, ends, shape.selected[2 * i], isCrease);
    });
    const triangles = (): number => this.strips.reduce((total, strip) => total + strip.triangleCount, 0);
    const rough = (): StripMesh[] => this.strips.filter(({ isRough }) => isRough);
    for (let pass = 0; pass < MOST_PASSES && triangles() < effort.triangles && rough().length > 0; pass++) {
      for (const strip of rough()) strip.refine();
    }
    for (const strip of this.strips) strip.mend();
    this.welds = columns.flatMap(({ seam }, i) => {
      const drawn = shape.selected[2 * i + 1];
      const lower = seam && drawn.length > 0 ? this.columnRow(2 * i + 1) : undefined;
      return seam && lower ? [new Weld(lower, this.topOf(2 * i + 1).row(), seam, drawn)] : [];
    });
    this.isFine = !this.strips.some(({ isRough }) => isRough);
    this.isIsotopic = this.welds.every(({ isEmbedded }) => isEmbedded) && !this.strips.some(({ isTorn }) => isTorn);
  }

  meshes(): (Mesh & { component: number })[] {
    const { shape } = this;
    const cells = shape.selected.flat();
    const gaps = cells.flatMap((cell) => {
      const row = cell.isGap && cell.dimension === 2 && this.columnRow(cell.slice);
      return row ? [gapPatch(row, cell)] : [];
    });
    const sheets = this.strips.flatMap((strip) => strip.patches());
    const patches = [...this.welds.reduce((all, weld) => all.map((patch) => weld.applied(patch)), sheets), ...gaps];
    const isWhole = cells.length === shape.slices.reduce((count, { all }) => count + all.length, 0);
    const hasBorder = [...this.cofaces].some(([{ dimension }, count]) => dimension === 1 && count % 2 === 1);
    const byComponent = shape.parts.map((): Patch[] => []);
    for (const patch of isWhole ? patches : woundAlike(patches, hasBorder))
      byComponent[shape.partOf(patch.cell)].push(patch);
    return byComponent
      .map((list, component) => ({ component, ...meshOf(list) }))
      .filter(({ triangles }) => triangles.length > 0);
  }

  /** The cells of dimension one among these, which must be selected, as paths along the edges of the mesh. */
  paths(cells: readonly Cell[]): { component: number; path: Path }[] {
    const arcs = this.shape.parts.map((): Vertex[][] => []);
    for (const cell of cells) if (cell.dimension === 1) arcs[this.shape.partOf(cell)].push(...this.arcsOf(cell));
    return arcs.flatMap((list, component) => pathsOf(list).map((path) => ({ component, path })));
  }

  /** Where a cell of dimension zero is, if it is in the window. */
  place(cell: Cell): Vector | undefined {
    const [vertex] = this.columnRow(cell.slice)?.verticesOf(cell) ?? [];
    return vertex && isInWindow(vertex.at) ? vertex.at : undefined;
  }

  /** The parts of dimension one, such as the handle of an umbrella, and what is too thin to see as a mesh. */
  curves(): { component: number; path: Path }[] {
    const bare = this.shape.selected.flat().filter((cell) => !this.cofaces.has(cell));
    return [...this.paths(bare), ...this.thinTubes(), ...this.flatComponents()];
  }

  /** Isolated points, and components too small to see. */
  points(): { component: number; at: Vector }[] {
    return this.shape.parts.flatMap(({ cells, compact }, component) => {
      const corners = compact ? cells.filter(({ dimension }) => dimension === 0) : [];
      const at = corners[0] && this.place(corners[0]);
      const isNear = (cell: Cell): boolean => {
        const other = this.place(cell);
        return at !== undefined && other !== undefined && distance(at, other) < FAINT;
      };
      return at && corners.every(isNear) ? [{ component, at }] : [];
    });
  }

  /** For each piece of each stratum, its curve on one level. The window must hold every critical level. */
  levelCurves(): { height: number; paths: Path[] }[] {
    return this.shape.strata.flatMap((stratum) => {
      const level = stratum.pieces.length > 0 ? this.levelIn(stratum) : undefined;
      return stratum.pieces.map((piece) => {
        if (!level) return { height: 0, paths: [] };
        const { slice, row } = level;
        const { height } = row;
        if (isWholePlane(this.shape, slice)) {
          const outline = SQUARE.map(
            (corner) => corner.toSpliced(this.shape.axis, 0, height) as [number, number, number],
          );
          return { height, paths: [outline] };
        }
        return {
          height,
          paths: this.curveOn(
            row,
            piece.filter((cell) => cell.slice === slice),
          ),
        };
      });
    });
  }

  private samplingOf({ line }: Slice): Sampling {
    return this.samplings.get(line.model) as Sampling;
  }

  private rowOf(slice: Slice, drawn: () => number[][]): Row {
    const row = this.rows.get(slice) ?? new Row(this.samplingOf(slice), slice, drawn());
    this.rows.set(slice, row);
    return row;
  }

  private column(slice: number): ColumnSlice {
    return columnOf(this.shape.decomposition, { slice }) as ColumnSlice;
  }

  /** The column as the strip below ends on it. */
  private bottomOf(slice: number): StripEnd {
    const column = this.column(slice);
    const drawn = (): number[][] => sheetsAmong(this.shape.selected[slice], column.sectors.length);
    return { t: column.t, adjacency: column.below, row: () => this.rowOf(column, drawn) };
  }

  /** The column as the strip above ends on it. */
  private topOf(slice: number): StripEnd {
    const { t, above, seam } = this.column(slice);
    if (!seam) return { ...this.bottomOf(slice), adjacency: above };
    const drawn = (): number[][] => sheetsAmong(this.shape.selected[slice + 1], seam.upper.sectors.length);
    return { t, adjacency: above, row: () => this.rowOf(seam.upper, drawn) };
  }

  /** Undefined when the column is out of sight. */
  private columnRow(slice: number): Row | undefined {
    const column = this.column(slice);
    const isInSight = this.rows.has(column) || isHeightInSight(this.samplingOf(column).chart.local(0, column.t));
    return isInSight ? this.bottomOf(slice).row() : undefined;
  }

  private arcsOf(cell: Cell): Vertex[][] {
    if (isInStrip(cell)) return runsOf(this.strips[cell.slice / 2].track(cell));
    const row = this.columnRow(cell.slice);
    if (!row) return [];
    if (!cell.isGap) return [row.verticesOf(cell)];
    const sample = row.section(cell.index);
    return sample ? [verticesUp(row, sample, cell.sheet - 1, cell.sheet)] : [];
  }

  /** The curve of these cells, which lie in the row's slice. */
  private curveOn(row: Row, cells: readonly Cell[]): Path[] {
    const shown = cells.length === 1 ? cells : cells.filter(({ over, isGap }) => over === "sector" && !isGap);
    return pathsOf(shown.map((cell) => row.verticesOf(cell)));
  }

  /** A critical level itself, or the row that is nearest the middle of an interval's part in the window. */
  private levelIn({ from, to }: Pick<Stratum, "from" | "to">): { slice: number; row: Row } | undefined {
    const column = from === to && !isInStrip({ slice: from }) ? this.columnRow(from) : undefined;
    if (column) return { slice: from, row: column };
    const levels = this.strips.flatMap((strip, i) =>
      2 * i >= from && 2 * i <= to ? strip.rows.map((row) => ({ slice: 2 * i, row })) : [],
    );
    const inWindow = levels.filter(({ row }) => Math.abs(row.height) <= 1);
    if (inWindow.length === 0) return undefined;
    const middle = (levels[0].row.height + levels[levels.length - 1].row.height) / 2;
    return inWindow.reduce((best, level) =>
      Math.abs(level.row.height - middle) < Math.abs(best.row.height - middle) ? level : best,
    );
  }

  private thinTubes(): { component: number; path: Path }[] {
    return this.strips.flatMap((strip) =>
      componentsOf(strip.cells).flatMap((piece) => {
        const section = piece.find(({ over }) => over === "section");
        if (!section || piece.length === 1) return [];
        const stretches = thinStretches(strip.track(section), piece, (cell, level) => strip.verticesOn(cell, level));
        return pathsOf(stretches).map((path) => ({ component: this.shape.partOf(section), path }));
      }),
    );
  }

  /** A compact component that lies within a hair of one level, such as a thin ring, is outlined by a level curve. */
  private flatComponents(): { component: number; path: Path }[] {
    return this.shape.parts.flatMap(({ cells, compact, dimension }, component) => {
      const [from, to] = [cells[0].slice, cells[cells.length - 1].slice];
      const [bottom, top] = compact && dimension === 2 && from < to ? [this.columnRow(from), this.columnRow(to)] : [];
      const level = bottom && top && top.height - bottom.height < FAINT ? this.levelIn({ from, to }) : undefined;
      const paths = level
        ? this.curveOn(
            level.row,
            cells.filter(({ slice }) => slice === level.slice),
          )
        : [];
      return paths
        .filter((path) => path.some((at) => distance(at, path[0]) > FAINT))
        .map((path) => ({ component, path }));
    });
  }
}
