import assert from "node:assert/strict";
import { toText } from "../../common/notation";
import { compile } from "../../server/src/language/compile";
import { familyOf } from "../../server/src/language/family";
import { sliderMarks } from "../../server/src/solve/slider-marks";

describe("a slider's marks", () => {
  for (const [definition, marks] of [
    ["y^2 = x^3 - 3x + a", ["-2", "2"]],
    ["x^2 + y^2 = 1 where x >= a", ["-1", "1"]],
    ["x^2 + y^2 = a where x >= 2", ["4"]],
    ["y^2 = x^3 - 3x + a where x >= 0", ["0", "2"]],
    ["y = x/(a - 3)", ["3"]],
    ["y^2/x^2 = x - a", ["0"]],
    ["abs(x) + abs(y) = a", ["0"]],
    ["curve: x^3 + y^3 + z^3 = 3a x y z", ["1"]],
    ["x^2 + y^2 - z^2 = a", ["0"]],
    ["x^2 + y^2 + (a - 1) z^2 = 1", ["1"]],
    ["x^2/a^2 + y^2 + z^2 = 1", ["0"]],
    ["(x^2 + y^2 + z^2 + 4 - a^2)^2 = 16(x^2 + y^2)", ["-2", "0", "2"]],
    ["x^2 + y^2 + z^2 + 2x y z = a", ["0", "1"]],
    ["x^4 - x^2 + y^4 - y^2 + z^4 - z^2 = a", ["-3/4", "-1/2", "-1/4", "0"]],
    ["surface: x^2 + y^2 + z^2 = 3 where x + y + z >= a", ["-3", "3"]],
    ["x z/a + z^2 = z", ["0"]],
    ["(x - a)^2 + y^2 + z^2 = 1", []],
    ["y >= x^2, y < x + a", ["-1/4"]],
    ["1 < x^2 + y^2 <= a", ["1"]],
    ["x >= 0, y >= 0, x + 2y <= 6, x + y <= a", ["0", "3", "6"]],
    ["|x| + |y| <= a, x^2 + y^2 >= 1", ["1", "sqrt(2)"]],
    ["x^2 + y^2 <= 1, y >= x + sqrt(3) a", ["-sqrt(6)/3", "sqrt(6)/3"]],
    ["y > x + a", []],
    ["points: x^2 + y^2 = 1, y = x^2 - a", ["-1", "1", "5/4"]],
    ["points: c, f\ncurve c: x^2 + y^2 = 1\nf(x) = x + a", ["-sqrt(2)", "sqrt(2)"]],
    ["points: c, y = 1\ncurve c: x^2 + y^2 = b where x >= 1\nlet b = 2a", ["1"]],
    ["points: y = a x, y = 2x + 1", ["2"]],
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

  it("do not take a high power of z for the slider", () => {
    const file = compile("let a = 1/2 in [-9, 9]\nx^2 + y^2 + z^16 = a");
    assert.equal(familyOf(file, file.definitions[0], "a"), undefined);
  });
});
