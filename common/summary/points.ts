// The marked points of a curve.

import { count, criticalFacts, type ParameterValue, type Singularity, type Vertex } from "../protocol";
import {
  abbreviateExact,
  decimal,
  describePoint,
  formula,
  isPlain,
  joined,
  type Line,
  type Section,
  tuple,
  valueText,
} from "./text";

export interface Names {
  variables: readonly string[];
  parameter: string;
}

function singularityFacts({ name, multiplicity, halfBranches, milnor, tangents }: Singularity): Line {
  const facts = [
    name ?? [],
    `multiplicity ${multiplicity}`,
    count(halfBranches, "half-branch", "half-branches"),
    milnor === undefined ? [] : `Milnor number ${milnor}`,
  ].flat();
  if (tangents.length === 0) return [facts.join(", ")];
  const directions = tangents.map(({ direction, exact, multiplicity }) => [
    formula(tuple(exact?.every(isPlain) ? exact : direction.map((value) => decimal(value, 4)))),
    multiplicity > 1 ? ` ×${multiplicity}` : "",
  ]);
  return [`${facts.join(", ")}, ${tangents.length === 1 ? "tangent" : "tangents"} `, ...joined(directions, ", ")];
}

function parameterFact({ exact, at, real }: ParameterValue, parameter: string): Line {
  if (!real)
    return exact ? ["complex ", { formula: `${parameter} = ${abbreviateExact(exact)}` }] : [`complex ${parameter}`];
  if (at === undefined) return [formula(`${parameter} = ∞`)];
  const value = exact ? valueText(exact, at) : `≈ ${decimal(at)}`;
  return [formula(`${parameter} ${value.startsWith("≈") ? "" : "= "}${value}`)];
}

function pointLine(vertex: Vertex, index: number, { variables, parameter }: Names): Line {
  const { point, exactly } = describePoint(vertex, variables, index);
  const facts = [
    vertex.singularity ? singularityFacts(vertex.singularity) : [],
    joined(criticalFacts(vertex, variables), ", "),
    vertex.boundary && (vertex.kind === "singular" || vertex.critical?.length) ? ["on the boundary"] : [],
    joined(
      (vertex.parameters ?? []).map((value) => parameterFact(value, parameter)),
      ", ",
    ),
  ].filter((line) => line.length > 0);
  return [...point, facts.length > 0 ? ": " : "", ...joined(facts, "; "), ...exactly];
}

const TITLES = ["Singular points", "Critical points", "Boundary points", "Limit point"] as const;

function titleOf(vertex: Vertex): (typeof TITLES)[number] | undefined {
  if (vertex.kind === "singular") return "Singular points";
  if (vertex.critical?.length) return "Critical points";
  if (vertex.boundary) return "Boundary points";
  const atInfinity = vertex.kind === "regular" && vertex.parameters?.some(({ exact }) => exact === "∞");
  return atInfinity ? "Limit point" : undefined;
}

const byCoordinates = (a: Vertex, b: Vertex): number =>
  a.at.reduce<number>((order, value, i) => order || Number(value) - Number(b.at[i]), 0);

export function pointSections(vertices: readonly Vertex[], names: Names): Section[] {
  return TITLES.map((title) => ({
    title,
    lines: [...vertices.entries()]
      .filter(([, vertex]) => titleOf(vertex) === title)
      .sort(([, a], [, b]) => byCoordinates(a, b))
      .map(([index, vertex]) => pointLine(vertex, index, names)),
  }));
}
