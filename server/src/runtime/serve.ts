import { shareThrough } from "../algebra/modular/sharing";
import { TooLarge } from "../algebra/too-large";
import type { Order, Reply, WorkerTask } from "./messages";
import { defer, type Port } from "./platform/platform";

/** A worker's loop. Until its first task comes, it runs the `rehearsals` when asked, so that the task finds compiled code. */
export function serve(
  port: Port,
  handlers: Record<string, (input: never) => Iterable<unknown>>,
  rehearsals: () => WorkerTask[] = () => [],
): void {
  const reply = (message: Reply) => port.post(message);
  const valuesOf = ({ name, input }: WorkerTask) => handlers[name](input as never);
  let stop: Int32Array | undefined;
  let rehearsal: Generator<unknown> | undefined = stages();
  let [isWanted, isRehearsing] = [false, false];

  function* stages(): Generator<unknown> {
    for (const task of rehearsals()) yield* valuesOf(task);
  }
  function rehearse(): void {
    isRehearsing = isWanted && rehearsal?.next().done === false;
    if (isRehearsing) defer(rehearse);
  }

  /** A handler that needs an asynchronous library yields a promise. */
  async function run(task: WorkerTask): Promise<void> {
    const started = performance.now();
    try {
      for await (const value of valuesOf(task)) {
        if (stop && Atomics.load(stop, 0) !== 0) break;
        reply({ type: "value", value });
      }
      reply({ type: "done", milliseconds: performance.now() - started });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      reply({ type: error instanceof TooLarge ? "limit" : "failed", message });
    }
  }

  port.listen((message) => {
    const order = message as Order;
    if (order.type === "run") {
      rehearsal = undefined;
      void run(order.task);
    } else if (order.type === "rehearse") {
      isWanted = order.isWanted;
      if (!isRehearsing) defer(rehearse);
      isRehearsing = true;
    } else {
      stop = order.stop;
      if (stop) shareThrough((input) => reply({ type: "share", task: { name: "help", input } }));
      reply({ type: "ready" });
    }
  });
}
