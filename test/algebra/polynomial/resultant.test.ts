import assert from "node:assert/strict";
import fc from "fast-check";
import { largeField } from "../../../server/src/algebra/modular/prime-field";
import { Progression } from "../../../server/src/algebra/modular/progression";
import { gcd1 } from "../../../server/src/algebra/polynomial/gcd";
import { ZX, ZXY, ZXYZ } from "../../../server/src/algebra/polynomial/integer-polynomial";
import {
  principalSubresultant,
  principalSubresultant3,
  provesCoprimeToPrincipalSubresultant,
  resultant,
  resultant3,
  subresultant3,
} from "../../../server/src/algebra/polynomial/resultant";
import { fromTerms } from "../../../server/src/algebra/polynomial/terms";
import { power } from "../../../server/src/algebra/ring";
import { describeOnBothLoops } from "../loops";
import { check, dense, naiveSubresultant, poly1, poly2, poly3 } from "../naive";

function agrees(ring, [whole, sub, principal], p, q) {
  const zero = ring.base.zero;
  assert.deepEqual(whole(p, q), p.length && q.length ? (naiveSubresultant(ring, p, q, 0)[0] ?? zero) : zero);
  for (let k = 0; k < Math.min(p.length, q.length) - 1; k++) {
    const expected = naiveSubresultant(ring, p, q, k);
    assert.deepEqual(sub(p, q, k), expected);
    assert.deepEqual(principal(p, q, k), expected[k] ?? zero);
  }
}
const subresultant = (p, q, k) =>
  subresultant3(...[p, q].map((f) => f.map((row) => ZXY.of([row]))), k).map((plane) => plane[0] ?? []);
const agrees2 = (p, q) => agrees(ZXY, [resultant, subresultant, principalSubresultant], p, q);
const agrees3 = (p, q) => agrees(ZXYZ, [resultant3, subresultant3, principalSubresultant3], p, q);

describeOnBothLoops("resultants and subresultants", () => {
  it("are the determinants, in two variables", () => check(250, poly2(4, 7), poly2(4, 6), agrees2));

  it("are the determinants, in three variables", () => check(100, poly3(3, 3, 4), poly3(3, 3, 4), agrees3));

  it("are the determinants when there is a common factor", () =>
    check(60, poly2(2, 3), poly2(3, 4), poly2(3, 3), (g, p, q) => agrees2(ZXY.mul(g, p), ZXY.mul(g, q))));

  it("are the determinants for polynomials in x² and y², and their derivatives", () =>
    check(60, poly2(3, 4), (f) => {
      const p = ZXY.compose(
        f.map((row) => ZX.compose(row, [0n, 0n, 1n])),
        [[], [], [1n]],
      );
      agrees2(p, ZXY.derivative(p));
      agrees2(ZXY.times(ZXY.derivative(p), ZX.variable), p);
    }));

  it("survive leading coefficients that vanish at an evaluation point", () => {
    const points = Progression.of(largeField(0), 3).evaluate(Float64Array.of(0, 1), 2, 3);
    const [u, v, w] = [...points].map((point) => [-BigInt(point), 1n]);
    agrees2([[1n, 2n], [3n], w, [5n], u], [[7n], [1n, 1n], v, u]);
    agrees2([[1n], w, [], u], [[2n], [3n], [], v]);
  });

  it("are the determinants when the variable is scaled by a long decimal or fraction", () => {
    const scale = fc.constantFrom(1n, 10n ** 40n, 6n ** 55n, 7n ** 45n, 3n * 2n ** 130n);
    const scaled = (p, num, den) =>
      p.map((row, j) => ZX.scale(row, num ** BigInt(j) * den ** BigInt(p.length - 1 - j)));
    check(40, poly2(3, 5), poly2(3, 4), scale, scale, (p, q, num, den) =>
      agrees2(scaled(p, num, den), scaled(q, num, den)),
    );
  });

  it("are the determinants when only some powers of x can occur in them", () => {
    const graded = (weight, modulus, shift) =>
      fc
        .array(fc.tuple(fc.nat(3), fc.nat(1), fc.nat(5), fc.bigInt(-9n, 9n)), { minLength: 2, maxLength: 6 })
        .map((terms) =>
          fromTerms(
            terms.map(([i, j, k, coefficient]) => ({
              coefficient,
              exponents: [modulus * i + ((weight * k) % modulus) + shift * (5 - k), j, k],
            })),
          ),
        );
    const pairs = fc
      .tuple(fc.nat(4), fc.integer({ min: 2, max: 5 }), fc.nat(2))
      .chain((grading) => fc.tuple(graded(...grading), graded(...grading)));
    check(60, pairs, ([p, q]) => {
      agrees3(p, q);
      agrees2(...[p, q].map((f) => ZXY.of(f.map((plane) => plane[0] ?? []))));
    });
  });

  it("handle coefficients of 10,000 digits", () => {
    const p = [dense(2, 33220, 1), dense(1, 33220, 2), dense(0, 33220, 3)];
    agrees2(p, ZXY.derivative(p));
  });

  it("give the discriminant of x¹⁰⁰ + y¹⁰⁰ − 1", () => {
    const p = [[-1n, ...Array(99).fill(0n), 1n], ...Array(99).fill([]), [1n]];
    const expected = Array(99)
      .fill(p[0])
      .reduce((a, b) => ZX.mul(a, b), [100n ** 100n]);
    assert.deepEqual(resultant(p, ZXY.derivative(p)), expected);
  });

  it("refuse at once what cannot fit in memory", () => {
    const p = power(ZXYZ, [[[1n]], [[1n]]], 100).with(0, [Array(101).fill(1n), ...Array(100).fill([1n])]);
    assert.throws(() => resultant3(p, ZXYZ.derivative(p)), /degrees are too high/);
  });

  it("refuse an index that has no subresultant", () =>
    assert.throws(() => subresultant([[1n], [1n]], [[2n], [1n]], 1), RangeError));

  it("prove coprimality only when it holds", () => {
    let proofs = 0;
    check(600, poly1(6), poly2(4, 6), poly2(4, 6), (r, p, q) => {
      if (p.length < 3 || q.length < 3) return;
      const psc = principalSubresultant(p, q, 1);
      if (psc.length !== 1) assert.ok(!provesCoprimeToPrincipalSubresultant(ZX.mul(r, psc), p, q, 1));
      if (!provesCoprimeToPrincipalSubresultant(r, p, q, 1)) return;
      proofs++;
      assert.deepEqual(gcd1(r, psc), ZX.one);
    });
    assert.ok(proofs > 20);
  });
});
