import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  closeEverything,
  diagnosticCodes,
  eventually,
  extension,
  openFile,
  openPreview,
  pictureOf,
  probe,
  replace,
  run,
} from "./support";

/** The language servers that this extension host has started. */
function servers(): number[] {
  const rows = execFileSync("ps", ["-axww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).split("\n");
  return rows
    .filter((row) => row.includes(`${extension.extensionPath}/dist/server.js`))
    .map((row) => row.trim().split(/\s+/, 2).map(Number))
    .flatMap(([pid, parent]) => (parent === process.pid ? pid : []));
}

describe("Restart Language Server", () => {
  afterEach(closeEverything);

  it("replaces a server that hangs", async function () {
    if (process.platform === "win32") this.skip();
    const { document } = await openFile("curve c: y = wrong x\n");
    await eventually(() => assert.deepEqual(diagnosticCodes(document), ["unknown-name"]));
    const [hung] = servers();
    process.kill(hung, "SIGSTOP");
    await run("curvescope.restartServer");
    await replace(document, "y = wrong x", "x^2 + y^2 = -1");
    await eventually(() => assert.ok(diagnosticCodes(document).includes("curve-not-real")));
    await eventually(() => assert.deepEqual([servers().length, servers().includes(hung)], [1, false]));
  });

  it("is offered by the preview, which certifies no edited text meanwhile", async function () {
    if (process.platform === "win32") this.skip();
    const { document } = await openPreview("curve c: x^2 + y^2 = 1\n", "c");
    process.kill(servers()[0], "SIGSTOP");
    await replace(document, "+", "-");
    const { stale, text } = await eventually(async () => {
      const reading = await probe();
      assert.match(reading.text, /has not answered/);
      return reading;
    });
    assert.deepEqual([stale, text.includes("certified")], [true, false]);
    await probe({ do: "click", label: "Restart it" });
    await pictureOf("c", 2);
  });
});
