import assert from "node:assert/strict";
import fc from "fast-check";
import { largeField, primesFor } from "../../../server/src/algebra/modular/prime-field";
import { residuesOf } from "../../../server/src/algebra/modular/reduction";
import { decomposeImages } from "../../../server/src/algebra/polynomial/decomposition";
import { inflate } from "../../../server/src/algebra/polynomial/deflation";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { heightOf } from "../../../server/src/algebra/polynomial/nested";
import { squareFreeFactors1 } from "../../../server/src/algebra/polynomial/square-free";
import { power, product } from "../../../server/src/algebra/ring";
import { check, poly1 } from "../naive";

const imagesOf = (p, count) =>
  Array.from({ length: count }, (_, i) => ({ field: largeField(i), residues: residuesOf(largeField(i), [...p, 0n]) }));

describe("a polynomial that is known by its images", () => {
  it("has the square-free factors that it has when written out", () => {
    const spacing = fc.record({ offset: fc.nat(3), step: fc.integer({ min: 1, max: 3 }) });
    check(150, fc.array(poly1(5), { maxLength: 4 }), spacing, fc.nat(30), (factors, spaced, spare) => {
      const p = inflate(
        product(
          ZX,
          factors.map((f, i) => power(ZX, f, i + 1)),
        ),
        spaced,
        0n,
      );
      const found = decomposeImages(imagesOf(p, primesFor(heightOf(p) + 1) + spare));
      assert.deepEqual(found.factors, squareFreeFactors1(p));
      assert.equal(found.lead === 0n, p.length === 0);
    });
  });

  it("is not taken for a square because it is one modulo most of the primes", () => {
    const modulus = Array.from({ length: 20 }, (_, i) => BigInt(largeField(i).p)).reduce((a, b) => a * b);
    const p = [9n + modulus, 6n, 1n];
    assert.deepEqual(decomposeImages(imagesOf(p, 22)).factors, [{ factor: p, multiplicity: 1 }]);
  });
});
