import assert from "node:assert/strict";
import fc from "fast-check";
import { printed } from "../../../common/notation";
import { ZX, ZXY } from "../../../server/src/algebra/polynomial/integer-polynomial";
import { parametersAt } from "../../../server/src/geometry/parametric/parameters";
import { degreeOfFunction, lowestTerms, properParametrisation } from "../../../server/src/geometry/parametric/proper";
import { coordinatesOf, criticalPoints, generalModel, rationalPoint } from "../local/models";

function compose(f, { num, den }) {
  const at = (p) =>
    ZXY.evaluateFraction(
      p.map((c) => ZX.of([c])),
      num,
      den,
      degreeOfFunction(f),
    );
  return lowestTerms({ num: at(f.num), den: at(f.den) });
}

describe("proper parametrisations", () => {
  it("keep a proper one, in lowest terms", () => {
    const found = properParametrisation(coordinatesOf("(t^2 - 1)/(t - 1), t^2"));
    assert.deepEqual([found.index, found.coordinates], [1, coordinatesOf("t + 1, t^2")]);
  });

  it("find the plainest substitution", () => {
    const found = properParametrisation(coordinatesOf("t + 1/t, t^2 + 1/t^2, 3"));
    assert.deepEqual(found.substitution, { num: [1n, 0n, 1n], den: [0n, 1n] });
    assert.deepEqual([found.index, found.coordinates], [2, coordinatesOf("t, t^2 - 2, 3")]);
  });

  it("do not exist for a point", () => {
    assert.equal(properParametrisation(coordinatesOf("1, (t + 1)/(2t + 2)")), undefined);
  });

  it("undo a random substitution", () => {
    const polynomial = fc
      .array(fc.bigInt(-4n, 4n), { minLength: 1, maxLength: 4 })
      .map((p) => ZX.of(p))
      .filter((p) => p.length > 0);
    const moving = fc
      .record({ num: polynomial, den: polynomial })
      .map(lowestTerms)
      .filter((f) => degreeOfFunction(f) > 0);
    fc.assert(
      fc.property(moving, moving, moving, (x, y, inner) => {
        const given = [x, y].map((f) => compose(f, inner));
        const { coordinates, index, substitution } = properParametrisation(given);
        assert.equal(index, degreeOfFunction(inner) * properParametrisation([x, y]).index);
        assert.equal(properParametrisation(coordinates).index, 1);
        assert.deepEqual(
          coordinates.map((f) => compose(f, substitution)),
          given,
        );
      }),
      { seed: 4, numRuns: 60 },
    );
  });
});

describe("the parameters of a point", () => {
  const atOrigin = (coordinates: string, equations: string) => {
    const model = generalModel(equations);
    return parametersAt(coordinatesOf(coordinates), model, rationalPoint(model), "t").map(({ exact }) =>
      printed(exact),
    );
  };

  it("may be real, infinite or complex", () => {
    assert.deepEqual(atOrigin("3t/(1 + t^3), 3t^2/(1 + t^3)", "x^3 + y^3 = 3x y"), ["0", "∞"]);
    assert.deepEqual(atOrigin("t^2, t^3", "y^2 = x^3"), ["0"]);
    assert.deepEqual(atOrigin("1/t, 1/t^2", "y = x^2"), ["∞"]);
    assert.deepEqual(atOrigin("t^3 + t, t^4 + t^2", "x^4 = y^3 + x^2 y"), ["0", "-i", "i"]);
    assert.deepEqual(atOrigin("t^2 - 2, t^3 - 2t, (t^2 - 2)^2", "z = x^2, y^2 = x^2 (x + 2)"), ["-sqrt(2)", "sqrt(2)"]);
  });

  it("are those of the parametrisation as typed", () => {
    assert.deepEqual(atOrigin("t^3 - 2, (t^3 - 2)^2", "y = x^2"), [
      "root 1 of t^3 - 2",
      "root of t^3 - 2 near -0.629961 - 1.09112i",
      "root of t^3 - 2 near -0.629961 + 1.09112i",
    ]);
  });

  it("belong to the point and not to its conjugates", () => {
    const coordinates = coordinatesOf("4t^3 - 3t, 8t^4 - 8t^2 + 1");
    const model = generalModel("8x^4 - 8x^2 + 1 = 4y^3 - 3y");
    const found = criticalPoints(model).map((point) =>
      parametersAt(coordinates, model, point, "t").map(({ exact }) => printed(exact)),
    );
    const root = (k: number) => `root ${k} of 16t^4 - 16t^2 + 1`;
    assert.deepEqual(found.filter(({ length }) => length === 2).sort(), [
      ["-sqrt(3)/2", "sqrt(3)/2"],
      [root(1), root(3)],
      [root(2), root(4)],
    ]);
  });
});
