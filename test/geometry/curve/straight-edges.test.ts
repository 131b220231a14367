import assert from "node:assert/strict";
import fc from "fast-check";
import { dyadicOfDouble } from "../../../server/src/algebra/integer/dyadic";
import { sourceOf, spaceCurve } from "../../stress/curves";
import { curveOf } from "./support";

/** Every double is a whole number of these units. */
const exactly = (point) => point.map(dyadicOfDouble).map(({ num, bits }) => num << BigInt(1200 - bits));

const minus = (u, v) => u.map((value, i) => value - v[i]);
const dot = (u, v) => u.reduce((total, value, i) => total + value * v[i], 0n);
const cross = (u, v) => u.map((_, i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);

const liesInside = (p, [a, b]) =>
  cross(minus(p, a), minus(b, a)).every((c) => c === 0n) && dot(minus(p, a), minus(p, b)) < 0n;

/** At a point inside both. All other ways to meet put an end of one on the other. */
function crossInside([a, b], [c, d]) {
  const [u, v, gap] = [minus(b, a), minus(d, c), minus(c, a)];
  const normal = cross(u, v);
  const whole = dot(normal, normal);
  const along = [v, u].map((other) => dot(cross(gap, other), normal));
  return dot(gap, normal) === 0n && along.every((part) => part > 0n && part < whole);
}

function assertEmbedded({ vertices, edges }, source) {
  const points = vertices.map(({ at }) => exactly(at));
  const segments = edges.map(({ from, to }) => [points[from], points[to]]);
  assert.equal(new Set(edges.map(({ from, to }) => `${[from, to].sort()}`)).size, edges.length, source);
  for (const [i, segment] of segments.entries()) {
    assert(!points.some((point) => liesInside(point, segment)), `an edge runs through a vertex of ${source}`);
    assert(!segments.slice(0, i).some((other) => crossInside(segment, other)), `two edges cross in ${source}`);
  }
}

describe("the straight edges of a space curve's graph", () => {
  const CIRCLES = "let A = x^2 + (y-2x-3)^2 - 25\nlet B = x^2 + (y-2x+3)^2 - 25\n";
  for (const [what, source] of [
    ["between two apparent crossings", `${CIRCLES}curve: z^2 = x^2, A(z+x) = 0, B(z-x) = 0, A B = 0`],
    ["round a lone solution", "curve: z, (x - 1)(x^2 + y^2 - 4), (y - 1)(x^2 + y^2 - 4)"],
  ]) {
    it(`do not meet ${what}`, () => {
      for (const topologyOnly of [true, false]) assertEmbedded(curveOf(source, { topologyOnly }).graph, source);
    });
  }

  it("do not meet on degenerate curves", () => {
    const property = fc.property(spaceCurve, (curve) => {
      const { graph } = curveOf(sourceOf(curve), { topologyOnly: true });
      if (graph) assertEmbedded(graph, sourceOf(curve));
    });
    fc.assert(property, { seed: 23, numRuns: 25 });
  });
});
