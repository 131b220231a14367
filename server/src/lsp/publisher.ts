import { CodeLensRefreshRequest, type Connection } from "vscode-languageserver";
import { METHODS, UpdateWriter } from "../../../common/protocol";
import { toLspDiagnostic } from "./diagnostics";
import { ProgressIndicator } from "./progress";
import { snapshotOf } from "./state";
import { Throttle } from "./throttle";
import type { Workspace } from "./workspace";

const RESULTS_GAP_MS = 8;
const LENS_GAP_MS = 200;

/** Tells the client of changes. Each message is made at the moment of sending, from the current text. */
export class Publisher {
  /** Whether the client can be asked to fetch its code lenses again. */
  refreshesLenses = false;
  private readonly changed = new Set<string>();
  private readonly lastDiagnostics = new Map<string, string>();
  private readonly updates = new UpdateWriter();
  private readonly progress: ProgressIndicator;
  private readonly results = new Throttle(() => this.flush(), RESULTS_GAP_MS);
  private readonly lenses = new Throttle(() => this.connection.sendRequest(CodeLensRefreshRequest.type), LENS_GAP_MS);

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {
    this.progress = new ProgressIndicator(connection, workspace);
  }

  documentChanged(uri: string): void {
    this.changed.add(uri);
    this.results.request();
  }

  private async flush(): Promise<void> {
    const uris = [...this.changed];
    this.changed.clear();
    this.progress.update();
    if (this.refreshesLenses) this.lenses.request();
    await Promise.all(uris.flatMap((uri) => this.publish(uri)));
  }

  private publish(uri: string): Promise<void>[] {
    const { connection, workspace, lastDiagnostics } = this;
    const document = workspace.documents.get(uri);
    if (!document) return lastDiagnostics.delete(uri) ? [connection.sendDiagnostics({ uri, diagnostics: [] })] : [];
    // It will say so again when its new analysis starts.
    const { state } = document;
    if (document.outdated || !state) return [];
    const sent: Promise<void>[] = [];
    const { version } = state.text;
    const message = { uri, version, diagnostics: state.analysis.report.diagnostics.map(toLspDiagnostic) };
    const text = JSON.stringify(message);
    if (lastDiagnostics.get(uri) !== text) sent.push(connection.sendDiagnostics(message));
    lastDiagnostics.set(uri, text);
    if (workspace.watchOf(uri))
      sent.push(connection.sendNotification(METHODS.didAnalyze, this.updates.write(snapshotOf(state))));
    return sent;
  }
}
