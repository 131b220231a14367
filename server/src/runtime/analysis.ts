// The work on one version of one file.

import type { Curve, Diagnostic, Meetings, Queries, Query, Report, Settings } from "../../../common/protocol";
import type { ImplicitSurface, Meeting, Member } from "../problem";
import type { SolveOptions } from "../solve/solver";
import type { Task, TaskName } from "../solve/tasks/tasks";
import type { PlainFile, Reading } from "./reading";
import { diagnosticsOf, isComplete, liveReport, shortfall } from "./report";
import type { Result, Results, Schedule } from "./results";
import type { StoredAnalysis } from "./stored";

export interface AnalysisOptions
  extends Pick<Settings, "timeout" | "digits" | "seriesTerms">,
    Partial<Pick<SolveOptions, "topologyOnly" | "unwatched" | "tolerance">> {
  /** The names of the surfaces that get their drawing. */
  drawings?: readonly string[];
}

/** A query whose task fell short. The message is for the user. */
export class Unanswered extends Error {}

const MORE_TIME = 4;
/** A preview shows the meeting points that are found in this time. An export waits as it does for a definition. */
const MEETING_SECONDS = 5;

let lastPriority = 0;

/**
 * Holds every result that its file needs. Make the analysis of a new version before disposing of the old one:
 * what the two share then carries on, and only the rest is cancelled.
 */
export class Analysis {
  private readonly work: { solution?: Result<"solve">; drawing?: Result<"draw"> }[];
  private convergent?: Result<"convergent">;
  private compared: Curve["asymptotes"][] = [];
  /** An object is hashed once, so the definitions of a long file share their options. */
  private readonly sharedOptions = new Map<string, SolveOptions>();
  private readonly waiters = new Set<() => void>();
  private assembled?: Report;
  /** The surfaces that get their drawing. */
  private readonly toDraw: { definition: number; problem: ImplicitSurface }[];
  private altering = false;
  private disposed = false;

  constructor(
    private readonly results: Results,
    private readonly reading: Reading,
    readonly options: AnalysisOptions,
    /** Called whenever the report has changed. */
    private readonly onChange?: () => void,
  ) {
    const schedule = this.urgently();
    this.work = reading.file.definitions.map(({ problem }, i) => ({
      solution:
        problem && this.hold({ name: "solve", input: { problem, options: this.solveOptions(i, false) } }, schedule),
    }));
    const drawings = new Set(options.drawings);
    this.toDraw = reading.file.definitions.flatMap(({ name, problem }, definition) =>
      problem?.kind === "surface" && drawings.has(name) ? { definition, problem } : [],
    );
    this.follow();
  }

  get file(): PlainFile {
    return this.reading.file;
  }

  get report(): Report {
    this.assembled ??= liveReport(this.file, this.work, this.convergent?.value);
    return this.assembled;
  }

  /** The diagnostics that pass the test, with all their fixes. */
  diagnosticsWithFixes(test: (diagnostic: Diagnostic) => boolean = () => true): Promise<Diagnostic[]> {
    return this.reading.withFixes(diagnosticsOf(this.file, this.work).filter(test));
  }

  async reportWithFixes(): Promise<Report> {
    return { ...this.report, diagnostics: await this.diagnosticsWithFixes() };
  }

  /** The indices of the definitions that are still being analysed or drawn. */
  get running(): number[] {
    return [...this.work.keys()].filter((i) => this.isRunning(i));
  }

  get finished(): boolean {
    return !this.anyDefinition((i) => this.isRunning(i)) && (!this.convergent || !!this.convergent.outcome);
  }

  get revisions(): string[] {
    return this.work.map(
      ({ solution, drawing }, i) => (drawing?.value ? drawing : solution)?.revision ?? this.file.definitions[i].kind,
    );
  }

  /** The tasks that ran to their end. */
  get stored(): StoredAnalysis {
    const definitions = this.file.definitions.map(({ problem: _, ...definition }) => definition);
    return {
      file: { ...this.file, definitions },
      work: this.work.map(({ solution, drawing }) =>
        solution ? { solution: solution.finished, drawing: drawing?.finished } : null,
      ),
      convergent: this.convergent?.finished,
    };
  }

  /** Whether a picture of the definition has more to wait for. It needs no extras but the landmarks of common points. */
  awaitsPicture(definition: number): boolean {
    const { drawing, solution } = this.work[definition];
    if (drawing) return !drawing.outcome;
    const facts = solution?.value?.facts;
    return this.isSolving(definition) && (!this.isProved(definition) || (facts?.kind === "points" && !facts.landmarks));
  }

  private isRunning(definition: number): boolean {
    return this.resultsOf(definition).some(({ outcome }) => !outcome);
  }

  /** Whether the definition's own analysis, its drawing aside, is still going on. */
  isSolving(definition: number): boolean {
    const { solution } = this.work[definition];
    return solution !== undefined && !solution.outcome;
  }

  /** The budget that `moreTime` would give the definition, if its work fell short. */
  nextBudget(definition: number): number | undefined {
    const stopped = this.resultsOf(definition).find(
      ({ outcome }) => outcome && !["done", "limit"].includes(outcome.kind),
    );
    return stopped && stopped.seconds * MORE_TIME;
  }

  /** Resolves once the condition holds, the signal aborts, or this analysis is disposed of. */
  until(condition: () => boolean, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const check = () => {
        if (!this.disposed && !signal?.aborted && !condition()) return;
        this.waiters.delete(check);
        signal?.removeEventListener("abort", check);
        resolve();
      };
      this.waiters.add(check);
      signal?.addEventListener("abort", check);
      check();
    });
  }

  cancel(definition?: number): void {
    this.alter(definition, (result) => result.cancel());
  }

  /** Gives up these definitions, as if their text had an error. */
  drop(definitions: readonly number[]): void {
    const dropped = definitions.flatMap((i) => this.resultsOf(i));
    for (const i of definitions) this.work[i] = {};
    // Equal definitions share one result.
    const kept = new Set(this.held());
    for (const result of dropped) if (!kept.has(result)) this.results.release(result, this.changed);
    this.changed();
  }

  moreTime(definition?: number): void {
    const priority = ++lastPriority;
    this.alter(definition, (result) => result.retry({ priority, seconds: result.seconds * MORE_TIME }));
  }

  /** Undefined when the query does not apply to the definition, or is no longer wanted. */
  async answer(query: Query, signal?: AbortSignal): Promise<Queries[keyof Queries]["answer"] | undefined> {
    if (query.name === "sketch") return this.reading.sketchOf(query.definition, query.question);
    if (query.name === "meetings")
      return this.meetingsOf(query, signal, Math.min(this.options.timeout, MEETING_SECONDS));
    const task = await this.taskFor(query);
    if (!task) return undefined;
    if (task.name !== "surfaces" && task.name !== "sliderMarks") {
      // They number their vertices and components as the final report does, or take it that there is no error.
      await this.until(() => this.isSettled(query.definition), signal);
      if (!this.isProved(query.definition)) return undefined;
    }
    const result = await this.run(task, signal);
    if (!result) return undefined;
    const fault = shortfall(result, task.name === "steps" ? "Working out the steps" : "The computation");
    // The papers that were done in time are kept.
    if (fault && task.name === "steps") return { ...result.value, shortfall: fault };
    if (fault) throw new Unanswered(fault.message);
    return result.value;
  }

  dispose(): void {
    this.disposed = true;
    for (const result of this.held()) this.results.release(result, this.changed);
    this.wake();
  }

  /** How the task stood when it ended, or was no longer wanted. */
  private async run<N extends TaskName>(task: Task<N>, signal?: AbortSignal, schedule = this.urgently()) {
    if (this.disposed || signal?.aborted) return undefined;
    const holder = () => this.wake();
    const result = this.results.hold(task, schedule, holder);
    await this.until(() => result.outcome !== undefined, signal);
    const { value, outcome, milliseconds, seconds } = result;
    this.results.release(result, holder);
    return { value, outcome, milliseconds, seconds };
  }

  /** Of those that are proved curves or surfaces. Every stage lists the pairs that it has not reached. */
  async meetingsOf(
    { definition, question }: Query & { name: "meetings" },
    signal?: AbortSignal,
    seconds = this.options.timeout,
  ): Promise<Meetings | undefined> {
    const known = [...new Set([definition, ...question.others])].filter((i) => this.file.definitions[i]?.problem);
    await this.until(() => known.every((i) => this.isSettled(i)), signal);
    const members = known.flatMap((i) => {
      const { name, problem } = this.file.definitions[i];
      return problem && problem.kind !== "region" && problem.kind !== "points" && this.isProved(i)
        ? { name, problem }
        : [];
    });
    if (members.length < 2) return undefined;
    const input = { members, options: this.solveOptions(known[0], false) };
    const result = await this.run({ name: "meetings", input }, signal, { ...this.urgently(), seconds });
    if (result?.outcome?.kind === "failed")
      throw new Unanswered(shortfall(result, "Finding the meeting points")?.message);
    return result?.outcome && result.value;
  }

  private async taskFor(
    query: Query & { name: Exclude<TaskName, "meetings"> },
  ): Promise<Task<Query["name"] & TaskName> | undefined> {
    const problem = this.file.definitions[query.definition]?.problem;
    if (query.name === "sliderMarks") {
      const { slider, other } = query.question;
      const family = await (other === undefined
        ? this.reading.familyOf(query.definition, slider)
        : this.familyOfPair([query.definition, other], slider));
      return family && { name: "sliderMarks", input: { family, slider } };
    }
    if (query.name === "steps" || query.name === "sections") {
      return problem && { name: query.name, input: { problem, options: this.solveOptions(query.definition, false) } };
    }
    if (query.name === "mesh") {
      return problem?.kind === "surface" ? { name: "mesh", input: { ...query.question, problem } } : undefined;
    }
    if (!problem || problem.kind === "surface") return undefined;
    if (query.name === "samples") return { name: "samples", input: { ...query.question, problem } };
    if (problem.kind === "region" || "listed" in problem) return undefined;
    return { name: "surfaces", input: { problem, box: query.question.box } };
  }

  /** The common points of two implicit plane curves, with the slider in the place of z. */
  private async familyOfPair(pair: readonly number[], slider: string): Promise<Meeting | undefined> {
    const { definitions, sliders } = this.file;
    const moving = sliders.find(({ name }) => name === slider)?.definitions ?? [];
    const members: Member[] = [];
    for (const i of pair) {
      const problem = definitions[i]?.problem;
      if (problem?.kind !== "implicit" || problem.dimension !== 2) return undefined;
      const member = moving.includes(i) ? await this.reading.familyOf(i, slider) : problem;
      if (member?.kind !== "surface" && member?.kind !== "implicit") return undefined;
      members.push(member);
    }
    return { kind: "points", dimension: 2, members };
  }

  private solveOptions(definition: number, drawing: boolean): SolveOptions {
    const { variables, definitions } = this.file;
    const { topologyOnly = false, unwatched = false, tolerance, digits, seriesTerms } = this.options;
    const parameter = definitions[definition].parameter ?? "t";
    const key = `${parameter},${drawing}`;
    const options = this.sharedOptions.get(key) ?? {
      variables,
      parameter,
      topologyOnly,
      unwatched,
      tolerance,
      drawing,
      digits,
      seriesTerms,
    };
    this.sharedOptions.set(key, options);
    return options;
  }

  /** Ahead of all that is waiting, so that the latest edit or request goes first. */
  private urgently(): Schedule {
    return { priority: ++lastPriority, seconds: this.options.timeout };
  }

  private hold<N extends TaskName>(task: Task<N>, schedule = this.urgently()): Result<N> {
    return this.results.hold(task, schedule, this.changed);
  }

  private isSettled(definition: number): boolean {
    return !this.isSolving(definition) || this.isProved(definition);
  }

  /** Whether the definition is certified, or will be whatever becomes of its extras. */
  private isProved(definition: number): boolean {
    const { solution } = this.work[definition];
    return !!solution && isComplete(solution) && !solution.value?.findings.some(({ severity }) => severity === "error");
  }

  private resultsOf(definition: number): Result[] {
    const { solution, drawing } = this.work[definition] ?? {};
    return [solution, drawing].filter((result) => result !== undefined);
  }

  /** Work goes in file order, so a search for unfinished work is shortest from the end. */
  private anyDefinition(test: (definition: number) => boolean): boolean {
    return this.work.findLastIndex((_, i) => test(i)) >= 0;
  }

  private held(): Result[] {
    return [...this.work.flatMap((_, i) => this.resultsOf(i)), ...(this.convergent ? [this.convergent] : [])];
  }

  /** Acts on one definition's results or on all, as a single change, since each change looks over the whole file. */
  private alter(definition: number | undefined, action: (result: Result) => void): void {
    this.altering = true;
    for (const result of definition === undefined ? this.held() : this.resultsOf(definition)) action(result);
    this.altering = false;
    this.changed();
  }

  private readonly changed = (): void => {
    if (this.altering) return;
    this.follow();
    this.assembled = undefined;
    this.onChange?.();
    this.wake();
  };

  private wake(): void {
    for (const waiter of [...this.waiters]) waiter();
  }

  /** Starts the tasks that wait for others. */
  private follow(): void {
    for (const { definition, problem } of this.toDraw) {
      if (this.work[definition].drawing || !this.isProved(definition)) continue;
      const input = { problem, options: this.solveOptions(definition, true) };
      this.work[definition].drawing = this.hold({ name: "draw", input });
    }

    if (this.anyDefinition((i) => this.file.definitions[i].kind !== "surface" && this.isSolving(i))) return;
    const curves = this.work.map(({ solution }) => (solution?.value?.facts as Curve | undefined)?.asymptotes);
    if (curves.every((asymptotes, i) => asymptotes === this.compared[i])) return;
    this.compared = curves;
    if (curves.filter((asymptotes) => asymptotes?.length).length < 2) return;
    if (this.convergent) this.results.release(this.convergent, this.changed);
    const signatures = curves.map((asymptotes = []) => asymptotes.map(({ signature }) => signature as string));
    this.convergent = this.hold({ name: "convergent", input: { signatures } });
  }
}
