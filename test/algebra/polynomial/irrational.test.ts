import assert from "node:assert/strict";
import { K } from "../../../server/src/algebra/polynomial/coefficient";
import { divideModulo } from "../../../server/src/algebra/polynomial/divide-modulo";
import { gcd1, gcd2, gcd3 } from "../../../server/src/algebra/polynomial/gcd";
import { ringsOf } from "../../../server/src/algebra/polynomial/images";
import { primitive, timesConstant, withIntegerLead } from "../../../server/src/algebra/polynomial/nested";
import { KX, KXY, KXYZ, PolynomialRing } from "../../../server/src/algebra/polynomial/polynomial";
import { subresultant3 } from "../../../server/src/algebra/polynomial/resultant";
import { squareFreeFactors1, squareFreeFactors2 } from "../../../server/src/algebra/polynomial/square-free";
import { totalDegree2 } from "../../../server/src/algebra/polynomial/terms";
import { power, product } from "../../../server/src/algebra/ring";
import { arbitrariesOver, GROUNDS } from "../fields";
import { describeOnBothLoops } from "../loops";
import { check, naiveSubresultant } from "../naive";

// Term by term, with no detour through the integers.
const plainX = new PolynomialRing(K);
const plainXY = new PolynomialRing(plainX);
const plainXYZ = new PolynomialRing(plainXY);

/** By primitive remainder sequences. */
function naiveGcd(ring, p, q) {
  if (ring === K) return p === 0n && q === 0n ? 0n : 1n;
  const content = (f) => f.reduce((common, c) => naiveGcd(ring.base, common, c), ring.base.zero);
  const reduced = (f) => (f.length === 0 ? f : withIntegerLead(ring.divide(f, [content(f)])));
  let [a, b] = [reduced(p), reduced(q)];
  while (b.length > 0) [a, b] = [b, reduced(ring.pseudoRemainder(a, b))];
  return ring.times(a, naiveGcd(ring.base, content(p), content(q)));
}

const assertAssociates = (p, q) => assert.deepEqual(...[p, q].map((f) => (f.length > 0 ? withIntegerLead(f) : f)));

describe("ground fields", () => {
  it("use split primes unless the Galois group is huge", () =>
    assert.deepEqual(
      Object.values(GROUNDS).map((ground) => ringsOf(ground).isSplit),
      [true, true, true, false],
    ));
});

for (const [name, ground] of Object.entries(GROUNDS)) {
  const { coefficient, poly1, poly2, poly3 } = arbitrariesOver(ground);
  const runs = ground.polynomial.length > 4 ? 10 : 25;

  describeOnBothLoops(`polynomials over ${name}`, () => {
    it("multiply and divide as they do term by term", () =>
      check(runs, poly3(3, 2, 3), poly3(2, 3, 2), poly3(2, 2, 2), (p, q, r) => {
        const whole = KXYZ.mul(p, q);
        assert.deepEqual(whole, plainXYZ.mul(p, q));
        if (q.length === 0) return;
        assert.deepEqual(KXYZ.divide(whole, q), p);
        assert.deepEqual(KXYZ.divide(KXYZ.add(whole, r), q), plainXYZ.divide(KXYZ.add(whole, r), q));
      }));

    it("are rational again once an irrational factor is taken out", () =>
      check(runs, coefficient, (c) => {
        if (c !== 0n) assert.deepEqual(primitive(timesConstant([[4n, 0n, -6n], [-2n]], c)), [[-2n, 0n, 3n], [1n]]);
      }));

    it("have the subresultants of the definition", () =>
      check(runs, poly3(2, 2, 4), poly3(3, 1, 3), (p, q) => {
        for (let k = 0; k < Math.min(p.length, q.length) - 1; k++) {
          assert.deepEqual(subresultant3(p, q, k), naiveSubresultant(KXYZ, p, q, k));
        }
      }));

    for (const [variables, ring, plain, gcd, arbitrary] of [
      [1, KX, plainX, gcd1, poly1(4)],
      [2, KXY, plainXY, gcd2, poly2(2, 3)],
      [3, KXYZ, plainXYZ, gcd3, poly3(2, 2, 2)],
    ]) {
      it(`have the gcd of Euclid's algorithm in ${variables} variables`, () =>
        check(runs, arbitrary, arbitrary, arbitrary, (a, b, common) => {
          if (a.length === 0 || b.length === 0) return;
          assertAssociates(gcd(ring.mul(a, common), ring.mul(b, common)), ring.mul(naiveGcd(plain, a, b), common));
        }));
    }

    for (const [variables, ring, gcd, decompose, arbitrary] of [
      [1, KX, gcd1, squareFreeFactors1, poly1(4)],
      [2, KXY, gcd2, squareFreeFactors2, poly2(2, 2)],
    ]) {
      it(`split into powers of coprime square-free factors in ${variables} variables`, () =>
        check(runs, arbitrary, arbitrary, arbitrary, (a, b, c) => {
          const p = product(ring, [a, b, b, c, c, c]);
          if (p.length === 0) return;
          const factors = decompose(p);
          const powers = factors.map(({ factor, multiplicity }) => power(ring, factor, multiplicity));
          assertAssociates(product(ring, powers), p);
          const radical = product(
            ring,
            factors.map(({ factor }) => factor),
          );
          assert.equal(gcd(radical, ring.derivative(radical)).length, 1);
        }));
    }

    it("divide modulo a curve", () =>
      check(runs, poly2(3, 3), poly2(2, 3), poly2(3, 3), coefficient, (u, b, low, top) => {
        const h = [low[0] ?? [1n], low[1] ?? [], low[2] ?? [], [top || 1n]];
        if (gcd2(b, h).length !== 1) return;
        const { num, den } = divideModulo(KXY.add(KXY.mul(b, u), h), b, h, totalDegree2(u));
        assert.deepEqual(num, KXY.scale(u, den));
      }));
  });
}
