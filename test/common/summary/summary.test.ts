import assert from "node:assert/strict";
import { details, headline, markdown, plainText, shorten, stepsAt, summarize } from "../../../common/summary";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { structuredReportOf } from "../../support/solve";

const VIVIANI = "curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1";
const QUINTIC = "x^5 - 4x y^3 + 2y^5 + x^2 y = 1 + 3x";

const reportOf = (text: string) => structuredReportOf(text, solve);
const summaryOf = (text: string) => summarize(reportOf(text), 0);
const headlineOf = (text: string) => headline(reportOf(text).definitions[0]).join(" · ");

function assertHas(printed: string, facts: readonly string[]) {
  for (const fact of facts) assert.ok(printed.includes(fact), `"${fact}" is not in\n${printed}`);
}

describe("a summary", () => {
  for (const [text, ...facts] of [
    [
      "x^3 + y^3 = 3xy",
      "1 component, unbounded · 2 ends · 1 cycle",
      "(0, 0): node; multiplicity 2, 4 half-branches, Milnor number 1; tangents y = 0, x = 0",
      "(cbrt(4), cbrt(2)) ≈ (1.5874, 1.25992): local maximum of x",
      "Asymptotes\n    y = -x - 1",
    ],
    ["vars u, v, w\ncurve: u^2 + v^2 = 2, w = 1", "It lies in w = 1", "(sqrt(2), 0, 1) ≈ (1.41421, 0, 1)", "of u"],
    [VIVIANI, "local minimum of x and z", "tangents along (0, 1, -1), (0, 1, 1)"],
    ["(y - 1)^2 = (x + 2)^2 (x + 5)", "tangents y - 1 = -sqrt(3) (x + 2), y - 1 = sqrt(3) (x + 2)"],
    ["(x - 1)^2 = y^3", "tangent x = 1 (twice)"],
    ["y^2 = x^3 - x - 1", "≈ (1.32472, 0): local minimum of x"],
    ["y^3 = x^2 y + x^3 + 1", "y = a x, where a = root 1 of a^3 - a - 1 ≈ 1.32472"],
    ["(y - sqrt(2) x - sqrt(3))(y - cbrt(2)) = 1", "y = sqrt(2) x + sqrt(3)", "y = cbrt(2)"],
    ["curve: y z, y(x^2 + y^2 - 1), z((x - 1)^2 + z^2 - 1), (x^2 + y^2 - 1)((x - 1)^2 + z^2 - 1)", "linking number 1"],
    ["curve c(t): t^2 + 1, t^3 + t", "isolated point", "complex t = i"],
    ["curve: y = x where 0 <= x <= 1", "Boundary points\n    (0, 0)\n    (1, 1)"],
    ["y = (x^2 - 4)/(x^2 - x - 2)", "Holes\n    (2, 4/3)"],
    ["y = abs(x - 1) + sqrt(x)", "Corners\n    (1, 1): tangents", "End points\n    (0, 1)"],
    ["curve: x - 1, y - 2, z - 3", "Isolated points\n    (1, 2, 3)"],
    ["x^2 + y^2 = -1", "No real points"],
    [
      "(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)",
      "Euler characteristic 0 · genus 1",
      "-1 < z < 1  2           2 cycles  A → B ×2",
    ],
    ["x^2 + y^2 = z^2", "1 node", "Singular points\n    (0, 0, 0): node"],
    ["x^2 = y^2 z", "singular along a curve", "Singular curve\n    1 component, unbounded · 2 ends"],
    ["surface: x^2 + y^2 = 1", "smooth", "Betti numbers 1, 1, 0 (1 independent cycle)"],
    ["x^2 + y^2 = z", "unbounded along x, y and z", "A → ∞"],
    ["(x^2 - 2)^2 + y^2 + z^2 = 0", "Finitely many real points", "(-sqrt(2), 0, 0)"],
  ]) {
    it(`of ${JSON.stringify(text)} gives its facts`, () => assertHas(plainText(summaryOf(text)), facts));
  }

  it("of Viviani's curve fits in 12 lines", () => assert.ok(plainText(summaryOf(VIVIANI)).split("\n").length <= 12));

  it("leaves out the asymptotes that `where` has cut off", () => {
    assert.equal(headlineOf("x y = 1"), "2 components · 2 asymptotes");
    assert.equal(headlineOf("curve: x y = 1 where x >= 1"), "1 component · 1 asymptote");
    assert.equal(headlineOf("curve: x^3 + y^3 = 1 where 0 <= x <= 1"), "1 component");
  });

  it("gives no curve as its own asymptote", () => {
    for (const text of ["y = x^2", "(x + y)^2 = x - y", "y = 2x", "y = x^5 + x^4 + x^3 + x^2 + x", "(t, t^2, t^3)"]) {
      assert.equal(headlineOf(text), "1 component", text);
    }
    assert.equal(headlineOf("(y + 1)(y - x^2) = 0"), "2 components");
    assert.equal(headlineOf("y = x^2 + 1/x"), "2 components · 2 asymptotes");
  });

  it("gives long radicals as decimals, and many levels as a list", () => {
    const trefoil = plainText(summaryOf("curve c(t): sin(t) + 2sin(2t), cos(t) - 2cos(2t), -sin(3t)"));
    assertHas(trefoil, ["    ≈ (-2.73582, 0.971045, 0.515477): local minimum of x", "(1, 2, 1): local maximum of z"]);
    const kummer = plainText(summaryOf("(x^2 + y^2 + z^2 - 2)^2 = 5((1 - z)^2 - 2x^2)((1 + z)^2 - 2y^2)"));
    assertHas(kummer, ["Critical levels\n    z ≈ -1.14412, -1, -0.707107, -0.5, -0.437016, 0.437016, 0.5,"]);
    assert.doesNotMatch(kummer, /→/);
  });

  it("keeps a name as text", () => {
    const summary = { ...summaryOf("y = x"), name: "[a](command:b) <i>_c_</i> $(zap)\x1b[2J" };
    assert.ok(markdown(summary).startsWith("**\\[a\\](command:b) \\<i\\>\\_c\\_\\</i\\> \\$(zap)\ufffd\\[2J**"));
    assert.ok(!plainText(summary).includes("\x1b"));
  });

  it("offers to copy a numbered root as the language spells it", () => {
    const links = { actions: [], vertexAddress: String, copyAddress: (text: string) => `<${text}>` };
    assertHas(markdown(summaryOf("y^2 = x^3 - x - 1"), links), ["([copy exact](<(root(x^3 - x - 1, 1), 0)>))"]);
  });

  it("has the digits that tell close points apart, and all of them when asked", () => {
    assertHas(plainText(summaryOf("(x - 1)^2 + y^2 = 2/10^20")), ["≈ (1.0000000001", "≈ (0.9999999998"]);
    assertHas(plainText(summarize(reportOf("x^2 + y^2 = 2"), 0, { allDigits: true })), ["≈ (1.4142135623731, 0)"]);
  });

  it("abbreviates long lists", () => {
    assert.match(plainText(shorten(summaryOf("x^2 + y^2 = 1"), 2)), /minimum of y\n {4}… and 2 more$/);
  });
});

describe("the steps", () => {
  for (const [text, ...facts] of [
    [
      VIVIANI,
      "P1 holds",
      "P2 fails: several points",
      "x^2 + y^2 - 2x = 0",
      "Weak generic position fails",
      "conjugate branches",
    ],
    ["x^3 + y^3 = 3xy", "branch y = -x - 1 + x^(-2)/3", "degree 1, towards (1 : -1 : 0)", "not perfect"],
    ["curve c(t): t^2, t^4", "not proper", "a function of t^2", "is perfect"],
    ["(x^2 - 1)^2 + (y^2 - 1)^2 = 1/2", "at y ≈"],
    [QUINTIC, "x = root 1 of 3125x^20"],
    ["curve: x^2 + y^2 + z^2 = 1, x^2 + y^2 = 1", "counts twice"],
    ["x y z = 1", "leading coefficient", "Plotting box", "Chain 4: ∞ → ∞"],
  ]) {
    it(`of ${JSON.stringify(text)} hold what its summary leaves out`, () => {
      const report = reportOf(text);
      const summary = summarize(report, 0);
      assertHas(plainText(summary, stepsAt(report, 0)), facts);
      for (const fact of facts) assert.ok(!plainText(summary).includes(fact), fact);
    });
  }
});

describe("the details", () => {
  it("lead to each of the 16 nodes of Kummer's surface", () => {
    const planes = "((1 - z)^2 - 2x^2)((1 + z)^2 - 2y^2)";
    const report = reportOf(`(x^2 + y^2 + z^2 - 2)^2 = 5${planes}`);
    const [surface] = report.definitions;
    assert.ok(headline(surface).includes("16 nodes"), `${headline(surface)}`);
    const { rows } = details(surface, report).find(({ title }) => title === "Singular points");
    assert.equal(new Set(rows.map(({ target }) => target.vertex)).size, 16);
  });

  it("say of a component what the summary says of the whole", () => {
    const report = reportOf("x^3 + y^3 = 3xy");
    const groups = details(report.definitions[0], report);
    assert.deepEqual(
      groups.map(({ title }) => title),
      ["Components", "Singular points", "Asymptotes", "Invariants", "Critical points"],
    );
    assert.deepEqual(groups[0].rows[0].aside, ["unbounded · 2 ends · 1 cycle"]);
    assert.deepEqual(report.definitions[0].graph.vertices[groups[1].rows[0].target.vertex].at, [0, 0]);
  });
});

describe("a diagnostic about the mathematics", () => {
  for (const [text, code, message] of [
    [
      VIVIANI,
      "not-birational",
      /^Not birational: .* overlap in its xy and xz projections\. The results are unaffected\.$/,
    ],
    ["curve c(t): t^2, t^4", "not-birational", /^Not birational: the parametrisation traces its curve twice\./],
    ["x y = 1", "not-in-general-position", /^Not in general position: the curve has the vertical asymptote x = 0\./],
    [
      "x y z = 1",
      "not-in-general-position",
      /^Not in general position: level curves can run off to infinity near z = 0\./,
    ],
    ["x^2 + y^2 + z^2 = 0", "surface-not-real", /^Surface not real: its only real point is \(0, 0, 0\)/],
    [
      "(x^2 + y^2 - 1)^2 x = 0",
      "non-reduced",
      /^Non-reduced: the factor x\^2 \+ y\^2 - 1 occurs twice\. The analysis counts it once/,
    ],
    ["(x^2 + y^2)^2 (x - 1) = 0", "non-reduced", /counts it once/],
    ["(x^2 + y^2 + 1)^2 x = 0", "non-reduced", /no real points/],
    ["(x^2 + y^2 + z^2 + 1)^2 z = 0", "non-reduced", /no real points/],
    ["(x^2 + y^2 + z^2 - 1)^2 z = 0", "non-reduced", /counts it once/],
    ["curve: x^2 + y^2 + z^2 = 1, x^2 + y^2 = 1", "non-reduced", /touch.* counts it once/],
    ["curve: x^2 + y^2 + z^2 = 1, (x^2 + y^2 + z^2 - 1) = x (z - 2)^2", "non-reduced", /touch.* no real points/],
  ] as const) {
    it(`of ${JSON.stringify(text)} begins with its plain name`, () => {
      assert.match(reportOf(text).diagnostics.find((found) => found.code === code)?.message ?? "", message);
    });
  }
});
