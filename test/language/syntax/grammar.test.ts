import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import configuration from "../../../language-configuration.json";
import definition from "../../../syntaxes/curve.tmLanguage.json";

describe("the TextMate grammar", () => {
  let grammar: Awaited<ReturnType<Registry["loadGrammar"]>>;

  before(async () => {
    await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
    const onigLib = Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    });
    grammar = await new Registry({ onigLib, loadGrammar: async () => definition }).loadGrammar("source.curve");
  });

  const scoped = (line, prefix) =>
    grammar
      .tokenizeLine(line, INITIAL)
      .tokens.filter(({ scopes }) => scopes.some((scope) => scope.startsWith(prefix)))
      .map(({ startIndex, endIndex }) => line.slice(startIndex, endIndex))
      .join(" ");

  for (const [line, expected] of [
    [
      "let a1 = 1/2 in [0, 2.5e-3] # in 3",
      { storage: "let", "keyword.control": "in", constant: "1 2 0 2.5e-3", comment: "#  in 3" },
    ],
    [
      "Curve c(t): t², t**3 WHERE t ≥ 0",
      { storage: "Curve", entity: "c", "variable.parameter": "t", constant: "² 3 0", "keyword.operator": "** ≥" },
    ],
    [
      "surface: 3axy = inner + sine + letter // z",
      { storage: "surface", "keyword.control": "", variable: "axy inner sine letter" },
    ],
    [
      "$\\frac{x_{1}}{2} \\cdot \\alpha \\le x₂$",
      { support: "\\frac", variable: "x_{1} \\alpha x₂", "keyword.operator": "\\cdot \\le", constant: "2" },
    ],
    [
      "let f(u) = |u| cos(pi/5) + √3 sin 30°",
      { entity: "f", "support.function": "cos √ sin", "support.constant": "pi °" },
    ],
    ["y = 1//4 + x//note", { "keyword.operator": "= / / +", comment: "// note" }],
    ["region lens: y > points", { storage: "region", entity: "lens", variable: "y points" }],
    ["points + region = 1", { storage: "" }],
    ["vars x1, x2", { storage: "vars", constant: "" }],
  ] as const) {
    it(line, () => {
      for (const [prefix, text] of Object.entries(expected)) assert.equal(scoped(line, prefix), text, prefix);
    });
  }
});

describe("the language configuration", () => {
  const regExp = ({ pattern, flags }, more = "") => new RegExp(pattern, flags + more);

  it("parts a coefficient from a name", () => {
    assert.deepEqual("2.5α₁ + my_name".match(regExp(configuration.wordPattern, "g")), ["2.5", "α₁", "my_name"]);
  });

  it("indents after a header that has no equation yet", () => {
    const header = regExp(configuration.onEnterRules[0].beforeText);
    assert.deepEqual(
      ["curve c:", "Curve c(t): # note", "curve c: x"].map((line) => header.test(line)),
      [true, true, false],
    );
  });
});
