import assert from "node:assert/strict";
import fc from "fast-check";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { reportOf } from "../../support/solve";

/** The last definition of a text that has no error. */
export function solved(text) {
  const { definitions, diagnostics } = reportOf(text, solve);
  assert.equal(definitions.at(-1).status, "certified", `${text}: ${diagnostics.map(({ message }) => message)}`);
  return definitions.at(-1);
}

export const check = (numRuns, property) => fc.assert(property, { seed: 18, numRuns });

export const small = (most = 3) => fc.integer({ min: -most, max: most });

/** Sparse, with small coefficients, so that curves often touch, are singular or fall apart. */
export const polynomial = (degree) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(degree), fc.nat(degree), small().filter(Boolean)), {
      minLength: 2,
      maxLength: 5,
      selector: ([i, j]) => `${i},${Math.min(j, degree - i)}`,
    })
    .map((drawn) => {
      const terms = drawn.map(([i, j, c]) => [i, Math.min(j, degree - i), c]);
      return {
        degree: Math.max(...terms.map(([i, j]) => i + j)),
        text: (x = "x", y = "y") => terms.map(([i, j, c]) => `(${c})(${x})^${i} (${y})^${j}`).join(" + "),
        value: (x, y) => terms.reduce((sum, [i, j, c]) => sum + c * x ** i * y ** j, 0),
      };
    });

/** Half of them are irrational. */
export const affineMap = fc
  .tuple(small(2), small(2), small(2), small(2), small(), small(), fc.constantFrom(1, 2))
  .filter(([a, b, c, d]) => a * d !== b * c)
  .map(([a, b, c, d, e, f, n]) => ({
    formulas: [`sqrt(${n})((${a})x + (${b})y) + (${e})`, `(${c})x + (${d})y + (${f})`],
    apply: ([x, y]) => [Math.sqrt(n) * (a * x + b * y) + e, c * x + d * y + f],
    determinant: Math.sqrt(n) * (a * d - b * c),
  }));
