import assert from "node:assert/strict";
import { solve } from "../../server/src/solve/tasks/handlers";
import { reportOf } from "../support/solve";

const asymptotesOf = (text: string) => reportOf(text, solve).definitions[0].asymptotes;

describe("a curve with irrational coefficients", () => {
  it("has the asymptote of Blasco and Pérez-Díaz's example 2 as they print it", () => {
    const coordinates = ["t^2", "t^2 + sqrt(2) t/2 + 1/4", "sqrt(2) t^3/2 + 3t^2/4 + 17sqrt(2) t/32 + 3/8"];
    assert.deepEqual(asymptotesOf(`curve q(t): ${coordinates.join(", ")}`)[0].exact, coordinates);
  });

  it("has radicals in its series, and i in its non-real asymptotes", () => {
    const vertical = asymptotesOf("(y - sqrt(2) x)(y - sqrt(3)) x = 1").find(({ equation }) => equation === "x = 0");
    assert.match(vertical.series[0], /\+ \(sqrt\(2\) \+ 3sqrt\(3\)\) y\^\(-5\)/);
    assert.equal(vertical.where, undefined);
    assert.match(asymptotesOf("x^2 + y^2 = sqrt(2) + sqrt(3)")[0].equation, /^y = -?i x$/);
  });

  it("names a slope that has no closed form by its own polynomial", () => {
    const [{ equation, where }] = asymptotesOf("x^3 + sqrt(2) x y^2 + y^3 + sqrt(3) x^2 = 1");
    assert.deepEqual([equation, where[1]], ["y = b x + a", "b = root 1 of b^6 - 2b^4 + 2b^3 + 1 ≈ -1.74327"]);
  });

  it("is quoted and fixed without a stray factor from its field", () => {
    const { diagnostics } = reportOf("(x^2 + y^2 - sqrt(2) - sqrt(3))^2 (x - sqrt(5)) = 0", solve);
    assert.match(diagnostics[0].message, /the factor x\^2 \+ y\^2 - \(sqrt\(2\) \+ sqrt\(3\)\) occurs twice/);
    assert.equal(
      diagnostics[0].fixes[0].edits[0].newText,
      "x^3 + x y^2 - sqrt(5) x^2 - sqrt(5) y^2 - (sqrt(2) + sqrt(3)) x + sqrt(10) + sqrt(15) = 0",
    );
  });
});
