import { Worker } from "node:worker_threads";
import type { Reply, Task, WorkerData } from "../solve/tasks/tasks";

/** A large allocation at V8's own limit aborts the whole process, so it is set well above the pool's. */
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 8192, stackSizeMb: 16 };

/** How many problems a worker is taken to remember. */
const REMEMBERED = 3;

export interface ThreadListener {
  onReply(reply: Reply): void;
  /** The worker died by itself. */
  onCrash(message: string): void;
}

/** One worker. After `kill`, its listener hears nothing more. */
export class Thread {
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private subjects: string[] = [];
  private listener?: ThreadListener;

  constructor(script: string, warmUp: boolean, listener: ThreadListener) {
    this.listener = listener;
    const workerData: WorkerData = { stop: this.stop, warmUp };
    this.worker = new Worker(script, { workerData, resourceLimits: RESOURCE_LIMITS });
    const crash = (message: string) => {
      this.listener?.onCrash(message);
      this.listener = undefined;
    };
    this.worker.on("message", (reply: Reply) => this.listener?.onReply(reply));
    this.worker.on("error", (error) => crash(error?.message ?? String(error)));
    this.worker.on("exit", (code) => crash(`the worker exited with status ${code}`));
  }

  run(task: Task, subject: string): void {
    this.subjects = [subject, ...this.subjects.filter((other) => other !== subject)].slice(0, REMEMBERED);
    Atomics.store(this.stop, 0, 0);
    this.worker.postMessage(task);
  }

  remembers(subject: string): boolean {
    return this.subjects.includes(subject);
  }

  askToStop(): void {
    Atomics.store(this.stop, 0, 1);
  }

  async kill(): Promise<void> {
    this.listener = undefined;
    await this.worker.terminate();
  }
}
