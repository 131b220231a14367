import assert from "node:assert/strict";
import fc from "fast-check";
import { asymptotePaths } from "../../../common/figure/asymptote";
import { sceneOf } from "../../../common/figure/compose";
import { contours } from "../../../common/figure/contour";
import { withGaps } from "../../../common/figure/crossings";
import { componentCamera, fitCamera } from "../../../common/figure/fit";
import { levelCurve } from "../../../common/figure/level";
import { clipped, isInside, joined, outside, type Path } from "../../../common/figure/polyline";
import { subjectsOf } from "../../../common/figure/subject";
import { hasEqualScales, unproject, viewportOf } from "../../../common/figure/viewport";
import type { Curve, Surface } from "../../../common/protocol";
import { drawnReport, UMBRELLA } from "./support";

const lengthOf = (paths: Path[]) =>
  paths
    .flatMap((path) => path.slice(1).map((b, i) => Math.hypot(...b.map((v, k) => v - path[i][k]))))
    .reduce((a, b) => a + b, 0);
const near = (a: number, b: number, within: number) => assert.ok(Math.abs(a - b) <= within, `${a} is not near ${b}`);
const subjects = (text: string) => subjectsOf(drawnReport(text).definitions);

describe("polylines", () => {
  it("are divided by a box into parts that add up", () => {
    const point = fc.array(
      fc.integer({ min: -30, max: 30 }).map((n) => n / 10),
      { minLength: 3, maxLength: 3 },
    );
    const property = fc.property(fc.array(point, { minLength: 2 }), (path) => {
      const within = clipped(path);
      assert.ok(within.flat().every(isInside));
      near(lengthOf(within) + lengthOf(outside(path, { center: [0, 0, 0], half: [1, 1, 1] })), lengthOf([path]), 1e-9);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it("join where two meet, and not where three do", () => {
    assert.deepEqual(
      joined([
        [[1], [2]],
        [[0], [1]],
        [[3], [2]],
      ]),
      [[[0], [1], [2], [3]]],
    );
    assert.equal(
      joined([
        [[0], [1]],
        [[0], [2]],
        [[0], [3]],
      ]).length,
      3,
    );
  });
});

describe("gaps at crossings", () => {
  const across = {
    path: [
      [-10, 0, 0],
      [10, 0, 0],
    ],
    group: 0,
  };
  const upright = (depth: number) => ({
    path: [
      [0, -10, depth],
      [0, 10, depth],
    ],
    group: 0,
  });

  it("open in the strand behind", () => {
    assert.deepEqual(withGaps([across, upright(0.01)], 2).map(lengthOf), [16, 20]);
    assert.deepEqual(withGaps([across, upright(-0.01)], 2).map(lengthOf), [20, 16]);
  });

  it("leave a true meeting whole", () => {
    assert.deepEqual(withGaps([across, upright(0)], 2).map(lengthOf), [20, 20]);
  });

  it("cut a trefoil into its three arcs", () => {
    const at = (t: number) => [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t)];
    const path = Array.from({ length: 201 }, (_, i) => at(((i % 200) * Math.PI) / 100).map((value) => value * 50));
    assert.equal(joined(withGaps([{ path, group: 0 }], 5)[0]).length, 3);
  });
});

describe("contours", () => {
  it("of a cone are circles", () => {
    const cone = Float32Array.from(
      { length: 101 * 101 },
      (_, i) => 4 - Math.hypot((i % 101) - 50, Math.floor(i / 101) - 50) / 10,
    );
    for (const [k, rings] of contours(cone, 101, 4).entries()) {
      assert.equal(rings.length, 1);
      for (const [x, y] of rings[0]) near(Math.hypot(x - 50, y - 50), 40 - 10 * k, k === 0 ? 0.51 : 0.02);
    }
  });
});

describe("asymptotes", () => {
  it("follow their polynomials to the edge of any window", () => {
    for (const size of [1e-3, 5, 1e9]) {
      const window = { center: ["0", "0"], halfWidths: [`${size}`, `${size}`] };
      const points = asymptotePaths(
        [
          ["0", "1"],
          ["0", "0", "1"],
        ],
        -1,
        window,
      )
        .flatMap(clipped)
        .flat();
      near(Math.max(...points.flat().map(Math.abs)), 1, 1e-9);
      for (const [x, y] of points) near(x, -Math.sqrt(y / size), 1e-3);
    }
  });

  it("take each half's colour from the end that runs its way", () => {
    const { strokes } = sceneOf(subjects("xy = 1"), {}, { center: ["0", "0"], halfWidths: ["3", "3"] });
    const sideOf = ({ path }: { path: Path }) => Math.sign(path.flat().reduce((a, b) => a + b));
    const halves = strokes.filter(({ role }) => role === "asymptote");
    assert.equal(halves.length, 4);
    for (const half of halves) {
      assert.equal(half.colour, strokes.find((s) => s.role === "curve" && sideOf(s) === sideOf(half))?.colour);
    }
  });
});

describe("cameras", () => {
  it("drag a point in space by just the pixels asked for", () => {
    const window = { center: ["0", "0", "0"], halfWidths: ["1", "2", "3"] };
    const viewport = viewportOf({ window, azimuth: 70, elevation: -15 }, { width: 500, height: 400 });
    for (const [i, value] of viewport.project(unproject(viewport, 12, -7)).entries())
      near(value, [262, 193, 0][i], 1e-9);
  });

  it("keep one scale, unless it would flatten the figure", () => {
    const isEqual = (text: string) => hasEqualScales(fitCamera(subjects(text), {}));
    for (const text of [
      "x^2/100 + y^2 = 1",
      "y = 0",
      "x^2 + y^2 = 0",
      "x^2 + y^2 = -1",
      "curve c: x^2 + y^2 = 1, z = 0",
      "y^2 = x^3 - x^2 + 1e-60",
      "(x^2 + (y - 3e-30)^2 - 1e-60)((x - 1)^2 + y^2) = 0",
    ]) {
      assert.ok(isEqual(text), text);
    }
    assert.ok(!isEqual("(x/1e25)^2 + (1e25 y)^2 = 1"));
    assert.ok(!isEqual("(x^2 + (1e9 y)^2 - 1)((x - 2)^2 + y^2 - 1e-60) = 0"));
  });

  it("ring a component too small to see, and can frame it", () => {
    const all = subjects("((x - 1)^2 + y^2 - 1e-60)(x^2 + y^2 - 4) = 0");
    const rings = sceneOf(all, {}, fitCamera(all, {}).window).marks.filter(({ role }) => role === "small");
    assert.equal(rings.length, 1);
    const { window } = componentCamera(all[0].definition as Curve, rings[0].feature.component ?? 0);
    assert.deepEqual(window.center, ["1", "0"]);
    near(Number(window.halfWidths[0]), 1.3e-30, 0.3e-30);
  });
});

describe("the cutting plane", () => {
  it("meets a sphere in one circle, and at its pole in a point", () => {
    const sphere = drawnReport("x^2 + y^2 + z^2 = 1").definitions[0] as Surface;
    const circles = levelCurve(sphere, 0.6, sphere.drawing).flatMap(({ paths }) => paths);
    assert.equal(circles.length, 1);
    for (const [x, y] of circles[0]) near(Math.hypot(x, y), 0.8, 0.01);
    assert.deepEqual(
      levelCurve(sphere, 1, sphere.drawing).flatMap(({ paths }) => paths),
      [[[0, 0, 1]]],
    );
  });

  it("meets the umbrella's handle in a point", () => {
    const umbrella = drawnReport(UMBRELLA).definitions[0] as Surface;
    const points = levelCurve(umbrella, -0.7, umbrella.drawing).flatMap(({ paths }) => paths.flat());
    assert.equal(points.length, 1);
    near(Math.hypot(points[0][0], points[0][1], points[0][2] + 0.7), 0, 1e-9);
  });
});
