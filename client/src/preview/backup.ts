// In a browser the editor stores a webview's state only every few seconds, and not when the page is reloaded.
// There the preview's state is also kept in a file, as soon as it changes.

import * as vscode from "vscode";
import type { SavedPreview } from "../../../common/protocol";

export interface BackedUp {
  state: SavedPreview;
  /** In milliseconds. */
  age: number;
}

export class Backup {
  private readonly file?: vscode.Uri;
  private writing: Promise<void> = Promise.resolve();

  constructor({ globalStorageUri, storageUri }: vscode.ExtensionContext) {
    // A workspace's own folder gets a numbered twin while the page before the reload still holds it.
    const workspace = storageUri?.path.split("/").at(-2)?.replace(/-\d$/, "") ?? "empty";
    const isInBrowser = vscode.env.uiKind === vscode.UIKind.Web;
    this.file = isInBrowser ? vscode.Uri.joinPath(globalStorageUri, `preview-${workspace}.json`) : undefined;
  }

  /** Undefined if there is none, or it was cut short. */
  async read(): Promise<BackedUp | undefined> {
    if (!this.file) return undefined;
    try {
      const { state, time } = JSON.parse(new TextDecoder().decode(await vscode.workspace.fs.readFile(this.file)));
      return { state, age: Date.now() - time };
    } catch {
      return undefined;
    }
  }

  /** Without a state, removes the file. A failure leaves the editor's own copy to go by. */
  write(state: SavedPreview | undefined): void {
    const { file } = this;
    if (!file) return;
    const { fs } = vscode.workspace;
    const content = new TextEncoder().encode(JSON.stringify({ state, time: Date.now() }));
    this.writing = this.writing.then(() => (state ? fs.writeFile(file, content) : fs.delete(file))).catch(() => {});
  }
}
