import fc from "fast-check";
import { irrationalImageProperty, normProperty, rationalImageProperty } from "../stress/irrational";

describe("irrational coefficients", () => {
  it("plane curves keep their singularities and branches under an irrational map", () =>
    fc.assert(irrationalImageProperty(2), { seed: 21, numRuns: 15 }));
  it("space curves keep theirs", () => fc.assert(irrationalImageProperty(3), { seed: 22, numRuns: 8 }));
  it("irrational curves agree with their rational images", () =>
    fc.assert(rationalImageProperty(), { seed: 23, numRuns: 12 }));
  it("curves and surfaces are the part of their norm that a sign selects", () =>
    fc.assert(normProperty(), { seed: 24, numRuns: 20 }));
});
