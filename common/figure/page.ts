import { sha256 } from "@noble/hashes/sha2";
import { toBase64 } from "../base64";
import { pack } from "../packed";
import { escapeMarkup } from "./svg";

/** The built files that go into a page. */
export interface PageAssets {
  script: string;
  style: string;
  /** The workers' script, deflated and in base 64. Without it, the page is fixed. */
  engine?: string;
}

/** Their names. Each is also the id of the element that holds it, so that a page can export another. */
export const PAGE_BUNDLES = { script: "page.js", style: "webview.css", engine: "web/engine.txt" };
export const FIXED_PAGE_BUNDLES = { script: "webview.js", style: "webview.css" };

/** The id of the element that holds an exported page's data. */
export const EMBEDDED_ID = "curvescope-data";

/** Only this very script runs. With an engine, it may also start workers from memory, and they WebAssembly. */
function policyFor(script: string, hasEngine: boolean): string {
  const hash = toBase64(sha256(new TextEncoder().encode(script)));
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}'${hasEngine ? " 'wasm-unsafe-eval'; worker-src blob:" : ""}`,
    "style-src 'unsafe-inline'; font-src data:; img-src data:; base-uri 'none'; form-action 'none'",
  ].join("; ");
}

/** The preview as one file, which loads nothing. Text from the `.curve` file is only ever escaped data in it. */
export function pageOf(data: unknown, title: string, { script, style, engine }: PageAssets): string {
  const code = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
  const ids = engine ? PAGE_BUNDLES : FIXED_PAGE_BUNDLES;
  const packed = engine ? `<script type="text/plain" id="${PAGE_BUNDLES.engine}">${engine}</script>\n` : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(code, Boolean(engine))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style id="${ids.style}">${style}</style>
</head>
<body>
<noscript>This page draws with JavaScript. Save it, and open it in a browser.</noscript>
<script type="application/json" id="${EMBEDDED_ID}">${JSON.stringify(engine ? data : pack(data)).replaceAll("<", "\\u003c")}</script>
${packed}<script id="${ids.script}">${code}</script>
</body>
</html>
`;
}
