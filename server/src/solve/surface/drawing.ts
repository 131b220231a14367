// A surface's picture: for any window in that window's coordinates, and for its own box in the user's.

import {
  AXES,
  type MeshQuestion,
  type SurfaceDrawing,
  type SurfaceMesh,
  type SweepFacts,
  type WindowMesh,
} from "../../../../common/protocol";
import { dyadicOfDecimal, dyadicOfDouble, dyadicToDouble } from "../../algebra/integer/dyadic";
import { memoizePair } from "../../algebra/memoize";
import type { Axis } from "../../algebra/polynomial/terms";
import { singularCurves } from "../../geometry/surface/critical";
import { Drawing } from "../../geometry/surface/drawing/draw";
import type { Path } from "../../geometry/surface/drawing/paths";
import { SCREEN_SAG } from "../../geometry/surface/drawing/vertex";
import type { SurfaceShape } from "../../geometry/surface/shape";
import type { RealSurface } from "../../geometry/surface/surface";
import { chainsOf, detailedLevels, partsOf } from "./levels";
import { drawingWithin } from "./tolerance";

type Box = readonly (readonly [number, number])[];

/** How the numbers of a drawing are written. */
interface Coordinates {
  position(x: number, axis: number): number;
  /** What a normal's components are multiplied by. */
  readonly normalScales: readonly number[];
}

/** The report's own drawing only stands in until the mesh for the view comes, so a quarter of the triangles will do. */
const STAND_IN_SAG = 4 * SCREEN_SAG;

const EVERY_DIGIT: Coordinates = { position: (x) => x, normalScales: [1, 1, 1] };
/** A five-hundredth of a pixel, which keeps a mesh short as JSON. */
const FOR_A_SCREEN: Coordinates = { ...EVERY_DIGIT, position: (x) => Math.round(1e5 * x) / 1e5 };

/** Each normal stands at the end of so many numbers. */
function writtenNormals(list: readonly number[], stride: number, [a, b, c]: readonly number[]): number[] {
  const written = [...list];
  for (let i = stride - 3; i < list.length; i += stride) {
    const [x, y, z] = [a * list[i], b * list[i + 1], c * list[i + 2]];
    const factor = 1000 / (Math.sqrt(x * x + y * y + z * z) || 1);
    written[i] = Math.round(factor * x) / 1000;
    written[i + 1] = Math.round(factor * y) / 1000;
    written[i + 2] = Math.round(factor * z) / 1000;
  }
  return written;
}

const writtenMeshes = (drawing: Drawing, { position, normalScales }: Coordinates): SurfaceMesh[] =>
  drawing.meshes().map(({ component, positions, normals, triangles, creases }) => ({
    component,
    positions: positions.map((x, i) => position(x, i % 3)),
    normals: writtenNormals(normals, 3, normalScales),
    triangles,
    creases: writtenNormals(creases, 4, normalScales),
  }));

function written(surface: RealSurface, drawing: Drawing, coordinates: Coordinates): WindowMesh {
  const { position } = coordinates;
  const writtenPath = (path: Path): number[][] => path.map((at) => at.map(position));
  const writtenCurve = ({ component, path }: { component: number; path: Path }) => ({
    component,
    path: writtenPath(path),
  });
  const { shape } = drawing;
  // Roots that were eliminated leave singular curves where the set itself has none.
  const sheets = surface.set.condition ? [] : shape.selected.flat().filter(({ dimension }) => dimension === 2);
  const edges = [...new Set(sheets.flatMap(({ facets }) => facets))];
  return {
    meshes: writtenMeshes(drawing, coordinates),
    curves: drawing.curves().map(writtenCurve),
    singularCurves: drawing.paths(singularCurves(shape, surface.set.equation, edges)).map(writtenCurve),
    points: drawing.points().map(({ component, at }) => ({ component, at: at.map(position) })),
    nodes: drawing
      .levelCurves()
      .map(({ height, paths }) => ({ height: position(height, shape.axis), paths: paths.map(writtenPath) })),
    ...(!drawing.isIsotopic && { unproved: true }),
  };
}

function drawnInBox(shape: SurfaceShape, box: Box, sag?: number): [Drawing, Coordinates] {
  const center = box.map(([low, high]) => low / 2 + high / 2);
  const half = box.map(([low, high]) => high / 2 - low / 2);
  const window = { center: center.map(dyadicOfDouble), halfWidths: half.map(dyadicOfDouble) };
  const position = (x: number, axis: number): number =>
    Math.abs(x) === 1 ? box[axis][(x + 1) / 2] : center[axis] + half[axis] * x;
  return [new Drawing(shape, window, sag), { position, normalScales: half.map((side) => Math.min(...half) / side) }];
}

export const drawingInBox = (surface: RealSurface, box: Box, axis: Axis = 2): SurfaceDrawing =>
  written(surface, ...drawnInBox(surface.shape(axis), box, STAND_IN_SAG));

export const meshesInBox = (surface: RealSurface, box: Box): SurfaceMesh[] =>
  writtenMeshes(...drawnInBox(surface.shape(), box));

/** Only a surface whose box fits in doubles is meshed. */
const sweepFacts = memoizePair((surface: RealSurface, shape: SurfaceShape): SweepFacts => {
  const levels = detailedLevels(shape, AXES[shape.axis]);
  const box = surface.box().map((side) => side.map(dyadicToDouble) as [number, number]);
  const drawing = drawingInBox(surface, box, shape.axis);
  return { levels, chains: chainsOf(shape, levels), parts: partsOf(shape), drawing };
});

export function meshInWindow(surface: RealSurface, { window, sag, tolerance, along = "z" }: MeshQuestion): WindowMesh {
  const shape = surface.shape(AXES.indexOf(along) as Axis);
  const halfWidths = window.halfWidths.map((text) => dyadicOfDecimal(text, 56));
  const center = window.center.map((text, axis) => dyadicOfDecimal(text, 56, halfWidths[axis]));
  const box = { center, halfWidths };
  const drawing = tolerance ? drawingWithin(surface, shape, box, tolerance) : new Drawing(shape, box, sag);
  const mesh = written(surface, drawing, sag === undefined && !tolerance ? FOR_A_SCREEN : EVERY_DIGIT);
  return along === "z" ? mesh : { ...mesh, sweep: sweepFacts(surface, shape) };
}
