import { parentPort, workerData } from "node:worker_threads";
import { TooLarge } from "../algebra/too-large";
import type { Handlers, Reply, Task, TaskName, WorkerData } from "../solve/tasks/tasks";

/** A worker's loop. Until its first task comes, it runs the `rehearsals`, so that the task finds compiled code. */
export function serve(handlers: Handlers, rehearsals: () => Task[] = () => []): void {
  const port = parentPort;
  if (!port) throw new Error("this script runs only as a worker thread");
  const { stop, warmUp } = workerData as WorkerData;
  const reply = (message: Reply) => port.postMessage(message);
  const valuesOf = <N extends TaskName>({ name, input }: Task<N>) => handlers[name](input);

  function* stages(): Generator<unknown> {
    for (const task of rehearsals()) yield* valuesOf(task);
  }
  let rehearsal = warmUp ? stages() : undefined;
  function rehearse(): void {
    if (rehearsal?.next().done === false) setImmediate(rehearse);
  }

  port.on("message", (task: Task) => {
    rehearsal = undefined;
    const started = performance.now();
    try {
      for (const value of valuesOf(task)) {
        if (Atomics.load(stop, 0) !== 0) break;
        reply({ type: "value", value });
      }
      reply({ type: "done", milliseconds: performance.now() - started });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      reply({ type: error instanceof TooLarge ? "limit" : "failed", message });
    }
  });
  reply({ type: "ready" });
  setImmediate(rehearse);
}
