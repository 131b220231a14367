// The papers on the topology of curves.

import { tuple } from "../../notation";
import type { Curve, CurvePosition, PositionCheck } from "../../protocol";
import { joined, type Line, type Section } from "../line";
import { projectionFacts, projectionName, projectionVertexName } from "../projections";
import { briefPoint } from "../values";
import { type Paper, witnessesOf } from "./paper";

const checkLines = ({ position }: Curve, belongs: (check: PositionCheck) => boolean): Line[] =>
  (position?.checks ?? [])
    .filter(belongs)
    .map(({ condition, holds, witness }) => [`${condition} ${holds ? "holds" : "fails"}: `, { quiet: witness }]);

const isGenericPosition = ({ condition }: PositionCheck): boolean =>
  ["weak generic position", "strong generic position"].includes(condition);

function projectionSections({ projections = {} }: CurvePosition, variables: readonly string[]): Section[] {
  return Object.entries(projections).map(([axes, { equation, vertices }]) => ({
    title: `The ${projectionName(axes, variables)}`,
    lines: [
      [{ math: equation, copy: true }],
      ...vertices
        .filter(({ type }) => type)
        .map((vertex) => [
          "≈ ",
          briefPoint(vertex),
          `: ${projectionVertexName(vertex)}; `,
          ...joined(projectionFacts(vertex), "; "),
        ]),
    ],
  }));
}

export const ALCAZAR_SENDRA: Paper = {
  title: "Alcázar and Sendra",
  citation: "Computation of the topology of real algebraic space curves",
  curve: (curve, context) => [
    {
      title: "General position",
      lines: curve.position
        ? checkLines(curve, (check) => !isGenericPosition(check))
        : witnessesOf(context, "not-in-general-position"),
    },
    ...(curve.position ? projectionSections(curve.position, context.variables) : []),
  ],
};

export function frameLines({ position }: Curve, variables: readonly string[]): Line[] {
  if (!position?.coordinates) return [];
  const isAsTyped = position.coordinates.every((form, i) => form.op === "name" && form.name === variables[i]);
  return [["Analysed in the coordinates ", isAsTyped ? "as typed" : { math: tuple(position.coordinates) }]];
}

export const JIN_CHENG: Paper = {
  title: "Jin and Cheng",
  citation: "On the complexity of computing the topology of real algebraic space curves",
  curve: (curve, { variables }) => [
    { title: "Generic position", lines: [...checkLines(curve, isGenericPosition), ...frameLines(curve, variables)] },
  ],
};
