import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { solve } from "../../server/src/solve/tasks/handlers";
import { reportOf } from "../support/solve";

const diagnosticsOf = (text: string, code: string) => {
  const { diagnostics, definitions } = reportOf(text, solve);
  return diagnostics.filter((each) => each.code === code && each.definition === definitions.at(-1).name);
};

/** The text after each fix that is offered for its last definition. */
function fixed(text: string, code: string): string[] {
  const [{ fixes = [] }] = diagnosticsOf(text, code);
  return fixes.map(({ edits }) => TextDocument.applyEdits(TextDocument.create("", "curve", 0, text), edits));
}

const shapeOf = (text: string) => {
  const last = reportOf(text, solve).definitions.at(-1);
  return [last.status, last.kind, last.topology ?? [last.components, last.betti]];
};

describe("the square-free fix", () => {
  const NAMES = "let r = 1 in [0, 2]\nlet F = y - x\n";
  for (const [before, after] of [
    ["(x^2 + y^2 - r^2)^2 = 0", "x^2 + y^2 - r^2 = 0"],
    ["curve c: 0 = -r^2 (x - r)²F^3y^{12}", "curve c: 0 = -r^2 (x - r) F y"],
    ["(-x + r)^2 = 0", "(-x + r) = 0"],
    ["F**2/(x - 5)^2 = 0 where x <= r", "F/(x - 5)^2 = 0 where x <= r"],
    ["curve c: (z - r)^2 = 0, x^2 + y^2 = r^2", "curve c: z - r = 0, x^2 + y^2 = r^2"],
    ["surface s: (x^2 + y^2 + z^2 - r)^3", "surface s: x^2 + y^2 + z^2 - r"],
  ]) {
    it(`keeps the names in ${before}`, () => {
      assert.deepEqual(fixed(NAMES + before, "non-reduced"), [NAMES + after]);
      assert.deepEqual(
        [diagnosticsOf(NAMES + after, "non-reduced"), shapeOf(NAMES + after)],
        [[], shapeOf(NAMES + before)],
      );
    });
  }

  it("is not offered where it would hold for one value only", () => {
    assert.deepEqual(fixed("let a = 0 in [-1, 1]\ny^2 = a x", "non-reduced"), []);
    assert.deepEqual(fixed("let a = 2\ncurve c(t): t^2, a t^4", "not-birational"), []);
  });
});

describe("the general-position fix", () => {
  const CODE = "not-in-general-position";
  for (const text of [
    "let a = 1 in [0, 2]\nxy = a",
    "let a = 1 in [0, 2]\ncurve c: y = a/x where 0 <= x <= 3a",
    "let a = 1\nlet w = x y # a product\ncurve c: w^2 = a",
    "let a = 1\nf(t) = a t^2\ncurve c: y f(x) = 1",
    "let a = 1\nvars uu, v\ncurve c: uuv^2 = a",
    "let a = 1\ncurve c: \\frac{a}{x^{2} - 1} = y",
    "let a = 1\ncurve c:\n  x y = a # one\n  x z = y",
    "let a = 1\nsurface S: x y = a\nsurface T: x z - y\ncurve c: S, T",
    "let a = 1\nsurface s: x y z = a",
  ]) {
    it(`rewrites or copies ${JSON.stringify(text)} with its names`, () => {
      const [rewritten, copied] = fixed(text, CODE);
      assert.equal(rewritten.split("\n").length, text.split("\n").length);
      for (const after of [rewritten, copied]) {
        assert.deepEqual([diagnosticsOf(after, CODE), shapeOf(after)], [[], shapeOf(text)], after);
        const withOtherValue = (each: string) =>
          reportOf(each.replace("a = 1", "a = 2"), solve).definitions.at(-1).formulas;
        assert.notDeepEqual(withOtherValue(after), reportOf(after, solve).definitions.at(-1).formulas, after);
      }
    });
  }

  it("adds its copy only once", () => {
    const copied = fixed("xy = 1", CODE)[1];
    const { fixes } = reportOf(copied, solve).diagnostics.find(({ code }) => code === CODE);
    assert.deepEqual(
      fixes.map(({ title }) => title.split(" ")[0]),
      ["Rewrite"],
    );
  });

  it("only copies a definition whose text cannot take the new coordinates", () => {
    for (const text of ["y diff(x^2, x) = 1", "f(x) = 1/x"]) {
      const [copied, ...others] = fixed(text, CODE);
      assert.deepEqual([copied.startsWith(`${text}\n`), others, diagnosticsOf(copied, CODE)], [true, [], []]);
    }
  });
});
