// A surface's picture: for its own box in the user's coordinates, and for any window in that window's.

import type { SurfaceDrawing, SurfaceMesh } from "../../../../common/protocol";
import { dyadicOfDouble } from "../../algebra/integer/dyadic";
import { Drawing } from "../../geometry/surface/drawing/draw";
import type { Mesh } from "../../geometry/surface/drawing/mesh";
import type { Path } from "../../geometry/surface/drawing/paths";
import type { SurfaceShape } from "../../geometry/surface/shape";

type Box = readonly (readonly [number, number])[];

/** A drawing for a box of doubles, and the way from its coordinates to the user's. */
export class BoxDrawing {
  readonly drawing: Drawing;
  private readonly center: number[];
  private readonly half: number[];

  constructor(
    shape: SurfaceShape,
    private readonly box: Box,
  ) {
    this.center = box.map(([low, high]) => low / 2 + high / 2);
    this.half = box.map(([low, high]) => high / 2 - low / 2);
    this.drawing = new Drawing(shape, {
      center: this.center.map(dyadicOfDouble),
      halfWidths: this.half.map(dyadicOfDouble),
    });
  }

  meshes(): SurfaceMesh[] {
    return this.drawing.meshes().map((mesh) => ({ component: mesh.component, ...this.meshInBox(mesh) }));
  }

  whole(): SurfaceDrawing {
    const { drawing } = this;
    const pathInBox = (path: Path): number[][] => path.map((at) => at.map(this.coordinate));
    return {
      meshes: this.meshes(),
      curves: drawing.curves().map(({ component, path }) => ({ component, path: pathInBox(path) })),
      points: drawing.points().map(({ component, at }) => ({ component, at: at.map(this.coordinate) })),
      nodes: drawing
        .levelCurves()
        .map(({ height, paths }) => ({ height: this.coordinate(height, 2), paths: paths.map(pathInBox) })),
    };
  }

  private readonly coordinate = (x: number, axis: number): number =>
    Math.abs(x) === 1 ? this.box[axis][(x + 1) / 2] : this.center[axis] + this.half[axis] * x;

  private meshInBox({ positions, normals, triangles, creases }: Mesh): Mesh {
    const shortest = Math.min(...this.half);
    const turned = (list: readonly number[], stride: number): number[] => {
      const result = [...list];
      for (let i = stride - 3; i < list.length; i += stride) {
        const normal = this.half.map((half, axis) => (list[i + axis] * shortest) / half);
        const length = Math.hypot(...normal) || 1;
        for (const [axis, x] of normal.entries()) result[i + axis] = Math.round((1000 * x) / length) / 1000;
      }
      return result;
    };
    return {
      positions: positions.map((x, i) => this.coordinate(x, i % 3)),
      normals: turned(normals, 3),
      triangles,
      creases: turned(creases, 4),
    };
  }
}
