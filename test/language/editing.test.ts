import assert from "node:assert/strict";
import { compile } from "../../server/src/language/compile";
import { addDefinition, replaceFormulas } from "../../server/src/language/edits";
import { familyOf } from "../../server/src/language/family";
import { applied, compiled, equationsOf, print, problemsOf, textAt } from "./support";

describe("compiling after an edit", () => {
  const text = "let a = 1\nlet f = ax\ncurve c: y = f\ncurve d: y = 1/x";

  it("keeps the problems that the edit does not reach, and moves their diagnostics", () => {
    const before = compile(text);
    const after = compile(`# new\n${text.replace("a = 1", "a = 2")}`, before);
    assert.equal(equationsOf(after.definitions[0]), "-2x + y");
    assert.equal(after.definitions[1].problem, before.definitions[1].problem);
    assert.equal(after.diagnostics[0].range.start.line, 4);
  });

  it("follows a change inside a function", () => {
    const before = compile("let f(u) = u + a\nlet a = 1\ny = f(x)");
    assert.equal(equationsOf(compile("let f(u) = u + a\nlet a = 2\ny = f(x)", before).definitions[0]), "-x + y - 2");
    assert.equal(equationsOf(compile("let f(u) = u - a\nlet a = 1\ny = f(x)", before).definitions[0]), "-x + y + 1");
  });

  for (const added of ["vars y, x", "let ax = 5", "vars u, v\nlet x = 2\nlet y = v"]) {
    it(`sees that ${JSON.stringify(added)} changes what unchanged text means`, () => {
      const edited = `${text}\n${added}`;
      assert.deepEqual(problemsOf(compile(edited, compile(text))), problemsOf(compiled(edited)));
      assert.notDeepEqual(problemsOf(compile(edited)), problemsOf(compile(text)));
    });
  }
});

describe("sliders", () => {
  it("know their value's text, and the definitions that depend on them", () => {
    const text =
      "let a = -1/2 in [-1,2b]\nlet b = 1 in [0, 2b]\nlet f = ax\ny = b\ny = f\nsurface s: z = a\ncurve c: s, y";
    const sliders = compiled(text).sliders.map((slider) => ({ ...slider, range: textAt(text, slider.range) }));
    assert.deepEqual(sliders, [
      { name: "a", value: -0.5, from: -1, to: 2, range: "-1/2", definitions: [1, 2, 3] },
      { name: "b", value: 1, from: 0, to: 2, range: "1", definitions: [0] },
    ]);
  });

  it("take irrational numbers, and angles in degrees", () => {
    const { sliders } = compiled("let a = √2 in [-cbrt(8), 2cos(pi/6)]\nlet b = 30° in [0, pi]");
    assert.deepEqual(
      sliders.map(({ value, from, to, isAngle }) => [value.toFixed(9), from, to.toFixed(9), isAngle]),
      [
        ["1.414213562", -2, "1.732050808", undefined],
        ["30.000000000", 0, "180.000000000", true],
      ],
    );
  });

  it("leave their value in use when their range is wrong", () => {
    const { sliders, definitions } = compile("let a = 1 in [2, 0]\ny = a");
    assert.deepEqual([sliders, equationsOf(definitions[0])], [[], "y - 1"]);
  });

  for (const [curve, family] of [
    ["y^2 = x^3 + b", "-x^3 + y^2 - 2z - 1"],
    ["x^2/a^2 + y^2 = 1 where x >= a", "y^2 z^2 + x^2 - z^2"],
    ["let f(u) = u + b\ny = f(x)^2", "-x^2 - 4x z - 4z^2 - 2x + y - 4z - 1"],
    ["y = x^a", undefined],
    ["y = sqrt(a)", undefined],
    ["y = x", undefined],
    ["curve c(t): t, a", undefined],
    ["curve: z = a, x = y", undefined],
  ]) {
    it(`give ${curve} ${family ? "a" : "no"} family`, () => {
      const file = compiled(`let a = 4 in [0, 5]\nlet b = 2a + 1\n${curve}`);
      const found = familyOf(file, file.definitions[0], "a");
      assert.equal(found && print(found.equation), family);
    });
  }
});

describe("edits for findings", () => {
  const edit = (build, text, formulas) => {
    const file = compiled(text);
    const result = applied(text, build(file, file.definitions[0], formulas));
    const added = build === addDefinition ? 1 : 0;
    assert.equal(compiled(result).definitions.length, file.definitions.length + added);
    return result;
  };

  it("replace formulas, and keep `where` and every comment", () => {
    assert.equal(
      edit(replaceFormulas, "curve c:\n  x^2 # first\n  z # second\n  where y >= 0", ["x", "z"]),
      "# first\ncurve c:\n  x, z # second\n  where y >= 0",
    );
  });

  it("keep a bare definition's kind, and keep it from joining the line above", () => {
    assert.equal(edit(replaceFormulas, "x^2 + 0z", ["x"]), "surface: x");
    assert.equal(edit(replaceFormulas, "x^2 + 0z", ["x + z"]), "x + z");
    assert.equal(edit(replaceFormulas, "let a = 1\nx^2", ["-x"]), "let a = 1\ncurve: -x");
  });

  it("never make a decimal comma", () =>
    assert.equal(edit(replaceFormulas, "curve c: x, z", ["x - 1", "2z"]), "curve c: x - 1, 2z"));

  it("add a definition under a fresh name", () => {
    assert.equal(
      edit(addDefinition, "curve c(s): s, s # note\r\ncurve c2: x", ["s", "2s"]),
      "curve c(s): s, s # note\r\ncurve c3(s): s, 2s\r\ncurve c2: x",
    );
    assert.equal(edit(addDefinition, "z = x", ["z"]), "z = x\nsurface s2: z");
    assert.equal(edit(addDefinition, "y = x\n  y = 1", ["y"]), "y = x\n  curve c2: y\n  y = 1");
    assert.equal(edit(addDefinition, "curve c: x; curve d: y", ["y"]), "curve c: x;\ncurve c2: y; curve d: y");
  });
});
