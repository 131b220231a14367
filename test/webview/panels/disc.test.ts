import assert from "node:assert/strict";
import { THEMES } from "../../../common/figure/theme";
import { hostedPreviews } from "../support";

const coloursIn = ({ pixels }) => pixels.filter((count) => count > 100).length;

describe("the preview's projective disc", () => {
  const open = hostedPreviews();

  it("joins a hyperbola into one oval, follows edits, is exported, and is left by a row of the details", async () => {
    const preview = await open("curve c: x y = z^2");
    assert.equal(coloursIn(await preview.probe()), 2);
    assert.equal(coloursIn(await preview.click("chart z = 1: show the whole plane")), 1);
    await preview.page.mouse.move(...(await preview.pixelOf([1, 0])));
    assert.match(await preview.page.locator(".tooltip").innerText(), /point at infinity/);

    await preview.type("curve c: (x y - z^2)(x^2 + y^2 - z^2)");
    assert.equal(coloursIn(await preview.probe()), 2);
    await preview.click("SVG");
    const svg = await preview.exported();
    assert.equal(THEMES.paper.palette.filter((colour) => svg.includes(colour)).length, 2);
    assert.match((await preview.click("Component 1")).text, /show the whole plane/);
  });

  it("shows a curve that lies wholly at infinity", async () => {
    const preview = await open("curve c: z = 0");
    assert.match((await preview.probe()).text, /No real points, except at infinity/);
    const disc = await preview.click("chart z = 1: show the whole plane");
    assert.deepEqual([coloursIn(disc), /No real points|Nothing of/.test(disc.text)], [1, false]);
  });
});
