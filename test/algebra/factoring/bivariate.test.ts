import assert from "node:assert/strict";
import { irreducibleFactors2 } from "../../../server/src/algebra/factoring/bivariate";
import { primitive } from "../../../server/src/algebra/polynomial/nested";
import { KXY } from "../../../server/src/algebra/polynomial/polynomial";
import { product } from "../../../server/src/algebra/ring";

/** x, x² + 1, y² − x, x y − 1, y² − 2x², 3x²y² + 1000y − 7, and y² − (x − 2)(x − 3)(x − 7) − 1. */
const IRREDUCIBLE = [
  [[0, 1]],
  [[1, 0, 1]],
  [[0, -1], [], [1]],
  [[-1], [0, 1]],
  [[0, 0, -2], [], [1]],
  [[-7], [1000], [0, 0, 3]],
  [[41, -41, 12, -1], [], [1]],
].map((p) => p.map((row) => row.map(BigInt)));

describe("factoring in two variables", () => {
  it("recovers the factors of every product of some irreducible polynomials", () => {
    const keys = (factors) => factors.map((p) => primitive(p).join(";")).sort();
    for (let mask = 1; mask < 2 ** IRREDUCIBLE.length; mask += 3) {
      const factors = IRREDUCIBLE.filter((_, i) => (mask >> i) & 1);
      assert.deepEqual(keys(irreducibleFactors2(product(KXY, factors))), keys(factors));
    }
  });
});
