// The position checks of a space curve, and the vertices of its projections.

import { tuple, withIndexLowered } from "../notation";
import type { CurvePosition, ProjectionVertex } from "../protocol";
import type { Line } from "./line";
import { briefPoint } from "./values";
import { axisName } from "./words";

export function positionFacts({ checks = [], coordinates }: CurvePosition, variables: readonly string[]): Line[] {
  const lines = checks.map(
    ({ condition, holds, witness }): Line => [`${condition} ${holds ? "holds" : "fails"}: `, { quiet: witness }],
  );
  if (!coordinates) return lines;
  const isAsTyped = coordinates.every((form, i) => form.op === "name" && form.name === variables[i]);
  return [...lines, ["Analysed in the coordinates ", isAsTyped ? "as typed" : { math: tuple(coordinates) }]];
}

export const projectionName = (axes: string, variables: readonly string[]): string =>
  `${[...axes].map((axis) => withIndexLowered(axisName(axis, variables))).join("")} projection`;

export const projectionVertexName = ({ type, kind }: ProjectionVertex): string =>
  type ? `${type}-type ${kind} point` : kind === "end" ? "towards infinity" : "regular point";

export function projectionFacts({ type, above }: ProjectionVertex): Line[] {
  return [
    ...(type ? [[type === "A" ? "one complex point lies above it" : "several complex points lie above it"]] : []),
    ...(above?.length === 0 ? [["no real point lies above it"]] : []),
    ...(above ?? []).map((at) => [{ quiet: "above it " }, briefPoint({ at })]),
  ];
}
