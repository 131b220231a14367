import assert from "node:assert/strict";
import { compile } from "../../../server/src/language/compile";
import { complete } from "../../../server/src/language/features/completion";
import { format } from "../../../server/src/language/features/format";
import { nameHover } from "../../../server/src/language/features/hover";
import { findDefinition, findReferences } from "../../../server/src/language/features/navigation";
import { outline } from "../../../server/src/language/features/outline";
import { prepareRename, rename } from "../../../server/src/language/features/rename";
import { LEGEND, semanticTokens } from "../../../server/src/language/features/semantic-tokens";
import { snippetsFor } from "../../../server/src/language/features/snippets";
import { applied, compiled, cursor, problemsOf, textAt } from "../support";

describe("completion", () => {
  const labels = (marked) => {
    const { file, position } = cursor(marked);
    return complete(file, position)
      .filter(({ documentation }) => !documentation)
      .map(({ label }) => label)
      .join(" ");
  };

  it("offers the names that can stand in a formula", () => {
    assert.equal(labels("let a = 1\nsurface s: z\ncurve c: x\ncurve d: ‸"), "x y z a s");
    assert.equal(labels("let t = 1\ncurve c(t): 2‸t"), "");
    assert.equal(labels("let t = 1\ncurve c(t): ‸"), "t x y z");
    assert.equal(labels("vars u, v\nlet a = ‸"), "u v");
  });

  it("offers functions, their arguments, and the built-in names that nothing hides", () => {
    assert.equal(labels("let f(u) = u\nlet g(x, v) = ‸"), "x v y z f");
    const { file, position } = cursor("let min = 1\ny = s‸");
    const offered = complete(file, position).flatMap(({ label, documentation }) => (documentation ? label : []));
    assert.equal(offered.join(" "), "sqrt cbrt abs max sin cos tan cot sec csc pi root diff");
  });

  it("offers curves as the members of points", () => {
    assert.equal(labels("curve c: x\nregion r: x > 0\nsurface s: z\npoints p: ‸"), "c x y z s");
    assert.equal(labels("curve c: x\nregion r: x > 0 w‸"), "x y z where");
    assert.equal(labels("region ‸r: x > 0"), "");
  });

  it("offers the keyword that can follow", () => {
    assert.equal(labels("curve c: x w‸"), "x y z where");
    assert.equal(labels("let a = 1 ‸"), "x y z in");
    assert.match(labels("curve c: x\n  w‸"), /where/);
    assert.equal(labels("curve c: x where ‸"), "x y z");
  });

  it("offers statements at the start of a line", () => {
    assert.equal(labels("‸"), "x y z let slider curve parametric arc region points function polar vars space surface");
    assert.match(labels("let a = 1\ncurve‸"), /^x y z a let slider curve/);
  });

  it("is silent in a comment, and where a name is made up", () => {
    for (const marked of ["x # a‸", "let ‸", "let a‸ = 1", "curve ‸", "curve x‸", "curve c(‸): 1, 1", "vars u, ‸"]) {
      assert.equal(labels(marked), "", marked);
    }
  });

  it("replaces the word, and not the number before it", () => {
    const { text, file, position } = cursor("let rho = x^2 # note\ny = 3rh‸ + 1");
    const item = complete(file, position).find(({ label }) => label === "rho");
    assert.equal(item.detail, "polynomial: x^2");
    assert.match(applied(text, [item.textEdit]), /y = 3rho \+ 1$/);
  });

  it("has snippets that are valid as they come, in the file's variables", () => {
    for (const variables of [
      ["u", "v"],
      ["u", "v", "w"],
    ]) {
      for (const { label, body } of snippetsFor(variables)) {
        const filled = body.replace(/\$\{\d:([^}]*)\}/g, "$1");
        assert.deepEqual(compile(label === "vars" ? filled : `vars ${variables}\n${filled}`).diagnostics, [], filled);
      }
    }
  });
});

describe("navigation", () => {
  it("finds a name inside a product, in a broken formula too", () => {
    const { file, position } = cursor("curve a: y = 3x‸ay\nlet a = 1\ny = (a +");
    const place = ({ start }) => `${start.line}:${start.character}`;
    assert.equal(place(findDefinition(file, position)), "1:4");
    assert.deepEqual(findReferences(file, position, false).map(place), ["0:15", "2:5"]);
    assert.equal(findReferences(file, position, true).length, 3);
  });

  it("keeps each parameter to its curve", () => {
    const { file, position } = cursor("curve c(t): t‸, 1\ncurve d(t): t, t");
    assert.equal(findReferences(file, position, true).length, 2);
  });

  it("finds nothing where there is no name", () => {
    const { file, position } = cursor("y = 1‸2");
    assert.deepEqual([findDefinition(file, position), findReferences(file, position, true)], [undefined, []]);
  });

  it("outlines a file", () => {
    const symbols = outline(compile("vars u, v, w\nlet a = 1 in [0, 2]\ncurve c:\n  u # one\n  w\nu = v\nlet"));
    assert.deepEqual(
      symbols.map(({ name, detail }) => `${name}|${detail}`),
      ["u|", "v|", "w|", "a|1 in [0, 2]", "c|u w", "line 6|u = v"],
    );
  });
});

describe("rename", () => {
  for (const [marked, name, expected] of [
    ["let ‸a = 1\ny = 3axy + a # a", "k", "let k = 1\ny = 3kxy + k # a"],
    ["let ‸a = 1\ny = 3xay", "size", "let size = 1\ny = 3x size y"],
    ["let ‸a = 1\nlet kx = 2\ny = ax + kx", "k", "let k = 1\nlet kx = 2\ny = k x + kx"],
    ["let ‸a = 1\ny = xy + a", "xy", "let xy = 1\ny = x y + xy"],
    ["let ‸a = 1\ny = 2a", "e1", "let e1 = 1\ny = 2 e1"],
    ["let ‸a = 1\nlet n = 2\ny = an", "i", "let i = 1\nlet n = 2\ny = i n"],
    ["let ‸α = 1\ny = x\\cdotα", "a", "let a = 1\ny = x\\cdot a"],
    ["let ‸n = 2\ny = xⁿ", "k", "let k = 2\ny = x^k"],
    ["vars x1, x2\nx_{1}x₂ = ‸x_1", "u", "vars u, x2\nux₂ = u"],
    ["# title\ny = ‸x + X", "u", "# title\nvars u, y, z\ny = u + u"],
    ["let a = 1\ncurve ‸a: y = a", "b", "let a = 1\ncurve b: y = a"],
    ["let ‸f(u) = u^2\ny = 2xf(x)", "sq", "let sq(u) = u^2\ny = 2x sq(x)"],
    ["let f(‸x, v) = xv\ny = f(x, 2)", "u", "let f(u, v) = uv\ny = f(x, 2)"],
    ["‸f(x) = x^2\ny = f'(x)", "g", "g(x) = x^2\ny = g'(x)"],
    ["curve ‸a: y = 1\npoints p: a, x", "b", "curve b: y = 1\npoints p: b, x"],
    ["f(x) = x^2\npoints p: ‸f, y = f(2)", "g", "g(x) = x^2\npoints p: g, y = g(2)"],
    ["let ‸a = 1\nregion r: y < ax", "region", "let region = 1\nregion r: y < region x"],
    ["let t = 1\ncurve c(‸t): t, tt", "s", "let t = 1\ncurve c(s): s, ss"],
  ]) {
    it(`${JSON.stringify(marked)} to ${name}`, () => {
      const { text, file, position } = cursor(marked);
      const result = applied(text, rename(file, position, name).edits);
      assert.equal(result, expected);
      assert.deepEqual(problemsOf(compiled(result)), problemsOf(file));
    });
  }

  for (const [marked, name, reason] of [
    ["let ‸a = 1", "x", /taken/],
    ["let f(‸u, v) = u", "v", /taken/],
    ["r = cos(‸θ)", "a", /not declared/],
    ["let ‸a = 1\n(a cos t, sin t)", "t", /line 2/],
    ["f(‸y) = y^2", "u", /line 1/],
    ["let ‸a = 1", "Where", /keyword/],
    ["let ‸a = 1", "2b", /letter/],
    ["let ‸a = 1", "", /letter/],
    ["let ‸a = 1\ncurve c(t): t, a", "t", /line 2/],
    ["let a = 1\ncurve c(‸t): t, a", "a", /line 2/],
    ["let ‸a = 1\ny = 2e-1", "e", /line 2/],
    ["let ‸a = 1\ny = X", "X", /line 2/],
    ["let ‸a = 1\ny = sqrt(4)", "sqrt", /line 2/],
  ] as const) {
    it(`${JSON.stringify(marked)} not to ${JSON.stringify(name)}`, () => {
      const { file, position } = cursor(marked);
      assert.match(rename(file, position, name).refusal, reason);
    });
  }

  it("prepares on the part of a word that is the name", () => {
    const { text, file, position } = cursor("let rho = 1\ny = 2xr‸hoy");
    const { range, placeholder } = prepareRename(file, position);
    assert.deepEqual([textAt(text, range), placeholder], ["rho", "rho"]);
  });
});

describe("the formatter", () => {
  for (const [text, expected] of [
    ["let  a=-1/2 in[0,2]", "let a = -1/2 in [0, 2]\n"],
    [
      "curve c ( t ) :t ^ -2,( t+1 ) ( t-1 )*- 2where-1<=t  \n\n",
      "curve c (t): t^-2, (t + 1) (t - 1)*-2 where -1 <= t\n\n",
    ],
    ["  curve c:\n\tx=1+\ny\n\t-z=2\nwhere x>=0\n", "curve c:\n  x = 1 +\n    y\n  -z = 2\n  where x >= 0\n"],
    ["y=| x |-2| -x+1 |+√ 3\n", "y = |x| - 2|-x + 1| + √ 3\n"],
    ["let f(u,v)=u cos(30°)+v\nr=sin^2 θ+1//2\n", "let f(u, v) = u cos(30°) + v\nr = sin^2 θ + 1//2\n"],
    ["\r \nx\n", "\r \nx\n"],
    ["y=x\n     -1\n", "y = x\n  - 1\n"],
    ["curve c: [\nx,\n     z\n ]\n", "curve c: [\n  x,\n  z\n]\n"],
    ["y=x      # one  \ny=2# two\n   # three\n", "y = x    # one\ny = 2 # two\n   # three\n"],
    [
      "\ufeff$y=x²\\cdot\\frac{1}{2}−\\left( x \\right)$\r\nx=r",
      "\ufeff$y = x² \\cdot \\frac{1}{2} − \\left(x\\right)$\r\nx = r\r\n",
    ],
    ["y=0,5\ny=(x\ncurve c:y=1\n", "y=0,5\ny=(x\ncurve c: y = 1\n"],
    ["  curve c:y=1\n  x+)\n", "  curve c: y = 1\n  x+)\n"],
  ]) {
    it(JSON.stringify(text), () => {
      assert.equal(applied(text, format(compile(text), "  ")), expected);
      assert.deepEqual(format(compile(expected), "  "), []);
    });
  }
});

describe("hover on a name", () => {
  for (const [marked, expected] of [
    ["let r = 2\nlet f = (x - r)^2\ny = ‸f", /let f = x\^2 - 4x \+ 4\n.*degree 2 with 3 terms/s],
    ["let ‸a = 2/6 in [0, 1]", /let a = 1\/3\n.*about 0\.3333333333.*from 0 to 1/s],
    ["let ‸f = (2x + 2)/4", /let f = \(x \+ 1\)\/2\n/],
    ["let ‸f = 1/(2x)", /let f = 1\/\(2x\)\n.*rational function/s],
    ["surface s: z = (x + 1)y\ncurve c: ‸s, x", /surface s: -x y - y \+ z = 0/],
    ["curve ‸c(t): t, (t + 1)^2", /curve c\(t\): t, t\^2 \+ 2t \+ 1/],
    ["let ‸f = (x + y + z + 1)^90", /degree at most 90; too long/],
    ["let ‸f = (x + y + 1)^20", /^(.{0,80}\n)+A polynomial of degree 20 with 231 terms\.$/],
    ["let ‸phi = (1 + sqrt(5))/2", /sqrt\(5\).*irrational constant, about 1\.618033989/s],
    ["let ‸a = 2cos(pi/9)", /let a = 2cos\(pi\/9\)\n.*about 1\.879385242/s],
    ["let ‸a = 30°", /not algebraic, about 0\.5235987756/],
    ["let ‸d = sqrt(x^2 + y^2)", /let d = sqrt\(x\^2 \+ y\^2\)\n.*with roots/s],
    ["let f(u, v) = u v\ny = ‸f(x, 2)", /let f\(u, v\) = u v\n.*function of u, v/s],
    ["r = cos(‸θ)", /polar angle/],
    ["y = xr‸oot(x^2 - 2, 1)", /k-th real root/],
    ["vars u, v\nu = ‸v", /second coordinate/],
  ] as const) {
    it(JSON.stringify(marked), () => {
      const { file, position } = cursor(marked);
      assert.match(nameHover(file, position).markdown, expected);
    });
  }

  it("says nothing of a broken name", () => {
    const { file, position } = cursor("let ‸f = (");
    assert.equal(nameHover(file, position), undefined);
  });
});

describe("semantic tokens", () => {
  it("tell the parts of a word apart", () => {
    const { data } = semanticTokens(compile("let a = 1\nlet f = x\ncurve c: 3afy"));
    const rows = Array.from({ length: data.length / 5 }, (_, i) => data.slice(5 * i, 5 * i + 5));
    assert.deepEqual(
      rows.map(([down, across, length, type, modifiers]) =>
        [down, across, length, LEGEND.tokenTypes[type], modifiers].join(),
      ),
      [
        "0,4,1,variable,3",
        "1,4,1,function,1",
        "0,4,1,variable,0",
        "1,6,1,class,1",
        "0,4,1,variable,2",
        "0,1,1,function,0",
        "0,1,1,variable,0",
      ],
    );
  });
});
