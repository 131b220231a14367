import assert from "node:assert/strict";
import { hostedPreviews } from "../support";

const textWith = (line: string) => `curve circle: x^2 + y^2 = 2\ncurve chord: ${line}`;

describe("overlaid curves in the preview", () => {
  const open = hostedPreviews();

  async function overlaid(line: string) {
    const preview = await open(textWith(line));
    await preview.click("Overlay chord");
    return preview;
  }

  it("list their meeting points, and give a point's exact coordinates when it is pointed at", async () => {
    const preview = await overlaid("y = x/2");
    assert.equal((await preview.probe()).text.match(/circle ∩ chord/g).length, 2);
    await preview.page.mouse.move(...(await preview.pixelOf([2 * Math.sqrt(0.4), Math.sqrt(0.4)])));
    assert.match(await preview.page.getByRole("tooltip").innerText(), /^circle ∩ chord[\s\S]*1\.26491106406735/);
  });

  it("follow an edit, and say why there is no mark", async () => {
    const preview = await overlaid("y = x");
    assert.equal((await preview.type(textWith("x + y = 2"))).text.match(/∩/g).length, 1);
    assert.match((await preview.type(textWith("y = 5"))).text, /no real point in common/);
    assert.match((await preview.type(textWith("y = sqrt(2 - x^2)"))).text, /circle and chord have a whole arc/);
  });

  it("have a slider marked where they touch", async () => {
    const preview = await overlaid("y = sqrt(3) x + a\nlet a = 0 in [-3, 3]");
    await preview.probe();
    assert.match(await preview.page.content(), /at a = -2sqrt\(2\)[\s\S]*at a = 2sqrt\(2\)/);
  });

  it("ask nothing while the marks are off, or of one curve", async () => {
    const preview = await overlaid("y = x");
    const asked = () => preview.said("query").filter(({ query }) => query.name === "meetings").length;
    assert.equal(asked(), 1);
    assert.doesNotMatch((await preview.click("Meeting points")).text, /∩/);
    await preview.type(textWith("y = 0"));
    await preview.click("Overlay chord");
    assert.equal(asked(), 1);
  });
});
