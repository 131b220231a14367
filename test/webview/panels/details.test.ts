import assert from "node:assert/strict";
import { drawnReport } from "../../common/figure/support";
import { hostedPreviews } from "../support";

describe("the preview's details", () => {
  const open = hostedPreviews();

  it("copy exact values in a form that the language reads", async () => {
    const { page } = await open("y = x^6 - 3x^2 + x");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.locator(".row", { hasText: "maximum" }).click();
    const copied = [];
    for (const button of await page.locator(".facts .copy").all()) {
      await button.click();
      copied.push(await page.evaluate("navigator.clipboard.readText()"));
    }
    // The curve meets its own level only in that point, which is a proof that both values are exact.
    const [{ topology }] = drawnReport(
      `y = x^6 - 3x^2 + x where x >= 0, x <= 1/2, y >= ${copied[1]}, x >= ${copied[0]}`,
    ).definitions;
    assert.deepEqual([copied.length, topology.components, topology.isolatedPoints], [2, 1, 1]);
  });
});
