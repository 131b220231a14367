import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../server/src/language/compile";
import { applied, errorsOf, textAt } from "./support";

/** For each code: a text, the part of it that is marked, and the text after each quick fix. */
const MISTAKES = {
  ambiguous: [
    ["x2 + y2 = 1", "x2", "x^2 + y^2 = 1"],
    ["3x2y3 = 1", "x2y3", "3x^2y^3 = 1"],
    ["x1^2 + x2 = 1", "x1", "vars x1, x2\nx1^2 + x2 = 1", "x^1^2 + x^2 = 1"],
    ["(x + y)2 = 1", ")2", "(x + y)^2 = 1", "(x + y)*2 = 1"],
    ["x 2 = y", "x 2", "x^2 = y", "x*2 = y"],
    ["y = 1 000x", "1 000", "y = 1000x", "y = 1*000x"],
    ["y = 0,5", "0,5", "y = 0.5", "y = 0, 5"],
    ["y = 1,000", "1,000", "y = 1.000", "y = 1000", "y = 1, 000"],
    ["y = (0,5)x", "0,5", "y = (0.5)x"],
    ["let a = 1,5 in [0,2]", "1,5", "let a = 1.5 in [0,2]"],
    ["y = x where x <= 0,5", "0,5", "y = x where x <= 0.5"],
    ["let e = 1\ny = 2e-1", "2e-1", "let e = 1\ny = (2*10^-1)", "let e = 1\ny = 2e - 1"],
    ["vars e1, e2\ne2 = 2e1", "2e1", "vars e1, e2\ne2 = (2*10^1)", "vars e1, e2\ne2 = 2*e1"],
    ["let a = 1\nlet ax = 2\naxy", "axy", "let a = 1\nlet ax = 2\nax*y", "let a = 1\nlet ax = 2\na*x*y"],
    ["x + y\n-1", "-1", "x + y\n  -1", "x + y;\n-1"],
    ["curve c:\n  x + z\n  -y", "-y", "curve c:\n  x + z\n    -y", "curve c:\n  x + z,\n  -y"],
    ["x²^3", "²^3"],
  ],
  "not-polynomial": [
    ["y = 2sin(x) + 1", "sin(x)"],
    ["y = \\cos 2x + 1", "\\cos 2x"],
    ["let s = 1\nlet i = 1\nlet n = 1\ny = \\sin x", "\\sin x"],
    ["y = Sin[x]", "Sin[x]"],
    ["y = \\sin^2 x", "\\sin^2 x"],
    ["1 = x^y", "x^y"],
    ["y = e^x", "e^"],
    ["curve c(t): cos(t), sin(t), 2t", "2t"],
    ["(cos(t^2), sin(t))", "cos(t^2)"],
    ["(cos(t), sin(sqrt(2) t))", "sin(sqrt(2) t)"],
    ["(cos(t), sin(pi t))", "cos(t), sin(pi t)"],
    ["r = 2θ", "r = 2θ"],
    ["y = x^sqrt(2)", "x^sqrt(2)"],
    ["y = tan(pi/2)", "tan(pi/2)"],
    ["y = x/(sqrt(3 + 2sqrt(2)) - 1 - √2)", "x/(sqrt(3 + 2sqrt(2)) - 1 - √2)"],
    ["(cos t, 1/(sin^2 t + cos^2 t - 1))", "cos t, 1/(sin^2 t + cos^2 t - 1)"],
    ["let f(u) = 1/u\ny = x + f(0)", "f(0)"],
    ["y = x/(x - x)", "x/(x - x)"],
    ["let unused = 0^-1", "0^-1"],
  ],
  "not-rational": [
    ["y = pi x", "pi", "y = 3.141592654 x"],
    ["y = 2πx", "π", "y = 2(3.141592654)x"],
    ["y = cos(2)^2", "cos(2)", "y = (-0.4161468365)^2"],
    ["y = atan(2)", "atan(2)", "y = 1.107148718"],
    ["y = cos(acos(2))", "acos(2)"],
    ["y = sqrt(-1)", "sqrt(-1)"],
    ["y = (1 - √2)^(3/4)", "(1 - √2)^(3/4)"],
    ["y = root(x^3 - 2, 2)", "root(x^3 - 2, 2)"],
    ["y = x cos(pi/5) + pi", "pi", "y = x cos(pi/5) + 3.141592654"],
    ["let a = pi/5\ny = a + cos(a)", "a", "let a = pi/5\ny = 0.6283185307 + cos(a)"],
    ["y = cos(0.7)", "cos(0.7)", "y = cos(2pi/9)", "y = 0.7648421873"],
    ["y = Sin[2*3.14159/5]", "Sin[2*3.14159/5]", "y = sin(2pi/5)", "y = 0.9510561883"],
    ["y = tan(45)", "tan(45)", "y = tan(45°)", "y = 1.619775191"],
    ["(cos(3t + 0.7), sin(t))", "cos(3t + 0.7)", "(cos(3t + 2pi/9), sin(t))"],
    ["let a = 1 in [0, pi]", "1"],
    ["(cos t, sin t) where 0 <= t <= 6.28", "6.28", "(cos t, sin t) where 0 <= t <= 2pi"],
    ["(t, t^2) where t <= 2pi", "2pi", "(t, t^2) where t <= 6.283185307"],
  ],
  "unknown-name": [
    ["s^6 + s t^5 = 1", "s", "vars s, t\ns^6 + s t^5 = 1"],
    ["x_1^2 + x_2^2 = x_3", "x_1", "vars x1, x2, x3\nx_1^2 + x_2^2 = x_3"],
    ["(m^2, m^3)", "m", "curve c(m): (m^2, m^3)"],
    ["curve k: x = m, y = m^3", "m", "curve k(m): x = m, y = m^3"],
    ["y = 2besselj(0, x)", "besselj"],
    ["y = g(x, y)", "g"],
    ["y = φ x", "φ", "let φ = (1 + sqrt(5))/2\ny = φ x", "let φ = 1 in [-5, 5]\ny = φ x"],
    ["y = r^2", "r", "let r = 1 in [-5, 5]\ny = r^2"],
    ["\ufeffy = 3axy\r\n", "a", "\ufefflet a = 1 in [-5, 5]\r\ny = 3axy\r\n"],
    ["let rho = 1\ny = roh", "roh", "let rho = 1\ny = rho", "let rho = 1\nlet roh = 1 in [-5, 5]\ny = roh"],
    ["let r = 1\ny = R", "R", "let r = 1\ny = r", "let r = 1\nlet R = 1 in [-5, 5]\ny = R"],
    ["a = 2", "a", "let a = 2", "let a = 1 in [-5, 5]\na = 2"],
    ["vars u, v\nu = x", "x", "vars u, v\nlet x = 1 in [-5, 5]\nu = x"],
    ["curve c: x\ncurve d: c, z", "c"],
  ],
  "duplicate-name": [
    ["let a = 1\nsurface a: z", "a"],
    ["curve c: x\ncurve c: y", "c"],
    ["let x = 1", "x"],
    ["vars u, v, u", "u"],
    ["vars u, v\nvars p, q", "vars p, q"],
  ],
  unsupported: [
    ["x = y where 0 < x < 1", "<", "x = y where 0 <= x <= 1"],
    ["x = y where x = 1", "="],
    ["r = 1 where 0 < θ <= pi", "<", "r = 1 where 0 <= θ <= pi"],
    ["(cos t, sin t) where sin t >= 0", "sin t >= 0"],
    ["r^2 = cos(θ/3)", "r^2 = cos(θ/3)"],
    ["(|cos t|, sin t)", "|cos t|, sin t"],
    ["x = y where 1/x >= 0", "1/x >= 0"],
    ["curve c: x = y where z >= 0", "z >= 0"],
    ["curve c: x^2 + y^2 <= 1", "<="],
    ["x^2 + y^2 + z^2 <= 1", "x^2 + y^2 + z^2 <= 1"],
    ["r <= cos(θ)", "r <= cos(θ)"],
    ["region: r <= cos(θ)", "θ"],
    ["y = x where x >= 1 or x <= 0", "or"],
    ["points: y = x, r = cos(θ)", "θ"],
    ["region a: x > 0\npoints: a, y = x", "a"],
    ["curve c(t): t, t\npoints: c, z = 0", "c"],
    ["curve c: x y = z^2\npoints: c, x + y = z", "c"],
    ["let F = x\npoints: (F, 1), (0, 1)", "F"],
    ["points: (0, 1) where x > 0", "where"],
    ["curve c(t): t, t where t^2 <= 1", "t^2 <= 1"],
    ["curve c(t): t, t where t <= x", "t <= x"],
    ["let f = x\ncurve c(t): t, f", "f"],
    ["surface s(u, v): u, v, 0", "(u"],
    ["vars u, v\ncurve c(t): t, t, t", "t, t, t"],
    ["vars u, v\nsurface s: u", "u"],
    ["let a = x in [0, 1]", "x"],
  ],
  syntax: [
    ["curve c: z = x^2", "z = x^2", "surface c: z = x^2"],
    ["let a = 0\ncurve c: x + 1 + a z", "x + 1 + a z", "let a = 0\nsurface c: x + 1 + a z"],
    ["surface s: x, z", "x, z", "curve s: x, z"],
    ["y = 2(x + 1", "(", "y = 2(x + 1)"],
    ["(x + 1 = y", "=", "(x + 1) = y"],
    ["y = \\xy", "\\xy"],
    ["y - x\u2028z", "\u2028"],
    ["y = (x]", "]"],
    ["curve c:\n  y = (x\n  z = 1", "(", "curve c:\n  y = (x)\n  z = 1"],
    ["y = ±sqrt(x)", "±"],
    ["y = x)", ")"],
    ["y = x +", "+"],
    ["y = * x", "*"],
    ["y = ", "="],
    ["x = y = 1", "="],
    ["x, , y", ","],
    ["y = x!", "!"],
    ["y = x 😀", "😀"],
    ["y = \\frac{x}", "\\frac"],
    ["y = x where", "where"],
    ["y = x where x", "x"],
    ["curve c: x = 1; z = 0", ";", "curve c: x = 1, z = 0", "curve c: x = 1;\nz = 0"],
    ["curve c x = y", "c", "curve c: x = y"],
    ["curve c = x - y", "c", "curve c: x - y"],
    ["curve c := x - y", ":=", "curve c : x - y"],
    ["c: x = y", "c:", "curve c: x = y", "surface c: x = y"],
    ["f := x^2", "f :=", "let f := x^2"],
    ["curve c:", ":"],
    ["curve c(t): t", "t"],
    ["curve c(t): y = t, x = t", "y"],
    ["let in = 1", "in"],
    ["let k = [1, 2, 3]", "[1, 2, 3]", "let k = 1 in [1, 3]"],
    ["let k = [1...5]", "[1...5]"],
    ["implicit_plot(x^2 == y, (x, -2, 2), (y, -2, 2))", "implicit_plot", "x^2 == y"],
    ["ContourPlot3D[{x == z, y == 1}, {x, -2, 2}, Mesh -> None]", "ContourPlot3D", "{x == z, y == 1}"],
    ["plots[implicitplot](x = y, x = -2..2);", "implicitplot", "x = y;"],
    ["Plot[x^2, {x, 0, 1}]", "Plot", "y = x^2"],
    ["y = |x", "|"],
    ["let f(u) = u\ny = f + 1", "f"],
    ["let f(u, v) = u\ny = f(x)", "f(x)"],
    ["let f(u) = g(u)\nlet g(u) = f(u)", "f"],
    ["y = sqrt(x, 2)", "sqrt(x, 2)"],
    ["y = diff(x^2, 2x)", "diff(x^2, 2x)"],
    ["y = root(2, 3)", "root(2, 3)"],
    ["(sin^-1(t), t)", "sin^-"],
    ["let a: 1", ":", "let a = 1"],
    ["let f = x = y", "="],
    ["let a = b\nlet b = a + 1\ny = a", "a"],
    ["let a = 1 in [0]", "in [0]"],
    ["let a = 1 in [2, 0]", "2, 0", "let a = 1 in [0, 2]"],
    ["region: x + y", "x + y"],
    ["region r x > 0", "region r", "region r: x > 0"],
    ["r: x > 0", "r:", "region r: x > 0"],
    ["A = (1, 2)", "A =", "points A: (1, 2)"],
    ["(0, 0), (1, 2)", "(0, 0), (1, 2)", "points: (0, 0), (1, 2)"],
    ["points: (1, 2), (1, 2, 3)", "1, 2, 3"],
    ["vars u", "vars u"],
    ["vars a, b, c, d", "vars a, b, c, d"],
  ],
};

const WARNINGS = {
  ambiguous: [
    ["y = (x + 1)//2", "//", "y = (x + 1)/2", "y = (x + 1) # 2"],
    ["y = cos pi/5", "cos pi/5", "y = cos(pi)/5", "y = cos(pi/5)"],
    ["y = sqrt 3 x", "sqrt 3 x", "y = sqrt(3 x)", "y = sqrt(3) x"],
    [
      "let m = 1\nlet i = 1\nlet n = 1\ny = min(x)",
      "min",
      "let m = 1\nlet i = 1\nlet n = 1\ny = \\min(x)",
      "let m = 1\nlet i = 1\nlet n = 1\ny = m i n(x)",
    ],
    ["let F = x^2\nlet g(x) = diff(F, x)", "F"],
    ["(1, 2)", "(1, 2)", "points: (1, 2)"],
    ["(1,2,3)", "(1,2,3)", "points: (1, 2, 3)"],
    ["points p: 1, 2", "1, 2", "points p: (1, 2)"],
    ["y(x) = x^2", "y(x)", "y = x^2", "y x = x^2"],
    ["y = 1/2x", "1/2x", "y = (1/2)x", "y = 1/(2x)"],
    [
      "y = 1 - 3x/2y^-2(x + 1) + 1",
      "3x/2y^-2(x + 1)",
      "y = 1 - (3x/2)y^-2(x + 1) + 1",
      "y = 1 - 3x/(2y^-2(x + 1)) + 1",
    ],
  ],
  "out-of-range": [["let a = 3 in [0, 2]", "3", "let a = 3 in [0, 3]"]],
};

for (const [severity, tables] of [
  ["error", MISTAKES],
  ["warning", WARNINGS],
] as const) {
  for (const [code, table] of Object.entries(tables)) {
    describe(`the ${severity} ${code}`, () => {
      const matching = (text) =>
        compile(text).diagnostics.filter((found) => found.severity === severity && found.code === code);
      for (const [text, marked, ...fixed] of table) {
        it(JSON.stringify(text), () => {
          const [diagnostic] = matching(text);
          assert.ok(diagnostic, JSON.stringify(compile(text).diagnostics));
          assert.equal(textAt(text, diagnostic.range), marked);
          assert.deepEqual(diagnostic.fixes?.map(({ edits }) => applied(text, edits)) ?? [], fixed);
          for (const mended of fixed) assert.deepEqual(matching(mended), []);
          assert.ok(errorsOf(compile(text)).every((error) => error.code === code));
        });
      }
    });
  }
}

describe("diagnostics", () => {
  it("name their definition, which then has no problem", () => {
    const { diagnostics, definitions } = compile("let a = exp(1)\ncurve c: y = a\ncurve d: y = b");
    assert.deepEqual(
      diagnostics.map(({ code, definition }) => [code, definition]),
      [
        ["not-rational", undefined],
        ["unknown-name", "d"],
      ],
    );
    assert.ok(definitions.every(({ problem }) => problem === undefined));
  });

  it("show the way round a cycle", () => {
    assert.match(compile("let a = b\nlet b = s\nsurface s: a").diagnostics[0].message, /a → b → s → a/);
  });

  for (const text of [
    "implicit_plot(x^2 == y, (x, a, b), color='red')",
    "y = foo(x, q) + w",
    "let k = [1, 2]\ny = kx",
  ]) {
    it(`give ${JSON.stringify(text)} one error`, () => assert.equal(compile(text).diagnostics.length, 1));
  }

  it("refuse a picture with one error", () => {
    const picture = readFileSync(join(__dirname, "../../media/icon.png"));
    for (const encoding of ["utf8", "latin1"] as const) {
      const { diagnostics, definitions } = compile(picture.toString(encoding));
      assert.deepEqual([diagnostics.length, definitions], [1, []]);
      assert.match(diagnostics[0].message, /not a text file/);
    }
  });

  it("name a character that cannot be seen", () =>
    assert.match(compile("y = \u0000x").diagnostics[0].message, /U\+0000/));
});
