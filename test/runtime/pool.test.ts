import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Curve, DEFAULT_SETTINGS } from "../../common/protocol";
import { Analysis } from "../../server/src/runtime/analysis";
import { nodePlatform } from "../../server/src/runtime/platform/node";
import { Pool, type PoolOptions } from "../../server/src/runtime/pool";
import { read } from "../../server/src/runtime/read";
import { Results } from "../../server/src/runtime/results";
import { faultyDist } from "../support/bundles";
import { ORDERS } from "../support/orders";

describe("the pool and its cache", () => {
  let pool: Pool;
  let results: Results;

  function start(options: Partial<PoolOptions> = {}, cacheBytes?: number) {
    pool = new Pool({
      platform: nodePlatform(faultyDist()),
      script: "worker",
      jobs: 2,
      interactive: false,
      ...options,
    });
    results = new Results(pool, cacheBytes);
  }
  afterEach(() => pool.dispose());

  const analyse = (orders: number[], timeout = 60) =>
    new Analysis(results, read(orders.map((n) => `x = ${n}`).join("\n")), {
      ...DEFAULT_SETTINGS,
      timeout,
    });
  async function finish(analysis: Analysis) {
    await analysis.until(() => analysis.finished);
    return analysis.report.definitions as Curve[];
  }
  const statuses = (definitions: Curve[]) => definitions.map(({ status }) => status);
  const codes = ({ report }: Analysis) => report.diagnostics.map(({ code }) => code).filter((code) => code !== "order");
  const threadOf = ({ position }: Curve) => position?.coordinates?.[0].name;
  const runOf = ({ position }: Curve) => position?.coordinates?.[1].name;

  for (const [fault, code] of [
    ["throw", "internal-error"],
    ["exit", "internal-error"],
    ["overflow", "internal-error"],
    ["fillHeap", "out-of-memory"],
    ["fillBuffers", "out-of-memory"],
  ] as const) {
    it(`loses only its own definition when a worker is told to ${fault}`, async () => {
      start({ megabytes: 150 });
      const analysis = analyse([ORDERS.sleep + 700, ORDERS[fault], 3]);
      assert.deepEqual(statuses(await finish(analysis)), ["certified", "error", "certified"]);
      assert.deepEqual(codes(analysis), [code]);
      assert.equal(analysis.report.diagnostics.find((found) => found.code === code)?.definition, "line 2");
    });
  }

  it("keeps within what the platform's heap can hold, whatever its own allowance", async () => {
    const platform = nodePlatform(faultyDist());
    start({ platform: { ...platform, memory: { ...platform.memory, mostBytes: 150 * 2 ** 20 } }, megabytes: 10 ** 6 });
    const analysis = analyse([ORDERS.fillBuffers], 5);
    await finish(analysis);
    assert.deepEqual(codes(analysis), ["out-of-memory"]);
  });

  it("cancels by ending the worker where no memory can be shared", async () => {
    const shared = globalThis.SharedArrayBuffer;
    globalThis.SharedArrayBuffer = undefined;
    try {
      start({ jobs: 1 });
      assert.deepEqual(statuses(await finish(analyse([ORDERS.spin, 3], 0.3))), ["timeout", "certified"]);
    } finally {
      globalThis.SharedArrayBuffer = shared;
    }
  });

  it("calls work running until it ends, and frees the workers from a definition that is dropped", async () => {
    start({ jobs: 1 });
    const analysis = analyse([ORDERS.hang, 3, 3]);
    assert.deepEqual(statuses(analysis.report.definitions), ["running", "running", "running"]);
    analysis.drop([0, 1]);
    assert.equal((await finish(analysis))[2].status, "certified");
    assert.deepEqual(codes(analysis), []);
  });

  it("stops a worker that spins, and keeps the last stage of one that hangs", async () => {
    start({ jobs: 1 });
    const analysis = analyse([ORDERS.spin, ORDERS.hangLater, 3], 0.5);
    const definitions = await finish(analysis);
    assert.deepEqual(statuses(definitions), ["timeout", "timeout", "certified"]);
    assert.deepEqual(
      definitions.map(({ topology }) => topology?.components),
      [undefined, ORDERS.hangLater, 3],
    );
    assert.deepEqual(codes(analysis), ["timeout", "timeout"]);
  });

  it("certifies a definition that runs out of time only in its extras, and draws it without them", async () => {
    start();
    const analysis = analyse([ORDERS.hangInExtras], 0.5);
    await analysis.until(() => !analysis.awaitsPicture(0));
    assert.deepEqual(statuses(analysis.report.definitions), ["running"]);
    assert.deepEqual([statuses(await finish(analysis)), codes(analysis)], [["certified"], []]);
  });

  it("succeeds with more time", async () => {
    start();
    const analysis = analyse([ORDERS.sleep + 600], 0.2);
    assert.deepEqual(statuses(await finish(analysis)), ["timeout"]);
    while (analysis.nextBudget(0)) {
      analysis.moreTime();
      assert.deepEqual([analysis.running, codes(analysis)], [[0], []]);
      await finish(analysis);
    }
    assert.deepEqual(statuses(await finish(analysis)), ["certified"]);
  });

  it("fails each definition when the worker cannot start", async () => {
    start({ platform: nodePlatform(join(faultyDist(), "missing")), interactive: true });
    assert.deepEqual(statuses(await finish(analyse([1, 2, 3]))), ["error", "error", "error"]);
  });

  it("uses one worker for one job, and runs two jobs side by side", async () => {
    start({ jobs: 1 });
    assert.equal(new Set((await finish(analyse([1, 2, 3, 4]))).map(threadOf)).size, 1);
    pool.jobs = 2;
    const analysis = analyse([ORDERS.hang, 5]);
    await analysis.until(() => !analysis.isSolving(1));
    assert.deepEqual(analysis.running, [0]);
  });

  it("lets a quick definition overtake any number of slow ones", async () => {
    start({ jobs: 1, interactive: true });
    const analysis = analyse([ORDERS.hang, ORDERS.hangLater, 7]);
    await analysis.until(() => !analysis.isSolving(2));
    assert.deepEqual(analysis.running, [0, 1]);
    assert.equal((analysis.report.definitions[1] as Curve).topology?.components, ORDERS.hangLater);
  });

  it("recomputes only what an edit changed, and remembers what it undid", async () => {
    start();
    const first = analyse([1, 2]);
    const before = (await finish(first)).map(runOf);
    const second = analyse([3, 1]);
    first.dispose();
    assert.deepEqual(second.running, [0]);
    assert.equal(runOf((await finish(second))[1]), before[0]);
    assert.equal(second.revisions[1], first.revisions[0]);
    const undone = analyse([1, 2]);
    assert.deepEqual([undone.running, (await finish(undone)).map(runOf)], [[], before]);
  });

  it("cancels stale work, so that it does not hold up the new", async () => {
    start({ jobs: 1 });
    const stale = analyse([ORDERS.hangLater, ORDERS.hang]);
    await stale.until(() => "topology" in stale.report.definitions[0]);
    const fresh = analyse([4]);
    stale.dispose();
    assert.deepEqual(statuses(await finish(fresh)), ["certified"]);
  });

  it("keeps the worker of a stale job that ends soon", async () => {
    start({ jobs: 1 });
    const [warm] = await finish(analyse([1]));
    const stale = analyse([ORDERS.sleep + 20]);
    await sleep(1);
    stale.dispose();
    await sleep(600);
    assert.equal(threadOf((await finish(analyse([2])))[0]), threadOf(warm));
  });

  it("forgets the longest unused results beyond its budget", async () => {
    start({}, 5000);
    for (let n = 1; n <= 10; n++) {
      const analysis = analyse([n]);
      await finish(analysis);
      analysis.dispose();
    }
    assert.deepEqual(analyse([1, 2, 9, 10]).running, [0, 1]);
  });

  it("drops a query when it is aborted, and reports one that runs out of time", async () => {
    start();
    const analysis = analyse([1], 0.5);
    const window = { center: ["0", "0"], halfWidths: ["1", "1"] };
    const query = { name: "samples", definition: 0, question: { window } } as const;
    await finish(analysis);
    assert.equal(await analysis.answer(query, AbortSignal.timeout(10)), undefined);
    await assert.rejects(analysis.answer(query), /did not finish in 0.5 s/);
  });
});
