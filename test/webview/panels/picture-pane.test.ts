import assert from "node:assert/strict";
import { THEMES } from "../../../common/figure/theme";
import { hasEqualScales } from "../../../common/figure/viewport";
import { TREFOIL, UMBRELLA, VIVIANI } from "../../common/figure/support";
import { hostedPreviews } from "../support";

const coloursIn = ({ pixels }) => pixels.filter((count) => count > 100).length;

describe("the preview's picture", () => {
  const open = hostedPreviews();

  it("frames each figure that is typed", async () => {
    const preview = await open("y = x^3 - 100x");
    const apart = async (a: number[], b: number[]) => {
      const [p, q] = [await preview.pixelOf(a), await preview.pixelOf(b)];
      return Math.min(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1]));
    };
    assert.ok((await apart([-5.77, 385], [5.77, -385])) > 100);
    await preview.type("y = (x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)");
    assert.ok((await apart([1.3, 96], [6.7, -96])) > 100);
    await preview.type("y = 1000x^3 - 5000x");
    assert.ok((await apart([-1.29, 4303], [1.29, -4303])) > 100);
    assert.ok(hasEqualScales((await preview.type("x^2 + y^2 = 1")).camera));
    assert.ok(hasEqualScales((await preview.type("x^2 + y^2 = 4, x = 1")).camera));
    const { camera } = await preview.type("curve c(t): t, 100t^2, 10000t^3 - 10000t");
    assert.deepEqual(
      camera.window.halfWidths.map((half) => Math.abs(Math.round(Math.log10(+half)))),
      [0, 1, 4],
    );
    await preview.type("curve trefoil: x^2 + y^2 = 1, z = x");
    assert.ok((await preview.type(TREFOIL)).camera.elevation > 70);
  });

  it("holds still under a slider, and follows the figure again afterwards", async () => {
    const text = "let r = 20 in [-10, 20]\ncurve c: x^2 + y^2 = r^2";
    const preview = await open(text);
    const { camera } = await preview.probe();
    await preview.page.getByLabel("Slider r").hover();
    await preview.page.mouse.down();
    assert.deepEqual((await preview.refresh()).camera, camera);
    await preview.page.mouse.up();
    const reach = ({ camera }) => Math.round(+camera.window.halfWidths[0]);
    assert.equal(reach(await preview.refresh()), 6);
    assert.ok(reach(await preview.type(text.replace("r^2", "100r^2"))) > 50);
  });

  it("goes after a figure that a slider takes out of view", async () => {
    const preview = await open("let a = 0 in [0, 100]\n(x - a)^2 + y^2 = 1");
    await preview.page.getByLabel("Slider a").hover();
    await preview.page.mouse.down();
    await preview.probe();
    const held = await preview.refresh();
    assert.deepEqual([Math.round(held.camera.window.center[0] / 10), coloursIn(held)], [5, 1]);
  });

  it("does not call a surface far from the origin out of view", async () => {
    const { pixels, text } = await (await open("(x - 5)^2 + (y - 5)^2 + z^2 = 1")).probe();
    assert.deepEqual([pixels[0] > 10_000, /Nothing of/.test(text)], [true, false]);
  });

  it("says when a placed view misses the curve, and fits it on request", async () => {
    const preview = await open("((x - 1)^2 + y^2 - 1e-60)(x^2 + y^2 - 4) = 0");
    await preview.page.mouse.click(...(await preview.pixelOf([1, 0])));
    assert.doesNotMatch((await preview.probe()).text, /Nothing of/);
    assert.match((await preview.type("x^2 + y^2 = 9")).text, /Nothing of line 1 is in this view/);
    const fitted = await preview.click("Fit the view");
    assert.deepEqual([coloursIn(fitted), /Nothing of/.test(fitted.text)], [1, false]);
  });

  it("offers a schematic when features are too small, which shows them all and is exported", async () => {
    const preview = await open("(x^2 + y^2 - 1e8)(x^2 + y^2 - 1)(x^2 + y^2 - 1e-8)((x - 3)^2 + y^2 - 1) = 0");
    const blob = await preview.probe();
    assert.deepEqual([coloursIn(blob) < 4, /too small to see/.test(blob.text)], [true, true]);
    const schematic = await preview.click("Show a schematic");
    assert.deepEqual(
      [schematic.pixels.filter((count) => count > 500).length, /not to scale/.test(schematic.text)],
      [4, true],
    );
    await preview.click("SVG");
    const svg = await preview.exported();
    assert.deepEqual(
      [THEMES.paper.palette.filter((colour) => svg.includes(colour)).length, svg.includes("<text")],
      [4, false],
    );
    assert.doesNotMatch((await preview.click("Component 3")).text, /not to scale/);
  });

  it("shows the eleven ovals of Harnack's sextic apart in its schematic", async () => {
    const preview = await open(`let p = (y + 1/3)(0.866x - 0.5y + 1/3)(-0.866x - 0.5y + 1/3)
(p + 0.99/27 (x^2 + y^2 - 1)) p + 0.00002(x^2 + y^2 + 1)(x^2 + y^2 - 1.21)^2 = 0`);
    assert.match((await preview.probe()).text, /11 components[\s\S]*too small to see/);
    await preview.click("Show a schematic");
    const arcs = await preview.page.locator('.stage path[stroke-width="2.5"]').all();
    const boxes = await Promise.all(arcs.map((arc) => arc.boundingBox()));
    assert.ok(boxes.length >= 11 && boxes.every(({ width, height }) => Math.max(width, height) > 10));
  });

  it("exports an OBJ that ends at the cut", async () => {
    const preview = await open("x^2 + y^2 + z^2 = 1");
    await preview.page.getByLabel("Height of the cutting plane").fill("0.5");
    await preview.click("OBJ");
    const heights = [...(await preview.exported()).matchAll(/^v \S+ \S+ (\S+)/gm)]
      .map(([, z]) => +z)
      .sort((a, b) => a - b);
    assert.deepEqual([heights[0].toFixed(2), heights.at(-1).toFixed(2)], ["-1.00", "0.50"]);
  });

  it("draws a projection afresh for each view, with its asymptotes and the colours of the curve", async () => {
    const preview = await open("xy = 1, z = x + y^2");
    await preview.click("xz projection");
    const window = { center: ["0", "0"], halfWidths: ["500", "500"] };
    const far = await preview.probe({ do: "camera", camera: { window } });
    assert.ok(far.pixels[0] > 1000 && far.pixels[1] > 1000, `${far.pixels}`);
    assert.ok((await preview.page.locator(".stage path[stroke-dasharray]").count()) >= 3);
    assert.equal((await preview.click("Leave the xz projection")).camera.window.center.length, 3);
  });

  it("draws a hole, and no other point of a graph, hollow", async () => {
    const preview = await open("y = abs(x^2 - 1)(x - 2)/(x - 2) where x >= -2");
    const [x, y] = await preview.pixelOf([2, 3]);
    const hollow = preview.page.locator('.stage :is(circle, path)[fill="#ffffff"]');
    const box = await hollow.boundingBox();
    assert.ok(Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y) < 1);
    await preview.click("Marked points");
    assert.equal(await hollow.count(), 1);
  });

  it("saves a PNG on white from a dark theme", async () => {
    const preview = await open("x^2 + y^2 = 1", { theme: "dark" });
    for (const label of ["PNG", "PNG on white"]) await preview.click(label);
    while (preview.said("png").length < 2) await preview.probe();
    const corners = await preview.page.evaluate(
      `Promise.all(${JSON.stringify(preview.said("png"))}.map(async ({ base64 }) => {
        const image = Object.assign(new Image(), { src: "data:image/png;base64," + base64 });
        await image.decode();
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, 1, 1).data[0];
      }))`,
    );
    assert.deepEqual(corners, [0x1f, 0xff]);
  });

  describe("on a phone", () => {
    const PHONE = { width: 380, height: 760, touch: true };

    it("tells of a point that is tapped, even a little off", async () => {
      const preview = await open("x^3 + y^3 = 3xy", PHONE);
      const [x, y] = await preview.pixelOf([0, 0]);
      await preview.page.touchscreen.tap(x - 12, y + 12);
      assert.match((await preview.probe()).text, /node[\s\S]*multiplicity 2/);
      assert.deepEqual(preview.said("reveal"), []);
    });

    it("keeps what is said on the picture clear of its buttons, and the cut's slider wide", async () => {
      const preview = await open(`${UMBRELLA}\n${VIVIANI}`, PHONE);
      const boxOf = (selector) => preview.page.locator(selector).boundingBox();
      assert.ok((await boxOf(".cutter .range")).width > 0.8 * PHONE.width);
      await preview.cursor(1);
      await preview.click("Straight-edged graph");
      const [buttons, chip] = [await boxOf(".navigator"), await boxOf(".stand-ins .chip")];
      assert.ok(chip.y >= buttons.y + buttons.height);
    });

    it("has targets for a finger, and leaves the width to the picture", async () => {
      const { page } = await open(`let a = 1 in [0, 2]\n${UMBRELLA.replace("= ", "= a ")}`, PHONE);
      assert.ok((await page.locator(".stage").boundingBox()).width > 0.85 * PHONE.width);
      for (const target of await page
        .locator(":is(.tool, .row, .chip, .range input, .section > summary):visible")
        .all()) {
        const { width, height } = await target.boundingBox();
        assert.ok(Math.min(width, height) >= 40, await target.evaluate((node) => node.outerHTML));
      }
    });
  });
});
