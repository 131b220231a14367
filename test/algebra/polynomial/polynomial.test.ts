import assert from "node:assert/strict";
import fc from "fast-check";
import { modularProduct, modularQuotient } from "../../../server/src/algebra/modular/products";
import { ZX, ZXY, ZXYZ } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { PolynomialRing } from "../../../server/src/algebra/polynomial/polynomial";
import { power, Z } from "../../../server/src/algebra/ring";
import { describeOnBothLoops } from "../loops";
import { check, coefficient, dense } from "../naive";

const plain1 = new PolynomialRing(Z);
const plain2 = new PolynomialRing(plain1);
const plain3 = new PolynomialRing(plain2);
const long = (ring, element, n) => fc.array(element, { minLength: n, maxLength: n + 3 }).map((c) => ring.of(c));
const small = fc.bigInt(-99n, 99n);

describeOnBothLoops("modular polynomial arithmetic", () => {
  const rings = [
    [ZX, plain1, fc.oneof(long(ZX, small, 90), long(ZX, coefficient, 90))],
    [ZXY, plain2, long(ZXY, long(ZX, small, 10), 12)],
    [ZXYZ, plain3, long(ZXYZ, long(ZXY, long(ZX, small, 3), 3), 11)],
  ];
  for (const [i, [ring, plain, poly]] of rings.entries()) {
    it(`agrees with the schoolbook in ${i + 1} variables`, () => {
      let [products, quotients] = [0, 0];
      check(12, poly, poly, (p, q) => {
        const whole = plain.mul(p, q);
        assert.deepEqual(ring.mul(p, q), whole);
        assert.deepEqual(ring.divide(whole, q), p);
        assert.equal(ring.divide(ring.add(whole, ring.one), q), undefined);
        if (modularProduct(p, q)) products++;
        if (modularQuotient(whole, q)) quotients++;
      });
      assert.ok(products > 0 && quotients > 0);
    });
  }

  it("leaves room for coefficients of the largest size", () => {
    for (const c of [255n, -255n]) {
      const [p, q] = [Array(64).fill(255n), Array(64).fill(c)];
      assert.deepEqual(ZX.mul(p, q), plain1.mul(p, q));
    }
  });

  it("divides when the quotient is far larger than the dividend suggests", () => {
    const [p, q] = [ZX.mul(power(ZX, [1n, 1n], 200), dense(5, 9, 1)), power(ZX, [-1n, 1n], 200)];
    assert.deepEqual(ZX.divide(plain1.mul(p, q), q), p);
  });
});
