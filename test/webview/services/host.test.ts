import assert from "node:assert/strict";
import first from "../state/saved-by-name.json";
import { hostedPreviews } from "../support";

describe("the state that the editor hands back", () => {
  const open = hostedPreviews();

  it("opens in the first format, with the picture of a broken line", async () => {
    const preview = await open("curve a: y^2 = x^3 + *\ny = x");
    const stored = JSON.stringify(first).replaceAll(first.uri, preview.uri);
    await preview.page.addInitScript(`sessionStorage.state = ${JSON.stringify(stored)}`);
    await preview.page.reload();
    const { shown, stale, camera, pixels, text } = await preview.refresh();
    assert.deepEqual([shown, stale, camera], [["a", "line 2"], true, first.views.at(-1).camera]);
    assert.ok(pixels[0] > 50 && pixels[1] > 50 && text.includes("straight-edged graph"), `${pixels}`);
  });
});
