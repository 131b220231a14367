import assert from "node:assert/strict";
import { toText } from "../../../common/notation";
import { compile } from "../../../server/src/language/compile";
import { familyOf } from "../../../server/src/language/family";
import { sliderMarks } from "../../../server/src/solve/surface/queries";

describe("a slider's marks", () => {
  for (const [definition, marks] of [
    ["y^2 = x^3 - 3x + a", ["-2", "2"]],
    ["x^2 + y^2 = 1 where x >= a", ["-1", "1"]],
    ["x^2 + y^2 = a where x >= 2", ["4"]],
    ["y^2 = x^3 - 3x + a where x >= 0", ["0", "2"]],
    ["y = x/(a - 3)", ["3"]],
    ["y^2/x^2 = x - a", ["0"]],
  ] as const) {
    it(`are where ${definition} changes`, () => {
      const file = compile(`let a = 1/2 in [-9, 9]\n${definition}`);
      const found = sliderMarks(familyOf(file, file.definitions[0], "a"), "a");
      assert.deepEqual(
        found.map(({ exact }) => toText(exact)),
        marks,
      );
    });
  }
});
