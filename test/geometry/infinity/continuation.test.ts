import assert from "node:assert/strict";
import { continued } from "../../../server/src/geometry/infinity/continuation";
import { placesOfModel } from "../../../server/src/geometry/infinity/implicit";
import { expandIn, firstTerm } from "../../../server/src/geometry/local/series";
import { equationsOf, generalModel } from "../local/models";

const LENGTH = 24;

describe("a branch that is continued by its two equations", () => {
  const curves = [
    "x^3 + y^3 + z^3 = 1, x^4 + y^4 + z^4 = 1",
    "x^4 + y^4 + z^4 = 1, (x - 1)^4 + y^4 + z^4 = 1",
    "x^3 + y^2 = z, y^3 + z^2 = x",
    "(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2), x^2 + 2y z = 5",
    "x y z = 1, x + y^2 = z",
  ];
  for (const text of curves) {
    it(`has the series that the model gives: ${text}`, () => {
      const equations = equationsOf(text);
      const places = placesOfModel(generalModel(text));
      for (const place of places) {
        const { field, arc } = place;
        const axis = arc(1).rows.findIndex((row) => firstTerm(field, row) === 0);
        const expected = expandIn(field, arc(LENGTH), axis);
        const found = [3, 6, 9, 14].flatMap(
          (n) => continued({ ...place, equations }, expandIn(field, arc(n), axis), axis, LENGTH) ?? [],
        );
        assert(found.length > 0);
        for (const each of found) assert.deepEqual(each, expected);
      }
    });
  }

  it("is left to the model on a double component", () => {
    const text = "z = x^2 + y, (x y - 1)^2 = 0";
    const equations = equationsOf(text);
    for (const place of placesOfModel(generalModel(text))) {
      const axis = place.arc(1).rows.findIndex((row) => firstTerm(place.field, row) === 0);
      assert.equal(
        continued({ ...place, equations }, expandIn(place.field, place.arc(10), axis), axis, LENGTH),
        undefined,
      );
    }
  });
});
