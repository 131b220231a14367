// Takes screenshots of the packaged extension in a real VS Code.

import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { browserEditorLacks, withBrowserEditor } from "./editor/browser.mjs";
import { THEMES, Workbench } from "./editor/workbench.mjs";
import { packageExtension, ROOT } from "./vsix.mjs";

const USAGE = `npm run screenshots
    The README's pictures, into docs/images.
npm run screenshots -- [--theme light,dark,contrast] [--hover] [--out FOLDER] FILE:NAME...
    The definition NAME of each FILE, in each theme, as FOLDER/NAME-THEME.png; --hover shows its hover too.`;

const README_SHOTS = [
  { image: "surface", file: "surfaces/barth", name: "barth", theme: "dark" },
  { image: "space-curve", file: "space-curves/knots", name: "trefoil", theme: "light" },
  { image: "plane-curve", file: "plane-curves/ovals", name: "nest", theme: "light", hover: true },
].map((shot) => ({ ...shot, file: join(ROOT, "examples", `${shot.file}.curve`) }));

const SETTINGS = {
  "workbench.activityBar.location": "hidden",
  "breadcrumbs.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.fontSize": 13,
  "editor.occurrencesHighlight": "off",
  "editor.scrollBeyondLastLine": false,
  "curvescope.timeout": 300,
};

function fail(message) {
  console.error(message);
  process.exit(2);
}

function lineOf({ file, name }) {
  const lines = readFileSync(file, "utf8").split("\n");
  const index = lines.findIndex((line) => line.match(/^(?:curve|surface|region|points) +([^\s:(]+)/)?.[1] === name);
  return index < 0 ? fail(`${file} defines no ${name}.`) : index + 1;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    theme: { type: "string", default: "light" },
    hover: { type: "boolean" },
    out: { type: "string" },
    help: { type: "boolean" },
  },
});
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}

const asked = values.theme.split(",").flatMap((theme) =>
  positionals.map((target) => {
    const [, file, name] = target.match(/^(.+):([^:]+)$/) ?? fail(USAGE);
    return theme in THEMES ? { image: `${name}-${theme}`, file, name, theme, hover: values.hover } : fail(USAGE);
  }),
);
const shots = (asked.length > 0 ? asked : README_SHOTS).map((shot) => ({ ...shot, line: lineOf(shot) }));
const out = values.out ?? join(ROOT, asked.length > 0 ? ".vscode-test/screenshots" : "docs/images");
if (browserEditorLacks()) fail(`No screenshots: ${browserEditorLacks()}.`);

const state = mkdtempSync(join(tmpdir(), "curvescope-"));
try {
  const workspace = join(state, "examples");
  for (const folder of [workspace, out]) mkdirSync(folder, { recursive: true });
  await withBrowserEditor({ state, settings: SETTINGS, vsix: await packageExtension(state) }, async (page, server) => {
    for (const { file } of shots) copyFileSync(file, join(workspace, basename(file)));
    const workbench = new Workbench(page, server);
    for (const [index, { image, file, name, line, theme, hover }] of shots.entries()) {
      if (theme !== shots[index - 1]?.theme) await workbench.load(workspace, theme);
      if (index === 0) await workbench.command("View: Close Primary Side Bar");
      await workbench.command("View: Close All Editors");
      await workbench.open(basename(file), line);
      await workbench.command("Curvescope: Open Preview to the Side");
      await workbench.pictureOf(name);
      if (hover) await workbench.hover(name, line);
      await page.screenshot({ path: join(out, `${image}.png`), animations: "disabled" });
      console.log(join(out, `${image}.png`));
    }
  });
} finally {
  rmSync(state, { recursive: true, force: true, maxRetries: 5 });
}
