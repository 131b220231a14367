import assert from "node:assert/strict";
import fc from "fast-check";
import katex from "katex";
import { toTex } from "../../../webview/src/widgets/tex";

describe("formulas", () => {
  for (const [text, tex] of [
    ["x^10 - 3xy^2 = 0", "x^{10}-3x y^{2}=0"],
    ["(1 + sqrt(5))/2", "\\frac{1+\\sqrt{5}}{2}"],
    ["(1/2)x + 1/2^3", "\\frac{1}{2}x+1/2^{3}"],
    ["x^2/3 + x^(-1/2) + 2^3^-2", "x^{2}/3+x^{-1/2}+2^{3^{-2}}"],
    ["x/2e-5 <= 1e3^2", "x/(2\\cdot 10^{-5})\\le (10^{3})^{2}"],
    ["root 2 of x^3 - 3x + 1", "\\text{root 2 of }x^{3}-3x+1"],
    ["rho + x1", "\\mathit{rho}+x_{1}"],
  ]) {
    it(`sets ${text}`, () => assert.equal(toTex(text, ["x", "y"]), tex));
  }

  it("are always readable by KaTeX, and carry no command from the text", () => {
    const words = fc.constantFrom(
      "x",
      "α",
      "a_1",
      "12",
      "(",
      ")",
      "/",
      "*",
      "-",
      "\\href",
      "{",
      "}",
      "%",
      "$",
      "sqrt",
      "&",
      "x^2",
    );
    const property = fc.property(fc.array(words, { maxLength: 12 }), (parts) => {
      const tex = toTex(parts.join(" "));
      katex.renderToString(tex, { strict: false });
      assert.doesNotMatch(tex, /\\href/);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
