import * as vscode from "vscode";
import type { SavedPreview } from "../../../common/protocol";
import { findEditor, isCurveDocument, openDocument } from "../documents";
import { showError } from "../errors";
import type { Exporter } from "../export";
import type { Server } from "../server";
import { Backup } from "./backup";
import { type Destination, PreviewPanel } from "./panel";
import { onDidMove } from "./successors";

const VIEW_TYPE = "curvescope.preview";

/** A preview that was in use more recently than this, and has no tab, was lost in a reload. */
const FORGOTTEN_MS = 120_000;

const BESIDE = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };

function cursorIn(editor: vscode.TextEditor | undefined): Destination {
  return { type: "cursor", line: editor?.selection.active.line ?? 0 };
}

/** Keeps the window's one preview, and turns it to wherever the cursor goes. */
export class PreviewHost implements vscode.WebviewPanelSerializer<SavedPreview | undefined> {
  panel?: PreviewPanel;
  private readonly backup: Backup;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly exporter: Exporter,
  ) {
    this.backup = new Backup(context);
    context.subscriptions.push(
      onDidMove(
        () => this.panel?.uri,
        (uri) => {
          this.panel?.moveTo(uri);
          openDocument(uri).catch(() => {});
        },
      ),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, this),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        // A pinned picture outlives its tab. If the file is gone as well, the preview says so.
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
    this.reopenIfForgotten().catch(showError);
  }

  /** Shows a document beside its text, and leaves the focus where it is. */
  async open(uri: string, destination: Destination = cursorIn(findEditor(uri))): Promise<PreviewPanel> {
    await openDocument(uri);
    const panel = this.panel ?? this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", BESIDE), uri);
    if (!panel.view.visible) {
      const column = panel.view.viewColumn;
      const wouldCoverText = column === vscode.window.activeTextEditor?.viewColumn;
      panel.view.reveal(wouldCoverText ? vscode.ViewColumn.Beside : column, true);
    }
    panel.show(uri, destination);
    return panel;
  }

  async deserializeWebviewPanel(view: vscode.WebviewPanel, stored: SavedPreview | undefined): Promise<void> {
    const newer = (await this.backup.read())?.state;
    const { uri, pinned = false } = newer ?? stored ?? {};
    if (this.panel || !uri) return view.dispose();
    const panel = this.adopt(view, uri);
    panel.pinned = pinned;
    panel.restored = newer;
    // Even an untitled buffer may have survived, in a tab that has not been shown yet.
    const exists = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)).then(isCurveDocument, () => false);
    if (!exists && panel.uri === uri) view.dispose();
  }

  private async reopenIfForgotten(): Promise<void> {
    const backedUp = await this.backup.read();
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const hasTab = tabs.some(
      ({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE),
    );
    if (!backedUp || backedUp.age > FORGOTTEN_MS || hasTab || this.panel) return;
    await this.deserializeWebviewPanel(vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", BESIDE), undefined);
  }

  private adopt(view: vscode.WebviewPanel, uri: string): PreviewPanel {
    this.panel = new PreviewPanel(view, uri, this.context.extensionUri, this.server, this.exporter, this.backup);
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
