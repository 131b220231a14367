import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { findChromium } from "../../scripts/editor/find.mjs";
import { DIST, ROOT, scratchFolder } from "../support/bundles";
import { SLOW, untimed } from "./support";

const { analyze } = require(join(DIST, "library.js"));
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:";
const bundle = (name: string) => readFileSync(join(DIST, "web", name), "utf8");

describe("the library in a browser", () => {
  let browser: Browser;
  let page: Page;
  const call = (text: string, options = "{}") =>
    page.evaluate(`curvescope.analyze(${JSON.stringify(text)}, ${options})`);

  before(async function () {
    const executablePath = findChromium();
    if (!executablePath && process.env.CI !== "true") this.skip();
    browser = await chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND"] });
    page = await browser.newPage();
    const file = join(scratchFolder(), "page.html");
    const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
    writeFileSync(file, `<!doctype html>${head}<script>${bundle("library.js")}</script>`);
    await page.goto(pathToFileURL(file).href);
  });
  after(() => browser?.close());

  for (const example of ["tour", "space-curves/viviani", "plane-curves/singularities", "surfaces/quadrics"]) {
    it(`gives Node's report on ${example}, as one script in a page on disk`, async () => {
      const text = readFileSync(join(ROOT, "examples", `${example}.curve`), "utf8");
      assert.deepEqual(untimed(await call(text)), untimed(await analyze(text)));
    });
  }

  it("aborts by ending the worker, with no shared memory, and goes on", async () => {
    assert.equal(await page.evaluate("typeof SharedArrayBuffer"), "undefined");
    const ended = Promise.any(page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))));
    await assert.rejects(call(SLOW, "{ signal: AbortSignal.timeout(300) }"), /timed out/);
    await ended;
    assert.equal((await call("x y = 1")).definitions[0].topology.components, 2);
  });

  it("is also a module", async () => {
    const blob = `new Blob([${JSON.stringify(bundle("library.mjs"))}], { type: "text/javascript" })`;
    const report = await page.evaluate(
      `import(URL.createObjectURL(${blob})).then(({ analyze }) => analyze("x y = 1"))`,
    );
    assert.deepEqual(untimed(report), untimed(await analyze("x y = 1")));
  });
});
