import assert from "node:assert/strict";
import { degree } from "../../server/src/algebra/polynomial/polynomial";
import { resultant } from "../../server/src/algebra/polynomial/resultant";
import { provesGeneralPosition } from "../../server/src/geometry/general-position";
import { discriminantDegree } from "../../server/src/geometry/infinity/implicit";
import { derivativeY } from "../../server/src/geometry/plane/fibre";
import { planeModel } from "../../server/src/geometry/plane/model";
import { obstacleTo } from "../../server/src/geometry/plane/position";
import { equationsOf } from "./local/models";

const curve = (text) => equationsOf(text)[0][0];

/** The largest prime below 2²⁶, which is the first that is tried. */
const PRIME = 67108859;

describe("general position from a few primes", () => {
  const general = {
    "is tangent to the line at infinity": "(x^2 + y^2)^7 + x^5 y^2 + 3x y^9 - y^3 + 2x + 1",
    "has a triple point": "y^14 + 3x^14 + x^5 y^7 + y^3 - x^3 + 2x y^2",
    "has a point that is not ordinary": "y^14 + 3x^14 + x^5 y^7 + y^3 - x^7 + 2x^3 y^4",
    "has conjugate triple points": "y^14 + (y - x)^3 y^7 + y^3 (x + 5) + (x^2 - 3)^3 (x^8 + y + 2)",
  };
  for (const [what, text] of Object.entries(general)) {
    it(`is proved for a curve that ${what}`, () => {
      const h = curve(text);
      assert.equal(obstacleTo(h), undefined);
      assert.equal(discriminantDegree(planeModel(h)), degree(resultant(h, derivativeY(h))));
      assert(provesGeneralPosition(h));
    });
  }

  const special = {
    "two critical points over one x": "(y^2 - 1)^2 (y^10 + y + 3) + x (x^13 + y + 2)",
    "two that the prime does not tell apart": `y^2 (y - ${PRIME})^2 (y^10 + y + 3) + x (x^13 + y + 2)`,
    "two over an x that the prime takes for that of a third": `(y^2 - ${PRIME}^2)^2 (y^10 + y + 3) x + y^4 (y^10 + 5)(${PRIME} - x) + x (x - ${PRIME})(x^12 + y + 2)`,
  };
  for (const [what, text] of Object.entries(special)) {
    it(`is not claimed with ${what}`, () => {
      assert.notEqual(obstacleTo(curve(text)), undefined);
      assert(!provesGeneralPosition(curve(text)));
    });
  }
});
