import assert from "node:assert/strict";
import fc from "fast-check";
import { toInput } from "../../common/notation";
import { ZXYZ } from "../../server/src/algebra/polynomial/integer-polynomial";
import { fromTerms, linearForm, termsOf } from "../../server/src/algebra/polynomial/terms";
import { printPolynomial } from "../../server/src/algebra/print/polynomial";
import { power } from "../../server/src/algebra/ring";
import { compile } from "../../server/src/language/compile";
import { complete } from "../../server/src/language/features/completion";
import { format } from "../../server/src/language/features/format";
import { nameHover } from "../../server/src/language/features/hover";
import { outline } from "../../server/src/language/features/outline";
import { rename } from "../../server/src/language/features/rename";
import { semanticTokens } from "../../server/src/language/features/semantic-tokens";
import { applied, compiled, errorsOf, problemsOf } from "./support";

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const check = (runs, property) => fc.assert(property, { seed: 8, numRuns: runs * SCALE });

const integer = (c) => linearForm([0n, 0n, 0n, BigInt(c)]);
const ONE = ZXYZ.one;

/** Formulas with their values as quotients, worked out by dense arithmetic. A zero denominator stays zero. */
const { formula } = fc.letrec((tie) => {
  const operand = tie("formula");
  const binary = (symbols, combine) =>
    fc.tuple(operand, fc.constantFrom(...symbols), operand).map(([a, symbol, b]) => ({
      text: `(${a.text}${symbol}${symbol === " " ? `(${b.text})` : b.text})`,
      ...combine(a, b),
    }));
  const cross = (sum) => (a, b) => ({
    num: sum(ZXYZ.mul(a.num, b.den), ZXYZ.mul(b.num, a.den)),
    den: ZXYZ.mul(a.den, b.den),
  });
  const times = (a, b) => ({ num: ZXYZ.mul(a.num, b.num), den: ZXYZ.mul(a.den, b.den) });
  const inverse = ({ num, den }) => ({ num: den, den: den.length > 0 ? num : den });
  return {
    formula: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.oneof(
        fc.nat(30).map((n) => ({ text: `${n / 10}`, num: integer(n), den: integer(10) })),
        fc
          .nat(2)
          .map((axis) => ({ text: "xyz"[axis], num: linearForm([0, 1, 2].map((i) => BigInt(i === axis))), den: ONE })),
      ),
      binary(["+", " +\n"], cross(ZXYZ.add.bind(ZXYZ))),
      binary([" - ", "−"], cross(ZXYZ.sub.bind(ZXYZ))),
      binary(["*", " ", " \\cdot "], times),
      binary(["/"], (a, b) => times(a, inverse(b))),
      fc.tuple(operand, fc.constantFrom(-2, -1, 1, 2, 3, 4)).map(([a, n]) => {
        const { num, den } = n < 0 ? inverse(a) : a;
        return { text: `(${a.text}^${n})`, num: power(ZXYZ, num, Math.abs(n)), den: power(ZXYZ, den, Math.abs(n)) };
      }),
    ),
  };
});

const exponent = fc.nat(4);
const polynomial = fc
  .array(
    fc.record({ coefficient: fc.bigInt(-(10n ** 20n), 10n ** 20n), exponents: fc.tuple(exponent, exponent, exponent) }),
    { maxLength: 6 },
  )
  .map(fromTerms);

const NAMES = "x y z e E e1 E5 i n pi sin X xy x1 x_2 α a b ab my_name".split(" ");
const PIECES = [
  ...NAMES,
  ..."let vars curve surface region points and && > where in 0 1 2 0.5 1e3 2e-1 + - * / ^ ** = == <= >= < , : := ; ( ) [ ] { } | $ ² ⁻¹ ⁿ ₁ _ . √ ½ − 😀 𝑥".split(
    " ",
  ),
  ...["\\frac", "\\left(", "\\right)", "\\left", "\\cdot", "\\alpha", "\\", "sqrt", "Rational", "# c", "// c"],
  ..."cos sin^2 tan abs max root diff f( f' r θ t ° // \\sqrt[ Eq( lambda \\\\ & \\begin{align} \\end{align} ∈".split(
    " ",
  ),
  ...[" ", " ", " ", "\t", "\n", "\n", "\n  ", "\r\n", "\r", "\u200b", "\ufeff", "\u00a0", "\ud800", "\u0301"],
];
const STATEMENTS = [
  "let a = 1/2 in [0, 2] # a slider",
  "let b=2a-1",
  "let ab = x^2+y² ",
  "surface s: ab + z^2 = 4b",
  "curve c:\n  s\n  -z = 3axy\n    - 1\n  where z>=0, -1 <= x <= 1",
  "curve p(t): [t^2-a, 1/(t+b)] where 0 ≤ t",
  "  y = \\frac{x}{2}\\cdot\\left(a+1\\right);",
  "{x==1,\n z**2==by}",
  "let f(u,v)=u cos(30°)+√2 v",
  "g(x)=|x-a|/sqrt(x²+1)",
  "y=diff(f(x^2,g(x)),x)+root(x^3-2,1)",
  "r^2=b cos 2θ where 0<=θ<=pi/2",
  "x=sin^3 t\ny=max(a,1) cos(2t)",
  "region l:\n  y>=|x|-a\n  0<x²+y²<b",
  "x>0&&y<1/x and y>-2",
  "points m:p,g , y=√2 x where x>0",
  "points:(a,1),(√3,-b)",
];

const piece = fc.constantFrom(...PIECES);
const soup = fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));
const damaged = fc
  .tuple(
    fc.shuffledSubarray(STATEMENTS, { minLength: 6, maxLength: 9 }),
    fc.array(fc.tuple(fc.nat(400), fc.nat(2), piece), { maxLength: 3 }),
  )
  .map(([statements, cuts]) =>
    cuts.reduce(
      (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed),
      statements.join("\n"),
    ),
  );
const anyText = fc.oneof(soup, damaged, damaged, fc.string({ unit: "binary" }));

function assertInside(text, { start, end }) {
  const lines = text.split(/\r\n?|\n/);
  for (const { line, character } of [start, end]) assert.ok(character >= 0 && character <= lines[line].length);
  assert.ok(start.line < end.line || (start.line === end.line && start.character <= end.character));
}

describe("fuzzing the language", () => {
  it("a formula has the value that dense arithmetic gives it", () => {
    check(
      400,
      fc.property(formula, ({ text, num, den }) => {
        const file = compile(`let f = ${text}`);
        if (den.length === 0) return assert.match(errorsOf(file)[0].message, /divides by zero/);
        assert.deepEqual(errorsOf(file), []);
        const shown = nameHover(file, { line: 0, character: 4 }).markdown.match(/let f = ([^`…]*)```/)?.[1];
        const [top, bottom] = [num, den].map((p) => printPolynomial(p, ["x", "y", "z"]));
        const written = toInput(compile(`surface s: ${text}`).definitions[0].written.formulas[0]);
        for (const value of [text, written, shown ?? text]) {
          assert.deepEqual(compiled(`surface s: (${value})*(${bottom}) = ${top}`).definitions[0].problem.equation, []);
        }
      }),
    );
  });

  it("a power is the repeated product", () => {
    check(
      100,
      fc.property(polynomial, fc.integer({ min: 2, max: 7 }), (p, n) => {
        const text = `surface s: (${printPolynomial(p, ["x", "y", "z"])})^${n} + x^40`;
        const expected = fromTerms([...termsOf(power(ZXYZ, p, n)), { coefficient: 1n, exponents: [40, 0, 0] }]);
        assert.deepEqual(compiled(text).definitions[0].problem.equation, expected);
      }),
    );
  });

  it("a printed polynomial reads back, whatever the variables are called", () => {
    check(
      400,
      fc.property(polynomial, fc.shuffledSubarray(NAMES, { minLength: 3, maxLength: 3 }), (rest, names) => {
        // One coefficient of 1 keeps the polynomial primitive.
        const p = fromTerms([...termsOf(rest), { coefficient: 1n, exponents: [0, 5, 0] }]);
        const { definitions, diagnostics } = compile(`vars ${names}\nsurface s: ${printPolynomial(p, names)}`);
        assert.deepEqual([definitions[0].problem?.equation, diagnostics], [p, []]);
      }),
    );
  });

  it("any text compiles, with all ranges inside it and an error for every missing problem", () => {
    check(
      2000,
      fc.property(anyText, fc.nat(8), fc.nat(30), (text, line, character) => {
        const file = compile(text);
        const fixes = file.diagnostics.flatMap(({ fixes }) => fixes ?? []);
        const ranges = [
          ...[...file.diagnostics, ...file.sliders, ...fixes.flatMap(({ edits }) => edits)].map(({ range }) => range),
          ...file.definitions.flatMap(({ range, nameRange, bodyRange }) => [range, nameRange, bodyRange]),
          ...outline(file).map(({ selectionRange }) => selectionRange),
          ...complete(file, { line, character }).map(({ textEdit }) => textEdit.range),
        ];
        for (const range of ranges) assertInside(text, range);
        for (const { edits } of fixes) assert.notEqual(applied(text, edits), text);
        for (const { message } of file.diagnostics) assert.doesNotMatch(message, /undefined|NaN|``/);
        assert.ok(errorsOf(file).length > 0 || problemsOf(file).every(Boolean));
        assert.ok(semanticTokens(file).data.every((value) => value >= 0));
        nameHover(file, { line, character });
      }),
    );
  });

  it("compiling after an edit gives what compiling afresh does", () => {
    const results = (file) => [problemsOf(file), file.diagnostics, file.sliders];
    check(
      300,
      fc.property(damaged, damaged, (before, after) => {
        assert.deepEqual(results(compile(after, compile(before))), results(compile(after)));
      }),
    );
  });

  it("the formatter changes only white space, keeps the meaning, and is done after one pass", () => {
    const meaning = (file) => [
      problemsOf(file),
      file.definitions.map(({ name }) => name),
      file.diagnostics.map(({ code }) => code),
    ];
    const visible = (text) => text.replace(/[\s\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g, "");
    check(
      1500,
      fc.property(anyText, (text) => {
        const formatted = applied(text, format(compile(text), "  "));
        assert.equal(visible(formatted), visible(text));
        assert.deepEqual(meaning(compile(formatted)), meaning(compile(text)));
        assert.deepEqual(format(compile(formatted), "  "), []);
      }),
    );
  });

  it("a rename keeps the meaning or is refused", () => {
    let renamed = 0;
    check(
      600,
      fc.property(damaged, fc.nat(), fc.constantFrom(...NAMES, "t", "k", "by", "axy"), (text, pick, name) => {
        const file = compile(text);
        const { occurrences, source } = file.syntax;
        const { edits } = rename(file, source.position(occurrences[pick % occurrences.length].start), name);
        if (!edits) return;
        renamed++;
        assert.deepEqual(problemsOf(compile(applied(text, edits))), problemsOf(file));
      }),
    );
    assert.ok(renamed > 200);
  });
});
