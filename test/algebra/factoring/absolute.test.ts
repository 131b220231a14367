import assert from "node:assert/strict";
import fc from "fast-check";
import { provesAbsolutelyIrreducible } from "../../../server/src/algebra/factoring/absolute";
import { compile } from "../../../server/src/language/compile";
import { polynomial } from "../../stress/curves";

const isProved = (text) =>
  provesAbsolutelyIrreducible(compile(`curve: ${text} + 0x y`).definitions[0].problem.equations[0][0]);

describe("irreducibility over C", () => {
  const factor = fc
    .integer({ min: 1, max: 5 })
    .chain((n) => polynomial(["x", "y"], n).map((p) => `(${p} + 100x^${n})`));

  for (const text of [
    "x^2 + y^2 + 1",
    "x^24 + y^24 - 1",
    "y^7 - x^11",
    "x y - 1",
    "x^4 + y^4 - sqrt(2) x y",
    "(x^2 + y^2)^3 - 4x^2 y^2",
  ])
    it(`is proved for ${text}`, () => assert.ok(isProved(text)));

  it("is proved for the graph of any function over a moved axis", () =>
    fc.assert(
      fc.property(factor, (p) => isProved(`y - x^2 - ${p.replace(/y/g, "x")}`.replace(/x/g, "(x + y^2)"))),
      { seed: 186, numRuns: 40 },
    ));

  it("is never claimed for a product, even one whose factors are conjugate", () =>
    fc.assert(
      fc.property(factor, factor, fc.integer({ min: -7, max: 7 }), (p, q, d) => {
        for (const text of [`${p} * ${q}`, `(x * ${p})^2 - (${d}) * ${q}^2`]) assert.ok(!isProved(text), text);
      }),
      { seed: 187, numRuns: 100 },
    ));
});
