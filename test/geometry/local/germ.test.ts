import assert from "node:assert/strict";
import fc from "fast-check";
import { printed } from "../../../common/notation";
import { exactNotation } from "../../../server/src/algebra/print/exact";
import { germAt } from "../../../server/src/geometry/local/germ";
import { exactCoordinates } from "../../../server/src/geometry/local/point";
import { criticalPoints, equationsOf, generalModel, modelOf, planeFrame, rationalPoint, spaceFrame } from "./models";

function atOrigin(model) {
  return printed(germAt(model, rationalPoint(model))?.describe());
}

const summary = ({ multiplicity, halfBranches, milnor, name, tangents }) => [
  multiplicity,
  halfBranches,
  milnor,
  name,
  tangents.map((tangent) => tangent.multiplicity).sort(),
];

/** Multiplicity, real half-branches, Milnor number, name, and the multiplicities of the real tangents. */
const PLANE = {
  "y - x^2": [1, 2, 0, undefined, [1]],
  "y^2 - x^2 - x^3": [2, 4, 1, "node", [1, 1]],
  "y^2 - 2x^2 - x^3": [2, 4, 1, "node", [1, 1]],
  "y^2 + x^2 - x^3": [2, 0, 1, "isolated point", []],
  "y^2 - x^3": [2, 2, 2, "cusp", [2]],
  "y^2 - x^4": [2, 4, 3, "tacnode", [2]],
  "y^2 - 3x^4 + y^3": [2, 4, 3, "tacnode", [2]],
  "y^2 + x^4": [2, 0, 3, "isolated point", [2]],
  "(y - x^2)^2 - x^5": [2, 2, 4, undefined, [2]],
  "y^2 - x^6": [2, 4, 5, undefined, [2]],
  "(y - x^2)^2 - y^6": [2, 4, 11, undefined, [2]],
  "x^2 y - y^3 + x^4": [3, 6, 4, "ordinary 3-fold point", [1, 1, 1]],
  "x^3 - 2y^3 + y^4": [3, 2, 4, "ordinary 3-fold point", [1]],
  "x^2 y + y^4": [3, 4, 5, undefined, [1, 2]],
  "y^3 - x^4": [3, 2, 6, undefined, [3]],
  "y^3 - y x^3": [3, 4, 7, undefined, [3]],
  "y^3 - x^5": [3, 2, 8, undefined, [3]],
  "x^4 - 10x^2 y^2 + y^4 + x^5": [4, 8, 9, "ordinary 4-fold point", [1, 1, 1, 1]],
  "(x^2 + y^2)^3 - 4x^2 y^2": [4, 8, 13, undefined, [2, 2]],
  "(y^2 - 2x^2)^2 - x^5": [4, 4, 11, undefined, [2, 2]],
  "(y^2 - 2x^2)^2 - x^5 y": [4, 4, 13, undefined, [2, 2]],
  "(y^2 - x^3)^2 - 4x^5 y - x^7": [4, 2, 16, undefined, [4]],
};

const SPACE = {
  "y - x^2, z - x^3": [1, 2, undefined, undefined, [1]],
  "x^2 + y^2 + z^2 + 4x, x^2 + 2x + y^2": [2, 4, undefined, "node", [1, 1]],
  "z - x^2 - y^2, z + x^3": [2, 0, undefined, "isolated point", []],
  "y^2 - x^3, z - x^2": [2, 2, undefined, "cusp", [2]],
  "y^2 - x^5, z - x^2": [2, 2, undefined, undefined, [2]],
  "y^2 - 2x^4, z - x y": [2, 4, undefined, "tacnode", [2]],
  "y^2 - x^6, z - x^2": [2, 4, undefined, undefined, [2]],
  "y^2 + x^4, z - x^2": [2, 0, undefined, "isolated point", [2]],
  "x^2 - 2z^2 + y^3, y^2 - 3z^2": [4, 8, undefined, "ordinary 4-fold point", [1, 1, 1, 1]],
  "y^2 - x^3, z^2 - x^2 y": [4, 2, undefined, undefined, [4]],
};

const small = fc.integer({ min: -3, max: 3 });

describe("germs", () => {
  for (const [text, expected] of Object.entries(PLANE)) {
    it(`knows ${text} under affine maps`, () => {
      const maps = fc.tuple(small, small, small, small, small, small).filter(([a, b, c, d]) => a * d !== b * c);
      const property = fc.property(maps, ([a, b, c, d, x, y]) => {
        const image = text.replace(/[xy]/g, (name) => {
          const [p, q] = name === "x" ? [a, b] : [c, d];
          return `((${p})(x - (${x})) + (${q})(y - (${y})))`;
        });
        const model = modelOf(equationsOf(image), planeFrame(11));
        const found = germAt(model, rationalPoint(model, BigInt(x - 11 * y), BigInt(y)));
        assert.deepEqual(summary(found.describe()), expected);
      });
      fc.assert(property, { seed: 5, numRuns: 4, examples: [[[1, 0, 0, 1, 0, 0]]] });
    });
  }

  for (const [text, expected] of Object.entries(SPACE)) {
    it(`knows ${text} in two frames`, () => {
      for (const frame of [spaceFrame(7, 3, 5), spaceFrame(-5, 2, -7)]) {
        assert.deepEqual(summary(atOrigin(modelOf(equationsOf(text), frame))), expected);
      }
    });
  }

  it("gives tangents in the user's axes", () => {
    const tangents = (text) => atOrigin(generalModel(text)).tangents.map(({ exact }) => exact.join(", "));
    assert.deepEqual(tangents("x^3 + y^3 - 3x y"), ["1, 0", "0, 1"]);
    assert.deepEqual(tangents("y^2 - x y - x^2 + x^3"), ["1, (1 - sqrt(5))/2", "1, (1 + sqrt(5))/2"]);
    assert.deepEqual(tangents("y^3 - 2x^3 + x^4"), ["1, root 1 of m^3 - 2"]);
    assert.deepEqual(tangents("x^2 + y^2 + z^2 + 4x, x^2 + 2x + y^2"), ["0, 1, -1", "0, 1, 1"]);
  });

  it("sees a smooth point above the cusp that a vertical tangent projects to", () => {
    const model = modelOf(equationsOf("x - z^2, y - z^3 - x^2"), spaceFrame(1, 0, 0));
    const germ = atOrigin(model);
    assert.deepEqual([germ.multiplicity, germ.tangents[0].exact], [1, ["0", "0", "1"]]);
  });

  it("declines an apparent crossing, real or not", () => {
    for (const text of ["z^2 - 1 - x, y - x z", "z^2 + 1 - x, y - x z"]) {
      assert.equal(atOrigin(modelOf(equationsOf(text), spaceFrame(1, 0, 0))), undefined);
    }
  });

  it("tells conjugate points apart", () => {
    const model = generalModel("y^2 - x (x^2 - 2)^2");
    const found = criticalPoints(model).flatMap((point) => {
      const { multiplicity, name } = germAt(model, point).describe();
      return multiplicity > 1
        ? [[name, ...exactCoordinates(model, point).map((c) => printed(exactNotation(c, "x")))]]
        : [];
    });
    assert.deepEqual(found, [
      ["isolated point", "-sqrt(2)", "0"],
      ["node", "sqrt(2)", "0"],
    ]);
  });

  it("works where several singular points share an irrational x", () => {
    const model = modelOf(equationsOf("(y^2 - x - 2)^2 - (x^2 - 3)^3"), planeFrame(0));
    const cusps = criticalPoints(model).filter((point) => germAt(model, point).describe().name === "cusp");
    assert.deepEqual(
      cusps.map((point) => exactCoordinates(model, point).map((c) => printed(exactNotation(c, "y")))),
      [2, 3, 1, 4].map((k, i) => [i < 2 ? "-sqrt(3)" : "sqrt(3)", `root ${k} of y^4 - 4y^2 + 1`]),
    );
  });

  it("gives the exact coordinates of singular points in space", () => {
    const model = generalModel("z - x y - x, y^2 - (x^3 - 2)^2 (x + 1)");
    const nodes = criticalPoints(model).filter((point) => germAt(model, point)?.multiplicity === 2);
    assert.deepEqual(
      nodes.map((point) => exactCoordinates(model, point).map((c) => printed(exactNotation(c, "x")))),
      [["root 1 of x^3 - 2", "0", "root 1 of x^3 - 2"]],
    );
  });

  it("follows contact of high order", () => {
    assert.equal(atOrigin(generalModel("(y - x^8)^2 - y^16")).milnor, 127);
  });
});
