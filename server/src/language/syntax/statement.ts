// A statement's header, and the extent of its other parts. Their expressions are parsed later, when the names are known.

import type { Block } from "./layout";
import type { Token } from "./lexer";
import { grouped, LIMITS } from "./limits";
import { attempt, fix, Notice } from "./notice";
import { insertion, replacement, type Source, type Span, spanning } from "./source";
import { KEYWORDS } from "./spellings";

export interface Statement extends Span {
  readonly kind: "let" | "vars" | "curve" | "surface" | "bare";
  readonly tokens: readonly Token[];
  readonly notices: Notice[];
  name?: Token;
  parameter?: Token;
  /** The names after `vars`. */
  variables?: Token[];
  /** A value, equations or coordinates; absent when the header is broken. */
  body?: Clause;
  /** What follows `in` or `where`. */
  tail?: Clause;
}

export interface Clause {
  /** The token before the clause, where an error points if the clause is empty. */
  readonly lead: Token;
  readonly tokens: readonly Token[];
}

export const spanOf = ({ lead, tokens }: Clause): Span =>
  tokens.length > 0 ? spanning(tokens[0], tokens[tokens.length - 1]) : { start: lead.end, end: lead.end };

export const isKeyword = ({ kind }: Token): boolean => (KEYWORDS as readonly string[]).includes(kind);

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
    const split = tokens.findIndex((token, i) => i >= this.next && token.kind === separator);
    const lead = tokens[Math.max(this.next - 1, 0)];
    this.statement.body = { lead, tokens: tokens.slice(this.next, split < 0 ? undefined : split) };
    if (split >= 0) this.statement.tail = { lead: tokens[split], tokens: tokens.slice(split + 1) };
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
    const { token } = this;
    if (token?.kind === "(") {
      const message = "A `let` takes no arguments. Write the polynomial in the variables, as in `let f = x^2 + y`.";
      throw new Notice("syntax", token, message);
    }
    if (token?.kind === ":") {
      throw new Notice("syntax", token, "A `let` takes `=`, not `:`.", [fix("Write `=`", replacement(token, " ="))]);
    }
    if (!this.accept("=") && !this.accept(":=")) throw this.expected("`=`");
    this.rest("in");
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
    this.statement.parameter = parameter;
    if (this.token?.kind === ",") throw new Notice("syntax", this.token, "A curve has just one parameter.");
    if (!this.accept(")")) throw this.expected("`)`");
  }

  bare(): void {
    const [first, second] = this.statement.tokens;
    if (first.kind === "word" && (second?.kind === ":" || second?.kind === ":=")) {
      const keywords = second.kind === ":" ? ["curve", "surface"] : ["let"];
      const message = `To give a name, begin with ${keywords.map((keyword) => `\`${keyword}\``).join(" or ")}.`;
      const fixes = keywords.map((keyword) => fix(`Begin with \`${keyword}\``, insertion(first.start, `${keyword} `)));
      throw new Notice("syntax", spanning(first, second), message, fixes);
    }
    this.next = 0;
    this.rest("where");
  }
}

export function readStatement(source: Source, { tokens, notices, end }: Block): Statement {
  const { kind: first, start } = tokens[0];
  const kind = first === "let" || first === "vars" || first === "curve" || first === "surface" ? first : "bare";
  const statement: Statement = { kind, start, end, tokens, notices };
  const reader = new HeaderReader(source, statement);
  attempt(notices, () => (kind === "curve" || kind === "surface" ? reader.definition() : reader[kind]()));
  return statement;
}
