// What the main thread and a worker say to each other.

/** The name picks one of the worker's handlers. */
export interface WorkerTask {
  readonly name: string;
  readonly input: object;
}

export type Order =
  | {
      type: "start";
      /** Where memory can be shared: its one element is set to 1 to ask the worker to drop its task at the next value. */
      stop?: Int32Array;
    }
  /** Whether to go on warming up. A task also stops that, for good. */
  | { type: "rehearse"; isWanted: boolean }
  | { type: "run"; task: WorkerTask };

export type Reply =
  | { type: "ready" }
  | { type: "value"; value: unknown }
  /** A task that would speed up the sender's own, if some worker has nothing better to do. */
  | { type: "share"; task: WorkerTask }
  | { type: "done"; milliseconds: number }
  | { type: "failed" | "limit"; message: string };
