import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { THEMES } from "../../common/figure/theme";
import { strokesOf } from "../common/figure/support";
import { curvescope, scratchFolder } from "../support/bundles";

const CIRCLE = "curve circle: x^2 + y^2 = 4";
const FOLIUM = "let a = 1 in [0, 2]\ncurve folium: x^3 + y^3 = 3axy";
const TORUS = "surface torus: (x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)";
const RING = "curve ring: x^2 + y^2 + z^2 = 4, x = z";

function attempt(input: string, ending: string, flags: string) {
  const output = join(scratchFolder(), `figure.${ending}`);
  const { status, stderr } = curvescope(["export", "-", "-o", output, ...flags.split(" ").filter(Boolean)], { input });
  return { status, stderr, text: existsSync(output) ? readFileSync(output, "utf8") : undefined };
}

function exported(input: string, ending: string, flags = ""): string {
  const { status, stderr, text } = attempt(input, ending, flags);
  assert.equal(status, 0, stderr);
  return text as string;
}

function polylines(input: string, flags = ""): number[][][] {
  const lines: number[][][] = [];
  for (const row of exported(input, "csv", flags).trimEnd().split("\n").slice(1)) {
    const [, , polyline, ...at] = row.split(",").map(Number);
    lines[polyline - 1] ??= [];
    lines[polyline - 1].push(at);
  }
  return lines;
}

/** The greatest value of `distance` along the chords. */
function farthest(paths: number[][][], distance: (point: number[]) => number): number {
  let worst = 0;
  for (const path of paths) {
    for (const [i, to] of path.slice(1).entries()) {
      for (let t = 0; t <= 1; t += 1 / 8)
        worst = Math.max(worst, distance(to.map((end, k) => t * end + (1 - t) * path[i][k])));
    }
  }
  return worst;
}

const toCircle = (point: number[]) => Math.abs(Math.hypot(...point) - 2);

describe("exported polylines", () => {
  it("make one closed, anticlockwise line of a circle, in CSV and in OBJ", () => {
    assert.match(exported(CIRCLE, "csv"), /^name,component,polyline,x,y\ncircle,1,1,/);
    const [loop, ...others] = polylines(CIRCLE);
    assert.deepEqual([others, loop[0]], [[], loop.at(-1)]);
    assert.ok(loop.slice(1).every(([x, y], i) => loop[i][0] * y - loop[i][1] * x > 0));
    assert.equal(exported(CIRCLE, "obj").match(/^l /gm)?.length, 1);
  });

  it("break only at singular points, and keep an isolated point", () => {
    const atNode = (line: number[][]) => [line[0], line.at(-1)].filter((end) => `${end}` === "0,0").length;
    assert.deepEqual(polylines(FOLIUM).map(atNode).sort(), [1, 1, 2]);
    assert.deepEqual(
      polylines("y^2 = x^2 (x - 1)").filter(({ length }) => length === 1),
      [[[0, 0]]],
    );
  });

  it("end at the window", () => {
    const [arc, ...others] = polylines(CIRCLE, "--window -3:3,1:3");
    assert.deepEqual([others, arc[0][1], arc.at(-1)?.[1]], [[], 1, 1]);
    assert.ok(Math.abs(arc[0][0] + Math.sqrt(3)) < 1e-3 && arc.every(([, y]) => y >= 1));
    assert.equal(polylines(CIRCLE, "--window=-2:2,-2:2").length, 1);
    assert.deepEqual(polylines(CIRCLE, "--window=5:6,5:6"), []);
  });

  it("follow --set", () => {
    const tip = Math.max(...polylines(FOLIUM, "--set a=2 --window=0:9,0:9").flatMap((line) => line.map(([x]) => x)));
    assert.ok(Math.abs(tip - 2 * Math.cbrt(4)) < 1e-6);
  });
});

describe("--tolerance", () => {
  for (const [text, flags] of [
    [CIRCLE, ""],
    [CIRCLE, "--window=0:3,-1:1"],
    ["curve c: (2cos(t), 2sin(t))", ""],
    ["region disc: x^2 + y^2 <= 4", ""],
    [RING, ""],
  ]) {
    it(`holds for ${text} ${flags}`, () => {
      const worst = farthest(polylines(text, `--tolerance 1e-6 ${flags}`), toCircle);
      assert.ok(worst > 1e-8 && worst <= 1e-6, `${worst}`);
    });
  }

  it("holds where an inflection puts a chord's middle on the curve", () => {
    const distance = ([x, y]: number[]) => Math.abs(y - x ** 3) / Math.hypot(1, 3 * x * x);
    assert.ok(farthest(polylines("y = x^3", "--tolerance 1e-5 --window=-1:1,-1:1"), distance) <= 1e-5);
  });

  it("holds in the report", () => {
    const { stdout } = curvescope(["analyze", "-", "--json", "--tolerance", "1e-6"], { input: CIRCLE });
    const paths = JSON.parse(stdout).definitions[0].graph.edges.map(({ path }) => path);
    assert.ok(farthest(paths, toCircle) <= 1e-6);
  });

  it("holds in a figure, after its rounding", () => {
    const paths = strokesOf(exported(CIRCLE, "svg", "--tolerance 1e-6 --window=-3:3,-3:3"), THEMES.paper.palette[0]);
    const worst = farthest(paths, (pixel) => toCircle(pixel.map((value) => (value - 240) / 80)));
    assert.ok(worst > 0 && worst <= 1e-6, `${worst}`);
  });

  it("holds for every triangle of a mesh", () => {
    const obj = exported(TORUS, "obj", "--tolerance 0.004 --window=-4:4,-4:4,-2:1/2");
    const rows = (tag: string) =>
      [...obj.matchAll(new RegExp(`^${tag} (.*)$`, "gm"))].map(([, row]) => row.split(" ").map(Number.parseFloat));
    const vertices = rows("v");
    const medians = rows("f").flatMap((face) => {
      const corners = face.map((i) => vertices[i - 1]);
      return corners.map((apex, i) => [
        apex,
        apex.map((_, k) => (corners[(i + 1) % 3][k] + corners[(i + 2) % 3][k]) / 2),
      ]);
    });
    const worst = farthest(medians, ([x, y, z]) => Math.abs(Math.hypot(Math.hypot(x, y) - 2, z) - 1));
    assert.ok(worst > 0 && worst <= 0.004, `${worst}`);
    assert.ok(vertices.every(([, , z]) => z <= 0.5));
  });

  it("writes nothing when it cannot hold", () => {
    for (const { status, stderr, text } of [
      attempt(CIRCLE, "csv", "--tolerance 1e-30"),
      attempt(TORUS, "obj", "--tolerance 1e-9"),
    ]) {
      assert.deepEqual([status, text], [1, undefined]);
      assert.match(stderr, /too fine/);
    }
  });

  it("can be very fine for a plane", () => {
    assert.match(exported("z = x + y", "obj", "--tolerance 1e-9"), /^f /m);
  });
});

describe("a figure's options", () => {
  const BOTH = `${CIRCLE}\ncurve wave_2: y = x^3 - 3x`;
  const texts = (svg: string) => [...svg.matchAll(/<text x="(.*?)" y="(.*?)".*?>(.*)<\/text>/g)];

  it("hide the axes, and name the definitions beside them or in a legend", () => {
    assert.deepEqual(texts(exported(BOTH, "svg", "--hide axes")), []);
    const [circle, wave] = texts(exported(BOTH, "svg", "--hide axes --show labels --window=-3:3,-3:3"));
    assert.ok(circle[3].includes("circle") && wave[3].includes("wave"));
    assert.ok(toCircle([circle[1], circle[2]].map((value) => (Number(value) - 240) / 80)) < 0.6);
    assert.match(exported(BOTH, "tex", "--show legend"), /\\mathit\{circle\}[\s\S]*\\mathit\{wave\}_\{2\}/);
  });

  it("mark where the definitions meet, in a view that holds those points, unless that is hidden", () => {
    const LINES = "y = 2x + 1\ny = x + 6\nregion: y < 0";
    const dots = (svg: string) =>
      [...svg.matchAll(/<circle cx="(.*?)" cy="(.*?)"/g)].map((dot) => dot.slice(1).map(Number));
    assert.deepEqual(dots(exported(LINES, "svg", "--window=0:12,0:12")), [[200, 40]]);
    assert.equal(dots(exported(LINES, "svg")).length, 1);
    assert.deepEqual(dots(exported(LINES, "svg", "--window=0:12,0:12 --hide meetings")), []);
  });

  it("show the surfaces that meet in points", () => {
    const areas = (flags: string) =>
      exported("points: x + y + z = 6, x = y, z = 1", "svg", flags).split("opacity").length;
    assert.ok(areas("--show surfaces") >= areas("") + 3);
  });

  it("turn a figure in space", () => {
    const isRound = (view: string) => {
      const points = strokesOf(exported(RING, "svg", `--view ${view}`), THEMES.paper.palette[0]).flat();
      const [width, height] = [0, 1].map(
        (i) => Math.max(...points.map((p) => p[i])) - Math.min(...points.map((p) => p[i])),
      );
      return Math.abs(width / height - 1) < 0.01;
    };
    assert.deepEqual([isRound("0,-45"), isRound("xy")], [true, false]);
  });

  for (const [text, ending, flags, status, complaint] of [
    [CIRCLE, "svg", "--window 1,2", 2, /FROM:TO for two or three axes/],
    [CIRCLE, "svg", "--window=2:1,0:1", 2, /2:1, which must run upwards/],
    [CIRCLE, "svg", "--window=0:1,0:1,0:1", 2, /in the plane, so --window needs 2 ranges/],
    [CIRCLE, "svg", "--view xy", 2, /--view turns a figure in space/],
    [RING, "svg", "--view 10,100", 2, /elevation from -90 to 90/],
    [RING, "obj", "--view xy", 2, /does not apply to a .obj file/],
    [CIRCLE, "svg", "--show grid", 2, /knows no "grid"; it takes axes, /],
    [CIRCLE, "svg", "--show axes --hide axes", 2, /both shown and hidden/],
    [CIRCLE, "svg", "--show see-through", 2, /does not apply to circle/],
    ["points: (0, 0, 1)", "svg", "--show surfaces", 2, /does not apply/],
    [CIRCLE, "svg", "--tolerance -1", 2, /positive distance/],
    [CIRCLE, "svg", "--fixed", 2, /--fixed is for a page/],
    [CIRCLE, "html", "--tolerance 0.1", 2, /--tolerance needs --fixed/],
    [TORUS, "csv", "", 1, /torus is a surface/],
  ] as const) {
    it(`refuse ${flags} for ${text.split(":")[0]} as ${ending}`, () => {
      const result = attempt(text, ending, flags);
      assert.deepEqual([result.status, result.text], [status, undefined]);
      assert.match(result.stderr, complaint);
    });
  }
});

describe("the projective disc in an export", () => {
  it("holds a line as a diameter, and a parallel as an arc with the same ends", () => {
    const [axis, parallel] = polylines("curve c: y (y - z) = 0", "--show disc");
    const ends = [axis, parallel].map((path) => [path[0], path.at(-1)].map(([x]) => Math.round(1e9 * x)).sort());
    assert.deepEqual(ends, [
      [-1e9, 1e9],
      [-1e9, 1e9],
    ]);
    const heights = [axis, parallel].map((path) => Math.max(...path.map(([, y]) => y))).sort();
    assert.ok(heights[0] < 1e-9 && Math.abs(heights[1] - (Math.SQRT2 - 1)) < 2e-3, `${heights}`);
  });

  for (const [input, flags, message] of [
    [RING, "--show disc", /disc/],
    [CIRCLE, "--show disc,schematic", /either schematic or disc/],
    [CIRCLE, "--show disc --tolerance 0.1", /cannot hold for a projective disc/],
  ] as const) {
    it(`is refused with ${flags} for ${input}`, () => {
      const { stderr, text } = attempt(input, "svg", flags);
      assert.deepEqual([message.test(stderr), text], [true, undefined], stderr);
    });
  }
});
