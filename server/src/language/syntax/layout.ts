// Decides what each line break means: nothing, the next equation of a curve, or the next statement.

import { commaAfter, isCloser, isOpener, isRelation, type Token, type TokenKind } from "./lexer";
import { fileTooLarge, LIMITS } from "./limits";
import { fix, Notice, report } from "./notice";
import { insertion, replacement, type Source } from "./source";
import { HEADER_KEYWORDS, STATEMENT_KEYWORDS } from "./spellings";

/** One statement's tokens. A line break or `;` between its equations has become a comma of no width. */
export interface Block {
  readonly tokens: Token[];
  readonly notices: Notice[];
  /** With the closing `;`, which is not among the tokens. */
  end: number;
}

const statementKeywords = new Set<TokenKind>([...STATEMENT_KEYWORDS, ...HEADER_KEYWORDS]);
/** An indented line under one of these is its next formula. */
const listKeywords = new Set<TokenKind>(["curve", ...HEADER_KEYWORDS]);
const joiners = new Set<TokenKind>(["+", "-", "*", "/", "^", ",", ":", ":=", "where", "in"]);
const joins = (token: Token): boolean => joiners.has(token.kind) || isRelation(token);

const beginsStatement = (token: Token, previous: Token | undefined): boolean =>
  statementKeywords.has(token.kind) && (!previous || previous.line < token.line || previous.kind === ";");

/** Only brackets that are closed count as open, so a forgotten `)` does not swallow the equations below it. */
function depthChanges(tokens: readonly Token[]): Int8Array {
  const changes = new Int8Array(tokens.length);
  const open: number[] = [];
  tokens.forEach((token, i) => {
    if (beginsStatement(token, tokens[i - 1])) open.length = 0;
    else if (isOpener(token)) open.push(i);
    else if (isCloser(token) && open.length > 0) [changes[open.pop() as number], changes[i]] = [1, -1];
  });
  return changes;
}

/** Whether the line that begins at this token compares two sides, before any `where`. */
function lineHasRelation(tokens: readonly Token[], first: number): boolean {
  for (let i = first; tokens[i]?.line === tokens[first].line && tokens[i].kind !== "where"; i++) {
    if (isRelation(tokens[i])) return true;
  }
  return false;
}

function ambiguousMinus(source: Source, minus: Token, previous: Token, began: Token, inCurve: boolean): Notice {
  const margin = { start: source.lineStart(minus.start), end: minus.start };
  const indent = replacement({ ...margin, end: margin.start + source.indentAt(minus.start).length }, "");
  return new Notice(
    "ambiguous",
    { start: minus.start, end: source.lineAt(minus.start).end },
    "This line begins with `-`: does it continue the line above, or is it a new equation?",
    [
      fix("Continue the line above", { ...indent, text: `${source.indentAt(began.start)}  ` }),
      fix("Begin a new equation", insertion(previous.end, inCurve ? "," : ";")),
    ],
  );
}

/** The rows of a LaTeX environment are one system. A row that only continues an equation gets no comma before it. */
function joinRows(tokens: readonly Token[]): { tokens: readonly Token[]; continuing: Set<Token> } {
  const continuing = new Set<Token>();
  if (!tokens.some(({ kind }) => kind === "row")) return { tokens, continuing };
  const joined = tokens.flatMap((token, i): Token | Token[] => {
    if (token.kind !== "row") return token;
    const [previous, next] = [tokens[i - 1], tokens[i + 1]];
    if (!previous || !next || next.kind === "row" || statementKeywords.has(next.kind)) return [];
    const isNew = !joins(next) || (next.kind === "-" && lineHasRelation(tokens, i + 1));
    if (isNew && !joins(previous)) return [{ ...token, kind: "," }];
    continuing.add(next);
    return [];
  });
  return { tokens: joined, continuing };
}

/** Programs join conditions with `&` or `&&`. That is markup too, unless it has a whole relation on each side. */
function withConjunctions(tokens: readonly Token[]): Token[] {
  const result = [...tokens];
  let [isRelated, pending]: [boolean, number?] = [false];
  for (const [i, token] of tokens.entries()) {
    const previous = tokens[i - 1];
    if (token.line !== previous?.line || token.kind === "row" || token.kind === ",")
      [isRelated, pending] = [false, undefined];
    if (token.text === "&" && isRelated && previous.text !== "&" && !joins(previous)) pending = i;
    if (!isRelation(token)) continue;
    if (pending !== undefined && previous.text !== "&") result[pending] = { ...tokens[pending], kind: "," };
    [isRelated, pending] = [true, undefined];
  }
  return result;
}

export function splitStatements(source: Source, all: readonly Token[]): Block[] {
  const isLastRow = ({ kind }: Token, i: number): boolean =>
    kind === "row" && all[i + 1] !== undefined && source.text.startsWith("\\end", all[i + 1].start);
  const { tokens, continuing } = joinRows(
    withConjunctions(all).filter(
      (token, i) => token.kind !== "comment" && token.kind !== "markup" && !isLastRow(token, i),
    ),
  );
  const changes = depthChanges(tokens);
  const blocks: Block[] = [];
  let block: Block | undefined;
  let depth = 0;
  /** The first token of the current equation, and whether that equation has its `=` yet. */
  let began = tokens[0];
  let related = false;

  const isInCurve = (token: Token): boolean =>
    block !== undefined && listKeywords.has(block.tokens[0].kind) && token.indent > block.tokens[0].indent;

  function continues({ notices }: Block, i: number): boolean {
    const [previous, token] = [tokens[i - 1], tokens[i]];
    if (previous.kind === ";") {
      if (token.line > previous.line) return token.kind === "where" || token.kind === ",";
      const message = "A `;` closes a statement. Separate equations with `,`, and put each statement on its own line.";
      const newLine = replacement({ start: previous.end, end: token.start }, source.newline);
      const fixes = [fix("Replace with `,`", replacement(previous, ",")), fix("Begin a new line", newLine)];
      report(notices, new Notice("syntax", previous, message, fixes));
      return true;
    }
    if (token.line === previous.line || depth > 0 || joins(previous) || continuing.has(token)) return true;
    if (token.kind !== "-") return joins(token);
    if (block?.tokens[0].kind === "vars" || (related && lineHasRelation(tokens, i))) return false;
    if (token.indent <= began.indent) report(notices, ambiguousMinus(source, token, previous, began, isInCurve(token)));
    return true;
  }

  tokens.forEach((token, i) => {
    const previous = tokens[i - 1];
    depth += Math.min(changes[i - 1] ?? 0, 0);
    if (token.kind === ";") {
      if (block) block.end = token.end;
      return;
    }
    const isKeyword = beginsStatement(token, previous);
    if (!block || isKeyword || !continues(block, i)) {
      if (block && !isKeyword && isInCurve(token)) {
        block.tokens.push(commaAfter(previous));
      } else {
        if (blocks.length === LIMITS.statements) throw fileTooLarge("statements", token);
        block = { tokens: [], notices: [], end: token.end };
        blocks.push(block);
      }
      [began, related] = [token, false];
    } else if (depth === 0 && (previous.kind === "," || previous.kind === ":" || previous.kind === "where")) {
      [began, related] = [token, false];
    }
    related ||= isRelation(token) || token.kind === ":=";
    depth += Math.max(changes[i], 0);
    block.tokens.push(token);
    block.end = token.end;
  });
  return blocks;
}
