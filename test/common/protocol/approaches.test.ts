import assert from "node:assert/strict";
import fc from "fast-check";
import { approachesOf, approachingNames } from "../../../common/protocol";

const BRANCHES = [0, 1, 2, 3, 4].flatMap((definition) => [0, 1].map((branch) => ({ definition, branch })));
const reportOf = (convergent, curves = 5) => ({
  convergent,
  definitions: Array.from({ length: curves }, (_, i) => ({ name: `c${i}` })),
});

describe("groups of convergent branches", () => {
  it("give the pairs and the names that a search of all pairs does", () => {
    const property = fc.property(fc.array(fc.subarray(BRANCHES), { maxLength: 4 }), (groups) => {
      const converge = (a, b) => groups.some((group) => group.includes(a) && group.includes(b));
      const pairs = BRANCHES.flatMap((a) =>
        BRANCHES.filter((b) => a.definition < b.definition && converge(a, b)).map((b) => ({
          definitions: [a.definition, b.definition],
          branches: [a.branch, b.branch],
        })),
      );
      assert.deepEqual(approachesOf(groups), pairs);
      const partners = pairs.flatMap(({ definitions }) => (definitions.includes(2) ? definitions : []));
      const names = [...new Set(partners)].filter((i) => i !== 2).map((i) => `c${i}`);
      assert.deepEqual(approachingNames(reportOf(groups), 2, [0, 1]).sort(), names.sort());
    });
    fc.assert(property, { seed: 3 });
  });

  it("name six curves at most", () => {
    const namesAmong = (curves, definition) => {
      const group = Array.from({ length: curves }, (_, i) => ({ definition: i, branch: 0 }));
      return approachingNames(reportOf([group], curves), definition, [0]).join(" ");
    };
    assert.equal(namesAmong(7, 0), "c1 c2 c3 c4 c5 c6");
    assert.equal(namesAmong(8, 1), "c0 c2 c3 c4 c5 2 more");
    assert.equal(namesAmong(1000, 999), "c0 c1 c2 c3 c4 994 more");
  });
});
