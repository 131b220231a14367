// The work that a worker can be given.

import type { BranchIndex, Queries, SurfaceDrawing } from "../../../../common/protocol";
import type { SharedImages } from "../../algebra/modular/sharing";
import type { Family, ImplicitCurve, ImplicitSurface, Meeting, ParametricCurve, Problem } from "../../problem";
import type { NamedMember } from "../points/overlay";
import type { SolveOptions, Stage } from "../solver";

type CurveProblem = ImplicitCurve | ParametricCurve;

interface Tasks {
  solve: { input: { problem: Problem; options: SolveOptions }; value: Stage };
  draw: { input: { problem: ImplicitSurface; options: SolveOptions }; value: SurfaceDrawing };
  steps: { input: { problem: Problem; options: SolveOptions }; value: Queries["steps"]["answer"] };
  sections: { input: { problem: Problem; options: SolveOptions }; value: Queries["sections"]["answer"] };
  help: { input: SharedImages; value: undefined };
  convergent: { input: { signatures: string[][] }; value: BranchIndex[][] };
  samples: {
    input: { problem: Exclude<Problem, ImplicitSurface> } & Queries["samples"]["question"];
    value: Queries["samples"]["answer"];
  };
  mesh: { input: { problem: ImplicitSurface } & Queries["mesh"]["question"]; value: Queries["mesh"]["answer"] };
  surfaces: {
    input: { problem: CurveProblem | Meeting } & Queries["surfaces"]["question"];
    value: Queries["surfaces"]["answer"];
  };
  meetings: { input: { members: NamedMember[]; options: SolveOptions }; value: Queries["meetings"]["answer"] };
  sliderMarks: { input: { family: Family; slider: string }; value: Queries["sliderMarks"]["answer"] };
}

export type TaskName = keyof Tasks;
export type Task<N extends TaskName = TaskName> = { name: N; input: Tasks[N]["input"] };
export type TaskValue<N extends TaskName> = Tasks[N]["value"];

/** Each value that a handler yields replaces the one before. */
export type Handlers = { [N in TaskName]: (input: Tasks[N]["input"]) => Iterable<TaskValue<N>> };
