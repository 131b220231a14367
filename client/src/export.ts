import * as vscode from "vscode";
import { fromBase64 } from "../../common/base64";
import { fileStem } from "../../common/file-stem";
import { type ExportFormat, type FigureChoice, METHODS } from "../../common/protocol";
import { fileName, openDocument } from "./documents";
import type { Environment } from "./environment";
import { messageOf, withoutLinks } from "./errors";
import type { Server } from "./server";

/** A format is known by its file name extension. */
export type Format = ExportFormat | "png";

export const FORMAT_NAMES: Record<Format, string> = {
  svg: "SVG",
  tex: "TikZ",
  obj: "OBJ",
  stl: "STL",
  glb: "glTF",
  csv: "CSV",
  json: "JSON",
  html: "HTML",
  png: "PNG",
};

/** Work that is over at once shows nothing; longer work shows a notification that can cancel it. */
export async function withExportProgress<T>(work: (token: vscode.CancellationToken) => Promise<T>): Promise<T> {
  const source = new vscode.CancellationTokenSource();
  const result = work(source.token);
  const timer = setTimeout(() => {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: "Preparing the export",
      cancellable: true,
    };
    void vscode.window.withProgress(options, (_progress, token) => {
      token.onCancellationRequested(() => source.cancel());
      return result.catch(() => {});
    });
  }, 500);
  return result.finally(() => clearTimeout(timer));
}

/** Writes beside the target and renames, so that a failed write leaves the old file. */
async function writeThroughEditor(target: vscode.Uri, content: Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(target, "..", `.curvescope-${crypto.randomUUID()}.tmp`);
  try {
    await fs.writeFile(draft, content);
    await fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    await fs.delete(draft).then(undefined, () => {});
    throw error;
  }
}

async function writeExport(target: vscode.Uri, content: Uint8Array, { disk }: Environment): Promise<void> {
  const { fs } = vscode.workspace;
  try {
    const existing = await fs.stat(target).then(undefined, () => undefined);
    if (existing && existing.type & vscode.FileType.Directory) throw new Error("it is a folder");
    // The editor's own rename deletes the target first, and keeps neither its mode nor its links.
    if (disk && target.scheme === "file") {
      await fs.createDirectory(vscode.Uri.joinPath(target, ".."));
      await disk.writeWhole(target.fsPath, content);
    } else if (existing?.type === vscode.FileType.File) await writeThroughEditor(target, content);
    else await fs.writeFile(target, content);
  } catch (error) {
    throw new Error(`Could not write ${fileName(target)}: ${messageOf(error)}`);
  }
}

/** Asks where an export should go, unless told, and writes it there. */
export class Exporter {
  private lastFolder?: vscode.Uri;

  constructor(
    private readonly server: Server,
    private readonly environment: Environment,
  ) {}

  async text(uri: string, format: ExportFormat, choice?: FigureChoice, target?: vscode.Uri): Promise<void> {
    await openDocument(uri);
    const result = await withExportProgress(async (token) => {
      try {
        return await this.server.request(METHODS.export, { uri, format, choice }, token);
      } catch (error) {
        if (!token.isCancellationRequested) throw error;
      }
    });
    if (result === undefined) return;
    const content = result.encoding ? fromBase64(result.text) : new TextEncoder().encode(result.text);
    const [only, ...others] = format === "json" ? [] : (choice?.definitions ?? []);
    const snapshot = others.length === 0 ? await this.server.request(METHODS.snapshot, { uri }) : undefined;
    await this.save(uri, snapshot?.report.definitions[only]?.name, format, content, target);
  }

  png(uri: string, name: string, content: Uint8Array, target?: vscode.Uri): Promise<void> {
    return this.save(uri, name.replace(/\.png$/, ""), "png", content, target);
  }

  private async save(uri: string, name: string | undefined, format: Format, content: Uint8Array, given?: vscode.Uri) {
    const target = given ?? (await this.chooseTarget(vscode.Uri.parse(uri), name, format));
    if (!target) return;
    await writeExport(target, content, this.environment);
    void vscode.window.showInformationMessage(withoutLinks(`Exported ${fileName(target)}.`), "Open").then((open) => {
      if (open) return vscode.commands.executeCommand("vscode.open", target, vscode.ViewColumn.One);
    });
  }

  private async chooseTarget(source: vscode.Uri, name: string | undefined, format: Format) {
    const beside = source.scheme === "untitled" ? undefined : vscode.Uri.joinPath(source, "..");
    const folder =
      this.lastFolder ?? beside ?? vscode.workspace.workspaceFolders?.[0]?.uri ?? this.environment.disk?.home;
    const stem = fileStem(name || fileName(source).replace(/\.curve$/i, ""));
    const target = await vscode.window.showSaveDialog({
      title: `Export as ${FORMAT_NAMES[format]}`,
      saveLabel: "Export",
      defaultUri: folder && vscode.Uri.joinPath(folder, `${stem}.${format}`),
      filters: { [FORMAT_NAMES[format]]: [format] },
    });
    if (target) this.lastFolder = vscode.Uri.joinPath(target, "..");
    return target;
  }
}
