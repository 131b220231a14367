import assert from "node:assert/strict";
import fc from "fast-check";
import { toInput } from "../../common/notation";
import { distinctFactors } from "../../server/src/algebra/factoring/factor";
import { K } from "../../server/src/algebra/polynomial/coefficient";
import { ZX } from "../../server/src/algebra/polynomial/integer-polynomial";
import { exactNotation } from "../../server/src/algebra/print/exact";
import { printPolynomial } from "../../server/src/algebra/print/polynomial";
import { realRoots } from "../../server/src/algebra/real/algebraic";
import { compareConstants, constantOf, REALS } from "../../server/src/algebra/real/constants";
import { compiled } from "./support";

const equationOf = (text: string) => compiled(`surface s: ${text}`).definitions[0].problem.equation;

/** The value that the language gives to a constant. */
function read(text: string) {
  const [[[constant = 0n, slope]]] = equationOf(`x = ${text}`);
  return K.neg(K.divide(constant, slope));
}

describe("what is printed is read back", () => {
  const small = fc.bigInt(-5n, 5n);

  it("as the same number", () => {
    const quadratic = fc.tuple(small, small, fc.bigInt(1n, 3n));
    const polynomials = fc.oneof(
      fc.tuple(quadratic, quadratic).map(([p, q]) => ZX.compose(p, q)),
      fc.tuple(quadratic, fc.integer({ min: 1, max: 4 })).map(([p, k]) => ZX.compose(p, [...Array(k).fill(0n), 1n])),
      fc.array(small, { minLength: 3, maxLength: 5 }).map((p) => [...p, 1n]),
      fc.constantFrom(
        [1n, -3n, 0n, 1n],
        [-1n, -2n, 1n, 1n],
        [-6n, -6n, 0n, 1n],
        [-7n, 0n, 35n, 0n, -21n, 0n, 1n],
        [-3n, 0n, 0n, 0n, 0n, 1n],
      ),
    );
    const property = fc.property(
      polynomials,
      small,
      fc.constantFrom(1n, -1n, 3n),
      fc.constantFrom("x", "y", "m", "t"),
      (p, shift, stretch, name) => {
        for (const x of distinctFactors(ZX.compose(p, [shift, stretch])).flatMap(realRoots)) {
          const text = toInput(exactNotation(x, name));
          assert.equal(compareConstants(read(text), constantOf(x)), 0, text);
        }
      },
    );
    fc.assert(property, { seed: 13, numRuns: 60 });
  });

  it("as the same polynomial", () => {
    const unit = fc.constantFrom(
      "1",
      "1/3",
      "sqrt(2)",
      "sqrt(3)",
      "(1 + sqrt(5))/2",
      "cbrt(2)",
      "cos(pi/7)",
      "root(x^3 - x - 1, 1)",
    );
    const property = fc.property(unit, unit, fc.tuple(small, small, small), (a, b, [u, v, w]) => {
      const typed = equationOf(`x^3 + (${a} + (${u})*${b}) x^2 + (${v})*(${a})*(${b}) x + (${w})*${b}`);
      const text = printPolynomial(typed, ["x", "y", "z"]);
      const [[before], [after]] = [typed[0], equationOf(text)[0]];
      assert.equal(before.length, after.length, text);
      for (const i of before.keys())
        assert.equal(compareConstants(REALS.mul(before[i], after[3]), REALS.mul(after[i], before[3])), 0, text);
    });
    fc.assert(property, { seed: 13, numRuns: 25 });
  });
});
