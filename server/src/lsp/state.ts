import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Query, Snapshot } from "../../../common/protocol";
import type { Analysis } from "../runtime/analysis";
import type { Reading } from "../runtime/reading";

/** One version of a document, and the work on it. Nothing in it comes from another version. */
export interface DocumentState {
  /** A copy, which edits leave alone. */
  readonly text: TextDocument;
  readonly reading: Reading;
  readonly analysis: Analysis;
  /** The analysis of the text as it would be with the dragged slider's value. The preview sees this one. */
  readonly trial?: { readonly slider: string; readonly analysis: Analysis };
}

/** A slider's marks do not depend on its value, so their computation outlasts a drag. */
export function analysisFor({ analysis, trial }: DocumentState, query: Query): Analysis {
  return !trial || (query.name === "sliderMarks" && query.question.slider === trial.slider) ? analysis : trial.analysis;
}

export function snapshotOf({ text: { uri, version }, analysis, trial }: DocumentState): Snapshot {
  const shown = trial?.analysis ?? analysis;
  let { report } = shown;
  if (trial) {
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
