import assert from "node:assert/strict";
import fc from "fast-check";
import { toText } from "../../../common/notation";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { approximateNotation } from "../../../server/src/algebra/print/decimal";
import { exactNotation } from "../../../server/src/algebra/print/exact";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { mul } from "../../../server/src/algebra/real/ball";
import { upperRoots, upperRootsByElimination } from "../../../server/src/algebra/real/complex-roots";
import { identify, minimalPolynomial } from "../../../server/src/algebra/real/exact";
import { computable, toDecimal } from "../../../server/src/algebra/real/real";
import { product } from "../../../server/src/algebra/ring";

const printApproximate = (x) => toText(approximateNotation(x));
const exact = (...factors: bigint[][]) => realRoots(product(ZX, factors)).map((x) => toText(exactNotation(x, "x")));

describe("exact numbers", () => {
  it("are fractions, closed forms or numbered roots of a minimal polynomial", () => {
    assert.deepEqual(exact([0n, 1n], [1n, 2n], [-1n, -1n, 1n], [1n, -3n, 0n, 1n], [2n, -4n, 0n, 0n, 0n, 1n]), [
      "-2cos(pi/9)",
      "root 1 of x^5 - 4x + 2",
      "(1 - sqrt(5))/2",
      "-1/2",
      "0",
      "2cos(4pi/9)",
      "root 2 of x^5 - 4x + 2",
      "root 3 of x^5 - 4x + 2",
      "2cos(2pi/9)",
      "(1 + sqrt(5))/2",
    ]);
  });

  it("take squares out of the root", () => {
    assert.deepEqual(exact([-12n, 0n, 1n]), ["-2sqrt(3)", "2sqrt(3)"]);
    assert.deepEqual(exact([-2n, 0n, 1000003n ** 2n]), ["-sqrt(2)/1000003", "sqrt(2)/1000003"]);
    assert.deepEqual(exact([-1n, -2n, 1n]), ["1 - sqrt(2)", "1 + sqrt(2)"]);
  });

  it("are identified among close roots", () => {
    const [, two] = realRoots([-2n, 0n, 1n]);
    const square = computable((bits) => mul(two.ball(bits), two.ball(bits), bits));
    const near = [-(2n * 10n ** 60n + 1n), 10n ** 60n];
    assert.deepEqual(minimalPolynomial(identify(square, product(ZX, [near, [-2n, 1n], [-2n, 1n]]))), [-2n, 1n]);
  });
});

describe("complex roots", () => {
  /** (den · x − re)² + im² */
  const pair = (re: bigint, im: bigint, den = 1n) => [re * re + im * im, -2n * re * den, den * den];
  const decimals = (p, digits) =>
    upperRoots(p)
      .map(({ re, im }) => `${toDecimal(re, digits)} ${toDecimal(im, digits)}`)
      .sort();

  it("are those that a polynomial was built from", () => {
    const points = fc.uniqueArray(fc.tuple(fc.bigInt(1n, 30n), fc.bigInt(1n, 30n)), {
      selector: String,
      maxLength: 10,
    });
    fc.assert(
      fc.property(points, (roots) => {
        const p = product(ZX, [[0n, 1n], [-3n, 1n], ...roots.map(([re, im]) => pair(re, im))]);
        assert.deepEqual(decimals(p, 50), roots.map((root) => root.join(" ")).sort());
      }),
      { seed: 2, numRuns: 30 },
    );
  });

  it("are the same by elimination", () => {
    for (const p of [[2n, -4n, 0n, 0n, 0n, 1n], [1n, 1n, 1n, 1n, 1n], product(ZX, [pair(1n, 2n), pair(1n, 3n)])]) {
      const texts = upperRoots(p).map(printApproximate);
      assert.deepEqual(upperRootsByElimination(p, texts.length).map(printApproximate).sort(), texts.sort());
    }
  });

  it("are told apart in clusters, next to the real line and beyond the range of doubles", () => {
    const [tiny, huge] = [10n ** 30n, 10n ** 400n];
    const cluster = product(ZX, [pair(1n, 1n), pair(tiny + 1n, tiny, tiny), pair(tiny, 1n, tiny), [-1n, 1n]]);
    assert.deepEqual(decimals(cluster, 35), ["1 1", "1 1e-30", `1.${"0".repeat(29)}1 1`]);
    assert.deepEqual(decimals(ZX.mul(pair(huge, huge), pair(1n, 2n, huge)), 5), ["1e-400 2e-400", "1e400 1e400"]);
  });

  it("print to six digits of their modulus", () => {
    assert.deepEqual(upperRoots([2n, 0n, 1n]).map(printApproximate), ["1.41421i"]);
    assert.deepEqual(upperRoots([-1n, 0n, 0n, 1n]).map(printApproximate), ["-0.5 + 0.866025i"]);
  });
});
