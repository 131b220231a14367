import assert from "node:assert/strict";
import { withHeadStart } from "../../server/src/runtime/platform/platform";
import { Pool } from "../../server/src/runtime/pool";

/** Workers that are ready at once, never finish a task, and keep what they are told. */
function fakePlatform() {
  const workers = [];
  const platform = {
    processors: 2,
    startWorker(_script, crash) {
      const listeners = [];
      const worker = {
        crash,
        orders: [],
        post(order) {
          worker.orders.push(order.type === "rehearse" ? order.isWanted : order.type);
          if (order.type === "start") queueMicrotask(() => listeners.map((listener) => listener({ type: "ready" })));
        },
        listen: (listener) => listeners.push(listener),
        terminate: async () => {},
      };
      workers.push(worker);
      return worker;
    },
  };
  return { platform, workers };
}

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

describe("a worker that is started ahead", () => {
  it("goes to the first who asks, with its crash", () => {
    const { platform, workers } = fakePlatform();
    const early = withHeadStart(platform, "worker");
    const crashes = [];
    assert.equal(
      early.startWorker("worker", (message) => crashes.push(message)),
      workers[0],
    );
    assert.equal(
      early.startWorker("worker", () => {}),
      workers[1],
    );
    workers[0].crash("gone");
    assert.deepEqual(crashes, ["gone"]);
  });

  it("is replaced if it has crashed by then", () => {
    const { platform, workers } = fakePlatform();
    const early = withHeadStart(platform, "worker");
    workers[0].crash("gone");
    assert.equal(
      early.startWorker("worker", () => {}),
      workers[1],
    );
  });
});

describe("a spare worker", () => {
  it("warms up only some time after a task has started", async () => {
    const { platform, workers } = fakePlatform();
    const pool = new Pool({ platform, script: "worker", jobs: 2, interactive: true });
    pool.submit({
      task: { name: "solve", input: {} },
      subject: "",
      priority: 0,
      seconds: 60,
      onValue() {},
      onEnd() {},
    });
    await until(() => workers.some(({ orders }) => orders.includes("run")) && workers.length > 1);
    const spare = workers.find(({ orders }) => !orders.includes("run"));
    assert.notEqual(spare.orders.at(-1), true);
    await until(() => spare.orders.at(-1) === true);
    await pool.dispose();
  });
});
