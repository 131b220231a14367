import assert from "node:assert/strict";
import { headline, markdown, plainText, shorten, summarize } from "../../../common/summary";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { structuredReportOf } from "../../support/solve";

const summaryOf = (text: string) => summarize(structuredReportOf(text, solve), 0);

describe("a summary", () => {
  for (const [text, ...facts] of [
    [
      "x^3 + y^3 = 3xy",
      "1 component, unbounded · 2 ends · 1 cycle",
      "(0, 0): node, multiplicity 2, 4 half-branches, Milnor number 1, tangents (1, 0), (0, 1)",
      "(cbrt(4), cbrt(2)) ≈ (1.5874010519682, 1.25992104989487): local maximum of x",
      "y = -x - 1\n      traced by (t, -t - 1), degree 1, towards (1 : -1 : 0)",
    ],
    [
      "vars u, v, w\ncurve: u^2 + v^2 = 2, w = 1",
      "It lies in w = 1",
      "(sqrt(2), 0, 1) ≈ (1.4142135623731, 0, 1)",
      "of u",
    ],
    ["curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1", "local minimum of x and z", "P1 holds", "P2 fails"],
    ["curve: y z, y(x^2 + y^2 - 1), z((x - 1)^2 + z^2 - 1), (x^2 + y^2 - 1)((x - 1)^2 + z^2 - 1)", "linking number 1"],
    ["curve c(t): t^2 + 1, t^3 + t", "isolated point", "complex t = i", "proper parametrisation", "perfect"],
    ["curve: y = x where 0 <= x <= 1", "Boundary points\n    (0, 0)\n    (1, 1)"],
    ["x^2 + y^2 = -1", "No real points"],
    ["(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)", "Euler characteristic 0 · genus 1", "-1 < z < 1"],
    ["x^2 + y^2 = z", "unbounded along x, y and z"],
    ["(x^2 - 2)^2 + y^2 + z^2 = 0", "Finitely many real points", "(-sqrt(2), 0, 0)"],
  ]) {
    it(`of ${JSON.stringify(text)} gives its facts`, () => {
      const printed = plainText(summaryOf(text));
      for (const fact of facts) assert.ok(printed.includes(fact), `"${fact}" is not in\n${printed}`);
    });
  }

  it("leaves out the asymptotes that `where` has cut off", () => {
    const headlineOf = (text: string) => headline(structuredReportOf(text, solve).definitions[0]).join(" · ");
    assert.equal(headlineOf("x y = 1"), "2 components · 2 asymptotes");
    assert.equal(headlineOf("curve: x y = 1 where x >= 1"), "1 component · 1 asymptote");
  });

  it("keeps a name as text", () => {
    const summary = { ...summaryOf("y = x"), name: "[a](command:b) <i>_c_</i> $(zap)\x1b[2J" };
    assert.ok(markdown(summary).startsWith("**\\[a\\](command:b) \\<i\\>\\_c\\_\\</i\\> \\$(zap)\ufffd\\[2J**"));
    assert.ok(!plainText(summary).includes("\x1b"));
  });

  it("abbreviates long lists", () => {
    assert.match(plainText(shorten(summaryOf("x^2 + y^2 = 1"), 2)), /minimum of y\n {4}… and 2 more$/);
  });
});
