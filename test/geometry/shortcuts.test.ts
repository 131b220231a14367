import assert from "node:assert/strict";
import fc from "fast-check";
import { solveCurve } from "../../server/src/solve/curve/solve";
import { evenProperty, evenSurface, sparseProperty } from "../stress/sparse";
import { surfaceProperty } from "../stress/surfaces";
import { reportOf } from "../support/solve";

describe("sparse and symmetric input", () => {
  it("agrees with its affine images in the plane", () => fc.assert(evenProperty(), { seed: 31, numRuns: 25 }));
  it("agrees with them in space", () => fc.assert(sparseProperty(), { seed: 32, numRuns: 12 }));
  it("agrees with them as a surface", () => fc.assert(surfaceProperty(false, evenSurface), { seed: 33, numRuns: 10 }));

  it("keeps the branches at infinity of components that have no real point", () => {
    const [curve] = reportOf("x^4 + y^4 + z^4 = 1, (x - 1)^4 + y^4 + z^4 = 1", solveCurve).definitions;
    assert.deepEqual([curve.topology.components, curve.topology.cycles, curve.genus], [1, 1, undefined]);
    // Three plane quartics.
    assert.equal(
      curve.asymptotes.reduce((total, { count }) => total + count, 0),
      12,
    );
  });

  it("finds the degree of a curve whose height outgrows its projection", () => {
    const [curve] = reportOf("y = x^2, z = x^5", solveCurve).definitions;
    assert.deepEqual(
      [curve.position.coordinates, curve.asymptotes[0].degree, curve.perfect],
      [["x", "y", "z"], 5, true],
    );
  });
});
