import type { Region, RegionComponent, SampleQuestion, Vertex, WindowSamples } from "../../../../common/protocol";
import { doubleOrDecimal } from "../../algebra/real/real";
import { exactCoordinatesOf } from "../../geometry/curve/exact-coordinates";
import type { CurvePoint } from "../../geometry/curve/lift";
import type { Mark } from "../../geometry/curve/marks";
import { windowAround, windowsApart } from "../../geometry/drawing/extent";
import { bareGraph, type CurveGraph, drawnGraph } from "../../geometry/drawing/graph";
import { areaOf } from "../../geometry/region/area";
import { interceptsOf } from "../../geometry/region/intercepts";
import { type DecomposedRegion, decomposeRegion } from "../../geometry/region/region";
import { drawRegion } from "../../geometry/region/shading";
import { partsOf } from "../../geometry/region/topology";
import type { PlaneRegion } from "../../problem";
import { componentsOf, graphFacts } from "../curve/graph";
import { exactValues, markFacts } from "../curve/points";
import { dyadicWindow } from "../curve/samples";
import { Recent } from "../recent";
import type { RegionFacts, SolveOptions, Stage } from "../solver";

type Boundary = NonNullable<Region["boundary"]>;

/** The quadrature's later digits are noise. */
const AREA_DIGITS = 12;

const recent = new Recent<DecomposedRegion>(8);

const regionOf = (problem: PlaneRegion): DecomposedRegion =>
  recent.get(problem, () => decomposeRegion(problem.condition));

function componentsIn({ arrangement, walls, boundary }: DecomposedRegion): RegionComponent[] {
  const { points } = boundary.selection;
  const apart = windowsApart(points.map((point) => point.coordinates()));
  return partsOf(arrangement).map(({ points: closure, ...part }) => {
    const own = closure.filter((point) => boundary.selection.component.has(point));
    if (own.length === 0) return part;
    const places = own.map((point) => point.coordinates());
    const window = own.length === 1 ? apart(points.indexOf(own[0])) : windowAround(places, walls.model.bitBudget);
    return { ...part, window };
  });
}

/** A point of the boundary that its arcs do not explain. Critical points are only of use for framing it. */
export function isNotable({ boundary: { selection, marks } }: DecomposedRegion, point: CurvePoint): boolean {
  const mark = marks.get(point);
  return mark !== undefined && (mark.isBoundary || selection.natureOf(point).kind !== "smooth" || mark.isEndpoint);
}

function boundaryOf(region: DecomposedRegion, drawn: CurveGraph): Boundary {
  const { arrangement, boundary } = region;
  const { topology, graph } = graphFacts(boundary.selection, drawn);
  const marks = markFacts(boundary, drawn);
  const vertices = graph.vertices.map(({ at, kind, component }, i): Vertex => {
    const [{ point }, { critical, window }] = [drawn.vertices[i], marks[i]];
    if (!point || !isNotable(region, point)) return { at, kind, component, ...(critical && { critical, window }) };
    return { at, kind, component, window, ...(arrangement.has(point) ? { boundary: true } : { hole: true }) };
  });
  const edges = graph.edges.map((edge, i) =>
    arrangement.has(drawn.arcs[i]) ? edge : { ...edge, excluded: true as const },
  );
  const components = componentsOf(boundary.selection, drawn);
  const landmarks = topology.ends > 0 ? interceptsOf(region.walls) : [];
  return { topology, graph: { vertices, edges }, components, ...(landmarks.length > 0 && { landmarks }) };
}

function withExactPoints(boundary: Boundary, region: DecomposedRegion, options: SolveOptions): Boundary {
  const { selection, marks } = region.boundary;
  const vertices = boundary.graph.vertices.map((vertex, i) => {
    const point = selection.points[i];
    if (!point || !isNotable(region, point)) return vertex;
    const coordinates = exactCoordinatesOf(
      { shadowAlong: () => region.walls.equation },
      point,
      marks.get(point) as Mark,
    );
    return { ...vertex, ...exactValues(coordinates, options) };
  });
  return { ...boundary, graph: { ...boundary.graph, vertices } };
}

/** The counts with the boundary, then the area, then the exact coordinates of the corners. */
export function* solveRegion(problem: PlaneRegion, options: SolveOptions): Generator<Stage> {
  const region = regionOf(problem);
  const components = componentsIn(region);
  const { selection } = region.boundary;
  const boundary = boundaryOf(
    region,
    options.topologyOnly ? bareGraph(selection) : drawnGraph(selection, options.tolerance),
  );
  let facts: RegionFacts = {
    kind: "region",
    dimension: ([2, 1, 0] as const).find((most) => components.some(({ dimension }) => dimension === most)) ?? -1,
    bounded: components.every(({ bounded }) => bounded),
    betti: [components.length, components.reduce((all, { holes }) => all + holes, 0)],
    components,
    boundary,
  };
  yield { facts, findings: [], isComplete: true };

  const area = facts.bounded ? areaOf(region.arrangement) : undefined;
  if (area) {
    const value = doubleOrDecimal(area);
    facts = { ...facts, area: typeof value === "number" ? Number(value.toPrecision(AREA_DIGITS)) : value };
    yield { facts, findings: [], isComplete: true };
  }
  if (options.topologyOnly) return;
  yield { facts: { ...facts, boundary: withExactPoints(boundary, region, options) }, findings: [], isComplete: true };
}

export const sampleRegion = (problem: PlaneRegion, { window, tolerance }: SampleQuestion): WindowSamples =>
  drawRegion(regionOf(problem), ...dyadicWindow(window, 2), tolerance);
