import assert from "node:assert/strict";
import fc from "fast-check";
import { dyadicToDouble, log2 } from "../../../server/src/algebra/integer/dyadic";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { ofIntegers } from "../../../server/src/algebra/real/real-polynomial";
import { taylorExpansion } from "../../../server/src/algebra/real/taylor";
import { product } from "../../../server/src/algebra/ring";
import { describeOnBothLoops } from "../loops";
import { check } from "../naive";

describeOnBothLoops("a Taylor expansion", () => {
  it("is the exact one within its error, where the terms cancel by hundreds of bits", () => {
    const roots = fc.uniqueArray(fc.bigInt(-900n, 900n), { minLength: 1, maxLength: 70, size: "max" });
    check(150, roots, fc.bigInt(-999n, 999n), fc.bigInt(1n, 300n), fc.nat(40), (numerators, start, width, depth) => {
      const p = product(
        ZX,
        numerators.map((root) => [-root, 64n]),
      );
      const low = start === 0n ? -width : start << BigInt(depth);
      const [high, bits] = [start === 0n ? width : low + width, 6 + depth];
      const { values, errors } = taylorExpansion(ofIntegers(p), { low, high, bits });

      const cleared = p.map((c, i) => c << BigInt((bits + 1) * (p.length - 1 - i)));
      const exact = ZX.compose(cleared, ZX.of([low + high, high - low]));
      const top = values.reduce((best, value, j) => (Math.abs(value) > Math.abs(values[best]) ? j : best), 0);
      const scale = Math.round(log2(exact[top]) - Math.log2(Math.abs(values[top])));
      const sum = (list) => list.reduce((total, x) => total + Math.abs(x), 0);
      const distance = sum(exact.map((num, j) => dyadicToDouble({ num, bits: scale }) - values[j]));
      assert.ok(distance <= sum(errors) && sum(errors) < 1e-11 * sum(values), `${distance} against ${sum(errors)}`);
    });
  });
});
