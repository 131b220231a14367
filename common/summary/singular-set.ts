// The singular points and curves of a surface.

import type { Singularity, Surface, Topology, Vertex } from "../protocol";
import { countsOf } from "./components";
import type { Line, Section } from "./line";
import { byCoordinates } from "./points";
import { vertexRoles } from "./roles";
import { describePoint } from "./values";
import { tallied } from "./words";

export interface SingularSet {
  /** The isolated ones, from left to right. */
  points: Vertex[];
  /** The counts of the rest, if there is any. */
  curves?: Topology;
}

/** Undefined if it is not known, or if there is no sheet: every point is then singular. */
export function singularSetOf({ singular, dimension }: Surface): SingularSet | undefined {
  if (!singular || dimension !== 2) return undefined;
  const { graph, topology } = singular;
  const points = [...vertexRoles(singular)].flatMap(([i, role]) => (role === "isolated" ? graph.vertices[i] : []));
  const components = topology.components - points.length;
  const curves = {
    ...topology,
    components,
    boundedComponents: topology.boundedComponents - points.length,
    isolatedPoints: 0,
  };
  return { points: points.sort(byCoordinates), ...(components > 0 && { curves }) };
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

export function singularSections({ points, curves }: SingularSet): Section[] {
  const lines = points.map((point): Line => {
    // A node's invariants are always the same.
    const facts = [singularName(point), ...(point.singularity?.name === "node" ? [] : singularInvariants(point))];
    return [...describePoint(point), `: ${facts.join(", ")}`];
  });
  return [
    { title: "Singular points", lines },
    { title: "Singular curve", lines: curves ? [[countsOf(curves)]] : [] },
  ];
}
