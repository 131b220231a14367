import assert from "node:assert/strict";
import { partWay } from "../../../common/figure/moves";
import { contains } from "../../../common/figure/window";

describe("a camera's flight", () => {
  it("keeps a tiny destination in view all the way", () => {
    const from = { window: { center: ["0", "0"], halfWidths: ["3", "3"] } };
    const to = { window: { center: ["1", "2"], halfWidths: ["1e-30", "1e-40"] } };
    for (let t = 0; t <= 1; t += 0.125) assert.ok(contains(partWay(from, to, t).window, to.window), `${t}`);
    assert.deepEqual(partWay(from, to, 1).window, to.window);
  });
});
