import assert from "node:assert/strict";
import fc from "fast-check";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { toDecimal } from "../../../server/src/algebra/real/real";
import { check } from "../naive";

describe("decimals", () => {
  it("round a number that is very near a tie to its own side", () => {
    // The tie is 1/2 + 2⁻¹⁶ = 0.5000152587890625.
    const [num, den, tiny] = [(2n ** 15n + 1n) ** 2n, 2n ** 32n, 10n ** 60n];
    const root = (offset) => realRoots([-(num * tiny + offset * den), 0n, den * tiny]).map((x) => toDecimal(x, 15));
    assert.deepEqual(root(-1n), ["-0.500015258789062", "0.500015258789062"]);
    assert.deepEqual(root(0n), ["-0.500015258789063", "0.500015258789063"]);
    assert.deepEqual(root(1n), ["-0.500015258789063", "0.500015258789063"]);
  });

  it("agree with rounding in integers", () =>
    check(200, fc.bigInt(100n, 999n), fc.bigInt(-1n, 1n), fc.bigInt(1n, 200n), (figures, side, depth) => {
      const scale = 10n ** depth;
      const [x] = realRoots([-((10n * figures + 5n) * scale + side), 10n * scale]);
      assert.equal(toDecimal(x, 3), `${side < 0n ? figures : figures + 1n}`);
    }));
});
