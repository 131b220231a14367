import assert from "node:assert/strict";
import fc from "fast-check";
import { affineMap, sourceOf } from "../../stress/curves";
import { connectedParts } from "../../support/graph";
import { curveOf } from "./support";

const integer = (most) => fc.integer({ min: -most, max: most });

/** Each shape is a(x² + y²) + bx + cy + d = 0: a line when a is 0, else a circle. */
const line = fc.tuple(fc.constant(0), integer(2), integer(2), integer(3)).filter(([, b, c]) => b !== 0 || c !== 0);
const circle = fc
  .tuple(integer(2), integer(2), fc.integer({ min: 1, max: 9 }))
  .map(([p, q, squared]) => [1, -2 * p, -2 * q, p * p + q * q - squared]);

const areProportional = (u, v) => u.every((_, i) => u.every((_, j) => u[i] * v[j] === u[j] * v[i]));
const shapes = fc.uniqueArray(fc.oneof(line, circle), { minLength: 1, maxLength: 5, comparator: areProportional });

/** By schoolbook formulas. The integers are so small that doubles decide tangency exactly and tell points apart. */
function meetings(first, second) {
  const [u, v] = first[0] >= second[0] ? [first, second] : [second, first];
  const [, b, c, d] = v.map((value, i) => value - v[0] * u[i]);
  if (u[0] === 0) {
    const determinant = u[1] * c - u[2] * b;
    return determinant === 0 ? [] : [[(u[2] * d - u[3] * c) / determinant, (u[3] * b - u[1] * d) / determinant]];
  }
  const [p, q, norm] = [-u[1] / 2, -u[2] / 2, b * b + c * c];
  const offset = b * p + c * q + d;
  const discriminant = (p * p + q * q - u[3]) * norm - offset * offset;
  if (norm === 0 || discriminant < 0) return [];
  const along = Math.sqrt(discriminant);
  return [along, -along].map((t) => [p + (t * c - offset * b) / norm, q - (t * b + offset * c) / norm]);
}

function countsOf(list) {
  const keyOf = (point) => point.map((value) => Math.round(value * 1e6 + 0.123)).join();
  const marks = list.map((u) => new Set(list.flatMap((v) => (u === v ? [] : meetings(u, v).map(keyOf)))));
  const links = marks.flatMap((own, i) =>
    marks.flatMap((other, j) => ([...own].some((key) => other.has(key)) ? [[i, j]] : [])),
  );
  const parts = connectedParts(list.length, links);
  const crossings = new Set(marks.flatMap((own) => [...own])).size;
  const lines = list.filter(([a]) => a === 0).length;
  // k points cut a circle into k arcs and a line into k − 1 bounded ones; an uncut shape counts as if cut once.
  const uncut = marks.filter(({ size }) => size === 0).length;
  const edges = marks.reduce((sum, { size }) => sum + size, uncut) - lines;
  const topology = {
    components: parts.length,
    boundedComponents: parts.filter((part) => part.every((i) => list[i][0] === 1)).length,
    ends: 2 * lines,
    isolatedPoints: 0,
    cycles: edges - (crossings + uncut) + parts.length,
  };
  return { topology, crossings };
}

const unionOf = (list) => list.map(([a, b, c, d]) => `((${a})*(x^2 + y^2) + (${b})*x + (${c})*y + (${d}))`).join(" * ");

function assertCounts(list, equations, images) {
  const { topology, graph } = curveOf(sourceOf({ equations, region: [] }, images), { topologyOnly: true });
  const crossings = graph.vertices.filter(({ kind }) => kind === "singular").length;
  assert.deepEqual({ topology, crossings }, countsOf(list));
}

describe("unions of lines and conics", () => {
  it("give the counts of their construction in the plane", () => {
    const property = fc.property(shapes, affineMap(["x", "y"]), (list, images) => {
      assertCounts(list, [unionOf(list)]);
      assertCounts(list, [unionOf(list)], images);
    });
    fc.assert(property, { seed: 21, numRuns: 60 });
  });

  it("give the same counts when lifted to a saddle in space", () => {
    const few = shapes.map((list) => list.slice(0, 3));
    const property = fc.property(few, affineMap(["x", "y", "z"]), (list, images) =>
      assertCounts(list, [unionOf(list), "z - x*y"], images),
    );
    fc.assert(property, { seed: 22, numRuns: 20 });
  });
});
