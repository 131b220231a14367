// What the summary shortens, and no paper defines.

import type { Notation } from "../../notation";
import { joined, type Line, type Section } from "../line";
import { pointGroups } from "../points";
import { singularSetOf } from "../singular-set";
import { briefPoint, coordinateLines, fullValue, isPlain, isShortPoint, type Located } from "../values";
import { type Paper, type StepContext, witnessesOf } from "./paper";

const isShortened = (exact: Notation | undefined): boolean => exact !== undefined && !isPlain(exact);

function pointLines(point: Located, variables: readonly string[], more: Line[] = []): Line[] {
  const lines = [...(point.exact && !isShortPoint(point.exact) ? coordinateLines(point, variables) : []), ...more];
  return lines.length > 0 ? [joined([["≈ ", briefPoint(point)], ...lines], "\n")] : [];
}

const sections = (points: Line[], context: StepContext): Section[] => [
  { title: "Repeated components", lines: witnessesOf(context, "non-reduced") },
  { title: "Exact values", lines: points },
];

export const IN_FULL: Paper = {
  title: "In full",
  curve(curve, context) {
    const { parameter = "t" } = curve;
    const points = pointGroups(curve).flatMap(({ members }) =>
      members.flatMap(({ vertex }) => {
        const values = (vertex.parameters ?? []).flatMap(({ exact }) =>
          isShortened(exact) ? [fullValue(parameter, exact)] : [],
        );
        return pointLines(vertex, context.variables, values);
      }),
    );
    return sections(points, context);
  },
  surface: (surface, context) =>
    sections(
      [...(singularSetOf(surface)?.points ?? []), ...(surface.points ?? [])].flatMap((point) =>
        pointLines(point, context.variables),
      ),
      context,
    ),
};
