import { type Chains, type Level, type LevelValue, levelAxis, type Surface, type SurfaceDrawing } from "../protocol";
import { between, joined, type Path } from "./polyline";
import type { Mesh } from "./subject";

export function isValue(level: Level): level is LevelValue {
  return "at" in level;
}

/** The heights that a cut may have: those of the box that is drawn. */
export function levelRange(surface: Surface): number[] {
  return (surface.drawing?.frame ?? surface.box)?.[levelAxis(surface)].map(Number) ?? [0, 0];
}

/** The level that holds a height. */
export function levelAt({ levels = [] }: Surface, height: number): Level | undefined {
  return levels.find((level) =>
    isValue(level) ? Number(level.at) === height : level.to === null || height < Number(level.to),
  );
}

/**
 * The curve at a height: from the exact cells at a critical level, and cut from the drawing elsewhere. `inDrawing` is
 * that height in the drawing's coordinates.
 */
export function levelCurve(
  { chains }: Surface,
  height: number,
  drawing: SurfaceDrawing,
  inDrawing = height,
): { component: number; paths: Path[] }[] {
  const level = chains?.levels.findIndex((candidate) => isValue(candidate) && Number(candidate.at) === height) ?? -1;
  if (chains && level >= 0) {
    return chains.nodes.flatMap((node, i) =>
      node.level === level ? [{ component: node.component, paths: drawing.nodes[i]?.paths ?? [] }] : [],
    );
  }
  const axis = levelAxis({ chains });
  return [
    ...drawing.meshes.map((mesh) => ({ component: mesh.component, paths: slice(mesh, axis, inDrawing) })),
    ...drawing.curves.map(({ component, path }) => ({
      component,
      paths: path.slice(1).flatMap((point, i) => crossing(path[i], point, axis, inDrawing).map((at) => [at])),
    })),
    ...drawing.points
      .filter(({ at }) => at[axis] === inDrawing)
      .map(({ component, at }) => ({ component, paths: [[at]] })),
  ];
}

/** Level lines are at least this far apart, in a window that is 2 high. */
const LEAST_GAP = 0.24;

/** The levels whose lines do not crowd, given each node's height in the window. Those where the curve changes come first. */
export function spacedLevels({ levels, nodes }: Chains, heights: readonly (number | undefined)[]): Set<number> {
  const rankOf = (level: Level): number => (isValue(level) ? Number(level.changes === false) : 2);
  const candidates = nodes
    .flatMap(({ level }, node) =>
      Math.abs(heights[node] ?? 2) <= 1 ? [{ level, height: heights[node] as number }] : [],
    )
    // From the ends inwards, which keeps the choice symmetric where the surface is.
    .sort((a, b) => rankOf(levels[a.level]) - rankOf(levels[b.level]) || Math.abs(b.height) - Math.abs(a.height));
  const kept: typeof candidates = [];
  for (const candidate of candidates) {
    if (kept.every(({ height }) => Math.abs(height - candidate.height) >= LEAST_GAP)) kept.push(candidate);
  }
  return new Set(kept.map(({ level }) => level));
}

function slice({ positions, triangles }: Mesh, axis: number, height: number): Path[] {
  const segments: Path[] = [];
  const isBelow = (corner: number): boolean => positions[3 * triangles[corner] + axis] < height;
  for (let i = 0; i < triangles.length; i += 3) {
    if (isBelow(i) === isBelow(i + 1) && isBelow(i) === isBelow(i + 2)) continue;
    const corners = triangles.slice(i, i + 3).map((vertex) => positions.slice(3 * vertex, 3 * vertex + 3));
    const [a, b] = corners.flatMap((corner, k) => crossing(corner, corners[(k + 1) % 3], axis, height));
    if (a.join() !== b.join()) segments.push([a, b]);
  }
  return joined(segments);
}

/** Always measured from the lower end, so that the two triangles on an edge find the very same point. */
function crossing(a: number[], b: number[], axis: number, height: number): number[][] {
  const [low, high] = a[axis] < b[axis] ? [a, b] : [b, a];
  const [from, to] = [low[axis], high[axis]];
  return from < height && height <= to ? [between(low, high, (height - from) / (to - from))] : [];
}
