import assert from "node:assert/strict";
import { termsOf } from "../../../server/src/algebra/polynomial/terms";
import { compile } from "../../../server/src/language/compile";
import { LIMITS } from "../../../server/src/language/syntax/limits";
import { compiled, equationsOf, errorsOf, read } from "../support";

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const squarings = (first) => `let a0 = ${first}\n${many(40, (i) => `let a${i + 1} = a${i}^2\n`).join("")}y = a40`;
const nested = (depth) => `y = ${"(".repeat(depth)}x${")".repeat(depth)}`;

describe("past a limit", () => {
  for (const [title, text] of Object.entries({
    "a power": "(x + y + 1)^100000",
    "a tower": "y = 9^9^9^9",
    "a large number": "y = 1e999999999",
    "a small number": "y = 1e-999999999",
    "a long number": `y = ${"7".repeat(LIMITS.digits + 1)}`,
    "a denominator": "y = (1/(x + y))^100000 + (1/3)^(10^9)",
    "squares of a polynomial": squarings("x + y + 1"),
    "powers of a denominator": `y = ${"(".repeat(30)}1/x${")^(10^30)".repeat(30)}`,
    "squares of a number": squarings("3"),
    degree: `y = x^${LIMITS.degree} x`,
    terms: "(x + y + z + 1)^200",
    steps: "(x + y + 1)^150 (x - y + 2)^150",
    nesting: nested(LIMITS.nesting + 1),
    "a word": `y = ${"x".repeat(LIMITS.wordLength + 1)}`,
    "a fine angle": "y = x cos(pi/1000003)",
    "a root of high index": "y = 2^(1/10^30) + x",
    "many square roots": `y = ${[2, 3, 5, 7, 11, 13, 17].map((p) => `sqrt(${p})`).join(" + ")}`,
    "a power of an irrational number": "y = (1 + √2)^(10^9)",
    "a high root of a variable": "y = x^(1/1000003)",
    "nested roots": `y = ${"sqrt(1 + ".repeat(30)}x${")".repeat(30)}`,
    "many roots": `y = ${many(300, (i) => `sqrt(x + ${i})`).join(" + ")}`,
    "nested functions": `let f(u) = u^2 + y\ny = ${"f(".repeat(40)}x${")".repeat(40)}`,
    "a chain of functions": `let f0(u) = u\n${many(500, (i) => `let f${i + 1}(u) = f${i}(u)\n`).join("")}y = f500(x)`,
    "a high frequency": "(cos(t), sin(100000t))",
    "a high derivative": "y = diff(x, x, 10^9)",
    "a slider": "let a = 1 in [0, 1e999]",
  })) {
    it(`${title} is refused before it is expanded, and costs nothing else`, () => {
      const file = compile(`${text}\ncurve other: y = 1`);
      assert.deepEqual([...new Set(errorsOf(file).map(({ code }) => code))], ["limit"]);
      assert.equal(equationsOf(file.definitions.at(-1)), "y - 1");
      const steps = file.syntax.statements.map((statement) => file.evaluation.outcomeOf(statement)?.steps ?? 0);
      assert.ok(Math.max(...steps) < LIMITS.stepsPerStatement / 10);
    });
  }

  for (const what of ["characters", "symbols", "statements"]) {
    it(`a file of too many ${what} is refused whole`, () => {
      const filler = { characters: " ", symbols: "+", statements: "\nx" }[what];
      const { diagnostics, definitions } = compile(`y = x${filler.repeat(LIMITS[what])}`);
      assert.deepEqual([diagnostics.map(({ code }) => code), definitions], [["limit"], []]);
      assert.ok(diagnostics[0].message.includes(what));
    });
  }

  for (const [title, text] of Object.entries({
    "functions that call each other twice": `let f0(u) = u\n${many(60, (i) => `let f${i + 1}(u) = f${i}(u) - f${i}(u)\n`).join("")}y = f60(x)`,
    "nested bars": `y = ${"abs(".repeat(300)}x${" - 1)".repeat(300)}`,
    "a sum of roots": `1 = ${many(12, (i) => `sqrt(x^2 + (y - ${i})^2)`).join(" + ")}`,
    "a sum of bars": `1 = ${many(30, (i) => `|x + ${i}y - ${i * i}|`).join(" + ")}`,
  })) {
    it(`${title}: one error`, () =>
      assert.deepEqual(
        compile(text).diagnostics.map(({ code }) => code),
        ["limit"],
      ));
  }

  it("heavy statements use up a file's steps, but never those of an ordinary one", () => {
    const file = compile(`${many(20, (i) => `y = 10^90000 (x + ${i + 1})^400\n`).join("")}y = (x + 1)^2`);
    assert.ok(file.definitions[0].problem);
    assert.match(errorsOf(file).at(-1).message, /file/);
    assert.equal(equationsOf(file.definitions.at(-1)), "-x^2 - 2x + y - 1");
  });
});

describe("within the limits", () => {
  it("brackets nest 1,000 deep", () => assert.equal(read(nested(1000)), "-x + y"));

  it("a sum has 100,000 terms", () => assert.equal(read(`${"0.5x + ".repeat(100_000)}y`), "50000x + y"));

  it("signs, exponents and factors come in long rows", () => {
    assert.equal(read(`y = ${"-".repeat(20_000)}x${"^1".repeat(20_000)}${"*1".repeat(20_000)}`), "-x + y");
  });

  it("a chain of 20,000 names runs backwards", () => {
    assert.equal(
      read(`y = a0\n${many(20_000, (i) => `let a${i} = a${i + 1} + x\n`).join("")}let a20000 = 1`),
      "-20000x + y - 1",
    );
  });

  it("a long chain waits on a large expansion", () => {
    const chain = many(3000, (i) => `let a${i + 1} = a${i} + 1\n`).join("");
    assert.equal(read(`let a0 = (x + 1)^150\n${chain}y = a3000 - a0`), "y - 3000");
  });

  it("a curve has degree 100 and coefficients of 10,000 digits", () => {
    const [equation] = compiled("(10^100 x + y + 1)^100 = 2").definitions[0].problem.equations;
    assert.equal(termsOf(equation).length, 5151);
    assert.equal(equation[0][0][100], 10n ** 10_000n);
  });

  it("a curve is the union of 100 lines", () => {
    const [equation] = compiled(many(100, (i) => `(x + ${i + 1}y - ${i * i + 1})`).join("")).definitions[0].problem
      .equations;
    assert.equal(termsOf(equation).length, 5151);
  });
});
