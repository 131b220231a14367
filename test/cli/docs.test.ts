import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../common/protocol";
import { curvescope, DIST, ROOT, scratchFolder } from "../support/bundles";

const PAGES = [...readdirSync(ROOT), ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const COMMAND = /(?<=^|\| )(?:(?:npx )?curvescope|node dist\/cli\.js) (?!lsp)/;

/** The fence may name the diagnostics that the text must give; otherwise it must have no error. */
function checkText(text: string, codes: string[]) {
  const { stdout, status } = curvescope(["analyze", "-", "--json"], { input: text });
  const { diagnostics }: Report = JSON.parse(stdout);
  const found = diagnostics.map(({ code }) => code);
  for (const code of codes) assert.ok(found.includes(code), `${code} is not among [${found}]`);
  if (codes.length === 0) assert.equal(status, 0, JSON.stringify(diagnostics));
}

function run(line: string, cwd: string) {
  const env = { ...process.env, NODE: process.execPath, CLI: join(DIST, "cli.js") };
  return spawnSync("sh", ["-c", line.replace(COMMAND, '"$$NODE" "$$CLI" ')], { cwd, env, encoding: "utf8" });
}

/** A line with only `…` stands for any lines. */
function patternOf(output: string): RegExp {
  const literal = (line: string) => `${line.replace(/[^\w\s]/g, "\\$&")}\n`;
  const lines = output.trimEnd().split("\n");
  return new RegExp(`^${lines.map((line) => (line.trim() === "…" ? "(?:.*\n)*" : literal(line))).join("")}$`);
}

for (const page of PAGES.filter((name) => name.endsWith(".md"))) {
  describe(`the examples of ${page}`, () => {
    const text = readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
    const inShell = process.platform === "win32" ? it.skip : it;
    const files = new Map<string, string>();
    let folder: string;
    before(() => {
      folder = scratchFolder();
      cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
      for (const [name, body] of files) writeFileSync(join(folder, name), body);
    });

    for (const { 1: info, 2: body, index } of text.matchAll(/^```(.*?)\n(.*?)^```$/gms)) {
      const [language, ...codes] = info.split(" ");
      if (language === "curve") {
        const name = /^# ([\w-]+\.curve)\n/.exec(body)?.[1];
        if (name) files.set(name, body);
        it(`the text at line ${text.slice(0, index).split("\n").length}`, () => checkText(body, codes));
      } else if (language === "console") {
        for (const [, line, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
          if (COMMAND.test(line)) inShell(line, () => assert.match(run(line, folder).stdout, patternOf(output)));
        }
      } else if (language === "sh") {
        for (const line of body.split("\n").filter((candidate) => COMMAND.test(candidate))) {
          inShell(line, () => {
            const { status, stdout, stderr } = run(line, folder);
            assert.equal(status, 0, stderr || stdout);
          });
        }
      }
    }
  });
}
