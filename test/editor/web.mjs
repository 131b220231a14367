// The mocha suite needs Node, so the browser build is driven from outside, as a person would.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withBrowserEditor } from "../../scripts/editor/browser.mjs";
import { Workbench } from "../../scripts/editor/workbench.mjs";

const FILES = {
  "loop.curve": "curve loop: y^2 = x^3 + x^2\n",
  "slow.curve": "surface slow: x^14 + y^13 + z^12 + x^5 y^4 z^4 - 3x y^5 z^6 + x + y + z = 1\n",
};

/** The installed extension, in the web worker extension host, analyses, draws, exports, stops and restarts. */
export async function checkWebHost(state, vsix) {
  const folder = join(state, "web");
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const settings = { "remote.extensionKind": { "curvescope.curvescope": ["web"] }, "curvescope.timeout": 1000 };
  await withBrowserEditor({ state, vsix, settings }, async (page, server) => {
    const workbench = new Workbench(page, server);
    const lens = (hasText) => page.locator(".codelens-decoration", { hasText }).waitFor();
    const solvers = async () => {
      const { targetInfos } = await devtools.send("Target.getTargets");
      return targetInfos.filter(({ title }) => title.includes("Curvescope worker")).map(({ targetId }) => targetId);
    };
    const until = async (condition, what) => {
      for (let triesLeft = 600; !(await condition()); triesLeft--) {
        assert.ok(triesLeft > 0, what);
        await page.waitForTimeout(100);
      }
    };
    const devtools = await page.context().browser().newBrowserCDPSession();

    await workbench.load(folder, "light");
    await workbench.open("slow.curve", 1);
    await lens(/analysing/);
    await until(async () => (await solvers()).length > 0, "the solver runs in a Web Worker");
    const busy = await solvers();
    await workbench.command("Curvescope: Stop Analysis");
    await lens(/Try\sagain/);
    const hasEnded = async () => (await solvers()).filter((id) => busy.includes(id)).length < busy.length;
    await until(hasEnded, "stopping ends the worker");

    await workbench.command("View: Close All Editors");
    await workbench.open("loop.curve", 1);
    await workbench.command("Curvescope: Open Preview to the Side");
    await workbench.pictureOf("loop");
    await lens(/1\snode/);

    await workbench.command("Curvescope: Export as HTML");
    await page.locator(".quick-input-title", { hasText: "Export as HTML" }).waitFor();
    await page.locator(".quick-input-action a", { hasText: "OK" }).click();
    const exported = join(folder, "loop.html");
    await until(
      () => existsSync(exported) && readFileSync(exported, "utf8").endsWith("</html>\n"),
      "a page is exported",
    );

    await workbench.command("Curvescope: Restart Language Server");
    await workbench.open("loop.curve", 1);
    await page.keyboard.press("End");
    await page.keyboard.type(" - x^2");
    await lens(/1\scusp/);
  });
  console.log("│   ✔ the installed extension works in the web worker extension host");
}
