import assert from "node:assert/strict";
import fc from "fast-check";
import { defaultChoice, exportFigure } from "../../../common/figure/export";
import { solveSurface } from "../../../server/src/solve/surface/solve";
import { applied } from "../../language/support";
import { linksAt, surfaceOf, surfaceProperty } from "../../stress/surfaces";
import { reportOf } from "../../support/solve";

const SPHERE = "(x^2 + y^2 + z^2 - 1)";
const CONOID = "(z*(x^2 + y^2) - 2x*y)";

const counts = ({ levels }) => levels.map(({ components }) => components);
const values = ({ levels }) => levels.filter((level) => "at" in level);

describe("a surface's components", () => {
  it("agree with those of its affine images, and its levels with its plane sections", () => {
    fc.assert(surfaceProperty(), { seed: 3, numRuns: 12 });
    fc.assert(surfaceProperty(true), { seed: 4, numRuns: 40 });
  });

  for (const [name, equation, genera] of [
    ["a torus with a sphere in its hole", `((x^2 + y^2 + z^2 + 8)^2 - 36(x^2 + y^2)) * ${SPHERE}`, [1, 0]],
    ["a tube round a lemniscate", "(x^2*(1 - x^2) - y^2)^2 + z^2 - 1/100", [2]],
    ["two spheres that touch", `${SPHERE} * ((x - 2)^2 + y^2 + z^2 - 1)`, [undefined]],
    ["two spheres that cross", `${SPHERE} * ((x - 1)^2 + y^2 + z^2 - 1)`, [undefined]],
    ["a sphere with a ring through it", `${SPHERE} * (((x - 1)^2 + z^2 - 1)^2 + y^2)`, [undefined]],
    ["a horn torus", "(x^2 + y^2 + z^2)^2 - 4(x^2 + y^2)", [undefined]],
    ["a circle", "(x^2 + y^2 - 1)^2 + z^2", [undefined]],
  ] as const) {
    it(`have a genus only where they are closed surfaces: ${name}`, () => {
      const found = surfaceOf(equation).parts.map(({ genus }) => genus);
      assert.deepEqual(found.sort(), [...genera].sort());
    });
  }

  it("are unbounded along just the axes along which they run off", () => {
    assert.deepEqual(surfaceOf("z*(1 + x^2 + y^2) - 1").unbounded, ["x", "y"]);
    assert.deepEqual(surfaceOf("(x - y)^2 + z^2 - 1").unbounded, ["x", "y"]);
    assert.deepEqual(surfaceOf("x^2 + (y*z - 1)^2 - 1/100").unbounded, ["y", "z"]);
    assert.deepEqual(surfaceOf(SPHERE).unbounded, []);
  });

  it("leave out the factors that lie in a denominator's zeros", () => {
    const { compact, reduced } = surfaceOf(`${SPHERE} * (x - 5)^3 / (x - 5)`);
    assert.deepEqual({ compact, reduced }, { compact: true, reduced: true });
  });
});

describe("a surface's levels", () => {
  it("are read at irrational heights where the equation loses degree", () => {
    const surface = surfaceOf("(z^2 - 2)*x*y - 1");
    assert.deepEqual(
      values(surface).map(({ exact }) => exact),
      ["-sqrt(2)", "sqrt(2)"],
    );
    assert.deepEqual(counts(surface), [2, 0, 2, 0, 2]);
    assert.equal(surface.components, 6);
  });

  it("are linked to both lines that one parabola tends to", () => {
    assert.deepEqual(surfaceOf("x^2 - y*z - 1").chains.links, [
      [0, 1],
      [0, 2],
      [1, 3],
      [2, 3],
    ]);
  });

  it("are chained along z when their asymptotes turn through every direction", () => {
    const conoid = surfaceOf(CONOID);
    assert.deepEqual(
      values(conoid).map(({ exact }) => exact),
      ["-1", "1"],
    );
    assert.deepEqual(
      conoid.levels.map(({ topology }) => topology.ends),
      [0, 2, 4, 2, 0],
    );
    assert.deepEqual(
      [1, 3].map((level) => linksAt(conoid.chains, level).length),
      [2, 2],
    );
  });

  it("carry a sphere and a line from one projection to the other", () => {
    const { parts } = surfaceOf(`${CONOID} * ((x - 40)^2 + (y + 40)^2 + (z - 1)^2 - 3)`);
    assert.deepEqual(parts.map(({ genus }) => genus).sort(), [0, undefined]);
    assert.equal(surfaceOf(`(${CONOID} - 1) * (x^2 + y^2)`).components, 2);
  });

  it("keep a singular level whose graph does not change, as a spare one", () => {
    assert.deepEqual(
      values(surfaceOf("x^3 - y^2 - z")).map(({ at, changes }) => [at, changes]),
      [[0, false]],
    );
  });

  it("leave out the heights at which only the silhouette crosses itself", () => {
    const surface = surfaceOf(`${SPHERE} * ((x - 1)^2 + (y - 5)^2 + (z - 1/2)^2 - 1)`);
    assert.deepEqual(
      values(surface).map(({ exact }) => exact),
      ["-1", "-1/2", "1", "3/2"],
    );
  });

  it("change at a level that differs from both its sides", () => {
    const { levels } = surfaceOf("(x^2 + y^2 - 1) * ((x - 2 + z^2)^2 + y^2 - 1)");
    const touching = levels.find(({ at }) => at === 0);
    assert.deepEqual([touching.changes, touching.topology.cycles], [true, 2]);
  });

  it("name a rational root of a long polynomial without factoring it", () => {
    const { levels } = surfaceOf("x^2 + y^2 - (3z - 1)*(z^18 - 2)", { topologyOnly: true });
    assert.deepEqual(
      values({ levels }).map(({ exact }) => exact.slice(0, 9)),
      ["root 1 of", "1/3", "root 3 of"],
    );
  });
});

describe("a surface's box", () => {
  it("holds a sphere of any size, anywhere", () => {
    for (const [center, radius] of [
      [0, "1e-200"],
      [1, "1e-30"],
      [1e9, "1"],
      [0, "1e200"],
    ]) {
      const { box, drawing } = surfaceOf(`(x - ${center})^2 + y^2 + z^2 = (${radius})^2`, { drawing: true });
      assert(box[0][0] < center - radius && box[0][1] > center + Number(radius));
      assert(box[2][1] > radius && box[2][1] < 2 * radius + 1e-11 * center);
      assert.equal(drawing.nodes.length, 3);
    }
  });

  it("is written in decimals beyond the range of doubles", () => {
    const report = reportOf("surface: x^2 + y^2 + z^2 = 1e1000", solveSurface, { drawing: true });
    const [{ box, levels }] = report.definitions;
    assert.throws(() => exportFigure("svg", report, defaultChoice(report)), /too large or too small to draw/);
    assert.equal(levels[3].at, "1e500");
    assert.match(box[2][1], /^1\.\d+e500$/);
  });

  for (const [name, equation, points] of [
    [
      "a summit and three saddles",
      "z - x*y*(1 - x - y)",
      [
        [1 / 3, 1 / 3, 1 / 27],
        [1, 0, 0],
        [0, 1, 0],
      ],
    ],
    [
      "two wells far apart",
      "10^9 z - (x^2 - 10^4)^2 / 10^9 - y^2",
      [
        [-100, 0, 0],
        [100, 0, 0],
      ],
    ],
    [
      "a point of each valley",
      "z - (x^2 - 10^4)^2 / 10^12",
      [
        [-100, 0, 0],
        [100, 0, 0],
      ],
    ],
    ["a point of a far singular line", "(x + y + z) * (x + 2y + 3z - 500)", []],
  ] as const) {
    it(`holds ${name}`, () => {
      const { box } = surfaceOf(equation);
      const holds = (point) => point.every((x, i) => box[i][0] < x && x < box[i][1]);
      const onLine = Array.from({ length: 2001 }, (_, i) => [i - 1500, 2500 - 2 * i, i - 1000]);
      assert(points.length > 0 ? points.every(holds) : onLine.some(holds), `${box}`);
    });
  }

  it("meets components that have no critical level", () => {
    const { drawing } = surfaceOf("(x + y + z - 100) * (x + y + z + 3000)", { drawing: true });
    assert.equal(drawing.meshes.length, 2);
  });
});

describe("a surface's diagnostics", () => {
  const only = (text) => {
    const { diagnostics, definitions } = reportOf(text, solveSurface);
    assert.equal(diagnostics.length, 1);
    const fixed = applied(text, diagnostics[0].fixes?.[0].edits ?? []);
    return { ...diagnostics[0], surface: definitions[0], fixed };
  };

  it("list finitely many real points, which the report gives exactly", () => {
    const { code, message, surface } = only("surface: (x^2 - 2)^2 + (y - x)^2 + (2z - 1)^2");
    assert.equal(code, "surface-not-real");
    assert.match(message, /\(-1.41421, -1.41421, 0.5\) and \(1.41421, 1.41421, 0.5\)/);
    assert.deepEqual(surface.points[1].exact, ["sqrt(2)", "sqrt(2)", "1/2"]);
  });

  it("say that there is only a curve, or nothing", () => {
    assert.match(only("surface: (x^2 + y^2) * ((x - 1)^2 + y^2 + z^2)").message, /curve.*point \(1, 0, 0\)/);
    assert.match(only("surface: x^2 + z^2 + 1").message, /no real point/);
  });

  it("name a repeated factor in the user's variables, and offer the square-free equation", () => {
    const { code, message, fixed } = only("vars a, b, c\nsurface: (a - c)^2 * b");
    assert.equal(code, "non-reduced");
    assert.match(message, /(a - c|-a \+ c) occurs twice/);
    assert.doesNotMatch(fixed, /\^2/);
  });

  it("give the height at which levels run off, and offer a tilted surface where none do", () => {
    const { code, message, fixed } = only("surface: x*y*(z - 3) = 1");
    assert.equal(code, "not-in-general-position");
    assert.match(message, /z = 3/);
    const { diagnostics, definitions } = reportOf(fixed, solveSurface);
    assert.deepEqual([diagnostics, definitions[0].components], [[], 4]);
  });

  it("stop at an equation that always holds", () => {
    assert.equal(only("surface: z - z").code, "not-a-curve");
  });
});
