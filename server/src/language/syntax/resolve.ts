import type { Token } from "./lexer";
import { LIMITS } from "./limits";
import { fix, NOTICES_PER_STATEMENT, Notice, report } from "./notice";
import type { Declaration, Scope } from "./scope";
import { type Edit, insertion, replacement, type Source, type Span } from "./source";
import { type Clause, overlongWord, type Statement } from "./statement";
import { UnreadableWords } from "./unreadable";
import { isDeclaration, type Meaning, type Piece, placeOf, readingsOf } from "./words";

/** A token of a formula. Here a word is a single name, with its meaning if it has one. */
export interface Atom extends Token {
  readonly meaning?: Meaning;
}

/** A name where it is declared or used. */
export interface Occurrence extends Span {
  readonly declaration: Declaration;
  /** The word that it is, or is a part of. */
  readonly word: Token;
}

/** Gives the words of formulas their meanings. It runs before parsing, so that a broken formula still has its names. */
export class Resolver {
  /** In file order. */
  readonly occurrences: Occurrence[] = [];
  private readonly unreadable: UnreadableWords;
  private readonly readings = new Map<string, Piece<Meaning>[][]>();
  private carets: Edit[] = [];

  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
  ) {
    this.unreadable = new UnreadableWords(source, scope);
  }

  /** Returns the statement's body and tail. */
  resolve(statement: Statement): (Clause | undefined)[] {
    for (const word of [statement.name, statement.parameter, ...(statement.variables ?? [])]) {
      const declaration = word && this.scope.declarations.get(word);
      if (declaration) this.occurrences.push({ start: word.start, end: word.end, declaration, word });
    }
    this.readings.clear();
    this.carets = [];
    return [statement.body, statement.tail].map((clause) => {
      if (!clause) return undefined;
      const atoms: Atom[] = [];
      for (const token of clause.tokens) {
        if (token.kind === "word") this.word(token, statement, atoms);
        else atoms.push(token);
        if (token.kind === "number") this.checkExponent(token, statement);
      }
      return { lead: clause.lead, tokens: atoms };
    });
  }

  private word(word: Token, statement: Statement, atoms: Atom[]): void {
    const { text, line, indent } = word;
    const readings =
      this.readings.get(text) ?? (text.length > LIMITS.wordLength ? [] : readingsOf(text, this.scope, statement));
    this.readings.set(text, readings);
    if (readings.length !== 1) {
      atoms.push(word);
      this.refuse(word, statement, readings);
      return;
    }
    for (const piece of readings[0]) {
      const { start, end } = placeOf(word, piece);
      const { meaning } = piece;
      atoms.push({ kind: "word", text: meaning.name, start, end, line, indent, meaning });
      if (isDeclaration(meaning)) this.occurrences.push({ start, end, declaration: meaning, word });
    }
  }

  private refuse(word: Token, statement: Statement, readings: Piece<Meaning>[][]): void {
    const { unreadable } = this;
    const { notices } = statement;
    const isOverlong = word.text.length > LIMITS.wordLength;
    const carets = isOverlong || readings.length > 0 ? undefined : unreadable.caretsFor(word, statement);
    this.carets.push(...(carets ?? []));
    if (notices.length >= NOTICES_PER_STATEMENT) return;
    if (isOverlong) report(notices, overlongWord(word));
    else if (readings.length > 0) report(notices, unreadable.ambiguous(word, readings));
    else if (carets) report(notices, unreadable.flatExponent(word, statement, this.carets));
    else report(notices, unreadable.unknown(word, statement));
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
