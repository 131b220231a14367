import assert from "node:assert/strict";
import fc from "fast-check";
import { closureOfBraid, crossingCount, facesBeside } from "../../../server/src/geometry/knots/diagram";
import { knotOf } from "../../../server/src/geometry/knots/knot";
import { alexanderPolynomial, jonesPolynomial } from "../../../server/src/geometry/knots/polynomials";
import { simplified } from "../../../server/src/geometry/knots/simplify";
import { knotTable } from "../../../server/src/geometry/knots/table";
import { affineMap, XYZ } from "../../stress/curves";
import { curveOf } from "../curve/support";

/** The first half of each Alexander polynomial for 3_1, 4_1, 5_1, …, 8_21, as in Rolfsen's "Knots and Links". */
const ALEXANDER = `
  1 -1; -1 3; 1 -1 1; 2 -3; -2 5; -1 3 -3; 1 -3 5; 1 -1 1 -1; 3 -5; 2 -3 3; 4 -7; 2 -4 5; -1 5 -7; 1 -5 9; -3 7;
  -1 3 -3 3; -4 9; -2 5 -5; -1 3 -4 5; -2 6 -7; 1 -3 5 -5; 2 -6 9; -1 3 -5 7; 1 -3 6 -7; -2 7 -9; 1 -7 13; 2 -7 11;
  -2 8 -11; 3 -8 11; 1 -4 8 -9; -1 4 -8 11; -1 5 -10 13; 1 -1 0 1; 1 -2 3; -1 4 -5`;

const letter = fc.constantFrom(1, 2, 3, -1, -2, -3);
const isKnot = (word) => closureOfBraid(word).length === 2 * word.length;
const knottedBraid = fc.array(letter, { minLength: 3, maxLength: 11, size: "max" }).filter(isKnot);
const runs = (count) => Number(process.env.RUNS ?? count);

describe("the table of knots", () => {
  it("has Rolfsen's Alexander polynomials", () => {
    const primes = knotTable().filter(({ summands }) => summands.length === 1);
    const halves = ALEXANDER.split(";").map((half) => half.trim().split(" "));
    assert.deepEqual(
      primes.map(({ alexander }) => alexander),
      halves.map((half) => [...half, ...half.toReversed().slice(1)].join()),
    );
  });

  it("tells each of its knots, and each mirror image, from all the others", () => {
    for (const { summands, diagram } of knotTable()) {
      const mirrored = diagram.map((each) => ({ ...each, isOver: !each.isOver, sign: -each.sign }));
      for (const knot of [diagram, mirrored].map(knotOf)) assert.deepEqual(knot.summands ?? [knot.name], summands);
    }
  });
});

describe("a knot diagram", () => {
  it("of the right-handed trefoil has its Jones polynomial and planar code", () => {
    const trefoil = closureOfBraid([1, 1, 1]);
    assert.deepEqual(jonesPolynomial(trefoil), { lowest: 1, coefficients: [1n, 0n, 1n, -1n] });
    assert.deepEqual(knotOf(trefoil).pd.map(String).sort(), ["2,6,3,5", "4,2,5,1", "6,4,1,3"]);
  });

  it("stays planar and keeps both polynomials as it is simplified", () =>
    fc.assert(
      fc.property(knottedBraid, (word) => {
        const diagram = closureOfBraid(word);
        const small = simplified(diagram, 0, 20);
        if (small.length === 0) return assert.deepEqual(jonesPolynomial(diagram), { lowest: 0, coefficients: [1n] });
        assert.equal(new Set(facesBeside(small, "closed").flatMap(Object.values)).size, crossingCount(small) + 2);
        assert.deepEqual(alexanderPolynomial(small), alexanderPolynomial(diagram));
        assert.deepEqual(jonesPolynomial(small), jonesPolynomial(diagram));
      }),
      { seed: 184, numRuns: runs(80) },
    ));

  it("gets no name from its Alexander polynomial alone", () => {
    // 10_132 shares both polynomials with 5_1.
    const { alexander, name } = knotOf(closureOfBraid([1, 1, 1, -2, -1, -1, -2, -3, 2, -3, -3]));
    assert.deepEqual([alexander, name], [[1, -1, 1, -1, 1], undefined]);
  });
});

const onTorus = (p, q) => [`(2 + cos(${q}t)) cos(${p}t)`, `(2 + cos(${q}t)) sin(${p}t)`, `sin(${q}t)`];
const knotAlong = (coordinates) => curveOf(`curve c(t): ${coordinates.join(", ")}`).components[0].knot;

/** The sum of the signs of the crossings, read from a planar code. */
const writheOf = (pd) => pd.reduce((total, [, b, , d]) => total + ((d % (2 * pd.length)) + 1 === b ? 1 : -1), 0);

describe("a knotted curve", () => {
  for (const [name, coordinates] of [
    ["0_1", onTorus(3, 1)],
    ["3_1", onTorus(2, 3)],
    ["3_1", ["sin(t) + 2sin(2t)", "cos(t) - 2cos(2t)", "sin(3t)"]],
    ["4_1", ["(2 + cos(2t)) cos(3t)", "(2 + cos(2t)) sin(3t)", "sin(4t)"]],
  ]) {
    it(`is ${name} from every side: ${coordinates.join(", ")}`, () =>
      fc.assert(
        fc.property(affineMap(XYZ), (images) => {
          const moved = images.map((image) => image.replace(/[xyz]/g, (v) => `(${coordinates[XYZ.indexOf(v)]})`));
          assert.equal(knotAlong(moved).name, name);
        }),
        { seed: 185, numRuns: runs(3) },
      ));
  }

  it("has a code that keeps its handedness", () => {
    // Seen from above, this curve winds anticlockwise, and the strand that moves inwards is on top: it is left-handed.
    const [x, y, z] = onTorus(2, 3);
    const writhes = [
      [x, y, z],
      [y, z, x],
      [y, x, z],
    ].map((coordinates) => writheOf(knotAlong(coordinates).pd));
    assert.deepEqual(writhes, [-3, -3, 3]);
  });

  it("is no knot once it is cut open", () =>
    assert.equal(curveOf(`curve c(t): ${onTorus(2, 3)} where 0 <= t <= 3pi/2`).components[0].knot, undefined));
});
