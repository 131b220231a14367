// Degenerate curves, and the check that each agrees with its own images and reorderings.

import assert from "node:assert/strict";
import fc from "fast-check";
import { solveCurve } from "../../server/src/solve/curve/solve";
import { drawnLinkingNumbers, topologyOf, valences } from "../support/graph";
import { reportOf } from "../support/solve";
import { nestingOf } from "../support/verify";

const small = (most) => fc.integer({ min: -most, max: most });
const sparse = fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, { weight: 4, arbitrary: small(2) });

function monomials(variables, degree) {
  if (variables.length === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, n) =>
    monomials(variables.slice(1), degree - n).map((rest) => (n === 0 ? rest : [`${variables[0]}^${n}`, ...rest])),
  ).flat();
}

/** Text for a sparse polynomial that is not constant. */
export function polynomial(variables, degree) {
  const basis = monomials(variables, degree);
  return fc
    .array(sparse, { minLength: basis.length, maxLength: basis.length })
    .filter((weights) => weights.slice(1).some(Boolean))
    .map((weights) => `(${weights.flatMap((c, i) => (c ? [[`(${c})`, ...basis[i]].join("*")] : [])).join(" + ")})`);
}

export const combined = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));
export const tiny = fc.constantFrom("1/10^8", "-1/10^8", "1/10^30", "-1/10^30");

function degenerate(variables, degree) {
  const [low, line] = [polynomial(variables, degree), polynomial(variables, 1)];
  const squares = variables.map((v) => `(${v}^2)`);
  return fc.oneof(
    polynomial(variables, degree + 1),
    combined((f, g) => `${f} * ${g}`, low, low),
    combined((f, g) => `${f}^2 * ${g}`, line, low),
    combined((f, l) => `${f} * (${f} + ${l}^2)`, low, line),
    combined((f, g) => `${f}^2 + ${g}^2`, low, low),
    combined((f, g) => `${f}^2 - ${g}^3`, low, line),
    combined((f, g, e) => `${f} * ${g} + (${e})`, low, low, tiny),
    polynomial(squares, degree),
  );
}

const XY = ["x", "y"];
export const XYZ = ["x", "y", "z"];

const region = (variables) =>
  fc.oneof(fc.constant([]), fc.constant([]), fc.array(polynomial(variables, 2), { maxLength: 2 }));

export const planeCurve = fc.record({
  equations: fc.tuple(fc.oneof(degenerate(XY, 2), degenerate(XY, 3), polynomial(XY, 6))),
  region: region(XY),
});

const quadric = polynomial(XYZ, 2);
const plane = polynomial(XYZ, 1);

export const spaceCurve = fc.record({
  equations: fc.oneof(
    fc.tuple(quadric, quadric),
    fc.tuple(degenerate(XYZ, 1), degenerate(XYZ, 1)),
    fc.tuple(degenerate(XYZ, 2), fc.oneof(plane, quadric)),
    combined((f, l, m) => [f, `${f} + ${l} * ${m}^2`], quadric, plane, plane),
    combined((a, b, c, d) => [`${a} * ${b}`, `${b} * ${c}`, `${c} * ${d}`], plane, plane, plane, quadric),
    fc.tuple(quadric, quadric, quadric),
  ),
  region: region(XYZ),
});

const determinant = (m) =>
  m.length === 1
    ? m[0][0]
    : m.reduce((sum, row, i) => sum + (-1) ** i * row[0] * determinant(m.toSpliced(i, 1).map((r) => r.slice(1))), 0);

/** What to put for each variable. */
export const affineMap = (variables) =>
  fc
    .array(fc.array(small(2), { minLength: 4, maxLength: 4 }), {
      minLength: variables.length,
      maxLength: variables.length,
    })
    .filter((rows) => determinant(rows) !== 0)
    .map((rows) => rows.map((row) => `(${variables.map((v, i) => `(${row[i]})*${v}`).join(" + ")} + (${row[3]})/3)`));

export function sourceOf({ equations, region: bounds }, images = XYZ) {
  const where = bounds.length > 0 ? ` where ${bounds.map((g) => `${g} >= 0`).join(", ")}` : "";
  return `curve: ${`${equations.join(", ")}${where}`.replace(/[xyz]/g, (v) => images[XYZ.indexOf(v)])}`;
}

export const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

function assertConsistent({ topology, graph, linking, asymptotes }) {
  assert.deepEqual(topologyOf(graph), topology);
  if (linking) assert.deepEqual(drawnLinkingNumbers(graph), linking.map(({ number }) => number).sort());
  for (const { at, kind, decimals, branch } of graph.vertices) {
    for (const [i, text] of (decimals ?? []).entries())
      assert(Math.abs(text - at[i]) <= 1e-14 * Math.abs(text), `${text} is not ${at[i]}`);
    if (kind === "end" && asymptotes) assert(asymptotes[branch].real);
  }
}

/** All that an affine map keeps. */
export function invariantsOf(source, topologyOnly) {
  const report = reportOf(source, solveCurve, { topologyOnly });
  const [curve] = report.definitions;
  const codes = report.diagnostics.filter(({ severity }) => severity !== "information").map(({ code }) => code);
  if (!curve.graph) return { codes };
  assertConsistent(curve);
  const valence = valences(curve.graph);
  const points = curve.graph.vertices.flatMap(({ kind, singularity, boundary, isolated }, i) => {
    const { tangents, ...numbers } = singularity ?? {};
    return kind === "singular" || boundary || isolated ? [[kind, valence[i], boundary, numbers, tangents?.length]] : [];
  });
  const branches = curve.asymptotes?.flatMap(({ real, degree, count }) => new Array(count).fill([real, degree]));
  const links = curve.linking?.map(({ number }) => number);
  return {
    codes,
    topology: curve.topology,
    points: sorted(points),
    branches: sorted(branches ?? []),
    links: links?.sort(),
    nesting: nestingOf(curve.components ?? []),
    closure: [curve.projective?.components, curve.projective?.scheme],
    knots: sorted(curve.components?.map(({ knot }) => knot?.alexander ?? []) ?? []),
  };
}

const agreesWithImage = (curves, variables, topologyOnly) =>
  fc.property(curves, affineMap(variables), (curve, images) => {
    const source = sourceOf(curve);
    assert.deepEqual(invariantsOf(sourceOf(curve, images), topologyOnly), invariantsOf(source, topologyOnly), source);
  });

export const planeProperty = (topologyOnly = false) => agreesWithImage(planeCurve, XY, topologyOnly);
export const spaceProperty = (topologyOnly = false) => agreesWithImage(spaceCurve, XYZ, topologyOnly);

/** The quoted points and the planes, with the axes listed in the given order. */
function marksOf(source, order) {
  const [{ graph, components = [] }] = reportOf(source, solveCurve).definitions;
  const place = (axis) => order.indexOf(XYZ.indexOf(axis));
  const points = (graph?.vertices ?? []).flatMap(({ exact, extrema = {}, kind, boundary }) => {
    const turns = order.map((axis) => extrema[XYZ[axis]]);
    return exact ? [[order.map((axis) => exact[axis].replace(/\b(\d*)[xyz]/g, "$1v")), turns, kind, boundary]] : [];
  });
  const planes = components.flatMap(({ planes = [], arcsInPlanes = [] }) => [...planes, ...arcsInPlanes]);
  return {
    points: sorted(points),
    planes: sorted(planes.map(({ axis, exact }) => [place(axis), exact.replace(/[xyz]/g, "v")])),
  };
}

/** Renaming the axes changes the frame that is used inside, but no critical point. */
export const axesProperty = () =>
  fc.property(fc.oneof(planeCurve, spaceCurve), (curve) => {
    const order = curve.equations.length === 1 ? [1, 0] : [1, 2, 0];
    const images = order.map((axis) => XYZ[axis]);
    const source = sourceOf(curve);
    assert.deepEqual(marksOf(sourceOf(curve, images), order), marksOf(source, order.toSorted()), source);
  });

/** Polynomial maps with polynomial inverses. Each is a homeomorphism that keeps the kind of every singular point. */
const AUTOMORPHISMS = {
  plane: [
    ["(x + y^2)", "y"],
    ["x", "(y - x^2)"],
  ],
  space: [
    ["(x + y*z)", "y", "z"],
    ["x", "(y - z^2)", "z"],
    ["x", "y", "(z + x*y)"],
    ["(x + y^2)", "(y + z)", "z"],
  ],
};

const lowPlaneCurve = fc.record({ equations: fc.tuple(degenerate(XY, 2)), region: region(XY) });

const lowSpaceCurve = fc.record({
  equations: fc.oneof(
    fc.tuple(quadric, quadric),
    fc.tuple(degenerate(XYZ, 1), plane),
    combined((a, b, c) => [`${a} * ${b}`, `${b} * ${c}`, `${a} * ${c}`], plane, plane, plane),
  ),
  region: fc.array(plane, { maxLength: 1 }),
});

/** Branches at infinity change their degrees, and all else stays. */
export const automorphismProperty = () =>
  fc.property(
    fc.oneof(
      fc.tuple(lowPlaneCurve, fc.constantFrom(...AUTOMORPHISMS.plane)),
      fc.tuple(lowSpaceCurve, fc.constantFrom(...AUTOMORPHISMS.space)),
    ),
    ([curve, images]) => {
      const source = sourceOf(curve);
      assert.deepEqual(invariantsOf(sourceOf(curve, images), true), invariantsOf(source, true), source);
    },
  );

/** Two or three terms, so that leading coefficients often vanish on whole components of a projection. */
const fewTerms = fc
  .uniqueArray(fc.tuple(fc.constantFrom(...monomials(XYZ, 3)), fc.constantFrom(-1, 1, 2)), {
    minLength: 1,
    maxLength: 3,
    selector: ([monomial]) => `${monomial}`,
  })
  .map((terms) => `(${terms.map(([monomial, c]) => [`(${c})`, ...monomial].join("*")).join(" + ")})`);

function positionOf(source) {
  const [{ topology, position }] = reportOf(source, solveCurve).definitions;
  const projections = Object.values(position?.projections ?? {}).map(({ equation, vertices }) => [equation, vertices]);
  return { topology, projections, checks: position?.checks.map(({ condition, holds }) => [condition, holds]) };
}

/** The order of the equations changes no count, projection or position check. */
export const orderProperty = () =>
  fc.property(
    fc.oneof(fc.tuple(fewTerms, fewTerms), fc.tuple(fewTerms, fewTerms), fc.tuple(fewTerms, fewTerms, fewTerms)),
    (equations) => {
      const [source, reversed] = [equations, equations.toReversed()].map((list) => `curve: ${list.join(", ")}`);
      assert.deepEqual(positionOf(reversed), positionOf(source), source);
    },
  );
