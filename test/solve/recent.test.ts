import assert from "node:assert/strict";
import { withoutCaches } from "../../server/src/algebra/memoize";
import { compile } from "../../server/src/language/compile";
import { Recent } from "../../server/src/solve/recent";
import { handlers, solve } from "../../server/src/solve/tasks/handlers";
import { reportOf } from "../support/solve";

describe("a worker's recent results", () => {
  it("are found by value, and the longest unused goes first", () => {
    const recent = new Recent<number>(2);
    let computed = 0;
    const get = (n: bigint) => recent.get([n], () => ++computed);
    assert.deepEqual([1n, 2n, 1n, 3n, 1n, 2n].map(get), [1, 2, 1, 3, 1, 4]);
    assert.equal(
      withoutCaches(() => get(2n)),
      5,
    );
  });

  it("change no samples and no drawing", () => {
    const window = { center: ["0.25", "0"], halfWidths: ["2", "2"] };
    const folium = "x^3 + y^3 = 3xy";
    const samples = () => [...handlers.samples({ problem: compile(folium).definitions[0].problem, window })];
    const drawn = () => reportOf("x^2 + y^2 = z^2 + 1", solve, { drawing: true });
    reportOf(folium, solve);
    drawn();
    assert.deepEqual(samples(), withoutCaches(samples));
    assert.deepEqual(drawn(), withoutCaches(drawn));
  });
});
