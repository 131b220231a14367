// Sparse and symmetric input, which takes shortcuts that its affine images cannot.

import assert from "node:assert/strict";
import fc from "fast-check";
import { affineMap, combined, invariantsOf, polynomial, sourceOf, XYZ } from "./curves";

const XY = ["x", "y"];
const SQUARES = XYZ.map((v) => `(${v}^2)`);
const shift = fc.constantFrom("1", "1/2", "-3");

const evenCurve = fc.oneof(
  polynomial(SQUARES.slice(0, 2), 3),
  combined((f, g) => `${f} * ${g}`, polynomial(SQUARES.slice(0, 2), 2), polynomial(["x", "(y^2)"], 2)),
  combined((f, g) => `y * (${f}^2 - ${g}^3)`, polynomial(["x", "(y^2)"], 2), polynomial(["(x^2)"], 1)),
  combined((f, g) => `${f}^2 - x^2 * ${g}^2`, polynomial(SQUARES.slice(0, 2), 2), polynomial(["(y^2)"], 1)),
);

const sparsePair = fc.oneof(
  // A coordinate outgrows the others.
  combined((f, g) => [`z - ${f}`, g], polynomial(XY, 3), polynomial(XYZ, 2)),
  combined((f, g) => [`z^2 - ${f}`, `y - ${g}`], polynomial(XY, 4), polynomial(["x"], 3)),
  combined((f, g) => [`x - ${f}`, g], polynomial(["y", "z"], 4), polynomial(["y", "z"], 3)),
  // No projection along an axis is birational.
  combined((f, g) => [f, g], polynomial(SQUARES, 2), polynomial(["x", "(y^2)", "(z^2)"], 2)),
  // Translates, which meet in planes that are not real.
  combined((f, a) => [`x^4 + ${f}`, `(x - (${a}))^4 + ${f}`], polynomial(["y", "z"], 3), shift),
);

const agrees = (curves, variables) =>
  fc.property(curves, affineMap(variables), (equations, images) => {
    const curve = { equations, region: [] };
    assert.deepEqual(
      invariantsOf(sourceOf(curve), false),
      invariantsOf(sourceOf(curve, images), false),
      sourceOf(curve),
    );
  });

export const evenProperty = () => agrees(fc.tuple(evenCurve), XY);
export const sparseProperty = () => agrees(sparsePair, XYZ);

export const evenSurface = fc.oneof(
  polynomial(SQUARES, 2),
  polynomial(["x", "(y^2)", "(z^2)"], 2),
  combined((f, g) => `${f} * ${g}`, polynomial(SQUARES, 1), polynomial(["(x^2)", "(y^2)", "z"], 1)),
  combined((f) => `x*y*z + ${f}`, polynomial(SQUARES, 2)),
);
