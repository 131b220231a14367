import assert from "node:assert/strict";
import { toInput } from "../../../common/notation";
import { degreeOfGround } from "../../../server/src/algebra/polynomial/images";
import { groundOf } from "../../../server/src/algebra/polynomial/nested";
import { compiled, equationsOf, print, read } from "../support";
import { contains, problemOf } from "./support";

describe("constants", () => {
  for (const zero of [
    "sqrt(3 + 2sqrt(2)) - 1 - sqrt(2)",
    "8cos(pi/9) cos(2pi/9) cos(4pi/9) - 1",
    "cbrt(2 + √5) + cbrt(2 - √5) - 1",
    "root(x^3 - 3x + 1, 2) - 2cos(80°)",
    "tan(15°) + cot(15°) - 4",
    "1/(√2 + √3) - √3 + √2",
    "tan(asin(1/2)) - 1/√3",
    "cos(2atan(2)) + 3/5",
    "sin(pi/2 - 3acos(-1/3)) - 23/27",
    "(-8)^(2/3) - 4",
    "max(√2, cbrt(3), 1.4) - cbrt(3)",
    "|1 - √2| + 1 - √2",
    "(√2 x + √3)^9 - (√2 x + √3)^4 (√2 x + √3)^5",
  ]) {
    it(`${zero} is zero`, () => assert.equal(read(`surface: ${zero}`), "0"));
  }

  for (const [text, degree] of [
    ["(1 - z - √2x)(1 - z + √2x) = y", 1],
    ["√2 x + √8 y = √18", 1],
    ["y = (√2 + √3)^2 x", 2],
    ["y = √2 x where x <= √3", 4],
    ["(t, √2 t) where t <= √3", 4],
    ["y = x/(x - cbrt(2))", 3],
  ] as const) {
    it(`${text} needs one field, of degree ${degree}`, () => {
      const { equation = [], equations = [], denominators = [], region, coordinates = [], interval } = problemOf(text);
      const parts = [
        equation,
        equations,
        denominators,
        region,
        coordinates.map(({ num }) => num),
        interval?.to.num ?? 0n,
      ];
      assert.equal(degreeOfGround(groundOf(parts)), degree);
    });
  }

  it("keep the sense of an inequality", () => {
    const problem = problemOf("y = 0 where (1 - √2) x >= 1 - √2");
    assert.deepEqual(
      [0, 1, 2].map((x) => contains(problem, [x, 0])),
      [true, true, false],
    );
  });
});

describe("functions", () => {
  for (const [text, expected] of [
    ["let f(u) = u^3 - 3u\ny = f(f(0) + x)", "-x^3 + 3x + y"],
    ["let F(x, y) = x^2 - y\nF(y, x)", "y^2 - x"],
    ["let f = x - 1\ny^2 = f(x + 1)", "-x^2 + y^2 + 1"],
    ["let p(u, n) = u^n\ny = p(x, 3)", "-x^3 + y"],
    ["let turn(a) = x cos a + y sin a\nturn(pi/2) = 1", "y - 1"],
    ["y = diff(x^4, x, 2) + diff(x^2 y, x, y) + diff(x, x, 0)", "-12x^2 - 3x + y"],
    ["y = diff(1/(x + 1), x)", "x^2 y + 2x y + y + 1"],
    ["y = diff(sqrt(x), x)", "4x y^2 - 1"],
    ["let f(x) = x^3\nlet g(x) = diff(f(x), x)\ny = f(2) + g(2)(x - 2)", "-12x + y + 16"],
    ["let f(u) = u^4\ny = f''(x - 1)", "-12x^2 + 24x + y - 12"],
    ["let f(u) = sin(2u)\ny = f'(pi/6)", "y - 1"],
    ["f(x) = x^2 - 1", "-x^2 + y + 1"],
    ["f(s) = s^2", "-x^2 + y"],
    ["f(y) = y^2", "-y^2 + x"],
    ["f(x, y) = x y", "-x y + z"],
    ["f(x, y) = x^2 + y^2 = 1", "x^2 + y^2 - 1"],
    ["f(x, y, z) = x + y + z\nf(x, y, z) = 1", "x + y + z - 1"],
    ["let a = 2\na(x) = y", "2x - y"],
  ]) {
    it(JSON.stringify(text), () => assert.equal(read(text), expected));
  }

  it("keep the domain of an argument that they do not use, and of one that is differentiated by", () => {
    assert.ok(!contains(problemOf("let f(u) = 1\ny = f(sqrt(x))"), [-1, 1]));
    assert.deepEqual(problemOf("let f(u) = u^2/u\ny = f'(x - 1)").denominators.map(print), ["x - 1"]);
  });

  it("are drawn under their own names, as they were written", () => {
    const [definition] = compiled("f(x) = √x + 2Cos[30°]|x|").definitions;
    assert.deepEqual([definition.name, definition.kind], ["f", "plane-curve"]);
    assert.deepEqual(definition.formulas, ["f(x) = sqrt(x) + 2cos(30°) abs(x)"]);
    assert.equal(
      equationsOf(compiled(toInput(definition.written.formulas[0])).definitions[0]),
      equationsOf(definition),
    );
  });
});
