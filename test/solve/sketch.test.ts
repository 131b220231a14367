import assert from "node:assert/strict";
import { compile } from "../../server/src/language/compile";
import { sketchOf } from "../../server/src/solve/sketch";

const sketchText = (text) => sketchOf(compile(text).definitions[0].problem);
const triples = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
const assertSmall = (values, bound) => assert.ok(values.length > 50 && values.every((v) => Math.abs(v) < bound));

describe("a sketch", () => {
  it("of a circle of any size is one closed path on it", () => {
    for (const [text, radius] of [
      ["x^2 + y^2 = 90000", 300],
      ["x^2 + y^2 = sqrt(2)/10000", 2 ** 0.25 / 100],
    ]) {
      const { paths, reach } = sketchText(text);
      assert.deepEqual([paths.length, paths[0][0]], [1, paths[0].at(-1)]);
      assert.ok(radius < reach && reach < 1.5 * radius);
      assertSmall(
        paths[0].map((point) => Math.hypot(...point) / radius - 1),
        0.01,
      );
    }
  });

  it("of a sphere is a closed mesh whose normals point outwards", () => {
    const { positions, normals, triangles } = sketchText("x^2 + y^2 + z^2 = 4").mesh;
    const [points, directions] = [positions, normals].map(triples);
    assert.equal(points.length - triangles.length / 6, 2);
    assertSmall(
      points.map((p, i) => p.reduce((sum, c, axis) => sum + c * directions[i][axis], 0) - 2),
      0.05,
    );
  });

  it("of a space curve lies on both surfaces", () => {
    const points = sketchText("x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1").paths.flat();
    assertSmall(
      points.flatMap(([x, y, z]) => [Math.hypot(x, y, z) - 2, Math.hypot(x - 1, y) - 1]),
      0.02,
    );
  });

  it("keeps to roots, regions and intervals", () => {
    for (const text of [
      "y = sqrt(1 - x^2)",
      "curve: x^2 + y^2 = 1 where y >= 0",
      "curve c(t): cos(t), sin(t) where 0 <= t <= pi",
    ]) {
      const points = sketchText(text).paths.flat();
      assertSmall(
        points.map(([x, y]) => Math.hypot(x, y) - 1 + Math.min(y, 0)),
        0.01,
      );
    }
  });
});
