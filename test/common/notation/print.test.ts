import assert from "node:assert/strict";
import fc from "fast-check";
import katex from "katex";
import {
  abbreviated,
  call,
  degrees,
  equation,
  fraction,
  monomial,
  type Notation,
  named,
  negated,
  numeral,
  PI,
  phrase,
  polynomialIn,
  power,
  printed,
  product,
  quotient,
  raised,
  relation,
  rounded,
  sum,
  term,
  toInput,
  toLabel,
  toReportText,
  toTex,
  toText,
  total,
  tuple,
} from "../../../common/notation";
import { nameToTex } from "../../../common/notation/names";

const [x, y, one, two] = [named("x"), named("y"), numeral(1), numeral(2)];
const sqrt2 = call("sqrt", two);
const root = (coefficients: number[], index: number, closed?: Notation): Notation => ({
  op: "root",
  variable: "x",
  coefficients: coefficients.map(String),
  index,
  closed,
});

describe("notation", () => {
  for (const [tree, text, tex] of [
    [
      total([term(fraction(3, 4), raised(x, 2)), term(negated(sqrt2), x), fraction(-1, 8)]),
      "3x^2/4 - sqrt(2) x - 1/8",
      "\\frac{3 x^{2}}{4} - \\sqrt{2}\\,x - \\frac{1}{8}",
    ],
    [term(quotient(sum([one, sqrt2]), two), x), "(1 + sqrt(2)) x/2", "\\frac{(1 + \\sqrt{2}) x}{2}"],
    [term(numeral(-1), monomial(["x", "y"], [1, 2])), "-x y^2", "-x y^{2}"],
    [raised(negated(x), -1, 2), "(-x)^(-1/2)", "(-x)^{-1/2}"],
    [term(fraction(2, 81), raised(x, -4, 3)), "2x^(-4/3)/81", "\\frac{2}{81} x^{-4/3}"],
    [term(fraction(1, 9), raised(x, -1)), "x^(-1)/9", "\\frac{1}{9} x^{-1}"],
    [power(power(x, two), two), "(x^2)^2", "(x^{2})^{2}"],
    [power(fraction(1, 2), x), "(1/2)^x", "\\left(\\frac{1}{2}\\right)^{x}"],
    [sum([x, negated(sum([y, one]))]), "x - (y + 1)", "x - (y + 1)"],
    [quotient(x, product([two, y])), "x/(2y)", "\\frac{x}{2 y}"],
    [product([two, named("e1"), numeral(3)]), "2*e1*3", "2 e_{1} \\cdot 3"],
    [product([two, call("cos", quotient(PI, numeral(9)))]), "2cos(pi/9)", "2 \\cos\\left(\\frac{\\pi }{9}\\right)"],
    [call("sin", degrees(numeral(30))), "sin(30°)", "\\sin(30^\\circ )"],
    [
      relation([numeral(0), named("α"), numeral("1.5e-7")], ["<=", "<"]),
      "0 <= α < 1.5e-7",
      "0 \\le α < 1.5\\cdot 10^{-7}",
    ],
    [numeral(10n ** 30n), `${10n ** 30n}`, "10^{30}"],
    [tuple([one, numeral(-1), numeral(0)], ":"), "(1 : -1 : 0)", "(1 : -1 : 0)"],
    [root([1, -3, 0, 1], 2), "root 2 of x^3 - 3x + 1", "\\text{root 2 of }x^{3} - 3 x + 1"],
  ] as const) {
    it(`writes ${text}`, () => {
      assert.deepEqual([toText(tree), toTex(tree)], [text, tex]);
      katex.renderToString(tex, { strict: false });
    });
  }

  it("writes a root for people, for the language and for programs", () => {
    const [plain, closed] = [root([2, -4, 0, 0, 0, 1], 2), root([-2, 0, 0, 1], 1, call("cbrt", two))];
    assert.deepEqual(
      [toText(closed), toInput(closed), toReportText(closed)],
      ["cbrt(2)", "cbrt(2)", "root 1 of x^3 - 2"],
    );
    assert.equal(toInput(term(plain, y)), "root(x^5 - 4x + 2, 2) y");
    assert.equal(toText(term(plain, y)), "(root 2 of x^5 - 4x + 2) y");
    assert.deepEqual(printed({ at: [1, null], exact: [closed, x] }), {
      at: [1, null],
      exact: ["root 1 of x^3 - 2", "x"],
    });
  });

  it("rounds doubles, and decimals beyond their range", () => {
    const values = [-0.34729635533, 1e21, "9.9999999e400", "-1.23456789e-400"];
    assert.equal(toLabel(tuple(values.map((value) => rounded(value, 4)))), "(−0.3473, 10²¹, 10⁴⁰¹, −1.235·10⁻⁴⁰⁰)");
  });

  it("abbreviates long numbers, sums and roots", () => {
    assert.equal(toText(abbreviated(quotient(one, numeral("7".repeat(100))))), "1/777777…[100 digits]");
    const coefficients = Array.from({ length: 32 }, () => -5);
    const long = equation(polynomialIn("x", coefficients.map(numeral)), y);
    assert.equal(toText(abbreviated(long)), "-5x^31 - 5x^30 - 5x^29 - 5x^28 + … - 5x^2 - 5x - 5 = y");
    assert.equal(toText(abbreviated(root(coefficients, 1))), "root 1 of a polynomial of degree 31");
  });

  it("gives TeX that KaTeX reads, with no command from a name or from words", () => {
    const text = fc
      .array(fc.constantFrom(..."xα_1{}%$&^ ", "\\href"), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join(""));
    const { tree } = fc.letrec<{ tree: Notation }>((tie) => {
      const two = fc.tuple(tie("tree"), tie("tree"));
      return {
        tree: fc.oneof(
          { maxDepth: 4 },
          text.map(named),
          text.map((words) => phrase(words)),
          fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => rounded(value)),
          tie("tree").map(degrees),
          fc
            .tuple(fc.oneof(text, fc.constantFrom("abs", "cbrt", "cos")), tie("tree"))
            .map(([name, arg]) => call(name, arg)),
          ...[sum, product, tuple].map((make) => two.map((parts) => make(parts))),
          ...[power, quotient, equation].map((make) => two.map(([a, b]) => make(a, b))),
        ),
      };
    });
    const property = fc.property(tree, (each) => {
      katex.renderToString(toTex(each), { strict: false });
      assert.doesNotMatch(toTex(each), /\\href/);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe("a name in TeX", () => {
  it("is the Greek letter that it spells", () =>
    assert.deepEqual(["phi", "Omega_1", "phil"].map(nameToTex), ["φ", "Ω_{1}", "\\mathit{phil}"]));
});
