// Irrational coefficients, held against the rational engine.

import assert from "node:assert/strict";
import fc from "fast-check";
import { solve } from "../../server/src/solve/tasks/handlers";
import { reportOf } from "../support/solve";
import { affineMap, combined, invariantsOf, planeCurve, polynomial, sourceOf, spaceCurve, XYZ } from "./curves";

const XY = ["x", "y"];
const radicand = fc.constantFrom(2, 3, 5);
const constant = fc.oneof(
  { weight: 4, arbitrary: radicand.map((d) => `sqrt(${d})`) },
  { weight: 1, arbitrary: fc.constantFrom("cbrt(2)", "cos(pi/5)", "(sqrt(2) - sqrt(3))") },
);

/** A shear and a shift by one irrational number, after which little of the curve is rational. */
const irrationalMap = (variables) =>
  fc.tuple(constant, fc.integer({ min: -1, max: 1 })).map(([c, shift]) => {
    const last = variables.at(-1);
    return variables.map((v) => (v === last ? `(${v} + (${shift})*${c})` : `(${v} + ${c}*${last})`));
  });

const curves = (dimension) => (dimension === 2 ? planeCurve : spaceCurve);

/** A rational curve keeps all its invariants under an irrational affine map. */
export const irrationalImageProperty = (dimension, topologyOnly = false) =>
  fc.property(curves(dimension), irrationalMap(XYZ.slice(0, dimension)), (curve, images) => {
    const source = sourceOf(curve, images);
    assert.deepEqual(invariantsOf(source, topologyOnly), invariantsOf(sourceOf(curve), topologyOnly), source);
  });

const degenerate = (variables, degree) =>
  fc.oneof(
    polynomial(variables, degree),
    combined((f, g) => `(${f} * ${g})`, polynomial(variables, 1), polynomial(variables, degree - 1)),
    combined((f) => `(${f}^2)`, polynomial(variables, 1)),
  );

/** The parts of A + B√d. */
const parts = (variables, degree) => fc.tuple(degenerate(variables, degree), degenerate(variables, degree), radicand);

const irrationalCurve = fc.oneof(
  parts(XY, 4).map((sum) => ({ sum, others: [], variables: XY })),
  fc.tuple(parts(XYZ, 2), polynomial(XYZ, 2)).map(([sum, other]) => ({ sum, others: [other], variables: XYZ })),
);

/** An irrational curve keeps them under a rational one. */
export const rationalImageProperty = () =>
  fc.property(
    irrationalCurve.chain((curve) => fc.tuple(fc.constant(curve), affineMap(curve.variables))),
    ([{ sum, others }, images]) => {
      const curve = { equations: [`${sum[0]} + ${sum[1]}*sqrt(${sum[2]})`, ...others], region: [] };
      assert.deepEqual(
        invariantsOf(sourceOf(curve, images), false),
        invariantsOf(sourceOf(curve), false),
        sourceOf(curve),
      );
    },
  );

function countsOf(source) {
  const [{ topology, components, dimension, compact, euler }] = reportOf(source, solve, {
    topologyOnly: true,
  }).definitions;
  return topology ?? { components, dimension, compact, euler };
}

/** A + B√d vanishes exactly where its norm A² − dB² does and AB ≤ 0. */
export const normProperty = () =>
  fc.property(
    fc.oneof(
      irrationalCurve.map((curve) => ({ ...curve, kind: "curve" })),
      parts(XYZ, 2).map((sum) => ({ sum, others: [], kind: "surface" })),
    ),
    ({ sum: [a, b, d], others, kind }) => {
      const source = `${kind}: ${[`${a} + ${b}*sqrt(${d})`, ...others].join(", ")}`;
      const norm = `${kind}: ${[`${a}^2 - ${d}*${b}^2`, ...others].join(", ")} where ${a}*${b} <= 0`;
      const expected = countsOf(norm);
      // The conjugate may share a surface with the other equation.
      fc.pre(expected.components !== undefined);
      assert.deepEqual(countsOf(source), expected, source);
    },
  );
