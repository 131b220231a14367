// A statement's header, and the extent of its other parts. Their expressions are parsed later, when the names are known.

import { type Clause, inside, isComma, itemsOf, openerOfLast, split, unwrap } from "./clause";
import type { Block } from "./layout";
import type { Token } from "./lexer";
import { grouped, LIMITS } from "./limits";
import { attempt, fix, Notice } from "./notice";
import { insertion, replacement, type Source, type Span, spanning } from "./source";
import { HEADER_KEYWORDS, KEYWORDS, STATEMENT_KEYWORDS } from "./spellings";

export interface Statement extends Span {
  readonly kind: "let" | "vars" | "curve" | "surface" | "region" | "points" | "bare";
  readonly tokens: readonly Token[];
  readonly notices: Notice[];
  name?: Token;
  /** A curve's one parameter, or a function's arguments. */
  parameters?: Token[];
  /** Whether this defines a function or is an equation depends on what else the file declares. */
  signature?: Signature;
  /** The names after `vars`. */
  variables?: Token[];
  /** A value, equations or coordinates; absent when the header is broken. */
  body?: Clause;
  /** What follows `in` or `where`. */
  tail?: Clause;
}

/** `f(u, v) =` at the start of a bare statement. */
export interface Signature {
  readonly name: Token;
  readonly parameters: Token[];
  /** In tokens. */
  readonly length: number;
}

export const isKeyword = ({ kind }: Token): boolean =>
  [...KEYWORDS, ...HEADER_KEYWORDS].some((keyword) => keyword === kind);

export const isName = ({ kind, text }: Token): boolean => kind === "word" && /^\p{L}/u.test(text);

export const overlongWord = (word: Token): Notice =>
  new Notice("limit", word, `A word may have at most ${grouped(LIMITS.wordLength)} characters.`);

class HeaderReader {
  private next = 1;

  constructor(
    private readonly source: Source,
    private readonly statement: Statement,
  ) {}

  private get token(): Token | undefined {
    return this.statement.tokens[this.next];
  }

  private get previous(): Token {
    return this.statement.tokens[this.next - 1];
  }

  private accept(kind: Token["kind"]): boolean {
    if (this.token?.kind !== kind) return false;
    this.next++;
    return true;
  }

  private expected(what: string): Notice {
    const { token, previous, source } = this;
    const found = token && token.end > token.start ? token : undefined;
    const message = `Expected ${what} after ${source.quote(previous)}${found ? `, not ${source.quote(found)}` : ""}.`;
    return new Notice("syntax", found ?? previous, message);
  }

  private name(): Token {
    const { token } = this;
    if (token && isKeyword(token)) {
      throw new Notice("syntax", token, `${this.source.quote(token)} is a keyword, so it cannot be a name.`);
    }
    if (!token || !isName(token)) throw this.expected("a name");
    if (token.text.length > LIMITS.wordLength) throw overlongWord(token);
    this.next++;
    return token;
  }

  private rest(separator: "in" | "where"): void {
    const { tokens } = this.statement;
    if (separator === "where") this.next += lengthOfLambda(tokens, this.next);
    const keyword = tokens.findIndex((token, i) => i >= this.next && token.kind === separator);
    const tail =
      keyword >= 0
        ? { lead: tokens[keyword], tokens: tokens.slice(keyword + 1) }
        : separator === "where" && unannouncedInequalities(tokens.slice(this.next));
    const lead = tokens[Math.max(this.next - 1, 0)];
    this.statement.body = { lead, tokens: tokens.slice(this.next, tail ? tokens.indexOf(tail.lead) : undefined) };
    if (tail) this.statement.tail = tail;
  }

  vars(): void {
    const variables: Token[] = [];
    this.statement.variables = variables;
    do variables.push(this.name());
    while (this.accept(",") || this.token?.kind === "word");
    if (this.token) throw this.expected("`,`");
    if (variables.length < 2 || variables.length > 3) {
      throw new Notice("syntax", this.statement, "`vars` takes two names, for the plane, or three, for space.");
    }
  }

  let(): void {
    this.statement.name = this.name();
    if (this.accept("(")) {
      const parameters: Token[] = [];
      this.statement.parameters = parameters;
      do parameters.push(this.name());
      while (parameters.length < LIMITS.arguments && this.accept(","));
      if (this.token?.kind === ",") {
        throw new Notice("limit", this.token, `A function takes at most ${LIMITS.arguments} arguments.`);
      }
      if (!this.accept(")")) throw this.expected("`)`");
    }
    const { token } = this;
    if (token?.kind === ":") {
      throw new Notice("syntax", token, "A `let` takes `=`, not `:`.", [fix("Write `=`", replacement(token, " ="))]);
    }
    if (!this.accept("=") && !this.accept(":=")) throw this.expected("`=`");
    this.rest("in");
    const { parameters, tail } = this.statement;
    if (parameters && tail) throw new Notice("syntax", tail.lead, "A function cannot have a slider.");
  }

  /** With no colon at all, the definition has no name: `curve x^2 + y^2 = 1`. */
  definition(): void {
    const { statement } = this;
    if (statement.tokens.some(({ kind }) => kind === ":" || kind === ":=")) {
      if (this.token?.kind !== ":" && this.token?.kind !== "(") statement.name = this.name();
      if (this.accept("(")) this.parameter();
      const { token } = this;
      if (token?.kind === ":=") {
        throw new Notice("syntax", token, "`:=` belongs after `let`.", [fix("Write `:`", replacement(token, ":"))]);
      }
      if (!this.accept(":")) throw this.expected("`:`");
    }
    this.rest("where");
  }

  private parameter(): void {
    const opener = this.previous;
    const parameter = this.name();
    if (this.statement.kind === "surface") {
      throw new Notice("unsupported", spanning(opener, parameter), "A surface takes an equation, not parameters.");
    }
    this.statement.parameters = [parameter];
    if (this.token?.kind === ",") throw new Notice("syntax", this.token, "A curve has just one parameter.");
    if (!this.accept(")")) throw this.expected("`)`");
  }

  bare(): void {
    const [first, second] = this.statement.tokens;
    if (first.kind === "word" && (second?.kind === ":" || second?.kind === ":=")) {
      const isCompared = isInequality(itemsOf({ lead: second, tokens: this.statement.tokens.slice(2) })[0]);
      const keywords = second.kind === ":=" ? ["let"] : isCompared ? ["region"] : ["curve", "surface"];
      const message = `To give a name, begin with ${keywords.map((keyword) => `\`${keyword}\``).join(" or ")}.`;
      const fixes = keywords.map((keyword) => fix(`Begin with \`${keyword}\``, insertion(first.start, `${keyword} `)));
      throw new Notice("syntax", spanning(first, second), message, fixes);
    }
    this.next = 0;
    this.rest("where");
    this.statement.signature = signatureOf(this.statement.tokens);
  }
}

const compares = ({ kind }: Token): boolean => kind[0] === "<" || kind[0] === ">";

const isInequality = (item: Clause): boolean => split(unwrap(item) ?? item, compares).length > 1;

/** Before names are resolved, `(x > 0) or (y > 0)` is one item. */
const joinsInequalities = ({ tokens }: Clause): boolean =>
  tokens[0]?.kind === "(" && tokens.some(compares) && tokens.some(({ text }) => text === "and" || text === "or");

/** A `region`, or bare formulas that begin with an inequality. */
export const isRegion = ({ kind, name, body }: Statement): boolean =>
  kind === "region" ||
  (kind === "bare" &&
    !name &&
    !!body?.tokens.some(compares) &&
    [isInequality, joinsInequalities].some((is) => is(itemsOf(body)[0])));

/** Each pair of braces costs a pass over the statement. */
const MOST_BRACES = 20;

/** The restriction in `(cos t, sin t), 0 <= t <= pi` or in Desmos's `y = x {0 <= x <= 1}`, which has no `where`. */
function unannouncedInequalities(tokens: readonly Token[]): Clause | undefined {
  if (!tokens.some(compares)) return undefined;
  const groups: Clause[] = [];
  for (let rest = tokens; rest[rest.length - 1].kind === "}" && groups.length < MOST_BRACES; ) {
    const brace = openerOfLast(rest);
    if (brace < 1 || !isInequality(inside(rest, brace))) break;
    groups.unshift(inside(rest, brace));
    rest = rest.slice(0, brace);
  }
  const joined = groups.flatMap(({ lead, tokens }) => [{ ...lead, kind: "," } as const, ...tokens]);
  if (groups.length > 0) return { lead: groups[0].lead, tokens: joined.slice(1) };
  const items = split({ lead: tokens[0], tokens }, isComma);
  const first = items.findIndex(isInequality);
  if (first < 1 || !items.slice(first).every(isInequality)) return undefined;
  return { lead: items[first].lead, tokens: tokens.slice(tokens.indexOf(items[first].lead) + 1) };
}

/** The names at the index and after it, with commas between them. */
function namesFrom(tokens: readonly Token[], index: number): Token[] {
  const names: Token[] = [];
  for (let i = index; tokens[i] && isName(tokens[i]); i += 2) {
    names.push(tokens[i]);
    if (tokens[i + 1]?.kind !== ",") break;
  }
  return names;
}

/** The number of tokens in Python's `lambda x, y:` or `f = lambda x, y:`, if that begins at the index. */
function lengthOfLambda(tokens: readonly Token[], index: number): number {
  const start = tokens[index]?.kind === "word" && tokens[index + 1]?.kind === "=" ? index + 2 : index;
  const count = tokens[start]?.text === "lambda" ? namesFrom(tokens, start + 1).length : 0;
  return count > 1 && tokens[start + 2 * count]?.kind === ":" ? start + 2 * count + 1 - index : 0;
}

function signatureOf(tokens: readonly Token[]): Signature | undefined {
  const [name, opener] = tokens;
  if (opener?.kind !== "(" || !isName(name) || name.text.length > LIMITS.wordLength) return undefined;
  const parameters = namesFrom(tokens, 2);
  const length = 2 * parameters.length + 3;
  const [closer, equals] = tokens.slice(length - 2, length);
  const isShort =
    parameters.length <= LIMITS.arguments && parameters.every(({ text }) => text.length <= LIMITS.wordLength);
  const fits = parameters.length > 0 && closer?.kind === ")" && (equals?.kind === "=" || equals?.kind === ":=");
  return fits && isShort ? { name, parameters, length } : undefined;
}

export function readAsFunction(statement: Statement, { name, parameters, length }: Signature): void {
  const body = { lead: statement.tokens[length - 1], tokens: statement.body?.tokens.slice(length) ?? [] };
  Object.assign(statement, { name, parameters, body });
}

/** A `curve`, or `c(t) = (cos t, sin t)`. */
export const namesCurve = ({ kind, parameters, body }: Statement): boolean =>
  kind === "curve" ||
  (kind === "bare" && parameters?.length === 1 && !!body && !!unwrap(body) && itemsOf(body).length > 1);

export function readStatement(source: Source, { tokens, notices, end }: Block): Statement {
  const { kind: first, start } = tokens[0];
  const kind = [...STATEMENT_KEYWORDS, ...HEADER_KEYWORDS].find((keyword) => keyword === first) ?? "bare";
  const statement: Statement = { kind, start, end, tokens, notices };
  const reader = new HeaderReader(source, statement);
  attempt(notices, () => (kind === "let" || kind === "vars" || kind === "bare" ? reader[kind]() : reader.definition()));
  return statement;
}
