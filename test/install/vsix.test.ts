import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { DEFAULT_SETTINGS, SETTING_RANGES } from "../../common/protocol";
import manifest from "../../package.json";
import { ROOT, scratchFolder } from "./support";

describe("the .vsix", () => {
  const folder = scratchFolder();
  let archive: Buffer;
  let files: Map<string, Uint8Array>;

  before(() => {
    execFileSync(process.execPath, [join(ROOT, "scripts", "package.mjs"), folder()], { stdio: "pipe" });
    archive = readFileSync(join(folder(), `curvescope-${manifest.version}.vsix`));
    const entries = Object.entries(unzipSync(archive)).filter(([name]) => name.startsWith("extension/"));
    files = new Map(entries.map(([name, content]) => [name.replace("extension/", ""), content]));
  });

  it("is under 3 MB", () => assert.ok(archive.length < 3_000_000, `${archive.length} bytes`));

  it("holds only what runs", () => {
    const expected = /^(dist\/(web\/)?(?!library)\w+\.(js|css)|examples\/.*\.curve|media\/.*|syntaxes\/.*\.json)$/;
    assert.deepEqual([...files.keys()].filter((name) => !expected.test(name)).sort(), [
      "LICENSE.txt",
      "dist/THIRD-PARTY-NOTICES.txt",
      "dist/web/engine.txt",
      "language-configuration.json",
      "package.json",
      "readme.md",
    ]);
  });

  it("has a README that needs no image and no file of the checkout", () => {
    const readme = strFromU8(files.get("readme.md"));
    assert.match(readme, /^# Curvescope\n.*```curve\n/s);
    assert.doesNotMatch(readme, /\]\((?!https:)|!\[|<img/);
  });

  it("holds every bundle, and every file that its manifest names", () => {
    const named = JSON.stringify([
      manifest.main,
      manifest.browser,
      manifest.bin,
      manifest.icon,
      manifest.contributes,
    ]).matchAll(/"(?:\.\/)?([\w./-]+\.(?:js|json|md|png|svg))"/g);
    const wanted = [...named].map(([, path]) => path).filter((path) => !path.startsWith("curvescope."));
    assert.ok(wanted.length > 10);
    for (const path of [
      ...wanted,
      "dist/server.js",
      "dist/worker.js",
      "dist/background.js",
      "dist/page.js",
      "dist/web/engine.txt",
      "dist/webview.js",
      "dist/webview.css",
    ]) {
      assert.ok(files.has(path), path);
    }
  });

  it("needs no package at run time", () => {
    for (const bundle of ["extension", "server", "worker", "background", "cli"]) {
      const required = [...strFromU8(files.get(`dist/${bundle}.js`)).matchAll(/\brequire\("([^".][^"]*)"\)/g)];
      const packages = new Set(required.map(([, name]) => name).filter((name) => !isBuiltin(name)));
      assert.deepEqual([...packages], bundle === "extension" ? ["vscode"] : []);
    }
  });

  it("passes on the licences of what it bundles", () => {
    const notices = strFromU8(files.get("dist/THIRD-PARTY-NOTICES.txt"));
    for (const name of ["three", "katex", "vscode-languageclient", "vscode-languageserver"]) {
      assert.match(notices, new RegExp(`^${name} \\d[^=]*Permission is hereby granted`, "m"));
    }
  });

  it("declares the settings that the server has, with the same defaults and ranges", () => {
    const { "curvescope.trace.server": _, ...declared } = manifest.contributes.configuration.properties;
    const settings = Object.entries(declared).map(([id, setting]) => [id.replace("curvescope.", ""), setting]);
    const defaults = settings.map(([name, setting]) => [name, setting.default]);
    const ranges = settings.flatMap(([name, { minimum, maximum }]) => (maximum ? [[name, [minimum, maximum]]] : []));
    assert.deepEqual(Object.fromEntries(defaults), DEFAULT_SETTINGS);
    assert.deepEqual(Object.fromEntries(ranges), SETTING_RANGES);
  });
});
