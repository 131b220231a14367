import * as vscode from "vscode";
import { LanguageClient, State, TransportKind } from "vscode-languageclient/node";
import {
  CLIENT_COMMANDS,
  type InitializationOptions,
  METHODS,
  type Requests,
  SERVER_COMMANDS,
  type ServerNotifications,
  type Snapshot,
  UpdateReader,
  type WatchParams,
} from "../../common/protocol";
import { CURVE_DOCUMENTS } from "./documents";

/** The language server, with its own messages typed. */
export class Server {
  private readonly client: LanguageClient;
  private readonly analyzed = new vscode.EventEmitter<Snapshot>();
  private watched: WatchParams = { documents: [] };

  readonly onDidAnalyze = this.analyzed.event;

  constructor(extension: vscode.Uri) {
    const module = vscode.Uri.joinPath(extension, "dist", "server.js").fsPath;
    const initializationOptions: InitializationOptions = { preview: true };
    const enabledCommands = [...Object.values(CLIENT_COMMANDS), ...Object.values(SERVER_COMMANDS)];
    this.client = new LanguageClient(
      "curvescope",
      "Curvescope",
      { module, transport: TransportKind.ipc },
      { documentSelector: CURVE_DOCUMENTS, initializationOptions, markdown: { isTrusted: { enabledCommands } } },
    );
    const updates = new UpdateReader();
    this.client.onNotification(METHODS.didAnalyze, (update: ServerNotifications[typeof METHODS.didAnalyze]) => {
      const snapshot = updates.read(update);
      if (snapshot) this.analyzed.fire(snapshot);
    });
    // A restarted server has forgotten its subscriptions.
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.watch(this.watched);
    });
  }

  start(): Promise<void> {
    return this.client.start();
  }

  /** Also revives a server that has crashed too often to be restarted unasked. */
  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  watch(params: WatchParams): void {
    this.watched = params;
    // The language client logs a failure, and the next start sends the subscription again.
    if (this.client.isRunning()) this.client.sendNotification(METHODS.watch, params).catch(() => {});
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]["result"]> {
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  /** The document's first snapshot from now on that passes the test; undefined if the token is cancelled before. */
  async snapshotWhen(
    uri: string,
    test: (snapshot: Snapshot) => boolean,
    token: vscode.CancellationToken,
  ): Promise<Snapshot | undefined> {
    const listeners: vscode.Disposable[] = [];
    try {
      return await new Promise((resolve, reject) => {
        // Until the request is answered, a pushed snapshot may have left the server before our last message arrived.
        let answered = false;
        const consider = (snapshot?: Snapshot | null) => {
          if (snapshot && test(snapshot)) resolve(snapshot);
        };
        listeners.push(
          token.onCancellationRequested(() => resolve(undefined)),
          this.onDidAnalyze((snapshot) => {
            if (answered && snapshot.uri === uri) consider(snapshot);
          }),
        );
        this.request(METHODS.snapshot, { uri }).then((snapshot) => {
          answered = true;
          consider(snapshot);
        }, reject);
      });
    } finally {
      for (const listener of listeners) listener.dispose();
    }
  }
}
