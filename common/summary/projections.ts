// The projections of a space curve.

import { withIndexLowered } from "../notation";
import type { ProjectionVertex } from "../protocol";
import type { Line } from "./line";
import { briefPoint } from "./values";
import { axisName } from "./words";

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
