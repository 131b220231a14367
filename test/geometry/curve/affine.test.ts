import fc from "fast-check";
import { automorphismProperty, axesProperty, orderProperty, planeProperty, spaceProperty } from "../../stress/curves";
import { parametricProperty } from "../../stress/parametric";

describe("degenerate curves against their affine images", () => {
  it("plane curves keep their topology", () => fc.assert(planeProperty(true), { seed: 11, numRuns: 60 }));
  it("space curves keep their topology", () => fc.assert(spaceProperty(true), { seed: 12, numRuns: 40 }));
  it("plane curves keep their singularities and branches", () => fc.assert(planeProperty(), { seed: 13, numRuns: 20 }));
  it("space curves keep those, and their linking numbers", () => fc.assert(spaceProperty(), { seed: 14, numRuns: 12 }));
  it("critical points follow a renaming of the axes", () => fc.assert(axesProperty(), { seed: 15, numRuns: 15 }));
  it("parametric curves survive a new parameter too", () => fc.assert(parametricProperty(), { seed: 16, numRuns: 15 }));
});

describe("degenerate curves written another way", () => {
  it("keep their projections and position in any order", () => fc.assert(orderProperty(), { seed: 17, numRuns: 120 }));
  it("keep their topology under non-linear automorphisms", () =>
    fc.assert(automorphismProperty(), { seed: 18, numRuns: 20 }));
});
