import * as vscode from "vscode";

/** Loads the preview's script, which builds the whole page. No text from a document ever enters this markup. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const dist = vscode.Uri.joinPath(extension, "dist");
  const address = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(dist, file));
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Curvescope preview</title>
<link rel="stylesheet" href="${address("webview.css")}">
</head>
<body>
<script nonce="${nonce}" src="${address("probe.js")}"></script>
<script nonce="${nonce}" src="${address("webview.js")}"></script>
</body>
</html>`;
}
