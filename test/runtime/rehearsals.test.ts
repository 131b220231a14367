import assert from "node:assert/strict";
import { handlers as background } from "../../server/src/lsp/background/handlers";
import { rehearsals as readings } from "../../server/src/lsp/background/rehearsals";
import { solve } from "../../server/src/solve/tasks/handlers";
import { rehearsals } from "../../server/src/solve/tasks/rehearsals";

describe("what a spare worker warms up on", () => {
  it("is solved to the end, in every kind", () => {
    const last = rehearsals().map(({ input }) => [...solve(input.problem, input.options)].at(-1));
    assert(last.every(({ isComplete }) => isComplete));
    assert.deepEqual(
      new Set(last.map(({ facts }) => facts.kind)),
      new Set(["plane-curve", "space-curve", "surface", "region"]),
    );
  });

  it("compiles without an error", () => {
    for (const { input } of readings()) {
      const [{ file }] = background.ask(input);
      assert.deepEqual(
        file.diagnostics.filter(({ severity }) => severity === "error"),
        [],
      );
      assert.equal(file.definitions.length, 5);
    }
  });
});
