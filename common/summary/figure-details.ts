// The details and tooltips of regions and common points.

import type { MeetingPoint, Meetings, OverlayPoint, Points, Region } from "../protocol";
import { areaLine, multiplicityOf, regionCounts, regionPartFacts, regionPoints } from "./figures";
import type { Line } from "./line";
import { type Group, group, type Row } from "./rows";
import { briefPoint, coordinateLines } from "./values";
import { dotted } from "./words";

function regionGroups(region: Region, variables: readonly string[]): Group[] {
  const parts = (region.components ?? []).map(
    (part, i): Row => ({
      target: part.window && { at: part.window.center, window: part.window },
      swatches: [{ component: 0, role: (["isolated", "curve", "region"] as const)[part.dimension] }],
      head: [`Component ${i + 1}`],
      aside: [regionPartFacts(part)],
      facts: () => [],
    }),
  );
  const points = regionPoints(region).map(
    ({ index, vertex, name }): Row => ({
      target: { vertex: index },
      swatches: [{ component: 0, role: vertex.hole ? "hole" : "boundary" }],
      head: [name],
      aside: [briefPoint(vertex)],
      facts: () => coordinateLines(vertex, variables),
    }),
  );
  return [group("Components", parts, region.area ? [areaLine(region.area)] : []), group("Points", points)];
}

function pointsGroups({ points = [] }: Points, variables: readonly string[]): Group[] {
  const rows = points.map(
    (point, vertex): Row => ({
      target: { vertex },
      swatches: [{ component: 0, role: "isolated" }],
      head: [dotted(`Point ${vertex + 1}`, multiplicityOf(point))],
      aside: [briefPoint(point)],
      facts: () => coordinateLines(point, variables),
    }),
  );
  return [group("Points", rows)];
}

export const figureGroups = (definition: Region | Points, variables: readonly string[]): Group[] =>
  definition.kind === "region" ? regionGroups(definition, variables) : pointsGroups(definition, variables);

export const meetingFacts = (point: MeetingPoint, variables: readonly string[]): Line[] => [
  ...coordinateLines(point, variables),
  ...[multiplicityOf(point)].flatMap((words) => (words ? [[words]] : [])),
];

const UNLISTED = {
  shared: "have a whole arc in common. None of their common points is marked.",
  costly: "are too large to intersect unasked. Name them in a points definition.",
};

export const describeMeeting = (
  point: OverlayPoint,
  variables: readonly string[],
): { title: string; lines: Line[] } => ({
  title: point.members.join(" ∩ "),
  lines: meetingFacts(point, variables),
});

/** Where overlaid definitions meet. */
export function meetingsGroup({ points, unlisted }: Meetings, variables: readonly string[]): Group {
  const rows = points.map((point, meeting): Row => {
    const { title, lines } = describeMeeting(point, variables);
    return {
      target: { meeting, at: point.precise ?? point.at, window: point.window },
      swatches: [{ component: 0, role: "meeting" }],
      head: [dotted(title, multiplicityOf(point))],
      aside: [briefPoint(point)],
      facts: () => lines,
    };
  });
  const notes = unlisted.map(({ members, reason }): Line => [`${members.join(" and ")} ${UNLISTED[reason]}`]);
  return group(
    "Meeting points",
    rows,
    rows.length + notes.length > 0 ? notes : [["They have no real point in common."]],
  );
}

export function describeFigurePart(
  definition: Region | Points,
  vertex: number,
  variables: readonly string[],
): { title: string; lines: Line[] } {
  const { name } = definition;
  if (definition.kind === "points") {
    const point = definition.points?.[vertex];
    return { title: name, lines: point ? meetingFacts(point, variables) : [] };
  }
  const point = regionPoints(definition).find(({ index }) => index === vertex);
  if (point) return { title: point.name, lines: coordinateLines(point.vertex, variables) };
  return { title: name, lines: [[regionCounts(definition)]] };
}
