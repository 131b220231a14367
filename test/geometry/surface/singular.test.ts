import assert from "node:assert/strict";
import fc from "fast-check";
import { solveCurve } from "../../../server/src/solve/curve/solve";
import { affineMap, XYZ } from "../../stress/curves";
import { imageOf, surfaceOf } from "../../stress/surfaces";
import { reportOf } from "../../support/solve";

const SPHERE = "(x^2 + y^2 + z^2 - 1)";

const isolatedPoints = (text) => surfaceOf(text).singular.graph.vertices.filter(({ exact }) => exact);

function natureOf(text) {
  const [{ singularity }] = isolatedPoints(text);
  return [singularity.multiplicity, singularity.milnor, singularity.type];
}

describe("a surface's singular set", () => {
  for (const [equation, ...gradient] of [
    ["x^2 + y^2 + z^2 + 2x*y*z - 1", "x + y*z", "y + x*z", "z + x*y"],
    ["x^2 - y^2*z", "x", "y*z", "y^2"],
    ["x*y*z", "y*z", "x*z", "x*y"],
    ["z*(x^2 + y^2) - 2x*y", "x*z - y", "y*z - x", "x^2 + y^2"],
    ["x^2*y^2 + y^2*z^2 + z^2*x^2 - x*y*z", "2x*(y^2 + z^2) - y*z", "2y*(x^2 + z^2) - x*z", "2z*(x^2 + y^2) - x*y"],
    ["(x*y - 1)^2 - z^3", "y*(x*y - 1)", "x*(x*y - 1)", "z^2"],
    ["(x*z - 1)^2 - y^3", "z*(x*z - 1)", "y^2", "x*(x*z - 1)"],
    [`x * ${SPHERE}`, "3x^2 + y^2 + z^2 - 1", "x*y", "x*z"],
  ]) {
    for (const region of ["", " where x + 2y + z >= 0"]) {
      it(`is the curve on which the gradient vanishes: ${equation}${region}`, () => {
        const text = `curve: ${[equation, ...gradient].join(", ")}${region}`;
        const [curve] = reportOf(text, solveCurve, { topologyOnly: true }).definitions;
        assert.deepEqual(surfaceOf(equation + region).singular.topology, curve.topology);
      });
    }
  }

  for (const [name, equation, nodes] of [
    ["Clebsch's cubic", "64x^3+48x^2z-192y^2x+48y^2z-31z^3-54sqrt(3)z^2-24z=0", 0],
    ["Kummer's quartic", "(x^2+y^2+z^2-2)^2-5(1-z-sqrt(2)x)(1-z+sqrt(2)x)(1+z+sqrt(2)y)(1+z-sqrt(2)y)", 16],
    [
      "Togliatti's quintic",
      "64(x-1)(x^4-4x^3-10x^2y^2-4x^2+16x-20x*y^2+5y^4+16-20y^2)" +
        "-5sqrt(5-sqrt(5))(2z-sqrt(5-sqrt(5)))(4(x^2+y^2-z^2)+(1+3sqrt(5)))^2",
      31,
    ],
  ] as const) {
    it(`is ${nodes} nodes on ${name}`, () => {
      const types = surfaceOf(equation).singular.graph.vertices.map(({ singularity }) => singularity.type);
      assert.deepEqual(types, new Array(nodes).fill("A1"));
    });
  }

  it("has no point that is only nearly singular", () => {
    assert.equal(isolatedPoints("x^2 + y^2 - z^2 - 1e-100").length, 0);
    assert.equal(isolatedPoints("x^2 + y^2 - z^3 + 1e-100 z").length, 0);
  });

  it("keeps the end of a curve that a region cuts away", () => {
    assert.deepEqual(isolatedPoints("x*y where x + y >= z^2")[0].exact, ["0", "0", "0"]);
  });

  it("gives irrational points exactly, with their types", () => {
    const points = isolatedPoints("(x^2 - 2)^3 + y^2 - (z - x)^2");
    assert.deepEqual(points[1].exact, ["sqrt(2)", "0", "sqrt(2)"]);
    assert.deepEqual(
      points.map(({ singularity }) => singularity.name),
      ["cusp", "cusp"],
    );
  });

  it("tells a node from an isolated point", () => {
    const names = isolatedPoints("(x^2 + y^2 - z^2) * ((x - 3)^2 + y^2 + z^2)").map(
      ({ singularity }) => singularity.name,
    );
    assert.deepEqual(names.sort(), ["isolated point", "node"]);
  });

  it("is left out for a topology alone", () => {
    const { singular, betti } = surfaceOf("x^2 + y^2 - z^2", { topologyOnly: true });
    assert.deepEqual([singular, betti], [undefined, undefined]);
  });
});

describe("a singular point of a surface", () => {
  for (const [form, nature] of [
    ["x^2 - y^2 + z^3", [2, 2, "A2"]],
    ["x^2 + y^2 - z^6", [2, 5, "A5"]],
    ["x^2 + y^2*z - z^4", [2, 5, "D5"]],
    ["x^2 + y^3 + y*z^3", [2, 7, "E7"]],
    ["x^2 + y^3 + z^6", [2, 10, undefined]],
    ["x^2 - y^4 - z^4", [2, 9, undefined]],
    ["x^3 + y^3 + z^3", [3, 8, undefined]],
    ["x^2 - (y^2 + z^2)^2", [2, undefined, undefined]],
  ] as const) {
    it(`has the invariants of its normal form in any coordinates: ${form}`, () => {
      assert.deepEqual(natureOf(form), nature);
      assert.deepEqual(natureOf(imageOf(form, ["(x + y*z)", "y", "z"])), nature);
      const agrees = (images) => assert.deepEqual(natureOf(imageOf(form, images)), nature);
      fc.assert(fc.property(affineMap(XYZ), agrees), { seed: 8, numRuns: 1 });
    });
  }

  it("may be deep", () => assert.deepEqual(natureOf("x^2 + y^2 - z^41"), [2, 40, "A40"]));
});
