// The points at which the definitions of one picture meet. They are marked without being asked for.

import { type Analysed, isCurve, type Meetings, type Query, type Real, type Window } from "../protocol";
import { decimal, isLess, times } from "./decimal";
import type { Layers, Subject } from "./subject";
import { doublesResolve, locator, type Point } from "./window";

/** The pairs grow as the square, and their marks would crowd the picture. */
const MOST_MEMBERS = 8;
/** The least part of a coordinate that its `precise` digits place to a fraction of a pixel. */
const FINEST = 1e-110;

/** Those of a picture's definitions whose common points are sought. Two surfaces meet in no points. */
export function meetingMembers(definitions: readonly Analysed[]): Analysed[] {
  const members = definitions.filter((each) => isCurve(each) || each.kind === "surface");
  return members.some(isCurve) && members.length > 1 && members.length <= MOST_MEMBERS ? members : [];
}

export const marksMeetings = ({ meetings, points, graph, projection, schematic }: Layers): boolean =>
  meetings !== false && points !== false && !graph && !projection && !schematic;

/** For the members with these indices in the report, in any order. */
export function meetingsQuery(indices: readonly number[]): Query & { name: "meetings" } {
  const [definition, ...others] = indices.toSorted((a, b) => a - b);
  return { name: "meetings", definition, question: { others } };
}

export const meetingsOf = (subjects: readonly Subject[], layers: Layers): Meetings | undefined =>
  marksMeetings(layers) ? subjects[0]?.meetings : undefined;

/** In the window's coordinates. Undefined where the window is too small for the digits at hand. */
export function placeIn(window: Window, { at, precise }: { at: Real[]; precise?: string[] }): Point | undefined {
  if (doublesResolve(window)) return locator(window)(at);
  const isResolved = (value: string, i: number): boolean =>
    isLess(times(decimal(value.replace(/^-/, "")), FINEST), decimal(window.halfWidths[i]));
  return precise?.every(isResolved) ? locator(window)(precise) : undefined;
}
