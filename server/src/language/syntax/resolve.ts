import { type Builtin, builtinNamed } from "./builtins";
import { type Clause, inside, isComma, itemsOf, spanOf, split } from "./clause";
import { ForeignStatements } from "./foreign";
import { isOpener, type Token } from "./lexer";
import { LIMITS } from "./limits";
import { implyLocals } from "./locals";
import { fix, NOTICES_PER_STATEMENT, Notice, report } from "./notice";
import type { Declaration, Scope } from "./scope";
import { type Edit, insertion, replacement, type Source, type Span } from "./source";
import { isRegion, overlongWord, type Statement } from "./statement";
import { UnreadableWords } from "./unreadable";
import { type Atom, isDeclaration, isFunction, type Meaning, type Piece, placeOf, readingsOf } from "./words";

/** A name where it is declared or used. */
export interface Occurrence extends Span {
  readonly declaration: Declaration;
  /** The word that it is, or is a part of. */
  readonly word: Token;
  /** In the polynomial of `root(p, k)`, where a variable is only an unknown: the root does not depend on it. */
  readonly isBound?: boolean;
}

export interface BuiltinUse extends Span {
  readonly builtin: Builtin;
}

const isRoot = (meaning: Meaning | undefined): boolean => meaning?.kind === "builtin" && meaning.name === "root";

/** Gives the words of formulas their meanings. It runs before parsing, so that a broken formula still has its names. */
export class Resolver {
  /** In file order. */
  readonly occurrences: Occurrence[] = [];
  readonly builtins: BuiltinUse[] = [];
  private readonly unreadable: UnreadableWords;
  private readonly foreign: ForeignStatements;
  private readonly readings = new Map<string, Piece<Meaning>[][]>();
  private readonly refused = new Set<string>();
  private carets: Edit[] = [];
  /** The polynomial of the last `root`, and its unknown if that is not declared. */
  private bound?: { readonly end: number; unknown?: Declaration };

  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
    statements: readonly Statement[],
  ) {
    this.unreadable = new UnreadableWords(source, scope);
    this.foreign = new ForeignStatements(source, scope, statements);
  }

  /** Returns the statement's body and tail. */
  resolve(statement: Statement): (Clause<Atom> | undefined)[] {
    const { name, parameters = [], variables = [], notices } = statement;
    for (const word of [name, ...parameters, ...variables]) {
      const declaration = word && this.scope.declarations.get(word);
      if (declaration) this.occurrences.push({ start: word.start, end: word.end, declaration, word });
    }
    const [firstOccurrence, firstBuiltin, firstNotice] = [
      this.occurrences.length,
      this.builtins.length,
      notices.length,
    ];
    let resolved = this.clauses(statement);
    if (this.unread().size > 0 && implyLocals(statement, this.scope)) {
      [this.occurrences.length, this.builtins.length, notices.length] = [firstOccurrence, firstBuiltin, firstNotice];
      resolved = this.clauses(statement);
    }
    const unread = this.unread();
    const cause = unread.size > 0 && this.foreign.explain(statement, unread, this.carets);
    if (!cause) return resolved;
    notices.splice(firstNotice, Infinity, cause);
    return [];
  }

  private unread(): Set<string> {
    const words = new Set<string>();
    for (const [word, readings] of this.readings) if (readings.length === 0) words.add(word);
    return words;
  }

  private clauses(statement: Statement): (Clause<Atom> | undefined)[] {
    this.readings.clear();
    this.refused.clear();
    this.carets = [];
    this.bound = undefined;
    return [statement.body, statement.tail].map((clause) => {
      if (!clause) return undefined;
      const { lead, tokens } = clause;
      const atoms: Atom[] = [];
      const members = clause === statement.body ? this.membersIn(clause, statement) : undefined;
      const conjunctions = clause === statement.body && isRegion(statement) ? ["and", "or"] : ["and"];
      for (const [i, token] of tokens.entries()) {
        const member = members?.get(token);
        if (member) {
          this.occurrences.push({ start: token.start, end: token.end, declaration: member, word: token });
          // A drawn function stands for its graph, and takes no arguments here.
          atoms.push({ ...token, meaning: { ...member, kind: "curve" } });
          continue;
        }
        if (conjunctions.includes(token.text) && readingsOf(token.text, this.scope, statement).length === 0) {
          atoms.push({ ...token, kind: "," });
          continue;
        }
        if (token.kind === "number") this.checkExponent(token, statement);
        if (token.kind === "word") this.word(token, statement, atoms);
        else atoms.push(token);
        if (token.kind !== "word" || !tokens[i + 1] || !isOpener(tokens[i + 1])) continue;
        if (token.text.length > 2) this.checkCall(token, statement);
        if (isRoot(atoms[atoms.length - 1].meaning) && !this.isBound(token)) {
          this.bound = { end: spanOf(split(inside(tokens, i + 1), isComma)[0]).end };
        }
      }
      return { lead, tokens: atoms };
    });
  }

  /** The items of `points` that are just the name of a curve or of a drawn function. */
  private membersIn(body: Clause, { kind }: Statement): Map<Token, Declaration> {
    const { curves, values } = this.scope;
    const members = new Map<Token, Declaration>();
    for (const { tokens } of kind === "points" ? itemsOf(body) : []) {
      const [word] = tokens;
      if (tokens.length !== 1 || word.kind !== "word") continue;
      const [curve, value] = [curves.get(word.text), values.get(word.text)];
      const isDrawn = value?.kind === "function" && value.statement?.kind === "bare";
      const member = curve?.kind === "curve" || !value ? curve : isDrawn && value;
      if (member) members.set(word, member);
    }
    return members;
  }

  private isBound({ start }: Span): boolean {
    return this.bound !== undefined && start < this.bound.end;
  }

  private readingsOf(word: Token, statement: Statement): Piece<Meaning>[][] {
    const { text } = word;
    const known = this.readings.get(text);
    if (known?.length) return known;
    const readings = known ?? (text.length > LIMITS.wordLength ? [] : readingsOf(text, this.scope, statement));
    if (readings.length === 0 && this.bound && this.isBound(word) && /^\p{L}$/u.test(text)) {
      this.bound.unknown ??= { kind: "unknown", name: text, label: text, statement };
      if (this.bound.unknown.name === text) return [[{ from: 0, to: text.length, meaning: this.bound.unknown }]];
    }
    this.readings.set(text, readings);
    return readings;
  }

  private word(word: Token, statement: Statement, atoms: Atom[]): void {
    const { line, indent } = word;
    const readings = this.readingsOf(word, statement);
    if (readings.length !== 1) {
      atoms.push(word);
      this.refuse(word, statement, readings);
      return;
    }
    const isBound = this.isBound(word);
    for (const piece of readings[0]) {
      const { start, end } = placeOf(word, piece);
      const meaning = isBound ? this.asUnknown(piece.meaning, statement) : piece.meaning;
      if (meaning.kind === "builtin") this.builtins.push({ start, end, builtin: meaning });
      if (meaning.kind === "digits") atoms.push({ kind: "number", text: meaning.name, start, end, line, indent });
      else atoms.push({ kind: "word", text: meaning.name, start, end, line, indent, meaning });
      if (isDeclaration(meaning)) this.occurrences.push({ start, end, declaration: meaning, word, isBound });
    }
  }

  /** The x of `let f(x) = x root(x^3 - 2, 1)` is not the argument, and `let a = root(a^3 - 2, 1)` is no cycle. */
  private asUnknown(meaning: Meaning, statement: Statement): Meaning {
    if (meaning.kind === "let" && meaning.statement === statement)
      return { ...meaning, kind: "unknown", token: undefined };
    const hidden = meaning.kind === "argument" ? this.scope.values.get(meaning.name) : undefined;
    return hidden?.kind === "variable" ? hidden : meaning;
  }

  private refuse(word: Token, statement: Statement, readings: Piece<Meaning>[][]): void {
    const { unreadable } = this;
    const { notices } = statement;
    const isOverlong = word.text.length > LIMITS.wordLength;
    const carets = isOverlong || readings.length > 0 ? undefined : unreadable.caretsFor(word, statement);
    this.carets.push(...(carets ?? []));
    const isRepeat = readings.length === 0 && this.refused.has(word.text);
    this.refused.add(word.text);
    if (isRepeat || notices.length >= NOTICES_PER_STATEMENT) return;
    if (isOverlong) report(notices, overlongWord(word));
    else if (readings.length > 0) report(notices, unreadable.ambiguous(word, readings));
    else if (carets) report(notices, unreadable.flatExponent(word, this.carets));
    else report(notices, unreadable.unknown(word, statement));
  }

  /** Before a bracket, `tan` is a product where t, a and n are names, and `acos` is a function even where a is one. */
  private checkCall(word: Token, statement: Statement): void {
    const [pieces = []] = this.readings.get(word.text) ?? [];
    const { text } = word;
    if (!isFunction(builtinNamed(text))) return;
    if (pieces.length > 1 && !isFunction(pieces[pieces.length - 1].meaning)) {
      const product = pieces.map(({ meaning }) => meaning.name).join(" ");
      const message = `\`${text}\` is read as the product \`${product}\`, since those names are declared.`;
      const fixes = [
        fix(`Write \`\\${text}\`, the function`, replacement(word, `\\${text}`)),
        fix(`Write \`${product}\``, replacement(word, product)),
      ];
      report(statement.notices, new Notice("ambiguous", word, message, fixes, "warning"));
    } else if (
      /^a(sin|cos|tan)$/.test(text) &&
      pieces[0]?.meaning.kind === "builtin" &&
      this.scope.find("a", statement)
    ) {
      const product = `a ${text.slice(1)}`;
      const message = `\`${text}\` is read as the inverse function, not as \`${product}\`.`;
      const space = fix(`Write \`${product}\``, replacement(word, product));
      report(statement.notices, new Notice("ambiguous", word, message, [space], "warning"));
    }
  }

  /** `2e-1` has a second reading where `e` is a name, and `2e1` has one where `e1` is. */
  private checkExponent(number: Token, statement: Statement): void {
    const at = number.text.search(/e/i);
    if (at < 0) return;
    const spelling = this.source.slice(number);
    const letter = spelling.search(/e/i);
    const isSigned = /[-+]/.test(number.text[at + 1]);
    const name = isSigned ? number.text[at] : number.text.slice(at);
    if (letter < 0 || !this.scope.find(name, statement)) return;
    const [mantissa, exponent] = [number.text.slice(0, at), number.text.slice(at + 1)];
    const scientific = `(${mantissa}*10^${exponent.replace("+", "")})`;
    const product = isSigned
      ? replacement(number, `${mantissa}${name} ${exponent[0]} ${exponent.slice(1)}`)
      : insertion(number.start + letter, "*");
    const message = `\`${name}\` is declared, so ${this.source.quote(number)} could be one number or a formula in \`${name}\`.`;
    const fixes = [
      fix("Read it as one number", replacement(number, scientific)),
      fix(`Read \`${name}\` as the name`, product),
    ];
    report(statement.notices, new Notice("ambiguous", number, message, fixes));
  }
}
