// The values that the papers print, with the errata of docs/algorithms.md, against `analyze --steps`.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { curvescope, ROOT, scratchFolder } from "../support/bundles";

const pathOf = (file: string): string => join(ROOT, "examples", "papers", `${file}.curve`);

/** By definition, with each run of spaces as one. */
function stepsOf(file: string, ...flags: string[]): Record<string, string> {
  const { stdout, stderr, status } = curvescope(["analyze", pathOf(file), "--steps", "--timeout", "200", ...flags]);
  assert.equal(status, 0, stdout + stderr);
  const parts = stdout.split(/\n(?=\S)/);
  return Object.fromEntries(
    parts.map((part) => [part.split(":")[0], part.replace(/ +/g, " ").replaceAll("\n ", "\n")]),
  );
}

function assertHas(text: string, ...facts: string[]) {
  for (const fact of facts) assert.ok(text.includes(fact), `"${fact}" is not in\n${text}`);
}

/** The paper works to ten digits, and loses up to four of them. */
function assertRow(text: string, name: string, printed: number[], words = "") {
  const row = text.split("\n").find((line) => line.startsWith(`${name} `)) ?? "";
  const numbers =
    row
      .slice(name.length)
      .replace(/\d \| \d/, "")
      .match(/-?\d[\d.]*/g)
      ?.map(Number) ?? [];
  for (const [i, value] of printed.entries()) assert.ok(Math.abs(numbers[i] - value) < 2e-6, `${row} lacks ${value}`);
  assertHas(row, words);
}

describe("Alcázar and Sendra's space curves", () => {
  it("follow section 4.4", () => {
    const { detailed } = stepsOf("alcazar-sendra-4-4");
    assertHas(
      detailed,
      "The leading coefficients in z are -8 and",
      "The leading coefficients in y are x + 2z and 1.\nP1 holds",
      "Res_z(f, g) = 4096x^8 - 16384x^7 y + 40960x^6 y^2 - 49152x^5 y^3 + 16384x^4 y^4",
      "- 939524096x + 4294967296y + 7516192768\nof degree 8, and square-free",
      "All three are square-free, so the curve is reduced.",
      "The resultant's leading coefficient in y is -20480.\nPlanar general position (xy) holds",
      "P2 holds",
      "Critical in both projections (Theorem 5): A_z, D_z, F_z and G_z.\nCritical in this one alone: K.",
      "The vertical lines through B, C and E",
      "C1–d2, C2–D",
      "F–G",
      "3 components (1 bounded, 2 unbounded)",
    );
    assertRow(detailed, "A", [-24.6054617087, -14.63214284, 19.99484929], "ramification 0 | 2 A");
    assertRow(detailed, "B", [-9.54866281743, -5.939052811], "singular 2 | 2 B");
    assertRow(detailed, "C", [-7.68837448497, -7.668006658, 1.898263633, 7.795202813], "singular 2 | 2 B");
    assertRow(detailed, "D", [-4.81632514469, -5.748894895, 5.657341036], "ramification 2 | 0 A");
    assertRow(detailed, "E", [-4.56947500307, -10.79103826], "singular 2 | 2 B");
    assertRow(detailed, "F", [-2.47285430121, -0.958619041, 0.45409812], "ramification 0 | 2 A");
    assertRow(detailed, "G", [0.0949595194882, -5.437764938, 0.24840511], "ramification 2 | 0 A");
    assertRow(detailed, "H", [1.06094450089, -5.43031805], "isolated 0 | 0 B -0.34188006963 ± 1.01260924854i");
    assertRow(detailed, "I", [1.55593088693, -3.037881273], "±");
    assertRow(detailed, "J", [4.33782933304, -3.44049031], "±");
    assertRow(detailed, "K", [0, 0], "singular 2 | 2 B");
    assertRow(detailed, "c1", [-7.68837448497, -13.29062946, 6.932848797]);
    assertRow(detailed, "c3", [-7.68837448497, -5.609966815, 8.14955425]);
    assertRow(detailed, "d1", [-4.81632514469, -11.02430721, 4.838179808]);
    assertRow(detailed, "d2", [-4.81632514469, -10.52457564, 0.481400682]);
    assertRow(detailed, "D_z", [-4.81632514469, 5.65734103]);
    assertRow(detailed, "F_z", [-2.47285430121, 0.45409812]);
    assertRow(detailed, "G_z", [0.0949595194882, 0.24840511]);
  });

  it("follow examples 1 and 2, and the empty curve of section 4.1", () => {
    const { example1, example1Moved, example2, example2Printed, imaginary } = stepsOf(
      "alcazar-sendra-general-position",
    );
    // The paper's f is twice ours.
    assertHas(example1, "The leading coefficients in z are -97x + 9y - 40 and", "P1 fails");
    assertHas(
      example1Moved,
      "The leading coefficients in z are -329 and",
      "Res_z(f, g) = 5y^4 (",
      "m1 = y\nG_m1 = z\nof degree 1 in z, with one root: birational",
      "G_m2 = (118852839x^4 y^2 - 269982512x^3 y^3 - 401957135x^2 y^4 + 172739967x y^5 + 137867476y^6",
      "P1 holds",
      "P2 holds",
      "so the curve is non-reduced",
    );
    assertHas(
      example2,
      "x^2 (x^2 + 2y - 1)(4x^2 + x + 2y - 5)(17x^2 - 4x y + 20y^2 - 10x + 20y + 9)(2x^2 + 2y^2 - 1)^2",
      "m5 = 2x^2 + 2y^2 - 1\nG_m5 = 2z^2 - 1\nof degree 2 in z, with several roots: not birational",
      "P2 fails",
    );
    assertHas(example2Printed, "(2x^4 - 6x^2 y + x^2 + 5y^2 - 1)", "the curve is reduced", "P1 holds", "P2 holds");
    assertHas(imaginary, "No real points", "Res_z(f, g) = (x^2 + y^2 - 4)^2", "B ±3i");
  });
});

describe("Jin and Cheng's Algorithm 1", () => {
  it("shears two nodes apart, and leaves a curve that is in position", () => {
    const { stacked, skew, apparent } = stepsOf("jin-cheng");
    assertHas(
      stacked,
      "Generic position holds",
      "Strong generic position fails: several x-critical points of the curve project to (0, 0)",
      "s2 = 1",
      "put (x + z, y, z) for (x, y, z)",
      "F = z^2 - 1",
    );
    assertHas(skew, "Strong generic position holds", "By that wording, Definition 3.2 fails at A.", "already");
    assert.doesNotMatch(apparent, /By that wording/);
  });
});

describe("the curves of Gatellier et al.", () => {
  const sizeOf = (text: string, set: string) => new RegExp(`${set} = {(.*)}`).exec(text)[1].split(", ").length;

  it("in the plane have the critical values of section 4.1", () => {
    const { a, b, c } = stepsOf("gatellier-plane");
    assertHas(a, "21 cycles", "Generic position holds");
    assert.equal(sizeOf(a, "Σ1"), 21);
    assertHas(b, "2 components, both bounded", "Generic position fails: 2 x-critical points have x ≈ 0.397376");
    assertHas(c, "4 components (3 bounded, 1 unbounded)", "Σ1 = {}");
    assert.equal(sizeOf(c, "Σ0"), 6);
  });

  it("in space follow sections 3 and 4.2", () => {
    const { a, b, c, d, twice, stacked } = stepsOf("gatellier-space");
    for (const text of [a, b, c]) assertHas(text, "no two x-critical points share their x");
    assertHas(a, "2 components, both bounded · 2 cycles");
    assertHas(b, "1 component, bounded · 1 cycle");
    assertHas(c, "2 components, both bounded · 2 cycles", "Σ1 = {-sqrt(2), -2sqrt(5)/5, 2sqrt(5)/5, sqrt(2)}");
    assertHas(d, "2 components, both bounded · 2 cycles", "σ2 = 0 (0, 0)*");
    assertHas(twice, "Generic position fails: the curve is non-reduced");
    assertHas(
      stacked,
      "Res_z(f, g) = (x^2 + y^2 - 1)^2",
      "g = x^2 + y^2 - 1",
      "L1 σ1 = -1 (0, -1)*, (0, 1)* 1–1, 2–2, 1–3, 2–4",
      "L2 μ1 = 0 (-1, -1), (-1, 1), (1, -1), (1, 1) 1–1, 2–2, 3–1, 4–2",
    );
  });
});

describe("Blasco and Pérez-Díaz's asymptotes", () => {
  it("follow examples 1 and 2", () => {
    assertHas(
      stepsOf("blasco-perez-diaz-2", "--terms", "6").quartic.replaceAll("x1", "z"),
      "f^p(z, x2) = 2z^2 x2 - 4z x2^2 + 2x2^3 - x2^2 - z + 3",
      "h(z, x2) = -z x2 + x2^2",
      "B1: real, 1 leaf\nits projection runs to (1 : 0 : 0)",
      "r2(z) = z^(-1)/2 - 3z^(-2)/2 + z^(-3)/2 - 23z^(-4)/8 + 37z^(-5)/8 - 25z^(-6)/4",
      "r3(z) = -1/2 + 3z^(-1)/2 - z^(-2)/4 + 11z^(-3)/8 - 15z^(-4)/8 + 15z^(-5)/8",
      "r̃2(z) = 0\nr̃3(z) = -1/2\nQ̃(t) = (t, 0, -1/2)",
      "B2: real, 2 leaves\nits projection runs to (1 : 1 : 0)",
      "r2(z) = z + sqrt(2) z^(1/2)/2 + 1/4 + 9sqrt(2) z^(-1/2)/32 - z^(-1)/4 - 785sqrt(2) z^(-3/2)/1024",
      "r3(z) = sqrt(2) z^(3/2)/2 + 3z/4 + 17sqrt(2) z^(1/2)/32 + 3/8 - 897sqrt(2) z^(-1/2)/1024",
      "Q̃(t) = (t^2, t^2 + sqrt(2) t/2 + 1/4, sqrt(2) t^3/2 + 3t^2/4 + 17sqrt(2) t/32 + 3/8)",
    );
  });

  it("follow example 3, and the plane cubic of section 4", () => {
    const { rational, cubic } = stepsOf("blasco-perez-diaz-3", "--terms", "5");
    assertHas(
      rational,
      "Asymptotes\n(s^3, -s^2 + 1/3, -s)",
      "B1: real, 3 leaves",
      "ℓ(t) = -t^(1/3) + t/3 - t^(5/3)/9 + 2t^(7/3)/81 - 2t^(11/3)/729",
      "a root of s^3 - s^2 t + t",
      "r2(x) = -x^(2/3) + 1/3 - x^(-2/3)/9 + 2x^(-4/3)/81 - 2x^(-8/3)/729",
      "r3(x) = -x^(1/3) - x^(-1/3)/3 + x^(-5/3)/81 - x^(-7/3)/243",
      "r̃2(x) = -x^(2/3) + 1/3\nr̃3(x) = -x^(1/3)\nQ̃(t) = (t^3, -t^2 + 1/3, -t)",
    );
    assertHas(cubic, "y = 2x^2 - 3x/2 - 15/8", "The curve is not perfect");
  });
});

describe("Alcázar and Sendra's level curves", () => {
  /** The critical level set along an axis, to the paper's digits. */
  const levelSet = (text: string, axis: string) =>
    new RegExp(`A_${axis}:\n((?:${axis} = .*\n)+)`)
      .exec(text)[1]
      .trim()
      .split("\n")
      .map((line) => Number(Number(line.split(" ").at(-1)).toFixed(9)));

  it("follow the introduction and examples 1 to 6", () => {
    const { frame, circle, cayley, spheres, umbrella, nothing, point, axis } = stepsOf("level-curves");
    for (const name of "xyz") {
      assert.deepEqual(
        levelSet(frame, name),
        [-1.491557867, -1.306562965, -0.5411961, 0.5411961, 1.306562965, 1.491557867],
      );
      assert.deepEqual(levelSet(cayley, name), [-1, 1]);
      assertHas(cayley, `1 connected chain along ${name}\nChain 1: ∞ → A ×2, A → B, B → ∞ ×2`);
      assertHas(spheres, `8 connected chains along ${name}`);
    }
    assertHas(frame, "The level curves for -1.49156 < z < -1.30656 are real", "so the surface is compact");
    assert.deepEqual(levelSet(circle, "z"), [0]);
    assertHas(circle, "so the surface is not. Its real points form a curve", "z < 0 0\nz = 0 1 1 cycle A\nz > 0 0");
    assertHas(cayley, "The paper's box: -2 <= x <= 2, -2 <= y <= 2, -2 <= z <= 2", "R(z) = -4(z - 1)^3 (z + 1)^3");
    for (const value of ["-1 - sqrt(3)", "1 - sqrt(3)", "-1 + sqrt(3)", "1 + sqrt(3)"])
      assertHas(spheres, `z = (${value})/2 ≈`);
    assertHas(umbrella, "z < 0 1 1 isolated point ∞ → A\nz = 0 1 2 ends A\nz > 0 1 4 ends A → ∞");
    assertHas(nothing, "Its real points are none");
    assertHas(point, "Its real points are finitely many");
    assertHas(axis, "Its real points form a curve");
  });
});

describe("the papers' figures", () => {
  function figure(file: string, ending: string, flags: string): string {
    const output = join(scratchFolder(), `figure.${ending}`);
    const { status, stderr } = curvescope([
      "export",
      pathOf(file),
      "-o",
      output,
      "--timeout",
      "200",
      ...flags.split(" "),
    ]);
    assert.equal(status, 0, stderr);
    return readFileSync(output, "utf8");
  }

  const inkDots = (svg: string): number => svg.match(/<circle[^>]* fill="#000000"/g).length;
  const inkSquares = (svg: string): number => svg.match(/<path[^>]* fill="#000000"/g).length;

  it("of section 4.4 have its A-type and B-type vertices", () => {
    const [xy, xz] = ["xy", "xz"].map((axes) => figure("alcazar-sendra-4-4", "svg", `--show graph,projection-${axes}`));
    // A, D, F and G; then B, C, E, H, I and J in the first projection, and K in the second.
    assert.deepEqual(
      [xy, xz].flatMap((svg) => [inkDots(svg), inkSquares(svg)]),
      [4, 6, 4, 1],
    );
  });

  it("of Gatellier et al. have the points of each section", () => {
    const svg = figure("gatellier-space", "svg", "--name stacked --show sections");
    // Each circle has two x-critical points, and two over x = 0.
    assert.deepEqual([inkSquares(svg), inkDots(svg)], [4, 4]);
  });

  it("of level curves have the chains of examples 5 and 6", () => {
    const tikz = figure("level-curves", "tex", "--name cayley --show chains --hide points");
    const heights = [...tikz.matchAll(/,([\d.]+)\) circle/g)].map(([, height]) => height);
    assert.deepEqual(
      [...new Set(heights)].map((level) => heights.filter((height) => height === level).length),
      [2, 1, 1, 1, 2],
    );
    const svg = figure("level-curves", "svg", "--name spheres --show chains --along x");
    const hollow = [...svg.matchAll(/<circle[^>]* fill="#ffffff" stroke="(#\w+)"/g)].map(([, colour]) => colour);
    assert.deepEqual([hollow.length, new Set(hollow).size], [8, 8]);
  });
});
