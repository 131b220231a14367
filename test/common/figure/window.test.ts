import assert from "node:assert/strict";
import fc from "fast-check";
import { add, decimal, print, ratio, subtract } from "../../../common/figure/decimal";
import { axisTitle, ticksOf } from "../../../common/figure/ticks";
import { contains, hull, locator, pointWindow, zoomed } from "../../../common/figure/window";

const seeded = { seed: 7, numRuns: 300 };
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const texts = (least: bigint) =>
  fc.tuple(fc.bigInt(least, 10n ** 30n), fc.integer({ min: -500, max: 500 })).map(([n, power]) => `${n}e${power}`);
const labels = (center: string, half: string) => ticksOf(center, half, 5).ticks.map(({ label }) => label.text);

describe("exact decimals", () => {
  it("print what they read", () => {
    fc.assert(
      fc.property(doubles, (value) => Number(print(decimal(value))) === value),
      seeded,
    );
  });

  it("lose nothing in a sum", () => {
    const property = fc.property(texts(-(10n ** 30n)), texts(1n), (a, b) => {
      assert.equal(print(subtract(add(decimal(a), decimal(b)), decimal(b))), print(decimal(a)));
    });
    fc.assert(property, seeded);
  });

  it("divide beyond the range of doubles", () => {
    assert.ok(Math.abs(ratio(decimal("3e999"), decimal("-4e998")) + 7.5) < 1e-14);
    assert.ok(Number.isFinite(ratio(decimal("1e999"), decimal("1e-999")) ** 2));
  });

  it("refuse what is not a number", () => {
    for (const text of ["", "NaN", "1/2", "e5"]) assert.throws(() => decimal(text), /Not a decimal/);
  });
});

describe("windows", () => {
  it("keep a point still through a hundred zooms in on it", () => {
    let window = { center: ["1", "1e12"], halfWidths: ["2", "2"] };
    const target = [`1.${"3".repeat(60)}`, "1000000000000.5"];
    for (let i = 0; i < 100; i++) window = zoomed(window, 0.4, locator(window)(target));
    assert.ok(Number(window.halfWidths[0]) < 1e-39);
    const [x, y] = locator(window)(target);
    assert.ok(Math.abs(x - 1 / 6) < 1e-5 && Math.abs(y - 0.25) < 1e-5, `${x}, ${y}`);
  });

  it("hold all that they are the hull of", () => {
    const property = fc.property(fc.uniqueArray(texts(1n), { minLength: 2, maxLength: 5 }), (values) => {
      const points = values.map((value) => pointWindow([value]));
      const all = hull(points);
      return all.halfWidths[0] === "0" || points.every((point) => contains(all, point));
    });
    fc.assert(property, seeded);
  });
});

describe("ticks", () => {
  it("fall on round numbers", () => {
    assert.deepEqual(labels("0", "2.4"), ["−2", "−1", "0", "1", "2"]);
    assert.deepEqual(labels("0.3", "0.11"), ["0.2", "0.25", "0.3", "0.35", "0.4"]);
    assert.deepEqual(labels("0", "2.4e25"), ["−2·10²⁵", "−10²⁵", "0", "10²⁵", "2·10²⁵"]);
  });

  it("count from an offset where whole values would be long", () => {
    assert.deepEqual(labels("1", "2.4e-30"), ["−2·10⁻³⁰", "−10⁻³⁰", "0", "10⁻³⁰", "2·10⁻³⁰"]);
    assert.equal(axisTitle("x", ticksOf("1", "2.4e-30", 5).offset).text, "x − 1");
    assert.deepEqual(axisTitle("x1", ticksOf("-1e12", "2", 5).offset), { text: "x₁ + 10¹²", tex: "x_{1} + 10^{12}" });
  });

  it("are few, short and distinct in any window", () => {
    const property = fc.property(texts(-(10n ** 30n)), texts(1n), (center, half) => {
      const found = labels(center, half);
      assert.ok(found.length >= 2 && found.length <= 6 && new Set(found).size === found.length, found.join());
      assert.ok(
        found.every((text) => text.length <= 16),
        found.join(),
      );
    });
    fc.assert(property, seeded);
  });
});
