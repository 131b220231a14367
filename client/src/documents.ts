import * as vscode from "vscode";
import type { Range } from "../../common/protocol";

export const LANGUAGE = "curve";

const USUAL_SCHEMES = ["file", "untitled", "vscode-local", "vscode-remote", "vscode-vfs", "vsls", "tmp"];

/**
 * Naming the schemes leaves out the hidden copies of a file that source control opens for its diffs.
 * A virtual workspace may have any scheme, which its folders tell.
 */
export function curveDocuments(): { language: string; scheme: string }[] {
  const ofFolders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme);
  return [...new Set([...USUAL_SCHEMES, ...ofFolders])].map((scheme) => ({ language: LANGUAGE, scheme }));
}

export function isCurveDocument(document: vscode.TextDocument): boolean {
  return vscode.languages.match(curveDocuments(), document) > 0;
}

export function findDocument(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export function findEditor(uri: string): vscode.TextEditor | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor?.document.uri.toString() === uri);
}

/** The server knows only open documents, so a file that was closed behind the preview is opened again, unseen. */
export async function openDocument(uri: string): Promise<vscode.TextDocument> {
  const open = findDocument(uri);
  if (open) return open;
  const parsed = vscode.Uri.parse(uri);
  if (parsed.scheme === "untitled") throw new Error(`${parsed.path} was closed without being saved.`);
  return vscode.workspace.openTextDocument(parsed);
}

/** Where text belongs when the focus may be in the preview, which it must not cover. */
export function textColumn(): vscode.ViewColumn {
  const editor = vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors.find((each) => each.viewColumn);
  return editor?.viewColumn ?? vscode.ViewColumn.One;
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}

export function toEditorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export async function revealSource(uri: string, range: Range): Promise<void> {
  const { start } = toEditorRange(range);
  await vscode.window.showTextDocument(await openDocument(uri), {
    viewColumn: findEditor(uri)?.viewColumn ?? textColumn(),
    selection: new vscode.Range(start, start),
  });
}
