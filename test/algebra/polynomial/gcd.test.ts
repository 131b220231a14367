import assert from "node:assert/strict";
import { largeField } from "../../../server/src/algebra/modular/prime-field";
import { divideModulo } from "../../../server/src/algebra/polynomial/divide-modulo";
import { content2, content3, gcd1, gcd2, gcd3 } from "../../../server/src/algebra/polynomial/gcd";
import { ZX, ZXY, ZXYZ } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { primitive } from "../../../server/src/algebra/polynomial/nested";
import {
  squareFreeFactors1,
  squareFreeFactors2,
  squareFreeFactors3,
  squareFreePart1,
  squareFreePart2,
  squareFreePart3,
} from "../../../server/src/algebra/polynomial/square-free";
import { totalDegree2 } from "../../../server/src/algebra/polynomial/terms";
import { power, product } from "../../../server/src/algebra/ring";
import { describeOnBothLoops } from "../loops";
import { check, dense, naiveGcd, poly1, poly2, poly3 } from "../naive";

const rings = [
  {
    n: 1,
    factorsOf: squareFreeFactors1,
    partOf: squareFreePart1,
    ring: ZX,
    gcd: gcd1,
    primitive: primitive,
    poly: poly1(6),
    runs: 300,
  },
  {
    n: 2,
    factorsOf: squareFreeFactors2,
    partOf: squareFreePart2,
    ring: ZXY,
    gcd: gcd2,
    primitive: primitive,
    poly: poly2(3, 3),
    runs: 200,
    content: content2,
  },
  {
    n: 3,
    factorsOf: squareFreeFactors3,
    partOf: squareFreePart3,
    ring: ZXYZ,
    gcd: gcd3,
    primitive: primitive,
    poly: poly3(2, 2, 2),
    runs: 150,
    content: content3,
  },
];

for (const { n, factorsOf, partOf, ring, gcd, primitive, poly, runs, content } of rings) {
  describeOnBothLoops(`polynomials in ${n} variables`, () => {
    it("have the gcd that remainder sequences give", () =>
      check(runs, poly, poly, poly, (g, a, b) => {
        assert.deepEqual(gcd(ring.mul(g, a), ring.mul(g, b)), primitive(ring.mul(g, naiveGcd(ring, a, b))));
      }));

    if (content) {
      it("have the content that remainder sequences give", () =>
        check(runs, poly, (p) => {
          const expected = p.reduce((common, c) => naiveGcd(ring.base, common, c), []);
          assert.deepEqual(ring.of([content(p)]), primitive(ring.of([expected])));
        }));
    }

    it("split into square-free factors", () =>
      check(runs / 2, poly, poly, poly, (a, b, c) => {
        const p = product(
          ring,
          [a, power(ring, b, 2), power(ring, c, 4)].filter((f) => f.length > 0),
        );
        const factors = factorsOf(p);
        const part = product(
          ring,
          factors.map(({ factor }) => factor),
        );
        assert.deepEqual(
          product(
            ring,
            factors.map((f) => power(ring, f.factor, f.multiplicity)),
          ),
          primitive(p),
        );
        assert.deepEqual(partOf(p), part);
        assert.ok(
          ring.divide(
            product(
              ring,
              [a, b, c].filter((f) => f.length > 0),
            ),
            part,
          ),
        );
        assert.deepEqual(partOf(part), part);
        assert.ok(factors.every((f, i) => i === 0 || f.multiplicity > factors[i - 1].multiplicity));
        for (const { factor } of factors) assert.notDeepEqual(primitive(factor), ring.one);
      }));
  });
}

describeOnBothLoops("gcd", () => {
  it("is not misled by primes modulo which it is larger", () => {
    const unlucky = [0, 1, 2, 4].reduce((total, i) => total * BigInt(largeField(i).p), 1n);
    const g = dense(3, 200, 1);
    assert.deepEqual(gcd1(ZX.mul(g, [1n, 1n]), ZX.mul(g, [1n + unlucky, 1n])), primitive(g));
    assert.deepEqual(gcd1([1n, 0n, 1n], ZX.mul([1n + unlucky, 0n, 1n], [2n, 1n])), ZX.one);
  });

  it("is not misled by primes that join square-free factors", () => {
    for (const indices of [[0], [0, 1, 2], [1, 3]]) {
      const unlucky = indices.reduce((total, i) => total * BigInt(largeField(i).p), 1n);
      const factors = [1, 2, 3].map((multiplicity) => ({
        factor: [1n + unlucky * BigInt(multiplicity), 1n],
        multiplicity,
      }));
      assert.deepEqual(
        squareFreeFactors1(
          product(
            ZX,
            factors.map((f) => power(ZX, f.factor, f.multiplicity)),
          ),
        ),
        factors,
      );
    }
  });

  it("recovers large repeated factors", () => {
    const factors = [1, 2, 3].map((multiplicity) => ({
      factor: primitive(dense(40, 300, multiplicity)),
      multiplicity,
    }));
    assert.deepEqual(
      squareFreeFactors1(
        product(
          ZX,
          factors.map((f) => power(ZX, f.factor, f.multiplicity)),
        ),
      ),
      factors,
    );
  });

  it("recovers a large common factor", () => {
    const [g, a, b] = [dense(60, 3000, 1), dense(70, 900, 2), dense(50, 20, 3)];
    assert.deepEqual(gcd1(ZX.mul(g, a), ZX.mul(g, b)), primitive(g));
  });
});

describeOnBothLoops("division modulo a curve", () => {
  it("recovers the quotient", () =>
    check(150, poly2(3, 3), poly2(4, 6), poly2(3, 3), poly2(2, 3), poly1(1), (u, b, v, low, [top = 6n]) => {
      const h = [low[0] ?? [1n], low[1] ?? [], low[2] ?? [], [top]];
      if (gcd2(b, h).length !== 1) return;
      const { num, den } = divideModulo(ZXY.add(ZXY.mul(b, u), ZXY.mul(h, v)), ZXY.scale(b, -35n), h, totalDegree2(u));
      assert.ok(den > 0n);
      assert.deepEqual(ZXY.scale(num, -35n), ZXY.scale(u, den));
    }));

  it("ends when the divisor vanishes at the first points of every prime", () => {
    const root = 9_369_319n;
    for (const x of [root, root ** 2n]) {
      const h = [[x, -1n], [], [1n]];
      assert.deepEqual(divideModulo([[-x, 1n]], ZXY.variable, h, 1), { num: ZXY.variable, den: 1n });
    }
  });

  it("reports a broken promise", () => {
    const circle = [[-1n, 0n, 1n], [], [1n]];
    assert.throws(() => divideModulo(ZXY.one, [[0n, 1n]], circle, 3), /not a polynomial/);
    assert.throws(() => divideModulo(ZXY.one, circle, circle, 3), /not coprime/);
  });
});
