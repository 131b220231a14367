// Bundles each entry point into dist/.

import { mkdir, readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { deflateSync } from "fflate";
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
const web = { platform: "browser", target: "es2022", minify: true, define };
const extension = { format: "cjs", external: ["vscode"], define: gallery };
const run = (options) => build({ bundle: true, outdir: "dist", metafile: true, logLevel: "warning", ...options });

// The browser's library carries its worker as text, so that it is one script.
const webWorker = await run({ ...web, entryPoints: ["server/src/runtime/web-worker.ts"], write: false });
const webLibrary = {
  ...web,
  entryPoints: { "web/library": "server/src/library/browser.ts" },
  define: { WORKER_SOURCE: JSON.stringify(webWorker.outputFiles[0].text) },
};

// An exported page carries its engine deflated, which halves it even in base 64.
// The glTF library loads Node's modules only in its reader of files, which is not used.
const engine = await run({ ...web, entryPoints: ["server/src/lsp/web-worker.ts"], external: ["node:*"], write: false });
await mkdir("dist/web", { recursive: true });
await writeFile("dist/web/engine.txt", Buffer.from(deflateSync(engine.outputFiles[0].contents)).toString("base64"));

const bundles = [
  { ...node, ...extension, entryPoints: { extension: "client/src/extension.ts" } },
  { ...node, entryPoints: { server: "server/src/lsp/main.ts" } },
  // Every run of the command line parses these two, which takes less time when they are short.
  { ...node, minify: true, entryPoints: { worker: "server/src/runtime/worker.ts", commands: "server/src/cli/run.ts" } },
  { ...node, entryPoints: { cli: "server/src/cli/main.ts" }, banner: { js: "#!/usr/bin/env node" } },
  { ...node, entryPoints: { background: "server/src/lsp/background/worker.ts" } },
  { ...node, entryPoints: { library: "server/src/library.ts" } },
  { ...web, ...extension, entryPoints: { "web/extension": "client/src/browser.ts" } },
  { ...web, entryPoints: { page: "page/src/main.ts" }, loader: { ".css": "text" } },
  { ...webLibrary, format: "esm", outExtension: { ".js": ".mjs" } },
  { ...webLibrary, format: "iife", globalName: "curvescope" },
  {
    entryPoints: { webview: "webview/src/main.ts", probe: "webview/src/probe.ts" },
    target: "es2022",
    minify: true,
    // Fonts go inside the style sheet, so that an exported page needs no other file.
    loader: { ".woff2": "dataurl" },
    plugins: [woff2Only],
  },
];

const results = [webWorker, engine, ...(await Promise.all(bundles.map(run)))];

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
await writeFile("dist/THIRD-PARTY-NOTICES.txt", await licenceNotices(inputs));
