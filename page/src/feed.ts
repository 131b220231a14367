// The page's one document, in the language server's workspace. No protocol lies between them.

import { TextDocument } from "vscode-languageserver-textdocument";
import { PAGE_BUNDLES } from "../../common/figure/page";
import { unpackText } from "../../common/packed";
import {
  DEFAULT_SETTINGS,
  type Diagnostic,
  type ExportFormat,
  type ExportResult,
  type FigureChoice,
  type Position,
  type Query,
  type ReportState,
  type Snapshot,
  type TextEdit,
  type ToPreview,
} from "../../common/protocol";
import { type SliderValue, Subscription, type Watched } from "../../common/subscription";
import type { Answer } from "../../server/src/lsp/background/answers";
import { answerQuery, exportDocument } from "../../server/src/lsp/requests";
import { snapshotOf } from "../../server/src/lsp/state";
import { Throttle } from "../../server/src/lsp/throttle";
import { Workspace } from "../../server/src/lsp/workspace";
import type { Carried } from "../../server/src/runtime/page";
import { webPlatform } from "../../server/src/runtime/platform/web";
import { finishedTasks } from "../../server/src/runtime/stored";
import { PAGE_URI as uri } from "../../webview/src/services/embedded";

const RESULTS_GAP_MS = 8;

export interface Listeners {
  tell(message: ToPreview): void;
  /** These are always of the text as it stands. */
  diagnose(diagnostics: Diagnostic[]): void;
  edit(edits: TextEdit[]): void;
}

const bundle = (name: string): string => document.getElementById(name)?.textContent ?? "";

export class PageFeed extends Subscription {
  private readonly workspace: Workspace;
  private readonly text: TextDocument;
  private readonly results = new Throttle(() => this.publish(), RESULTS_GAP_MS);
  private readonly waiters = new Set<(snapshot: Snapshot) => void>();
  private diagnosed = "";

  constructor(
    carried: Carried,
    private readonly listeners: Listeners,
  ) {
    super();
    const engine = unpackText(bundle(PAGE_BUNDLES.engine));
    this.workspace = new Workspace(
      webPlatform(() => engine),
      () => this.results.request(),
    );
    this.workspace.configure({ ...DEFAULT_SETTINGS, ...carried.settings });
    this.workspace.results.adopt(finishedTasks(carried));
    this.text = TextDocument.create(uri, "curve", 0, carried.text);
    this.workspace.update(this.text);
  }

  get state(): ReportState {
    return this.snapshot?.version === this.text.version ? "current" : "stale";
  }

  setText(text: string): void {
    this.workspace.update(TextDocument.update(this.text, [{ text }], this.text.version + 1));
    this.listeners.tell({ type: "outdated", state: "stale" });
  }

  /** Without an answer the preview makes do with the report's own paths. */
  async ask(query: Query): Promise<Extract<ToPreview, { type: "answer" }>["answer"]> {
    const { snapshot } = this;
    // The stored results may number their definitions otherwise. After the first report, the preview asks again.
    if (!snapshot) return this.snapshotWhen(() => true).then(() => undefined);
    const answer = await answerQuery(this.workspace, { uri, version: snapshot.version, query }).catch(() => null);
    this.answered(query, snapshot);
    return answer ?? undefined;
  }

  export(format: ExportFormat, choice: FigureChoice): Promise<ExportResult> {
    const { signal } = new AbortController();
    return exportDocument(this.workspace, { uri, format, choice }, async (name) => bundle(name), signal);
  }

  async complete(position: Position): Promise<Answer<"complete">> {
    return (await this.workspace.documents.get(uri)?.ask("complete", position)) ?? [];
  }

  async run(command: "stop" | "retry", definitions: readonly number[]): Promise<void> {
    const analysis = (await this.workspace.stateOf(uri))?.analysis;
    for (const definition of definitions) analysis?.[command === "stop" ? "cancel" : "moreTime"](definition);
  }

  protected watch(watched: Watched): void {
    this.workspace.watch([{ uri, ...watched }]);
  }

  protected snapshotWhen(test: (snapshot: Snapshot) => boolean, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const waiter = (snapshot?: Snapshot): void => {
        if (snapshot && !test(snapshot)) return;
        this.waiters.delete(waiter);
        resolve();
      };
      this.waiters.add(waiter);
      signal?.addEventListener("abort", () => waiter());
    });
  }

  protected async write({ name, value }: SliderValue): Promise<void> {
    const state = await this.workspace.stateOf(uri);
    const slider = state?.reading.file.sliders.find((each) => each.name === name);
    if (!slider || state?.text.version !== this.text.version || this.text.getText(slider.range) === value) return;
    this.listeners.edit([{ range: slider.range, newText: value }]);
  }

  /** Every change of the subscription is followed by a report. */
  protected repeatReport(): void {}

  private async publish(): Promise<void> {
    const document = this.workspace.documents.get(uri);
    const state = document?.state;
    if (!state || document.outdated) return;
    const snapshot = snapshotOf(state);
    this.snapshot = snapshot;
    this.listeners.tell({ type: "report", ...snapshot, state: "current", abridged: [] });
    for (const waiter of [...this.waiters]) waiter(snapshot);

    const diagnosed = JSON.stringify([snapshot.version, state.analysis.report.diagnostics]);
    if (diagnosed === this.diagnosed) return;
    this.diagnosed = diagnosed;
    void state.analysis
      .diagnosticsWithFixes()
      .catch(() => state.analysis.report.diagnostics)
      .then((diagnostics) => {
        if (diagnosed === this.diagnosed && snapshot.version === this.text.version)
          this.listeners.diagnose(diagnostics);
      });
  }
}
