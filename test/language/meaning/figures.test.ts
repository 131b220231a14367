import assert from "node:assert/strict";
import { toInput } from "../../../common/notation";
import { compile } from "../../../server/src/language/compile";
import { applied, compiled, problemsOf } from "../support";

const kindsOf = (text) => compiled(text).definitions.map(({ kind }) => kind);

describe("regions and points in the language", () => {
  it("reads every spelling of a quadrant alike", () => {
    for (const text of [
      "x > 0, y > 0",
      "x > 0 and y > 0",
      "x > 0 && y > 0",
      "(x > 0) & (y > 0)",
      "(x > 0) and (y > 0)",
      "x > 0 where y > 0",
      "x > 0 {y > 0}",
      "{x > 0, y > 0}",
      "Region q:\n  x > 0\n  y > 0",
    ]) {
      assert.deepEqual(problemsOf(compiled(text)), problemsOf(compiled("region: x > 0, y > 0")), text);
    }
  });

  for (const [text, written] of [
    ["x < 0 or y < 0 and x > 1", ["x < 0 or (y < 0 and x > 1)"]],
    ["(x < 0 or y < 0) && x > -1", ["x < 0 or y < 0", "x > -1"]],
    ["x < 0 or y < 0, x > -1", ["x < 0 or y < 0", "x > -1"]],
    ["region:\n  x < 0 or\n  y < 0\n  or x > 1\n  y > -1", ["x < 0 or y < 0 or x > 1", "y > -1"]],
    ["(x < 0, y < 0) or (0 < x < 1)", ["(x < 0 and y < 0) or 0 < x < 1"]],
    ["region r: x = 0 or (y > 0 and (x > 2 or x < 1))", ["x = 0 or (y > 0 and (x > 2 or x < 1))"]],
  ] as const) {
    it(`groups ${JSON.stringify(text)}`, () => {
      assert.deepEqual(compiled(text).definitions[0].written.formulas.map(toInput), written);
    });
  }

  it("puts the two signs of an inequality in order", () => {
    const [{ fixes }, ...others] = compile("y =< x").diagnostics;
    assert.deepEqual([applied("y =< x", fixes[0].edits), others], ["y <= x", []]);
  });

  it("keeps an alignment's & as markup", () => {
    assert.deepEqual(problemsOf(compiled("0 &< x &< 1")), problemsOf(compiled("0 < x < 1")));
  });

  it("leaves the new words free as names", () => {
    assert.deepEqual(kindsOf("let region = 2\nlet points = x\nlet and = 3\npoints + and y = region"), ["plane-curve"]);
    assert.deepEqual(kindsOf("curve points: y = x\nregion region: y > x\npoints p: points, y = 0"), [
      "plane-curve",
      "region",
      "points",
    ]);
  });

  it("keeps two equations in x and y a space curve, and offers their points", () => {
    for (const [text, fixed] of [
      ["x^2 + y^2 = 1, y = x^2", "points: x^2 + y^2 = 1, y = x^2"],
      ["curve c: x = 1, y = 2", "points c: x = 1, y = 2"],
      ["curve x = 1, y = 2", "points: x = 1, y = 2"],
    ]) {
      const [{ code, severity, fixes }] = compile(text).diagnostics;
      assert.deepEqual([kindsOf(text), code, severity], [["space-curve"], "vertical-lines", "information"]);
      assert.equal(applied(text, fixes[0].edits), fixed);
      assert.deepEqual([kindsOf(fixed), compile(fixed).diagnostics], [["points"], []]);
    }
  });

  it("takes two equations under two variables for points", () => {
    assert.deepEqual(kindsOf("vars x, y\nx^2 + y^2 = 1, y = x^2"), ["points"]);
  });

  it("tells a point's coordinates from equations in brackets", () => {
    const isListed = (text) => "listed" in problemsOf(compiled(text)).at(-1);
    const texts = ["let a = 1\npoints: (a, 2)", "point A: (1,2)", "let F = x\npoints: (F, F + 1)", "points: (x, y)"];
    assert.deepEqual(texts.map(isListed), [true, true, false, false]);
  });

  it("follows a slider through a named curve", () => {
    const text = (a) => `let a = ${a} in [0, 2]\ncurve c(t): t, a\npoints p: c, x = 0\nregion r: y < a`;
    const file = compile(text(1));
    assert.deepEqual([file.sliders[0].definitions, file.diagnostics], [[0, 1, 2], []]);
    assert.deepEqual(problemsOf(compile(text(2), file)), problemsOf(compile(text(2))));
  });
});
