// Colours the lines in view by the language's own tokens.

import type { Range } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { builtinNamed } from "../../server/src/language/syntax/builtins";
import { type Token, tokenize } from "../../server/src/language/syntax/lexer";
import { isKeyword } from "../../server/src/language/syntax/statement";

/** A longer line stays plain, and so is never past the lexer's limit. */
const LONGEST_LINE = 5000;

function classOf(token: Token, previous: Token | undefined): string | undefined {
  if (isKeyword(token)) return "keyword";
  if (token.kind === "comment" || token.kind === "number" || token.kind === "markup") return token.kind;
  if (token.kind !== "word") return undefined;
  if (previous && isKeyword(previous) && previous.kind !== "where" && previous.kind !== "in") return "name";
  return builtinNamed(token.text) ? "builtin" : undefined;
}

function coloured({ state: { doc }, viewport }: EditorView): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const { from, text } = doc.line(number);
    const tokens = text.length > LONGEST_LINE ? [] : tokenize(text);
    for (const [i, token] of tokens.entries()) {
      const name = token.end > token.start && classOf(token, tokens[i - 1]);
      if (name) marks.push(Decoration.mark({ class: `token-${name}` }).range(from + token.start, from + token.end));
    }
  }
  return Decoration.set(marks);
}

export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: coloured(view),
    update({ docChanged, viewportChanged }: ViewUpdate) {
      if (docChanged || viewportChanged) this.marks = coloured(view);
    },
  }),
  { decorations: ({ marks }) => marks },
);
