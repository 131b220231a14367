import assert from "node:assert/strict";
import fc from "fast-check";
import { fromEliminants } from "../../../server/src/geometry/curve/exact-coordinates";
import { markedSelection } from "../../../server/src/geometry/curve/marks";
import { exactCoordinates, exactPoint } from "../../../server/src/geometry/local/point";
import { sourceOf } from "../../../server/src/geometry/source";
import { compile } from "../../../server/src/language/compile";
import { polynomial, XYZ } from "../../stress/curves";

describe("coordinates from eliminants", () => {
  it("are those of the point's number field, on walls and for lone solutions", () => {
    const quadric = polynomial(XYZ, 2);
    let compared = 0;
    const property = fc.property(quadric, quadric, quadric, fc.boolean(), (f, g, wall, isEquation) => {
      const text = `curve: ${f}, ${g}${isEquation ? `, ${wall}` : ` where ${wall} >= 0`}`;
      const source = sourceOf(compile(text).definitions[0].problem);
      for (const [point, mark] of source.inSuitableFrame?.(markedSelection).marks ?? []) {
        const found = (isEquation || mark.wall) && fromEliminants(source.equations, point, mark.wall);
        if (!found) continue;
        const expected = exactCoordinates(point.model, exactPoint(point.model, mark.vanishing, point.x, point.y));
        assert.deepEqual(
          found.map((value, axis) => value.compare(expected[axis])),
          [0, 0, 0],
          text,
        );
        compared++;
      }
    });
    fc.assert(property, { seed: 31, numRuns: 25 });
    assert.ok(compared > 20, `only ${compared} points`);
  });
});
