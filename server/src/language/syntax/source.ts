import type { Position, Range, TextEdit } from "../../../../common/protocol";
import { COMMENT } from "./spellings";

/** Offsets into the text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export const spanning = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const replacement = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The index of the last item that passes, where those that pass come first; −1 if there is none. */
function lastWhere<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [-1, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (passes(items[middle])) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the last item that starts at or before the offset; −1 if there is none. */
export const indexAt = (items: readonly Span[], offset: number): number =>
  lastWhere(items, ({ start }) => start <= offset);

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

const COMMENTS = new RegExp(COMMENT, "gu");
const QUOTED_LENGTH = 48;

/** A file's text, with the conversions between offsets and positions. */
export class Source {
  private readonly starts = [0];
  /** The line break that edits should use. */
  readonly newline: string;

  constructor(readonly text: string) {
    for (let i = 0; i < text.length; i++) {
      if (text[i] === "\n" || (text[i] === "\r" && text[i + 1] !== "\n")) this.starts.push(i + 1);
    }
    this.newline = text.slice(this.line(0).end, this.starts[1]) || "\n";
  }

  get lineCount(): number {
    return this.starts.length;
  }

  /** Without its line break. */
  line(number: number): Span {
    const [start, next] = [this.starts[number], this.starts[number + 1]];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.endsWith("\r\n", next) ? 2 : 1) };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** Without comments and line breaks. */
  oneLine(span: Span): string {
    const text = this.slice(span);
    // Cut off from its operands, Julia's division looks like a comment.
    return (text === "//" ? text : text.replace(COMMENTS, "")).replace(/\s+/g, " ").trim();
  }

  excerpt({ start, end }: Span, length: number): string {
    return shorten(this.oneLine({ start, end: Math.min(end, start + 8 * length) }), length);
  }

  /** For a message. */
  quote(span: Span): string {
    return `\`${this.excerpt(span, QUOTED_LENGTH)}\``;
  }

  lineAt(offset: number): Span {
    return this.line(this.position(offset).line);
  }

  /** Where a line may be inserted above the one that holds the offset: a byte order mark stays first. */
  lineStart(offset: number): number {
    return this.lineAt(offset).start || (this.text.startsWith("\ufeff") ? 1 : 0);
  }

  /** The white space that begins the line. */
  indentAt(offset: number): string {
    return this.text.slice(this.lineStart(offset), offset).match(/^\s*/)?.[0] ?? "";
  }

  position(offset: number): Position {
    const line = lastWhere(this.starts, (start) => start <= offset);
    return { line, character: offset - this.starts[line] };
  }

  offset({ line, character }: Position): number {
    if (line >= this.lineCount) return this.text.length;
    const { start, end } = this.line(line);
    return Math.min(start + character, end);
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  textEdit(edit: Edit): TextEdit {
    return { range: this.range(edit), newText: edit.text };
  }
}
