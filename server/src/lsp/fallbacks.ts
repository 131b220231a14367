// The older forms of an answer, for clients that have not declared the newer ones.

import {
  type CodeAction,
  type Command,
  type CompletionItem,
  type DocumentSymbol,
  InsertTextFormat,
  type SymbolInformation,
} from "vscode-languageserver";

/** Asks the client to apply the labelled edit that is its argument. */
export const APPLY_EDIT = "curvescope.server.applyEdit";

const INNERMOST_PLACEHOLDER = /\$\{(\d+):([^{}]*)\}/;

/** The text that a snippet inserts when its defaults are accepted. */
export function snippetDefaults(snippet: string): string {
  const defaults = new Map<string, string>();
  let text = snippet;
  for (let found = INNERMOST_PLACEHOLDER.exec(text); found; found = INNERMOST_PLACEHOLDER.exec(text)) {
    const [whole, number, content] = found;
    defaults.set(number, content);
    text = text.replace(whole, () => content);
  }
  return text.replace(/\$\{?(\d+)\}?/g, (_, number) => defaults.get(number) ?? "");
}

export function withoutSnippet({ insertTextFormat, textEdit, ...item }: CompletionItem): CompletionItem {
  const isSnippet = textEdit && insertTextFormat === InsertTextFormat.Snippet;
  return { ...item, textEdit: isSnippet ? { ...textEdit, newText: snippetDefaults(textEdit.newText) } : textEdit };
}

export function flatSymbols(symbols: readonly DocumentSymbol[], uri: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range } },
    ...flatSymbols(children, uri),
  ]);
}

/** A client that can neither take an edit in an action nor be asked to apply one gets no such action. */
export function asCommands(actions: readonly CodeAction[], appliesEdits: boolean): Command[] {
  return actions.flatMap(
    ({ title, command, edit }) =>
      command ?? (appliesEdits ? { title, command: APPLY_EDIT, arguments: [{ label: title, edit }] } : []),
  );
}
