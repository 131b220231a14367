import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { exportPage } from "../../../common/figure/export";
import { named } from "../../../common/notation";
import type { FigureChoice, Report } from "../../../common/protocol";
import { DIST } from "../../support/bundles";
import { launch, needChromium, openPage, type PageOptions } from "../../webview/support";
import { drawnReport, samplingOf, VIVIANI } from "./support";

const TEXT = `${VIVIANI}\ncurve folium: x^3 + y^3 = 3xy`;

describe("a fixed page", () => {
  let browser: Browser;
  before(async function () {
    needChromium(this);
    browser = await launch();
  });
  after(() => browser?.close());

  async function open(choice: FigureChoice, options?: PageOptions, report: Report = drawnReport(TEXT)) {
    const [script, style] = ["js", "css"].map((kind) => readFileSync(join(DIST, `webview.${kind}`), "utf8"));
    const opened = await openPage(
      browser,
      exportPage(report, choice, { script, style }, samplingOf(TEXT, { ...choice, page: "fixed" }, "html")),
      options,
    );
    const still = () => opened.page.locator('body[aria-busy="false"]').waitFor();
    await still();
    return { ...opened, still };
  }

  it("turns a space curve, shows the file's others, saves a PNG and loads nothing", async () => {
    const { page, faults } = await open({ definitions: [0] });
    const stage = page.locator(".stage");
    assert.ok(await page.locator("canvas").isVisible());
    assert.match(await page.locator("header").innerText(), /viviani[\s\S]*1 component · 1 node/);
    const before = await stage.screenshot();
    await stage.dragTo(stage, { sourcePosition: { x: 100, y: 200 }, targetPosition: { x: 200, y: 230 } });
    assert.ok(!before.equals(await stage.screenshot()));

    await page.keyboard.press("]");
    await page.locator('body[data-shown="folium"] path[stroke-dasharray]').first().waitFor({ state: "attached" });
    await page.getByLabel("Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("PNG", { exact: true }).click(),
    ]);
    assert.equal(download.suggestedFilename(), "folium.png");
    assert.equal(readFileSync(await download.path()).readUInt32BE(16), 2 * 620);
    assert.deepEqual(faults, []);
  });

  it("opens on the view and the layers that it was made from", async () => {
    const camera = { window: { center: ["50", "-50"], halfWidths: ["2", "2"] } };
    const { page } = await open({ definitions: [1], camera, asymptotes: false });
    assert.match((await page.locator(".stage").textContent()) ?? "", /\b51\b/);
    assert.equal(await page.locator(".stage path[stroke-dasharray]").count(), 0);
  });

  it("holds no test probe", () => {
    const bundle = (name: string) => readFileSync(join(DIST, name), "utf8");
    assert.deepEqual(
      [bundle("probe.js").includes('"probed"'), bundle("webview.js").includes('"probed"')],
      [true, false],
    );
  });

  it("keeps names as text", async () => {
    const report = drawnReport(TEXT);
    const name = "</script><img src=x><!--";
    Object.assign(report.definitions[1], {
      name,
      written: { formulas: [named("\\href{a}{b} <img src=x>")], where: [] },
    });
    report.variables[0] = "<img>";
    const { page, faults } = await open({ definitions: [1] }, {}, report);
    assert.deepEqual([await page.title(), await page.locator(".name").innerText()], [name, name]);
    assert.equal(await page.locator("img, a").count(), 0);
    assert.deepEqual(faults, []);
  });
});
