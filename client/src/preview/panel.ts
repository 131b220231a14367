import * as vscode from "vscode";
import { fromBase64 } from "../../../common/base64";
import {
  type FromPreview,
  type HostCommand,
  METHODS,
  type ProbeAction,
  type ProbeReading,
  type Query,
  type SavedPreview,
  SERVER_COMMANDS,
  type Snapshot,
  type ToPreview,
  UpdateWriter,
} from "../../../common/protocol";
import { fileName, openDocument, revealSource } from "../documents";
import { showError } from "../errors";
import type { Exporter, Format } from "../export";
import type { Server } from "../server";
import type { Backup } from "./backup";
import { Feed } from "./feed";
import { loadPage } from "./page";

/** What the preview should turn to. */
export type Destination = Extract<ToPreview, { type: "cursor" | "show" }>;

/** One webview, and its conversation with the editor and the server. */
export class PreviewPanel {
  private feed: Feed;
  /** A hidden webview loses its page, and says `ready` again when it is back. */
  private ready = false;
  private updates = new UpdateWriter();
  private unsentReport = false;
  private unsentDestination?: Destination;
  private unsentState = false;
  private movedFrom?: string;
  private unsentExport?: Format;
  private flushing?: Promise<unknown>;
  /** Where the export that the preview has been asked for should go. */
  private requestedExport?: { format: Format; target?: vscode.Uri };
  private disposed = false;
  private probes = 0;
  private readonly received = new vscode.EventEmitter<FromPreview | undefined>();

  pinned = false;
  /** Replaces the state that the page finds when it next loads. */
  restored?: SavedPreview;

  constructor(
    readonly view: vscode.WebviewPanel,
    uri: string,
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly exporter: Exporter,
    private readonly backup: Backup,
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
      this.requestedExport = this.unsentExport = undefined;
      this.feed.abandonDrag();
      this.received.fire(undefined);
    });
    view.onDidDispose(() => {
      this.disposed = true;
      this.ready = false;
      this.feed.dispose();
      backup.write(undefined);
      this.received.fire(undefined);
    });
    loadPage(view.webview, extension);
  }

  get uri(): string {
    return this.feed.uri;
  }

  show(uri: string, destination: Destination): void {
    if (uri !== this.uri) {
      this.feed.dispose();
      this.feed = this.subscribe(uri);
      this.movedFrom = undefined;
    }
    this.unsentDestination = destination;
    this.flush();
  }

  /** Goes on with the same document at another address. */
  moveTo(uri: string): void {
    this.movedFrom ??= this.uri;
    this.feed.dispose();
    this.feed = this.subscribe(uri);
  }

  /** Exports what is on show, as it is seen, once the picture is finished. */
  async export(format: Format, target?: vscode.Uri): Promise<void> {
    await openDocument(this.uri);
    this.requestedExport = { format, target };
    this.unsentExport = format;
    this.flush();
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
    return new Feed(this.server, uri, (change) => {
      if (change === "report") this.unsentReport = true;
      else this.unsentState = true;
      this.flush();
    });
  }

  private async post(message: ToPreview): Promise<void> {
    if (this.ready) await this.view.webview.postMessage(message);
  }

  /** Reports can be large and come in bursts: while one is on its way, only the latest of the others is kept. */
  private flush(): void {
    const hasNews = this.unsentReport || this.unsentState || this.unsentDestination || this.unsentExport;
    if (this.flushing || !this.ready || !this.feed.snapshot || !hasNews) return;
    this.flushing = Promise.all(this.takeNews(this.feed.snapshot).map((message) => this.post(message)))
      .catch(showError)
      .finally(() => {
        this.flushing = undefined;
        this.flush();
      });
  }

  private takeNews({ report, revisions, running }: Snapshot): ToPreview[] {
    const { uri, state } = this.feed;
    const messages: ToPreview[] = [];
    if (this.unsentReport) {
      const { movedFrom } = this;
      this.movedFrom = undefined;
      messages.push({ type: "report", uri, movedFrom, state, running, ...this.updates.write({ report, revisions }) });
    } else if (this.unsentState && state !== "current") messages.push({ type: "outdated", state });
    if (this.unsentDestination) messages.push(this.unsentDestination);
    if (this.unsentExport) messages.push({ type: "requestExport", format: this.unsentExport });
    this.unsentReport = this.unsentState = false;
    this.unsentDestination = this.unsentExport = undefined;
    return messages;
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

  private async handle(message: FromPreview): Promise<void> {
    switch (message.type) {
      case "ready":
        this.ready = true;
        if (this.restored) void this.post({ type: "restore", state: this.restored });
        this.restored = undefined;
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
        return this.exporter.png(this.uri, message.name, fromBase64(message.base64), this.takeExportTarget("png"));
      case "saved":
        return this.backup.write(message.state);
      case "refusal":
        this.takeExportTarget();
        throw new Error(message.message);
      case "command":
        return this.run(message.command, message.definitions ?? []);
      case "probed":
        return;
    }
  }

  private takeExportTarget(format?: Format): vscode.Uri | undefined {
    const requested = this.requestedExport;
    this.requestedExport = undefined;
    return requested?.format === format ? requested?.target : undefined;
  }

  private async run(command: HostCommand, definitions: readonly number[]): Promise<void> {
    const { uri } = this;
    if (command === "restart") return this.server.restart();
    if (command === "undo" || command === "redo") return this.feed.applyToText(command);
    const id = command === "stop" ? SERVER_COMMANDS.cancel : SERVER_COMMANDS.moreTime;
    for (const definition of definitions) await vscode.commands.executeCommand(id, { uri, definition });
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
    } finally {
      this.feed.answered(query, snapshot);
    }
  }
}
