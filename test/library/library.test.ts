import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { curvescope, DIST } from "../support/bundles";
import { SLOW, untimed } from "./support";

const LIBRARY = join(DIST, "library.js");
const { analyze, stages } = require(LIBRARY);

const FILE = `let a = 1 in [0, 2]
curve folium: x^3 + y^3 = 3axy
curve line: x + y + a = 0
curve pair: x y = 1
surface ball: x^2 + y^2 + z^2 = a
`;

describe("the library", () => {
  it("gives the command line's report, with the same options", async () => {
    for (const [options, flags] of [
      [undefined, ""],
      [{ digits: 30, terms: 2, names: ["folium", "line"], jobs: 1 }, "--digits 30 --terms 2 --name folium --name line"],
      [{ only: "topology", set: { a: 0.1 } }, "--only topology --set a=0.1"],
    ] as const) {
      const { stdout } = curvescope(["analyze", "-", "--json", ...flags.split(" ").filter(Boolean)], { input: FILE });
      assert.deepEqual(untimed(await analyze(FILE, options)), untimed(JSON.parse(stdout)));
    }
  });

  it("reports faults in the text and timeouts, and does not throw them", async () => {
    const { diagnostics, definitions } = await analyze(`x +* y\n${SLOW}`, { timeout: 0.05 });
    assert.deepEqual(
      [diagnostics.at(-1).code, definitions.map(({ status }) => status)],
      ["timeout", ["error", "timeout"]],
    );
  });

  it("yields stages that start as running and end in the report", async () => {
    const seen = [];
    for await (const report of stages(FILE)) seen.push(report);
    assert.ok(seen.length > 2);
    assert.deepEqual(new Set(seen[0].definitions.map(({ status }) => status)), new Set(["running"]));
    assert.deepEqual(untimed(seen.at(-1)), untimed(await analyze(FILE)));
    assert.doesNotMatch(JSON.stringify(seen), /"(convergent|signature|proposal)"/);
  });

  it("keeps calls apart: aborting one leaves the others, and each has its own time", async () => {
    const controller = new AbortController();
    const aborted = analyze(SLOW, { signal: controller.signal, timeout: 1000, jobs: 3 });
    const [short, quick] = await Promise.all([
      analyze(SLOW, { timeout: 0.05, jobs: 3 }),
      analyze("x = y", { jobs: 3 }),
    ]);
    assert.deepEqual([short.definitions[0].status, quick.definitions[0].status], ["timeout", "certified"]);
    controller.abort();
    await assert.rejects(aborted, { name: "AbortError" });
    await assert.rejects(analyze("x = y", { signal: AbortSignal.abort(new Error("mine")) }), /mine/);
    await assert.rejects(
      async () => {
        for await (const _ of stages(SLOW, { signal: AbortSignal.timeout(50) }));
      },
      { name: "TimeoutError" },
    );
  });

  it("says which option is wrong", async () => {
    for (const [options, message] of [
      [{ timeout: 0 }, /timeout takes a number from 0.001/],
      [{ digits: 2.5 }, /digits takes a whole number/],
      [{ timeOut: 5 }, /no option timeOut/],
      [{ only: "paths" }, /only takes "topology"/],
      [{ set: { a: Number.NaN } }, /set.a takes a formula/],
      [{ set: { b: 1 } }, /no `let` is named "b"; the file has a/],
      [{ names: ["torus"] }, /no definition is named "torus"/],
      [7, /must be an object/],
    ] as const) {
      await assert.rejects(analyze(FILE, options), message);
    }
    await assert.rejects(analyze(Buffer.from(FILE)), /must be a string/);
  });

  for (const [ending, code] of Object.entries({
    "its result": `await analyze("x = y"); await analyze("x = 2y")`,
    "an empty text": `await analyze("")`,
    "an abort": `await analyze(slow, { timeout: 1000, signal: AbortSignal.timeout(300) }).catch(() => {})`,
    "leaving the stages": "for await (const _ of stages(slow, { timeout: 1000 })) break",
    "forgetting the stages": `await stages("x = y").next()`,
  })) {
    it(`lets a script exit by itself after ${ending}`, () => {
      // A timer or a worker that held the script would also let this timer fire.
      const script = `const { analyze, stages } = require(${JSON.stringify(LIBRARY)}); const slow = "${SLOW}";
        (async () => { ${code}; console.log("done"); setTimeout(() => process.exit(3), 9000).unref(); })();`;
      const { status, stdout, stderr } = spawnSync(process.execPath, ["-e", script], { encoding: "utf8" });
      assert.deepEqual([status, stdout, stderr], [0, "done\n", ""]);
    });
  }
});
