import assert from "node:assert/strict";
import fc from "fast-check";
import {
  dyadicOfDecimal,
  dyadicOfDouble,
  dyadicToDouble,
  simplestDyadic,
} from "../../../server/src/algebra/integer/dyadic";
import { sign } from "../../../server/src/algebra/integer/integer";
import { gcd1 } from "../../../server/src/algebra/polynomial/gcd";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { leading } from "../../../server/src/algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../../server/src/algebra/polynomial/square-free";
import { mergeRoots, realRoots } from "../../../server/src/algebra/real/algebraic";
import * as balls from "../../../server/src/algebra/real/ball";
import { distinctRoots } from "../../../server/src/algebra/real/distinct-roots";
import { evaluate, evaluateRows } from "../../../server/src/algebra/real/evaluation";
import { evaluateIntegers } from "../../../server/src/algebra/real/integer-evaluation";
import { doubleOrDecimal, printDyadic, toDecimal, toDouble } from "../../../server/src/algebra/real/real";
import { ofIntegers } from "../../../server/src/algebra/real/real-polynomial";
import { power, product } from "../../../server/src/algebra/ring";
import { check, dense, poly1, poly2 } from "../naive";

/** Sturm's count of the real roots. */
function sturmCount(p) {
  const chain = [p, ZX.derivative(p)];
  while (chain.at(-1).length > 1) {
    const [a, b] = chain.slice(-2);
    const remainder = ZX.pseudoRemainder(a, leading(b) < 0n ? ZX.neg(b) : b);
    chain.push(ZX.scale(gcd1(remainder, []), BigInt(-sign(leading(remainder)))));
  }
  const changes = (side) =>
    chain.map((q) => sign(leading(q)) * side ** (q.length - 1)).filter((s, i, all) => i > 0 && s !== all[i - 1]).length;
  return changes(-1) - changes(1);
}

const holds = ({ mid, rad }, bits, num, den) =>
  (mid - rad) * den <= num << BigInt(bits) && num << BigInt(bits) <= (mid + rad) * den;

const byValue = ([a, b], [c, d]) => sign(a * d - c * b);

/** Ascending distinct fractions: small, dyadic, huge, tiny, and in tight clusters. */
const fractions = fc
  .array(
    fc.oneof(
      fc.tuple(fc.bigInt(-8n, 8n), fc.constantFrom(1n, 2n, 3n, 1024n, 10n ** 40n)),
      fc.tuple(fc.bigInt(-(10n ** 50n), 10n ** 50n), fc.constant(7n)),
      fc.bigInt(-3n, 3n).map((k) => [10n ** 60n + k, 10n ** 60n]),
      fc.constant([1021n, 1024n]),
    ),
    { minLength: 1, maxLength: 7 },
  )
  .map((list) => list.sort(byValue).filter((f, i, all) => i === 0 || byValue(f, all[i - 1]) !== 0));

const vanishingAt = ([num, den]) => [-num, den];

describe("balls", () => {
  it("enclose exact products, quotients, roots and values", () => {
    const number = fc.bigInt(-(10n ** 12n), 10n ** 12n);
    check(300, number, number, fc.bigInt(1n, 10n ** 9n), poly1(6), (a, b, den, p) => {
      const bits = 40;
      const [u, v] = [a, b].map((num) => ({ mid: (num << 40n) / den, rad: 1n }));
      assert(holds(balls.mul(u, v, bits), bits, a * b, den * den));
      const ratio = balls.div(u, v, bits);
      assert(b === 0n ? ratio === undefined : holds(ratio, bits, b < 0n ? -a : a, b < 0n ? -b : b));
      const root = balls.sqrt(balls.mul(u, u, bits), bits);
      assert(!root || holds(root, bits, a < 0n ? -a : a, den));
      assert(holds(evaluate(p, u, bits), bits, ZX.evaluateFraction(p, a, den, 6), den ** 6n));
    });
  });

  it("enclose a polynomial's rows, and its value from rounded coefficients, at points of any size", () => {
    const power = fc.bigInt(0n, 60n);
    check(
      300,
      fc.bigInt(-999n, 999n),
      power,
      power,
      poly2(7, 3),
      fc.integer({ min: -30, max: 90 }),
      (a, up, down, p, scale) => {
        const [bits, num, den] = [40, a << up, 7n << down];
        const floor = (num << 40n) / den;
        const x = { mid: floor, rad: floor * den === num << 40n ? 0n : 1n };
        const rows = evaluateRows(p, x, bits);
        for (const [j, row] of p.entries()) {
          const exact = ZX.evaluateFraction(row, num, den, 7);
          const rounded = row.map((c) => c << BigInt(scale));
          assert(holds(rows[j], bits, exact, den ** 7n));
          assert(holds(evaluateIntegers(rounded, x, bits, scale), bits, exact, den ** 7n));
        }
      },
    );
  });
});

describe("dyadic numbers", () => {
  it("carry doubles there and back, and print as they do", () => {
    check(300, fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
      assert.equal(dyadicToDouble(dyadicOfDouble(x)), x + 0);
      assert.equal(Number(printDyadic(dyadicOfDouble(x), 17)), x + 0);
    });
  });

  it("are written as decimals beyond a double's range", () => {
    assert.equal(doubleOrDecimal(dyadicOfDecimal("-1.5e400", 80)), "-1.5e400");
    assert.equal(doubleOrDecimal(dyadicOfDecimal("2.5e-400", 80)), "2.5e-400");
    assert.equal(printDyadic(dyadicOfDouble(99.9996), 5), "100");
  });

  it("has a simplest one in each interval", () => {
    assert.equal(dyadicToDouble(simplestDyadic(5n, 11n, 4)), 0.5);
    assert.equal(dyadicToDouble(simplestDyadic(-15n, -9n, 4)), -0.75);
  });
});

describe("real root isolation", () => {
  it("counts as Sturm's theorem does", () => {
    check(300, poly1(12), (any) => {
      fc.pre(any.length > 1);
      const p = squareFreePart1(any);
      assert.equal(realRoots(p).length, sturmCount(p));
    });
  });

  it("encloses known roots at every precision", () => {
    check(150, fractions, fc.integer({ min: 0, max: 700 }), (roots, bits) => {
      const found = realRoots(product(ZX, [[1n, 1n, 1n], ...roots.map(vanishingAt)]));
      assert.equal(found.length, roots.length);
      for (const [i, [num, den]] of roots.entries()) assert(holds(found[i].ball(bits), bits, num, den));
    });
  });

  it("finds multiple roots from the degree of the gcd alone", () => {
    check(30, fractions, fc.array(fc.constantFrom(1, 1, 1, 2, 3), { minLength: 8, maxLength: 8 }), (roots, powers) => {
      const factors = [...roots.map(vanishingAt), [2n, 1n, 1n]].map((p, i) => power(ZX, p, powers[i]));
      const p = product(ZX, factors);
      const found = distinctRoots(ofIntegers(p), gcd1(p, ZX.derivative(p)).length - 1);
      assert.deepEqual(found.multiplicities, powers.slice(0, roots.length));
      for (const [i, [num, den]] of roots.entries()) assert(holds(found.roots[i].ball(90), 90, num, den));
    });
  });

  it("separates Mignotte's close pair, and the roots of a Chebyshev polynomial of degree 120", () => {
    const mignotte = ZX.sub(power(ZX, ZX.variable, 60), ZX.scale(power(ZX, [-1n, 1000n], 2), 2n));
    assert.equal(realRoots(mignotte).length, 4);
    let [previous, chebyshev] = [ZX.one, ZX.variable];
    for (let n = 1; n < 120; n++) [previous, chebyshev] = [chebyshev, ZX.sub(ZX.mul([0n, 2n], chebyshev), previous)];
    const roots = realRoots(chebyshev).map(toDouble);
    assert.equal(roots.length, 120);
    for (const [k, root] of roots.entries()) assert(Math.abs(root + Math.cos(((k + 0.5) * Math.PI) / 120)) < 1e-15);
  });

  it("works above the degree at which binomial coefficients overflow a double", () => {
    const positive = dense(550, 20, 1);
    const p = ZX.mul(ZX.add(ZX.mul(positive, positive), ZX.one), [-2n, 0n, 1n]);
    assert.deepEqual(realRoots(p).map(toDouble), [-Math.SQRT2, Math.SQRT2]);
  });
});

describe("algebraic numbers", () => {
  it("are compared exactly across polynomials", () => {
    check(100, fractions, fractions, (first, second) => {
      const [a, b] = [first, second].map((roots) => realRoots(product(ZX, [[-2n, 0n, 1n], ...roots.map(vanishingAt)])));
      const shared = first.filter((f) => second.some((g) => byValue(f, g) === 0)).length + 2;
      const merged = mergeRoots(a, b);
      assert.equal(merged.length, a.length + b.length - shared);
      for (let i = 1; i < merged.length; i++) assert.equal(merged[i - 1].compare(merged[i]), -1);
    });
  });

  it("know which polynomials they are roots of, and their digits", () => {
    const [, root] = realRoots([-2n, 0n, 1n]);
    assert(root.isRootOf([-4n, 0n, 0n, 0n, 1n]));
    assert(!root.isRootOf([-2n * 10n ** 90n - 1n, 0n, 10n ** 90n]));
    assert.equal(toDecimal(root, 30), "1.41421356237309504880168872421");
  });
});
