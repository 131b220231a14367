import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { defaultChoice, exportFigure } from "../../../common/figure/export";
import { forPdflatex } from "../../../common/figure/pdflatex";
import { nameToTex } from "../../../common/notation";
import { onPath } from "../../../scripts/editor/find.mjs";
import { scratchFolder } from "../../support/bundles";
import { drawnReport, HOPF, UMBRELLA } from "./support";

function tikz(text: string) {
  const report = drawnReport(text);
  return exportFigure("tex", report, defaultChoice(report));
}

function assertCompiles(parts: string[]) {
  const cwd = scratchFolder();
  const document = ["\\documentclass{article}\\usepackage{tikz}\\begin{document}", ...parts, "\\end{document}"];
  writeFileSync(join(cwd, "paper.tex"), document.join("\n\n"));
  const flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
  const { status, stdout } = spawnSync("pdflatex", [...flags, "\\tracinglostchars=2\\input paper"], {
    cwd,
    encoding: "latin1",
    maxBuffer: 2 ** 26,
  });
  assert.equal(status, 0, stdout.slice(-1500));
  assert.doesNotMatch(stdout, /Missing character|invalid in math mode/);
}

describe("pdflatex", () => {
  before(function () {
    if (onPath("pdflatex")) return;
    if (process.env.CI === "true") throw new Error("pdflatex is not installed");
    console.log("    Skipped: pdflatex is not installed.");
    this.skip();
  });

  it("compiles figures of every kind, whatever their names", () => {
    const named = ["𝑢, ϑ", "Υ, ж", "é, x̄_2", "横, 縦", "a_b, Ωμέγα1", "س, ß"].map((names) => {
      const [u, v] = names.split(", ");
      return `vars ${names}\ncurve кривая: (${u} - 1e12)^2 + ${v}^2 = 1`;
    });
    assertCompiles([...named, "x^3 + y^3 = 3xy where x <= 2", HOPF, UMBRELLA].map(tikz));
  });

  it("compiles every letter and accent that a name may have", () => {
    const characters = Array.from({ length: 0xd800 }, (_, code) => String.fromCodePoint(code));
    // Beyond the alphabets, all letters take one route.
    const sample = characters.filter((_, code) => code < 0x2200 || code % 101 === 0).concat("𠀀");
    const names = [
      ...sample.filter((c) => /[\p{Lu}\p{Ll}\p{Lt}\p{Lo}]/u.test(c)).map((c) => `${c} ${c}${c}1`),
      ...sample.filter((c) => /\p{M}/u.test(c)).map((c) => `q${c} α${c}\u0302 ж${c}`),
    ].flatMap((text) => text.normalize("NFKC").split(" "));
    assertCompiles(names.map((name) => `$${forPdflatex(nameToTex(name))}$`));
  });
});

describe("a name for pdflatex", () => {
  it("keeps its look where TeX has the letter", () => {
    assert.deepEqual(["Υ", "é", "ά", "Α"].map(forPdflatex), [
      "{\\Upsilon}",
      "\\acute{e}",
      "\\acute{{\\alpha}}",
      "\\mathrm{A}",
    ]);
    assert.deepEqual(
      [..."жАяъ"].map((letter) => forPdflatex(letter).match(/char(\d+)/)?.[1]),
      ["25", "65", "31", "127"],
    );
  });
});
