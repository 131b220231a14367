import assert from "node:assert/strict";
import fc from "fast-check";
import { abs, bitLength, gcd } from "../../../server/src/algebra/integer/integer";
import { pack, unpack } from "../../../server/src/algebra/integer/packing";
import { check, naiveIntegerGcd } from "../naive";

const integer = fc.constantFrom(4n, 52n, 54n, 70n, 300n, 3000n).chain((bits) => fc.bigInt(-(2n ** bits), 2n ** bits));

describe("integers", () => {
  it("have Euclid's gcd", () =>
    check(1000, integer, integer, integer, (g, a, b) =>
      assert.equal(gcd(g * a, g * b), naiveIntegerGcd(g * a, g * b)),
    ));

  it("have as many bits as they print", () => {
    const agrees = (a) => assert.equal(bitLength(a), a === 0n ? 0 : abs(a).toString(2).length);
    check(500, integer, agrees);
    for (const bits of [...Array(2100).keys(), 8191, 8192, 8193, 100_000]) {
      for (const offset of [-1n, 0n, 1n]) for (const sign of [-1n, 1n]) agrees(sign * (2n ** BigInt(bits) + offset));
    }
  });

  it("unpack to the digits that were packed", () =>
    check(300, fc.array(fc.bigInt(-128n, 127n), { minLength: 1, maxLength: 20 }), (digits) =>
      assert.deepEqual(unpack(pack(digits, 8), 8, digits.length), digits),
    ));
});
