// Short phrases for the facts of a report.

import { decimal, print, rounded, scientific } from "../../common/figure/decimal";
import type { VertexRole } from "../../common/figure/subject";
import { numberLabel } from "../../common/figure/ticks";
import { withIndexLowered } from "../../common/notation";
import { axisName, criticalFacts, type Real, type Vertex, type Window } from "../../common/protocol";

export function brief(value: Real, digits = 5): string {
  return numberLabel(rounded(decimal(value), digits)).text;
}

/** With a window, it takes the digits that tell the point from its neighbours, as far as doubles have them. */
export function briefPoint(at: readonly Real[], window?: Window): string {
  const digits = (value: Real, i: number): number => {
    const needed = window ? scientific(decimal(value)).power - scientific(decimal(window.halfWidths[i])).power + 2 : 0;
    return Math.max(5, Math.min(15, needed));
  };
  return `(${at.map((value, i) => brief(value, digits(value, i))).join(", ")})`;
}

/** For a formula. */
export function decimals(at: readonly Real[], digits = 10): string[] {
  return at.map((value) => print(rounded(decimal(value), digits)));
}

export function projectionName(axes: string, variables: readonly string[]): string {
  return `${[...axes].map((axis) => withIndexLowered(axisName(axis, variables))).join("")} projection`;
}

export function phrases(...parts: (string | false | 0 | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

export function vertexName(vertex: Vertex, role: VertexRole | undefined, variables: readonly string[]): string {
  if (vertex.singularity?.name) return vertex.singularity.name;
  if (role === "critical") return criticalFacts(vertex, variables.map(withIndexLowered)).join(", ");
  if (role === "parameter") return "point at parameter ∞";
  return role ? `${role} point` : vertex.kind === "end" ? "towards infinity" : "regular point";
}
