// Text to statements whose names are resolved and whose formulas are parsed. Nothing is evaluated here.

import { type Expression, parseExpression } from "./expression";
import { type Block, splitStatements } from "./layout";
import { isCloser, isOpener, isRelation, type Token, tokenize } from "./lexer";
import { fileTooLarge, LIMITS } from "./limits";
import { decimalComma } from "./mistakes";
import { attempt, type Code, hasError, Notice } from "./notice";
import { type Occurrence, Resolver } from "./resolve";
import { Scope } from "./scope";
import { Source, type Span, spanning } from "./source";
import { type Clause, readStatement, type Statement, spanOf } from "./statement";

/** Expressions with `=`, `<=` and the like between them; often just one expression. */
export interface Formula extends Span {
  readonly sides: readonly Expression[];
  readonly relations: readonly Token[];
}

export interface ParsedStatement extends Statement {
  /** A `let`'s value, the equations, or the parametric coordinates. Empty after a syntax error. */
  readonly formulas: readonly Formula[];
  /** The two ends of a slider's range, or the inequalities after `where`. */
  readonly bounds: readonly Formula[];
  /** The names in the body and the tail, broken or not. */
  readonly uses: readonly Occurrence[];
  /** The codes of the errors found up to here, before any evaluation. */
  readonly refusals: readonly Code[];
}

export interface Syntax {
  readonly source: Source;
  /** With comments and markup. */
  readonly tokens: readonly Token[];
  readonly statements: readonly ParsedStatement[];
  readonly scope: Scope;
  /** In file order. */
  readonly occurrences: readonly Occurrence[];
  /** About the file as a whole. */
  readonly notices: readonly Notice[];
}

/** The stretches between the separators that stand outside all brackets. */
function split({ lead, tokens }: Clause, isSeparator: (token: Token) => boolean): Clause[] {
  const parts = [{ lead, tokens: [] as Token[] }];
  let depth = 0;
  for (const token of tokens) {
    depth += isOpener(token) ? 1 : isCloser(token) && depth > 0 ? -1 : 0;
    if (depth === 0 && isSeparator(token)) parts.push({ lead: token, tokens: [] });
    else parts[parts.length - 1].tokens.push(token);
  }
  return parts;
}

/** The inside of `[f, g]`, `{f, g}` or `(f, g)`, if the clause is one such list. It may end with a comma. */
function unwrap({ tokens }: Clause): Clause | undefined {
  const last = tokens.length - 1;
  if (last < 1 || !["()", "[]", "{}"].includes(tokens[0].kind + tokens[last].kind)) return undefined;
  let [depth, isList] = [0, false];
  for (const token of tokens.slice(0, last)) {
    depth += isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
    if (depth === 0) return undefined;
    isList ||= depth === 1 && (token.kind === "," || isRelation(token));
  }
  return isList
    ? { lead: tokens[0], tokens: tokens.slice(1, tokens[last - 1].kind === "," ? last - 1 : last) }
    : undefined;
}

type Role = "a value" | "an equation" | "a coordinate" | "an inequality" | "a bound";

function parseFormulas(source: Source, clause: Clause, role: Role, notices: Notice[]): Formula[] {
  const items = split(unwrap(clause) ?? clause, ({ kind }) => kind === ",");
  const isComplete = ({ tokens }: Clause): boolean => role === "an inequality" && tokens.some(isRelation);
  for (let i = 1; i < items.length && role !== "a coordinate" && role !== "a bound"; i++) {
    const [before, after] = [items[i - 1], items[i]];
    if (before.tokens.length === 0 || (isComplete(before) && isComplete(after))) continue;
    const around = [before.tokens[before.tokens.length - 1], after.lead, after.tokens[0]];
    const notice = decimalComma(source, around, 1, role === "an equation");
    if (notice) throw notice;
  }
  return items.map((item) => {
    const sides = split(item, isRelation);
    const empty = sides.findIndex(({ tokens }) => tokens.length === 0);
    if (empty >= 0) {
      const { lead } = sides[empty === 0 && sides.length > 1 ? 1 : empty];
      const what = sides.length === 1 ? `${role} after` : `a formula ${empty === 0 ? "before" : "after"}`;
      throw new Notice("syntax", lead, `Expected ${what} ${source.quote(lead)}.`);
    }
    return {
      ...spanOf(item),
      sides: sides.map(({ tokens }) => parseExpression(source, tokens, notices)),
      relations: sides.slice(1).map(({ lead }) => lead),
    };
  });
}

function parseRange(source: Source, clause: Clause, notices: Notice[]): Formula[] {
  const isList = clause.tokens[0]?.kind === "[" && unwrap(clause);
  const bounds = isList ? parseFormulas(source, clause, "a bound", notices) : [];
  if (bounds.length === 2 && bounds.every(({ sides }) => sides.length === 1)) return bounds;
  const place = spanning(clause.lead, spanOf(clause));
  throw new Notice("syntax", place, "A range is two numbers in square brackets, as in `in [0, 2]`.");
}

function readBlocks(source: Source): { tokens: Token[]; blocks: Block[] } {
  if (source.text.length > LIMITS.characters) throw fileTooLarge("characters", { start: 0, end: 0 });
  const tokens = tokenize(source.text);
  return { tokens, blocks: splitStatements(source, tokens) };
}

export function parse(text: string): Syntax {
  const source = new Source(text.slice(0, LIMITS.characters + 1));
  const fileNotices: Notice[] = [];
  const { tokens = [], blocks = [] } = attempt(fileNotices, () => readBlocks(source)) ?? {};
  const headers = blocks.map((block) => readStatement(source, block));
  const scope = new Scope(source, headers);
  const resolver = new Resolver(source, scope);
  const { occurrences } = resolver;

  const statements = headers.map((statement): ParsedStatement => {
    const { kind, notices, parameter } = statement;
    // After a doubtful line break the formula is not the one that was meant, and its errors would mislead.
    const isReadable = !hasError(notices.filter(({ code }) => code !== "duplicate-name"));
    const first = occurrences.length;
    const [body, tail] = resolver.resolve(statement).map((clause) => (isReadable ? clause : undefined));
    const role = kind === "let" ? "a value" : parameter ? "a coordinate" : "an equation";
    const formulas = body && attempt(notices, () => parseFormulas(source, body, role, notices));
    const bounds =
      tail &&
      attempt(notices, () =>
        kind === "let" ? parseRange(source, tail, notices) : parseFormulas(source, tail, "an inequality", notices),
      );
    const uses = occurrences.slice(first).filter(({ word, declaration }) => word !== declaration.token);
    const refusals = notices.flatMap(({ code, severity }) => (severity === "error" ? code : []));
    return Object.assign(statement, { formulas: formulas ?? [], bounds: bounds ?? [], uses, refusals });
  });
  return { source, tokens, statements, scope, occurrences, notices: fileNotices };
}
