import assert from "node:assert/strict";
import { withoutCaches } from "../../server/src/algebra/memoize";
import { loops, useLoops } from "../../server/src/algebra/modular/loops";
import { plainLoops } from "../../server/src/algebra/modular/plain-loops";
import { solve } from "../../server/src/solve/tasks/handlers";
import { compiledLoops } from "../algebra/loops";
import { CASE_FILES, loadCases, sourceOf } from "../support/cases";
import { reportOf } from "../support/solve";
import { verify } from "../support/verify";

const ROUTES = {
  "on the loops that ship": { loops: compiledLoops, isFull: () => true },
  "topology alone, on the plain loops": { loops: () => plainLoops, isFull: () => false },
  // Without caches each marked point of a space curve repeats every elimination, so only the small ones go on in full.
  "with every cache off": {
    loops: compiledLoops,
    isFull: ({ kind }, file) => kind !== "space-curve" || !["curves", "critical-points", "constants"].includes(file),
    run: withoutCaches,
  },
};

for (const [route, { loops: load, isFull, run = (work) => work() }] of Object.entries(ROUTES)) {
  for (const file of CASE_FILES) {
    describe(`the cases in ${file}.json, ${route}`, () => {
      const original = loops;
      before(async () => useLoops(await load()));
      after(() => useLoops(original));
      for (const testCase of loadCases(file)) {
        const topologyOnly = !isFull(testCase, file);
        const solved = () => reportOf(sourceOf(testCase), solve, { topologyOnly });
        it(testCase.id, () => verify(run(solved), testCase, topologyOnly));
      }
    });
  }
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
