import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { type Curve, METHODS, SERVER_COMMANDS, type Snapshot } from "../../common/protocol";
import { faultyDist } from "../support/bundles";
import { Client } from "../support/client";
import { ORDERS } from "../support/orders";

const DIAGNOSTICS = "textDocument/publishDiagnostics";
const textOf = (...orders: number[]) => orders.map((n) => `x = ${n}`).join("\n");
const answers = ({ report }: Snapshot) => report.definitions.map((curve) => (curve as Curve).topology?.components);
const upTo = (n: number) => Array.from({ length: n }, (_, i) => i + 1);

describe("the server under strain", () => {
  let client: Client;
  beforeEach(async () => {
    client = await Client.start({ dist: faultyDist() });
  });
  afterEach(async () => {
    if (client.process.exitCode === null) assert.equal(await client.stop(), 0);
  });

  it("reports syntax errors and answers requests while a worker hangs", async () => {
    client.write("file:///a", `${textOf(ORDERS.hang)}\ncurve broken: (x +`);
    const { diagnostics } = await client.message(DIAGNOSTICS);
    assert.deepEqual(new Set(diagnostics.map(({ code }) => code)), new Set(["syntax"]));
    assert.match((await client.hover("file:///a", 0, 2)) ?? "", /still being analysed/);
    assert.equal((await client.snapshot("file:///a", () => true)).report.definitions[0].status, "running");
    const titles = (await client.lenses("file:///a")).map(({ title }) => title);
    assert.deepEqual(titles, ["Preview", "analysing…", "Stop", "Preview", "has an error"]);
  });

  it("lives on after workers throw, exit and run out of memory", async () => {
    client.write("file:///a", textOf(ORDERS.throw, ORDERS.exit, ORDERS.fillHeap, 4));
    const { report } = await client.snapshot("file:///a");
    assert.deepEqual(
      report.diagnostics.map(({ code }) => code),
      ["internal-error", "internal-error", "out-of-memory", "order"],
    );
    client.write("file:///a", textOf(5));
    assert.deepEqual(answers(await client.snapshot("file:///a")), [5]);
  });

  it("shows progress, stops when it is cancelled, and offers to try again", async () => {
    client.write("file:///a", textOf(ORDERS.hangLater));
    const { token, value } = await client.message("$/progress");
    assert.deepEqual([value.kind, value.cancellable, value.message], ["begin", true, "analysing line 1"]);
    client.notify("window/workDoneProgress/cancel", { token });
    await client.message("$/progress", (progress) => progress.value.kind === "end");

    const stopped = await client.snapshot("file:///a");
    assert.deepEqual([stopped.report.definitions[0].status, answers(stopped)], ["timeout", [ORDERS.hangLater]]);
    const [{ command }] = await client.codeActions("file:///a", stopped.report.diagnostics[0].range);
    assert.equal(command?.command, SERVER_COMMANDS.moreTime);
    await client.request("workspace/executeCommand", command);
    assert.deepEqual((await client.snapshot("file:///a", () => true)).running, [0]);
  });

  it("starts again by itself when the timeout setting is raised", async () => {
    await client.configure({ timeout: 0.05 });
    client.write("file:///a", textOf(ORDERS.sleep + 400));
    await client.message(DIAGNOSTICS, ({ diagnostics }) => diagnostics[0]?.code === "timeout");
    await client.configure({ timeout: 60 });
    await client.message(DIAGNOSTICS, ({ diagnostics }) => diagnostics[0]?.code === "order");
  });

  it("never pairs a version with another version's results in a storm of edits", async () => {
    const orderAt = (version: number) =>
      version % 50 === 7 ? ORDERS.hang : version % 3 ? version : ORDERS.sleep + (version % 40) + 1;
    client.watch({ uri: "file:///a", drawings: [] });
    for (const version of upTo(400)) {
      client.write("file:///a", textOf(orderAt(version)));
      if (version % 4 === 0) await client.snapshot("file:///a", () => true);
    }
    await client.message(METHODS.didAnalyze, (last) => last.version === 400 && answers(last)[0] === 400);
    let latest = 0;
    for (const { method, params } of client.received) {
      if (method !== DIAGNOSTICS && method !== METHODS.didAnalyze) continue;
      assert.ok(params.version >= latest);
      latest = params.version;
      for (const { message } of (params.report ?? params).diagnostics) assert.equal(message, `${orderAt(latest)}`);
    }
  });

  it("clears and frees a file that is closed in mid-analysis", async () => {
    client.write("file:///a", textOf(ORDERS.hangLater, ORDERS.hang));
    await client.message(DIAGNOSTICS, ({ diagnostics }) => diagnostics.length === 1);
    await client.message("$/progress");
    const from = client.received.length;
    client.close("file:///a");
    await client.message(DIAGNOSTICS, ({ diagnostics }) => diagnostics.length === 0, from);
    await client.message("$/progress", ({ value }) => value.kind === "end");
    assert.equal(await client.request(METHODS.snapshot, { uri: "file:///a" }), null);
  });

  it("serves a subscription again when its file is closed and reopened", async () => {
    client.watch({ uri: "file:///a", drawings: [] });
    for (const order of [1, 2, 1]) {
      const from = client.received.length;
      client.write("file:///a", textOf(order));
      await client.message(METHODS.didAnalyze, (snapshot) => answers(snapshot)[0] === order, from);
      client.close("file:///a");
    }
  });

  it("keeps 50 files and a file of 500 definitions apart", async () => {
    for (const n of upTo(50)) client.write(`untitled:${n}`, textOf(n, 1000 + n));
    client.write("file:///big", textOf(...upTo(500)));
    assert.deepEqual(answers(await client.snapshot("file:///big")), upTo(500));
    for (const n of upTo(50)) assert.deepEqual(answers(await client.snapshot(`untitled:${n}`)), [n, 1000 + n]);

    const before = await client.snapshot("file:///big");
    client.write("file:///big", textOf(...upTo(500).with(250, 777)));
    const { revisions } = await client.snapshot("file:///big");
    assert.deepEqual(
      [...revisions.keys()].filter((i) => revisions[i] !== before.revisions[i]),
      [250],
    );
  });

  it("levels off in memory while 600 MB of results pass through it", async function () {
    if (process.platform === "win32") this.skip();
    for (const n of upTo(150)) {
      const version = client.write("file:///a", textOf(ORDERS.bulky + n));
      await client.message(DIAGNOSTICS, (sent) => sent.version === version && sent.diagnostics.length > 0);
    }
    const kilobytes = Number(execFileSync("ps", ["-o", "rss=", "-p", `${client.process.pid}`]));
    assert.ok(kilobytes < 400_000, `${kilobytes} kB`);
  });

  it("answers null to a query that an edit overtakes", async () => {
    const version = client.write("file:///a", textOf(1));
    await client.snapshot("file:///a");
    const question = { window: { center: ["0", "0"], halfWidths: ["1", "1"] } };
    const query = { name: "samples", definition: 0, question };
    const answer = client.request(METHODS.query, { uri: "file:///a", version, query });
    client.write("file:///a", textOf(2));
    assert.equal(await answer, null);
  });

  it("exits when its editor goes away, even with a worker spinning", async () => {
    client.write("file:///a", textOf(ORDERS.spin));
    await client.message("$/progress");
    client.process.stdin.end();
    assert.deepEqual(await once(client.process, "exit"), [1, null]);
  });
});
