import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/bundles";

describe("the examples of docs/library.md", () => {
  const blocks = [...readFileSync(join(ROOT, "docs", "library.md"), "utf8").matchAll(/^```js\r?\n(.*?)^```/gms)];

  it("print what their comments say", () => {
    assert.ok(blocks.length > 0);
    for (const [, input] of blocks) {
      const expected = [...input.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
      // Inside the package, its own name resolves through `exports`.
      assert.equal(
        execFileSync(process.execPath, ["--input-type=module"], { input, cwd: ROOT, encoding: "utf8" }),
        expected,
      );
    }
  });
});
