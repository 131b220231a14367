import assert from "node:assert/strict";
import fc from "fast-check";
import { toReportText, toText } from "../../../common/notation";
import { distinctFactors } from "../../../server/src/algebra/factoring/factor";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { degree } from "../../../server/src/algebra/polynomial/polynomial";
import { exactNotation } from "../../../server/src/algebra/print/exact";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { toDouble } from "../../../server/src/algebra/real/real";
import { doubleOf } from "../../support/notation";

/** The coefficients come highest power first. */
const rootsOf = (...coefficients: (number | bigint)[]) => realRoots(coefficients.map(BigInt).reverse());
const written = (...coefficients: (number | bigint)[]) =>
  rootsOf(...coefficients).map((x) => toText(exactNotation(x, "x")));

describe("closed forms", () => {
  for (const [coefficients, ...forms] of [
    [[1, 0, 0, -2], "cbrt(2)"],
    [[4, 0, 0, 27], "-3cbrt(2)/2"],
    [[1, 0, 0, 0, -2], "-2^(1/4)", "2^(1/4)"],
    [[1, 0, 0, 0, 0, -8], "2^(3/5)"],
    [[1000003, 0, 0, 0, 0, -1], "(1/1000003)^(1/5)"],
    [[1, 0, 0, 0, 0, 0, -108], "-sqrt(3) cbrt(2)", "sqrt(3) cbrt(2)"],
    [[9, -9, 3, -1], "(1 + cbrt(2))/3"],
    [[1, 0, -6, -6], "cbrt(2) + cbrt(4)"],
    [[1, 0, -4, 0, 1], "-sqrt(2 + sqrt(3))", "-sqrt(2 - sqrt(3))", "sqrt(2 - sqrt(3))", "sqrt(2 + sqrt(3))"],
    [[1, 0, -10, 0, 1], "-sqrt(2) - sqrt(3)", "sqrt(2) - sqrt(3)", "sqrt(3) - sqrt(2)", "sqrt(2) + sqrt(3)"],
    [[1, 0, 2, 0, -4], "-sqrt(sqrt(5) - 1)", "sqrt(sqrt(5) - 1)"],
    [[1, 0, -4, -8, 2], "sqrt(2) - 2^(1/4)", "sqrt(2) + 2^(1/4)"],
    [[1, 0, 0, -2, 0, 0, -1], "-cbrt(sqrt(2) - 1)", "cbrt(1 + sqrt(2))"],
    [[1, 0, -3, -1], "-2cos(2pi/9)", "-2cos(4pi/9)", "2cos(pi/9)"],
    [[1, 1, -2, -1], "-2cos(pi/7)", "-2cos(3pi/7)", "2cos(2pi/7)"],
    [[1, 0, -1, -1], "root 1 of x^3 - x - 1"],
    [[1, 0, 0, 0, -4, 2], "root 1 of x^5 - 4x + 2", "root 2 of x^5 - 4x + 2", "root 3 of x^5 - 4x + 2"],
  ] as [number[], ...string[]][]) {
    it(`include ${forms.at(-1)}`, () => assert.deepEqual(written(...coefficients), forms));
  }

  it("reach higher degrees", () => {
    assert.equal(written(1, 0, -40, 0, 352, 0, -960, 0, 576).at(-1), "sqrt(2) + sqrt(3) + sqrt(5)");
    assert.equal(written(1, 0, -21, 0, 35, 0, -7)[3], "tan(pi/7)");
    assert.equal(written(64, 0, -96, 0, 36, 0, -3)[3], "sin(pi/9)");
    assert.deepEqual(written(1, ...Array(100).fill(0), -3), ["3^(1/101)"]);
  });

  it("leave the polynomial in the report", () => {
    assert.equal(toReportText(exactNotation(rootsOf(1, 0, 0, -2)[0], "x")), "root 1 of x^3 - 2");
  });

  it("have the value of their root, under any shift and scale", () => {
    const small = fc.bigInt(-6n, 6n);
    const inner = fc.tuple(small, small, fc.bigInt(1n, 3n));
    const chebyshev = (n: number) =>
      n < 2 ? [[2n], [0n, 1n]][n] : ZX.sub(ZX.mul([0n, 1n], chebyshev(n - 1)), chebyshev(n - 2));
    const polynomials = fc.oneof(
      fc
        .tuple(inner, inner, fc.integer({ min: 1, max: 3 }))
        .map(([p, q, k]) => ZX.compose(ZX.compose(p, q), [...Array(k).fill(0n), 1n])),
      // The norm of x² + (a + b√d) x + c + e√d.
      fc
        .tuple(small, small, small, small, fc.bigInt(2n, 7n))
        .map(([a, b, c, e, d]) =>
          ZX.sub(ZX.mul([c, a, 1n], [c, a, 1n]), ZX.scale(ZX.mul(ZX.of([e, b]), ZX.of([e, b])), d)),
        ),
      fc.tuple(small, small, small).map(([a, b, c]) => ZX.of([-(a + b) * a * b * c, -3n * a * b, 0n, 1n])),
      fc.tuple(fc.integer({ min: 5, max: 14 }), fc.bigInt(-2n, 2n)).map(([n, c]) => ZX.add(chebyshev(n), ZX.of([c]))),
    );
    let closed = 0;
    const property = fc.property(polynomials, small, fc.constantFrom(1n, -1n, 2n, -3n), (p, shift, stretch) => {
      for (const x of distinctFactors(ZX.compose(p, [shift, stretch]))
        .filter((factor) => degree(factor) > 2)
        .flatMap(realRoots)) {
        const form = exactNotation(x, "x").closed;
        if (!form) continue;
        closed++;
        assert.ok(Math.abs(doubleOf(form) - toDouble(x)) < 1e-9, toText(form));
      }
    });
    fc.assert(property, { seed: 13, numRuns: 200 });
    assert.ok(closed > 300, `${closed}`);
  });
});
