import assert from "node:assert/strict";
import fc from "fast-check";
import { irreducibleFactors } from "../../../server/src/algebra/factoring/factor";
import { inflate } from "../../../server/src/algebra/polynomial/deflation";
import { ZX, ZXY } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { primitive } from "../../../server/src/algebra/polynomial/nested";
import { resultant } from "../../../server/src/algebra/polynomial/resultant";
import { product } from "../../../server/src/algebra/ring";
import { describeOnBothLoops } from "../loops";
import { check, coefficient, dense } from "../naive";

const sorted = (factors) => [...new Set(factors.map(String))].sort();
const degrees = (p) => irreducibleFactors(p).map((f) => f.length - 1);
const splitsInto = (factors) =>
  assert.deepEqual(irreducibleFactors(product(ZX, factors)).map(String).sort(), sorted(factors.map(primitive)));

/** Irreducible by Eisenstein's criterion at 2. */
const eisenstein = (c) => c.map((a, i) => (i === 0 ? 4n * a + 2n : i === c.length - 1 ? 2n * a + 1n : 2n * a));

/** The minimal polynomial of the sum of the square roots. It has no factor of degree above 2 modulo any prime. */
const swinnertonDyer = (primes) =>
  primes.reduce(
    (f, p) =>
      resultant(
        ZXY.compose(
          f.map((c) => ZX.of([c])),
          [[0n, 1n], [1n]],
        ),
        [[-p], [], [1n]],
      ),
    ZX.variable,
  );

const shifted = (f, by) => ZX.compose(f, [by, 1n]);

describeOnBothLoops("factoring over Q", () => {
  it("finds nothing in a constant", () => assert.deepEqual([[], [6n]].map(irreducibleFactors), [[], []]));

  it("tells a polynomial in x² or x³ that splits from one that does not", () => {
    const g = eisenstein(dense(26, 8, 5));
    const mirrored = g.map((c, i) => (i % 2 === 0 ? c : -c));
    splitsInto([g, mirrored]);
    // Its ends are squares, as those of a product g(x)·g(−x) would be.
    const unit = [1n, -1n, ...new Array(24).fill(0n), 0n, 0n, 1n];
    assert.deepEqual(degrees(ZX.compose(unit, [0n, 0n, 1n])), [56]);
    const cubes = resultant(
      g.map((c) => ZX.of([c])),
      [[0n, -1n], [], [], [1n]],
    );
    assert.deepEqual(degrees(ZX.compose(cubes, [0n, 0n, 0n, 1n])), [26, 52]);
  });

  it("recovers irreducible factors, repeated or not", () => {
    const factor = fc.oneof(
      fc.constant(ZX.variable),
      fc.array(coefficient, { minLength: 2, maxLength: 9 }).map(eisenstein),
    );
    check(300, fc.array(factor, { minLength: 1, maxLength: 6 }), splitsInto);
  });

  it("splits g(x)·g(−x)", () =>
    check(60, fc.array(coefficient, { minLength: 2, maxLength: 9 }).map(eisenstein), (g) =>
      splitsInto([g, ZX.compose(g, [0n, -1n])]),
    ));

  it("splits a polynomial in xⁿ as it does the same one shifted", () => {
    const constant = fc.constantFrom(4n, -4n, 64n, -64n, 324n, 27n, -729n, 32n, 6n, 2500n);
    check(40, constant, fc.constantFrom(0n, 0n, 1n, -6n), fc.constantFrom(4, 6, 8, 10, 12), (c, b, step) => {
      const p = inflate(b === 0n ? [c, 1n] : [c, b, 1n], { offset: 0, step }, 0n);
      assert.deepEqual(degrees(p), degrees(ZX.compose(p, [1n, 1n])));
    });
  });

  it("recovers large factors", () => splitsInto([100, 70, 1].map((n) => eisenstein(dense(n, 300, n)))));

  it("proves a large polynomial irreducible", () => splitsInto([eisenstein(dense(300, 2000, 1))]));

  it("finds 60 rational roots", () => splitsInto(Array.from({ length: 60 }, (_, i) => [BigInt(i * i - 70), 7n])));

  it("splits xⁿ − 1 into one factor for each divisor", () => {
    for (const n of [12, 64, 105, 120]) {
      const divisors = Array.from({ length: n }, (_, i) => i + 1).filter((d) => n % d === 0);
      assert.equal(degrees([-1n, ...Array(n - 1).fill(0n), 1n]).length, divisors.length);
    }
    assert.deepEqual(degrees([4n, 0n, 0n, 0n, 1n]), [2, 2]);
  });

  it("splits a shifted Chebyshev polynomial", () => {
    let [previous, t] = [ZX.one, ZX.variable];
    for (let n = 1; n < 90; n++) [previous, t] = [t, ZX.sub(ZX.mul([0n, 2n], t), previous)];
    assert.deepEqual(degrees(shifted(t, 1n)), [2, 4, 8, 12, 16, 48]);
  });

  it("recombines Swinnerton-Dyer polynomials", () => {
    splitsInto([shifted(swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n]), 1n)]);
    splitsInto([
      swinnertonDyer([2n, 3n, 5n, 7n, 11n]),
      shifted(swinnertonDyer([2n, 3n, 7n, 13n]), 2n),
      swinnertonDyer([3n, 5n, 7n]),
    ]);
  });
});
