// Hosts that no test editor can be made to resemble, played by a stand-in for the `vscode` module.

import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { ROOT } from "../support/bundles";

function load(file: string, vscode: object) {
  const options = { absWorkingDir: ROOT, bundle: true, write: false, format: "cjs", external: ["vscode"] } as const;
  const [{ text }] = buildSync({ ...options, entryPoints: [`client/src/${file}.ts`] }).outputFiles;
  const module = { exports: {} };
  new Function("module", "require", text)(module, () => vscode);
  return module.exports;
}

describe("the client in an unusual host", () => {
  it("serves the scheme of any virtual workspace, but not that of a diff", () => {
    const workspace = { workspaceFolders: [{ uri: { scheme: "memfs" } }] };
    const { curveDocuments } = load("documents", { workspace });
    const schemes = curveDocuments().map(({ scheme }) => scheme);
    assert.deepEqual(
      ["memfs", "file", "git"].map((scheme) => schemes.includes(scheme)),
      [true, true, false],
    );
  });

  it("asks where to export an untitled file in a workspace with no folders", async () => {
    const asked = [];
    const { Exporter } = load("export", {
      Uri: { parse: () => ({ scheme: "untitled", path: "Untitled-1" }), joinPath: (...parts) => parts.join("/") },
      workspace: { workspaceFolders: [] },
      window: { showSaveDialog: async ({ defaultUri }) => void asked.push(defaultUri) },
    });
    for (const environment of [{ disk: { home: "home" } }, {}]) {
      await new Exporter(undefined, environment).png("untitled:Untitled-1", "ring.png", new Uint8Array());
    }
    assert.deepEqual(asked, ["home/ring.png", undefined]);
  });

  it("traces nothing while the setting is off", () => {
    let setting: string;
    const logged = [];
    const { obeyingTraceSetting } = load("trace", { workspace: { getConfiguration: () => ({ get: () => setting }) } });
    const channel = obeyingTraceSetting(Object.freeze({ logLevel: 1, trace: (message) => logged.push(message) }));
    for (setting of ["off", "messages", "verbose"]) channel.trace(setting);
    assert.deepEqual([logged, channel.logLevel], [["messages", "verbose"], 1]);
  });
});
