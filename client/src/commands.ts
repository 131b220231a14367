import * as vscode from "vscode";
import { CLIENT_COMMANDS, type DefinitionTarget, SERVER_COMMANDS, type VertexTarget } from "../../common/protocol";
import { isCurveDocument } from "./documents";
import { showError } from "./errors";
import { openExample } from "./examples";
import { type Exporter, FORMAT_NAMES, type Format } from "./export";
import type { PreviewHost } from "./preview/host";
import type { Server } from "./server";

const COPIED_MS = 3000;

interface Parts {
  server: Server;
  host: PreviewHost;
  exporter: Exporter;
}

/** A key binding or another extension may name the file to write; menus pass other things, which are ignored. */
interface ExportArgument {
  to?: unknown;
}

const ABSOLUTE_PATH = /^([a-z]:)?[\\/]/i;

function targetOf(argument: ExportArgument | undefined): vscode.Uri | undefined {
  const to = argument?.to;
  if (to === undefined) return undefined;
  if (typeof to !== "string" || !ABSOLUTE_PATH.test(to)) throw new Error(`"to" must be an absolute path, not ${to}.`);
  return vscode.Uri.file(to);
}

export function registerCommands({ server, host, exporter }: Parts): vscode.Disposable[] {
  /** The document that a command is about: the one in focus, as text or as a picture, or else one in sight. */
  function currentUri(): string {
    if (host.panel?.view.active) return host.panel.uri;
    const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
    const uri = editors.find((editor) => editor && isCurveDocument(editor.document))?.document.uri.toString();
    const found = uri ?? host.panel?.uri;
    if (!found) throw new Error('Open a .curve file first, or run "Curvescope: New from Example".');
    return found;
  }

  async function exportAs(format: Format, argument?: ExportArgument): Promise<void> {
    const uri = currentUri();
    const target = targetOf(argument);
    if (format === "json") return exporter.text(uri, format, undefined, target);
    const onShow = host.panel?.uri === uri && host.panel.view.visible ? host.panel : undefined;
    await (onShow ?? (await host.open(uri))).export(format, target);
  }

  const commands: Record<string, (argument: never) => unknown> = {
    "curvescope.openPreview": async (resource?: unknown) => {
      await host.open(resource instanceof vscode.Uri ? resource.toString() : currentUri());
    },
    [CLIENT_COMMANDS.showDefinition]: async ({ uri, definition }: DefinitionTarget) => {
      await host.open(uri, { type: "show", definition });
    },
    [CLIENT_COMMANDS.showVertex]: async ({ uri, definition, vertex }: VertexTarget) => {
      await host.open(uri, { type: "show", definition, vertex });
    },
    [CLIENT_COMMANDS.copy]: async (text: string) => {
      await vscode.env.clipboard.writeText(text);
      vscode.window.setStatusBarMessage("Copied, to paste into a .curve file", COPIED_MS);
    },
    "curvescope.newFromExample": async (id?: unknown) => {
      const document = await openExample(typeof id === "string" ? id : undefined);
      if (document) await host.open(document.uri.toString());
    },
    "curvescope.stopAnalysis": () => vscode.commands.executeCommand(SERVER_COMMANDS.cancel, { uri: currentUri() }),
    "curvescope.allowMoreTime": () => vscode.commands.executeCommand(SERVER_COMMANDS.moreTime, { uri: currentUri() }),
    "curvescope.restartServer": () => server.restart(),
  };
  for (const format of Object.keys(FORMAT_NAMES) as Format[]) {
    commands[`curvescope.export.${FORMAT_NAMES[format].toLowerCase()}`] = (argument?: ExportArgument) =>
      exportAs(format, argument);
  }

  return Object.entries(commands).map(([id, run]) =>
    vscode.commands.registerCommand(id, async (argument: never) => {
      try {
        await run(argument);
      } catch (error) {
        showError(error);
      }
    }),
  );
}
