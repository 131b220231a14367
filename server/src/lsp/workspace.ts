import { isDeepStrictEqual } from "node:util";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { DEFAULT_SETTINGS, type Settings } from "../../../common/protocol";
import { jobsFor, startEngine } from "../runtime/engine";
import { OpenDocument, type Surroundings, type Watch } from "./document";

/** The open documents, which share one pool of workers and one cache. */
export class Workspace implements Surroundings {
  private readonly engine = startEngine(DEFAULT_SETTINGS.jobs, true);
  readonly results = this.engine.results;
  readonly documents = new Map<string, OpenDocument>();
  settings = DEFAULT_SETTINGS;
  private watches: Watch[] = [];

  constructor(private readonly onChange: (uri: string) => void) {}

  watchOf(uri: string): Watch | undefined {
    return this.watches.find((watch) => watch.uri === uri);
  }

  watch(watches: Watch[]): void {
    for (const { uri } of [...this.watches, ...watches]) this.documents.get(uri)?.invalidate();
    this.watches = watches;
  }

  configure(settings: Settings): void {
    if (isDeepStrictEqual(settings, this.settings)) return;
    this.settings = settings;
    this.engine.pool.jobs = jobsFor(settings.jobs, true);
    for (const document of this.documents.values()) document.invalidate();
  }

  /** The document has been opened or edited. */
  update(text: TextDocument): void {
    const document = this.documents.get(text.uri);
    if (document?.text === text) {
      document.edited();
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
    await this.engine.pool.dispose();
  }
}
