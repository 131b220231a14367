import assert from "node:assert/strict";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { minimalPolynomial } from "../../../server/src/algebra/real/exact";
import { product } from "../../../server/src/algebra/ring";

describe("the minimal polynomial of a root of a long polynomial", () => {
  it("is linear for a fraction, and not for a number that a double takes for one", () => {
    const nearThree = [-(9n * 10n ** 40n + 1n), 0n, 10n ** 40n];
    const fractions = [
      [7n, 5n],
      [0n, 1n],
      [-1n, 1_000_003n],
      [-22n, 3n],
    ];
    const noRealRoot = [2n, ...new Array(69).fill(0n), 1n];
    const roots = realRoots(product(ZX, [nearThree, ...fractions, noRealRoot]));
    assert.deepEqual(roots.map(minimalPolynomial), [nearThree, ...fractions.slice(0, 3), nearThree, fractions[3]]);
  });
});
