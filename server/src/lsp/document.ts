import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Query, Settings, Snapshot, WatchParams } from "../../../common/protocol";
import { compile } from "../language/compile";
import type { CompiledFile } from "../language/compiled";
import { Analysis } from "../runtime/analysis";
import type { Results } from "../runtime/results";

export type Watch = WatchParams["documents"][number];

/** What a document needs of the server. */
export interface Surroundings {
  readonly results: Results;
  readonly settings: Settings;
  watchOf(uri: string): Watch | undefined;
}

/** After a slow compilation, edits are gathered for as long as it took, up to this. */
const LONGEST_PAUSE_MS = 300;

/** A fault in the compiler must neither end the server nor leave the last text's results standing. */
function compileOrExplain(text: string, previous?: CompiledFile): CompiledFile {
  try {
    return compile(text, previous);
  } catch (error) {
    const message = `The file could not be read, through a fault in Curvescope: ${error}`;
    const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
    return { ...compile(""), diagnostics: [{ code: "internal-error", severity: "error", message, range }] };
  }
}

/** An open document and its analysis. Whatever is read from it is of the current text. */
export class OpenDocument {
  private compiled?: CompiledFile;
  private textChanged = true;
  private real?: Analysis;
  /** The analysis of the text as it would be with the dragged slider's value. */
  private trial?: Analysis;
  /** What `real` was made from. */
  private inputs: unknown[] = [];
  private pending?: NodeJS.Timeout;
  private pausedUntil = 0;
  closed = false;

  constructor(
    readonly text: TextDocument,
    private readonly surroundings: Surroundings,
    private readonly onChange: () => void,
  ) {
    this.invalidate();
  }

  get analysis(): Analysis {
    return this.pending || !this.real ? this.refresh() : this.real;
  }

  /** The analysis under way, which may be that of an earlier text. */
  get started(): Analysis | undefined {
    return this.real;
  }

  /** True between an edit and the start of its analysis. */
  get outdated(): boolean {
    return this.pending !== undefined;
  }

  /** The analysis that the preview sees. */
  get shown(): Analysis {
    const { analysis } = this;
    return this.trial ?? analysis;
  }

  /** A slider's marks do not depend on its value, so their computation outlasts a drag. */
  analysisFor(query: Query): Analysis {
    const dragged = this.surroundings.watchOf(this.text.uri)?.slider?.name;
    return query.name === "sliderMarks" && query.question.slider === dragged ? this.analysis : this.shown;
  }

  get snapshot(): Snapshot {
    const { analysis, shown } = this;
    const { uri, version } = this.text;
    let { report } = shown;
    if (shown !== analysis) {
      // Ranges must be those of the real text.
      const { definitions, sliders } = analysis.file;
      const rangeOf = new Map(definitions.map(({ name, nameRange }) => [name, nameRange]));
      report = {
        ...report,
        definitions: report.definitions.map((definition, i) => ({ ...definition, range: definitions[i].range })),
        sliders: report.sliders?.map((slider, i) => ({ ...slider, range: sliders[i].range })),
        diagnostics: report.diagnostics.flatMap(({ fixes: _, ...diagnostic }) => {
          const range = rangeOf.get(diagnostic.definition ?? "");
          return range ? { ...diagnostic, range } : [];
        }),
      };
    }
    return { uri, version, report, running: shown.running, revisions: shown.revisions };
  }

  edited(): void {
    this.textChanged = true;
    this.invalidate();
  }

  /** The settings or the subscription have changed. */
  invalidate(): void {
    this.pending ??= setTimeout(() => this.refresh(), Math.max(0, this.pausedUntil - performance.now()));
  }

  dispose(): void {
    this.closed = true;
    clearTimeout(this.pending);
    this.real?.dispose();
    this.trial?.dispose();
  }

  private compile(): CompiledFile {
    if (this.textChanged || !this.compiled) {
      const started = performance.now();
      this.compiled = compileOrExplain(this.text.getText(), this.compiled);
      const ended = performance.now();
      this.pausedUntil = ended + Math.min(ended - started, LONGEST_PAUSE_MS);
      this.textChanged = false;
    }
    return this.compiled;
  }

  private withSlider(file: CompiledFile, { name, value }: NonNullable<Watch["slider"]>): CompiledFile | undefined {
    const slider = file.sliders.find((candidate) => candidate.name === name);
    if (!slider) return undefined;
    const [start, end] = [slider.range.start, slider.range.end].map((position) => this.text.offsetAt(position));
    const text = this.text.getText();
    const trial = compileOrExplain(text.slice(0, start) + value + text.slice(end), this.trial?.file ?? file);
    const alike = trial.definitions.length === file.definitions.length && trial.sliders.length === file.sliders.length;
    return alike ? trial : undefined;
  }

  private refresh(): Analysis {
    clearTimeout(this.pending);
    this.pending = undefined;
    const { results, settings } = this.surroundings;
    const { drawings, slider } = this.surroundings.watchOf(this.text.uri) ?? {};
    const start = (file: CompiledFile) => new Analysis(results, file, { ...settings, drawings }, this.onChange);

    const old = [this.real, this.trial];
    const file = this.compile();
    const inputs = [file, settings, JSON.stringify(drawings ?? [])];
    if (!this.real || inputs.some((input, i) => input !== this.inputs[i])) this.real = start(file);
    this.inputs = inputs;
    const trialFile = slider && this.withSlider(file, slider);
    this.trial = trialFile && start(trialFile);
    for (const analysis of old) if (analysis !== this.real) analysis?.dispose();
    this.onChange();
    return this.real;
  }
}
