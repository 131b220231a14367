import assert from "node:assert/strict";
import fc from "fast-check";
import { rational } from "../../../server/src/algebra/integer/rational";
import { fraction, K } from "../../../server/src/algebra/polynomial/coefficient";
import { groundOf } from "../../../server/src/algebra/polynomial/nested";
import { KX } from "../../../server/src/algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../../server/src/algebra/polynomial/square-free";
import { algebraicOfCoefficient, realRoots } from "../../../server/src/algebra/real/algebraic";
import { signOf, sub } from "../../../server/src/algebra/real/ball";
import { realOfCoefficient } from "../../../server/src/algebra/real/coefficient-values";
import {
  compareConstants,
  constantRoots,
  cosPi,
  nthRoot,
  REALS,
  sinPi,
} from "../../../server/src/algebra/real/constants";
import { evaluate2 } from "../../../server/src/algebra/real/evaluation";
import { inLeastField } from "../../../server/src/algebra/real/ground-fields";
import { toDouble } from "../../../server/src/algebra/real/real";
import { power, product } from "../../../server/src/algebra/ring";
import { TooLarge } from "../../../server/src/algebra/too-large";
import { arbitrariesOver, GROUNDS } from "../fields";
import { check } from "../naive";

const sqrt = (c) => nthRoot(c, 2);
const assertNear = (c, value) =>
  assert.ok(Math.abs(toDouble(realOfCoefficient(c)) - value) < 1e-11 * (1 + Math.abs(value)), `not ${value}`);

describe("real algebraic constants", () => {
  it("recognise zero however it is written", () => {
    const nested = sqrt(REALS.add(3n, K.scale(sqrt(2n), 2n)));
    assert.equal(REALS.sub(nested, sqrt(2n)), 1n);
    assert.deepEqual(
      product(
        REALS,
        [1n, 2n, 4n].map((k) => cosPi(rational(k, 9n))),
      ),
      fraction(1n, 8n),
    );
    assert.equal(REALS.sub(REALS.mul(sqrt(2n), sqrt(3n)), sqrt(6n)), 0n);
    const [plus, minus] = [1n, -1n].map((side) => nthRoot(REALS.add(2n, K.scale(sqrt(5n), side)), 3));
    assert.equal(REALS.add(plus, minus), 1n);
    assert.equal(REALS.sub(K.scale(cosPi(rational(1n, 5n)), 4n), sqrt(5n)), 1n);
    assert.equal(compareConstants(sqrt(REALS.add(5n, sqrt(24n))), REALS.add(sqrt(2n), sqrt(3n))), 0);
  });

  it("have the trigonometric values of doubles", () =>
    check(60, fc.bigInt(-50n, 50n), fc.bigInt(1n, 16n), (p, q) => {
      const [a, angle] = [rational(p, q), (Math.PI * Number(p)) / Number(q)];
      assertNear(cosPi(a), Math.cos(angle));
      assertNear(sinPi(a), Math.sin(angle));
      assert.equal(REALS.add(power(K, cosPi(a), 2), power(K, sinPi(a), 2)), 1n);
    }));

  it("have the roots, sums and products of doubles", () => {
    const root = fc.tuple(fc.bigInt(-20n, 20n), fc.bigInt(1n, 9n), fc.constantFrom(2, 2, 3));
    check(40, root, root, root, (...roots) => {
      const exact = roots.map(([p, q, n]) => nthRoot(fraction(p, q), n));
      const [a, b, c] = roots.map(([p, q, n]) => (n === 2 ? Math.sqrt : Math.cbrt)(Number(p) / Number(q)));
      assert.deepEqual(
        exact.map((x) => x === undefined),
        [a, b, c].map(Number.isNaN),
      );
      if (!exact.includes(undefined)) assertNear(REALS.add(REALS.mul(exact[0], exact[1]), exact[2]), a * b + c);
    });
  });

  it("number the real roots of a polynomial from below", () => {
    const roots = constantRoots([1n, -3n, 0n, 1n]);
    for (const [i, k] of [8, 4, 2].entries()) assertNear(roots[i](), 2 * Math.cos((k * Math.PI) / 9));
    assertNear(constantRoots([K.neg(sqrt(2n)), 0n, sqrt(3n)])[1](), (2 / 3) ** 0.25);
  });

  it("move to the least field", () => {
    const sum = REALS.add(sqrt(2n), sqrt(3n));
    const [square, other] = inLeastField([K.mul(sum, sum), sqrt(24n)]);
    assert.deepEqual(groundOf(square, other).polynomial, [-6n, 0n, 1n]);
    assert.equal(K.sub(square, other), 5n);
  });

  it("refuse a field of too high a degree", () => {
    const sumOfRoots = (count) => [2n, 3n, 5n, 7n, 11n, 13n].slice(0, count).map(sqrt).reduce(REALS.add);
    assert.equal(groundOf(sumOfRoots(5)).polynomial.length - 1, 32);
    assertNear(
      REALS.add(cosPi(rational(1n, 64n)), cosPi(rational(1n, 32n))),
      Math.cos(Math.PI / 64) + Math.cos(Math.PI / 32),
    );
    for (const make of [() => sumOfRoots(6), () => cosPi(rational(1n, 1000003n)), () => nthRoot(2n, 33)]) {
      assert.throws(make, TooLarge);
    }
  });
});

for (const [name, ground] of Object.entries(GROUNDS)) {
  const { coefficient, poly2 } = arbitrariesOver(ground);

  describe(`real numbers over ${name}`, () => {
    it("are enclosed by the evaluation of a polynomial", () =>
      check(40, poly2(4, 4), coefficient, coefficient, fc.integer({ min: 8, max: 400 }), (p, x, y, bits) => {
        const exact = KX.evaluate(
          p.map((row) => KX.evaluate(row, x)),
          y,
        );
        const [a, b] = [x, y].map((c) => realOfCoefficient(c).ball(bits));
        assert.equal(signOf(sub(evaluate2(p, a, b, bits), realOfCoefficient(exact).ball(bits))), 0);
      }));

    it("are found again as the roots of their product", () =>
      check(15, fc.array(coefficient, { minLength: 1, maxLength: 5 }), (values) => {
        const p = product(KX, [[1n, 0n, 1n], ...values.map((c) => [K.neg(c), 1n])]);
        const distinct = values.filter((c, i) => values.findIndex((other) => K.equals(c, other)) === i);
        const expected = distinct.sort(compareConstants).map(algebraicOfCoefficient);
        const found = realRoots(squareFreePart1(p));
        assert.deepEqual(
          found.map((root, i) => root.compare(expected[i])),
          expected.map(() => 0),
        );
      }));
  });
}
