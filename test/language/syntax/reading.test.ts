import assert from "node:assert/strict";
import { printed } from "../../../common/notation";
import { compile } from "../../../server/src/language/compile";
import { compiled, equationsOf, print, read, textAt } from "../support";

function reads(title, table) {
  describe(title, () => {
    for (const [text, expected] of table) it(JSON.stringify(text), () => assert.equal(read(text), expected));
  });
}

reads("operators", [
  ["-x^2y", "-x^2 y"],
  ["xy^2", "x y^2"],
  ["y = 2^3^2", "y - 512"],
  ["y = -2^2", "y + 4"],
  ["y = 2^-2x", "-x + 4y"],
  ["y = 2^-1^2", "2y - 1"],
  ["y = 2*-x - -1 + +1", "2x + y - 2"],
  ["y = x/2/3", "-x + 6y"],
  ["y = x/-2*4", "2x + y"],
  ["y = 2(x+1)(x-1)", "-2x^2 + y + 2"],
  ["y = x(x+1)^2", "-x^3 - 2x^2 - x + y"],
  ["y = [x + {1}]x^0", "-x + y - 1"],
  ["y = x^(6/3) + (-1)^(10^30 + 1) + 0^(10^30)", "-x^2 + y + 1"],
  ["x - x", "0"],
  ["(x - y)^2", "x^2 - 2x y + y^2"],
]);

reads("numbers", [
  ["y = 0.1x + .5 + 2.", "-x + 10y - 25"],
  ["y = 2.7994e+05", "y - 279940"],
  ["y = 1E-2x + 0e999999999", "-x + 100y"],
  ["let e = 3\ny = 2e x + 1e2 + 2E-1", "-30x + 5y - 501"],
  ["y = sqrt(9/4)x + abs(-2) + cbrt(-27) + 4^(3/2)", "-3x + 2y - 14"],
  ["y = cos(0) + ln(1) + sqrt(10^60)/10^30", "y - 2"],
  ["y = ½x + 1.5*^2", "-x + 2y - 300"],
]);

reads("names", [
  ["y = ax\nlet a = b + 1\nlet b = 2", "-3x + y"],
  ["let xy = 5\nxy = x", "-x + 5"],
  ["let a = 2\nlet b = 3\nlet ab = 7\ny = ab + ba", "y - 13"],
  ["let p = 2\nlet i = 3\ny = pi", "y - 6"],
  ["let sin = 2\ny = sin(x)", "-2x + y"],
  ["let X = 2\nY = X x", "-2x + y"],
  ["let n = 2\nx^ny = 1", "x^2 y - 1"],
  ["let constructor = 2\nlet toString = 3\ny = constructor toString", "y - 6"],
  ["let a = 2\ncurve a: y = a", "y - 2"],
  ["vars y, x\ny = x^2", "-y^2 + x"],
  ["vars u, v\nlet z = 2\nv = zu", "-2x + y"],
  ["surface s: x = z\nsurface t: 2s + y = 1", "2x + y - 2z - 1"],
  ["let inner = 2\nlet letter = 3\nletter y = inner", "3y - 2"],
]);

reads("pasted text", [
  ["x^2 + y^2 - 1//4", "4x^2 + 4y^2 - 1"],
  ["let a = 2\ny = x//a + (x + 1)//(-2)", "2y + 1"],
  ["\x1b[1;32my\x1b[0m = \x1b[31m2\x1b[0m\x1b[1mx\x1b[0m", "-2x + y"],
  ["y = x //2", "-x + y"],
  ["y = x// 2", "-x + y"],
  ["y = x//a diagonal", "-x + y"],
  ["Eq(x**2 + y**2, 4)", "x^2 + y^2 - 4"],
  ["[Eq(x, 1), sympy.Eq(y, z)]", "x - 1, y - z"],
  ["f = lambda x, y: x**2 - y", "x^2 - y"],
  ["x.^2 + 2.*y./4", "2x^2 + y"],
  ["\\begin{equation}\n  x^2 = y.\\label{eq:1}\n\\end{equation}", "x^2 - y"],
  ["\\begin{align*}\n x &= y \\\\\n z &= x \\\\\n &- 1, \\\\\n\\end{align*}", "x - y, -x + z + 1"],
  ["\\left\\{\\begin{array}{l} x = 1 \\\\ -y = z \\end{array}\\right.", "x - 1, -y - z"],
  ["let a := Rational(1,2);\nx**2 == a*y;", "2x^2 - y"],
  ["[x - y, z - 1,]", "x - y, z - 1"],
  ["let aᵢ = 2\ny = 1 + aᵢ^2", "y - 5"],
  ["[x - y, z - 1]", "x - y, z - 1"],
  ["curve c: {x == y, z == Rational[1, 2] + Sqrt[4]};", "x - y, 2z - 5"],
  ["let a = 1; let b = 2; curve c: ax = by", "x - 2y"],
  ["x²y³ − x¹⁰ – 2·x×y", "-x^10 + x^2 y^3 - 2x y"],
  ["y = 2⁻¹x", "-x + 2y"],
  ["let n = 3\nxⁿ = y", "x^3 - y"],
  ["𝑥² + 𝑦² ＝ 1", "x^2 + y^2 - 1"],
  ["let α = 2\nlet \\beta_1 = 3\ny = \\alpha x + β₁", "-2x + y - 3"],
  ["let é = 2\ny = e\u0301x", "-2x + y"],
  ["let rho = 2\ny\u00a0=\u2009r\u200bho\u200b x\u200b + 1\u200b0", "-2x + y - 10"],
  ["vars x_1, x_{2}, x₃\nx1x_2 = x_{3}^{10}x₁", "-x z^10 + x y"],
  ["$$y = \\frac{x + 1}{\\frac{1}{2}} \\cdot \\left(x\\right)\\,x$$", "-2x^3 - 2x^2 + y"],
  ["\\[ y = \\frac12x + 0{,}5 + \\sqrt{4} \\]", "-x + 2y - 5"],
  ["\\left\\{x = y, z = 1\\right\\}", "x - y, z - 1"],
  ["\ufeffLET a = 2 IN [0, 3] // a\r\nSURFACE s:\r\n\tZ = aXY\r", "-2x y + z"],
]);

describe("spellings", () => {
  const problemOf = (text) => compiled(text).definitions.at(-1).problem;
  for (const [plain, ...others] of [
    [
      "y = sqrt(3) x",
      "y = √3 x",
      "y = √3x",
      "y = \\sqrt{3}x",
      "y = \\sqrt3x",
      "y = Sqrt[3] x",
      "y = sqrt3 x",
      "y = 3^(1/2) x",
      "y = np.sqrt(3)*x",
    ],
    [
      "y = sqrt(2)",
      "y = \\sqrt[4]{4}",
      "y = 2cos(45°)",
      "y = 2\\sin 45^\\circ",
      "y = Sec[Pi/4]",
      "y = csc(π/4)",
      "y = 2\\cos\\frac\\pi4",
      "y = √√4",
    ],
    [
      "y = (1 + sqrt(5))/2",
      "y = GoldenRatio",
      "y = 2Cos[36 Degree]",
      "y = root(x^2 - x - 1, 2)",
      "let a = root(a^2 - a - 1, 2)\ny = a",
    ],
    [
      "y = cbrt(x)",
      "y = ∛x",
      "y = x^(1/3)",
      "y = \\sqrt[3]{x}",
      "y = Surd[x, 3]",
      "y = pow(x, 1/3)",
      "y = x**Rational(1, 3)",
    ],
    ["abs(y - 2abs(x)) = 1", "|y - 2|x|| = 1", "\\left|y - 2\\left|x\\right|\\right| = 1", "Abs[y - 2 Abs[x]] == 1"],
    ["y = abs(abs(x) - 1)", "y = ||x| - 1|", "y = \\operatorname{abs}\\left(|x| - 1\\right)"],
    ["y = abs(x) x abs(x - 1)", "y = |x| x |x - 1|"],
    ["y = abs(x - 2abs(y) - 1)", "y = |x - 2|y| - 1|"],
    [
      "curve c(t): cos(t)^3, sin(2t) cos(t)",
      "(cos^3(t), sin 2t cos t)",
      "\\langle \\cos^{3}\\theta, \\sin2\\theta\\cos\\theta \\rangle",
      "x = cos³t, y = sin2tcost",
      "x(t) = cos(t)^3\ny(t) = sin(2t) cos(t)",
      "c(s) = (cos(s)^3, sin(2s) cos(s))",
      "{Cos[t]^3, Sin[2 t] Cos[t]} where t > 0",
      "(cos(t)^3, sin(2t) cos(t)) where -1 <= t <= 6",
    ],
    [
      "curve c(t): cos(t), sin(t) where 0 <= t <= pi",
      "(cos t, sin t), 0 <= t <= 180°",
      "(cos t, sin t) where t in [0, π]",
      "\\left(\\cos t,\\sin t\\right)\\left\\{0\\le t\\le\\pi\\right\\}",
      "r = 1 where 0 <= θ <= pi",
    ],
    ["r = 1 + cos(θ)", "r = 1 + cos(theta)", "r(\\theta) = 1 + \\cos\\theta", "r - cos t = 1", "2r = 2 + 2cosφ"],
    ["y = x where x >= 0, y <= 2", "y = x {x >= 0} {y <= 2}", "y = x, x >= 0, y <= 2"],
  ]) {
    for (const text of others)
      it(`${JSON.stringify(text)} is ${plain}`, () => assert.deepEqual(problemOf(text), problemOf(plain)));
  }
});

reads("line breaks", [
  ["y = (x\n- 1\n)", "-x + y + 1"],
  ["y =\nx *\n# between\n\n2", "-2x + y"],
  ["y\n= x\n+ 1\n* 2", "-x + y - 2"],
  ["y = x\n  - 1", "-x + y + 1"],
  ["y = x\n-y = 1", "-y - 1"],
  ["y = x;\n-y + 2", "-y + 2"],
  ["curve c:\nx = 1,\ny = 2", "x - 1, y - 2"],
  ["curve c: x = 1\n  y = 2\n\n  z = 3", "x - 1, y - 2, z - 3"],
  ["curve c:\n  x = 1;\n  y = 2;", "x - 1, y - 2"],
  ["curve c:\n  x = 1\n    - y\n  -z = 2", "x + y - 1, -z - 2"],
  ["  curve c: x = 1\n  y = 2", "y - 2"],
  ["surface s: z = 1\n  y = 2", "y - 2"],
  ["curve c: x - 1 ,5 - y", "x - 1, -y + 5"],
]);

describe("definitions", () => {
  it("have their kinds and names", () => {
    const text = "let a = 0\nlet f = a z^2\nx = y\nx = f\ncurve: x, y\nsurface s: x\ncurve x = 1\ncurve (t): t, t, 1";
    assert.deepEqual(
      compiled(text).definitions.map(({ name, kind }) => `${name}: ${kind}`),
      [
        "line 3: plane-curve",
        "line 4: surface",
        "line 5: space-curve",
        "s: surface",
        "line 7: plane-curve",
        "line 8: space-curve",
      ],
    );
  });

  it("have their ranges", () => {
    const text = "# one\ncurve arch:\n  x = y\n  z = 1 where x >= 0; # two";
    const [{ range, nameRange, bodyRange }] = compiled(text).definitions;
    assert.equal(textAt(text, range), "curve arch:\n  x = y\n  z = 1 where x >= 0;");
    assert.equal(textAt(text, nameRange), "arch");
    assert.equal(textAt(text, bodyRange), "x = y\n  z = 1");
  });

  it("keep what was written, in plain spelling", () => {
    const text = "let a = 1\nsurface s: (x−1)²+Z=3axy\ncurve c: s, -\\frac{1}{2}x*2 = (x+1)(y) where 0≤x≤a";
    assert.deepEqual(printed(compiled(text).definitions[1].written), {
      formulas: ["(x - 1)^2 + z = 3a x y", "-(1/2) x*2 = (x + 1) y"],
      where: ["0 <= x <= a"],
      spelledOut: ["(x - 1)^2 + z = 3*1x y", "-(1/2) x*2 = (x + 1) y"],
    });
    const named = compiled("let r = 2 in [1, 3]\nlet d = x^2 + y^2\ncurve: d^2 = r x").definitions[0];
    assert.deepEqual(printed(named.written.spelledOut), ["(x^2 + y^2)^2 = r x"]);
  });

  it("show their formulas in the file's names", () => {
    const { variables, definitions } = compiled("vars u_1, v\ncurve a: v = u1^2\ncurve b(s): s/2, 1/(s + 1)\nv = 1/u1");
    assert.deepEqual(variables, ["u_1", "v"]);
    assert.deepEqual(
      definitions.map(({ formulas }) => formulas),
      [["-u_1^2 + v = 0"], ["s/2", "1/(s + 1)"], ["(u_1 v - 1)/u_1 = 0"]],
    );
  });

  for (const broken of [
    "curve a: (x +",
    "(x + 1",
    "x + 1)",
    "let",
    "let a = a",
    "curve a: @",
    "vars",
    "1/0",
    "9^9^9^9",
  ]) {
    it(`survive ${broken} next to them`, () => {
      const after = broken.endsWith("+") ? "curve: y = 2" : "y = 2";
      const { definitions, diagnostics } = compile(`y = 1\n${broken}\n${after}`);
      assert.deepEqual([definitions[0], definitions.at(-1)].map(equationsOf), ["y - 1", "y - 2"]);
      assert.deepEqual(
        diagnostics.map(({ range }) => range.start.line),
        [1],
      );
    });
  }
});

describe("denominators", () => {
  for (const [text, equations, denominators] of [
    ["y = 1/x", "x y - 1", "x"],
    ["y = x^-2 + 1/x", "x^2 y - x - 1", "x"],
    ["y = x^2/x", "-x^2 + x y", "x"],
    ["y = 1/(1/x)", "-x + y", "x"],
    ["y = (1/x)^0", "y - 1", "x"],
    ["let f = 1/(1 - x)\ny/(2x - 2) = f", "y + 2", "x - 1"],
    ["y/(x - 1)^2 = 1/(x - 1)", "-x + y + 1", "x - 1"],
    ["surface s: z = 1/(x^2 y + x y)", "x^2 y z + x y z - 1", "x, y, x + 1"],
    ["curve c: z = y/x, y = 1/z", "x z - y, y z - 1", "x, z"],
  ]) {
    it(text, () => {
      const { definitions, diagnostics } = compiled(text);
      assert.equal(equationsOf(definitions[0]), equations);
      assert.equal(definitions[0].problem.denominators.map(print).join(", "), denominators);
      assert.deepEqual(
        diagnostics.map(({ code, severity }) => [code, severity]),
        [["denominators-cleared", "information"]],
      );
      assert.ok(diagnostics[0].message.includes(`${equations.split(", ")[0]} = 0`));
    });
  }

  it("that are constant need no word", () => assert.deepEqual(compile("y = x/(x - x + 2)").diagnostics, []));
});

describe("where", () => {
  const problemOf = (text) => compiled(text).definitions[0].problem;

  for (const [clause, region] of [
    ["-1 <= x <= 1, y ≥ x^2", "x + 1, -x + 1, -x^2 + y"],
    ["x/-2 \\le 1/3", "3x + 2"],
    ["0<=x<=1,0<=y", "x, -x + 1, y"],
    ["\n  x >= 0\n  -1 <= y", "x, y + 1"],
    ["1 <= 2, x >= x", ""],
    ["2 <= 1", "-1"],
  ]) {
    it(JSON.stringify(clause), () =>
      assert.equal(problemOf(`curve c: x = y where ${clause}`).region.map(print).join(", "), region),
    );
  }

  it("restricts a parameter to the interval that all its inequalities share", () => {
    const { interval, region } = problemOf("curve c(t): t, t^2 where -1 <= 2t <= 5, -t >= -2, t >= -3, y <= 1");
    assert.deepEqual(interval, { from: { num: -1n, den: 2n }, to: { num: 2n, den: 1n } });
    assert.deepEqual(region.map(print), ["-y + 1"]);
    assert.deepEqual(problemOf("curve c(t): t, t where t >= 0").interval, { from: { num: 0n, den: 1n } });
  });

  it("leaves nothing of a curve over an empty interval", () => {
    const { interval, region } = problemOf("curve c(t): t, t where 1 <= t <= 0");
    assert.deepEqual([interval, region.map(print)], [undefined, ["-1"]]);
  });
});

describe("parametric curves", () => {
  for (const text of [
    "curve c(t): t/2,1/(1+t^2)",
    "curve c(t): (t/2, 1/(1 + t^2))",
    "curve c(θ): [0.5θ, (1 + θ²)^-1]",
    "curve c(t):\n  x = t/2\n  y = 1/(1 + t^2)",
    "let t = 5\nlet a = 2\ncurve c(t): (t)/(a), (1)/(1 + tt)",
    "curve c(y): y/2, 1/(1 + y^2)",
  ]) {
    it(JSON.stringify(text), () => {
      const { definitions, diagnostics } = compile(text);
      assert.deepEqual(diagnostics, []);
      assert.deepEqual(definitions[0].problem.coordinates, [
        { num: [0n, 1n], den: [2n] },
        { num: [1n], den: [1n, 0n, 1n] },
      ]);
    });
  }
});
