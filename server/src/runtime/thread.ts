import type { Order, Reply, WorkerTask } from "./messages";
import type { Platform, WorkerHandle, WorkerScript } from "./platform/platform";

/** How many problems a worker is taken to remember. */
const REMEMBERED = 3;

export interface ThreadListener {
  onReply(reply: Reply): void;
  /** The worker died by itself. */
  onCrash(message: string): void;
}

/** One worker. After `kill`, its listener hears nothing more. */
export class Thread {
  /** A browser shares memory only on a cross-origin isolated page. Elsewhere a task is stopped by `kill` alone. */
  private readonly stop =
    typeof SharedArrayBuffer === "function" ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  private readonly worker: WorkerHandle;
  private subjects: string[] = [];
  private listener?: ThreadListener;
  private isRehearsing = false;
  /** The time spent on tasks so far. The more it is, the more of the worker's code is compiled. */
  milliseconds = 0;

  constructor(platform: Platform, script: WorkerScript, listener: ThreadListener) {
    this.listener = listener;
    this.worker = platform.startWorker(script, (message) => {
      this.listener?.onCrash(message);
      void this.kill();
    });
    this.worker.listen((reply) => this.listener?.onReply(reply as Reply));
    this.worker.post({ type: "start", stop: this.stop } satisfies Order);
  }

  run(task: WorkerTask, subject: string): void {
    if (subject !== "")
      this.subjects = [subject, ...this.subjects.filter((other) => other !== subject)].slice(0, REMEMBERED);
    if (this.stop) Atomics.store(this.stop, 0, 0);
    this.worker.post({ type: "run", task } satisfies Order);
  }

  rehearse(isWanted: boolean): void {
    if (isWanted !== this.isRehearsing) this.worker.post({ type: "rehearse", isWanted } satisfies Order);
    this.isRehearsing = isWanted;
  }

  remembers(subject: string): boolean {
    return this.subjects.includes(subject);
  }

  askToStop(): void {
    if (this.stop) Atomics.store(this.stop, 0, 1);
  }

  async kill(): Promise<void> {
    this.listener = undefined;
    await this.worker.terminate();
  }
}
