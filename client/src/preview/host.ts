import * as vscode from "vscode";
import type { SavedPreview } from "../../../common/protocol";
import { findEditor, isCurveDocument, openDocument } from "../documents";
import type { Exporter } from "../export";
import type { Server } from "../server";
import { type Destination, PreviewPanel } from "./panel";

const VIEW_TYPE = "curvescope.preview";

function cursorIn(editor: vscode.TextEditor | undefined): Destination {
  return { type: "cursor", line: editor?.selection.active.line ?? 0 };
}

/** Keeps the window's one preview, and turns it to wherever the cursor goes. */
export class PreviewHost implements vscode.WebviewPanelSerializer<SavedPreview | undefined> {
  panel?: PreviewPanel;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly exporter: Exporter,
  ) {
    context.subscriptions.push(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, this),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        // A pinned picture outlives its tab. If the file is gone as well, the picture stays, marked stale.
        if (this.panel?.pinned && this.panel.uri === uri.toString()) openDocument(this.panel.uri).catch(() => {});
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        // Merely coming back from the preview must not undo a choice made in it.
        if (editor && editor.document.uri.toString() !== this.panel?.uri) this.follow(editor);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        // A selection without a kind was pushed along by an edit, such as a slider's.
        const moved = kind !== undefined || textEditor.document.uri.toString() !== this.panel?.uri;
        if (moved && textEditor === vscode.window.activeTextEditor) this.follow(textEditor);
      }),
    );
  }

  /** Shows a document beside its text, and leaves the focus where it is. */
  async open(uri: string, destination: Destination = cursorIn(findEditor(uri))): Promise<PreviewPanel> {
    await openDocument(uri);
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const panel = this.panel ?? this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", beside), uri);
    if (!panel.view.visible) {
      const column = panel.view.viewColumn;
      const wouldCoverText = column === vscode.window.activeTextEditor?.viewColumn;
      panel.view.reveal(wouldCoverText ? vscode.ViewColumn.Beside : column, true);
    }
    panel.show(uri, destination);
    return panel;
  }

  async deserializeWebviewPanel(view: vscode.WebviewPanel, saved: SavedPreview | undefined): Promise<void> {
    if (this.panel || !saved?.uri) return view.dispose();
    const { uri, pinned = false } = saved;
    const panel = this.adopt(view, uri);
    panel.pinned = pinned;
    // Even an untitled buffer may have survived, in a tab that has not been shown yet.
    const exists = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)).then(isCurveDocument, () => false);
    if (!exists && panel.uri === uri) view.dispose();
  }

  private adopt(view: vscode.WebviewPanel, uri: string): PreviewPanel {
    this.panel = new PreviewPanel(view, uri, this.context.extensionUri, this.server, this.exporter);
    view.onDidDispose(() => {
      this.panel = undefined;
    });
    return this.panel;
  }

  private follow(editor: vscode.TextEditor): void {
    const uri = editor.document.uri.toString();
    if (!this.panel || !isCurveDocument(editor.document)) return;
    if (!this.panel.pinned || uri === this.panel.uri) this.panel.show(uri, cursorIn(editor));
  }
}
