import assert from "node:assert/strict";
import { solve } from "../../server/src/solve/tasks/handlers";
import { CASE_FILES, loadCases, sourceOf } from "../support/cases";
import { reportOf } from "../support/solve";
import { verify } from "../support/verify";

for (const file of CASE_FILES) {
  describe(`the cases in ${file}.json`, () => {
    for (const testCase of loadCases(file)) {
      it(testCase.id, () => verify(reportOf(sourceOf(testCase), solve), testCase));
      it(`${testCase.id}, topology alone`, () =>
        verify(reportOf(sourceOf(testCase), solve, { topologyOnly: true }), testCase, true));
    }
  });
}

describe("the check of a case", () => {
  const cases = CASE_FILES.flatMap(loadCases);
  for (const [key, wrong, spoil] of [
    ["cycles", /cycles/, ({ graph }) => graph.edges.push(graph.edges[0])],
    ["cycles", /off the curve/, ({ graph }) => graph.edges[0].path.splice(1, 0, [7.25, -31.5])],
    [
      "xCritical",
      /x-critical/,
      ({ graph }) => graph.vertices.find(({ critical }) => critical?.includes("x")).critical.fill("y"),
    ],
    [
      "branches",
      /asymptote/,
      ({ asymptotes }) => asymptotes.find(({ degree }) => degree === 1).coefficients[1].splice(0, 1, "0.3"),
    ],
    ["changesAt", /critical level/, ({ levels }) => Object.assign(levels[1], { changes: false })],
  ] as const) {
    it(`notices a report that is wrong: ${wrong.source}`, () => {
      const testCase = cases.find(({ expect, equations }) => equations && expect[key] !== undefined) ?? assert.fail();
      const report = reportOf(sourceOf(testCase), solve);
      spoil(report.definitions[0]);
      assert.throws(() => verify(report, testCase), wrong);
    });
  }
});
