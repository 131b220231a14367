import assert from "node:assert/strict";
import { THEMES } from "../../../common/figure/theme";
import { strokesOf, VIVIANI } from "../../common/figure/support";
import { hostedPreviews } from "../support";

describe("what the preview paints", () => {
  const open = hostedPreviews();

  it("has no curve through a number", async () => {
    const preview = await open("(x + 10)^2 + y^2 = 1");
    const { numbers, crossed } = await preview.page.evaluate(`(() => {
      const curves = [...document.querySelectorAll('.stage path[stroke="${THEMES.light.palette[0]}"]')];
      const points = curves.flatMap((path) =>
        Array.from({ length: path.getTotalLength() }, (_, length) => path.getPointAtLength(length)));
      const texts = [...document.querySelectorAll(".stage text")];
      const isCrossed = ({ x, y, width, height }) =>
        points.some((p) => p.x > x && p.x < x + width && p.y > y && p.y < y + height);
      return { numbers: texts.map((text) => text.textContent), crossed: texts.filter((text) => isCrossed(text.getBBox())).length };
    })()`);
    assert.deepEqual([numbers.includes("−11"), crossed], [true, 0]);
  });

  it("keeps the four half-branches attached to Viviani's node, from any side", async () => {
    const preview = await open(VIVIANI);
    for (const azimuth of [32, 50, 70]) {
      await preview.probe({ do: "camera", camera: { azimuth, elevation: 25 } });
      const stage = await preview.page.locator(".stage").boundingBox();
      const [x, y] = await preview.pixelOf([2, 0, 0]);
      // The front layer lies over the gaps that WebGL leaves.
      const stubs = strokesOf(await preview.page.locator(".layer").last().innerHTML(), THEMES.light.palette[0]);
      const fromNode = ([u, v]) => Math.hypot(stage.x + u - x, stage.y + v - y);
      const attached = stubs.filter((path) => path.some((point) => fromNode(point) < 1));
      assert.equal(attached.flatMap((path) => [path[0], path.at(-1)]).filter((end) => fromNode(end) > 20).length, 4);
    }
  });

  it("is exported as SVG with the first steps of a zoom in space", async () => {
    const preview = await open(VIVIANI);
    const exportedHeight = async () => {
      await preview.click("SVG");
      const heights = strokesOf(await preview.exported(), THEMES.paper.palette[0]).flatMap((path) =>
        path.map(([, y]) => y),
      );
      return Math.max(...heights) - Math.min(...heights);
    };
    const before = await exportedHeight();
    await preview.click("Zoom in");
    assert.ok((await exportedHeight()) > 1.3 * before);
  });
});
