import assert from "node:assert/strict";
import { DEFAULT_SETTINGS } from "../../common/protocol";
import { Analysis } from "../../server/src/runtime/analysis";
import { fingerprint } from "../../server/src/runtime/fingerprint";
import { nodePlatform } from "../../server/src/runtime/platform/node";
import { Pool } from "../../server/src/runtime/pool";
import { read } from "../../server/src/runtime/read";
import { Results } from "../../server/src/runtime/results";
import { DIST } from "../support/bundles";

describe("the cache of results", () => {
  it("changes no report when it is off", async () => {
    const texts = ["x y = 1\ny^2 = x^3", "y^2 = x^3\nx y = 2", "vars u, v\nv^2 = u^3", "x y = 1\ny^2 = x^3"];
    const pool = new Pool({ platform: nodePlatform(DIST), script: "worker", jobs: 1, interactive: false });
    async function reportsWith(cacheBytes?: number) {
      const results = new Results(pool, cacheBytes);
      const [reports, computed] = [[], []];
      for (const text of texts) {
        const analysis = new Analysis(results, read(text), DEFAULT_SETTINGS);
        computed.push(analysis.running.length);
        await analysis.until(() => analysis.finished);
        reports.push(JSON.stringify(await analysis.reportWithFixes()).replace(/"milliseconds":[^,]*/g, ""));
        analysis.dispose();
      }
      return { reports, computed };
    }
    try {
      const [on, off] = [await reportsWith(), await reportsWith(0)];
      assert.deepEqual(
        [on.computed, off.computed],
        [
          [2, 1, 1, 0],
          [2, 2, 1, 2],
        ],
      );
      assert.deepEqual(off.reports, on.reports);
    } finally {
      await pool.dispose();
    }
  });

  it("knows data by its value", () => {
    assert.equal(fingerprint({ p: [1n, [2n]] }), fingerprint({ p: [1n, [2n]] }));
    const different = [[10n], [10], ["a"], [-10n], [[10n]], [10n, 0n], 10n];
    assert.equal(new Set(different.map(fingerprint)).size, different.length);
  });
});
