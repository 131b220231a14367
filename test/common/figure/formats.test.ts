import assert from "node:assert/strict";
import { defaultChoice, exportFigure, exportModel, NothingToDraw } from "../../../common/figure/export";
import { objOf } from "../../../common/figure/obj";
import { distanceToSegment, joined, meetsBox } from "../../../common/figure/polyline";
import { THEMES } from "../../../common/figure/theme";
import { viewportOf } from "../../../common/figure/viewport";
import { locator } from "../../../common/figure/window";
import type { FigureChoice } from "../../../common/protocol";
import { drawnReport, HOPF, samplingOf, strokesOf, UMBRELLA, VIVIANI } from "./support";

const [BLUE, ORANGE] = THEMES.paper.palette;

function figure(format: "svg" | "tex" | "obj", text: string, more: Partial<FigureChoice> = {}) {
  const report = drawnReport(text);
  const choice = { ...defaultChoice(report), ...more };
  const sampling = samplingOf(text, choice, format);
  return format === "obj"
    ? objOf(exportModel(format, report, choice, sampling))
    : exportFigure(format, report, choice, sampling);
}

const flat = (center: string[], half: string) => ({ camera: { window: { center, halfWidths: [half, half] } } });

describe("SVG figures", () => {
  it("draw a circle round and smooth, however small it is", () => {
    for (const power of [0, -30]) {
      const svg = figure("svg", `(x - 1)^2 + y^2 = 1e${2 * power}`, flat(["1", "0"], `2e${power}`));
      const [circle, ...others] = strokesOf(svg, BLUE);
      assert.deepEqual([others, circle[0]], [[], circle.at(-1)]);
      for (const [i, [x, y]] of circle.slice(1).entries()) {
        const radius = Math.hypot((x + circle[i][0]) / 2 - 240, (y + circle[i][1]) / 2 - 240);
        assert.ok(Math.abs(radius - 120) < 0.5, `${radius}`);
      }
    }
  });

  it("take a curve to the edges of a far wider view, with its asymptotes dashed", () => {
    const svg = figure("svg", "xy = 1", flat(["0", "0"], "1000"));
    for (const colour of [BLUE, ORANGE]) {
      const [branch] = strokesOf(svg, colour);
      for (const end of [branch[0], branch[branch.length - 1]])
        assert.ok(end.includes(0) || end.includes(480), `${end}`);
      assert.equal(strokesOf(svg, colour, true).length, 2);
    }
    assert.ok(!figure("svg", "xy = 1", { asymptotes: false }).includes("dasharray"));
  });

  it("break each of two linked circles once, and Viviani's node never", () => {
    const svg = figure("svg", HOPF);
    for (const colour of [BLUE, ORANGE]) {
      const [arc, ...others] = joined(strokesOf(svg, colour));
      assert.deepEqual(others, []);
      assert.notDeepEqual(arc[0], arc.at(-1));
    }
    const window = { center: ["1", "0", "0"], halfWidths: ["3", "3", "3"] };
    const loops = strokesOf(figure("svg", VIVIANI, { camera: { window, azimuth: 5, elevation: 5 } }), BLUE);
    assert.deepEqual(
      loops.slice(0, 2).map((loop) => loop[0].join() === loop.at(-1)?.join()),
      [true, true],
    );
  });

  it("leave no gap so near a node that a branch looks detached", () => {
    const window = { center: ["1", "0", "0"], halfWidths: ["2", "2", "2"] };
    for (let azimuth = 5; azimuth < 180; azimuth += 12) {
      const svg = figure("svg", VIVIANI, { axes: false, camera: { window, azimuth, elevation: 30 } });
      const drawn = strokesOf(svg, BLUE).flatMap((path) => path.slice(1).map((b, i) => [path[i], b]));
      const { project } = viewportOf({ window, azimuth, elevation: 30 }, { width: 480, height: 480 });
      // The node is at t = 0 and t = π.
      const at = (t: number) => project(locator(window)([2 * Math.cos(t) ** 2, Math.sin(2 * t), 2 * Math.sin(t)]));
      for (let t = 0; t < 2 * Math.PI; t += 0.005) {
        if (Math.hypot(at(t)[0] - at(0)[0], at(t)[1] - at(0)[1]) > 20) continue;
        assert.ok(
          drawn.some(([a, b]) => distanceToSegment(at(t), a, b) < 1),
          `azimuth ${azimuth}`,
        );
      }
    }
  });

  it("keep the magnification of a box", () => {
    const window = { center: ["0", "0", "0"], halfWidths: ["4", "4", "4"] };
    const [plain, magnified] = [1, 1.8].map((magnification) => {
      const svg = figure("svg", VIVIANI, { camera: { window, magnification } });
      const heights = strokesOf(svg, BLUE).flatMap((path) => path.map(([, y]) => y));
      return { span: Math.max(...heights) - Math.min(...heights), page: Number(svg.match(/height="(\d+)/)[1]) };
    });
    assert.ok(Math.abs(magnified.span / plain.span - 1.8) < 0.01 && magnified.page === 480);
  });

  it("keep numbers clear of the curve", () => {
    for (const text of ["x^2 + y^2 = 1", "y = x^3 - x", "(x + 11)^2 + y^2 = 4", "xy(x - 1)(y + 1) = 0"]) {
      const svg = figure("svg", text, flat(text.includes("11") ? ["-11", "0"] : ["0", "0"], "2.5"));
      const numbers = [
        ...svg.matchAll(/<text x="([\d.]+)" y="([\d.]+)" text-anchor="(\w+)" font-size="12"[^>]*>([^<]+)/g),
      ];
      assert.ok(numbers.length >= 8, text);
      for (const [, x, y, anchor, label] of numbers) {
        const half = [label.length * 3, 5];
        const center = [+x + half[0] * { start: 1, middle: 0, end: -1 }[anchor], +y - 4];
        assert.ok(!strokesOf(svg, BLUE).some((path) => meetsBox(path, { center, half })), `${label} in ${text}`);
      }
    }
  });

  it("draw the bare graph with an edge for each of the report's", () => {
    const { graph } = drawnReport("y^2 = x^3 + x^2").definitions[0] as { graph: { vertices: unknown[] } };
    const svg = figure("svg", "y^2 = x^3 + x^2", { graph: true, axes: false });
    assert.equal(svg.match(/<circle|Z"/g)?.length, graph.vertices.length);
  });

  it("label a projection with its own axes", () => {
    const titles = figure("svg", VIVIANI, { projection: "xz" }).matchAll(/italic">(\w)/g);
    assert.deepEqual(
      [...titles].map(([, name]) => name),
      ["x", "z"],
    );
  });

  it("shade a surface, keep its handle and hide what is behind it", () => {
    const svg = figure("svg", UMBRELLA, { axes: false });
    assert.ok(new Set(svg.match(/fill="#\w+"/g)).size > 20);
    assert.equal(strokesOf(svg, BLUE).length, 1);
    const equator = (seeThrough: boolean) =>
      figure("svg", "x^2 + y^2 + z^2 = 1", { axes: false, seeThrough })
        .match(/<path d="[^"Z]+"/g)
        ?.join().length ?? 0;
    assert.ok(equator(false) > 0 && equator(false) < 0.7 * equator(true));
  });

  it("have only finite numbers, at any scale", () => {
    for (const text of [
      "(x - 1e400)^2 + y^2 = 1",
      "x^2 + y^2 = 1e-700",
      "y = 1e30 x^2",
      "x^2 + y^2 = -1",
      "x^2 + y^2 + z^2 = 0",
    ]) {
      for (const format of ["svg", "tex"] as const)
        assert.doesNotMatch(figure(format, text), /NaN|Infinity|undefined/, text);
    }
  });
});

describe("TikZ figures", () => {
  it("define each colour that they use, and stay within TeX's dimensions", () => {
    const tex = figure("tex", UMBRELLA);
    for (const name of new Set(tex.match(/curvescope\d+/g))) assert.ok(tex.includes(`\\definecolor{${name}}`), name);
    for (const [, x, y] of tex.matchAll(/\((-?[\d.]+),(-?[\d.]+)\)/g)) assert.ok(Math.hypot(+x, +y) < 1000);
    assert.match(tex, /^%.*\n\\begin\{tikzpicture\}[\s\S]*\\end\{tikzpicture\}\n$/);
  });

  it("set the file's variables as mathematics", () => {
    assert.match(figure("tex", "vars α, x_2\nα^2 + x_2^2 = 1"), /\{\$\{\\alpha\}\$\}[\s\S]*\{\$x_\{2\}\$\}/);
  });
});

describe("OBJ files", () => {
  it("join the vertices of several definitions correctly", () => {
    const lines = figure("obj", `curve c: x^2 + y^2 = 4, z = 1\nsurface ball: x^2 + y^2 + z^2 = 1\n${UMBRELLA}`).split(
      "\n",
    );
    const fields = (kind: string) =>
      lines.filter((line) => line.startsWith(`${kind} `)).map((line) => line.split(" ").slice(1));
    const [vertices, normals] = ["v", "vn"].map((kind) => fields(kind).map((point) => point.map(Number)));
    assert.deepEqual(fields("o").flat(), ["c", "ball", "umbrella"]);
    for (const number of fields("l")[0]) assert.ok(Math.abs(Math.hypot(...vertices[+number - 1]) ** 2 - 5) < 1e-6);
    for (const corner of fields("f")[0]) {
      const [vertex, normal] = corner.split("//").map(Number);
      const cosine = vertices[vertex - 1].reduce((sum, value, i) => sum + value * normals[normal - 1][i], 0);
      assert.ok(Math.abs(Math.abs(cosine) - 1) < 0.01);
    }
    assert.ok(
      fields("f")
        .flat()
        .every((corner) => vertices[Number.parseInt(corner, 10) - 1]),
    );
  });

  it("keep an isolated point", () => {
    assert.match(figure("obj", "y^2 = x^3 - x^2"), /^p \d+$/m);
  });
});

describe("every export", () => {
  it("keeps names as text", () => {
    const report = drawnReport("x^2 + y^2 = 1");
    report.definitions[0].name = "<script>\n\\input{a}\nv 1";
    report.variables = ["<b>", "\\input", "z"];
    const [svg, tex] = (["svg", "tex"] as const).map((f) => exportFigure(f, report, { definitions: [0] }));
    const obj = objOf(exportModel("obj", report, { definitions: [0] }));
    assert.doesNotMatch(svg, /<script|<b>/);
    assert.doesNotMatch(tex, /\\input/);
    assert.doesNotMatch(obj, /^v 1$/m);
  });

  it("says why there is nothing to draw", () => {
    const report = drawnReport(`curve flat: y = x\n${VIVIANI}\ncurve broken: y = (`);
    const refusal = (definitions: number[], message: RegExp) =>
      assert.throws(
        () => exportFigure("svg", report, { definitions }),
        (e) => e instanceof NothingToDraw && message.test(e.message),
      );
    refusal([], /no curve or surface/);
    refusal([0, 1], /flat and viviani cannot share/);
    refusal([2], /broken has no picture/);
    assert.deepEqual(defaultChoice(report).definitions, [0]);
  });
});
