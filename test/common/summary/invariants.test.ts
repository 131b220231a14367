import assert from "node:assert/strict";
import { describePart, details, headline, markdown, plainText, summarize } from "../../../common/summary";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { structuredReportOf } from "../../support/solve";

const TREFOIL = "(sin(t) + 2sin(2t), cos(t) - 2cos(2t), sin(3t))";

function wordsOf(text: string) {
  const report = structuredReportOf(text, solve);
  const [definition] = report.definitions;
  const summary = summarize(report, 0);
  const lens = headline(definition).join(" · ");
  return { report, definition, lens, terminal: plainText(summary), hover: markdown(summary) };
}

describe("the invariants in words", () => {
  for (const [text, lens, ...facts] of [
    ["(x^2 + y^2 - 1)(x^2 + y^2 - 4) = 0", "2 components · ⟨1⟨1⟩⟩", "Component 1 surrounds component 2"],
    ["(x^2 + y^2 - 1)(x^2 + y^2) = 0", "2 components · 1 isolated point · nested 2 deep", "surrounds component 2"],
    ["x^4 + y^4 = 1", "1 component · genus 3", "smooth · genus 3"],
    ["y^3 = x^4", "1 component · 1 E6 point", "E6 point", "δ = 3"],
    ["curve: y z^2 = x^3", "1 component · 1 cusp at infinity", "cusp, type A2", "In the chart z = 1"],
    ["curve: x y = z^2", "1 component · ⟨1⟩ · 2 asymptotes", "Projective curve: 1 oval"],
    [TREFOIL, "1 component · trefoil knot 3₁", "It is the trefoil knot 3₁, with Alexander polynomial"],
  ]) {
    it(`of ${text} are in the lens, the terminal and the hover`, () => {
      const words = wordsOf(text);
      assert.equal(words.lens, lens);
      for (const printed of [words.terminal, words.hover.replaceAll("\\", "")])
        for (const fact of facts) assert.ok(printed.includes(fact), `"${fact}" is not in\n${printed}`);
    });
  }

  for (const text of ["x^2 + y^2 = 1", "y = x^2", "(cos(t), sin(t), cos(2t))", "curve: x^4 + y^4 = 1 where x >= 0"]) {
    it(`are not in the summary of ${text}, where they would say nothing`, () => {
      const { lens, terminal } = wordsOf(text);
      assert.doesNotMatch(`${lens} ${terminal}`, /genus|knot|scheme|⟨/);
    });
  }

  it("are all in the details", () => {
    const { definition, report } = wordsOf(TREFOIL);
    const groups = details(definition, report);
    assert.match(JSON.stringify(groups[0].rows[0].facts()), /Alexander polynomial.*PD code/);
    assert.match(JSON.stringify(groups.find(({ title }) => title === "Invariants")), /genus 0/);
  });

  it("name a point on the rim of the disc", () => {
    const { definition, report } = wordsOf("y = x^3");
    const { title, lines } = describePart(definition, { atInfinity: 0 }, report.variables);
    assert.deepEqual([title, lines[0].at(-1)], ["point at infinity", ": singular point"]);
  });
});
