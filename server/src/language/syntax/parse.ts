// Text to statements whose names are resolved and whose formulas are parsed. Nothing is evaluated here.

import { binaryFile, doubleSlashes } from "./foreign";
import { type Formula, parseFormulas, parseRange, type Role, tuplesOf } from "./formulas";
import { formulasIn, type Junction, parseJunction } from "./junction";
import { type Block, splitStatements } from "./layout";
import { type Token, tokenize } from "./lexer";
import { fileTooLarge, LIMITS } from "./limits";
import { coordinateAsFunction, declareBareFunctions, joinCoordinateLines } from "./locals";
import { attempt, type Code, hasError, type Notice, report } from "./notice";
import { type BuiltinUse, type Occurrence, Resolver } from "./resolve";
import { type Declaration, Scope } from "./scope";
import { Source } from "./source";
import { isRegion, readStatement, type Statement } from "./statement";

/** How a statement's formulas are meant. A `function` is one that has arguments, whether or not it is drawn. */
export type Form = "plain" | "parametric" | "polar" | "function";

export interface ParsedStatement extends Statement {
  readonly form: Form;
  /** The names that only this statement has: its parameter, its arguments, or θ and r. */
  readonly locals: readonly Declaration[];
  /** A `let`'s value, the equations, or the parametric coordinates. Empty after a syntax error. */
  readonly formulas: readonly Formula[];
  /** The same formulas, tuple by tuple, where they may be the coordinates of points. */
  readonly tuples?: readonly (readonly Formula[])[];
  /** The same formulas as they are joined, in a region. */
  readonly junction?: Junction;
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
  readonly builtins: readonly BuiltinUse[];
  /** About the file as a whole. */
  readonly notices: readonly Notice[];
}

function formOf(locals: readonly Declaration[]): Form {
  if (locals.length === 0) return "plain";
  if (locals[0].kind === "argument") return "function";
  return locals.some(({ kind }) => kind === "radius") ? "polar" : "parametric";
}

function roleOf(statement: Statement, form: Form): Role {
  if (statement.kind === "let" || form === "function") return "a value";
  return form === "parametric" ? "a coordinate" : isRegion(statement) ? "an inequality" : "an equation";
}

function readBlocks(source: Source): { tokens: Token[]; blocks: Block[] } {
  if (source.text.length > LIMITS.characters) throw fileTooLarge("characters", { start: 0, end: 0 });
  const binary = binaryFile(source);
  if (binary) throw binary;
  const tokens = tokenize(source.text);
  return { tokens, blocks: splitStatements(source, tokens) };
}

export function parse(text: string): Syntax {
  const source = new Source(text.slice(0, LIMITS.characters + 1));
  const fileNotices: Notice[] = [];
  const { tokens = [], blocks = [] } = attempt(fileNotices, () => readBlocks(source)) ?? {};
  const headers = blocks.map((block) => readStatement(source, block));
  const scope = new Scope(source, headers);
  declareBareFunctions(headers, scope);
  const resolver = new Resolver(source, scope, headers);
  const { occurrences, builtins } = resolver;

  const statements = joinCoordinateLines(headers, scope).map((statement): ParsedStatement => {
    const { kind, notices } = statement;
    // After a doubtful line break the formula is not the one that was meant, and its errors would mislead.
    const isReadable = !hasError(notices.filter(({ code }) => code !== "duplicate-name"));
    const first = occurrences.length;
    const [body, tail] = resolver.resolve(statement).map((clause) => (isReadable ? clause : undefined));
    for (const doubt of [doubleSlashes(statement), coordinateAsFunction(statement, scope)])
      if (doubt) report(notices, doubt);
    const locals = scope.localsOf(statement);
    const form = formOf(locals);
    const role = roleOf(statement, form);
    const listed = body && form === "plain" && (kind === "points" || kind === "bare") ? tuplesOf(body) : undefined;
    const tuples =
      listed && attempt(notices, () => listed.map((tuple) => parseFormulas(source, tuple, "a coordinate", notices)));
    const isJoined = role === "an inequality";
    const junction = body && isJoined ? attempt(notices, () => parseJunction(source, body, notices)) : undefined;
    const formulas =
      listed || isJoined
        ? (tuples?.flat() ?? (junction && formulasIn(junction)))
        : body && attempt(notices, () => parseFormulas(source, body, role, notices));
    const bounds =
      tail &&
      attempt(notices, () =>
        kind === "let" ? parseRange(source, tail, notices) : parseFormulas(source, tail, "an inequality", notices),
      );
    const uses = occurrences.slice(first).filter(({ word, declaration }) => word !== declaration.token);
    const refusals = notices.flatMap(({ code, severity }) => (severity === "error" ? code : []));
    return Object.assign(statement, {
      form,
      locals,
      formulas: formulas ?? [],
      tuples,
      junction,
      bounds: bounds ?? [],
      uses,
      refusals,
    });
  });
  return { source, tokens, statements, scope, occurrences, builtins, notices: fileNotices };
}
