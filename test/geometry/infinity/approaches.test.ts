import assert from "node:assert/strict";
import { printed } from "../../../common/notation";
import { approachesOf } from "../../../common/protocol";
import { findConvergent } from "../../../server/src/solve/infinity/approaches";
import { describeInfinity } from "../../../server/src/solve/infinity/describe";
import { equationsOf, modelOf, planeFrame, spaceFrame } from "../local/models";
import { OPTIONS } from "./support";

/** Each curve in a frame of its own. */
function approaches(...texts: string[]) {
  const curves = texts.map((text, i) => {
    const equations = equationsOf(text);
    const frame = equations.length === 1 ? planeFrame(5 + i) : spaceFrame(7, 3 + i, 5);
    return printed(describeInfinity({ model: modelOf(equations, frame) }, OPTIONS).asymptotes);
  });
  const groups = findConvergent(curves.map((asymptotes) => asymptotes.map(({ signature }) => signature)));
  return approachesOf(groups).map(({ definitions, branches }) =>
    definitions.map((curve, i) => curves[curve][branches[i]]),
  );
}

const count = (...texts: string[]) => approaches(...texts).length;

describe("approaching curves", () => {
  it("are found with their branches", () => {
    const found = approaches("x y = x^3 + 1", "y = x^2", "y = (x + 1/10^40)^2", "x = 0");
    assert.deepEqual(found.map((pair) => pair.map(({ equation }) => equation)).sort(), [
      ["x = 0", "x = 0"],
      ["y = x^2", "y = x^2"],
    ]);
  });

  it("need not have one asymptote in its usual form", () => {
    // The first is (t + 1/t, t³).
    assert.equal(count("y^2 + 1 = y (x^3 - 3x)", "y = x^3"), 1);
    assert.equal(count("y = x^2", "y = x^2 + 1"), 1);
    assert.equal(count("y^2 = x^3", "y^2 = x^3 + 1"), 1);
    assert.equal(count("y^2 = x^3", "y^2 = -x^3"), 0);
    assert.equal(count("y^2 = x^3", "y^2 = x^3 + x^2"), 0);
  });

  it("pair each conjugate branch with its own", () => {
    const found = approaches("y^2 = 2x^2 + 1", "(y^2 - 2x^2)^2 = 3");
    assert.equal(found.length, 4);
    for (const [a, b] of found) assert.equal(a.equation, b.equation);
    assert.equal(count("y^2 = 2(x + 1)^2 + 1", "y^2 = 2(x - 1)^2 + 1"), 0);
  });

  it("may do so along complex branches", () => {
    assert.equal(count("x^2 + y^2 = 1", "x^2 + y^2 = 2"), 1);
    assert.equal(count("x^2 + y^2 = 1", "(x - 1)^2 + y^2 = 1"), 0);
    assert.deepEqual(
      approaches("x^2 y^2 + 1 = y^3", "y = 0").map((pair) => pair.map(({ real }) => real)),
      [[false, true]],
    );
  });

  it("are found in space, and never between a plane and a space curve", () => {
    assert.equal(count("y = x^2, z = x^3", "x y = x^3 + 1, z = x^3", "y = x^2"), 1);
  });

  it("are kept in groups, whose size is linear in the number of curves", () => {
    const model = modelOf(equationsOf("x y = 1"), planeFrame(5));
    const signatures = describeInfinity({ model }, OPTIONS).asymptotes.map(({ signature }) => signature);
    assert.deepEqual(
      findConvergent(Array(5000).fill(signatures)).map((group) => group.length),
      [5000, 5000],
    );
  });

  it("are found in large fields", () => {
    const top = "12x^7 - 31x^4 y^3 + 17y^7 + 5x^3 y^3 + y^6";
    const found = approaches(`${top} + x y^4 + x^4`, `${top} + x^5 - y^4`, `${top} + x^6 + x^5 - y^4`, `${top} + 1`);
    assert.equal(found.length, 3 * 4);
    for (const [a, b] of found) assert.deepEqual(a.coefficients, b.coefficients);
  });
});
