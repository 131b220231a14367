// The entry point on Node: the language server is a process of its own.

import { homedir } from "node:os";
import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { writeWhole } from "../../files/write-whole";
import { activateIn, type TestAccess } from "./activation";
import type { Environment } from "./environment";

export { deactivate } from "./activation";

export function activate(context: vscode.ExtensionContext): Promise<TestAccess> {
  const module = vscode.Uri.joinPath(context.extensionUri, "dist", "server.js").fsPath;
  const environment: Environment = {
    createClient: (id, name, options) =>
      new LanguageClient(id, name, { module, transport: TransportKind.ipc }, options),
    disk: { home: vscode.Uri.file(homedir()), writeWhole },
  };
  return activateIn(environment, context);
}
