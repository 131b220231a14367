import type { Level, Real, SurfaceDrawing } from "../../../../common/protocol";
import { exactNotation } from "../../algebra/print/exact";
import { doubleOrDecimal } from "../../algebra/real/real";
import { hasInterior } from "../../geometry/space/interior";
import { bettiNumbers } from "../../geometry/surface/homology";
import type { SurfaceSet } from "../../geometry/surface/selection";
import type { SurfaceShape } from "../../geometry/surface/shape";
import { RealSurface } from "../../geometry/surface/surface";
import type { ImplicitSurface } from "../../problem";
import { notACurve } from "../curve/findings";
import { Recent } from "../recent";
import type { SolveOptions, Stage, SurfaceFacts } from "../solver";
import { drawingInBox } from "./drawing";
import { findingsOf, SOLID } from "./findings";
import { graphFrame } from "./graph-frame";
import { chainsOf, detailedLevels, levelsOf, partsOf, quickNotation, realOf } from "./levels";
import { singularSet } from "./singular";

const recent = new Recent<RealSurface>(6);

/** A surface is asked for again when it is to be drawn, so the last few keep their cells. */
export function surfaceOf({ equation, denominators, region, condition }: SurfaceSet): RealSurface {
  const set = { equation, denominators, region, condition };
  return recent.get(set, () => new RealSurface(set));
}

function topologyOf({ parts }: SurfaceShape): Partial<SurfaceFacts> {
  const compact = parts.every((part) => part.compact);
  return {
    dimension: ([2, 1, 0] as const).find((d) => parts.some(({ dimension }) => dimension === d)) ?? -1,
    compact,
    components: parts.length,
    ...(compact && { euler: parts.reduce((total, { euler = 0 }) => total + euler, 0) }),
  };
}

function drawingOf(surface: RealSurface, box: readonly [Real, Real][]): SurfaceDrawing | undefined {
  if (box.flat().some((bound) => typeof bound === "string")) return undefined;
  const frame = graphFrame(surface);
  return { ...drawingInBox(surface, box as [number, number][]), ...(frame && { frame }) };
}

/** Yields the topology and the chains; the box and the drawing; graphs and Betti numbers; and the singular set. */
export function* solveSurface(problem: ImplicitSurface, options: SolveOptions): Generator<Stage> {
  if (problem.solid && hasInterior(problem.solid)) return yield { facts: { kind: "surface" }, findings: [SOLID] };
  if (problem.equation.length === 0) {
    return yield { facts: { kind: "surface" }, findings: [notACurve({ kind: "everything" }, options)] };
  }
  const { variables } = options;
  const surface = surfaceOf(problem);
  const shape = surface.shape();
  const findings = findingsOf(surface, variables);
  let facts: SurfaceFacts = { kind: "surface", reduced: surface.repeated.length === 0 };
  const stage = (more: Partial<SurfaceFacts>): Stage => {
    facts = { ...facts, ...more };
    return { facts, findings };
  };
  const withChains = (levels: Level[]): Partial<SurfaceFacts> => ({ levels, chains: chainsOf(shape, levels) });

  yield stage({ ...topologyOf(shape), ...withChains(levelsOf(shape, (t) => quickNotation(t, variables[2]))) });
  if (options.topologyOnly) return;

  const box = surface.box().map((side) => side.map(doubleOrDecimal) as [Real, Real]);
  const unbounded = (["x", "y", "z"] as const).filter((_, i) => surface.openEnds()[i].includes(true));
  yield stage({ parts: partsOf(shape), unbounded, box });

  const drawing = options.drawing ? drawingOf(surface, box) : undefined;
  if (drawing) yield stage({ drawing });

  const points = (facts.dimension === 0 ? shape.parts : []).map(({ cells }) => {
    const coordinates = surface.coordinatesOf(cells[0]);
    return { at: coordinates.map(realOf), exact: coordinates.map((x, i) => exactNotation(x, variables[i])) };
  });
  const detailed = { ...withChains(detailedLevels(shape, variables[2])), ...(points.length > 0 && { points }) };
  yield { ...stage({ ...detailed, betti: bettiNumbers(shape.selected.flat()) }), isComplete: true };

  for (const singular of singularSet(surface, variables)) yield { ...stage({ singular }), isComplete: true };
}
