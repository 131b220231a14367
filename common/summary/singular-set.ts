// The singular points and curves of a surface.

import type { Singularity, Surface, Topology, Vertex } from "../protocol";
import { countsOf } from "./components";
import type { Line, Section } from "./line";
import { byCoordinates } from "./points";
import { type Group, group, type Row, type Target } from "./rows";
import { briefPoint, coordinateLines, describePoint } from "./values";
import { tallied } from "./words";

/** A vertex of the singular set's graph, with its number there and the number of arcs that end at it. */
export type SingularPoint = Vertex & { vertex: number; arcs: number };

export interface SingularSet {
  /** The isolated ones, from left to right. */
  points: SingularPoint[];
  /** Where singular curves meet, from left to right. */
  junctions: SingularPoint[];
  /** The counts of the curves, if there are any. */
  curves?: Topology;
}

/** Undefined if it is not known, or if there is no sheet: every point is then singular. */
export function singularSetOf({ singular, dimension }: Surface): SingularSet | undefined {
  if (!singular || dimension !== 2) return undefined;
  const { graph, topology } = singular;
  const arcs = graph.vertices.map(() => 0);
  for (const end of graph.edges.flatMap(({ from, to }) => [from, to])) arcs[end]++;
  const all = graph.vertices.map((point, vertex) => ({ ...point, vertex, arcs: arcs[vertex] }));
  const [points, junctions] = [all.filter((point) => point.arcs === 0), all.filter((point) => point.arcs > 2)];
  const components = topology.components - points.length;
  const curves = {
    ...topology,
    components,
    boundedComponents: topology.boundedComponents - points.length,
    isolatedPoints: 0,
  };
  return {
    points: points.sort(byCoordinates),
    junctions: junctions.sort(byCoordinates),
    ...(components > 0 && { curves }),
  };
}

type Singular = { singularity?: Omit<Singularity, "tangents"> };

export const singularName = ({ singularity }: Singular): string =>
  singularity?.name ?? (singularity?.type ? `${singularity.type} point` : "singular point");

/** "16 nodes", "singular along a curve". */
export function singularCounts({ points, curves }: SingularSet): string[] {
  return [...tallied(points.map(singularName)), ...(curves ? ["singular along a curve"] : [])];
}

export function singularInvariants({ singularity }: Singular): string[] {
  if (!singularity) return [];
  const { name, type, multiplicity, milnor, delta } = singularity;
  return [
    ...(name && type ? [`type ${type}`] : []),
    `multiplicity ${multiplicity}`,
    ...(milnor === undefined ? [] : [`Milnor number ${milnor}`]),
    ...(delta === undefined ? [] : [`δ = ${delta}`]),
  ];
}

const nameOf = (point: SingularPoint): string =>
  point.arcs > 0 ? `junction of ${point.arcs} arcs` : singularName(point);

export function singularSections({ points, junctions, curves }: SingularSet): Section[] {
  const lineOf = (point: SingularPoint): Line => {
    // A node's invariants are always the same.
    const facts = [nameOf(point), ...(point.singularity?.name === "node" ? [] : singularInvariants(point))];
    return [...describePoint(point, point.vertex), `: ${facts.join(", ")}`];
  };
  return [
    { title: "Singular points", lines: points.map(lineOf) },
    { title: "Singular curve", lines: curves ? [[countsOf(curves)], ...junctions.map(lineOf)] : [] },
  ];
}

const factsOf = (point: SingularPoint, variables: readonly string[]): Line[] => [
  ...coordinateLines(point, variables),
  ...(point.singularity ? [[singularInvariants(point).join(", ")]] : []),
];

/** The box round what is drawn of them. Where there are sheets, a curve that lies on none is singular too. */
function curvesTarget({ drawing }: Surface): Target | undefined {
  const points = [...(drawing?.singularCurves ?? []), ...(drawing?.curves ?? [])].flatMap(({ path }) => path);
  if (points.length === 0) return undefined;
  const [low, high] = [Math.min, Math.max].map((pick) =>
    points.reduce((corner, point) => corner.map((x, i) => pick(x, point[i]))),
  );
  const at = low.map((x, i) => (x + high[i]) / 2);
  return { at, window: { center: at.map(String), halfWidths: at.map((x, i) => `${high[i] - x}`) } };
}

export function singularGroups(surface: Surface, variables: readonly string[]): Group[] {
  const { points = [], junctions = [], curves } = singularSetOf(surface) ?? {};
  const rowOf = (point: SingularPoint): Row => ({
    target: { vertex: point.vertex },
    swatches: [{ component: 0, role: "singularPoint" }],
    head: [nameOf(point)],
    aside: [briefPoint(point)],
    facts: () => factsOf(point, variables),
  });
  const whole = (topology: Topology): Row => ({
    target: curvesTarget(surface),
    swatches: [{ component: 0, role: "singularCurve" }],
    head: [countsOf(topology)],
    facts: () => [],
  });
  return [
    group("Singular points", points.map(rowOf)),
    group("Singular curve", curves ? [whole(curves), ...junctions.map(rowOf)] : []),
  ];
}

/** Undefined unless the vertex is a marked point of the singular set. */
export function describeSingularPoint(
  surface: Surface,
  vertex: number,
  variables: readonly string[],
): { name: string; lines: Line[] } | undefined {
  const { points = [], junctions = [] } = singularSetOf(surface) ?? {};
  const point = [...points, ...junctions].find((each) => each.vertex === vertex);
  return point && { name: nameOf(point), lines: factsOf(point, variables) };
}
