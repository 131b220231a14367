import assert from "node:assert/strict";
import fc from "fast-check";
import { toInput } from "../../../common/notation";
import { fraction } from "../../../server/src/algebra/polynomial/coefficient";
import { coefficientNotation, printPolynomial } from "../../../server/src/algebra/print/polynomial";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { realOfCoefficient } from "../../../server/src/algebra/real/coefficient-values";
import { constantOf, cosPi, nthRoot, REALS } from "../../../server/src/algebra/real/constants";
import { inOneField } from "../../../server/src/algebra/real/ground-fields";
import { toDouble } from "../../../server/src/algebra/real/real";
import { doubleOf } from "../../support/notation";

const [sqrt2, sqrt3, sqrt5] = [2n, 3n, 5n].map((n) => nthRoot(n, 2));
const sum = (...terms) => terms.reduce((a, b) => REALS.add(a, b));
/** The polynomial in x with these coefficients, all in one field. */
const written = (...coefficients) => printPolynomial(inOneField([[coefficients]]), ["x"]);

describe("irrational coefficients", () => {
  it("are written in radicals, whatever generates their field", () => {
    assert.equal(written(sqrt3, sqrt2), "sqrt(2) x + sqrt(3)");
    assert.equal(written(fraction(1n, 2n), REALS.neg(sum(1n, sqrt5))), "-(1 + sqrt(5)) x + 1/2");
    assert.equal(
      written(sqrt5, sum(sqrt2, sqrt3), REALS.mul(sqrt2, sqrt5)),
      "sqrt(10) x^2 + (sqrt(2) + sqrt(3)) x + sqrt(5)",
    );
    assert.equal(written(sum(sqrt2, nthRoot(3n, 3))), "cbrt(3) + sqrt(2)");
    assert.equal(written(sum(nthRoot(2n, 5), nthRoot(4n, 5))), "2^(1/5) + 2^(2/5)");
    assert.equal(written(sqrt2, cosPi({ num: 1n, den: 7n })), "cos(pi/7) x + sqrt(2)");
    assert.equal(written(REALS.mul(sqrt2, sum(1n, cosPi({ num: 1n, den: 7n })))), "sqrt(2) + sqrt(2) cos(pi/7)");
  });

  it("are numbered roots where there is no closed form", () => {
    assert.equal(written(0n, constantOf(realRoots([2n, -4n, 0n, 0n, 0n, 1n])[1])), "root(x^5 - 4x + 2, 2) x");
  });

  it("keep their values", () => {
    const atoms = [sqrt2, sqrt3, nthRoot(2n, 3), nthRoot(sum(1n, sqrt2), 2), cosPi({ num: 2n, den: 7n })];
    const [atom, weight] = [fc.constantFrom(...atoms), fc.bigInt(-3n, 3n)];
    const property = fc.property(
      atom,
      fc.constantFrom(sqrt2, sqrt5),
      fc.tuple(weight, weight, weight, weight),
      (a, b, weights) => {
        const c = sum(...[1n, a, b, REALS.mul(a, b)].map((unit, i) => REALS.mul(unit, weights[i])));
        const form = coefficientNotation(c);
        assert.ok(Math.abs(doubleOf(form) - toDouble(realOfCoefficient(c))) < 1e-9, toInput(form));
      },
    );
    fc.assert(property, { seed: 13, numRuns: 40 });
  });
});
