import assert from "node:assert/strict";
import fc from "fast-check";
import { solveSurface } from "../../../server/src/solve/surface/solve";
import { cutSurface, surfaceOf, surfaceProperty } from "../../stress/surfaces";
import { reportOf } from "../../support/solve";

const SPHERE = "x^2 + y^2 + z^2 = 1";

const heights = ({ levels }) => levels.flatMap(({ exact }) => exact ?? []);

describe("a surface with denominators", () => {
  it("loses the handle of Whitney's umbrella, and keeps its double line", () => {
    const { levels } = surfaceOf("x^2/y^2 = z");
    assert.deepEqual(
      levels.map(({ components }) => components),
      [0, 1, 1],
    );
  });

  it("keeps only the segment of its axis that Plücker's conoid comes near", () => {
    const { levels, unbounded } = surfaceOf("z = 2x*y/(x^2 + y^2)");
    assert.deepEqual(
      [levels.map(({ components }) => components), unbounded],
      [
        [0, 1, 1, 1, 0],
        ["x", "y"],
      ],
    );
  });

  it("loses an isolated point at which one vanishes", () => {
    assert.equal(surfaceOf("(y^2 + z^2)/x^2 = x - 1").components, 1);
    assert.equal(surfaceOf("(y^2 + z^2)/x^2 = x - 1 where x <= 0").dimension, -1);
  });
});

describe("a surface with roots or absolute values", () => {
  for (const [equation, betti, changes] of [
    ["max(abs(x), abs(y), abs(z)) = 1", [1, 0, 1], ["-1", "1"]],
    ["max(x^2 + y^2, abs(z)) = 2 where z <= 1", [1, 0, 0], ["-2", "1"]],
    ["min(x^2 + y^2 + z^2 - 1, (x - 1)^2 + y^2 + z^2 - 1) = 0", [1, 0, 1], ["-1", "-sqrt(3)/2", "sqrt(3)/2", "1"]],
    ["z = sqrt(x^2 + y^2)", [1, 0, 0], ["0"]],
    ["sqrt(x^2 + y^2) = -z^2", [1, 0, 0], ["0"]],
    ["abs(z) + abs(x^2 + y^2 - 1) = 1 - x^2 - y^2", [1, 0, 0], ["0"]],
  ] as const) {
    it(`is only what its equation says: ${equation}`, () => {
      const surface = surfaceOf(equation);
      assert.deepEqual([surface.betti, heights(surface)], [betti, changes]);
    });
  }

  it("is an error where the equation holds on a solid", () => {
    const { diagnostics } = reportOf("surface: abs(x) + abs(z) = x + z", solveSurface);
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ["not-a-curve"],
    );
  });

  it("is told nothing about the polynomial that stands for it", () => {
    const { diagnostics, definitions } = reportOf("surface: z = x + x sqrt(y^2 + 1)", solveSurface);
    assert.deepEqual([diagnostics, definitions[0].singular], [[], undefined]);
  });
});

describe("a surface that is cut to a region", () => {
  it("agrees with its affine images, and its levels with its plane sections", () => {
    fc.assert(surfaceProperty(false, cutSurface), { seed: 7, numRuns: 12 });
  });

  it("has the levels, the box and the unbounded axes of what is left", () => {
    const cap = surfaceOf(`${SPHERE} where z >= 3/5`);
    assert.deepEqual(heights(cap), ["3/5", "1"]);
    assert(cap.box[2][0] > 0.3 && cap.box[0][1] < 1);
    assert.deepEqual(surfaceOf("x + y + z where x^2 <= 1").unbounded, ["y", "z"]);
  });

  it("has no genus once it has a boundary", () => {
    assert.deepEqual(surfaceOf(`${SPHERE} where x >= 0`).parts, [{ dimension: 2, compact: true, euler: 1 }]);
    assert.equal(surfaceOf(`${SPHERE} where x >= -1`).parts[0].genus, 0);
  });

  it("is one exact point where the region only touches it", () => {
    const { points } = surfaceOf("x^2 + y^2 + z^2 = 3 where x + y + z >= 3");
    assert.deepEqual(points, [{ at: [1, 1, 1], exact: ["1", "1", "1"] }]);
    assert.equal(surfaceOf("x^2 + y^2 + z^2 = 3 where x + y + z >= 3 + 1e-40").dimension, -1);
    assert.equal(surfaceOf("x^2 + y^2 + z^2 = 3 where x + y + z >= 3 - 1e-40").dimension, 2);
  });

  it("tells a whole plane from a part of one", () => {
    assert.equal(surfaceOf("z where z >= -1").levels[1].plane, true);
    const disc = surfaceOf("z where x^2 + y^2 <= 1");
    assert.deepEqual([disc.levels[1].area, disc.compact, disc.euler], [true, true, 1]);
  });

  it("is not told to check its signs when the region is what leaves nothing", () => {
    const { diagnostics } = reportOf(`surface: ${SPHERE} where x >= 2`, solveSurface);
    assert.match(diagnostics[0].message, /no real point in the region, so there is nothing to draw.$/);
  });
});
