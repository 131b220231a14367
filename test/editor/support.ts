import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import * as vscode from "vscode";
import type { TestAccess } from "../../client/src/activation";
import type { ProbeAction, ProbeReading } from "../../common/protocol";

const PATIENCE_MS = 120_000;

export const run = vscode.commands.executeCommand;
export const extension = vscode.extensions.getExtension<TestAccess>("curvescope.curvescope");
export const workspace = vscode.workspace.workspaceFolders[0].uri.fsPath;

/** Repeats a check until its assertions hold, since the editor does everything in its own time. */
export async function eventually<T>(check: () => T | Thenable<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await pause(150);
  }
}

let files = 0;

export async function openFile(text: string): Promise<vscode.TextEditor> {
  const path = join(workspace, `case-${++files}.curve`);
  writeFileSync(path, text);
  const uri = vscode.Uri.file(path);
  // Unlike `showTextDocument`, this lets the document close with its tab, as it does for a person.
  await run("vscode.open", uri, { viewColumn: 1, preview: false });
  const editor = await eventually(() => {
    assert.equal(vscode.window.activeTextEditor?.document.uri.path, uri.path);
    return vscode.window.activeTextEditor;
  });
  // Opening the file must be what starts the extension.
  await eventually(() => assert.ok(extension.isActive && extension.exports));
  return editor;
}

export async function closeEverything(): Promise<void> {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document, 1);
    await run("workbench.action.revertAndCloseActiveEditor");
  }
  await run("workbench.action.closeAllEditors");
  await eventually(() => assert.equal(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).length, 0));
}

export function rangeOf(document: vscode.TextDocument, text: string): vscode.Range {
  const offset = document.getText().indexOf(text);
  assert.ok(offset >= 0, `the document has no "${text}"`);
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export async function replace(document: vscode.TextDocument, text: string, replacement: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), replacement);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export function moveCursor(editor: vscode.TextEditor, text: string): void {
  const { start } = rangeOf(editor.document, text);
  editor.selection = new vscode.Selection(start, start);
}

export function diagnosticCodes({ uri }: vscode.TextDocument): string[] {
  return vscode.languages.getDiagnostics(uri).map(({ code }) => String(typeof code === "object" ? code.value : code));
}

export async function hoverText(document: vscode.TextDocument, text: string): Promise<string> {
  const hovers = await run<vscode.Hover[]>("vscode.executeHoverProvider", document.uri, rangeOf(document, text).start);
  const parts = hovers.flatMap(({ contents }) => contents as vscode.MarkdownString[]);
  return parts.map(({ value }) => value).join("\n");
}

export async function probe(action?: ProbeAction): Promise<ProbeReading> {
  const reading = await extension.exports.probe(action);
  assert.ok(reading, "no preview is open");
  return reading;
}

/** How many of the palette's colours, one for each component, the picture really has. */
export function coloursIn({ pixels }: ProbeReading): number {
  return pixels.filter((count) => count >= 20).length;
}

/** Waits for a current picture of just this definition, in so many colours. */
export function pictureOf(name: string, colours = 1): Promise<ProbeReading> {
  return eventually(async () => {
    const reading = await probe();
    assert.deepEqual([reading.shown, reading.stale], [[name], false]);
    assert.equal(coloursIn(reading), colours, `pixels by colour: ${reading.pixels}`);
    return reading;
  });
}

export async function openPreview(text: string, name: string, colours = 1): Promise<vscode.TextEditor> {
  const editor = await openFile(text);
  moveCursor(editor, `${name}:`);
  await run("curvescope.openPreview");
  await pictureOf(name, colours);
  return editor;
}
