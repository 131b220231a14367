// Runs tasks on worker threads, within a budget of time and memory. A fault in one task never reaches another.

import type { Reply, WorkerTask } from "./messages";
import { defer, type Platform, type WorkerScript } from "./platform/platform";
import { Thread } from "./thread";

export interface PoolOptions {
  platform: Platform;
  script: WorkerScript;
  /** Tasks at a time. */
  jobs: number;
  /** Keeps a warm spare worker, and lets quick tasks overtake slow ones. */
  interactive: boolean;
  /** How far the process may grow during one task; each task beside it adds a quarter. */
  megabytes?: number;
}

export type Outcome =
  | { kind: "done" | "timeout" | "cancelled" }
  | { kind: "memory"; megabytes: number }
  | { kind: "failed" | "limit"; message: string };

export interface Job {
  readonly task: WorkerTask;
  /** A worker that has just had a task on the same subject is preferred, since it remembers the geometry. May be empty. */
  readonly subject: string;
  /** Higher goes first; equals keep their order. */
  readonly priority: number;
  /** Counted from the moment a worker takes the task. */
  readonly seconds: number;
  /** `count` starts from 1, and does so again if the task has to be restarted. */
  onValue(value: unknown, count: number): void;
  onEnd(outcome: Outcome, milliseconds: number): void;
}

interface Run {
  readonly job: Job;
  readonly started: number;
  readonly residentAtStart: number;
  readonly overtaking: boolean;
  readonly deadline: ReturnType<typeof setTimeout>;
  values: number;
}

const DEFAULT_MEGABYTES = 1024;
const TICK_MS = 50;
/** An unwanted task has this long to end by itself, which saves its warm worker. */
const GRACE_MS = 400;
/** When every task has run this long, one more may overtake them. */
const PATIENCE_MS = 150;
/** After this long, an overtaking task gives way to the next and waits for an ordinary turn. */
const OVERTAKING_MS = 1000;
/** A spare worker warms up only when no task has started for this long, since it would slow one down. */
const QUIET_MS = 600;
/** Workers beyond `jobs`: one overtaking, one finishing an unwanted task, one spare. */
const EXTRA_THREADS = 3;

export class Pool {
  private readonly queue: Job[] = [];
  private readonly slow = new WeakSet<Job>();
  /** Each job that only helps another, and that other. */
  private readonly helpers = new Map<Job, Job>();
  private readonly starting = new Set<Thread>();
  /** The last used comes last. */
  private readonly idle: Thread[] = [];
  private readonly running = new Map<Thread, Run>();
  /** Each with the time at which it is killed. */
  private readonly stopping = new Map<Thread, number>();
  /** Runs from the start of the last task until the spare workers may warm up again. */
  private quiet?: ReturnType<typeof setTimeout>;
  private ticker?: ReturnType<typeof setInterval>;
  private measuringMemory = false;
  private scheduled = false;
  private cannotStart = false;
  private disposed = false;

  constructor(private readonly options: PoolOptions) {
    this.spawn();
  }

  set jobs(jobs: number) {
    this.options.jobs = jobs;
    this.schedule();
  }

  submit(job: Job): void {
    if (this.disposed) {
      job.onEnd({ kind: "cancelled" }, 0);
      return;
    }
    if (!this.helpers.has(job)) this.dismissHelpers();
    this.queue.splice(this.queue.findLastIndex(({ priority }) => priority >= job.priority) + 1, 0, job);
    this.schedule();
  }

  /** The job ends at once. */
  cancel(job: Job): void {
    const index = this.queue.indexOf(job);
    if (index < 0) {
      this.interrupt(job, "cancelled");
      return;
    }
    this.queue.splice(index, 1);
    job.onEnd({ kind: "cancelled" }, 0);
  }

  async dispose(): Promise<void> {
    this.disposed = true;
    clearInterval(this.ticker);
    clearTimeout(this.quiet);
    const threads = this.threads();
    for (const job of [...this.queue, ...[...this.running.values()].map((run) => run.job)]) this.cancel(job);
    await Promise.all(threads.map((thread) => thread.kill()));
  }

  private threads(): Thread[] {
    return [...this.starting, ...this.idle, ...this.running.keys(), ...this.stopping.keys()];
  }

  private spawn(): void {
    const { platform, script, interactive } = this.options;
    const thread: Thread = new Thread(platform, script, {
      onReply: (reply) => this.receive(thread, reply),
      onCrash: (message) => {
        // Each failed start fails one job, so a broken installation ends in errors instead of a loop.
        if (!this.running.has(thread) && !this.stopping.has(thread)) this.cannotStart = true;
        if (this.starting.has(thread)) this.queue.shift()?.onEnd({ kind: "failed", message }, 0);
        this.end(this.detach(thread), { kind: "failed", message });
      },
    });
    this.starting.add(thread);
    if (interactive && !this.quiet) thread.rehearse(true);
  }

  private receive(thread: Thread, reply: Reply): void {
    if (reply.type === "value") {
      const run = this.running.get(thread);
      run?.job.onValue(reply.value, ++run.values);
      return;
    }
    if (reply.type === "share") {
      this.findHelpers(this.running.get(thread)?.job, reply.task);
      return;
    }
    const run = this.detach(thread);
    this.idle.splice(reply.type === "ready" ? 0 : this.idle.length, 0, thread);
    if (reply.type === "ready") this.schedule();
    else if (reply.type !== "done") this.end(run, { kind: reply.type, message: reply.message });
    else {
      this.cannotStart = false;
      thread.milliseconds += reply.milliseconds;
      this.end(run, { kind: "done" }, reply.milliseconds);
    }
  }

  /** Gives the task to each processor that no job needs. The owner's earlier tasks are over by now. */
  private findHelpers(owner: Job | undefined, task: WorkerTask): void {
    if (!owner) return;
    const isOwners = (job: Job): boolean => this.helpers.get(job) === owner;
    for (const job of this.queue.filter(isOwners)) this.cancel(job);
    const others = [...this.queue, ...[...this.running.values()].map(({ job }) => job)].filter((job) => !isOwners(job));
    for (let i = others.length; i < Math.min(this.options.jobs, this.options.platform.processors); i++) {
      const job: Job = { ...owner, task, subject: "", onValue: () => {}, onEnd: () => this.helpers.delete(job) };
      this.helpers.set(job, owner);
      this.submit(job);
    }
  }

  private dismissHelpers(owner?: Job): void {
    for (const [job, helped] of [...this.helpers]) if (!owner || helped === owner) this.cancel(job);
  }

  /** Takes the thread out of whichever state it is in. */
  private detach(thread: Thread): Run | undefined {
    const run = this.running.get(thread);
    clearTimeout(run?.deadline);
    for (const state of [this.starting, this.running, this.stopping]) state.delete(thread);
    if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
    return run;
  }

  private end(run: Run | undefined, outcome: Outcome, milliseconds?: number): void {
    if (run) this.dismissHelpers(run.job);
    run?.job.onEnd(outcome, milliseconds ?? performance.now() - run.started);
    this.schedule();
  }

  private abandon(thread: Thread): Run | undefined {
    const run = this.detach(thread);
    thread.askToStop();
    this.stopping.set(thread, performance.now() + GRACE_MS);
    return run;
  }

  private interrupt(job: Job, kind: "timeout" | "cancelled"): void {
    for (const [thread, run] of [...this.running]) if (run.job === job) this.end(this.abandon(thread), { kind });
  }

  /** The jobs that may start now. */
  private admitted(): Job[] {
    const { jobs, interactive } = this.options;
    const runs = [...this.running.values()];
    if (runs.length < jobs) return this.queue.slice(0, jobs - runs.length);
    const stalled = runs.filter(({ started }) => performance.now() - started > PATIENCE_MS).length;
    const next = interactive && runs.length === jobs && stalled === jobs && this.nextToOvertake();
    return next ? [next] : [];
  }

  private nextToOvertake(): Job | undefined {
    return this.queue.find((job) => !this.slow.has(job));
  }

  /** Deferred, so that no job is started in the middle of a batch of cancellations that includes it. */
  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => this.dispatch());
  }

  private dispatch(): void {
    this.scheduled = false;
    if (this.disposed) return;
    const { jobs, interactive } = this.options;
    const admitted = this.admitted();
    for (const job of admitted.splice(0, this.idle.length)) this.start(job);

    const spare = interactive && !this.cannotStart ? 1 : 0;
    const missing = admitted.length + spare - this.idle.length - this.starting.size;
    const room = jobs + EXTRA_THREADS - this.threads().length;
    for (let i = 0; i < Math.min(missing, room); i++) this.spawn();
    while (this.idle.length > jobs + 1) void this.idle.shift()?.kill();

    const isBusy = this.queue.length + this.running.size + this.stopping.size > 0;
    if (isBusy) this.ticker ??= setInterval(() => this.tick(), TICK_MS);
    else {
      clearInterval(this.ticker);
      this.ticker = undefined;
    }
  }

  private start(job: Job): void {
    this.queue.splice(this.queue.indexOf(job), 1);
    const thread =
      this.idle.findLast((idle) => idle.remembers(job.subject)) ??
      this.idle.reduce((warmest, idle) => (idle.milliseconds >= warmest.milliseconds ? idle : warmest));
    if (this.options.interactive) this.pauseRehearsals();
    this.detach(thread);
    // Replies that arrived while this thread was busy are read before the time is called.
    const expire = () => defer(() => this.interrupt(job, "timeout"));
    this.running.set(thread, {
      job,
      started: performance.now(),
      residentAtStart: this.options.platform.memory?.residentBytes() ?? 0,
      overtaking: this.running.size >= this.options.jobs,
      deadline: setTimeout(expire, Math.min(job.seconds * 1000, 2 ** 31 - 1)),
      values: 0,
    });
    thread.run(job.task, job.subject);
  }

  private pauseRehearsals(): void {
    for (const thread of this.threads()) thread.rehearse(false);
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => {
      this.quiet = undefined;
      for (const thread of this.threads()) thread.rehearse(true);
    }, QUIET_MS);
  }

  private tick(): void {
    const now = performance.now();
    for (const [thread, deadline] of this.stopping) {
      if (now < deadline) continue;
      this.detach(thread);
      void thread.kill();
    }
    for (const [thread, { job, overtaking, started }] of [...this.running]) {
      const inTheWay = overtaking && this.running.size > this.options.jobs && this.nextToOvertake();
      if (!inTheWay || now - started < OVERTAKING_MS) continue;
      this.abandon(thread);
      this.slow.add(job);
      this.submit(job);
    }
    if (!this.measuringMemory) void this.limitMemory();
    this.schedule();
  }

  /**
   * Only the whole process can be measured. When it has grown too far, the oldest task is killed: if that frees its
   * share of the growth it was to blame, and otherwise it starts again and the next oldest comes under suspicion.
   */
  private async limitMemory(): Promise<void> {
    const { megabytes = DEFAULT_MEGABYTES, platform } = this.options;
    const { memory } = platform;
    if (!memory) return;
    const resident = memory.residentBytes();
    const allowance = Math.min(megabytes * 2 ** 20 * (1 + (this.running.size - 1) / 4), memory.mostBytes);
    const suspect = [...this.running].find(([, run]) => resident - run.residentAtStart > allowance);
    if (!suspect || this.stopping.size > 0) return;
    const [thread, run] = suspect;
    const share = (resident - run.residentAtStart) / (2 * this.running.size);
    const alone = this.running.size === 1;
    this.measuringMemory = true;
    await thread.kill();
    this.measuringMemory = false;
    if (!this.detach(thread)) return;
    if (alone || resident - memory.residentBytes() > share) this.end(run, { kind: "memory", megabytes });
    else this.submit(run.job);
  }
}
