// CodeMirror, in the terms of the protocol: lines and characters, edits, diagnostics and completions.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeBrackets,
  closeBracketsKeymap,
  snippetCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, redo, undo } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic as Marker, setDiagnostics } from "@codemirror/lint";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { h, render } from "preact";
import type { CompletionItem } from "vscode-languageserver";
import type { Diagnostic, Position, TextEdit } from "../../common/protocol";
import { Prose } from "../../webview/src/widgets/text";
import { highlighting } from "./highlight";

export interface EditorListeners {
  changed(text: string): void;
  /** The reader has put the cursor on this line, or typed there. */
  pointed(line: number): void;
  complete(position: Position): Promise<CompletionItem[]>;
}

const SEVERITIES = { error: "error", warning: "warning", information: "hint" } as const;
const LANGUAGE_DATA = { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{"] } };

function completionOf({ label, detail, textEdit }: CompletionItem): Completion {
  return snippetCompletion(textEdit?.newText ?? label, { label, detail });
}

export class Editor {
  private readonly view: EditorView;

  constructor(
    text: string,
    private readonly listeners: EditorListeners,
  ) {
    const extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlighting,
      history(),
      bracketMatching(),
      closeBrackets(),
      // A list that opened by itself would take the Enter after each line's last variable.
      autocompletion({ override: [(context) => this.complete(context)], activateOnTyping: false, icons: false }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorState.languageData.of(() => [LANGUAGE_DATA]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
    this.view = new EditorView({ doc: text, extensions });
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** One step of the history. */
  apply(edits: readonly TextEdit[]): void {
    const changes = edits.map(({ range, newText }) => ({
      from: this.offsetOf(range.start),
      to: this.offsetOf(range.end),
      insert: newText,
    }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  /** The picture turns to the definition that was mended. */
  fix({ range }: Diagnostic, edits: readonly TextEdit[]): void {
    this.goTo(range.end);
    this.apply(edits);
    this.point();
  }

  replace(newText: string): void {
    const end = { line: this.view.state.doc.lines, character: 0 };
    this.apply([{ range: { start: { line: 0, character: 0 }, end }, newText }]);
  }

  run(command: "undo" | "redo"): void {
    (command === "undo" ? undo : redo)(this.view);
  }

  goTo(position: Position): void {
    const anchor = this.offsetOf(position);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  }

  focus(): void {
    this.view.focus();
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const { doc } = this.view.state;
    const markers = diagnostics.map(
      (diagnostic): Marker => ({
        from: this.offsetOf(diagnostic.range.start),
        to: this.offsetOf(diagnostic.range.end),
        severity: SEVERITIES[diagnostic.severity],
        message: diagnostic.message,
        renderMessage() {
          const element = document.createElement("span");
          render(h(Prose, { text: diagnostic.message }), element);
          return element;
        },
        actions: diagnostic.fixes?.map(({ title, edits }) => ({
          name: title.replaceAll("`", ""),
          // A marker moves with the text, and its edits do not.
          apply: ({ state }) => state.doc === doc && this.fix(diagnostic, edits),
        })),
      }),
    );
    this.view.dispatch(setDiagnostics(this.view.state, markers));
  }

  private offsetOf({ line, character }: Position): number {
    const { doc } = this.view.state;
    return line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.line(line + 1).to) : doc.length;
  }

  private positionOf(offset: number): Position {
    const { number, from } = this.view.state.doc.lineAt(offset);
    return { line: number - 1, character: offset - from };
  }

  private point(): void {
    this.listeners.pointed(this.positionOf(this.view.state.selection.main.head).line);
  }

  /** A slider's edit, and its undoing from the picture, leave the picture on its definition. */
  private report({ docChanged, transactions, view }: ViewUpdate): void {
    if (docChanged) this.listeners.changed(this.text);
    if (view.hasFocus && transactions.some((each) => each.annotation(Transaction.userEvent))) this.point();
  }

  private async complete({ pos }: CompletionContext): Promise<CompletionResult | null> {
    const items = await this.listeners.complete(this.positionOf(pos)).catch(() => []);
    const edit = items[0]?.textEdit;
    return edit && "range" in edit ? { from: this.offsetOf(edit.range.start), options: items.map(completionOf) } : null;
  }
}
