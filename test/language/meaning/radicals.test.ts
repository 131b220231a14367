import assert from "node:assert/strict";
import fc from "fast-check";
import { squareFreePart1 } from "../../../server/src/algebra/polynomial/square-free";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { evaluate } from "../../../server/src/algebra/real/evaluation";
import { computable, signOfNonZero, toDouble } from "../../../server/src/algebra/real/real";
import { compile } from "../../../server/src/language/compile";
import { holds } from "../../../server/src/problem";
import { equationsOf, errorsOf, print, read } from "../support";
import { contains, fibre, holdsAt, problemOf, signAt } from "./support";

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

/** Doubles cannot tell such a value from zero, so the point is passed over. */
class Doubtful {}
function sure(value) {
  if (value !== 0 && Math.abs(value) < 1e-7) throw new Doubtful();
  return value;
}

const oddRoot = (n) => (a) => Math.sign(a) * Math.abs(sure(a)) ** (1 / n);
const UNARY = {
  "sqrt(#)": (a) => Math.sqrt(sure(a)),
  "cbrt(#)": oddRoot(3),
  "abs(#)": Math.abs,
  "(#)^(2/3)": (a) => oddRoot(3)(a) ** 2,
  "(#)^(1/4)": (a) => sure(a) ** 0.25,
  "(#)^(1/5)": oddRoot(5),
  "(#)^(-1/2)": (a) => (sure(a) > 0 ? a ** -0.5 : Number.NaN),
};
const BINARY = {
  "(# + #)": (a, b) => sure(a + b),
  "(# - #)": (a, b) => sure(a - b),
  "(#)*(#)": (a, b) => a * b,
  "(#)/(#)": (a, b) => (sure(b) === 0 ? Number.NaN : a / b),
  "max(#, #)": Math.max,
  "min(#, #)": Math.min,
};

/** Formulas in x and y, with their values in doubles: NaN where they are not defined. */
const { formula } = fc.letrec((tie) => {
  const applied = (table, count) =>
    fc
      .tuple(fc.constantFrom(...Object.keys(table)), ...Array(count).fill(tie("formula")))
      .map(([pattern, ...parts]) => ({
        text: parts.reduce((text, part) => text.replace("#", part.text), pattern),
        at: (x, y) => table[pattern](...parts.map((part) => part.at(x, y))),
      }));
  const linear = fc
    .tuple(fc.integer({ min: -1, max: 2 }), fc.integer({ min: -1, max: 1 }), fc.integer({ min: -1, max: 1 }))
    .filter(([a, b]) => a !== 0 || b !== 0)
    .map(([a, b, c]) => ({ text: `(${a}x + ${b}y + ${c})`, at: (x, y) => a * x + b * y + c }));
  return { formula: fc.oneof({ maxDepth: 3, depthSize: "large" }, linear, applied(UNARY, 1), applied(BINARY, 2)) };
});

const GRID = [-8, -1, 0, 1, 2].flatMap((x) => [-1, 0, 1, 4].map((y) => [x, y]));

/** Calls the check at each point of the grid, unless the text is past a limit or never defined. */
function checkOnGrid(runs, texts, check) {
  let checked = 0;
  const property = fc.property(formula, fc.constantFrom(...Object.keys(texts)), ({ text, at }, pattern) => {
    const file = compile(pattern.replace("#", text));
    const [error] = errorsOf(file);
    if (error)
      return assert.match(error.message, /degree above|steps|by zero|only by a constant|is not real|number field/);
    for (const [x, y] of GRID) {
      try {
        check(file.definitions[0].problem, [x, y], texts[pattern](sure(at(x, y))));
        checked++;
      } catch (thrown) {
        if (!(thrown instanceof Doubtful)) throw thrown;
      }
    }
  });
  fc.assert(property, { seed: 13, numRuns: runs * SCALE });
  assert.ok(checked > 10 * runs);
}

describe("roots and absolute values, against doubles", () => {
  it("an inequality holds just where its condition does", () => {
    const texts = {
      "(t, t) where # >= 0": (value) => value >= 0,
      "(t, t) where # <= 1/2": (value) => sure(value - 0.5) <= 0,
    };
    checkOnGrid(120, texts, ({ region, condition }, point, expected) => {
      assert.equal(holdsAt(condition, point) && region.every((p) => signAt(p, point) >= 0), expected, `${point}`);
    });
  });

  it("of the zeros above a point, the condition keeps just the formula's value", () => {
    const texts = {
      "z = #": (value) => value,
      "cbrt(z) = #": (value) => value ** 3,
      "sqrt(z) = #": (value) => (value >= 0 ? value ** 2 : Number.NaN),
    };
    checkOnGrid(120, texts, ({ equation, denominators, condition }, [x, y], expected) => {
      const above = fibre(equation, x, y);
      if (denominators.some((p) => signAt(p, [x, y]) === 0)) return assert.ok(Number.isNaN(expected));
      // Where the whole line is among the zeros, the condition's own polynomials mark the value.
      const polynomials = condition?.polynomials.map((p) => fibre(p, x, y)) ?? [];
      const candidates = (above.length > 0 ? [above] : polynomials).flatMap((p) =>
        p.length > 1 ? realRoots(squareFreePart1(p)) : [],
      );
      const signOf = (p, z) =>
        z.isRootOf(p) ? 0 : signOfNonZero(computable((bits) => evaluate(p, z.ball(bits), bits)));
      const kept = candidates
        .filter((z) => !condition || holds(condition.clause, (i) => signOf(polynomials[i], z)))
        .map(toDouble);
      assert.equal(kept.length > 0, !Number.isNaN(expected), `${[x, y]}: ${kept} for ${expected}`);
      for (const z of kept)
        assert.ok(Math.abs(z - expected) <= 1e-6 * (1 + Math.abs(z)), `${[x, y]}: ${kept} for ${expected}`);
    });
  });
});

describe("an equation with roots", () => {
  for (const [text, equation] of [
    ["sqrt((x - 1)^2 + y^2) + sqrt((x + 1)^2 + y^2) = 4", "3x^2 + 4y^2 - 12"],
    ["max(|x|, |y|) = 1", "x^2 y^2 - x^2 - y^2 + 1"],
    ["y = 1/sqrt(x)", "x y^2 - 1"],
    ["y = |x|/x", "y^2 - 1"],
    ["(y - sqrt(x))^3 = 0", "y^2 - x"],
    ["sqrt(x^2 + y^2) = -1", "1"],
    ["(2t + 1, sqrt(1 - t^2))", "x^2 + 4y^2 - 2x - 3"],
  ]) {
    it(`${text} has the least polynomial`, () => assert.equal(read(text), equation));
  }

  it("has one line for each piece of a sum of bars, and none for cases that cannot arise", () => {
    const { factors } = problemOf(`y = ${[1, 2, 3, 4, 5, 6, 7, 8].map((k) => `|x - ${k}|`).join(" + ")}`);
    assert.equal(factors[0].length, 9);
  });

  it("needs no sign of a sum of squares", () => {
    assert.deepEqual(problemOf("z = sqrt((x - y)^2 + (y - 1)^2)").condition.polynomials.map(print), ["z"]);
  });

  it("leaves out a zero of the norm that belongs to complex conjugates", () => {
    const problem = problemOf("x^(1/3) + y^(1/3) = 1");
    assert.equal(signAt(problem.equations[0], [-1, -1]), 0);
    assert.deepEqual(
      [
        [-1, -1],
        [8, -1],
        [0, 1],
      ].map((point) => contains(problem, point)),
      [false, true, true],
    );
  });

  it("has no pole where only a conjugate of its divisor vanishes", () => {
    assert.ok(contains(problemOf("y = 1/(1 + sqrt(x))"), [1, [1, 2]]));
    assert.ok(!contains(problemOf("y (1 - sqrt(x))/(1 - sqrt(x)) = 1"), [1, 1]));
  });

  for (const [text, inside, outside] of [
    ["abs(x) = x", [1, 5], [-1, 5]],
    ["sqrt(x^2 + 2x + 1) = x + 1", [0, 0], [-2, 0]],
    ["sqrt(x) sqrt(y) = sqrt(x y)", [1, 4], [-1, -4]],
    ["|x| + |x - 1| = 1 where y >= 0", [[1, 2], 1], [[1, 2], -1]],
  ] as const) {
    it(`${text} says where it holds identically`, () => {
      const { solid } = problemOf(text);
      assert.deepEqual(
        [inside, outside].map((point) => holdsAt(solid, point)),
        [true, false],
      );
    });
  }

  it("covers a set that holds identically but is thin", () => {
    assert.ok(contains(problemOf("abs(x) = x where y^2 <= 0"), [3, 0]));
  });

  it("in space, is left to the condition where it may hold on a solid", () => {
    const [definition] = compile("abs(x) = x, y = 0, z = 0").definitions;
    assert.equal(equationsOf(definition), "0, y, z");
    assert.deepEqual(
      [2, -2].map((x) => contains(definition.problem, [x, 0, 0])),
      [true, false],
    );
  });
});
