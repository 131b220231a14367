// Bundles each entry point into dist/.

import { readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { simdModule } from "./assembly.mjs";
import { readGallery } from "./gallery.mjs";
import { licenceNotices } from "./notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** KaTeX offers each font in three formats, and every browser that runs the preview reads the smallest. */
const woff2Only = {
  name: "woff2-only",
  setup({ onLoad }) {
    onLoad({ filter: /katex[^\\/]*\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/,\s*url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, ""),
      loader: "css",
    }));
  },
};

const define = { SIMD_MODULE: JSON.stringify((await simdModule()).toString("base64")) };
const gallery = { GALLERY: JSON.stringify(await readGallery("examples")) };
const node = { platform: "node", target: "node20", mainFields: ["module", "main"], define };
const bundles = [
  { ...node, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"], define: gallery },
  { ...node, entryPoints: { server: "server/src/lsp/main.ts" } },
  { ...node, entryPoints: { worker: "server/src/runtime/worker.ts" } },
  { ...node, entryPoints: { background: "server/src/lsp/background/worker.ts" } },
  { ...node, entryPoints: { cli: "server/src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } },
  {
    entryPoints: { webview: "webview/src/main.ts", probe: "webview/src/probe.ts" },
    target: "es2022",
    minify: true,
    // Fonts go inside the style sheet, so that an exported page needs no other file.
    loader: { ".woff2": "dataurl" },
    plugins: [woff2Only],
  },
];

const results = await Promise.all(
  bundles.map((options) => build({ bundle: true, outdir: "dist", metafile: true, logLevel: "warning", ...options })),
);

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
await writeFile("dist/THIRD-PARTY-NOTICES.txt", await licenceNotices(inputs));
