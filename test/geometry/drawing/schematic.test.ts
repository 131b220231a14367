import assert from "node:assert/strict";
import fc from "fast-check";
import { crossingPoints } from "../../../common/figure/crossings";
import type { Curve } from "../../../common/protocol";
import { compile } from "../../../server/src/language/compile";
import { sampleCurve } from "../../../server/src/solve/curve/samples";
import { drawnReport } from "../../common/figure/support";

const window = { center: ["0", "0"], halfWidths: ["1", "1"] };
const schematic = (text: string) =>
  sampleCurve(compile(text).definitions[0].problem as never, { window, schematic: true });

/** Counts from the drawing alone. */
function assertIsotopic(text: string) {
  const { topology, graph } = drawnReport(text).definitions[0] as Curve;
  const { paths, vertices } = schematic(text);
  const nameOf = (point: number[]) => point.join();
  const ends = paths.map(({ points }) => [points[0], points.at(-1)]);
  const alone = vertices.filter(({ vertex }) => graph.edges.every(({ from, to }) => from !== vertex && to !== vertex));
  const parent = new Map([...ends.flat(), ...alone.map(({ at }) => at)].map((at) => [nameOf(at), nameOf(at)]));
  const root = (name: string) => (parent.get(name) === name ? name : root(parent.get(name)));
  for (const [a, b] of ends) parent.set(root(nameOf(a)), root(nameOf(b)));
  const components = new Set([...parent.keys()].map(root)).size;
  assert.deepEqual(
    [components, paths.length - parent.size + components, ends.flat().filter((at) => Math.hypot(...at) > 10).length],
    [topology.components, topology.cycles, topology.ends],
    text,
  );
  // Each path gets a depth of its own, and loses the ends that it may share.
  const strands = paths.map(({ points }, i) => ({ path: points.slice(1, -1).map((at) => [...at, i]), group: 0 }));
  assert.deepEqual(crossingPoints(strands), [], text);
  assert.ok(
    vertices.flatMap(({ at }) => at).every((value) => Math.abs(value) <= 1 + 1e-9),
    text,
  );
}

describe("a schematic", () => {
  it("has the curve's components, cycles and ends, and no other crossing", () => {
    const small = fc.integer({ min: -3, max: 3 });
    const factor = fc.oneof(
      fc.tuple(small, small, fc.nat(6)).map(([a, b, r]) => `((x - (${a}))^2 + (y - (${b}))^2 - ${r})`),
      fc.tuple(small, small).map(([a, b]) => `(y - (${a})x - (${b}))`),
      fc.tuple(small, small).map(([a, b]) => `(y^2 - x^3 - (${a})x - (${b}))`),
      small.map((a) => `(x y - (${a}))`),
    );
    const tail = fc.constantFrom("0", "1/1000", "-1", "0 where x <= 1", "0 where x^2 + y^2 <= 5");
    const texts = fc
      .tuple(fc.array(factor, { minLength: 1, maxLength: 3 }), tail)
      .map(([all, rest]) => `${all.join("")} = ${rest}`);
    for (const text of ["y = 0", "x = 0", "x^2 + y^2 = -1", ...fc.sample(texts, { seed: 2, numRuns: 60 })])
      assertIsotopic(text);
  });

  it("shows ovals of any size, each inside the one that holds it", () => {
    const { paths } = schematic(
      "(x^2 + y^2 - 1e40)(x^2 + y^2 - 1)((x - 1/2)^2 + y^2 - 1e-60)((x - 3)^2 + y^2 - 1e-20) = 0",
    );
    const spans = [0, 1, 2, 3].map((component) => {
      const xs = paths.filter((path) => path.component === component).flatMap(({ points }) => points.map(([x]) => x));
      return [Math.min(...xs), Math.max(...xs)].map((x) => Math.round(3.5 * (x + 1)));
    });
    assert.deepEqual(spans, [
      [0, 7],
      [1, 4],
      [2, 3],
      [5, 6],
    ]);
  });
});
