// Degenerate surfaces, and the checks that each agrees with its own affine images and with its plane sections.

import assert from "node:assert/strict";
import fc from "fast-check";
import { solveCurve } from "../../server/src/solve/curve/solve";
import { solveSurface } from "../../server/src/solve/surface/solve";
import { connectedParts, topologyOf } from "../support/graph";
import { reportOf } from "../support/solve";
import { levelHolding } from "../support/verify";
import { affineMap, combined, polynomial, sorted, tiny, XYZ } from "./curves";

const [plane, quadric, cubic] = [1, 2, 3].map((degree) => polynomial(XYZ, degree));
const upright = polynomial(["x", "y"], 2);
const height = polynomial(["z"], 2);
const ellipsoid = combined((a, b, c) => `(${a}^2 + ${b}^2 + ${c}^2 - 2)`, plane, plane, plane);
const monomial = combined(
  (c, ...powers) => `(${c})*${XYZ.map((v, i) => `${v}^${powers[i]}`).join("*")}`,
  fc.constantFrom(1, -1, 2),
  ...[2, 2, 1].map((max) => fc.nat({ max })),
).filter((text) => !/\^2.*\^2.*\^1/.test(text));

export const surface = fc.oneof(
  quadric,
  cubic,
  combined((f, g) => `${f} * ${g}`, quadric, quadric),
  combined((f, g) => `${f} * ${g}`, ellipsoid, ellipsoid),
  combined((k, l, m, f) => `${k} * ${l} * ${m}^2 * ${f}`, plane, plane, plane, fc.oneof(plane, quadric)),
  // Tangent along a conic.
  combined((f, l) => `${f} * (${f} + ${l}^2)`, fc.oneof(quadric, ellipsoid), plane),
  combined((f, g) => `${f}^2 + ${g}^2`, quadric, fc.oneof(plane, quadric)),
  combined((f, g, l) => `${f}^2 + ${g}^2 + ${l}^2`, quadric, quadric, plane),
  combined((f, l) => `${f}^2 - ${l}^3`, quadric, plane),
  combined((f, k, l) => `${f}^2 - ${k}^2 * ${l}`, fc.oneof(plane, quadric), plane, fc.oneof(plane, quadric)),
  combined((f, l, e) => `${f} * ${l} + (${e})`, quadric, plane, tiny),
  combined((f, l, e) => `${f}^2 + ${l}^2 + (${e})`, quadric, plane, tiny),
  polynomial(["(x^2)", "(y^2)", "(z^2)"], 2),
  polynomial(["(x^2 + y^2)", "z"], 2),
  fc.array(monomial, { minLength: 2, maxLength: 4 }).map((terms) => terms.join(" + ")),
  // Levels that lose degree.
  combined((p, f, g) => `${p} * ${f} + ${g}`, height, upright, fc.oneof(plane, quadric)),
  combined((p, f) => `${p} * ${f}`, height, quadric),
  // Levels whose asymptotes turn through every direction.
  combined((l, f) => `((z^2 - 1)*x - 2*z*y + ${l}) * ${f}`, polynomial(["z"], 1), fc.oneof(plane, ellipsoid)),
);

const lowSurface = fc.oneof(
  quadric,
  ellipsoid,
  combined((f, l) => `${f} * ${l}`, fc.oneof(quadric, ellipsoid), fc.oneof(plane, height)),
  combined((f, l) => `(${f}^2 + ${l}^2)`, quadric, plane),
  fc.array(monomial, { minLength: 2, maxLength: 3 }).map((terms) => `(${terms.join(" + ")})`),
  fc.constant("(z*(x^2 + y^2) - 2*x*y)"),
);

export const cutSurface = fc.oneof(
  combined((f, g) => `${f} where ${g} >= 0`, lowSurface, fc.oneof(plane, quadric, height, upright)),
  combined((f, k, l) => `${f} where ${k} >= 0, ${l} >= 0`, lowSurface, plane, plane),
  combined((f, l) => `abs(${f}) - ${l}`, fc.oneof(quadric, height), fc.oneof(plane, quadric)),
  combined((f, l) => `sqrt(${f}) - ${l}`, quadric, plane),
  combined((f, l) => `min(${f}, ${l})`, fc.oneof(quadric, ellipsoid), fc.oneof(plane, height)),
  // A region that touches the surface along a curve, and one that holds a component of it.
  combined((f, l, sign) => `${f} where ${f} ${sign} ${l}^2 >= 0`, quadric, plane, fc.constantFrom("+", "-")),
  combined((f, k, l) => `${f} * ${k} where ${k} * ${l} >= 0`, fc.oneof(quadric, ellipsoid), plane, plane),
  combined((k, l, m) => `(${k}^2 - ${l}^2 * ${m}) / (${l}^2 + (x - 1)^2)`, plane, plane, plane),
);

export const imageOf = (equation, images) => equation.replace(/[xyz]/g, (v) => images[XYZ.indexOf(v)]);

function assertConsistent({ components, chains, levels, parts, box, drawing }) {
  assert.equal(connectedParts(chains.nodes.length, chains.links).length, components);
  for (const [a, b] of chains.links) assert.equal(chains.nodes[a].component, chains.nodes[b].component);
  for (const { graph, topology, at } of levels) {
    if (graph) assert.deepEqual(topologyOf(graph), topology);
    if (box && at !== undefined) assert(box[2][0] < at && at < box[2][1], `the level ${at} is outside the box`);
  }
  if (!drawing) return;
  const drawn = new Set([...drawing.meshes, ...drawing.curves, ...drawing.points].map(({ component }) => component));
  assert.equal(drawn.size, parts.length, "a component is not drawn");
  assert(drawing.meshes.every(({ positions, normals }) => [...positions, ...normals].every(Number.isFinite)));
}

export function surfaceOf(equation, options = {}) {
  const [definition] = reportOf(`surface: ${equation}`, solveSurface, options).definitions;
  if (definition.chains) assertConsistent(definition);
  return definition;
}

/** All that an affine map keeps. */
const invariantsOf = ({ reduced, dimension, compact, components, euler, betti, singular, parts = [] }) => ({
  ...{ reduced, dimension, compact, components, euler, betti },
  singular: singular?.topology,
  singularities: sorted(singular?.graph.vertices.flatMap(({ singularity }) => singularity ?? []) ?? []),
  parts: sorted(parts),
});

export const linksAt = ({ nodes, links }, level) => links.filter((link) => link.some((n) => nodes[n].level === level));

/** All that a map keeps if it keeps z. */
const changesOf = ({ levels = [], chains }) =>
  levels.flatMap(({ at, changes }, i) => {
    const around = levels.slice(i - 1, i + 2).map(({ topology, components }) => topology ?? components);
    return changes ? [at.toPrecision(14), linksAt(chains, i).length, ...around] : [];
  });

function assertSectionsAgree(equation, { levels }) {
  for (const z of levels ? ["-1", "0", "1/2", "1"] : []) {
    // Doubles cannot place z beside an irrational level that close.
    const value = z === "1/2" ? 0.5 : Number(z);
    if (levels.some(({ at, exact }) => Math.abs(at - value) < 1e-14 && /[a-z]/.test(exact))) continue;
    // The closure of a level is not the level of the closure.
    if (equation.includes(") / (")) continue;
    const [curve] = reportOf(`curve: ${imageOf(equation, ["x", "y", `(${z})`])}`, solveCurve, {
      topologyOnly: true,
    }).definitions;
    // A plane of the surface is no curve, whatever is selected from it.
    if (!curve.topology && /where|abs|sqrt|min/.test(equation)) continue;
    assert.deepEqual(levelHolding(levels, z).topology, curve.topology, `the level z = ${z}`);
  }
}

export const surfaceProperty = (topologyOnly = false, surfaces = surface) =>
  fc.property(surfaces, affineMap(XYZ), affineMap(["x", "y"]), (equation, images, [x, y]) => {
    const original = surfaceOf(equation, { topologyOnly, drawing: !topologyOnly });
    assert.deepEqual(invariantsOf(surfaceOf(imageOf(equation, images), { topologyOnly })), invariantsOf(original));
    const sheared = surfaceOf(imageOf(equation, [`(${x} + z)`, y, "z"]), { topologyOnly });
    assert.deepEqual(changesOf(sheared), changesOf(original));
    if (!topologyOnly) assertSectionsAgree(equation, original);
  });
