import type * as vscode from "vscode";
import type { ProbeAction, ProbeReading } from "../../common/protocol";
import { registerCommands } from "./commands";
import type { Environment } from "./environment";
import { Exporter } from "./export";
import { PreviewHost } from "./preview/host";
import { Server } from "./server";

/** For the project's own tests, which cannot otherwise see into a webview. */
export interface TestAccess {
  probe(action?: ProbeAction): Promise<ProbeReading> | undefined;
}

let server: Server | undefined;

export async function activateIn(environment: Environment, context: vscode.ExtensionContext): Promise<TestAccess> {
  server = new Server(environment, context.subscriptions);
  const exporter = new Exporter(server, environment);
  const host = new PreviewHost(context, server, exporter);
  context.subscriptions.push(...registerCommands({ server, host, exporter }));
  await server.start();
  return { probe: (action) => host.panel?.probe(action) };
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
