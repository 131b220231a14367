import assert from "node:assert/strict";
import fc from "fast-check";
import { sceneOf } from "../../../common/figure/compose";
import { crossingPoints } from "../../../common/figure/crossings";
import { openingCamera } from "../../../common/figure/fit";
import { hasHiddenFeatures, isBlank } from "../../../common/figure/legibility";
import { subjectsOf } from "../../../common/figure/subject";
import { hasEqualScales, viewportOf } from "../../../common/figure/viewport";
import { locator } from "../../../common/figure/window";
import type { Curve } from "../../../common/protocol";
import { vertexRoles } from "../../../common/summary";
import { drawnReport, TREFOIL, VIVIANI } from "./support";

const PAGE = { width: 600, height: 500 };

function opening(text: string) {
  const subjects = subjectsOf(drawnReport(text).definitions);
  const curve = subjects[0].definition as Curve;
  const camera = openingCamera(subjects, {});
  const viewport = viewportOf(camera, PAGE);
  const scene = sceneOf(subjects, {}, viewport.window);
  const points = [...vertexRoles(curve).keys()].map((vertex) =>
    locator(viewport.window)(curve.graph.vertices[vertex].at),
  );
  const inPixels = (point: number[]) => point.map((value, i) => value * viewport.lengths[i]);
  const distances = points.flatMap((p, i) =>
    points.slice(i + 1).map((q) => Math.hypot(...inPixels(p.map((v, k) => v - q[k])))),
  );
  const strands = scene.strokes
    .filter(({ role }) => role === "curve")
    .map(({ path }) => ({ path: path.map(viewport.project), group: 0 }));
  return { curve, camera, viewport, scene, points, strands, closest: Math.min(...distances) };
}

describe("the opening view", () => {
  it("of common points holds the circle that they lie on, and keeps it round", () => {
    for (const line of ["y = x/10", "y = 4.99", "y = 7", "3x + 4y = 25"]) {
      const camera = openingCamera(subjectsOf(drawnReport(`points: x^2 + y^2 = 25, ${line}`).definitions), {});
      const corners = [-5, 5].flatMap((value) => locator(camera.window)([value, value]));
      assert.ok(hasEqualScales(camera) && corners.every((value) => Math.abs(value) < 1), line);
    }
  });

  it("of a region holds its boundary's intercepts", () => {
    const { window } = openingCamera(subjectsOf(drawnReport("y >= x^2 - 10x + 9").definitions), {});
    assert.ok([...locator(window)([9, 0]), ...locator(window)([5, -16])].every((value) => Math.abs(value) < 1));
  });

  it("spreads the turns of a steep graph over the page", () => {
    for (const text of [
      "y = x^3 - 100x",
      "y = (x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)",
      "y = 1000x^3 - 5000x",
      "x = y^3 - 100y",
      "y = (x^3 - x)/1000",
      "curve c(t): t, 100t^2, 10000t^3 - 10000t",
    ]) {
      const { points, closest } = opening(text);
      for (const axis of [0, 1]) {
        const values = points.map((point) => point[axis]);
        assert.ok(Math.max(...values) - Math.min(...values) > 0.5, text);
      }
      assert.ok(closest > 30, text);
    }
  });

  it("holds a graph's roots and a line's intercepts", () => {
    for (const [text, ...points] of [
      ["y = x^2 - 100", [-10, 0], [10, 0]],
      ["y = x^3 - 100x", [-10, 0], [10, 0]],
      ["y = 2x + 3", [0, 3], [-1.5, 0]],
      ["y = 1000x + 5", [0, 5], [-0.005, 0]],
      ["y = x + 500", [0, 500], [-500, 0]],
    ] as [string, ...number[][]][]) {
      const [a, b] = points.map(locator(opening(text).viewport.window));
      assert.ok([...a, ...b].every((value) => Math.abs(value) < 1) && Math.abs(a[0] - b[0]) > 0.3, text);
    }
  });

  it("spreads the whole shape of a rational function over the page", () => {
    for (const [text, ...points] of [
      ["y = 1000/(1 + x^2)", [0, 1000], [2, 200]],
      ["y = 1/(x^2 + 100)", [0, 0.01], [20, 0.002]],
      ["y = (x^3 + 1)/(x - 10)", [-1, 0], [15, 675]],
      ["y = x^2 + 200/x", [-5.85, 0], [4.64, 64.6]],
      ["y = 3 - 1/(x + 2)^2", [-2, 3], [-1, 2]],
      ["y = x^3 + 5x + 20", [-2, 2], [2, 38]],
      ["y = (x - 1e5)^5 + (x - 1e5) + 2", [99999, 0], [100001, 4]],
      ["y = 1/(x - 500) + 300", [499, 299], [501, 301]],
      ["y = x^3 + 10x + 1", [-3, -56], [3, 58]],
      ["y = x^2 - 4 where x >= 0", [0, -4], [2, 0]],
      ["y = (x - 5)^2 + 3", [0, 0], [5, 3]],
      ["y = sqrt(x - 4) + 6", [4, 6], [8, 8]],
    ] as [string, ...number[][]][]) {
      const [a, b] = points.map(locator(opening(text).viewport.window));
      assert.ok(
        [...a, ...b].every((value) => Math.abs(value) < 1),
        text,
      );
      assert.ok(
        a.every((value, axis) => Math.abs(value - b[axis]) > 0.2),
        text,
      );
    }
  });

  it("stretches no axis for the sake of rounding", () => {
    for (const text of ["x^2 + y^2 = 4, x = 1", "3x = 1, y^2 = 2", "(3y - 1)(x^2 - 2) = 0", "x^2 - y^2 = 3"]) {
      assert.ok(hasEqualScales(opening(text).camera), text);
    }
    for (const text of [
      "(x - 1/3)^3",
      "(x - sqrt(2))^5",
      "(x - 1/3)^3 + 1/7",
      "(x - 1/3)^2",
      "(x - 1/7)^3/(x^2 + 1)",
    ]) {
      assert.ok(
        opening(`y = ${text}`).camera.window.halfWidths.every((half) => +half > 0.1),
        text,
      );
    }
  });

  it("shows a trefoil with three crossings, and Viviani's curve with none", () => {
    assert.deepEqual(
      [TREFOIL, VIVIANI].map((text) => crossingPoints(opening(text).strands).length),
      [3, 0],
    );
  });

  it("looks down on a trefoil that is clean from above", () => {
    assert.ok(opening(TREFOIL).camera.elevation > 70);
  });

  it("has the marked points of ordinary curves inside and apart, or else says that some are hidden", () => {
    const small = fc.integer({ min: -9, max: 9 });
    const nonzero = small.filter((n) => n !== 0);
    const scale = fc.constantFrom("1", "1", "1", "10", "100", "1000", "1/10", "1/100");
    const polynomial = (name: string, maxLength: number) =>
      fc
        .tuple(fc.array(small, { minLength: 1, maxLength }), nonzero)
        .map(([low, top]) => [...low, top].map((c, k) => `(${c})${name}^${k}`).join(" + "));
    const roots = fc
      .uniqueArray(small, { minLength: 1, maxLength: 6 })
      .map((all) => all.map((r) => `(x - (${r}))`).join(""));
    const inputs = fc.oneof(
      fc.tuple(scale, polynomial("x", 5)).map(([s, p]) => `y = (${s})(${p})`),
      fc.tuple(scale, roots).map(([s, p]) => `y = (${s})${p}`),
      fc.tuple(polynomial("x", 3), polynomial("x", 2)).map(([p, q]) => `y = (${p})/(${q})`),
      fc.tuple(scale, roots).map(([s, p]) => `y^2 = (${s})${p}`),
      fc.tuple(small, small, nonzero, scale).map(([a, b, c, s]) => `(x - (${a}))^2 + (${c})(y - (${b}))^2 = ${s}`),
      fc.tuple(polynomial("x", 3), polynomial("y", 3), small).map(([p, q, c]) => `${p} + (${c})x y = ${q}`),
      fc.tuple(polynomial("t", 3), polynomial("t", 3)).map(([p, q]) => `curve c(t): ${p}, ${q}`),
      fc.tuple(polynomial("t", 2), polynomial("t", 3), scale).map(([p, q, s]) => `curve c(t): t, ${p}, (${s})(${q})`),
    );
    const texts = fc.sample(inputs, { seed: 15, numRuns: 300 });
    const warned = texts.filter((text) => {
      const { curve, viewport, scene, points, closest } = opening(text);
      if (curve.topology.components === 0) return false;
      assert.ok(!isBlank(scene, viewport), text);
      assert.ok(
        points.flat().every((value) => Math.abs(value) < 1),
        text,
      );
      const isSaid = hasHiddenFeatures(scene, viewport);
      assert.ok(closest >= 5 || isSaid, text);
      return isSaid;
    });
    assert.ok(warned.length < texts.length / 20, warned.join("\n"));
  });
});
