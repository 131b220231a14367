import * as vscode from "vscode";
import { type BaseLanguageClient, State } from "vscode-languageclient";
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
import { curveDocuments } from "./documents";
import type { Environment } from "./environment";
import { showError } from "./errors";
import { obeyingTraceSetting } from "./trace";

/** The language server, with its own messages typed. */
export class Server {
  private readonly log = vscode.window.createOutputChannel("Curvescope", { log: true });
  private client: BaseLanguageClient;
  private restarting?: Promise<void>;
  private readonly analyzed = new vscode.EventEmitter<Snapshot>();
  private watched: WatchParams = { documents: [] };

  readonly onDidAnalyze = this.analyzed.event;

  constructor(
    private readonly environment: Environment,
    subscriptions: vscode.Disposable[],
  ) {
    this.client = this.createClient();
    subscriptions.push(
      this.log,
      // A client's schemes are fixed, and a new folder may bring another.
      vscode.workspace.onDidChangeWorkspaceFolders(() => {
        const served = this.client.clientOptions.documentSelector;
        if (JSON.stringify(served) !== JSON.stringify(curveDocuments())) this.restart().catch(showError);
      }),
    );
  }

  start(): Promise<void> {
    return this.client.start();
  }

  /** Takes a new client, so that it works whether the server is running, hung, still starting or has crashed. */
  restart(): Promise<void> {
    this.restarting ??= this.stop().then(() => {
      this.restarting = undefined;
      this.client = this.createClient();
      return this.start();
    });
    return this.restarting;
  }

  /** When the server does not answer, the client logs that, throws, and kills the process. */
  async stop(): Promise<void> {
    await this.client.dispose().catch(() => {});
  }

  private createClient(): BaseLanguageClient {
    const initializationOptions: InitializationOptions = { preview: true };
    const enabledCommands = [...Object.values(CLIENT_COMMANDS), ...Object.values(SERVER_COMMANDS)];
    const client = this.environment.createClient("curvescope", "Curvescope", {
      documentSelector: curveDocuments(),
      initializationOptions,
      markdown: { isTrusted: { enabledCommands } },
      outputChannel: this.log,
      traceOutputChannel: obeyingTraceSetting(this.log),
    });
    const updates = new UpdateReader();
    client.onNotification(METHODS.didAnalyze, (update: ServerNotifications[typeof METHODS.didAnalyze]) => {
      const snapshot = updates.read(update);
      if (snapshot && client === this.client) this.analyzed.fire(snapshot);
    });
    // A restarted server has forgotten its subscriptions.
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.watch(this.watched);
    });
    return client;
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

  /** The document's first snapshot from now on that passes the test; undefined if the signal aborts before. */
  async snapshotWhen(
    uri: string,
    test: (snapshot: Snapshot) => boolean,
    signal: AbortSignal,
  ): Promise<Snapshot | undefined> {
    const listeners: vscode.Disposable[] = [];
    try {
      return await new Promise((resolve, reject) => {
        // Until the request is answered, a pushed snapshot may have left the server before our last message arrived.
        let answered = false;
        const consider = (snapshot?: Snapshot | null) => {
          if (snapshot && test(snapshot)) resolve(snapshot);
        };
        signal.addEventListener("abort", () => resolve(undefined));
        listeners.push(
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
