import type { EmbeddedPreview } from "../protocol";
import { escapeMarkup } from "./svg";

/** The text of the preview's bundle. */
export interface PageAssets {
  script: string;
  style: string;
}

/** The id of the element that holds an exported page's data. */
export const EMBEDDED_ID = "curvescope-data";

/** The preview as one file, which loads nothing. Text from the `.curve` file is only ever escaped data in it. */
export function pageOf(embedded: EmbeddedPreview, title: string, { script, style }: PageAssets): string {
  const policy =
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; img-src data:";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>${style}</style>
</head>
<body>
<script type="application/json" id="${EMBEDDED_ID}">${JSON.stringify(embedded).replaceAll("<", "\\u003c")}</script>
<script>${script.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>
</body>
</html>
`;
}
