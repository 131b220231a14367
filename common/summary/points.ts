// The marked points of a curve.

import { equation, INFINITY, type Notation, named } from "../notation";
import type { Curve, ParameterValue, Singularity, Vertex } from "../protocol";
import { joined, type Line, type Section } from "./line";
import { type VertexRole, vertexRoles } from "./roles";
import { tangentFacts } from "./tangents";
import { briefValue, coordinateLines, describePoint, isPlain } from "./values";
import { axisName, count, listed } from "./words";

export interface Names {
  variables: readonly string[];
  parameter: string;
}

function criticalFacts({ critical = [], extrema }: Vertex, variables: readonly string[]): string[] {
  return [...new Set(critical.map((axis) => extrema?.[axis]))].map((extremum) => {
    const names = listed(
      critical.filter((axis) => extrema?.[axis] === extremum).map((axis) => axisName(axis, variables)),
    );
    if (!extremum) return `critical for ${names}`;
    return extremum === "neither" ? `critical for ${names} but no extremum` : `local ${extremum} of ${names}`;
  });
}

/** What kind of point it is: "node", "local maximum of y". */
export function vertexName(vertex: Vertex, role: VertexRole | undefined, { variables, parameter }: Names): string {
  if (role === "hole") return "hole";
  if (vertex.singularity?.name) return vertex.singularity.name;
  if (vertex.singularity?.type) return `${vertex.singularity.type} point`;
  if (role === "critical") return criticalFacts(vertex, variables).join(", ");
  if (role === "endpoint") return "end point";
  if (role === "parameter") return `limit as ${parameter} → ∞`;
  return role ? `${role} point` : vertex.kind === "end" ? "towards infinity" : "regular point";
}

/** A point without a name is called by its type, and every node has the type A1 and δ = 1. */
const invariantsOf = ({ multiplicity, halfBranches, milnor, name, type, delta }: Singularity): string =>
  [
    ...(type && name && name !== "node" ? [`type ${type}`] : []),
    `multiplicity ${multiplicity}`,
    count(halfBranches, "half-branch", "half-branches"),
    ...(milnor === undefined ? [] : [`Milnor number ${milnor}`]),
    ...(delta === undefined || name === "node" ? [] : [`δ = ${delta}`]),
  ].join(", ");

function parameterFacts(values: readonly ParameterValue[], parameter: string): Line[] {
  const equated = (value: Notation) => ({ math: equation(named(parameter), value) });
  const shown = values.flatMap(({ exact, at, real }): Line[] => {
    if (real) return [[at === undefined ? equated(INFINITY) : { math: briefValue(parameter, exact, at) }]];
    return exact && isPlain(exact) ? [["complex ", equated(exact)]] : [];
  });
  const others = values.length - shown.length;
  return others > 0 ? [...shown, [`${count(others, "complex value")} of ${parameter}`]] : shown;
}

/** What is known of a vertex besides its place and its name. */
function furtherFacts(vertex: Vertex, role: VertexRole | undefined, { variables, parameter }: Names): Line[] {
  const { singularity, boundary, parameters = [] } = vertex;
  return [
    role === "hole" && singularity?.name ? [singularity.name] : [],
    // At a corner or an end point these numbers describe the curve that was cut, not the one that is left.
    singularity && role !== "corner" && role !== "endpoint" ? [invariantsOf(singularity)] : [],
    ...tangentFacts(vertex, variables),
    role === "critical" ? [] : joined(criticalFacts(vertex, variables), ", "),
    boundary && role !== "boundary" ? ["on the boundary"] : [],
    joined(parameterFacts(parameters, parameter), ", "),
  ].filter((line) => line.length > 0);
}

export const vertexFacts = (vertex: Vertex, role: VertexRole | undefined, names: Names): Line[] => [
  ...coordinateLines(vertex, names.variables),
  ...furtherFacts(vertex, role, names),
];

const TITLES: Record<VertexRole, string> = {
  singular: "Singular points",
  corner: "Corners",
  isolated: "Isolated points",
  hole: "Holes",
  endpoint: "End points",
  boundary: "Boundary points",
  parameter: "Limit point",
  critical: "Critical points",
};

export const byCoordinates = (a: Vertex, b: Vertex): number =>
  a.at.reduce<number>((order, value, i) => order || Number(value) - Number(b.at[i]), 0);

export interface MarkedVertex {
  index: number;
  vertex: Vertex;
  role: VertexRole;
}

/** The marked vertices under their titles, from left to right. */
export function pointGroups(curve: Curve): { title: string; members: MarkedVertex[] }[] {
  const vertices = curve.graph?.vertices ?? [];
  const marked = [...vertexRoles(curve)]
    .map(([index, role]) => ({ index, role, vertex: vertices[index] }))
    .sort((a, b) => byCoordinates(a.vertex, b.vertex));
  const titleOf = ({ role, vertex }: MarkedVertex): string =>
    TITLES[role === "isolated" && vertex.kind === "singular" ? "singular" : role];
  return [...new Set(Object.values(TITLES))].map((title) => ({
    title,
    members: marked.filter((member) => titleOf(member) === title),
  }));
}

function pointLine({ index, vertex, role }: MarkedVertex, names: Names): Line {
  const place = describePoint(vertex, index);
  const { name, type } = vertex.singularity ?? {};
  const isNamed = role === "critical" || ((name ?? type) && !["hole", "corner", "endpoint"].includes(role));
  const facts = [...(isNamed ? [vertexName(vertex, role, names)] : []), ...furtherFacts(vertex, role, names)];
  return [...place, facts.length > 0 ? ": " : "", ...joined(facts, "; ")];
}

export const pointSections = (curve: Curve, names: Names): Section[] =>
  pointGroups(curve).map(({ title, members }) => ({ title, lines: members.map((member) => pointLine(member, names)) }));
