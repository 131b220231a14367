import assert from "node:assert/strict";
import fc from "fast-check";
import { abs } from "../../../server/src/algebra/integer/integer";
import { chineseRemainder } from "../../../server/src/algebra/modular/chinese-remainder";
import { loops } from "../../../server/src/algebra/modular/loops";
import { plainLoops } from "../../../server/src/algebra/modular/plain-loops";
import { largeField, PrimeField } from "../../../server/src/algebra/modular/prime-field";
import { Reduction } from "../../../server/src/algebra/modular/reduction";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { compiledLoops, describeOnBothLoops } from "../loops";
import { check, dense } from "../naive";

/** A field, and a source of residues: uniform, mostly zero, or all as large as a residue can be. */
const setting = fc
  .tuple(
    fc.constantFrom(largeField(0), largeField(77), new PrimeField(3), new PrimeField(65_521)),
    fc.integer({ min: 1, max: 1e9 }),
    fc.nat(2),
  )
  .map(([field, seed, kind]) => {
    let state = seed;
    const next = () => {
      state = (state * 48_271) % 2_147_483_647;
      return kind === 2 ? (field.p - 1) / 2 : kind === 1 && state % 5 > 0 ? 0 : field.reduce(state);
    };
    const random = (length) => new Float64Array(length).map(next);
    return { field, random, polynomial: (length) => random(length).fill(-1, length - 1) };
  });
const size = (max) => fc.noBias(fc.integer({ min: 1, max }));
const length = fc.oneof(size(20), size(1500));

const canonical = ({ p }, residues) => Array.from(residues, (c) => (c + p) % p);

describe("the SIMD loops agree with the plain ones on", () => {
  let simd = plainLoops;
  before(async () => {
    simd = await compiledLoops();
  });
  const both = (name, field, ...rest) => [simd, plainLoops].map((loops) => loops[name](field, ...rest));
  const agree = (name, field, ...rest) => {
    const [actual, expected] = both(name, field, ...rest);
    assert.ok(actual.every((c) => Math.abs(c) <= field.p / 2 + 2));
    assert.deepEqual(canonical(field, actual), canonical(field, expected));
  };

  /** Compares the columns whose last entry, a scale, is not zero in either result. */
  const agreeUpToScale = (name, field, width, ...rest) => {
    const [a, b] = both(name, field, ...rest);
    const scale = (matrix, i) => matrix[matrix.length - width + (i % width)];
    const crossed = (matrix, other) =>
      matrix.map((c, i) => (scale(matrix, i) === 0 ? 0 : field.mul(c, scale(other, i))));
    assert.deepEqual(canonical(field, crossed(a, b)), canonical(field, crossed(b, a)));
    if (width === 1) assert.equal(scale(a, 0) === 0, scale(b, 0) === 0);
  };

  it("products", () =>
    check(300, setting, length, length, size(3000), ({ field, random }, m, n, cut) => {
      agree("convolve", field, random(m), random(n), m + n - 1);
      agree("convolve", field, random(m), random(n), cut);
    }));

  it("divisions", () =>
    check(200, setting, length, length, ({ field, random, polynomial }, m, n) =>
      agree("divide", field, random(m + n - 1), polynomial(n)),
    ));

  it("gcds", () =>
    check(200, setting, size(60), size(60), size(20), ({ field, polynomial }, m, n, k) => {
      const common = polynomial(k);
      const [a, b] = [m, n].map((d) => plainLoops.convolve(field, polynomial(d), common, d + k - 1));
      agreeUpToScale("gcd", field, 1, a, b);
    }));

  it("Frobenius steps", () =>
    check(
      150,
      setting,
      fc.constantFrom(3, 5, 37, 251),
      fc.oneof(size(20), size(300)),
      size(4),
      ({ random }, p, n, count) => {
        const field = new PrimeField(p);
        const small = (terms) => random(terms).map((c) => field.reduce(c));
        agree("frobenius", field, small(n + 2).fill(1, n + 1), small(n + 1), count);
      },
    ));

  it("evaluation and interpolation", () =>
    check(100, setting, size(5), size(40), size(70), ({ field, random }, count, terms, n) => {
      agree("evaluate", field, random(count * terms), terms, random(n));
      agree("interpolate", field, random(count * n), n, random(4 * (n + terms)));
    }));

  const width = fc.oneof(fc.constant(1), size(40));

  it("subresultants", () =>
    check(
      400,
      setting,
      fc.tuple(size(2), width, size(20)),
      size(12),
      size(12),
      fc.nat(3),
      ({ field, random }, [pairs, w, terms], m, n, k) => {
        const rows = random(pairs * (m + n + 2 * k + 2) * terms);
        agreeUpToScale("subresultants", field, pairs * w, rows, terms, random(w), m + k, n + k, k);
      },
    ));

  it("quotients modulo a polynomial", () =>
    check(400, setting, width, size(30), size(30), size(20), ({ field, random }, w, a, b, n) =>
      agreeUpToScale("quotientsModulo", field, w, random(w * (a + b + n)), a, b, n),
    ));
});

describeOnBothLoops("a shift by 1", () => {
  it("has the leading bits of the exact one, however much its terms cancel", () =>
    check(40, size(150), size(900), size(150), fc.boolean(), (n, bits, most, cancels) => {
      const exact = dense(n, bits, n + bits);
      const [p, expected] = cancels ? [ZX.compose(exact, [-1n, 1n]), exact] : [exact, ZX.compose(exact, [1n, 1n])];
      const found = loops.shiftByOne(p, Math.min(most, n + 1));
      assert.equal(found.length, Math.min(most, n + 1));
      for (const [j, c] of found.entries()) assert(abs(c - expected[j]) <= abs(expected[j]) >> 64n);
    }));
});

describeOnBothLoops("integers and their residues", () => {
  it("convert both ways", () => {
    for (const primes of [1, 2, 3, 10, 254, 255, 256, 700]) {
      const bits = 25 * primes - 2;
      const values = [
        0n,
        1n,
        -1n,
        2n ** BigInt(bits) - 1n,
        -(2n ** BigInt(bits)),
        ...dense(5, bits, 1),
        ...dense(3, bits >> 1, 2),
      ];
      const reduction = new Reduction(values);
      const images = Array.from({ length: primes }, (_, i) => ({ field: largeField(i), residues: reduction.at(i) }));
      for (const { field, residues } of images)
        assert.deepEqual(
          canonical(field, residues),
          canonical(
            field,
            values.map((c) => field.of(c)),
          ),
        );
      assert.deepEqual(chineseRemainder(images), values);
    }
  });
});
