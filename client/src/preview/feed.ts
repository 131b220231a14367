import * as vscode from "vscode";
import { METHODS, type ReportState, type Snapshot } from "../../../common/protocol";
import { type SliderValue, Subscription, type Watched } from "../../../common/subscription";
import { findDocument, findEditor, openDocument, textColumn, toEditorRange } from "../documents";
import type { Server } from "../server";

/** The preview's subscription to a document of the editor. */
export class Feed extends Subscription implements vscode.Disposable {
  private disposed = false;
  /** A document that is opened again counts its versions afresh. */
  private wasReopened = false;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly server: Server,
    readonly uri: string,
    private readonly changed: (change: "report" | "state") => void,
  ) {
    super();
    this.listeners = vscode.Disposable.from(
      server.onDidAnalyze((snapshot) => {
        if (snapshot.uri !== uri) return;
        this.snapshot = snapshot;
        this.wasReopened = false;
        changed("report");
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document.uri.toString() === uri) changed("state");
      }),
      vscode.workspace.onDidOpenTextDocument((document) => {
        if (document.uri.toString() !== uri) return;
        this.wasReopened = true;
        changed("state");
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.toString() === uri) changed("state");
      }),
    );
    this.subscribe();
  }

  get state(): ReportState {
    const document = findDocument(this.uri);
    if (!document) return "closed";
    return document.version === this.snapshot?.version && !this.wasReopened ? "current" : "stale";
  }

  /** Undoes or redoes in the document's editor, after any drag that is still being written. */
  async applyToText(command: "undo" | "redo"): Promise<void> {
    await this.commits;
    const viewColumn = findEditor(this.uri)?.viewColumn ?? textColumn();
    await vscode.window.showTextDocument(await openDocument(this.uri), { viewColumn });
    await vscode.commands.executeCommand(command);
  }

  dispose(): void {
    this.disposed = true;
    this.abandonDrag();
    this.listeners.dispose();
    this.server.watch({ documents: [] });
  }

  protected watch(watched: Watched): void {
    if (!this.disposed) this.server.watch({ documents: [{ uri: this.uri, ...watched }] });
  }

  protected snapshotWhen(test: (snapshot: Snapshot) => boolean, signal: AbortSignal): Promise<unknown> {
    return this.server.snapshotWhen(this.uri, test, signal);
  }

  protected repeatReport(): void {
    this.changed("report");
  }

  protected async write({ name, value }: SliderValue): Promise<void> {
    const document = await openDocument(this.uri);
    // The range must come from the text as it stands: neither with the dragged value in it, nor before an edit.
    const snapshot = await this.server.request(METHODS.snapshot, { uri: this.uri });
    const slider = snapshot?.report.sliders?.find((each) => each.name === name);
    if (!slider || snapshot?.version !== document.version) {
      throw new Error(`The slider ${name} was not written back, because the text changed while it moved.`);
    }
    const range = toEditorRange(slider.range);
    if (document.getText(range) === value) return;
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, range, value);
    if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`The slider ${name} could not be written back.`);
  }
}
