import * as vscode from "vscode";
import {
  type Analysed,
  METHODS,
  outlineOf,
  type ReportState,
  type Snapshot,
  type WatchParams,
} from "../../../common/protocol";
import { findDocument, findEditor, openDocument, textColumn, toEditorRange } from "../documents";
import type { Server } from "../server";

type SliderValue = NonNullable<WatchParams["documents"][number]["slider"]>;

/** How long a drag waits for one value's picture before it moves on to the next. */
const FRAME_PATIENCE_MS = 1000;

/** The preview's subscription to one document, which a dragged slider alters without touching the text. */
export class Feed implements vscode.Disposable {
  private drawings: string[] = [];
  private slider?: SliderValue;
  /** The latest value of a drag that the server has not been given yet. */
  private nextValue?: SliderValue;
  private pacing = false;
  /** For each surface, the last revision whose mesh the preview has been given. */
  private readonly meshed = new Map<number, string>();
  private onMeshed?: () => void;
  /** Ends the wait for the picture of a dragged value. */
  private patience?: vscode.CancellationTokenSource;
  private commits: Promise<void> = Promise.resolve();
  private disposed = false;
  /** A document that is opened again counts its versions afresh. */
  private wasReopened = false;
  private readonly listeners: vscode.Disposable;

  snapshot?: Snapshot;

  constructor(
    private readonly server: Server,
    readonly uri: string,
    private readonly changed: (change: "report" | "state") => void,
  ) {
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

  draw(surfaces: string[]): void {
    this.drawings = surfaces;
    this.subscribe();
  }

  /** Each new value cancels the work on the last, so values are held back until the last one has its picture. */
  async drag(value: SliderValue): Promise<void> {
    this.nextValue = value;
    // The end of the drag reports a document that is gone, once.
    if (this.pacing || this.state === "closed") return;
    this.pacing = true;
    try {
      await this.commits;
      while (this.nextValue) {
        this.slider = this.nextValue;
        this.nextValue = undefined;
        this.subscribe();
        await this.frame(this.slider.name);
      }
    } finally {
      this.pacing = false;
    }
  }

  meshAnswered(definition: number, { revisions }: Snapshot): void {
    this.meshed.set(definition, revisions[definition]);
    this.onMeshed?.();
  }

  /** A sketch is picture enough for a drag to move on. */
  sketchAnswered(definition: number, { revisions }: Snapshot): void {
    if (revisions[definition] === this.snapshot?.revisions[definition]) this.patience?.cancel();
  }

  /** Ends a drag with its only edit. Commits queue up, since each moves the text that the next replaces. */
  commit(value: SliderValue): Promise<void> {
    this.nextValue = undefined;
    const done = this.commits.then(async () => {
      try {
        await this.write(value);
      } finally {
        this.slider = undefined;
        this.subscribe();
        // The preview holds its view until a report follows the drag, and the server has none if nothing changed.
        this.changed("report");
      }
    });
    this.commits = done.catch(() => {});
    return done;
  }

  /** Undoes or redoes in the document's editor, after any drag that is still being written. */
  async applyToText(command: "undo" | "redo"): Promise<void> {
    await this.commits;
    const viewColumn = findEditor(this.uri)?.viewColumn ?? textColumn();
    await vscode.window.showTextDocument(await openDocument(this.uri), { viewColumn });
    await vscode.commands.executeCommand(command);
  }

  /** For a drag whose end will never be reported. */
  abandonDrag(): void {
    this.nextValue = undefined;
    this.slider = undefined;
    this.subscribe();
  }

  dispose(): void {
    this.disposed = true;
    this.nextValue = undefined;
    this.listeners.dispose();
    this.server.watch({ documents: [] });
  }

  private subscribe(): void {
    if (this.disposed) return;
    this.server.watch({ documents: [{ uri: this.uri, drawings: this.drawings, slider: this.slider }] });
  }

  private async frame(slider: string): Promise<void> {
    const drawn = ({ report, running }: Snapshot) =>
      running.every((index) => {
        const definition = report.definitions[index];
        if (!report.sliders?.find(({ name }) => name === slider)?.definitions.includes(index)) return true;
        if (definition.kind !== "surface") return outlineOf(definition).graph !== undefined;
        return definition.drawing !== undefined || !this.drawings.includes(definition.name);
      });
    const patience = new vscode.CancellationTokenSource();
    this.patience = patience;
    const timer = setTimeout(() => patience.cancel(), FRAME_PATIENCE_MS);
    await this.server
      .snapshotWhen(this.uri, drawn, patience.token)
      .then(() => this.meshesAnswered(patience.token))
      .finally(() => clearTimeout(timer));
  }

  /** The preview asks for a mesh of each surface on show as soon as that has its drawing. */
  private meshesAnswered(patience: vscode.CancellationToken): Promise<void> {
    const awaitsMesh = (definition: Analysed, index: number): boolean =>
      definition.kind === "surface" &&
      definition.drawing !== undefined &&
      this.meshed.get(index) !== this.snapshot?.revisions[index];
    return new Promise((resolve) => {
      this.onMeshed = () => {
        if (patience.isCancellationRequested || !this.snapshot?.report.definitions.some(awaitsMesh)) resolve();
      };
      patience.onCancellationRequested(this.onMeshed);
      this.onMeshed();
    });
  }

  private async write({ name, value }: SliderValue): Promise<void> {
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
