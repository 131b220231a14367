import assert from "node:assert/strict";
import { Partition } from "../../../server/src/geometry/partition";
import { stepsOfText } from "./support";

const CURVES = [
  "x^3 + y^3 = 3xy",
  "x y (x y - 1) = 0",
  "y^2 = x^2 (x - 1)",
  "(x^2 - 1)^2 + (y^2 - 1)^2 = 1",
  "y = x^2",
  "x = 1",
  "(x^2 + y^2)^2 = sqrt(2) (x^2 - y^2)",
  "curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1",
  "curve: x^2 + y^2 + z^2 = 3, (x - sqrt(3)/2)^2 + y^2 = 3/4",
  "curve: x^2 + y^2 + z^2 = 2, z = cbrt(2) x y",
  "curve: y = x^2, z = x^3",
  "curve: x = 0, y = 0",
  "curve: x = 1, y^2 + z^2 = 2",
  "curve: x y = 1, x z = 1",
  "curve: x y = 0, z (z - 1) = 0",
  "curve: z^3 = z, y = z x",
  "curve: x = z^2 + 1, y = x z",
  "curve: z^2 = 1, x = z y^2",
  "curve: x^2 + y^2 = 1, x^2 + y^2 + z^2 = 1",
  "curve: x^2 + y^2 = 1, x^2 + z^2 = 1",
  "curve: x^2 + y^2 = z^2, x^2 + y^2 + z^2 = 0",
  "curve: x^2 + y^2 = z^3, y = 0",
  "curve: x z = y, y z = x^2",
  "y (x^2 + 1) = 1",
  "y^2 (x^2 + 1) = x^2",
  "(y - x)(y - x - 1) = 0",
  "curve: x^2 + y^2 + z^2 = 2, z = x y",
  "curve: (x^2 + 1) y = 0, z = x",
  "curve: (x^2 + 1)(z - x) = 0, y = x",
  "curve: x^2 + 1 = 0, y = 0",
];

function topologyOf(sections) {
  const vertices = sections.map(({ points }) => points.map(() => ({})));
  const edges = sections.flatMap(({ segments }, i) => segments.map(([a, b]) => [vertices[i][a], vertices[i + 1][b]]));
  const partition = new Partition(vertices.flat());
  for (const [a, b] of edges) partition.join(a, b);
  const components = partition.classes().length;
  return {
    components,
    cycles: edges.length - vertices.flat().length + components,
    ends: vertices[0].length + vertices.at(-1).length,
  };
}

describe("the steps of a curve", () => {
  for (const text of CURVES) {
    it(`agree with its analysis: ${text}`, () => {
      const { sweep, space, strong, definition } = stepsOfText(text);
      const { components, cycles, ends } = definition.topology;
      assert.deepEqual(topologyOf(sweep.sections), { components, cycles, ends });
      if (!sweep.substitution && definition.reduced) {
        const critical = definition.graph.vertices.filter((v) => v.kind === "singular" || v.critical?.includes("x"));
        assert.equal(sweep.sections.flatMap(({ points }) => points.filter((p) => p.critical)).length, critical.length);
      }
      if (!space) return;
      assert.equal(
        space.resultants.every(({ squareFree }) => squareFree),
        definition.reduced,
      );
      const moved = stepsOfText(`curve: ${strong.equations.join(", ")}`).definition;
      assert.deepEqual(moved.topology, definition.topology);
      assert.ok(moved.position.checks.find(({ condition }) => condition === "strong generic position").holds);
    });
  }

  for (const [text, witness] of [
    ["x^3 + y^3 = 3xy", /^no two/],
    ["(x^2 - 1)^2 + (y^2 - 1)^2 = 1/2", /^2 x-critical points have x/],
    ["y = x^2", /asymptotic direction/],
    ["curve: y = x^2, z = x^3", /asymptotic direction/],
    ["curve: x = 1, y^2 + z^2 = 2", /asymptotic direction/],
    ["curve: x^2 + y^2 = 1, z^2 = 1", /^2 x-critical points have x = -1/],
    ["curve: x^2 + y^2 = 1, z^2 = 0", /non-reduced/],
    ["curve: x^2 + y^2 = 1, z = x", /^no two/],
  ] as const) {
    it(`check Definition 3.2 of Gatellier et al.: ${text}`, () => {
      const { check } = stepsOfText(text).sweep;
      assert.match(check.witness, witness);
      assert.equal(check.holds, witness.source === "^no two");
    });
  }

  it("join two sections where there is no critical value", () => {
    const { sections } = stepsOfText("y^2 = x^2 + 1").sweep;
    assert.deepEqual(
      sections.map(({ segments }) => segments.join(" ")),
      ["0,0 1,1", ""],
    );
  });

  it("lift the edges, and sweep as typed, when a leading coefficient has only non-real roots", () => {
    const { space, sweep } = stepsOfText("curve: x^2 + y^2 + z^2 = 2, z = x y");
    assert.deepEqual(
      space.edges.map((strip) => strip.length),
      [0, 2, 0],
    );
    assert.equal(sweep.substitution, undefined);
  });

  it("write a ramified non-real branch with a rational scale", () => {
    const { definition, infinity } = stepsOfText("curve: x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1");
    assert.deepEqual(definition.asymptotes[0].exact, ["-2t^2", "-2i t^2 - i", "2t"]);
    assert.match(infinity.branches[0].asymptote[0], /^-?2t\^2$/);
  });

  it("skip a second projection in which points of a critical section fall together", () => {
    // The lines (y, z) = (x, 0), (−x, 1) and (−1, −1). Two have one y − sz over x = 0 if s = 1, and over x = 1 if s = 2.
    const { strong, second } = stepsOfText("curve: z^3 = z, y = x (1 - z/2 - 3z^2/2) + (z - z^2)/2");
    assert.equal(strong.substitution, undefined);
    assert.equal(second.s, "3");
  });

  it("give several conjugate pairs in one fibre", () => {
    const { space } = stepsOfText("curve: x^2 + y^2 = 1, (z^2 + 1)(z^2 - 2z + 5)(z - 3) = y");
    assert.deepEqual(space.xy.lines[0][0].fibre, { real: [3], conjugate: ["±i", "1 ± 2i"] });
  });

  it("expand a parameter at a finite pole, at infinity, and where x is bounded", () => {
    const { branches } = stepsOfText("curve c(s): s + 1/(s - 2), 1/s").infinity;
    const starts = branches.map(
      ({ axis, parameter }) => `${axis}: ${parameter.series.split(" ").slice(0, 3).join(" ")}`,
    );
    assert.deepEqual(starts.sort(), ["0: 2 + t", "0: t^(-1) - t", "1: t"]);
  });

  it("expand a parameter with irrational coefficients", () => {
    const [{ parameter, asymptote }] = stepsOfText("curve c(s): 1/(s - sqrt(2)), s").infinity.branches;
    assert.deepEqual([parameter.series, asymptote], ["sqrt(2) + t", ["t", "sqrt(2)"]]);
  });

  it("leave out the papers whose hypotheses the text does not meet", () => {
    for (const text of ["y = abs(x)", "curve: y = x^2, z = x y, x z = y^2", "curve c(t): cos(t), sin(t)"]) {
      const { definition: _, ...facts } = stepsOfText(text);
      assert.deepEqual(facts, {});
    }
  });
});

describe("the steps of a surface", () => {
  for (const [text, theoremCase, values] of [
    ["x y = z", 1, ["0"]],
    ["surface: x^2 + z^2 = 1", 2, ["-1", "1"]],
    ["surface: y^2 + z^2 = 1", 3, ["-1", "1"]],
    ["(z - 2)(x^2 + y^2 - z) = 0", 1, ["0", "2"]],
    ["surface: z^2 = 1", 2, ["-1", "1"]],
    ["x^2 + y^2 + sqrt(2) z^2 = 2 sqrt(2)", 1, ["-sqrt(2)", "sqrt(2)"]],
    ["z (x^2 + y^2) = 2x y", 1, ["-1", "0", "1"]],
    ["x y z = 1", 1, ["0"]],
    ["x^2 + 2y^2 + 3z^3 + x y z = 1", 1, undefined],
  ] as const) {
    it(`find every level at which the sweep sees a change: ${text}`, () => {
      const { levels, definition } = stepsOfText(text);
      assert.equal(levels[0].criticalSet.case, theoremCase);
      if (values)
        assert.deepEqual(
          levels[0].criticalSet.values.map(({ exact }) => exact),
          values,
        );
      for (const { criticalSet, chains } of levels) {
        const changing = (list) => list.filter(({ changes }) => changes).map(({ at }) => at);
        assert.deepEqual(changing(criticalSet.values), changing(chains.levels));
        assert.equal(new Set(chains.nodes.map(({ component }) => component)).size, definition.components);
      }
    });
  }

  it("give the levels of a part of it along each axis, without Theorem 2", () => {
    const { levels } = stepsOfText("x^2 + y^2 + z^2 = 1 where x >= 0");
    assert.ok(levels.every(({ criticalSet }) => !criticalSet));
    assert.deepEqual(
      levels[2].chains.levels.flatMap((level) => level.exact ?? []),
      ["0", "1"],
    );
  });
});
