import { TextDocument } from "vscode-languageserver-textdocument";
import type { Settings, WatchParams } from "../../../common/protocol";
import { Analysis } from "../runtime/analysis";
import { adoptFingerprint } from "../runtime/fingerprint";
import type { PlainFile, Reading } from "../runtime/reading";
import type { Results } from "../runtime/results";
import type { Answer, Question, QuestionName } from "./background/answers";
import type { Background } from "./background/background";
import type { Source } from "./background/handlers";
import type { DocumentState } from "./state";

export type Watch = WatchParams["documents"][number];

/** What a document needs of the server. */
export interface Surroundings {
  readonly results: Results;
  readonly background: Background;
  readonly settings: Settings;
  watchOf(uri: string): Watch | undefined;
  /** The error for a question that an edit has overtaken. */
  refusal(message: string): Error;
}

/** A file that takes longer than this to compile is not compiled again for a request that an edit has overtaken. */
const SLOW_MS = 100;

/** A fault in the compiler must neither end the server nor leave the last text's results standing. */
function unreadable(error: unknown): PlainFile {
  const message = `The file could not be read, through a fault in Curvescope: ${error}`;
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
  const diagnostic = { code: "internal-error", severity: "error", message, range } as const;
  return { variables: ["x", "y", "z"], definitions: [], sliders: [], diagnostics: [diagnostic] };
}

/** An open document and its analysis. Its work in the background goes in turns, so that one worker can do it all. */
export class OpenDocument {
  /** The analysis under way, which is of an earlier text while the document is `outdated`. */
  state?: DocumentState;
  closed = false;
  private turns: Promise<unknown> = Promise.resolve();
  /** The last refresh that was asked for. */
  private refreshed: Promise<void> = Promise.resolve();
  private phase: "current" | "waiting" | "refreshing" = "current";
  /** What the state's analysis was made from. */
  private inputs: unknown[] = [];
  private slow = false;

  constructor(
    readonly text: TextDocument,
    private readonly surroundings: Surroundings,
    private readonly onChange: () => void,
  ) {
    this.invalidate();
  }

  /** True between a change and the start of its analysis. */
  get outdated(): boolean {
    return this.phase !== "current";
  }

  /** The state once every change so far has been taken in; undefined if the document is closed by then. */
  async current(): Promise<DocumentState | undefined> {
    await this.refreshed;
    return this.closed ? undefined : this.state;
  }

  /** Answers for the text as it is now. */
  ask<N extends QuestionName>(name: N, ...question: Question<N>): Promise<Answer<N>> {
    const { uri, version } = this.text;
    const source = { uri, text: this.text.getText() };
    return this.inTurn(() => {
      if (this.slow && this.text.version !== version) throw this.surroundings.refusal("The text has changed.");
      return this.surroundings.background.ask(source, name, ...question);
    });
  }

  /** The text, the settings or the subscription has changed. Changes gather while the last are being compiled. */
  invalidate(): void {
    if (this.phase === "waiting") return;
    this.phase = "waiting";
    this.refreshed = this.inTurn(async () => {
      this.phase = "refreshing";
      await this.refresh().catch(console.error);
      if (this.phase === "refreshing") this.phase = "current";
      this.onChange();
    });
  }

  dispose(): void {
    this.closed = true;
    this.state?.analysis.dispose();
    this.state?.trial?.analysis.dispose();
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turns.then(work);
    this.turns = result.catch(() => {});
    return result;
  }

  private async read(source: Source): Promise<Reading> {
    const { background } = this.surroundings;
    const { file, fingerprints } = await background
      .ask(source, "read")
      .catch((error) => ({ file: unreadable(error), fingerprints: [] }));
    for (const [i, { problem }] of file.definitions.entries()) {
      if (problem) adoptFingerprint(problem, fingerprints[i] as string);
    }
    return {
      file,
      familyOf: (definition, slider) => this.inTurn(() => background.ask(source, "familyIn", definition, slider)),
      // Out of turn, so that the next edit does not wait for it.
      sketchOf: (definition, question) => background.ask(source, "sketchIn", definition, question),
      withFixes: async (diagnostics) =>
        diagnostics.some(({ proposal }) => proposal)
          ? this.inTurn(() => background.ask(source, "withFixes", diagnostics))
          : diagnostics,
    };
  }

  private async readTrial(text: TextDocument, file: PlainFile, { name, value }: NonNullable<Watch["slider"]>) {
    const slider = file.sliders.find((candidate) => candidate.name === name);
    if (!slider) return undefined;
    const changed = TextDocument.applyEdits(text, [{ range: slider.range, newText: value }]);
    const trial = await this.read({ uri: text.uri, text: changed, trial: true });
    const { definitions, sliders } = trial.file;
    return definitions.length === file.definitions.length && sliders.length === file.sliders.length ? trial : undefined;
  }

  private async refresh(): Promise<void> {
    if (this.closed) return;
    const { results, settings } = this.surroundings;
    const { uri, languageId, version } = this.text;
    const { drawings, slider } = this.surroundings.watchOf(uri) ?? {};
    const text = TextDocument.create(uri, languageId, version, this.text.getText());
    const old = this.state;

    let reading = old?.text.getText() === text.getText() ? old.reading : undefined;
    if (!reading) {
      const started = performance.now();
      reading = await this.read({ uri, text: text.getText() });
      this.slow = performance.now() - started > SLOW_MS;
    }
    const trial = slider && (await this.readTrial(text, reading.file, slider));
    if (this.closed) return;

    const start = (of: Reading) => new Analysis(results, of, { ...settings, drawings }, this.onChange);
    const inputs = [reading, settings, JSON.stringify(drawings ?? [])];
    const analysis = old && inputs.every((input, i) => input === this.inputs[i]) ? old.analysis : start(reading);
    this.inputs = inputs;
    this.state = { text, reading, analysis, trial: trial && { slider: slider.name, analysis: start(trial) } };
    if (old?.analysis !== analysis) old?.analysis.dispose();
    old?.trial?.analysis.dispose();
  }
}
