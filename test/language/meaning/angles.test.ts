import assert from "node:assert/strict";
import fc from "fast-check";
import { approximate } from "../../../server/src/language/expansion/constants";
import { print } from "../support";
import { contains, problemOf } from "./support";

const valueAt = (p, u) => p.reduceRight((total, c) => total * u + approximate(c), 0);

function pointAt({ coordinates, angle: { period, isPlain } }, t) {
  const u = Math.tan((t * (isPlain ? Math.PI : 1) * Number(period.den)) / Number(period.num));
  return coordinates.map(({ num, den }) => valueAt(num, u) / valueAt(den, u));
}

const FUNCTIONS = {
  cos: Math.cos,
  sin: Math.sin,
  tan: Math.tan,
  sec: (a) => 1 / Math.cos(a),
  csc: (a) => 1 / Math.sin(a),
  cot: (a) => 1 / Math.tan(a),
};

const wave = fc
  .tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), fc.constantFrom(1, 2, 3, -1, 0.5, -1.5), fc.nat(11))
  .map(([name, k, phase]) => ({
    text: `${name}(${k}t + ${phase}pi/6)`,
    at: (t) => FUNCTIONS[name](k * t + (phase * Math.PI) / 6),
  }));
const formula = fc.tuple(wave, wave, fc.boolean()).map(([a, b, isSum]) => ({
  text: `${a.text} ${isSum ? "+" : "*"} ${b.text}`,
  at: (t) => (isSum ? a.at(t) + b.at(t) : a.at(t) * b.at(t)),
}));

function assertNear(found, expected) {
  found.forEach((value, i) => {
    assert.ok(Math.abs(value - expected[i]) < 1e-6 * (1 + Math.abs(value)), `${found} for ${expected}`);
  });
}

describe("a curve by an angle", () => {
  it("passes through the points that doubles give, also as a polar curve and when differentiated", () => {
    const property = fc.property(formula, formula, (x, y) => {
      const [curve, polar] = [`(${x.text}, ${y.text})`, `r = ${x.text}`].map(problemOf);
      const velocity = problemOf(`(diff(${x.text}, t), cos t)`);
      for (const t of [0.3, -2.2, 8]) {
        assertNear(pointAt(curve, t), [x.at(t), y.at(t)]);
        assertNear(pointAt(polar, t), [x.at(t) * Math.cos(t), x.at(t) * Math.sin(t)]);
        assertNear(pointAt(velocity, t), [(x.at(t + 1e-6) - x.at(t - 1e-6)) / 2e-6, Math.cos(t)]);
      }
    });
    fc.assert(property, { seed: 13, numRuns: 40 });
  });

  for (const [text, period] of [
    ["(cos 2t, sin 4t)", "1/1"],
    ["(cos t, sin(t/3))", "6/1"],
    ["(cos^2 t, tan t)", "1/1"],
    ["r = cos 3θ", "1/1"],
    ["r = cos 2θ", "2/1"],
    ["(cos(t°), sin(t°))", "360/1 plain"],
  ]) {
    it(`${text} has the period ${period}`, () => {
      const { angle } = problemOf(text);
      assert.equal(`${angle.period.num}/${angle.period.den}${angle.isPlain ? " plain" : ""}`, period);
    });
  }

  it("keeps an interval of a whole period, in which its values are reported", () => {
    const { from, to } = problemOf("(cos t, sin t) where -pi < t <= pi").interval;
    assert.deepEqual([from.num, to.num], [-1n, 1n]);
  });

  it("keeps a divisor that cancels", () => {
    const [{ num }] = problemOf("(cos t, tan t cos t)").denominators;
    assert.equal(print([[num]]), "-x^2 + 1");
  });
});

describe("a polar equation that does not give r", () => {
  for (const [text, inside, outside] of [
    [
      "r^2 = 2 + cos θ",
      [
        [1, 0],
        [-1, 0],
      ],
      [[0, 0]],
    ],
    [
      "r^2 = cos 2θ",
      [
        [0, 0],
        [-1, 0],
      ],
      [[0, 1]],
    ],
    ["r^2 = -cos^2 θ", [[0, 0]], [[1, 0]]],
    [
      "r^3 = (1 + 2cos θ)^3",
      [
        [3, 0],
        [1, 0],
        [0, 1],
        [0, 0],
      ],
      [
        [-1, 0],
        [-3, 0],
      ],
    ],
    [
      "r^3 = (1 + 2cos θ)^3 where r >= 0",
      [
        [3, 0],
        [0, 0],
      ],
      [[1, 0]],
    ],
    [
      "r = |1 + 2cos θ|",
      [
        [3, 0],
        [-1, 0],
      ],
      [[1, 0]],
    ],
    [
      "r^2 = 25 where 0 <= θ <= pi/2",
      [
        [3, 4],
        [-3, -4],
        [0, 5],
      ],
      [
        [-3, 4],
        [0, 0],
      ],
    ],
    [
      "r^3 = cos^3(θ/2)",
      [
        [1, 0],
        [-1, 0],
        [0, 0],
      ],
      [[0, 1]],
    ],
    [
      "r sin θ = sin 2θ",
      [
        [7, 0],
        [1, 1],
      ],
      [[1, 2]],
    ],
    ["r^2 = 1 + cos θ where r >= 0, cos θ <= -1", [[0, 0]], [[-1, 0]]],
    [
      "θ = pi/4",
      [
        [2, 2],
        [-1, -1],
        [0, 0],
      ],
      [[1, -1]],
    ],
    ["r/r = tan θ", [[2, 2]], [[0, 0]]],
  ] as const) {
    it(text, () => {
      const problem = problemOf(text);
      for (const point of inside) assert.ok(contains(problem, point), `${point}`);
      for (const point of outside) assert.ok(!contains(problem, point), `${point}`);
    });
  }
});
