// The language server as an editor meets it: start-up, and the time from an edit to its results.

import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { type Analysed, METHODS, outlineOf, type Snapshot } from "../common/protocol";
import { compile } from "../server/src/language/compile";
import { curvescope } from "../test/support/bundles";
import { Client } from "../test/support/client";
import { dense, examples, plane, sourceOf } from "./inputs";
import { type Options, printTable, quantile } from "./measure";

const URI = "untitled:bench";
const CIRCLE = "x^2 + y^2 = 1";
/** Time for the workers to start and warm up, as they do while a person reads the file. */
const SETTLE_MS = 1500;

const hasShape = (definition?: Analysed) =>
  definition?.kind === "surface"
    ? definition.chains !== undefined
    : !!definition && outlineOf(definition).graph !== undefined;

export async function watchingClient(seconds: number, settleMs = SETTLE_MS): Promise<Client> {
  const client = await Client.start({ settings: { timeout: seconds } });
  client.watch({ uri: URI, drawings: [] });
  await sleep(settleMs);
  return client;
}

/** Milliseconds from an edit to its diagnostics, to the last definition's graph or chains, and to everything. */
export async function timeEdit(client: Client, text: string): Promise<number[]> {
  client.received.length = 0;
  const started = performance.now();
  const version = client.write(URI, text);
  const when = async (method: string, test: (snapshot: Snapshot) => boolean) => {
    await client.message(method, (params) => params.version === version && test(params));
    return performance.now() - started;
  };
  return Promise.all([
    when("textDocument/publishDiagnostics", () => true),
    when(METHODS.didAnalyze, ({ report, running }) => running.length === 0 || hasShape(report.definitions.at(-1))),
    when(METHODS.didAnalyze, ({ running }) => running.length === 0),
  ]);
}

/** Each example as it grows by one definition at a time. */
function* exampleEdits(): Iterable<{ kind: string; text: string }> {
  const seen = new Set<string>();
  for (const { text } of examples()) {
    for (const { kind, range, formulas } of compile(text).definitions) {
      // A repeat would be answered from the cache.
      if (seen.has(`${formulas}`)) continue;
      seen.add(`${formulas}`);
      yield { kind, text: text.split("\n", range.end.line + 1).join("\n") };
    }
  }
}

export async function latency({ seconds }: Options): Promise<void> {
  const client = await watchingClient(seconds);
  const samples = new Map<string, number[][]>();
  const record = (label: string, times: number[]) => samples.set(label, [...(samples.get(label) ?? []), times]);
  for (const { kind, text } of exampleEdits()) {
    const times = await timeEdit(client, text);
    record("All examples", times);
    record(`Examples: ${kind.replace("-", " ").replace(/s?$/, "s")}`, times);
    await sleep(20);
  }
  for (let i = 0; i < 5; i++) {
    client.write(URI, sourceOf([plane("", dense(2, 60, 64, `${i}`))]));
    await sleep(1000);
    record("A cubic that replaces a long computation", await timeEdit(client, `y^2 = x^3 - ${i + 11}x + 1`));
  }
  await client.stop();
  printTable(
    "From an edit to its results, in ms: median / 90th percentile / worst",
    ["Edit", "Edits", "Diagnostics", "Graph or chains", "Everything"],
    [...samples].map(([label, edits]) => [
      label,
      edits.length,
      ...[0, 1, 2].map((stage) => {
        const times = edits.map((edit) => edit[stage]);
        return [0.5, 0.9, 1].map((share) => Math.round(quantile(times, share))).join(" / ");
      }),
    ]),
  );
}

export async function startup({ runs, seconds }: Options): Promise<void> {
  async function best(action: () => unknown): Promise<number> {
    const times: number[] = [];
    for (let run = 0; run < runs; run++) {
      const started = performance.now();
      await action();
      times.push(performance.now() - started);
    }
    return Math.min(...times);
  }
  const rows = [
    ["Node.js alone", await best(() => spawnSync(process.execPath, ["-e", "0"]))],
    ["`curvescope --version`", await best(() => curvescope(["--version"]))],
    ["`curvescope analyze` of a circle", await best(() => curvescope(["analyze", "-"], { input: CIRCLE }))],
    [
      "The server, from its start through a circle's results to its exit",
      await best(async () => {
        const client = await watchingClient(seconds, 0);
        await timeEdit(client, CIRCLE);
        await client.stop();
      }),
    ],
  ];
  printTable("Start-up", ["Run", "ms"], rows);
}
