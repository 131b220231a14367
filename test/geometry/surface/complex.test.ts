import assert from "node:assert/strict";
import fc from "fast-check";
import { bettiNumbers } from "../../../server/src/geometry/surface/homology";
import { compile } from "../../../server/src/language/compile";
import { surfaceOf } from "../../../server/src/solve/surface/solve";
import { affineMap, XYZ } from "../../stress/curves";
import { cutSurface, imageOf, surface } from "../../stress/surfaces";

const SPHERE = "(x^2 + y^2 + z^2 - 1)";
const CONOID = "(z*(x^2 + y^2) - 2x*y)";

/** The Betti numbers, once the cells are seen to form a complex. */
function checkedBetti(text) {
  const [{ problem }] = compile(`surface: ${text}`).definitions;
  if (problem.equation.length === 0) return undefined;
  const { slices, selected } = surfaceOf(problem).shape();
  for (const cell of slices.flatMap(({ all }) => all)) {
    assert.equal(new Set(cell.facets).size, cell.facets.length);
    assert(cell.facets.every(({ dimension }) => dimension === cell.dimension - 1));
    if (cell.dimension === 1) assert.equal(cell.facets.length < 2, cell.isUnbounded);
    const odd = new Set();
    for (const vertex of cell.facets.flatMap(({ facets }) => facets)) if (!odd.delete(vertex)) odd.add(vertex);
    assert.equal(odd.size, 0, "the boundary of a boundary is not zero");
  }
  const cells = new Set(selected.flat());
  assert([...cells].every(({ facets }) => facets.every((facet) => cells.has(facet))));
  return bettiNumbers([...cells]);
}

describe("a surface's cell complex", () => {
  for (const [text, betti] of [
    [CONOID, [1, 0, 0]],
    [`${CONOID} * ((x - 40)^2 + (y + 40)^2 + z^2 - 9)`, [1, 0, 2]],
    [`${CONOID} where 1 <= x^2 + y^2 <= 4`, [1, 1, 0]],
    [`z * ${SPHERE}`, [1, 0, 2]],
    ["x*y*z", [1, 0, 0]],
    ["(x^2 - 1)(y^2 - 1)(z^2 - 1)", [1, 0, 1]],
    ["(x^2 + y^2 - 1)(z^2 - 2)", [1, 0, 1]],
    ["x^2 + y^2 - 1", [1, 1, 0]],
    ["z", [1, 0, 0]],
    ["z where 1 <= x^2 + y^2", [1, 1, 0]],
    ["z^2 - 2 where x^2 + y^2 <= z", [1, 0, 0]],
    ["z where x^2 + y^2 <= 1, x^2 + y^2 >= 1", [1, 1, 0]],
    [`${SPHERE} where (x^2 + y^2 + z^2 - 1) * x >= 0`, [1, 0, 1]],
    [`${SPHERE} * (x - 3) where (x - 3) * y >= 0`, [2, 0, 0]],
    [`${SPHERE} where x*y*z >= 0`, [1, 3, 0]],
    ["x^2 + y^2 + z^2 + 1", [0, 0, 0]],
  ] as const) {
    it(`gives the Betti numbers of ${text}`, () => assert.deepEqual(checkedBetti(text), betti));
  }

  it("gives the same Betti numbers for affine images", () => {
    const agrees = (text, images) => assert.deepEqual(checkedBetti(imageOf(text, images)), checkedBetti(text));
    fc.assert(fc.property(surface, affineMap(XYZ), agrees), { seed: 5, numRuns: 30 });
    fc.assert(fc.property(cutSurface, affineMap(XYZ), agrees), { seed: 6, numRuns: 30 });
  });
});
