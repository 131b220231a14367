import assert from "node:assert/strict";
import { hostedPreviews } from "../support";

const colouredPixels = ({ pixels }) => pixels.reduce((sum, count) => sum + count, 0);

describe("the sketch of a definition whose proof takes long", () => {
  const open = hostedPreviews();

  async function sketched(text: string, status: "running" | "timeout" = "running", options = {}) {
    const preview = await open("", options);
    await preview.typeUnfinished(text, status);
    await preview.page.getByText("numerical sketch, not yet proved").waitFor();
    return preview;
  }

  it("is grey, claims nothing, and gives way to the proved picture", async () => {
    const preview = await sketched("x^2 + y^2 = 400");
    const sketch = await preview.probe();
    assert.deepEqual([colouredPixels(sketch), sketch.status, sketch.stale], [0, "working", false]);
    assert.doesNotMatch(sketch.text, /certified|component|real points/i);
    const [[left], [right]] = [await preview.pixelOf([-20, 0]), await preview.pixelOf([20, 0])];
    const ring = await preview.page.locator('.stage path[stroke-width="2.5"]').boundingBox();
    assert.ok(Math.abs(ring.width / (right - left) - 1) < 0.05 && ring.width > 300);

    const proved = await preview.refresh();
    assert.ok(colouredPixels(proved) > 1000);
    assert.match(proved.text, /certified[\s\S]*1 component/);
    assert.doesNotMatch(proved.text, /sketch|not yet proved/);
  });

  it("does not say that a curve which it misses has no points", async () => {
    const preview = await sketched("(x^2 + y^2 - 1)^2 = 0");
    const { text } = await preview.probe();
    assert.match(text, /sketch shows nothing here/);
    assert.doesNotMatch(text, /real points|Nothing of/);
  });

  it("is made again for a new window", async () => {
    const preview = await sketched("y = x^3");
    await preview.probe({ do: "camera", camera: { window: { center: ["10", "1000"], halfWidths: ["1", "100"] } } });
    assert.deepEqual(preview.said("query").at(-1).query.question.window.center.map(Number), [10, 1000]);
    const path = await preview.page.locator('.stage path[stroke-width="2.5"]').boundingBox();
    assert.ok(path.height > (await preview.page.locator(".stage").boundingBox()).height - 5);
  });

  it("of a surface stays after a timeout, and is not exported", async () => {
    const preview = await sketched("x^2 + y^2 + z^2 = 1", "timeout", { webgl: false });
    await preview.probe();
    assert.ok((await preview.page.locator(".stage path[fill^='#']").count()) > 3);
    await preview.click("PNG");
    assert.match(preview.said("refusal")[0].message, /Nothing was exported.*was stopped/);
  });

  it("is not asked for when the proof is quick", async () => {
    const preview = await open("x^2 + y^2 = 1");
    await preview.type("x^2 + y^2 = 2");
    await preview.page.waitForTimeout(400);
    assert.ok(preview.said("query").every(({ query }) => query.name !== "sketch"));
  });
});
