// What a suite inside the editor cannot do: real keys, the Save dialog, and a reload of the browser's page.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withBrowserEditor } from "../../scripts/editor/browser.mjs";
import { Workbench } from "../../scripts/editor/workbench.mjs";

const passed = (title) => console.log(`│   ✔ ${title}`);

async function dragSlider({ page, preview }, name) {
  const { x, y, width, height } = await preview.getByLabel(`Slider ${name}`).boundingBox();
  await page.mouse.move(x + 0.5 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + height / 2, { steps: 6 });
  await page.mouse.up();
}

const textOf = (page, pattern) => page.locator(".monaco-editor .view-line", { hasText: pattern }).first().waitFor();

async function undoAfterDrag(workbench) {
  const { page } = workbench;
  await dragSlider(workbench, "r");
  await textOf(page, /let\sr\s=\s1\.\d+/);
  await page.keyboard.press("Control+z");
  await textOf(page, /let\sr\s=\s1\sin/);
  passed("Ctrl+Z straight after a drag takes it back");
}

/** The ticks tell the view. */
const ticksOf = ({ preview }) => preview.locator(".stage").textContent();

async function reloadAtOnce(workbench) {
  const { page, preview } = workbench;
  for (const label of ["Pin", "Zoom out", "Zoom out", "Details"])
    await preview.getByLabel(label, { exact: true }).click();
  await preview.locator('body:not([aria-busy="true"])').waitFor();
  await page.waitForTimeout(600);
  const ticks = await ticksOf(workbench);
  await page.reload();
  await workbench.pictureOf("ring");
  assert.equal(await ticksOf(workbench), ticks);
  assert.equal(await preview.getByLabel("Pin").getAttribute("aria-pressed"), "true");
  passed("the preview's state outlasts a reload of the browser");
  await preview.getByLabel("Pin").click();
}

async function saveExampleAs(workbench, folder) {
  const { page, preview } = workbench;
  await workbench.command("Curvescope: New from Example");
  await workbench.pick("Cassini");
  await preview.locator(".slider input").first().waitFor();
  await preview.locator('body:not([data-shown="ring"], [aria-busy="true"])').waitFor();
  await preview.getByLabel("Pin").click();
  await page.locator(".tab", { hasText: "Untitled" }).first().click();
  await workbench.command("File: Save As");
  await page.locator(".quick-input-title", { hasText: "Save As" }).waitFor();
  await page.waitForTimeout(1000);
  await workbench.input.fill(join(folder, "mine.curve"));
  await page.keyboard.press("Enter");
  await page.locator(".tab", { hasText: "Preview mine.curve" }).waitFor();
  await preview.locator(".status.certified").waitFor();
  assert.equal(await preview.getByLabel("Pin").getAttribute("aria-pressed"), "true");

  const name = (await preview.locator(".slider input").first().getAttribute("aria-label")).replace("Slider ", "");
  assert.match(readFileSync(join(folder, "mine.curve"), "utf8"), /Cassini/);
  await dragSlider(workbench, name);
  await page.locator(".tab.dirty", { hasText: "mine.curve" }).waitFor();
  assert.equal(await page.locator(".notification-toast", { hasText: "Curvescope" }).count(), 0);
  passed("a pinned example goes on under the name that it is saved as");
}

export async function checkByHand(state, vsix) {
  const folder = join(state, "work");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "ring.curve"), "let r = 1 in [0, 2]\ncurve ring: x^2 + y^2 = r^2\n");
  await withBrowserEditor({ state, vsix }, async (page, server) => {
    const workbench = new Workbench(page, server);
    await workbench.load(folder, "dark");
    await workbench.open("ring.curve", 2);
    await workbench.command("Curvescope: Open Preview to the Side");
    await workbench.pictureOf("ring");
    await undoAfterDrag(workbench);
    await reloadAtOnce(workbench);
    await saveExampleAs(workbench, folder);
  });
}
