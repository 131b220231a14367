// The entry point in VS Code for the web. A worker that an extension starts there can start none of its own,
// so the language server runs in the extension host. All its long work is on Web Workers.

import * as vscode from "vscode";
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from "vscode-languageclient/browser";
import { createConnection } from "vscode-languageserver/browser";
import { PAGE_BUNDLES } from "../../common/figure/page";
import { unpackText } from "../../common/packed";
import { startServer } from "../../server/src/lsp/server";
import { webPlatform } from "../../server/src/runtime/platform/web";
import { activateIn, type TestAccess } from "./activation";
import type { Environment } from "./environment";

export { deactivate } from "./activation";

const transportOn = (port: MessagePort) => ({
  reader: new BrowserMessageReader(port),
  writer: new BrowserMessageWriter(port),
});

export async function activate(context: vscode.ExtensionContext): Promise<TestAccess> {
  const readBundle = async (name: string) =>
    new TextDecoder().decode(
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, "dist", name)),
    );
  // The extension's own address may have a scheme from which no worker can be loaded.
  const engine = unpackText(await readBundle(PAGE_BUNDLES.engine));
  const platform = webPlatform(() => engine);

  async function connectToNewServer() {
    const { port1, port2 } = new MessageChannel();
    const { reader, writer } = transportOn(port1);
    startServer((options) => createConnection(reader, writer, options), platform, readBundle);
    return transportOn(port2);
  }
  const environment: Environment = {
    createClient: (id, name, options) => new LanguageClient(id, name, connectToNewServer, options),
  };
  return activateIn(environment, context);
}
