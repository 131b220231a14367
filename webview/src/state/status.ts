// How far the work on the definitions on show has got.

import { drawingOf } from "../../../common/figure/mesh";
import { isDrawable } from "../../../common/figure/subject";
import type { Diagnostic } from "../../../common/protocol";
import { isFresh, isUpToDate } from "./catalogue";
import { diagnosticsOf, picturedOf, shotOf, shownOf } from "./selectors";
import type { Entry, State } from "./state";

export type Status =
  /** `unread`: the server has said nothing of the current text yet. */
  | { kind: "none" | "certified" | "unread" | "closed" }
  | { kind: "working"; entries: Entry[] }
  /** The work was stopped, ran out of time or failed, and may be tried again. */
  | { kind: "unfinished"; entries: Entry[]; problem?: Diagnostic }
  /** The text has an error. */
  | { kind: "broken"; problem?: Diagnostic };

const SHORTFALLS = ["timeout", "out-of-memory", "internal-error"];

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

function shortfallOf(state: State, entry: Entry): Diagnostic | undefined {
  return diagnosticsOf(state, entry).find(({ code }) => SHORTFALLS.includes(code));
}

/** A surface is drawn only once the preview has asked for that, so its work goes on although none is running. */
function isAwaited(state: State, entry: Entry): boolean {
  const { current, index } = entry;
  if (!current || index === undefined) return false;
  if (state.running.includes(index)) return true;
  const isHopeless = shortfallOf(state, entry) || diagnosticsOf(state, entry).some(isError);
  return current.status === "certified" && !isDrawable(current) && !isHopeless;
}

export function statusOf(state: State): Status {
  const { reportState, report } = state;
  if (reportState === "closed") return { kind: "closed" };
  if (reportState === "stale") return { kind: "unread" };
  const shown = shownOf(state);
  const working = shown.filter((entry) => isAwaited(state, entry));
  if (working.length > 0) return { kind: "working", entries: working };
  const short = shown.filter((entry) => shortfallOf(state, entry));
  if (short.length > 0) return { kind: "unfinished", entries: short, problem: shortfallOf(state, short[0]) };
  const broken = shown.find((entry) => entry.current?.status !== "certified" || !isFresh(entry));
  if (shown.length > 0 && !broken) return { kind: "certified" };
  const problem = (broken && diagnosticsOf(state, broken).find(isError)) ?? report.diagnostics.find(isError);
  return broken || problem ? { kind: "broken", problem } : { kind: "none" };
}

export const isWorking = (state: State): boolean => ["unread", "working"].includes(statusOf(state).kind);

/** Whether the picture may be of another text than the current one. */
export function isStale(state: State): boolean {
  const pictured = picturedOf(state);
  return pictured.length > 0 && (state.reportState !== "current" || !pictured.every(isUpToDate));
}

export const isMeshUnproved = (state: State): boolean =>
  shotOf(state)?.picture.subjects.some((subject) => drawingOf(subject)?.unproved) ?? false;
