// All that is known of one thing in the picture, for its tooltip and for its row in the details.

import type { Part } from "../../../common/figure/scene";
import { vertexRoles } from "../../../common/figure/subject";
import {
  type Asymptote,
  axisName,
  type Curve,
  count,
  criticalFacts,
  type ProjectionVertex,
  partFacts,
  type Real,
  type Surface,
  type Vertex,
} from "../../../common/protocol";
import { type Child, element } from "../dom";
import { formula } from "../formula";
import type { ProjectionName } from "../memory";
import { brief, briefPoint, decimals, phrases, vertexName } from "../words";

export function line(...children: Child[]): HTMLElement {
  return element("div", "fact", ...children);
}

function note(text: string): HTMLElement {
  return element("span", "quiet", text);
}

/** A heading and lines for any part. */
export function describe(
  definition: Curve | Surface,
  part: Part,
  variables: readonly string[],
  projection?: ProjectionName,
): Child[] {
  const titled = (title: string, lines: Child[]): Child[] => [element("div", "title", title), ...lines];
  const { vertex, asymptote, component, node } = part;
  const name = phrases(definition.name, component !== undefined && `component ${component + 1}`);
  if (definition.kind === "surface") {
    const facts = definition.parts?.[component ?? -1];
    const height = definition.drawing?.nodes[node ?? -1]?.height;
    if (height !== undefined)
      return titled(name, [line(`level curve at ${axisName("z", variables)} = ${brief(height)}`)]);
    return titled(name, [facts && line(partFacts(facts))]);
  }
  const projected = projection && definition.position?.projections?.[projection];
  if (projected) {
    const point = projected.vertices[vertex ?? -1];
    if (!point) return titled(`${definition.name}, projected`, []);
    return titled(projectionVertexName(point), [line(briefPoint(point.at)), ...projectionFacts(point)]);
  }
  const [point, branch] = [definition.graph?.vertices[vertex ?? -1], definition.asymptotes?.[asymptote ?? -1]];
  if (point) {
    return titled(
      vertexName(point, vertexRoles(definition).get(vertex ?? -1), variables),
      vertexFacts(point, variables),
    );
  }
  if (branch)
    return titled("asymptote", [line(asymptoteFormula(branch, variables)), ...asymptoteFacts(branch, variables)]);
  return titled(name, component === undefined ? [] : [line(componentPhrase(definition, component, variables))]);
}

export function coordinateFacts(
  point: { at: Real[]; exact?: string[]; decimals?: string[] },
  variables: readonly string[],
): Child[] {
  return (point.decimals ?? decimals(point.at)).map((approximate, i) => {
    const exact = point.exact?.[i];
    const isPlain = exact !== undefined && /^-?\d+(\/\d{1,3})?$/.test(exact);
    return line(
      formula(`${variables[i]}${exact ? ` = ${exact}` : ""}`, variables),
      !isPlain && element("span", "digits", ` ≈ ${approximate.replace("-", "−")}`),
    );
  });
}

export function vertexFacts(vertex: Vertex, variables: readonly string[]): Child[] {
  const { singularity, parameters = [], boundary, kind } = vertex;
  const tangents = singularity?.tangents.map(({ direction, exact, multiplicity }) =>
    line(
      note("tangent "),
      formula(`(${(exact ?? decimals(direction, 6)).join(", ")})`, variables),
      multiplicity > 1 && note(` counted ${multiplicity} times`),
    ),
  );
  return [
    ...coordinateFacts(vertex, variables),
    singularity &&
      line(
        phrases(
          `multiplicity ${singularity.multiplicity}`,
          count(singularity.halfBranches, "real half-branch", "real half-branches"),
          singularity.milnor !== undefined && `Milnor number ${singularity.milnor}`,
        ),
      ),
    ...(tangents ?? []),
    boundary && Boolean(vertex.critical?.length) && line(criticalFacts(vertex, variables).join(", ")),
    boundary && kind === "singular" && line("on the boundary"),
    ...parameters.map(({ exact, at, real }) =>
      line(
        note(real ? "parameter " : "complex parameter "),
        formula(exact ?? decimals(at === undefined ? [] : [at]).join(), variables),
      ),
    ),
  ];
}

export function componentPhrase(curve: Curve, component: number, variables: readonly string[]): string {
  const { vertices = [], edges = [] } = curve.graph ?? {};
  const own = vertices.filter((vertex) => vertex.component === component);
  const arcs = edges.filter(({ from }) => vertices[from].component === component).length;
  const [ends, cycles] = [own.filter(({ kind }) => kind === "end").length, arcs - own.length + 1];
  const isLoop = cycles === 1 && own.every(({ kind, boundary }) => kind === "regular" && !boundary);
  const planes = arcs > 0 ? (curve.components?.[component]?.planes ?? []) : [];
  return phrases(
    arcs === 0 ? "an isolated point" : isLoop ? "a closed loop" : ends ? count(ends, "end") : "bounded",
    !isLoop && cycles && count(cycles, "loop"),
    ...planes.map(({ axis, exact }) => `in ${axisName(axis, variables)} = ${exact.replaceAll("-", "−")}`),
  );
}

export function asymptoteFormula({ equation, exact }: Asymptote, variables: readonly string[]): HTMLElement {
  return formula(equation ?? `(${exact.join(", ")})`, [...variables, "t"]);
}

export function asymptoteFacts(asymptote: Asymptote, variables: readonly string[]): Child[] {
  const { degree, ramification, point, series, equation, exact, where = [] } = asymptote;
  const names = [...variables, "t"];
  return [
    ...where.map((text) => line(note("where "), formula(text, names))),
    equation !== undefined && line(note("traced by "), formula(`(${exact.join(", ")})`, names)),
    line(`degree ${degree} · ramification ${ramification}`),
    line(note("at infinity "), formula(`(${point.join(" : ")})`, names)),
    ...series.map((text, i) => text !== variables[i] && line(formula(`${variables[i]} = ${text}`, names))),
  ];
}

export function projectionVertexName({ type, kind }: ProjectionVertex): string {
  return type ? `${type}-type ${kind} point` : kind === "end" ? "towards infinity" : "regular point";
}

export function projectionFacts({ type, above }: ProjectionVertex): Child[] {
  return [
    type && line(type === "A" ? "one complex point lies above it" : "several complex points lie above it"),
    above?.length === 0 && line("no real point lies above it"),
    ...(above ?? []).map((at) => line(note("above it "), briefPoint(at))),
  ];
}
