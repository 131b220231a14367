import assert from "node:assert/strict";
import { hostedPreviews } from "../support";

const CAYLEY = "surface cayley: x^2 + y^2 + z^2 + 2xyz = 1";
const ROMAN = "surface roman: x^2 y^2 + y^2 z^2 + z^2 x^2 = xyz where x^2 + y^2 + z^2 <= 1/16";

const numbersOf = ({ camera: { window } }) => [window.center.map(Number), Number(window.halfWidths[0])] as const;

describe("a surface's singular set in the preview", () => {
  const open = hostedPreviews();

  it("holds the wheel on a node, though sheets lie in front of it", async () => {
    const preview = await open(CAYLEY);
    await preview.page.mouse.move(...(await preview.pixelOf([1, 1, -1])));
    for (let i = 0; i < 24; i++) {
      await preview.page.mouse.wheel(0, -300);
      await preview.probe();
    }
    const reading = await preview.probe();
    const [center, half] = numbersOf(reading);
    assert.ok(half < 0.01, `${half}`);
    for (const [i, x] of [1, 1, -1].entries()) assert.ok(Math.abs(center[i] - x) < half, `${center} ± ${half}`);
    assert.ok(reading.pixels.reduce((a, b) => a + b) > 5000);
  });

  it("has rows that zoom to a curve and to a junction", async () => {
    const preview = await open(`${ROMAN}\nsurface pair: (x^2 + y^2 + z^2 - 25)((x - 9)^2 + y^2 + z^2 - 25) = 0`);
    await preview.page.locator(".row", { hasText: "junction of 6 arcs" }).click();
    assert.deepEqual(numbersOf(await preview.probe())[0], [0, 0, 0]);
    await preview.cursor(1);
    await preview.page.locator(".row", { hasText: "1 cycle" }).click();
    const [[x], half] = numbersOf(await preview.probe());
    assert.ok(Math.abs(x - 4.5) < 0.01 && half < 3, `${x} ± ${half}`);
  });
});
