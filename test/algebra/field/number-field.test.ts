import assert from "node:assert/strict";
import fc from "fast-check";
import { adjoinRoots } from "../../../server/src/algebra/field/extension";
import { gcdOver, squareFreeOver } from "../../../server/src/algebra/field/gcd";
import { NumberField, RATIONALS } from "../../../server/src/algebra/field/number-field";
import { divideSeries, multiplySeries, raiseSeries, substituteSeries } from "../../../server/src/algebra/field/series";
import { keyOf, subfield } from "../../../server/src/algebra/field/subfield";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { degree, leading } from "../../../server/src/algebra/polynomial/polynomial";
import { algebraicValue, quotientOf, realEmbeddings } from "../../../server/src/algebra/real/embedding";
import { power, product } from "../../../server/src/algebra/ring";

const fieldOf = (...coefficients: number[]) => new NumberField(coefficients.map(BigInt));

const FIELDS = {
  Q: RATIONALS,
  "Q(i)": fieldOf(1, 0, 1),
  "a cubic that is not monic": fieldOf(-5, 3, 0, 6),
  "Q(√2, √3)": fieldOf(1, 0, -10, 0, 1),
  "a sparse septic": fieldOf(-3, 0, 0, 0, 0, 0, 0, 2),
};

const check = (property) => fc.assert(property, { seed: 3, numRuns: 15 });

for (const [name, field] of Object.entries(FIELDS)) {
  describe(`the number field ${name}`, () => {
    const ring = field.polynomials;
    const element = fc
      .tuple(fc.array(fc.bigInt(-9n, 9n), { maxLength: 9 }), fc.bigInt(1n, 6n))
      .map(([num, den]) => field.of(ZX.of(num), den));
    const nonZero = element.filter((a) => !field.isZero(a));
    const monicOf = (maxLength: number) => fc.array(element, { minLength: 1, maxLength }).map((p) => [...p, field.one]);

    it("obeys the field laws", () => {
      check(
        fc.property(element, element, nonZero, (a, b, c) => {
          assert.deepEqual(field.mul(field.sub(a, b), c), field.dot([a, field.neg(b)], [c, c]));
          assert.deepEqual(field.mul(field.mul(a, b), c), field.mul(a, field.mul(b, c)));
          assert.deepEqual(field.mul(c, field.inverse(c)), field.one);
        }),
      );
    });

    it("finds the gcd that Euclid's algorithm finds", () => {
      const monic = (p) => ring.times(p, field.inverse(leading(p)));
      const euclid = (p, q) => (q.length === 0 ? monic(p) : euclid(q, ring.pseudoRemainder(p, monic(q))));
      check(
        fc.property(monicOf(2), monicOf(2), monicOf(2), (p, q, common) => {
          const [a, b] = [ring.mul(p, common), ring.mul(q, common)];
          assert.deepEqual(monic(gcdOver(field, a, b)), euclid(a, b));
        }),
      );
    });

    it("splits off repeated factors, and adjoins a root of each irreducible one", () => {
      check(
        fc.property(monicOf(2), monicOf(1), (p, q) => {
          const whole = ring.mul(p, ring.mul(q, q));
          const factors = squareFreeOver(field, whole);
          const rebuilt = product(
            ring,
            factors.map(({ factor, multiplicity }) => power(ring, factor, multiplicity)),
          );
          assert.equal(degree(ring.divide(whole, rebuilt)), 0);
          for (const { factor } of factors) {
            const roots = adjoinRoots(field, factor);
            assert.equal(
              roots.reduce((sum, root) => sum + root.field.degree, 0),
              degree(factor) * field.degree,
            );
            for (const { field: large, embed, value } of roots) {
              assert.ok(large.isZero(large.polynomials.evaluate(factor.map(embed), value)));
              assert.ok(
                large.isZero(large.polynomials.evaluate(large.polynomialOf(field.polynomial), embed(field.generator))),
              );
            }
          }
        }),
      );
    });

    it("writes elements in the field that they generate", () => {
      check(
        fc.property(element, element, (a, b) => {
          const { generator, elements } = subfield(field, [a, b]);
          const back = elements.map(({ num, den }) =>
            field.mul(ring.evaluate(field.polynomialOf(num), generator), field.fromInteger(1n, den)),
          );
          assert.deepEqual(back, [a, b]);
        }),
      );
    });

    it("divides series and takes their roots", () => {
      check(
        fc.property(element, element, (a, b) => {
          const series = [field.one, a, field.zero, b];
          const root = raiseSeries(field, series, -1, 2, 4);
          assert.deepEqual(divideSeries(field, [field.one], multiplySeries(field, root, root, 4), 4), series);
        }),
      );
    });

    it("puts a series into a polynomial as term-by-term products do, the zero polynomial included", () => {
      const rows = fc.array(fc.array(element, { maxLength: 3 }), { maxLength: 4 });
      check(
        fc.property(rows, fc.array(element, { maxLength: 3 }), (p, tail) => {
          const y = [field.zero, ...tail];
          const ring = field.polynomials;
          const naive = p.reduceRight((total, row) => ring.add(ring.mul(total, ring.of(y)), ring.of(row)), []);
          assert.deepEqual(
            substituteSeries(field, (k, j) => p[j][k] ?? field.zero, p.length - 1, y, 5),
            Array.from({ length: 5 }, (_, k) => naive[k] ?? field.zero),
          );
        }),
      );
    });
  });
}

describe("subfields", () => {
  const field = FIELDS["Q(√2, √3)"];
  const two = field.of([0n, -9n, 0n, 1n], 2n);
  const three = field.sub(field.generator, two);

  it("are as small as can be", () => {
    assert.deepEqual(subfield(field, [two]).field.polynomial, [-2n, 0n, 1n]);
    assert.equal(subfield(field, [two, three]).field.degree, 4);
  });

  it("have one key for conjugate lists, in whatever field", () => {
    const small = fieldOf(-8, 0, 1);
    const key = keyOf(subfield(field, [two, field.add(two, field.one)]));
    assert.equal(keyOf(subfield(small, [small.of([0n, -1n], 2n), small.of([2n, -1n], 2n)])), key);
    assert.notEqual(keyOf(subfield(field, [two, field.sub(field.one, two)])), key);
  });

  it("give a quotient its minimal polynomial", () => {
    for (const real of realEmbeddings(field)) {
      assert.deepEqual(algebraicValue(real, quotientOf(three, two)).polynomial, [-3n, 0n, 2n]);
    }
  });
});
