import assert from "node:assert/strict";
import fc from "fast-check";
import { largeField } from "../../../server/src/algebra/modular/prime-field";
import { inflate } from "../../../server/src/algebra/polynomial/deflation";
import { content2 } from "../../../server/src/algebra/polynomial/gcd";
import { ZX, ZXY } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { productOf } from "../../../server/src/algebra/polynomial/known-factors";
import { degree } from "../../../server/src/algebra/polynomial/polynomial";
import { squareFreePart1, squareFreePart2 } from "../../../server/src/algebra/polynomial/square-free";
import { mergeRoots, realRoots } from "../../../server/src/algebra/real/algebraic";
import { Discriminant, eliminationOf } from "../../../server/src/algebra/real/discriminant";
import { distinctRoots } from "../../../server/src/algebra/real/distinct-roots";
import { Elimination, truncatedAt } from "../../../server/src/algebra/real/elimination";
import { evaluateRows, fibreOf } from "../../../server/src/algebra/real/evaluation";
import { toDouble } from "../../../server/src/algebra/real/real";
import { ofIntegers } from "../../../server/src/algebra/real/real-polynomial";
import { isolateRoots } from "../../../server/src/algebra/real/root-isolation";
import { provesGeneralPosition } from "../../../server/src/geometry/general-position";
import { slopeX } from "../../../server/src/geometry/plane/fibre";
import { check, dense } from "../naive";

/** The first prime is among the coefficients, so that it is often of bad reduction. */
const coefficient = fc.oneof(
  { weight: 12, arbitrary: fc.bigInt(-2n, 2n) },
  { weight: 1, arbitrary: fc.constant(BigInt(largeField(0).p)) },
);
const row = fc.array(coefficient, { minLength: 1, maxLength: 4 }).map((c) => ZX.of(c));
const plain = fc.array(row, { minLength: 2, maxLength: 4 }).map((rows) => ZXY.of(rows));
const even = plain.map((p) => ZXY.of(p.flatMap((c) => [c, []])));
const cuspidal = fc.tuple(plain, row).map(([f, g]) => ZXY.sub(ZXY.mul(f, f), ZXY.of([ZX.mul(g, ZX.mul(g, g))])));

const curves = (factor) =>
  fc
    .array(factor, { minLength: 1, maxLength: 2 })
    .filter((factors) => factors.every((p) => degree(p) > 0 && degree(content2(p)) === 0))
    .map(productOf)
    .filter((h) => degree(h) > 1 && degree(squareFreePart2(h)) === degree(h));

describe("the discriminant", () => {
  it("gives by one prime the orders and gcds that subresultants give", () =>
    check(60, curves(fc.oneof(plain, even, cuspidal)), (h) => {
      const copy = [...h];
      const [quick, exact] = [Discriminant.for(h), Elimination.of(copy, ZXY.derivative(copy))];
      const facts = (each) => each.roots().map((x) => [toDouble(x), each.orderAt(x), each.gcdAt(x).degree]);
      assert.deepEqual(facts(quick), facts(exact));
      const crowded = quick.crowdedRoots().map(toDouble);
      for (const [x, , gcd] of facts(exact)) assert(gcd < 2 || crowded.includes(x));
      if (provesGeneralPosition(h)) assert(facts(exact).every(([, , gcd]) => gcd < 2));
    }));

  it("takes its nodes out of the resultant with an adjoint", () => {
    for (const seed of [1, 2, 3]) {
      const [f, g] = [4, 5].map((n) =>
        Array.from({ length: n + 1 }, (_, j) => dense(n - j, 12, 100 * seed + 10 * n + j)),
      );
      const h = ZXY.mul(f, g);
      const slope = slopeX(h);
      assert.equal(degree(Discriminant.for(h).nodes()), 20);
      assert.notEqual(eliminationOf(h, slope), Elimination.of(h, slope));
      assert.deepEqual(eliminationOf(h, slope).factors().toReversed(), Elimination.of(h, slope).factors());
    }
  });

  it("takes out those that lie on one factor alone", () => {
    const [f, g, line] = [4, 5, 1].map((n) => Array.from({ length: n + 1 }, (_, j) => dense(n - j, 12, 10 * n + j)));
    const rest = ZXY.mul(f, g);
    const slope = slopeX(ZXY.mul(rest, line));
    const factorsOf = (each) => each.factors().toSorted((a, b) => a.multiplicity - b.multiplicity);
    assert.deepEqual(factorsOf(eliminationOf(rest, slope)), factorsOf(Elimination.of(rest, slope)));
  });

  it("has the same fibres when they are halved", () =>
    check(40, curves(fc.oneof(even, fc.constant(ZXY.variable))), (h) => {
      for (const x of Discriminant.for(h).roots()) {
        const [fibre, gcd] = [fibreOf(truncatedAt(h, x), x), Discriminant.for(h).gcdAt(x).degree];
        if (fibre.degree < 1) continue;
        const [halved, whole] = [fibre, { ...fibre, half: undefined }]
          .map((p) => distinctRoots(p, gcd, () => x.isRootOf(h[1])))
          .map(({ roots, multiplicities }) => [roots.map((y) => toDouble(y).toPrecision(12)), multiplicities]);
        assert.deepEqual(halved, whole);
      }
    }));
});

describe("a sparse polynomial", () => {
  it("has the same roots when they are found as square roots", () =>
    check(30, fc.nat(1000), fc.constantFrom(2, 4), fc.nat(1), (seed, step, offset) => {
      const q = ZX.mul(dense(9, 10, seed), [-4n, 1n]);
      const p = squareFreePart1(inflate(q, { offset, step }, 0n));
      const [halved, whole] = [realRoots(p), isolateRoots(ofIntegers(p))];
      assert.deepEqual(
        halved.map((x) => toDouble(x).toPrecision(14)),
        whole.map((x) => toDouble(x).toPrecision(14)),
      );
      const factor = inflate([-4n, 1n], { offset: 0, step }, 0n);
      assert.equal(halved.filter((x) => x.isRootOf(factor)).length, 2);
      assert.equal(mergeRoots(halved, realRoots(factor)).length, halved.length);
    }));

  it("is enclosed from a few powers", () =>
    check(60, fc.integer({ min: 100, max: 400 }), fc.bigInt(-(3n << 30n), 3n << 30n), (n, mid) => {
      const p = Array.from({ length: n + 1 }, (_, i) => (i === n ? 7n : i === n >> 1 ? -5n : 0n));
      const [value] = evaluateRows([p], { mid, rad: 0n }, 30);
      const scale = BigInt(30 * (n - 1));
      const exact = p.reduce((total, c, i) => total + ((c * mid ** BigInt(i)) << BigInt(30 * (n - i))), 0n);
      assert((value.mid - value.rad) << scale <= exact && exact <= (value.mid + value.rad) << scale);
    }));
});
