import assert from "node:assert/strict";
import fc from "fast-check";
import { boxWindow } from "../../../common/figure/window";
import { compile } from "../../../server/src/language/compile";
import { meshSurface } from "../../../server/src/solve/surface/queries";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { assertMeshesHold, meshProperty } from "../../stress/meshes";
import { loadCases, sourceOf } from "../../support/cases";
import { enclosureOf, mayBeNonNegative, mayVanish, neighbourhood } from "../../support/enclosure";
import { assertEmbedded, bettiOf, borderOf, CUBE, cracksOf, measure, triples, united } from "../../support/mesh";
import { reportOf } from "../../support/solve";

/** Coarse meshes are quick to check, and the isotopy does not depend on how fine they are. */
const COARSE = 0.01;

const cube = (center, half) => ({ center: center.map(String), halfWidths: center.map(() => `${half}`) });

function meshed(text, window, sag = COARSE) {
  const drawing = meshSurface(compile(text).definitions[0].problem, { window, sag });
  assert.equal(drawing.unproved, undefined);
  const mesh = united(drawing.meshes);
  assertEmbedded(mesh);
  return mesh;
}

describe("the mesh of a whole surface", () => {
  for (const testCase of loadCases("surface-shapes").filter(({ expect }) => expect.mesh)) {
    it(`lies on it and has its Betti numbers: ${testCase.id}`, () => {
      const { equations, nonNegative = [], expect } = testCase;
      const window = boxWindow(reportOf(sourceOf(testCase), solve).definitions[0].box);
      const mesh = meshed(sourceOf(testCase), window);
      assert.deepEqual(bettiOf(mesh), expect.betti);
      if (nonNegative.length === 0) assert.deepEqual(borderOf(mesh), []);
      const [equation, ...region] = [...equations, ...nonNegative].map(enclosureOf);
      for (const point of triples(mesh.positions)) {
        const near = neighbourhood(point.map((x, i) => Number(window.center[i]) + x * Number(window.halfWidths[i])));
        assert(mayVanish(equation, near) && region.every((g) => mayBeNonNegative(g, near)), `${point} is off it`);
      }
    });
  }

  for (const [name, text, betti] of [
    ["Zitrus", "x^2 + z^2 = y^3 (1 - y)^3", [1, 0, 1]],
    ["an octahedron, from eight planes", "abs(x) + abs(y) + abs(z) = 1", [1, 0, 1]],
    ["two spheres that cross", "(x^2 + y^2 + z^2 - 1)((x - 1/2)^2 + y^2 + z^2 - 1) = 0", [1, 0, 3]],
    ["Steiner's surface", "x^2 y^2 + y^2 z^2 + z^2 x^2 = x y z", [1, 0, 4]],
  ]) {
    it(`is closed: ${name}`, () => {
      const mesh = meshed(text, cube([0, 0, 0], 1.6));
      assert.deepEqual([borderOf(mesh), bettiOf(mesh)], [[], betti]);
    });
  }
});

describe("the mesh for a window", () => {
  const CAYLEY = "x^2 + y^2 + z^2 + 2x y z = 1";

  for (const half of [3, 100, 1e6]) {
    it(`takes Cayley's cubic to every face of a box of half-width ${half}`, () => {
      const mesh = meshed(CAYLEY, cube([0, 0, 0], half));
      assert.deepEqual([cracksOf(mesh, CUBE), bettiOf(mesh)], [[], [1, 0, 1]]);
      const faces = triples(mesh.positions).flatMap((at) =>
        at.flatMap((x, i) => (Math.abs(x) === 1 ? x * (i + 1) : [])),
      );
      assert.equal(new Set(faces).size, 6);
    });
  }

  for (const half of [1e-3, 1e-12, 1e-40]) {
    it(`shows its node as a double cone in a box of half-width ${half}`, () => {
      const mesh = meshed(CAYLEY, cube([1, 1, -1], half));
      assert.deepEqual([cracksOf(mesh, CUBE), bettiOf(mesh)], [[], [1, 0, 0]]);
      const points = triples(mesh.positions);
      assert.equal(points.filter((at) => Math.hypot(...at) < 1e-9).length, 1);
      const inside = points.filter((at) => at.every((x) => Math.abs(x) < 1));
      assert(inside.length > 100);
      for (const [x, y, z] of inside) assert(Math.abs(x * x + y * y + z * z - 2 * (x * y - x * z - y * z)) < 3e-3);
    });
  }

  for (const [a, betti] of [
    ["1e-30", [1, 1, 0]],
    ["0", [1, 0, 0]],
    ["-1e-30", [2, 0, 0]],
  ]) {
    it(`has the area of a cone and the topology of x² + y² − z² = ${a}`, () => {
      const mesh = meshed(`x^2 + y^2 - z^2 = ${a}`, { center: ["0", "0", "0"], halfWidths: ["2", "2", "1"] }, 0.001);
      assert.deepEqual(bettiOf(mesh), betti);
      assert(Math.abs(measure(mesh).area / (Math.PI * Math.hypot(0.5, 1)) - 1) < 0.01);
    });
  }

  for (const [name, text] of [
    ["a level plane", "z = 1"],
    ["an upright plane", "surface: x = 1"],
  ]) {
    it(`is filled by ${name}`, () => {
      assert(Math.abs(measure(meshed(text, cube([0, 0, 0], 5))).area - 4) < 1e-9);
    });
  }

  for (const [name, equation, window] of [
    ["across the seam of Plücker's conoid", "z (x^2 + y^2) - 2x y", cube([0, 0, 0], 2)],
    ["where an edge lies in a face of the box", "2y^2 - z^2 - x z - x^2", cube([0, 1, 1], 15)],
    [
      "where a sheet turns within 1e-30 of a level",
      "(2y z - z^2 - 2y^2 + 2x z)(1 - 2y) - 1e-30",
      cube([1, 1, -0.5], 2.9),
    ],
  ]) {
    it(`is proved and has no crack ${name}`, () => assertMeshesHold(equation, window));
  }

  it("holds for degenerate surfaces", () => fc.assert(meshProperty(), { seed: 3, numRuns: 25 }));

  it("has a level curve in the box for every node of the chains", () => {
    for (const text of ["x^2 y^2 + y^2 z^2 + z^2 x^2 = x y z", "x^2 = y^2 z", "x^2 + y^2 = z^2", CAYLEY]) {
      const { nodes } = reportOf(text, solve, { drawing: true }).definitions[0].drawing;
      assert.ok(
        nodes.every(({ paths }) => paths.length > 0),
        text,
      );
    }
  });

  it("is empty where the surface is not", () => {
    assert.deepEqual(meshed("x^2 + y^2 + z^2 = 1", cube([0, 0, 0], 0.5)).triangles, []);
  });
});
