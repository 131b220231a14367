// One computation for each distinct task, shared by all who hold it, and cached once nobody does.

import type { Task, TaskName, TaskValue } from "../solve/tasks/tasks";
import { fingerprint } from "./fingerprint";
import type { Job, Outcome, Pool } from "./pool";

const DEFAULT_CACHE_BYTES = 32 * 2 ** 20;
/** Charged for each cached result besides its value. */
const OVERHEAD_BYTES = 1024;

/** Roughly the bytes that plain data takes. */
function sizeOf(data: unknown): number {
  if (typeof data === "string") return data.length;
  let bytes = 8;
  if (typeof data !== "object" || data === null) return bytes;
  for (const part of Array.isArray(data) ? data : Object.values(data)) bytes += sizeOf(part);
  return bytes;
}

export type Schedule = Pick<Job, "priority" | "seconds">;

/** The end of a task, as plain data. */
export interface Finished<T = unknown> {
  readonly key: string;
  readonly value?: T;
  /** How many values the task yielded. */
  readonly values: number;
  readonly milliseconds: number;
}

/** Names the value, since a task always yields the same ones. */
export const revisionOf = ({ key, values }: Pick<Finished, "key" | "values">): string => `${key},${values}`;

/** A task, and how far it has got. */
export class Result<N extends TaskName = TaskName> {
  value?: TaskValue<N>;
  /** Absent while the task waits or runs. */
  outcome?: Outcome;
  milliseconds = 0;
  readonly holders = new Set<() => void>();
  private job: Job;
  private values = 0;

  constructor(
    readonly key: string,
    private readonly pool: Pool,
    work: Pick<Job, "task" | "subject"> & Schedule,
    known?: Finished<TaskValue<N>>,
  ) {
    this.job = this.jobFor(work);
    if (known) Object.assign(this, known, { outcome: { kind: "done" } });
    else pool.submit(this.job);
  }

  get revision(): string {
    return revisionOf({ key: this.key, values: this.values });
  }

  /** Undefined unless the task ran to its end. */
  get finished(): Finished<TaskValue<N>> | undefined {
    const { key, value, values, milliseconds } = this;
    return this.outcome?.kind === "done" ? { key, value, values, milliseconds } : undefined;
  }

  get seconds(): number {
    return this.job.seconds;
  }

  cancel(): void {
    if (!this.outcome) this.pool.cancel(this.job);
  }

  /** Starts again a task that fell short. Its value stays until the new run gets further. */
  retry(schedule: Schedule): void {
    if (!this.outcome || this.outcome.kind === "done") return;
    this.outcome = undefined;
    this.job = this.jobFor({ ...this.job, ...schedule });
    this.pool.submit(this.job);
    this.notify();
  }

  private jobFor(work: Pick<Job, "task" | "subject"> & Schedule): Job {
    return {
      ...work,
      onValue: (value, count) => {
        if (count <= this.values) return;
        this.values = count;
        this.value = value as TaskValue<N>;
        this.notify();
      },
      onEnd: (outcome, milliseconds) => {
        this.outcome = outcome;
        this.milliseconds = milliseconds;
        this.notify();
      },
    };
  }

  private notify(): void {
    for (const holder of [...this.holders]) holder();
  }
}

export class Results {
  private readonly results = new Map<string, Result>();
  /** The sizes of finished results that nobody holds, the longest unused first. */
  private readonly unheld = new Map<Result, number>();
  private unheldBytes = 0;
  private readonly adopted = new Map<string, Finished>();

  constructor(
    private readonly pool: Pool,
    private readonly cacheBytes = DEFAULT_CACHE_BYTES,
  ) {}

  /** Takes over tasks that the same build has finished elsewhere. They are never run here. */
  adopt(tasks: readonly Finished[]): void {
    for (const finished of tasks) this.adopted.set(finished.key, finished);
  }

  /** `holder` is called after each change, until it is released. */
  hold<N extends TaskName>(task: Task<N>, schedule: Schedule, holder: () => void): Result<N> {
    const parts = Object.values(task.input).map(fingerprint);
    const key = [task.name, ...parts].join();
    const known = this.adopted.get(key) as Finished<TaskValue<N>> | undefined;
    const result = this.results.get(key) ?? new Result(key, this.pool, { task, subject: parts[0], ...schedule }, known);
    this.results.set(key, result);
    this.uncache(result);
    if (result.outcome?.kind === "timeout" && result.seconds < schedule.seconds) result.retry(schedule);
    result.holders.add(holder);
    return result as Result<N>;
  }

  /** Work that nobody holds any more is cancelled. */
  release(result: Result, holder: () => void): void {
    if (!result.holders.delete(holder) || result.holders.size > 0) return;
    if (result.outcome?.kind !== "done") {
      this.results.delete(result.key);
      result.cancel();
      return;
    }
    const bytes = sizeOf(result.value) + OVERHEAD_BYTES;
    this.unheld.set(result, bytes);
    this.unheldBytes += bytes;
    for (const oldest of this.unheld.keys()) {
      if (this.unheldBytes <= this.cacheBytes) break;
      this.uncache(oldest);
      this.results.delete(oldest.key);
    }
  }

  private uncache(result: Result): void {
    this.unheldBytes -= this.unheld.get(result) ?? 0;
    this.unheld.delete(result);
  }
}
