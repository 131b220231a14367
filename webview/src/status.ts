// What the preview says about the state of its picture.

import { componentCount } from "../../common/figure/subject";
import { latest } from "./catalogue";
import type { Session } from "./session";

export interface Status {
  kind: "certified" | "working" | "stale" | "none";
  text: string;
  title: string;
}

function firstProblem({ notes, report }: Session): string | undefined {
  const isProblem = ({ severity, code }: (typeof notes)[number]): boolean => severity === "error" || code === "timeout";
  return (notes.find(isProblem) ?? report.diagnostics.find(isProblem))?.message;
}

export function statusOf(session: Session): Status {
  const { shown, drawn, state, isStale } = session;
  const isProved = shown.every(({ current }) => current?.status === "certified");
  const isBroken = shown.some(({ current }) => !current || current.status === "error");
  if (isStale) {
    const reason = isBroken || state === "current" ? firstProblem(session) : undefined;
    return {
      kind: "stale",
      text: "stale",
      title: `This is the last good picture. ${reason ?? "A new one is on its way."}`,
    };
  }
  if (shown.length === 0 || isBroken) return { kind: "none", text: "", title: "" };
  if (isProved && drawn.length === shown.length) {
    return { kind: "certified", text: "certified", title: "The topology is proved. Only the drawing is approximate." };
  }
  if (state !== "current") return { kind: "working", text: "working…", title: "More results are on their way." };
  return { kind: "stale", text: "unfinished", title: firstProblem(session) ?? "" };
}

/** What stands in for the picture when it is missing or empty. */
export function messageOf(session: Session): string | undefined {
  const { shown, drawn, state } = session;
  if (drawn.length > 0) {
    return drawn.every((entry) => componentCount(latest(entry)) === 0) ? "No real points" : undefined;
  }
  if (state !== "current" && shown[0]?.current?.status !== "error") return "Working…";
  return (
    firstProblem(session) ?? (shown.length > 0 ? "There is no picture." : "Type an equation, such as y^2 = x^3 - x.")
  );
}
