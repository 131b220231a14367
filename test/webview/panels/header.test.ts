import assert from "node:assert/strict";
import { hostedPreviews } from "../support";

describe("the preview's header", () => {
  const open = hostedPreviews();

  it("describes each member of a pinned overlay, and keeps them when a line above is deleted", async () => {
    const lines = ["y = 0", "xy = 1", "y^2 = x^3 + x^2", "x = 5"];
    const preview = await open(lines.join("\n"));
    await preview.cursor(1);
    await preview.click("Overlay line 3");
    await preview.click("Pin");
    assert.deepEqual((await preview.type(lines.slice(1).join("\n"))).shown, ["line 1", "line 2"]);
    assert.match(
      await preview.page.locator(".legend").innerText(),
      /line 1[\s\S]*2 components[\s\S]*line 2[\s\S]*1 node/,
    );
  });

  it("leaves an unticked box empty in a dark theme", async () => {
    const { page } = await open("y = x", { theme: "dark" });
    await page.getByLabel("Show", { exact: true }).click();
    const fillOf = (label) =>
      page
        .getByLabel(label)
        .evaluate((box) => [getComputedStyle(box).appearance, getComputedStyle(box).backgroundColor]);
    assert.deepEqual(await fillOf("Straight-edged graph"), ["none", "rgba(0, 0, 0, 0)"]);
    assert.deepEqual(await fillOf("Axes"), ["none", "rgb(86, 174, 245)"]);
  });
});
