import assert from "node:assert/strict";
import { hostedPreviews } from "../support";

describe("what the preview says is going on", () => {
  const open = hostedPreviews();

  it("shows the progress of long work in place of a half-typed curve, with Stop and then Retry", async () => {
    const preview = await open("y = x");
    const whole = "y = x^5 - y^7";
    await preview.typeUnfinished(whole, "running");
    await preview.page.locator(".notice", { hasText: /Analysing line 1… \d+ s/ }).waitFor();
    await preview.page.locator(".status", { hasText: "not yet proved" }).waitFor();
    assert.equal((await preview.probe()).pixels[0], 0);
    assert.match(await preview.page.locator(".formulas annotation").textContent(), /y\^\{7\}/);
    await preview.click("Stop");
    await preview.typeUnfinished(whole, "timeout");
    assert.match((await preview.click("Retry with more time")).text, /not yet proved[\s\S]*was stopped/);
    assert.deepEqual(
      preview.said("command").map(({ command, definitions }) => [command, definitions]),
      [
        ["stop", [0]],
        ["retry", [0]],
      ],
    );
  });

  it("is not certified while the server is silent about an edit, and offers to restart it", async () => {
    const preview = await open("y = x");
    await preview.post({ type: "outdated", state: "stale" });
    assert.doesNotMatch((await preview.probe()).text, /certified/);
    await preview.page.getByText("Restart it").click();
    assert.match((await preview.probe()).text, /has not answered for \d+ s/);
    assert.equal(preview.said("command")[0].command, "restart");
  });

  it("blames the text for an export of a line with an error, and waits for one that is unfinished", async () => {
    const preview = await open("y = x\ny = 2x");
    await preview.type("y = x +* 1\ny = 2x");
    await preview.click("SVG");
    await preview.type("y = x\ny = 2x\ny = (");
    await preview.cursor(2);
    await preview.click("PNG");
    assert.deepEqual(
      preview.said("refusal").map(({ message }) => message.match(/Line \d has an error/)?.[0]),
      ["Line 1 has an error", "Line 3 has an error"],
    );
    await preview.typeUnfinished("y = 3x", "running");
    await preview.click("SVG");
    assert.deepEqual(preview.said("export"), []);
    await preview.refresh();
    assert.deepEqual(preview.said("export")[0].choice.definitions, [0]);
  });

  it("fixes the sliders of a document that is closed", async () => {
    const preview = await open("let a = 1 in [0, 2]\ny = a x");
    await preview.post({ type: "outdated", state: "closed" });
    assert.match((await preview.probe()).text, /document is closed/);
    assert.equal(await preview.page.getByLabel("Slider a").count(), 0);
  });

  it("names the graph that stands in for a curve, and keeps it to that curve", async () => {
    const preview = await open("x^2 + y^2 = 1\ny = x^2");
    assert.match((await preview.click("Straight-edged graph")).text, /straight-edged graph/);
    assert.doesNotMatch((await preview.cursor(1)).text, /straight-edged graph/);
  });
});
