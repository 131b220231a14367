// A small editor that talks to `curvescope lsp --stdio`.

import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import * as lsp from "vscode-languageserver/node";
import {
  METHODS,
  type ReportUpdate,
  type Settings,
  type Snapshot,
  UpdateReader,
  type WatchParams,
} from "../../common/protocol";
import { DIST } from "./bundles";

export interface ClientOptions {
  dist?: string;
  settings?: Partial<Settings>;
  /** Declares no capability and no preview. */
  minimal?: boolean;
  /** For a minimal client, the few that it does declare. */
  capabilities?: lsp.ClientCapabilities;
}

const CAPABILITIES: lsp.ClientCapabilities = {
  workspace: { configuration: true, codeLens: { refreshSupport: true } },
  window: { workDoneProgress: true },
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

export class Client {
  readonly process;
  readonly connection: lsp.MessageConnection;
  /** Every notification and request from the server, in order. */
  // biome-ignore lint/suspicious/noExplicitAny: each method has its own parameters.
  readonly received: { method: string; params: any }[] = [];
  /** As it was sent; `received` has it whole. */
  lastUpdate?: ReportUpdate;
  private readonly events = new EventEmitter().setMaxListeners(0);
  private readonly versions = new Map<string, number>();

  private constructor(private readonly options: ClientOptions) {
    const command = [join(options.dist ?? DIST, "cli.js"), "lsp", "--stdio"];
    this.process = spawn(process.execPath, command, { stdio: ["pipe", "pipe", "inherit"] });
    this.connection = lsp.createMessageConnection(this.process.stdout, this.process.stdin);
    const record = (method: string, params: unknown) => {
      this.received.push({ method, params });
      this.events.emit("message");
    };
    const updates = new UpdateReader();
    this.connection.onNotification(record);
    this.connection.onNotification(METHODS.didAnalyze, (update) => {
      this.lastUpdate = update;
      record(METHODS.didAnalyze, updates.read(update));
    });
    this.connection.onUnhandledProgress((params) => record("$/progress", params));
    this.connection.onRequest((method, params) => {
      record(method, params);
      return method === "workspace/configuration" ? [this.options.settings ?? {}] : null;
    });
    this.connection.listen();
  }

  static async start(options: ClientOptions = {}): Promise<Client> {
    const client = new Client(options);
    const abilities = options.minimal
      ? { capabilities: options.capabilities ?? {} }
      : { capabilities: CAPABILITIES, initializationOptions: { preview: true } };
    await client.request("initialize", { processId: process.pid, rootUri: null, ...abilities });
    client.notify("initialized", {});
    if (!options.minimal) await client.message("workspace/configuration");
    return client;
  }

  // biome-ignore lint/suspicious/noExplicitAny: each method has its own result.
  request(method: string, params: object): Promise<any> {
    return this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** The first message of this method, past or future, that passes the test. */
  // biome-ignore lint/suspicious/noExplicitAny: each method has its own parameters.
  async message(method: string, test: (params: any) => boolean = () => true, from = 0): Promise<any> {
    for (let next = from; ; next++) {
      if (next >= this.received.length) await once(this.events, "message");
      const message = this.received[next];
      if (message.method === method && test(message.params)) return message.params;
    }
  }

  /** Opens the document, or replaces its text. Returns its version. */
  write(uri: string, text: string): number {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    if (version > 1)
      this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    else this.notify("textDocument/didOpen", { textDocument: { uri, version, languageId: "curve", text } });
    return version;
  }

  close(uri: string): void {
    this.versions.delete(uri);
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  watch(...documents: WatchParams["documents"]): void {
    this.notify(METHODS.watch, { documents });
  }

  async configure(settings: Partial<Settings>): Promise<void> {
    this.options.settings = settings;
    const asked = this.message("workspace/configuration", undefined, this.received.length);
    this.notify("workspace/didChangeConfiguration", { settings: null });
    await asked;
  }

  /** Asks until the snapshot passes the test: by default, until nothing is running. */
  async snapshot(uri: string, test = ({ running }: Snapshot) => running.length === 0): Promise<Snapshot> {
    for (;;) {
      const snapshot: Snapshot = await this.request(METHODS.snapshot, { uri });
      if (test(snapshot)) return snapshot;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }

  async hover(uri: string, line: number, character: number): Promise<string | undefined> {
    const hover = await this.request("textDocument/hover", { textDocument: { uri }, position: { line, character } });
    return hover?.contents.value;
  }

  async lenses(uri: string): Promise<lsp.Command[]> {
    const lenses: lsp.CodeLens[] = await this.request("textDocument/codeLens", { textDocument: { uri } });
    return lenses.flatMap(({ command }) => command ?? []);
  }

  codeActions(uri: string, range: lsp.Range): Promise<lsp.CodeAction[]> {
    return this.request("textDocument/codeAction", { textDocument: { uri }, range, context: { diagnostics: [] } });
  }

  /** Returns the server's exit status. */
  async stop(): Promise<number> {
    const exited = once(this.process, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    const [status] = await exited;
    this.connection.dispose();
    return status;
  }
}
