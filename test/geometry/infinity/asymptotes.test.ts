import assert from "node:assert/strict";
import { describeInfinity } from "../../../server/src/solve/infinity/describe";
import { equationsOf, modelOf, planeFrame } from "../local/models";
import { curveOf, OPTIONS } from "./support";

const byText = (a, b) => (`${a.exact}` < `${b.exact}` ? -1 : 1);
const asymptotesOf = (text: string, options = {}) => curveOf(text, options).asymptotes.sort(byText);
const equations = (text: string) => asymptotesOf(text).map(({ equation }) => equation);

describe("the examples of Blasco and Pérez-Díaz", () => {
  const FIRST = "vars x1, x2, x3\ncurve: -x2^2 - 2x1 x3 + 2x2 x3 - x1 + 3, x3 + x1 x2 - x2^2";

  it("have the series of Example 1", () => {
    const [ramified, plain] = asymptotesOf(
      FIRST.replace(/vars.*\n/, "").replace(/x(\d)/g, (_, i) => "xyz"[i - 1]),
      { seriesTerms: 6 },
    );
    assert.deepEqual(plain.series, [
      "x",
      "x^(-1)/2 - 3x^(-2)/2 + x^(-3)/2 - 23x^(-4)/8 + 37x^(-5)/8 - 25x^(-6)/4 + O(x^(-7))",
      // The paper prints the second term with a minus sign.
      "-1/2 + 3x^(-1)/2 - x^(-2)/4 + 11x^(-3)/8 - 15x^(-4)/8 + 15x^(-5)/8 + O(x^(-6))",
    ]);
    assert.equal(
      ramified.series[1],
      "x + sqrt(2) x^(1/2)/2 + 1/4 + 9sqrt(2) x^(-1/2)/32 - x^(-1)/4 - 785sqrt(2) x^(-3/2)/1024 + O(x^(-2))",
    );
    assert.ok(
      ramified.series[2].startsWith(
        "sqrt(2) x^(3/2)/2 + 3x/4 + 17sqrt(2) x^(1/2)/32 + 3/8 - 897sqrt(2) x^(-1/2)/1024 ",
      ),
    );
    assert.deepEqual([plain.ramification, ramified.ramification], [1, 2]);
  });

  it("have the asymptotes of Example 2, the second with √2 t for t", () => {
    assert.deepEqual(
      asymptotesOf(FIRST).map(({ exact, degree, point, series }) => [exact, degree, point.join(":"), series[0]]),
      [
        [["2t^2", "2t^2 + t + 1/4", "2t^3 + 3t^2/2 + 17t/16 + 3/8"], 3, "0:0:1:0", "x1"],
        [["t", "0", "-1/2"], 1, "1:0:0:0", "x1"],
      ],
    );
  });

  it("have the branch and the asymptote of Example 3", () => {
    const [only, ...others] = asymptotesOf("curve c(s): (s^2 - 1)/s^3, (s^2 - 1)/s^2, 1/s");
    assert.deepEqual([only.exact, others], [["s^3", "-s^2 + 1/3", "-s"], []]);
    assert.deepEqual(only.series.slice(1), [
      "-x^(2/3) + 1/3 - x^(-2/3)/9 + 2x^(-4/3)/81 + O(x^(-8/3))",
      "-x^(1/3) - x^(-1/3)/3 + x^(-5/3)/81 - x^(-7/3)/243 + O(x^(-11/3))",
    ]);
  });

  it("have the parabola of section 4", () => {
    assert.deepEqual(equations("-x y - y^2 - x^3 + 2x^2 y + x^2 - 2y"), ["y = 2x^2 - 3x/2 - 15/8", "y = x/2 - 1/8"]);
  });
});

describe("asymptotes", () => {
  it("take the usual form when its degree is the least", () => {
    assert.deepEqual(equations("y = (2x^4 + 3x^3 + 2x + 4)/(x^2 + 3x + 2)"), ["x = -1", "x = -2", "y = 2x^2 - 3x + 5"]);
    assert.deepEqual(equations("curve c(t): t^2 + 1/t, t^4"), ["y = 0", "y = x^2"]);
    assert.deepEqual(equations("y^2 = x^3 + 1"), ["x^3 - y^2 = 0"]);
  });

  it("tell ramification from degree, and stay real towards −∞", () => {
    const [, { degree, ramification, series }] = asymptotesOf("x (y - x)^2 + 1");
    assert.deepEqual([degree, ramification, series], [1, 2, ["x", "x + (-x)^(-1/2)"]]);
  });

  it("write square roots as such, even in a larger field", () => {
    assert.deepEqual(equations("y^2 - 2x^2 - x"), ["y = -sqrt(2) x - sqrt(2)/4", "y = sqrt(2) x + sqrt(2)/4"]);
    assert.deepEqual(new Set(equations("(y^2 - 2x^2)^2 = 3")), new Set(["y = -sqrt(2) x", "y = sqrt(2) x"]));
  });

  it("write other numbers in radicals, or name them by their polynomial, with 40 digits", () => {
    const [{ exact, where, coefficients }] = asymptotesOf("y^3 = 2x^3 + 1").filter(({ real }) => real);
    assert.deepEqual([exact, where], [["t", "cbrt(2) t"], undefined]);
    const [named] = asymptotesOf("y^3 = x^2 y + x^3 + 1");
    assert.deepEqual([named.equation, named.where], ["y = a x", ["a = root 1 of a^3 - a - 1 ≈ 1.32472"]]);
    assert.deepEqual(coefficients, [
      ["0", "1"],
      ["0", "1.25992104989487316476721060727822835057"],
    ]);
  });

  it("gather conjugate branches, whose asymptote may be real", () => {
    const classes = (text) =>
      asymptotesOf(text).flatMap(({ real, count, equation, where }) => (real ? [] : [[count, equation, where]]));
    assert.deepEqual(classes("x^2 + y^2 = 1"), [[2, "y = i x", undefined]]);
    assert.deepEqual(classes("x^2 y^2 + 1 - y^3"), [[2, "y = 0", undefined]]);
    assert.deepEqual(classes("y^3 = 2x^3 + 1"), [
      [2, "y = a x", ["a = any non-real root of a^3 - 2 ≈ -0.629961 ± 1.09112i"]],
    ]);
  });

  it("give as many terms as asked for, and no error term after the last", () => {
    const series = (text, seriesTerms) => asymptotesOf(text, { seriesTerms }).at(-1).series[1];
    assert.equal(series("y = x^2 + 1/x", 1), "x^2 + O(x^(-1))");
    assert.equal(series("y = x^2 + 1/x", 9), "x^2 + x^(-1)");
    assert.equal(series("y (x - 1) = 1", 40).split(" + ").length, 41);
    assert.equal(series("y = x^1000", 4), "x^1000");
    // A long run of zeros after the polynomial part is not yet its end.
    const late = asymptotesOf("y^6 (y - x^2) = 1", { seriesTerms: 2 }).find(({ degree }) => degree === 2);
    assert.ok(late.series[1].startsWith("x^2 + x^(-12) + O("));
    // The binomial series of x (1 − x^(−20))^(1/20).
    const sparse = asymptotesOf("x^20 - y^20 = 1").map(({ series: [, y] }) => y);
    assert(sparse.includes("x - x^(-19)/20 - 19x^(-39)/800 - 247x^(-59)/16000 + O(x^(-79))"), `${sparse}`);
  });

  it("show which curves are perfect", () => {
    const perfect = ["y = 2x + 1", "y = x^2", "y^2 = x^3 + 1", "curve c(t): t, t^2, t^3"];
    const others = ["x y = 1", "x^2 + y^2 = 1", "curve c(t): t^4, t^2 + 1/t", "(y - x^2)^2 = x"];
    assert.deepEqual(
      [...perfect, ...others].map((text) => curveOf(text).perfect),
      [true, true, true, true, false, false, false, false],
    );
  });

  it("are none for the empty curve", () => {
    const found = describeInfinity({ model: modelOf(equationsOf("1 + 0x"), planeFrame(0)) }, OPTIONS);
    assert.deepEqual(found, { asymptotes: [], ends: { left: [], right: [] } });
  });
});
