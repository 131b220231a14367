import * as vscode from "vscode";
import { LANGUAGE, textColumn } from "./documents";

interface Example {
  /** The path inside examples/, without `.curve`. */
  id: string;
  section: string;
  title: string;
  summary: string;
  text: string;
}

/** The build replaces this name by the files of examples/. */
declare const GALLERY: Example[];

async function pick(examples: Example[]): Promise<Example | undefined> {
  const items = examples.flatMap((example, index): (vscode.QuickPickItem & { example?: Example })[] => {
    const item = { label: example.title, detail: example.summary, example };
    if (example.section === examples[index - 1]?.section) return [item];
    return [{ label: example.section, kind: vscode.QuickPickItemKind.Separator }, item];
  });
  const options = { title: "New from Example", placeHolder: "Search by name, author or feature", matchOnDetail: true };
  return (await vscode.window.showQuickPick(items, options))?.example;
}

/** Opens an untitled copy, so that the example itself cannot be spoilt. Without an id, asks which. */
export async function openExample(id?: string): Promise<vscode.TextDocument | undefined> {
  const example = id === undefined ? await pick(GALLERY) : GALLERY.find((each) => each.id === id);
  if (!example && id !== undefined) throw new Error(`There is no example ${id}.`);
  if (!example) return undefined;
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content: example.text });
  await vscode.window.showTextDocument(document, textColumn());
  return document;
}
