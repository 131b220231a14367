import assert from "node:assert/strict";
import { compile } from "../../server/src/language/compile";
import { sketchOf } from "../../server/src/solve/sketch";

const triples = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
const assertSmall = (values, bound) => assert.ok(values.length > 50 && values.every((v) => Math.abs(v) < bound));

/** With its points in the user's coordinates. */
function sketchText(text, window?) {
  const sketch = sketchOf(compile(text).definitions[0].problem, { window });
  const { center, halfWidths } = sketch.window;
  const placed = (point) => point.map((value, axis) => +center[axis] + +halfWidths[axis] * value);
  const vertices = triples(sketch.mesh?.positions ?? []).map(placed);
  return { ...sketch, vertices, paths: sketch.paths.map((path) => path.map(placed)) };
}

describe("a sketch", () => {
  it("of a circle of any size is one closed path on it, and is framed round it", () => {
    for (const [text, radius, middle] of [
      ["x^2 + y^2 = 90000", 300, 0],
      ["x^2 + y^2 = sqrt(2)/10000", 2 ** 0.25 / 100, 0],
      ["(x - 7)^2 + y^2 = 4", 2, 7],
      ["(x - 500)^2 + y^2 = 1", 1, 500],
    ] as [string, number, number][]) {
      const { paths, frame } = sketchText(text);
      assert.deepEqual([paths.length, paths[0][0]], [1, paths[0].at(-1)]);
      assert.ok(frame.halfWidths.every((half) => radius < +half && +half < 1.2 * radius));
      assertSmall(
        paths[0].map(([x, y]) => Math.hypot(x - middle, y) / radius - 1),
        0.01,
      );
    }
  });

  it("of a sphere is a closed mesh whose normals point outwards", () => {
    const { vertices, mesh } = sketchText("x^2 + y^2 + z^2 = 4");
    const directions = triples(mesh.normals);
    assert.equal(vertices.length - mesh.triangles.length / 6, 2);
    assertSmall(
      vertices.map((p, i) => p.reduce((sum, c, axis) => sum + c * directions[i][axis], 0) - 2),
      0.05,
    );
  });

  it("finds a small figure far from the origin", () => {
    for (const [text, middle] of [
      ["(x - 5)^10 + (y - 5)^10 + z^10 = 1", [5, 5, 0]],
      ["(x + y - 90)^4 + (x - 2y)^4 + (z + 30)^2 = 1", [60, 30, -30]],
      ["x = y, (x - 40)^2 + (y - 40)^2 + z^2 = 1", [40, 40, 0]],
      ["region r: (x - 40)^4 + (y + 70)^4 < 1", [40, -70]],
    ] as [string, number[]][]) {
      const { vertices, paths, frame } = sketchText(text);
      assertSmall(
        [...vertices, ...paths.flat()].flatMap((at) => at.map((value, i) => value - middle[i])),
        1.1,
      );
      assert.ok(
        frame.halfWidths.every((half) => +half < 1.3),
        text,
      );
    }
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

  it("of a region is its boundary alone, and of points the curves that meet in them", () => {
    const fromBoundary = ([x, y]) => Math.max(Math.hypot(x, y) - 1, -y);
    assertSmall(sketchText("region r: x^2 + y^2 < 1, y > 0").paths.flat().map(fromBoundary), 0.01);
    assert.equal(sketchText("points p: x^2 + y^2 = 1, y = x").paths.length, 2);
  });

  it("is made afresh for a window, from edge to edge", () => {
    for (const text of ["x y = 1", "curve c(t): t, 1/t"]) {
      const { paths } = sketchText(text, { center: ["2", "0.5"], halfWidths: ["0.001", "0.001"] });
      const xs = paths.flat().map(([x]) => x);
      assert.ok(paths.length === 1 && Math.min(...xs) <= 1.999 && Math.max(...xs) >= 2.001, text);
      assertSmall(
        paths[0].map(([x, y]) => x * y - 1),
        1e-6,
      );
    }
  });

  it("does not join the two sides of a pole", () => {
    const { paths } = sketchText("curve c(t): t, 1/(t - 1/3)");
    assert.deepEqual(
      paths.map((path) => new Set(path.map(([, y]) => Math.sign(y))).size),
      [1, 1],
    );
  });

  it("draws no rounding noise", () => {
    const window = { center: ["1", "1"], halfWidths: ["0.01", "0.01"] };
    assert.deepEqual(sketchText("(x - 1)^20 + (y - 1)^20 + 1e-60 = 0", window).paths, []);
  });
});
