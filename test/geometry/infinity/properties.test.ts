import assert from "node:assert/strict";
import fc from "fast-check";
import { printed } from "../../../common/notation";
import { ZX } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { degree } from "../../../server/src/algebra/polynomial/polynomial";
import { totalDegree2 } from "../../../server/src/algebra/polynomial/terms";
import { printPolynomial } from "../../../server/src/algebra/print/polynomial";
import { realRoots } from "../../../server/src/algebra/real/algebraic";
import { add, fromInteger, scale } from "../../../server/src/algebra/real/ball";
import { realEmbeddings, realValue } from "../../../server/src/algebra/real/embedding";
import { computable, toDecimal, toDouble } from "../../../server/src/algebra/real/real";
import { placesOfModel } from "../../../server/src/geometry/infinity/implicit";
import { placesOfParametrisation } from "../../../server/src/geometry/infinity/parametric";
import { puiseuxSeries } from "../../../server/src/geometry/infinity/series";
import { implicitEquation } from "../../../server/src/geometry/parametric/model";
import { properParametrisation } from "../../../server/src/geometry/parametric/proper";
import { describeInfinity } from "../../../server/src/solve/infinity/describe";
import { describeExactly } from "../../../server/src/solve/infinity/describe-exactly";
import { describeLine } from "../../../server/src/solve/infinity/describe-line";
import { distanceToCurve } from "../../support/distance";
import { coordinatesOf, equationsOf, generalModel, modelOf, planeFrame, spaceFrame } from "../local/models";
import { curveOf, OPTIONS, valueOfText } from "./support";

const RUNS = 20;

const polynomial = (maxLength: number) =>
  fc
    .array(fc.bigInt(-3n, 3n), { minLength: 1, maxLength })
    .map((p) => ZX.of(p))
    .filter((p) => p.length > 0);

const rationalCurve = fc
  .tuple(polynomial(4), polynomial(4), polynomial(3), polynomial(3), fc.boolean())
  .map(([a, b, c, d, shared]) => [
    { num: a, den: c },
    { num: b, den: shared ? c : d },
  ])
  .filter((coordinates) => properParametrisation(coordinates) !== undefined);

/** Few terms, so that the points at infinity are far from general. */
const sparseCurve = fc
  .uniqueArray(fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom(1, -1, 2, -2, 3)), {
    minLength: 3,
    maxLength: 5,
    selector: ([i, j]) => 5 * i + j,
  })
  .map((terms) => terms.map(([i, j, c]) => `(${c}) x^${i} y^${j}`).join(" + "));

const essentials = (asymptotes) =>
  asymptotes
    .map(({ real, count, degree, ramification, coefficients }) =>
      JSON.stringify([real, count, degree, ramification, degree === 1 && coefficients]),
    )
    .sort();

const assertClose = (actual: number, expected: number, tolerance = 1e-9) =>
  assert.ok(Math.abs(actual - expected) <= tolerance * (1 + Math.abs(expected)), `${actual} is not ${expected}`);

/** The named numbers, to the six digits shown. */
const namesOf = ({ where = [] }) => Object.fromEntries(where.map((line) => [line[0], Number(line.split(" ≈ ")[1])]));

describe("branches at infinity", () => {
  it("of a rational curve are those of its implicit equation, as is the topology", () => {
    const property = fc.property(rationalCurve, (coordinates) => {
      const text = coordinates.map(
        ({ num, den }) => `(${printPolynomial([[num]], ["t"])})/(${printPolynomial([[den]], ["t"])})`,
      );
      const parametric = curveOf(`curve c(t): ${text.join(", ")}`);
      const implicit = curveOf(
        `curve: ${printPolynomial([implicitEquation(coordinates[0], coordinates[1])], ["x", "y"])}`,
      );
      assert.deepEqual([parametric.topology, parametric.perfect], [implicit.topology, implicit.perfect]);
      assert.deepEqual(essentials(parametric.asymptotes), essentials(implicit.asymptotes));
    });
    fc.assert(property, { seed: 11, numRuns: RUNS });
  });

  it("own the same ends whether found from the parametrisation or from the equation", () => {
    const property = fc.property(rationalCurve, (coordinates) => {
      const model = modelOf([[implicitEquation(coordinates[0], coordinates[1])]], planeFrame(101));
      const [first, second] = [properParametrisation(coordinates).coordinates, undefined].map((parametrisation) => {
        const { asymptotes, ends } = describeInfinity({ model, parametrisation }, OPTIONS);
        return [ends.left, ends.right].map((side) => side.map((i) => essentials([asymptotes[i]])));
      });
      assert.deepEqual(first, second);
    });
    fc.assert(property, { seed: 12, numRuns: RUNS });
  });

  it("do not depend on the frame, and are close to the far points of their ends", () => {
    const property = fc.property(sparseCurve, (text) => {
      const models = [planeFrame(5), planeFrame(-7)].map((frame) => modelOf(equationsOf(text), frame));
      const [{ asymptotes, ends }, other] = models.map((model) => describeInfinity({ model }, OPTIONS));
      assert.deepEqual(essentials(asymptotes), essentials(other.asymptotes));
      for (const [x, side] of [
        [-(10n ** 14n), ends.left],
        [10n ** 14n, ends.right],
      ] as const) {
        const heights = realRoots(models[0].h.map((row) => ZX.evaluate(row, x)));
        assert.equal(side.length, heights.length);
        for (const [level, y] of heights.entries()) {
          const inUserX = computable((bits) => add(fromInteger(x, bits), scale(y.ball(bits), 5n)));
          const point = [inUserX, y].map((c) => (toDouble(c) === 0 ? "0" : toDecimal(c, 60)));
          assert.ok(distanceToCurve(asymptotes[side[level]].coefficients, point) < 0.1);
        }
      }
    });
    fc.assert(property, { seed: 13, numRuns: RUNS });
  });

  it("are printed as they are computed", () => {
    const property = fc.property(sparseCurve, (text) => {
      const model = generalModel(text);
      const { asymptotes } = printed(describeInfinity({ model }, OPTIONS));
      assert.ok(asymptotes.reduce((sum, a) => sum + a.count * a.degree, 0) <= totalDegree2(model.h));
      for (const asymptote of asymptotes.filter(({ real }) => real)) {
        const names = namesOf(asymptote);
        const tolerance = asymptote.where ? 1e-2 : 1e-8;
        const [x, y] = asymptote.coefficients.map((p) => p.reduceRight((total, c) => total * 0.7 + Number(c), 0));
        for (const [i, c] of [x, y].entries())
          assertClose(valueOfText(asymptote.exact[i], { ...names, t: 0.7 }), c, tolerance);
        const [left, right] = asymptote.equation.split(" = ").map((side) => valueOfText(side, { ...names, x, y }));
        const size = valueOfText(asymptote.equation.replace(/ [=-] /g, " + "), {
          ...names,
          x: 1 + Math.abs(x),
          y: 1 + Math.abs(y),
        });
        assert.ok(Math.abs(left - right) <= tolerance * (1 + Math.abs(size)), asymptote.equation);
      }
    });
    fc.assert(property, { seed: 14, numRuns: RUNS });
  });
});

describe("the direct route in large fields", () => {
  const SEXTIC = "123457x^6 - 3111x^4 y^2 + 700001x y^5 - 17y^6 + 5x^3 y^2 + y^5 - x^4 + 3x y^3 + y^3 + 1";
  const QUADRICS =
    "1600x^2 + 74x y - 165x z - 38x - 1661y^2 + 219y z - 226y - 1030z^2 - 90, 1900x^2 - 235x y + 177x z + 254y^2 - 1081z^2 - 166y + z + 7";
  const below = "(3001t^6 - 900001t^3 + 17t + 500)";
  const places = {
    "a plane curve": () => placesOfModel(modelOf(equationsOf(SEXTIC), planeFrame(0))),
    "a sheared plane curve": () => placesOfModel(generalModel(SEXTIC)),
    "a space curve": () => placesOfModel(modelOf(equationsOf(QUADRICS), spaceFrame(0, 0, 0))),
    "a sheared space curve": () => placesOfModel(generalModel(QUADRICS)),
    "a parametric curve": () =>
      placesOfParametrisation(
        coordinatesOf(`(t^2 + 1)/${below}, (t^5 - t)/${below}, t^3/${below}`),
        spaceFrame(0, 0, 0),
      ),
  };

  for (const [name, find] of Object.entries(places)) {
    it(`agrees with exact arithmetic on ${name}`, () => {
      const [place] = find();
      const members = realEmbeddings(place.field);
      assert.ok(members.length > 0);
      const direct = printed(describeLine(place, members, OPTIONS).facts);
      assert.deepEqual(
        direct.map(({ coefficients }) => coefficients),
        printed(describeExactly(place, members, degree(place.field.polynomial), OPTIONS).facts).map(
          ({ coefficients }) => coefficients,
        ),
      );
      const { coordinates } = puiseuxSeries(place, 0, 4, place.field.degree);
      for (const [k, real] of members.entries()) {
        for (const [i, { terms }] of [...coordinates.entries()].slice(1)) {
          const tail = terms
            .slice(2)
            .reduce(
              (sum, { coefficient, exponent }) => sum + toDouble(realValue(real, coefficient)) * 2 ** exponent,
              0,
            );
          assertClose(valueOfText(direct[k].series[i], { a: 0, b: 0, c: 0, d: 0, p: 0, x: 2 }) / tail, 1);
        }
      }
    });
  }
});
