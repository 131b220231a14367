import assert from "node:assert/strict";
import { BadOption } from "../../server/src/runtime/bad-option";
import { read } from "../../server/src/runtime/read";

const fileOf = (text: string, set = {}) => read(text, { set }).file;
const problems = ({ definitions }) => definitions.map(({ problem }) => problem);
const places = ({ definitions, sliders, diagnostics }) => [
  definitions.map(({ name, range, nameRange, bodyRange }) => [name, range, nameRange, bodyRange]),
  sliders.map(({ range }) => range),
  diagnostics.map(({ range, fixes }) => [range, fixes]),
];

describe("another value for a let", () => {
  const textWith = (a: string, b: string) =>
    `let a = ${a} in [0, 9]\nlet b = ${b} # note\ny = a x + b\nx2 = y\nx y = b`;

  it("means what it would in the text, and moves no range and no name", () => {
    for (const original of [textWith("1", "2"), textWith("1.000", "(2 +\n  x)")]) {
      const file = fileOf(original, { b: "x^2 - a", a: "3/2" });
      assert.deepEqual(problems(file), problems(fileOf(textWith("3/2", "x^2 - a"))));
      assert.deepEqual(places(file), places(fileOf(original)));
      assert.equal(file.sliders[0].value, 1.5);
    }
  });

  it("keeps the place of a fault after it on its line", () => {
    const text = "let a = 1 in [2, 0]\ny = a x";
    assert.equal(fileOf(text).diagnostics.length, 1);
    assert.deepEqual(places(fileOf(text, { a: "1234/1000" })), places(fileOf(text)));
  });

  it("places a finding's fix in the text as it was given", async () => {
    const proposal = { definition: 0, fix: { title: "", action: "substitute", forms: ["x", "x + y"], formulas: [] } };
    const fixed = (set) => read(textWith("1", "(2 +\n  3)"), { set }).withFixes([{ proposal }]);
    assert.equal((await fixed({}))[0].fixes.length, 2);
    assert.deepEqual(await fixed({ a: "1234/1000", b: "5" }), await fixed({}));
  });

  it("mends a value that has an error", () => {
    assert.deepEqual(fileOf("let a = wrong\ny = a x", { a: "2" }).diagnostics, []);
  });

  for (const value of [
    "",
    "1 +",
    "(1",
    "1; x = y",
    "1 # one",
    "1 in [0, 5]",
    "1\nx = y",
    "1/0",
    "wrong",
    "b",
    "1, 2",
  ]) {
    it(`is refused when it is ${JSON.stringify(value)}`, () => {
      assert.throws(() => fileOf("let b = 2\ny = b x", { b: value }), BadOption);
    });
  }
});
