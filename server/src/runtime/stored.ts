// An analysis as plain data. It gives a report with no engine, and saves an engine the tasks that were finished.

import type { BranchIndex, Snapshot, SurfaceDrawing } from "../../../common/protocol";
import type { Stage } from "../solve/solver";
import type { PlainFile } from "./reading";
import { liveReport, type Progress } from "./report";
import { type Finished, revisionOf } from "./results";

/** What is absent is still to be computed. */
export interface StoredWork {
  solution?: Finished<Stage>;
  drawing?: Finished<SurfaceDrawing>;
}

export interface StoredAnalysis {
  /** Without its problems. */
  file: PlainFile;
  /** By definition; null for one with an error in its text. */
  work: (StoredWork | null)[];
  convergent?: Finished<BranchIndex[][]>;
}

export const finishedTasks = ({ work, convergent }: StoredAnalysis): Finished[] =>
  [convergent, ...work.flatMap((each) => [each?.solution, each?.drawing])].filter((task) => task !== undefined);

const progressOf = <T>(task?: Finished<T>): Progress<T> => ({
  milliseconds: 0,
  seconds: 0,
  ...(task && { ...task, outcome: { kind: "done" } }),
});

/** What the analysis shows again once an engine has adopted its tasks. */
export function storedSnapshot({ file, work, convergent }: StoredAnalysis): Omit<Snapshot, "uri" | "version"> {
  const progress = work.map((each) =>
    each ? { solution: progressOf(each.solution), drawing: each.drawing && progressOf(each.drawing) } : {},
  );
  const latest = work.map((each) => each?.drawing ?? each?.solution);
  return {
    report: liveReport(file, progress, convergent?.value),
    revisions: latest.map((task, i) => (task ? revisionOf(task) : file.definitions[i].kind)),
    running: [...work.keys()].filter((i) => work[i] && !work[i].solution),
  };
}
