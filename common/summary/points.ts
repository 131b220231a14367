// The marked points of a curve.

import { equation, INFINITY, type Notation, named, rounded, tuple } from "../notation";
import type { Curve, ParameterValue, Singularity, Vertex } from "../protocol";
import { joined, type Line, type Section } from "./line";
import { type VertexRole, vertexRoles } from "./roles";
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
  if (vertex.singularity?.name) return vertex.singularity.name;
  if (role === "critical") return criticalFacts(vertex, variables).join(", ");
  if (role === "parameter") return `limit as ${parameter} → ∞`;
  return role ? `${role} point` : vertex.kind === "end" ? "towards infinity" : "regular point";
}

function singularityFacts({ multiplicity, halfBranches, milnor, tangents }: Singularity): Line[] {
  const numbers = [
    `multiplicity ${multiplicity}`,
    count(halfBranches, "half-branch", "half-branches"),
    ...(milnor === undefined ? [] : [`Milnor number ${milnor}`]),
  ];
  const directions = tangents.map(({ direction, exact, multiplicity }): Line => {
    const math = tuple(exact?.every(isPlain) ? exact : direction.map((value) => rounded(value, 4)));
    return multiplicity > 1 ? [{ math }, ` ×${multiplicity}`] : [{ math }];
  });
  const noun = tangents.length === 1 ? "tangent" : "tangents";
  return [[numbers.join(", ")], ...(tangents.length > 0 ? [[`${noun} `, ...joined(directions, ", ")]] : [])];
}

function parameterFact({ exact, at, real }: ParameterValue, parameter: string): Line {
  const equated = (value: Notation) => ({ math: equation(named(parameter), value) });
  if (!real) return exact ? ["complex ", equated(exact)] : [`complex ${parameter}`];
  return [at === undefined ? equated(INFINITY) : { math: briefValue(parameter, exact, at) }];
}

/** What is known of a vertex besides its place and its name. */
function furtherFacts(vertex: Vertex, role: VertexRole | undefined, { variables, parameter }: Names): Line[] {
  const { singularity, boundary, parameters = [] } = vertex;
  return [
    ...(singularity ? singularityFacts(singularity) : []),
    role === "critical" ? [] : joined(criticalFacts(vertex, variables), ", "),
    boundary && role !== "boundary" ? ["on the boundary"] : [],
    joined(
      parameters.map((value) => parameterFact(value, parameter)),
      ", ",
    ),
  ].filter((line) => line.length > 0);
}

export const vertexFacts = (vertex: Vertex, role: VertexRole | undefined, names: Names): Line[] => [
  ...coordinateLines(vertex, names.variables),
  ...furtherFacts(vertex, role, names),
];

const TITLES: Record<VertexRole, string> = {
  singular: "Singular points",
  isolated: "Singular points",
  boundary: "Boundary points",
  parameter: "Limit point",
  critical: "Critical points",
};

const byCoordinates = (a: Vertex, b: Vertex): number =>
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
  // What `where` leaves of an arc may be one smooth point.
  const titleOf = ({ role, vertex }: MarkedVertex): string =>
    TITLES[role === "isolated" && vertex.kind !== "singular" ? "boundary" : role];
  return [...new Set(Object.values(TITLES))].map((title) => ({
    title,
    members: marked.filter((member) => titleOf(member) === title),
  }));
}

function pointLine({ index, vertex, role }: MarkedVertex, names: Names): Line {
  const { place, exactly } = describePoint(vertex, names.variables, index);
  const isNamed = vertex.singularity?.name || role === "critical";
  const facts = [...(isNamed ? [vertexName(vertex, role, names)] : []), ...furtherFacts(vertex, role, names)];
  return [...place, facts.length > 0 ? ": " : "", ...joined(facts, ", "), ...exactly];
}

export const pointSections = (curve: Curve, names: Names): Section[] =>
  pointGroups(curve).map(({ title, members }) => ({ title, lines: members.map((member) => pointLine(member, names)) }));
