import assert from "node:assert/strict";
import fc from "fast-check";
import { compile } from "../../../server/src/language/compile";
import { handlers } from "../../../server/src/solve/tasks/handlers";
import { connectedParts } from "../../support/graph";
import { affineMap, check, polynomial, small, solved } from "./support";

const RELATIONS = { "<": (v) => v < 0, "<=": (v) => v <= 0, ">": (v) => v > 0, ">=": (v) => v >= 0 };
const relation = fc.constantFrom(...Object.keys(RELATIONS));

/** Ways to make a side of two polynomials. Where it is not defined, its value is NaN. */
const SIDES = [
  { text: (p) => p, value: (p) => p },
  { text: (p) => p, value: (p) => p },
  { text: (p, q) => `abs(${q}) + ${p}`, value: (p, q) => Math.abs(q) + p },
  { text: (p, q) => `sqrt(${q}) + ${p}`, value: (p, q) => Math.sqrt(q) + p },
  { text: (p, q) => `(${p})/(${q})`, value: (p, q) => p / q },
];

const inequality = fc
  .tuple(polynomial(2), polynomial(1), fc.constantFrom(...SIDES), relation)
  .map(([p, q, side, is]) => ({
    text: (...at) => `${side.text(p.text(...at), q.text(...at))} ${is} 0`,
    holds: (...at) => RELATIONS[is](side.value(p.value(...at), q.value(...at))),
  }));

const region = fc.tuple(fc.array(inequality, { minLength: 1, maxLength: 2 }), fc.boolean()).map(([all, isUnion]) => ({
  text: (...at) => `region: ${all.map(({ text }) => text(...at)).join(isUnion ? " or " : ", ")}`,
  holds: (...at) => all[isUnion ? "some" : "every"](({ holds }) => holds(...at)),
}));

function samplesOf(text, center, half) {
  const window = { center: center.map(String), halfWidths: [half, half].map(String) };
  const [samples] = handlers.samples({ problem: compile(text).definitions.at(-1).problem, window });
  return samples;
}

function isShaded({ shading }, [x, y]) {
  const crosses = ([ax, ay], [bx, by]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  return shading.flatMap((ring) => ring.filter((a, i) => crosses(a, ring.at(i - 1)))).length % 2 === 1;
}

/** Points of [−1, 1]², off every line of small slope through a lattice point. */
const grid = (n) =>
  Array.from({ length: n * n }, (_, i) => [
    (2 * ((i % n) + Math.SQRT1_2)) / n - 1,
    (2 * (Math.floor(i / n) + Math.LOG10E)) / n - 1,
  ]);

describe("a region", () => {
  it("is shaded just where its inequalities hold, in any window", () => {
    const half = fc.constantFrom(0.01, 0.5, 3, 40);
    check(
      120,
      fc.property(region, small(), small(), half, ({ text, holds }, cx, cy, size) => {
        const samples = samplesOf(text(), [cx, cy], size);
        const holdsAt = ([u, v]) => holds(cx + size * u, cy + size * v);
        // A chord may stray from the boundary by a thousandth of the window.
        const near = ([u, v]) => grid(4).map(([du, dv]) => [u + du / 200, v + dv / 200]);
        for (const at of grid(12)) {
          const isInside = isShaded(samples, at);
          assert.ok(
            [at, ...near(at)].some((each) => holdsAt(each) === isInside),
            `${text()} at ${at}`,
          );
        }
      }),
    );
  });

  it("has the area that a grid gives it", () => {
    const points = grid(200).map((at) => at.map((value) => 3 * value));
    check(
      25,
      fc.property(region, ({ text, holds }) => {
        const counted = (36 * points.filter(([x, y]) => x * x + y * y < 9 && holds(x, y)).length) / points.length;
        assert.ok(Math.abs(solved(`${text()}, x^2 + y^2 < 9`).area - counted) < 0.2, text());
      }),
    );
  });

  it("keeps its counts under an affine map, which scales its area", () => {
    const counts = ({ dimension, betti, bounded }) => ({ dimension, betti, bounded });
    check(
      30,
      fc.property(region, affineMap, fc.boolean(), ({ text }, { formulas, determinant }, isCut) => {
        const cut = (x, y) => (isCut ? `, (${x})^2 + (${y})^2 <= 4` : "");
        const [own, image] = [["x", "y"], formulas].map((at) => solved(text(...at) + cut(...at)));
        assert.deepEqual(counts(image), counts(own), text());
        if (own.bounded) assert.ok(Math.abs(image.area * Math.abs(determinant) - own.area) <= 1e-10 * own.area, text());
      }),
    );
  });

  it("made of a lattice's cells has the components and holes that they have", () => {
    const factor = fc.tuple(fc.nat(1), small(2));
    const product = fc.tuple(fc.array(factor, { minLength: 2, maxLength: 5, size: "max" }), relation);
    const SIDE = 11;
    const cells = Array.from({ length: SIDE ** 2 }, (_, i) => [i % SIDE, Math.floor(i / SIDE)].map((n) => (n - 5) / 2));
    const isFacet = (a, b) =>
      a.every((value, i) => value === b[i] || (Number.isInteger(value) && Math.abs(value - b[i]) < 1));
    const partsOf = (own) =>
      connectedParts(
        own.length,
        own.flatMap((a, i) => own.flatMap((b, j) => (isFacet(a, b) ? [[i, j]] : []))),
      ).map((part) => part.map((i) => own[i]));
    check(
      80,
      fc.property(fc.array(product, { minLength: 1, maxLength: 2 }), (all) => {
        const text = all.map(
          ([factors, is]) => `${factors.map(([axis, n]) => `(${"xy"[axis]} - (${n}))`).join("")} ${is} 0`,
        );
        const holds = (at) =>
          all.every(([factors, is]) => RELATIONS[is](factors.reduce((p, [axis, n]) => p * (at[axis] - n), 1)));
        const holes = partsOf(cells.filter((at) => !holds(at))).filter((part) =>
          part.flat().every((c) => Math.abs(c) <= 2),
        );
        assert.deepEqual(solved(text.join(", ")).betti, [partsOf(cells.filter(holds)).length, holes.length], `${text}`);
      }),
    );
  });

  for (const [text, dimension, betti, area] of [
    ["(x^2 + y^2 - 1)^2 <= 0", 1, [1, 1], 0],
    ["region: x^2 + y^2 = 1, y > 0", 1, [1, 0], 0],
    ["region: x != y, x^2 + y^2 < 1", 2, [2, 0], Math.PI],
    ["1/(x^2 + y^2) >= 1", 2, [1, 1], Math.PI],
    ["sqrt(x) < 1, y^2 < 1", 2, [1, 0], 2],
    ["max(|x|, |y|) <= sqrt(2)", 2, [1, 0], 8],
    ["x^(2/3) + y^(2/3) <= 1", 2, [1, 0], (3 * Math.PI) / 8],
    ["(x - 10^20)^2 + y^2 < 10^-20", 2, [1, 0], Math.PI * 1e-20],
    ["x^2 + y^2 < 1 or (x - 2)^2 + y^2 < 1", 2, [2, 0], 2 * Math.PI],
    ["x^2 + y^2 < 1 or (x - 2)^2 + y^2 <= 1", 2, [1, 0], 2 * Math.PI],
    ["0 < y < sqrt(x) or x <= 0, x^2 < 1, y^2 < 1", 2, [1, 0], 8 / 3],
    ["1 < 2", 2, [1, 0], undefined],
  ]) {
    it(text, () => {
      const found = solved(text);
      assert.deepEqual([found.dimension, found.betti], [dimension, betti]);
      assert.ok(found.area === area || Math.abs(found.area - area) < 1e-10 * area, `${found.area}`);
    });
  }

  it("excludes the arcs and corners of a strict inequality, and no others", () => {
    const text = "y >= x^2, y < x + 2, x <= 1";
    const { vertices } = solved(text).boundary.graph;
    const corners = vertices.flatMap(({ exact, hole }) => (exact ? `${exact} ${hole ? "out" : "in"}` : []));
    assert.deepEqual(corners.sort(), ["-1,1 out", "1,1 in", "1,3 out"]);
    for (const { points, excluded = false } of samplesOf(text, [0, 0], 4).paths) {
      assert.equal(
        excluded,
        points.every(([x, y]) => Math.abs(4 * y - 4 * x - 2) < 1e-4),
      );
    }
  });

  it("is shaded in a window far smaller than a double resolves", () => {
    const samples = samplesOf("1 < x^2 + y^2 < 1 + 10^-30", ["0.6", "0.8"], "1e-30");
    assert.deepEqual(
      [-0.1, 0.1, 0.3, 0.4].map((t) => isShaded(samples, [t, t])),
      [false, true, true, false],
    );
  });
});
