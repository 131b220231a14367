import assert from "node:assert/strict";
import { compile } from "../../../server/src/language/compile";
import { sampleCurve } from "../../../server/src/solve/curve/samples";
import { curveOf } from "./support";

const samplesOf = (source, window) => sampleCurve(compile(source).definitions[0].problem, { window });

const turn = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

function assertNoCrossing(segments) {
  for (const [i, [a, b]] of segments.entries()) {
    for (const [c, d] of segments.slice(0, i)) {
      assert(
        turn(a, b, c) * turn(a, b, d) >= 0 || turn(c, d, a) * turn(c, d, b) >= 0,
        `${a} to ${b} crosses ${c} to ${d}`,
      );
    }
  }
}

describe("paths", () => {
  it("follow a circle in short, even steps", () => {
    for (const { path } of curveOf("x^2 + y^2 = 1").graph.edges) {
      for (const [i, [x, y]] of path.entries()) {
        assert(Math.abs(Math.hypot(x, y) - 1) < 1e-12);
        assert(i === 0 || Math.hypot(x - path[i - 1][0], y - path[i - 1][1]) < 0.15);
      }
    }
  });

  for (const source of [
    "(x^2 + y^2 - 1)(x^2 + y^2 - 1.000001)",
    "(y - x^2)(y - x^2 - 0.001)(y - x^4 - 9)",
    "x^3 + y^3 = 3xy",
  ]) {
    it(`never cross, and nor do the straight edges: ${source}`, () => {
      const { vertices, edges } = curveOf(source).graph;
      assertNoCrossing(edges.flatMap(({ path }) => path.slice(1).map((point, i) => [path[i], point])));
      assertNoCrossing(edges.map(({ from, to }) => [vertices[from].at, vertices[to].at]));
    });
  }

  it("use decimal strings beyond a double's range", () => {
    const { vertices, edges } = curveOf("(x/1e400)^2 + y^2 = 1").graph;
    assert(vertices.some(({ at }) => at[0] === "1e400" && at[1] === 0));
    for (const [x, y] of edges.flatMap(({ path }) => path)) {
      const [figures, exponent = 0] = `${x}`.split("e");
      assert(Math.abs(Math.hypot(Number(`${figures}e${exponent - 400}`), y) - 1) < 1e-8);
    }
  });
});

describe("samples for a window", () => {
  it("show an oval 1e-30 wide at x = 1, in the window that its component names", () => {
    const source = "((x - 1)^2 + (y - 2)^2 - 1e-60)(y + x)";
    const { components } = curveOf(source);
    const oval = components.findIndex(({ bounded }) => bounded);
    const { paths, vertices } = samplesOf(source, components[oval].window);
    const points = paths.flatMap((path) => path.points);
    assert(paths.every(({ component }) => component === oval) && points.length > 40 && vertices.length >= 4);
    for (const point of points) assert(Math.abs(Math.hypot(...point) - 8 / 9) < 0.01);
  });

  it("reach the edges of a huge window and of a tiny one", () => {
    for (const [source, center, half] of [
      ["x y = 1", ["0", "0"], "1e40"],
      ["x = y^2", ["0", "0"], "1e-40"],
      ["curve: y = x^2, z = x^3", ["1", "1", "1"], "1e-25"],
    ]) {
      const points = samplesOf(source, { center, halfWidths: center.map(() => half) }).paths.flatMap(
        (path) => path.points,
      );
      const last = points.map((point) => point.at(-1));
      assert(Math.min(...last) <= -1 && Math.max(...last) >= 1, source);
      assert(
        points.every((point) => point.every((value) => Math.abs(value) < 2)),
        source,
      );
    }
  });

  it("are refused for a window with no size", () => {
    assert.throws(() => samplesOf("y = x", { center: ["0", "0"], halfWidths: ["0", "1"] }), RangeError);
  });
});
