import * as vscode from "vscode";
import {
  type FromPreview,
  METHODS,
  type ProbeAction,
  type ProbeReading,
  type Query,
  type Snapshot,
  type ToPreview,
  UpdateWriter,
} from "../../../common/protocol";
import { fileName, openDocument, revealSource } from "../documents";
import { showError } from "../errors";
import { type Exporter, type Format, withExportProgress } from "../export";
import type { Server } from "../server";
import { Feed } from "./feed";
import { loadPage } from "./page";

/** What the preview should turn to. */
export type Focus = Extract<ToPreview, { type: "cursor" | "show" }>;

/** One webview, and its conversation with the editor and the server. */
export class PreviewPanel {
  private feed: Feed;
  /** A hidden webview loses its page, and says `ready` again when it is back. */
  private ready = false;
  private updates = new UpdateWriter();
  private unsentReport = false;
  private unsentFocus?: Focus;
  private flushing?: Promise<void>;
  /** Where the export that the preview has been asked for should go. */
  private readonly exportTargets = new Map<Format, vscode.Uri | undefined>();
  private disposed = false;
  private probes = 0;
  private readonly received = new vscode.EventEmitter<FromPreview | undefined>();

  pinned = false;

  constructor(
    readonly view: vscode.WebviewPanel,
    uri: string,
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly exporter: Exporter,
  ) {
    this.feed = this.subscribe(uri);
    const icon = (theme: string) => vscode.Uri.joinPath(extension, "media", `file-${theme}.svg`);
    view.iconPath = { light: icon("light"), dark: icon("dark") };
    view.webview.onDidReceiveMessage((message: FromPreview) => {
      this.handle(message).catch(showError);
      this.received.fire(message);
    });
    view.onDidChangeViewState(() => {
      if (view.visible) return;
      this.ready = false;
      this.exportTargets.clear();
      this.feed.abandonDrag();
      this.received.fire(undefined);
    });
    view.onDidDispose(() => {
      this.disposed = true;
      this.ready = false;
      this.feed.dispose();
      this.received.fire(undefined);
    });
    loadPage(view.webview, extension);
  }

  get uri(): string {
    return this.feed.uri;
  }

  show(uri: string, focus: Focus): void {
    if (uri !== this.uri) {
      this.feed.dispose();
      this.feed = this.subscribe(uri);
    }
    this.unsentFocus = focus;
    this.flush();
  }

  /** Exports what is on show, as it is seen; so the picture has to be finished first. */
  async export(format: Format, target?: vscode.Uri): Promise<void> {
    await openDocument(this.uri);
    const finished = await withExportProgress(async (token) => {
      await this.loaded();
      return this.finished(token);
    });
    if (!finished) return;
    this.exportTargets.set(format, target);
    await this.post({ type: "requestExport", format });
  }

  async probe(action?: ProbeAction): Promise<ProbeReading> {
    await this.loaded();
    const id = ++this.probes;
    const reading = this.next((message) =>
      message.type === "probed" && message.id === id ? message.reading : undefined,
    );
    await this.post({ type: "probe", id, action });
    return reading;
  }

  private subscribe(uri: string): Feed {
    this.view.title = `Preview ${fileName(vscode.Uri.parse(uri))}`;
    return new Feed(this.server, uri, () => {
      this.unsentReport = true;
      this.flush();
    });
  }

  private async post(message: ToPreview): Promise<void> {
    if (this.ready) await this.view.webview.postMessage(message);
  }

  /** Reports can be large and come in bursts: while one is on its way, only the latest of the others is kept. */
  private flush(): void {
    const hasNews = () => this.ready && this.feed.snapshot && (this.unsentReport || this.unsentFocus);
    if (this.flushing || !hasNews()) return;
    this.flushing = this.sendNews()
      .catch(showError)
      .finally(() => {
        this.flushing = undefined;
        this.flush();
      });
  }

  private async sendNews(): Promise<void> {
    const { snapshot, uri } = this.feed;
    const messages: ToPreview[] = [];
    if (snapshot && this.unsentReport) {
      const { report, revisions } = snapshot;
      const state = this.feed.stateOf(snapshot);
      messages.push({ type: "report", uri, state, ...this.updates.write({ report, revisions }) });
    }
    if (this.unsentFocus) messages.push(this.unsentFocus);
    this.unsentReport = false;
    this.unsentFocus = undefined;
    await Promise.all(messages.map((message) => this.post(message)));
  }

  /** The first message to come from which `pick` takes something. */
  private next<T>(pick: (message: FromPreview) => T | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const listener = this.received.event((message) => {
        const picked = message && pick(message);
        if (message && picked === undefined) return;
        listener.dispose();
        if (picked === undefined) reject(new Error("The preview was closed or hidden."));
        else resolve(picked);
      });
    });
  }

  private async loaded(): Promise<void> {
    if (this.disposed) throw new Error("The preview was closed.");
    if (!this.ready) await this.next(({ type }) => type === "ready" || undefined);
  }

  /** Waits until the definitions on show are analysed and drawn; false if cancelled. */
  private async finished(token: vscode.CancellationToken): Promise<boolean> {
    const wait = async (test: (snapshot: Snapshot) => boolean) => {
      const snapshot = await this.server.snapshotWhen(this.uri, test, token);
      while (this.flushing) await this.flushing;
      return snapshot !== undefined;
    };
    if (!(await wait(() => true))) return false;
    // By the time it answers, the preview has asked for the surfaces that it needs drawn.
    const { shown } = await this.probe();
    const matters = (name: string) => shown.length === 0 || shown.includes(name);
    return wait(({ report, running }) => !running.some((index) => matters(report.definitions[index].name)));
  }

  private async handle(message: FromPreview): Promise<void> {
    switch (message.type) {
      case "ready":
        this.ready = true;
        this.updates = new UpdateWriter();
        this.unsentReport = true;
        return this.flush();
      case "drawings":
        return this.feed.draw(message.names);
      case "pinned":
        this.pinned = message.pinned;
        return;
      case "reveal":
        return revealSource(this.uri, message.range);
      case "slide": {
        const value = { name: message.slider, value: message.value };
        return message.commit ? this.feed.commit(value) : this.feed.drag(value);
      }
      case "query":
        return this.post({ type: "answer", id: message.id, answer: await this.ask(message.query) });
      case "export":
        return this.exporter.text(this.uri, message.format, message.choice, this.takeExportTarget(message.format));
      case "png":
        return this.exporter.png(
          this.uri,
          message.name,
          Buffer.from(message.base64, "base64"),
          this.takeExportTarget("png"),
        );
      case "probed":
        return;
    }
  }

  private takeExportTarget(format: Format): vscode.Uri | undefined {
    const target = this.exportTargets.get(format);
    this.exportTargets.delete(format);
    return target;
  }

  /** Without an answer the preview makes do with the report's own paths. */
  private async ask(query: Query): Promise<Extract<ToPreview, { type: "answer" }>["answer"]> {
    const { uri, snapshot } = this.feed;
    if (!snapshot) return undefined;
    try {
      await openDocument(uri);
      return (await this.server.request(METHODS.query, { uri, version: snapshot.version, query })) ?? undefined;
    } catch {
      return undefined;
    }
  }
}
