import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { SLOW, untimed } from "../library/support";
import { curvescope } from "../support/bundles";
import { launch, needChromium, openPage, type PageOptions } from "../webview/support";
import { exportedPage } from "./support";

const TEXT = `# Ovals
let c = 1/2 in [0, 2]
curve cassini: ((x - 1)^2 + y^2)((x + 1)^2 + y^2) = c^2
surface ball: x^2 + y^2 + z^2 = 4
`;

/** Notes each task that a worker is given, and has each worker count its WebAssembly instances. */
const SPY = `{
  window.tasks = [];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (order) {
    if (order.task) tasks.push(order.task);
    postMessage.call(this, order);
  };
  const count = "WebAssembly.Instance = class extends WebAssembly.Instance { made = (self.hasLoops = true) };";
  window.Blob = class extends Blob {
    constructor(parts, options) { super(options?.type === "text/javascript" ? [count, ...parts] : parts, options); }
  };
}`;

describe("the page that computes, opened from disk", () => {
  let browser: Browser;
  let html: string;
  let page: Page;
  let faults: string[];
  before(async function () {
    needChromium(this);
    html = exportedPage(TEXT);
    browser = await launch();
  });
  afterEach(async () => {
    await page?.close();
    assert.deepEqual(faults?.filter((fault) => !fault.startsWith("blob:")) ?? [], []);
  });
  after(() => browser?.close());

  const still = () => page.locator('body[aria-busy="false"]').waitFor();
  const says = (hasText: RegExp) => page.locator("header .summary:not(.superseded)", { hasText }).waitFor();
  const source = async () => (await page.locator(".cm-line").allTextContents()).join("\n");
  const line = (hasText: string) => page.locator(".cm-line", { hasText });
  const tasks = (name: string) =>
    page.evaluate<number>(`tasks.filter(({ name }) => name === ${JSON.stringify(name)}).length`);

  async function open(content = html, options: PageOptions = {}, script = SPY) {
    ({ page, faults } = await openPage(browser, content, { width: 1200, ...options }, (it) =>
      it.addInitScript(script),
    ));
  }

  async function append(text: string) {
    await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+End");
    await page.keyboard.insertText(text);
  }

  async function saved(format: string) {
    await page.getByLabel("Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: format, exact: true }).click(),
    ]);
    return readFileSync(await download.path(), "utf8");
  }

  it("shows the stored results before any worker has answered", async () => {
    await open(html, {}, "Worker.prototype.postMessage = () => {}");
    await says(/^2 components/);
    assert.equal(await page.locator(".status").innerText(), "certified");
    assert.ok((await page.locator(".stage path").count()) > 2);
    assert.equal(await source(), TEXT);
  });

  it("proves nothing again that it came with, and samples anew for a zoom", async () => {
    await open();
    await still();
    const before = await tasks("samples");
    await page.locator(".stage").hover();
    for (let i = 0; i < 3; i++) await page.keyboard.press("+");
    await still();
    assert.ok((await tasks("samples")) > before);
    await line("surface ball").click();
    await says(/genus 0/);
    await still();
    assert.deepEqual([await tasks("solve"), await tasks("draw")], [0, 0]);
  });

  it("follows a slider, and writes its last value as one edit", async () => {
    await open();
    await page.getByTitle("The topology can change at c = 1").waitFor();
    const { x, y, width, height } = await page.getByLabel("Slider c").boundingBox();
    await page.mouse.move(x + width / 4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
    await says(/^1 component · 1 node/);
    assert.equal(await source(), TEXT);
    await page.mouse.move(x + width + 10, y + height / 2, { steps: 4 });
    await page.mouse.up();
    await line("let c = 2 in").waitFor();
    await says(/^1 component(?!.*node)/);
    await page.keyboard.press("ControlOrMeta+z");
    await says(/^2 components/);
    assert.equal(await source(), TEXT);
  });

  it("follows an edit, marks its error and applies the fix", async () => {
    await open();
    await append("");
    // Each of these letters is also a shortcut of the preview.
    await page.keyboard.type("curve damp: y^2 = k x^3");
    await page.locator(".cm-lintRange-error", { hasText: /^k$/ }).waitFor();
    await page.getByRole("button", { name: "Add let k" }).click();
    await page.locator('body[data-shown="damp"]').waitFor();
    await says(/1 cusp/);
    assert.ok(await page.locator(".details").isVisible());
    assert.equal(await page.locator(".cm-lintRange-error, .problem").count(), 0);
  });

  it("finds Node's report, on the WebAssembly loops", async () => {
    const added = "curve new: x^6 + y^6 - 5x^2 y^3 + 3x y^2 = x^2 y\ncurve cut: ball, (x - 1)^2 + y^2 = 1\nx y = 1";
    await open();
    await append(added);
    const inNode = curvescope(["analyze", "-", "--json"], { input: TEXT + added }).stdout;
    assert.deepEqual(untimed(JSON.parse(await saved("JSON report"))), untimed(JSON.parse(inNode)));
    const loops = await Promise.all(page.workers().map((worker) => worker.evaluate("self.hasLoops").catch(() => {})));
    assert.ok(loops.includes(true));
  });

  it("stops a long analysis, and goes on", async () => {
    await open();
    await append(SLOW);
    await page.getByRole("button", { name: "Stop" }).click();
    await page.getByRole("button", { name: "Retry with more time" }).waitFor();
    await append("\ncurve after: x y = 1");
    await page.locator('body[data-shown="after"]').waitFor();
    await says(/^2 components/);
  });

  it("keeps an edit over a reload and in a page of its own, and can revert it", async () => {
    await open();
    await append("curve mine: y^2 = x^3");
    await says(/1 cusp/);
    const copy = await saved("HTML page that computes");
    await page.reload();
    await line("curve mine").waitFor();
    await page.getByRole("button", { name: "Revert" }).click();
    assert.equal(await source(), TEXT);
    await page.close();
    await open(copy);
    await says(/1 cusp/);
    await append(" + x^2");
    await says(/1 node/);
  });

  it("holds the values of --set and only the definitions of --name", async () => {
    await open(exportedPage(`curve first: x = y\r\n\r\n${TEXT}`, "--set", "c=1", "--name", "cassini"));
    await still();
    await says(/1 node/);
    assert.equal(await source(), TEXT.replace("1/2", "1").replace(/surface.*\n/, ""));
    assert.equal(await tasks("solve"), 0);
  });

  it("keeps the text as text, and runs no other script", async () => {
    const text = "# </script><img src=x><!-- $& \ncurve a: x = y\ncurve b: <img src=x>\n";
    await open(exportedPage(text));
    await page.locator(".problem.error").first().waitFor();
    assert.equal(await source(), text);
    assert.equal(await page.locator("img:not(.cm-widgetBuffer), a").count(), 0);
    assert.deepEqual(
      faults.filter((fault) => !fault.startsWith("blob:")),
      [],
    );
    await page.evaluate(`document.body.append(Object.assign(document.createElement("script"), { text: "ran = 1" }))`);
    assert.equal(await page.evaluate("typeof ran"), "undefined");
    await page.close();
    assert.match(faults.splice(0).join(), /Content Security Policy/);
  });

  it("gives a phone's screen to the picture until the source is asked for", async () => {
    await open(html, { width: 390, touch: true });
    assert.ok(await line("curve cassini").isHidden());
    await page.getByRole("button", { name: "Source", exact: true }).tap();
    await line("curve cassini").waitFor();
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 390);
    assert.ok((await page.locator(".stage").boundingBox()).height > 250);
  });
});
