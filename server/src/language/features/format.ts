// Changes white space alone, and no line break: a bare definition is named after its line.

import type { TextEdit } from "../../../../common/protocol";
import type { CompiledFile } from "../compiled";
import { isCloser, isOpener, isRelation, type Token } from "../syntax/lexer";
import { type ParsedStatement, parse, type Syntax } from "../syntax/parse";
import { applyEdits, type Edit, indexAt, type Source } from "../syntax/source";
import { isKeyword } from "../syntax/statement";
import { readingsOfStatements } from "./readings";

const DEEPEST_LEVEL = 8;

/** White space may be just what is in doubt, as in `0,5`. */
const isInDoubt = ({ refusals }: ParsedStatement): boolean =>
  refusals.some((code) => code !== "unknown-name" && code !== "duplicate-name");

const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind === "number" || token.kind === "word" || isCloser(token));

/** Where the bars that close an absolute value end. */
function closingBarsOf({ statements }: Syntax): Set<number> {
  const code = statements.flatMap(({ formulas, bounds }) =>
    [...formulas, ...bounds].flatMap(({ sides }) => sides.flatMap((side) => side.code)),
  );
  return new Set(
    code.flatMap(({ operation, end }) => (operation.op === "builtin" && operation.builtin.name === "abs" ? end : [])),
  );
}

/** The level of indentation for each line of a statement. */
function levelsOf({ kind, tokens }: ParsedStatement): Map<number, number> {
  const levels = new Map([[tokens[0].line, 0]]);
  /** The level of the line on which the current formula began, then of those where brackets opened. */
  const anchors = [0];
  tokens.forEach((token, i) => {
    const previous = tokens[i - 1];
    const isOutside = anchors.length === 1;
    const begins = isOutside && (token.kind === "where" || [",", ":", "where"].includes(previous?.kind));
    const anchor = anchors[anchors.length - 1];
    const isOwnLine = kind === "bare" && previous?.kind === "," && previous.text === "";
    const level =
      levels.get(token.line) ??
      (isOwnLine ? 0 : begins ? 1 : isCloser(token) ? anchor : Math.min(anchor + 1, DEEPEST_LEVEL));
    levels.set(token.line, level);
    if (begins) anchors[0] = level;
    if (isOpener(token)) anchors.push(level);
    else if (isCloser(token) && !isOutside) anchors.pop();
  });
  return levels;
}

/** The gap between two tokens of a line. */
function gapBetween(
  source: Source,
  { tokens, junction }: ParsedStatement,
  left: Token,
  right: Token,
  asBracket: (token: Token) => Token,
): string {
  const asTyped = left.end < right.start ? " " : "";
  const isCommand = (token: Token): boolean => /^\\[a-z]+$/i.test(source.slice(token));
  const joins = ({ text }: Token): boolean => junction !== undefined && (text === "and" || text === "or");
  const isSpacious = (token: Token): boolean =>
    isRelation(token) ||
    joins(token) ||
    isKeyword(token) ||
    token.kind === ":=" ||
    ("*/".includes(token.kind) && isCommand(token));
  const isSign = ({ kind }: Token): boolean => kind === "+" || kind === "-";
  if ([left, right].some(({ kind }) => kind === "markup" || kind === "row")) return asTyped;
  if ([",", ";", ":"].includes(right.kind) || isCloser(right)) return "";
  if ([",", ";", ":"].includes(left.kind) || isSpacious(left) || isSpacious(right)) return " ";
  const before = tokens[indexAt(tokens, left.start) - 1];
  if (isSign(left)) return endsOperand(before && asBracket(before)) && !joins(before) ? " " : "";
  if (isSign(right) && endsOperand(left)) return " ";
  return endsOperand(left) && !["^", "*", "/"].includes(right.kind) ? asTyped : "";
}

function layOut(syntax: Syntax, unit: string | undefined): Edit[] {
  const { source, tokens, statements } = syntax;
  const closingBars = tokens.some(({ kind }) => kind === "|") ? closingBarsOf(syntax) : undefined;
  const asBracket = (token: Token): Token =>
    token.kind === "|" ? { ...token, kind: closingBars?.has(token.end) ? ")" : "(" } : token;
  const edits: Edit[] = [];
  const levels = statements.map((statement) => (isInDoubt(statement) ? undefined : levelsOf(statement)));
  /** How much longer the edits have made the current line. */
  let growth = 0;
  const put = (start: number, end: number, text: string): void => {
    if (source.text.slice(start, end) !== text) edits.push({ start, end, text });
    growth += text.length - (end - start);
  };

  let next = 0;
  for (let number = 0; number < source.lineCount; number++) {
    const line = source.line(number);
    let done = source.lineStart(line.start);
    growth = 0;
    for (let left: Token | undefined; tokens[next]?.line === number; left = tokens[next++]) {
      const token = tokens[next];
      const index = indexAt(statements, token.kind === "markup" && !left ? line.end : token.start);
      const level = levels[index]?.get(number);
      const gap = token.start - done;
      if (token.kind === "comment") {
        // A comment set off by several spaces keeps its column, where there is room.
        if (left) put(done, token.start, " ".repeat(gap > 1 ? Math.max(gap - growth, 2) : 1));
      } else if (level !== undefined) {
        if (left)
          put(done, token.start, gapBetween(source, statements[index], asBracket(left), asBracket(token), asBracket));
        else if (unit !== undefined) put(done, token.start, unit.repeat(level));
      }
      done = token.kind === "comment" ? token.start + source.slice(token).trimEnd().length : token.end;
    }
    const isUnfinished = number === source.lineCount - 1 && tokens[next - 1]?.line === number;
    // Emptying a line between a lone CR and a lone LF would make one line break of the two.
    const separatesBreaks = source.text[done - 1] === "\r" && source.text[line.end] === "\n";
    if (!separatesBreaks) put(done, line.end, isUnfinished ? source.newline : "");
  }
  return edits;
}

/** `unit` is one level of indentation. Statements that do not parse are left as they are. */
export function format({ syntax }: CompiledFile, unit: string): TextEdit[] {
  if (syntax.notices.length > 0) return [];
  const { source } = syntax;
  const readings = (of: Syntax): string => readingsOfStatements(of).join("\n\n");
  const expected = readings(syntax);
  // Next to a statement that is left alone, new indentation could move an equation from one curve to another.
  for (const indentation of [unit, undefined]) {
    const edits = layOut(syntax, indentation);
    if (edits.length === 0 || readings(parse(applyEdits(source.text, edits))) === expected) {
      return edits.map((edit) => source.textEdit(edit));
    }
  }
  return [];
}
