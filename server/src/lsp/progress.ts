import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver";
import type { Workspace } from "./workspace";

/** Work that is over sooner than this shows no progress. */
const INTERVAL_MS = 600;

/** One progress indicator for all the documents. Cancelling it stops them all. */
export class ProgressIndicator {
  private timer?: ReturnType<typeof setInterval>;
  private reporter?: Promise<WorkDoneProgressServerReporter | undefined>;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  update(): void {
    if (this.running().length > 0) {
      this.timer ??= setInterval(() => void this.show(), INTERVAL_MS);
      return;
    }
    clearInterval(this.timer);
    void this.reporter?.then((reporter) => reporter?.done());
    this.timer = this.reporter = undefined;
  }

  private running(): string[] {
    return [...this.workspace.documents.values()].flatMap(({ state }) =>
      state ? state.analysis.running.map((i) => state.analysis.file.definitions[i].name) : [],
    );
  }

  private async show(): Promise<void> {
    const [first, ...others] = this.running();
    if (first === undefined) return;
    const message = `analysing ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`;
    if (this.reporter) (await this.reporter)?.report(message);
    else this.reporter = this.begin(message).catch(() => undefined);
  }

  private async begin(message: string): Promise<WorkDoneProgressServerReporter> {
    const reporter = await this.connection.window.createWorkDoneProgress();
    reporter.token.onCancellationRequested(() => {
      for (const document of this.workspace.documents.values()) document.state?.analysis.cancel();
    });
    reporter.begin("Curvescope", undefined, message, true);
    return reporter;
  }
}
