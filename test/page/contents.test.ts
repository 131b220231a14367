import assert from "node:assert/strict";
import { pageFor, unpackPage } from "../../server/src/runtime/page";
import { textFor } from "../../server/src/runtime/read";
import { storedSnapshot } from "../../server/src/runtime/stored";
import { exportedPage } from "./support";

const TEXT = "curve circle: x^2 + y^2 = 1\nsurface torus: (x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)\n";

const dataOf = (html: string) => unpackPage(JSON.parse(/id="curvescope-data">(.*)<\/script>/.exec(html)[1]));

describe("what a page holds", () => {
  let html: string;
  before(() => {
    html = exportedPage(TEXT);
  });

  it("leaves half a megabyte of its three for results, and a fixed page is smaller", () => {
    assert.ok(Buffer.byteLength(exportedPage("x = y")) < 2_500_000);
    assert.ok(exportedPage(TEXT, "--fixed").length < 0.8 * html.length);
  });

  it("has the text only if it computes", () => {
    assert.ok(exportedPage("x = y # a remark").includes("a remark"));
    assert.ok(!exportedPage("x = y # a remark", "--fixed").includes("a remark"));
  });

  it("is every result, or else as many as fit in 3 MB, the opening figure's first", () => {
    const { choice, drawings, ...carried } = dataOf(html);
    const { report } = storedSnapshot(carried);
    const keptWith = (room: number) => {
      const assets = { script: "x".repeat(3_000_000 - room), style: "", engine: "x" };
      const page = pageFor(carried, choice, assets, new Map([[0, drawings[0]]]), report);
      assert.ok(Buffer.byteLength(page) < 3_000_000);
      const stored = storedSnapshot(dataOf(page));
      return [stored.running, "drawing" in stored.report.definitions[1]];
    };
    assert.deepEqual(keptWith(1_000_000), [[], true]);
    assert.deepEqual(keptWith(20_000), [[], false]);
    assert.deepEqual(keptWith(2000), [[0, 1], false]);
  });
});

describe("the text of some definitions", () => {
  for (const [text, name, expected] of [
    ["# A\ncurve a: x = y\n\n# B\ncurve b: x = 1 # secret\n", "a", "# A\ncurve a: x = y\n"],
    ["curve a: x = y; curve b: x = 1", "b", "curve b: x = 1\n"],
    ["let k = 2\r\ncurve a:\r\n  x = y\r\ncurve b: x = k\r\n", "b", "let k = 2\ncurve b: x = k\n"],
    ["surface s: z = 0\nsurface t: z = x\ncurve c: s, x = y", "c", "surface s: z = 0\ncurve c: s, x = y\n"],
    ["x = y\nx = 1", "line 2", "x = 1\n"],
  ]) {
    it(`is ${JSON.stringify(expected)} for ${name}`, () => assert.equal(textFor(text, { names: [name] }), expected));
  }
});
