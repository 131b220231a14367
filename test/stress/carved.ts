// Curves with roots and angles, against their typed formulas evaluated in doubles.

import assert from "node:assert/strict";
import fc from "fast-check";
import { compile } from "../../server/src/language/compile";
import { sampleCurve } from "../../server/src/solve/curve/samples";
import { solveCurve } from "../../server/src/solve/curve/solve";
import { topologyOf } from "../support/graph";
import { reportOf } from "../support/solve";
import { combined } from "./curves";

/** The text is both `.curve` and JavaScript. */
const functionOf = (text, ...names) =>
  new Function(...names, `const { abs, sqrt, min, max, cos, sin, PI: pi } = Math; return ${text};`);

function distanceToSegment(p, a, b) {
  const along = b.map((value, i) => value - a[i]);
  const share = along.reduce((sum, value, i) => sum + value * (p[i] - a[i]), 0) / (Math.hypot(...along) ** 2 || 1);
  return Math.hypot(...p.map((value, i) => value - a[i] - Math.min(1, Math.max(0, share)) * along[i]));
}

const isNear = (point, polylines, reach) =>
  polylines.some((line) => line.some((b, i) => distanceToSegment(point, line[Math.max(i - 1, 0)], b) <= reach));

const weight = fc.constantFrom(-2, -1, 1, 2);
const atom = fc.constantFrom("x", "y", "(x - 1)", "(x + y)", "(y + 1)", "(x*x - 1)", "(x*y)", "(2 - x*x - y*y)", "1");
const piece = fc.oneof(
  atom,
  combined((name, a) => `${name}(${a})`, fc.constantFrom("abs", "sqrt"), atom),
  combined((name, a, b) => `${name}(${a}, ${b})`, fc.constantFrom("min", "max"), atom, atom),
  combined((a, b) => `${a}*sqrt(${b})`, atom, atom),
  combined((a, b) => `abs(abs(${a}) - ${b})`, atom, atom),
);
const rootFormula = combined((a, k, b, c) => `${a} + (${k})*${b} - ${c}`, piece, weight, piece, atom);

const HALF_WIDTH = 3;
const STEP = 0.11;

/** The zeros at which f changes sign along the edges of a grid that no simple line runs through. */
function signChanges(f) {
  const ticks = Array.from(
    { length: Math.floor((2 * HALF_WIDTH) / STEP) - 1 },
    (_, i) => i * STEP - HALF_WIDTH + 0.0137,
  );
  const edges = ticks.flatMap((x) =>
    ticks.flatMap((y) => [
      [x, y + 0.003, STEP, 0],
      [x, y + 0.003, 0, STEP],
    ]),
  );
  return edges.flatMap(([x, y, dx, dy]) => {
    const at = (s) => f(x + s * dx, y + s * dy);
    let [low, high] = [0, 1];
    if (!(at(low) * at(high) < 0)) return [];
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (Number.isNaN(at(middle))) return [];
      [low, high] = at(middle) * at(low) > 0 ? [middle, high] : [low, middle];
    }
    return [[x + low * dx, y + low * dy]];
  });
}

/** Rounding may put a point just outside a root's domain, and a root turns an error of 1e-9 into 3e-5. */
const nearlyVanishes = (f, [x, y]) =>
  [0, 1e-9, -1e-9].some((dx) => [0, 1e-9, -1e-9].some((dy) => Math.abs(f(x + dx, y + dy)) < 1e-3));

/** Every drawn point solves the typed equation, and every change of its sign is drawn. */
export const rootProperty = () =>
  fc.property(rootFormula, (formula) => {
    const source = `curve: ${formula} + 0*x*y`;
    const [{ graph, topology }] = reportOf(source, solveCurve).definitions;
    fc.pre(graph !== undefined);
    assert.deepEqual(topologyOf(graph), topology, source);
    const f = functionOf(formula, "x", "y");
    // A root's domain may be a single point or line, which no double need hit.
    const forgiving = functionOf(formula.replaceAll("sqrt(", "sqrt(1e-8 + "), "x", "y");
    const drawn = [...graph.vertices.map(({ at }) => at), ...graph.edges.flatMap(({ path }) => path)];
    for (const point of drawn.filter((at) => Math.hypot(...at) < 2 * HALF_WIDTH))
      assert(nearlyVanishes(f, point) || nearlyVanishes(forgiving, point), `${point} is not on ${source}`);
    const window = { center: ["0", "0"], halfWidths: [`${HALF_WIDTH}`, `${HALF_WIDTH}`] };
    const { paths } = sampleCurve(compile(source).definitions[0].problem, { window });
    const polylines = paths.map(({ points }) => points.map((point) => point.map((value) => value * HALF_WIDTH)));
    for (const zero of signChanges(f)) assert(isNear(zero, polylines, 0.02), `${zero} is missing from ${source}`);
  });

const wave = combined(
  (k, name, n) => `(${k})*${name}(${n}*t)`,
  weight,
  fc.constantFrom("cos", "sin"),
  fc.integer({ min: 1, max: 3 }),
);
const waves = fc.oneof(
  wave,
  combined((a, b) => `${a} + ${b}`, wave, wave),
);

/** The curve is what the angle reaches and no more, and each vertex is at the angles that it lists. */
export const angleProperty = () =>
  fc.property(
    fc.array(waves, { minLength: 2, maxLength: 3 }),
    fc.integer({ min: -12, max: 12 }),
    fc.integer({ min: 1, max: 13 }),
    (coordinates, start, length) => {
      const source = `curve c(t): ${coordinates.join(", ")} where (${start})*pi/6 <= t <= (${start + length})*pi/6`;
      const [{ graph }] = reportOf(source, solveCurve).definitions;
      fc.pre(graph !== undefined);
      const pointAt = functionOf(`[${coordinates.join(", ")}]`, "t");
      const [from, to] = [start, start + length].map((sixths) => (sixths * Math.PI) / 6);
      const trace = Array.from({ length: 401 }, (_, i) => pointAt(from + ((to - from) * i) / 400));
      const paths = graph.edges.map(({ path }) => path);
      for (const point of trace) assert(isNear(point, paths, 0.05), `${point} is missing from ${source}`);
      for (const point of paths.flat()) assert(isNear(point, [trace], 0.01), `${point} is not on ${source}`);
      const isCut = graph.vertices.some(({ boundary }) => boundary);
      for (const { at, exact, parameters = [] } of graph.vertices) {
        assert(!exact || parameters.length > 0, `${at} has no angle in ${source}`);
        for (const { at: t } of parameters) {
          assert(isNear(at, [[pointAt(t)]], 1e-9), `t = ${t} does not give ${at} in ${source}`);
          assert(!isCut || (from - 1e-9 <= t && t <= to + 1e-9), `t = ${t} is outside the interval of ${source}`);
        }
      }
    },
  );
