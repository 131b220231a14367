import assert from "node:assert/strict";
import fc from "fast-check";
import { crossingPoints } from "../../../common/figure/crossings";
import { inDisc } from "../../../common/figure/disc";
import { distanceToSegment } from "../../../common/figure/polyline";
import { compile } from "../../../server/src/language/compile";
import { sampleCurve } from "../../../server/src/solve/curve/samples";
import { planeCurve } from "../../stress/curves";
import { connectedParts } from "../../support/graph";
import { curveOf } from "../curve/support";

const WHOLE = { center: ["0", "0"], halfWidths: ["1", "1"] };
const discOf = (text, disc = 1, window = WHOLE) =>
  sampleCurve(compile(text).definitions[0].problem as never, { window, disc });
const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
const distanceTo = (at, { paths }) =>
  Math.min(...paths.flatMap(({ points }) => points.slice(1).map((to, i) => distanceToSegment(at, points[i], to))));

/** From the drawing alone: paths that share an end are joined, and so are opposite points of the rim. */
function componentsDrawn({ paths, vertices, rim }) {
  const places = [...vertices, ...rim].map(({ at }) => at);
  const indexOf = (at) => {
    const distances = places.map((place) => apart(place, at));
    return distances.indexOf(Math.min(1e-12, ...distances));
  };
  const links = [
    ...paths.map(({ points }) => [points[0], points.at(-1)].map(indexOf)),
    ...rim.map(({ at }) => [indexOf(at), indexOf(at.map((value) => -value))]),
  ];
  assert.ok(!links.flat().includes(-1), "a path ends in mid-air");
  return connectedParts(places.length, links).length;
}

describe("the projective disc", () => {
  it("shows the components of the closure, each in one colour", () =>
    fc.assert(
      fc.property(planeCurve, ({ equations: [equation] }) => {
        const text = `${equation} = 0`;
        const [{ projective }, disc] = [curveOf(text), discOf(text)];
        // Points that doubles do not tell apart cannot be counted from a drawing.
        fc.pre(
          projective !== undefined && new Set(disc.vertices.map(({ at }) => `${at}`)).size === disc.vertices.length,
        );
        const colours = new Set([...disc.joined, ...disc.rim.map(({ component }) => component)]);
        assert.deepEqual([componentsDrawn(disc), colours.size], [projective.components, projective.components], text);
      }),
      { seed: 188, numRuns: Number(process.env.RUNS ?? 30) },
    ));

  for (const [text, pointAt] of [
    ["x y = 1", (t) => [t, 1 / t]],
    ["y = x^3", (t) => [t, t ** 3]],
    ["x = y^2", (t) => [t * t, t]],
    ["y^9 = x^7", (t) => [t ** 9, t ** 7]],
    ["(t^2 - 1, t^3 - t)", (t) => [t * t - 1, t ** 3 - t]],
    ["x = 1000", (t) => [1000, t]],
  ] as const) {
    it(`follows ${text} all the way to the rim`, () => {
      const disc = discOf(text, 2);
      for (let power = -8; power <= 8; power += 0.25)
        for (const t of [10 ** power, -(10 ** power)])
          assert.ok(distanceTo(inDisc(pointAt(t), 2), disc) < 2e-3, `t = ${t}`);
    });
  }

  it("keeps close branches in their order", () => {
    const { paths } = discOf("(x y - 1)(x y - 1.001)(x y - 1.002) = 0");
    const strands = paths.map(({ points }, i) => ({ path: points.slice(1, -1).map((at) => [...at, i]), group: 0 }));
    assert.deepEqual(crossingPoints(strands), []);
  });

  it("is sampled afresh for a small window on the rim", () => {
    const disc = discOf("x y = 1", 1, { center: ["1", "0"], halfWidths: ["1e-5", "1e-5"] });
    for (const x of [2e5, 1e6, 1e9]) {
      const [u, v] = inDisc([x, 1 / x], 1);
      assert.ok(distanceTo([(u - 1) / 1e-5, v / 1e-5], disc) < 2e-3, `x = ${x}`);
    }
  });

  it("draws the line at infinity where it belongs to the curve", () => {
    const onRim = [Math.cos(1), Math.sin(1)];
    const [withLine, without] = ["curve: z (x^2 + y^2 - z^2)", "curve: x^2 + y^2 - z^2"].map((text) => discOf(text));
    assert.deepEqual([distanceTo(onRim, withLine) < 1e-5, distanceTo(onRim, without) > 0.5], [true, true]);
    assert.equal(new Set(withLine.paths.map(({ component }) => component)).size, 2);
  });
});
