// The picture of a surface. Positions are approximate; which sheets there are, where they meet and which component
// each belongs to come from the certified cells.

import { lazy, memoize } from "../../../algebra/memoize";
import { type Cell, componentsOf } from "../complex";
import type { SurfaceModel } from "../model";
import { isWholePlane, type Stratum, type SurfaceShape } from "../shape";
import type { Slice } from "../slice";
import { type Box, Chart } from "./chart";
import { clipPath } from "./clip";
import { Contour } from "./contour";
import { type Mesh, MeshBuilder, rounding } from "./mesh";
import { FAINT, joined, thinStretches } from "./paths";
import type { Sample, Vector } from "./sample";
import { stitch } from "./stitch";
import { StripMesh, traceOf } from "./strip";

type Path = number[][];

/** Refinement stops at whichever comes first. */
const MOST_TRIANGLES = 70_000;
const MOST_HALVINGS = 24;

/** Draws the sweep along z. */
export class Drawing {
  private readonly chartOf = memoize((model: SurfaceModel): Chart => new Chart(model, this.box));
  private readonly contourOf = memoize((slice: Slice): Contour => new Contour(this.chartOf(slice.line.model), slice));
  /** The cells that bound no other, such as the handle of an umbrella. */
  private readonly bare: ReadonlySet<Cell>;
  private readonly strips: readonly StripMesh[];

  constructor(
    private readonly shape: SurfaceShape,
    private readonly box: Box,
  ) {
    const cells = shape.selected.flat();
    const bounding = new Set(cells.flatMap(({ facets }) => facets));
    this.bare = new Set(cells.filter((cell) => cell.dimension < 2 && !bounding.has(cell)));
    const strips = shape.decomposition.strips.map(({ line: { model } }, i) => {
      const curves = shape.selected[2 * i].filter((cell) => this.bare.has(cell));
      return new StripMesh(shape, this.chartOf(model), 2 * i, this.contourOf, curves);
    });
    this.strips = strips.filter(({ isInSight }) => isInSight);
    for (let [halvings, triangles] = [0, 0]; halvings < MOST_HALVINGS && triangles < MOST_TRIANGLES; halvings++) {
      triangles = this.strips.reduce((total, strip) => total + strip.refine(), 0);
    }
  }

  meshes(): (Mesh & { component: number })[] {
    const { shape, box } = this;
    const builders = shape.parts.map(() => new MeshBuilder(box));
    for (const strip of this.strips) {
      for (const [i, face] of strip.faces.entries())
        builders[shape.partOf(face)].addSheet(strip.trianglesOf(i), strip.chart);
    }
    for (const [slice, cells] of shape.selected.entries()) {
      if (isWholePlane(shape, slice)) builders[shape.partOf(cells[0])].addPolygon(this.rectangle(cells[0]));
      else {
        for (const gap of cells.filter(({ isGap, dimension }) => isGap && dimension === 2)) {
          const contour = this.column(slice);
          const inside = ({ at: [t, u, w] }: Sample): Sample => ({
            at: [t, u, w].map((x) => Math.max(-1.2, Math.min(1.2, x))) as [number, number, number],
            normal: [1, 0, 0],
          });
          const [lower, upper] = [gap.sheet - 1, gap.sheet].map((sheet) => contour.arc(gap.index, sheet).map(inside));
          builders[shape.partOf(gap)].addSheet(stitch(lower, upper), contour.chart);
        }
      }
    }
    return builders.flatMap(({ mesh }, component) => (mesh.triangles.length > 0 ? [{ component, ...mesh }] : []));
  }

  /** The parts of dimension one, and tubes too thin to see. */
  curves(): { component: number; path: Path }[] {
    const { shape } = this;
    const drawn = (cell: Cell, samples: readonly Sample[], chart: Chart): { component: number; path: Path }[] =>
      this.pathsOf([samples], chart).map((path) => ({ component: shape.partOf(cell), path }));
    const across = this.strips.flatMap((strip) =>
      componentsOf(shape.selected[strip.slice]).flatMap((piece) => {
        const section = piece.find(({ over }) => over === "section");
        if (!section) return [];
        const track = strip.rowsOf(section).flat();
        if (this.bare.has(section)) return drawn(section, track, strip.chart);
        const rows = piece.map((cell) => strip.rowsOf(cell));
        const sections = track.map((_, i) => rows.flatMap((row) => row[i]));
        return thinStretches(track, sections).flatMap((stretch) => drawn(section, stretch, strip.chart));
      }),
    );
    const onLevels = [...this.bare].flatMap((cell) => {
      const contour = cell.over === "sector" && this.column(cell.slice);
      return contour ? drawn(cell, traceOf(contour, cell), contour.chart) : [];
    });
    return [...across, ...onLevels];
  }

  /** Isolated points, and components too small to see. */
  points(): { component: number; at: number[] }[] {
    const size = Math.max(...this.box.map(([low, high]) => high - low));
    return this.shape.parts.flatMap(({ cells, compact }, component) => {
      if (!compact) return [];
      const [first, ...others] = cells.flatMap((cell) => {
        const contour = cell.dimension === 0 && this.column(cell.slice);
        return contour ? [contour.chart.toUser(traceOf(contour, cell)[0]).at] : [];
      });
      const isNear = (at: Vector): boolean => at.every((x, i) => 2 * Math.abs(x - first[i]) < FAINT * size);
      return others.every(isNear) ? [{ component, at: [...first] }] : [];
    });
  }

  /** For each piece of each stratum, its curve on one level. */
  levelCurves(): { height: number; paths: Path[] }[] {
    return this.shape.strata.flatMap((stratum) => {
      const level = lazy(() => this.levelIn(stratum));
      return stratum.pieces.map((piece) => {
        const { slice, contour } = level();
        const height = this.heightOf(contour);
        const cells = piece.filter((cell) => cell.slice === slice);
        if (isWholePlane(this.shape, slice)) {
          const corners = this.rectangle(cells[0]);
          return { height, paths: [[...corners, corners[0]].map(({ at }) => [...at])] };
        }
        const shown = cells.length === 1 ? cells : cells.filter(({ over, isGap }) => over === "sector" && !isGap);
        return {
          height,
          paths: this.pathsOf(
            shown.map((cell) => traceOf(contour, cell)),
            contour.chart,
          ),
        };
      });
    });
  }

  private column(slice: number): Contour {
    return this.contourOf(this.shape.slices[slice].slice);
  }

  /** A critical level itself, or the middle of the part of an interval that is in the box. */
  private levelIn({ from, to }: Stratum): { slice: number; contour: Contour } {
    if (from % 2 === 1) return { slice: from, contour: this.column(from) };
    const strips = this.strips.filter(({ slice }) => slice >= from && slice <= to);
    const middle = (strips[0].low + strips[strips.length - 1].high) / 2;
    const strip = strips.find(({ high }) => high >= middle) ?? strips[0];
    const fraction = strip.high > strip.low ? (middle - strip.low) / (strip.high - strip.low) : 0.5;
    return { slice: strip.slice, contour: strip.contourAt(Math.max(0.02, Math.min(0.98, fraction))) };
  }

  private heightOf({ t, chart }: Contour): number {
    return chart.toUser({ at: [t, 0, 0] }).at[2];
  }

  private rectangle(plane: Cell): Sample[] {
    const [[x0, x1], [y0, y1]] = this.box;
    const z = this.heightOf(this.column(plane.slice));
    return [x0, x1, x1, x0].map((x, i) => ({ at: [x, i < 2 ? y0 : y1, z], normal: [0, 0, 1] }));
  }

  private pathsOf(arcs: readonly (readonly Sample[])[], chart: Chart): Path[] {
    const round = rounding(this.box);
    const paths = joined(arcs).map((samples) => samples.map((sample) => chart.toUser(sample)));
    return paths.flatMap((path) => clipPath(path, this.box)).map((path) => path.map(({ at }) => round(at)));
  }
}
