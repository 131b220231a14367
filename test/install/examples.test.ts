import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { contributes } from "../../package.json";
import { readGallery } from "../../scripts/gallery.mjs";
import { ROOT } from "./support";

const folder = join(ROOT, "examples");
const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".curve"));

/** The command fails on any error, and on any definition that is not certified in time. */
function analyze(input: string) {
  const args = [join(ROOT, "dist", "cli.js"), "analyze", "-", "--json", "--timeout", "100"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  assert.equal(stderr, "");
  const report = JSON.parse(stdout);
  assert.equal(status, 0, JSON.stringify(report.diagnostics));
  assert.ok(report.definitions.length > 0);
  const remarks = report.diagnostics.filter(({ code }) => code === "ambiguous");
  assert.deepEqual(remarks, []);
}

describe("the examples", () => {
  for (const file of files) {
    it(`${file} is certified`, () => analyze(readFileSync(join(folder, file), "utf8")));
  }

  it("are all in the gallery, each with its own title and a summary", async () => {
    const gallery = await readGallery(folder);
    assert.deepEqual(gallery.map(({ id }) => join(`${id}.curve`)).sort(), files.toSorted());
    assert.equal(new Set(gallery.map(({ title }) => title)).size, gallery.length);
    for (const { text } of gallery) assert.match(text, /^# .+\r?\n# .+\r?\n\r?\n/);
  });

  it("include those that the walkthrough opens", () => {
    const links = [...JSON.stringify(contributes.walkthroughs).matchAll(/newFromExample\?([^)]+)\)/g)];
    assert.ok(links.length > 0);
    for (const [, query] of links) assert.ok(files.includes(join(`${JSON.parse(decodeURIComponent(query))}.curve`)));
  });

  it("in the walkthrough's pages are certified", () => {
    const pages = contributes.walkthroughs[0].steps.map(({ media }) =>
      readFileSync(join(ROOT, media.markdown), "utf8"),
    );
    const blocks = [...pages.join("\n").matchAll(/```curve\r?\n(.*?)```/gs)];
    assert.ok(blocks.length > 0);
    for (const [, text] of blocks) analyze(text);
  });
});
