import assert from "node:assert/strict";
import fc from "fast-check";
import { compile } from "../../../server/src/language/compile";
import { solveCurve } from "../../../server/src/solve/curve/solve";
import { angleProperty, rootProperty } from "../../stress/carved";
import { curveOf, messageOf, quotedPoints } from "./support";

/** The coordinates of the marked points that pass a test, sorted. */
const pointsWhere = (curve, test) =>
  Object.entries(quotedPoints(curve))
    .flatMap(([at, vertex]) => (test(vertex) ? at : []))
    .sort();

const holesOf = (source) =>
  curveOf(source)
    .holes.map(({ exact }) => exact.join(", "))
    .sort();

const namesOf = (source) =>
  curveOf(source).graph.vertices.flatMap(({ kind, singularity }) => (kind === "singular" ? [singularity.name] : []));

const valuesAt = (curve, at) => quotedPoints(curve)[at].parameters.map(({ exact }) => exact);

describe("denominators", () => {
  it("leave no lone point where they vanish", () => {
    for (const source of ["y^2/x^2 = x - 1", "curve: y^2/x^2 = x - 1, z = x"])
      assert.equal(curveOf(source).topology.isolatedPoints, 0, source);
    assert.equal(curveOf("y^2/(x - 5) = x^2 (x - 1)/(x - 5)").topology.isolatedPoints, 1);
  });

  it("make holes of the points that closing adds", () => {
    assert.deepEqual(holesOf("y = (x^2 - 4)/(x^2 - x - 2)"), ["2, 4/3"]);
    assert.deepEqual(holesOf("y = 1/x"), []);
    assert.deepEqual(holesOf("y^2/x^2 = x + 1"), ["0, 0"]);
    assert.deepEqual(holesOf("y = x/abs(x)"), ["0, -1", "0, 1"]);
    assert.deepEqual(holesOf("y = (x - 1)/(sqrt(x) - 1)"), ["1, 2"]);
    assert.deepEqual(holesOf("curve: z = y/x, y = x^2"), ["0, 0, 0"]);
  });

  it("stay in a quick fix where they take a point", () => {
    const fixOf = (source, code) => {
      const options = { variables: ["x", "y", "z"], digits: 15, seriesTerms: 1 };
      const { findings } = [...solveCurve(compile(source).definitions[0].problem, options)].at(-1);
      return findings.find((finding) => finding.code === code).fix.formulas[0];
    };
    assert.equal(curveOf(fixOf("y = (x^2 - 4)/(x^2 - x - 2)", "not-in-general-position")).holes.length, 1);
    assert.equal(curveOf(fixOf("(y^2/x^2 - x + 1)^2", "non-reduced")).topology.isolatedPoints, 0);
    assert.doesNotMatch(fixOf("y = 1/x", "not-in-general-position"), /\//);
  });

  it("make a hole of a parametric curve unless another value fills it", () => {
    assert.deepEqual(holesOf("curve c(t): t, (t^2 - 1)/(t - 1)"), ["1, 2"]);
    assert.deepEqual(holesOf("curve c(t): t^2, (t^2 - 1)(t - 1)/(t - 1)"), []);
    assert.deepEqual(holesOf("curve c(t): t^2, (t^2 - 1)(t - 1)/(t - 1) where t >= 0"), ["1, 0"]);
    assert.deepEqual(holesOf("curve c(t): cos(t), sin(t)^2/(1 + cos(t))"), ["-1, 2"]);
  });
});

describe("curves with roots and absolute values", () => {
  it("have only their own singular points", () => {
    const known = {
      "y = abs(x)": ["corner"],
      "y = x abs(x)": ["tangent join"],
      "y = x^(2/3)": ["cusp"],
      "y = x^(3/2)": ["end point"],
      "y = sqrt(x^3 - x^2)": ["isolated point"],
      "y = max(x, x^2, 1)": ["corner", "corner"],
      "x^2 + (y - sqrt(abs(x)))^2 = 1": ["corner", "corner"],
      "(y - abs(x))(y - 1) = 0": ["node", "corner", "node"],
      "curve: z = abs(x), y = x^2": ["corner"],
      // The discarded branch crosses the curve, at a node and then at a tacnode.
      "y = x sqrt(x + 1)": [],
      "y = x^2 sqrt(x + 1)": [],
    };
    for (const [source, names] of Object.entries(known)) assert.deepEqual(namesOf(source).sort(), names.sort(), source);
  });

  it("keep a critical point at which a discarded branch crosses", () => {
    assert.deepEqual(quotedPoints(curveOf("y = x^2 sqrt(x + 1)"))["0, 0"].extrema, { y: "minimum" });
    assert.deepEqual(quotedPoints(curveOf("y = x sqrt(x + 1) - x"))["0, 0"].extrema, { y: "minimum" });
  });

  it("mark their end points", () => {
    const ends = pointsWhere(curveOf("y = sqrt(1 - x^2)"), ({ endpoint }) => endpoint);
    assert.deepEqual(ends, ["-1, 0", "1, 0"]);
  });

  it("have only the asymptotes that they follow", () => {
    const { asymptotes, graph } = curveOf("y = sqrt(x) - abs(x - 1)");
    assert.equal(asymptotes.length, 1);
    assert.equal(graph.vertices.find(({ kind }) => kind === "end").branch, 0);
    assert.deepEqual(
      curveOf("y = abs(x^2 - 1)").asymptotes.map(({ equation }) => equation),
      ["y = x^2 - 1"],
    );
  });

  it("get no diagnostics about the polynomials that stand for them", () => {
    for (const source of ["max(abs(x), abs(y)) = 1", "curve: abs(x) + abs(y) + abs(z) = 1, z = 1/2"])
      assert.deepEqual(curveOf(source).diagnostics, []);
  });

  it("are no curves where they hold on a region or a patch", () => {
    for (const source of ["abs(x) + abs(y) = abs(x + y)", "curve: z = abs(x), z = -x", "curve: abs(x) = x, z = 0"])
      assert(messageOf(curveOf(source), "not-a-curve"), source);
  });

  it("are curves where two halves of one surface only touch", () => {
    const { topology } = curveOf("curve: z = sqrt(1 - x^2 - y^2), z = -sqrt(1 - x^2 - y^2)");
    assert.deepEqual(topology, { components: 1, boundedComponents: 1, ends: 0, isolatedPoints: 0, cycles: 1 });
  });

  it("agree with sampled values of the typed equation", () => fc.assert(rootProperty(), { seed: 31, numRuns: 40 }));
});

describe("an interval of the parameter", () => {
  const nodal = (interval) => `curve c(t): t^2 - 1, t^3 - t where ${interval}`;

  it("keeps only the branches and the values that it reaches", () => {
    assert.deepEqual(namesOf(nodal("0 <= t <= 2")), []);
    assert.deepEqual(namesOf(nodal("-1 <= t <= 1")), ["corner"]);
    assert.deepEqual(namesOf(nodal("-2 <= t <= 2")), ["node"]);
    assert.deepEqual(valuesAt(curveOf(nodal("1 <= t <= 2")), "0, 0"), ["1"]);
  });

  it("may have irrational ends", () => {
    const ends = pointsWhere(curveOf(nodal("0 <= t <= sqrt(2)")), ({ boundary }) => boundary);
    assert.deepEqual(ends, ["-1, 0", "1, sqrt(2)"]);
  });
});

describe("a rational parametrisation with no interval", () => {
  const missed = (coordinates) => messageOf(curveOf(`curve c(t): ${coordinates}`), "not-reached");

  it("says what real t does not reach", () => {
    assert.match(missed("t^2 + 1, t^3 + t"), /the isolated point \(0, 0\)/);
    assert.match(missed("t^2, t^4"), /the part through \(-.*\) beyond \(0, 0\)/);
    assert.match(missed("(1 - t^2)/(1 + t^2), 2t/(1 + t^2)"), /the limit \(-1, 0\)/);
    assert.equal(missed("3t/(1 + t^3), 3t^2/(1 + t^3)"), undefined);
  });
});

describe("angles", () => {
  it("are given as typed, across the pole of the tangent", () => {
    const arc = curveOf("curve c(t): cos(t), sin(t) where pi/3 <= t <= 3pi/2");
    const values = ["1/2, sqrt(3)/2", "-1, 0", "0, -1"].map((at) => valuesAt(arc, at));
    assert.deepEqual(values, [["pi/3"], ["pi"], ["3pi/2"]]);
    assert.deepEqual(valuesAt(curveOf("curve c(t): cos(t), sin(t) where -pi <= t <= 0"), "-1, 0"), ["-pi"]);
    assert.deepEqual(valuesAt(curveOf("r = cos(3θ)"), "0, 0"), ["pi/6", "pi/2", "5pi/6"]);
  });

  it("tell a Lissajous knot from a singular curve, with irrational phases", () => {
    assert.deepEqual(namesOf("curve c(t): cos(2t + pi/4), cos(3t + pi/4), cos(t)"), []);
    // Each coordinate is the same at t and at t + π, where the last one vanishes.
    assert.deepEqual(namesOf("curve c(t): cos(2t + pi/4), cos(2t), cos(t)"), ["node"]);
  });

  it("agree with sampled values of the typed functions", () => fc.assert(angleProperty(), { seed: 32, numRuns: 25 }));
});
