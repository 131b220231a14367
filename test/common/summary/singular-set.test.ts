import assert from "node:assert/strict";
import { toText } from "../../../common/notation";
import { singularGroups, singularSections, singularSetOf } from "../../../common/summary/singular-set";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { structuredReportOf } from "../../support/solve";

const surfaceOf = (text) => structuredReportOf(text, solve, { drawing: true }).definitions[0];

describe("a surface's singular set", () => {
  it("has exact junctions where three planes meet", () => {
    const { points, junctions } = singularSetOf(surfaceOf("(x^2 - 2)(y - x)(z - 1) = 0"));
    assert.deepEqual(points, []);
    assert.deepEqual(
      junctions.map(({ exact, arcs }) => `${exact.map(toText)} ${arcs}`),
      ["-sqrt(2),-sqrt(2),1 6", "sqrt(2),sqrt(2),1 6"],
    );
  });

  it("leads from the summary and from the details to the same vertices", () => {
    const surface = surfaceOf("(x^2 + y^2 - (z - 1)^2)(x - 2) = 0");
    const [{ lines }] = singularSections(singularSetOf(surface));
    const [[{ target }], [curve]] = singularGroups(surface, ["x", "y", "z"]).map(({ rows }) => rows);
    assert.deepEqual(surface.singular.graph.vertices[target.vertex].at, [0, 0, 1]);
    assert.equal(lines[0][0].vertex, target.vertex);
    assert.ok(Math.abs(curve.target.at[0] - 2) < 1e-9 && Number(curve.target.window.halfWidths[0]) < 1e-9);
  });
});
