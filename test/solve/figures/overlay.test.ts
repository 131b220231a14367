import assert from "node:assert/strict";
import fc from "fast-check";
import { toText } from "../../../common/notation";
import { compile } from "../../../server/src/language/compile";
import { handlers } from "../../../server/src/solve/tasks/handlers";
import { coincide } from "../../support/verify";
import { check, polynomial } from "./support";

const OPTIONS = { variables: ["x", "y", "z"], parameter: "t", topologyOnly: false, drawing: false, digits: 15 };

const stagesOf = (text) => [...handlers.meetings({ members: compile(text).definitions, options: OPTIONS })];

function said(text) {
  const { points, unlisted } = stagesOf(text).at(-1);
  return [
    ...points.map(
      ({ members, exact, multiplicity = "?" }) => `${members.join("")} ${exact.map(toText)} ×${multiplicity}`,
    ),
    ...unlisted.map(({ members, reason }) => `${members.join("")} ${reason}`),
  ].join("; ");
}

describe("the meeting points of overlaid definitions", () => {
  for (const [text, known] of [
    ["curve a: y = x^2\ncurve b: y = 2x - 1", "ab 1,1 ×2"],
    ["curve a: y = x\ncurve b: y = -x\ncurve c: y = x^2", "bc -1,1 ×1; abc 0,0 ×?; ac 1,1 ×1"],
    ["curve a: y = sqrt(3) x\ncurve b: x = sqrt(2)", "ab sqrt(2),sqrt(6) ×1"],
    ["curve a: y = sqrt(2) x\ncurve b: y = sqrt(3) x\ncurve c: r = cos(θ) where x <= 1/5", "abc 0,0 ×?"],
    ["curve a: y = |x|\ncurve b: y = x\ncurve c: x = -1", "bc -1,-1 ×1; ac -1,1 ×1; ab shared"],
    ["curve a: y = (x^2 - 1)/(x - 1)\ncurve b: y = 2", ""],
    ["curve a(t): t, 0, 0\nsurface b: x^2 + y^2 + z^2 = 1\nsurface c: x = 1", "ab -1,0,0 ×1; abc 1,0,0 ×?"],
    ["curve a: x^2 + y^2 = 1, z = 0\ncurve b: x^2 + z^2 = 1, y = 0", "ab -1,0,0 ×?; ab 1,0,0 ×?"],
    ["curve a: y = x^11\ncurve b: x = y^11", "ab costly"],
  ]) {
    it(`are known for ${JSON.stringify(text)}`, () => assert.equal(said(text), known));
  }

  it("are those of the union of two curves with a third", () => {
    check(
      40,
      fc.property(polynomial(2), polynomial(2), polynomial(3), (f, g, h) => {
        const { points, unlisted } = stagesOf(`curve f: ${f.text()}\ncurve g: ${g.text()}\ncurve h: ${h.text()}`).at(
          -1,
        );
        const known = stagesOf(`(${f.text()})(${g.text()})\n${h.text()}`).at(-1).points;
        const found = points.filter(({ members }) => members.includes("h"));
        if (unlisted.length > 0) return;
        assert.equal(found.length, known.length);
        for (const { at } of known) assert.ok(found.some((point) => coincide(point.at, at)));
      }),
    );
  });

  it("say at every stage which pairs are still to come", () => {
    const stages = stagesOf("y = x\ny = 1\nx = 2");
    assert.ok(stages.length > 3 && stages.every(({ points, unlisted }) => points.length + unlisted.length === 3));
  });

  it("keep apart what doubles cannot", () => {
    const [a, b] = stagesOf("y = (x - 1)^2\ny = 10^-80").at(-1).points;
    assert.deepEqual([a.precise[0], b.precise[0]], [`0.${"9".repeat(40)}`, `1.${"0".repeat(39)}1`]);
  });
});
