import type { TextDocument } from "vscode-languageserver-textdocument";
import { DEFAULT_SETTINGS, type Settings } from "../../../common/protocol";
import { type Engine, jobsFor, startEngine } from "../runtime/engine";
import type { Platform } from "../runtime/platform/platform";
import type { Results } from "../runtime/results";
import { Background } from "./background/background";
import { OpenDocument, type Surroundings, type Watch } from "./document";
import type { DocumentState } from "./state";

/** The open documents, which share one pool of workers and one cache. */
export class Workspace implements Surroundings {
  private readonly engine: Engine;
  readonly results: Results;
  readonly background: Background;
  readonly documents = new Map<string, OpenDocument>();
  settings = DEFAULT_SETTINGS;
  private watches: Watch[] = [];

  constructor(
    private readonly platform: Platform,
    private readonly onChange: (uri: string) => void,
    readonly refusal = (message: string) => new Error(message),
  ) {
    this.background = new Background(platform);
    this.engine = startEngine(platform, DEFAULT_SETTINGS.jobs, true);
    this.results = this.engine.results;
  }

  /** Waits for the document's changes so far to be compiled. Undefined unless it is open. */
  async stateOf(uri: string): Promise<DocumentState | undefined> {
    return this.documents.get(uri)?.current();
  }

  watchOf(uri: string): Watch | undefined {
    return this.watches.find((watch) => watch.uri === uri);
  }

  watch(watches: Watch[]): void {
    for (const { uri } of [...this.watches, ...watches]) this.documents.get(uri)?.invalidate();
    this.watches = watches;
  }

  configure(settings: Settings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.engine.pool.jobs = jobsFor(this.platform, settings.jobs, true);
    for (const document of this.documents.values()) document.invalidate();
  }

  /** The document has been opened or edited. */
  update(text: TextDocument): void {
    const document = this.documents.get(text.uri);
    if (document?.text === text) {
      document.invalidate();
      return;
    }
    document?.dispose();
    this.documents.set(text.uri, new OpenDocument(text, this, () => this.onChange(text.uri)));
  }

  close(uri: string): void {
    this.documents.get(uri)?.dispose();
    this.documents.delete(uri);
    this.onChange(uri);
  }

  async dispose(): Promise<void> {
    for (const uri of [...this.documents.keys()]) this.close(uri);
    await Promise.all([this.engine.pool.dispose(), this.background.dispose()]);
  }
}
