// What to say, and to offer, about a word that has no reading or more than one.

import { lineAbove } from "./foreign";
import type { Token } from "./lexer";
import { fix, Notice } from "./notice";
import type { Scope } from "./scope";
import { type Edit, insertion, replacement, type Source, spanning } from "./source";
import type { Statement } from "./statement";
import { cuts, longestName, type Meaning, type Piece, placeOf } from "./words";

/** Looking for the nearest name reads every name, so a file gets only so many comparisons. */
const COMPARISONS_PER_FILE = 50_000;
const LONGEST_COMPARED = 32;

/** Edits between two words, where swapping neighbours is one edit and a change of case is less. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : a[i - 1].toLowerCase() === b[j - 1].toLowerCase() ? 0.1 : 1;
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + change, swap));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

export class UnreadableWords {
  private comparisons = 0;

  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
  ) {}

  ambiguous(word: Token, readings: Piece<Meaning>[][]): Notice {
    const products = readings.map((pieces) => pieces.map((piece) => this.source.slice(placeOf(word, piece))).join("*"));
    return new Notice(
      "ambiguous",
      word,
      `${this.source.quote(word)} can be read as \`${products[0]}\` or as \`${products[1]}\`.`,
      products.map((product) => fix(`Write \`${product}\``, replacement(word, product))),
    );
  }

  /** The carets that would make `x2y3` readable, if any would. */
  caretsFor(word: Token, statement: Statement): Edit[] | undefined {
    const { text } = word;
    if (!/\d/.test(text) || /[_₀-₉]/.test(this.source.slice(word))) return undefined;
    const [pieces] = cuts(text, Math.max(longestName(this.scope, statement), 4), (part, from) => {
      if (this.scope.find(part, statement) ?? this.scope.findCapital(part, statement)) return "name";
      return /^\d+$/.test(part) && !/\d/.test(text.charAt(from + part.length)) ? "exponent" : undefined;
    });
    return pieces
      ?.filter(({ meaning }) => meaning === "exponent")
      .map((piece) => insertion(placeOf(word, piece).start, "^"));
  }

  /** The fix mends the whole statement: exponents are lost all together, by copying from a paper. */
  flatExponent(word: Token, carets: readonly Edit[]): Notice {
    const message = `Is the number in ${this.source.quote(word)} an exponent, or part of a name that is not declared?`;
    const fixes = [{ title: "Write the exponents with `^`", edits: carets }];
    return new Notice("ambiguous", word, message, fixes);
  }

  unknown(word: Token, statement: Statement): Notice {
    const { source, scope } = this;
    const misread = this.missingColon(word, statement) ?? this.exponential(word, statement);
    if (misread) return misread;
    const figure = scope.curves.get(word.text);
    if (figure) {
      const message = `${source.quote(word)} is a ${figure.kind === "points" ? "set of points" : figure.kind}. Only a \`let\`, a function or a surface can stand in a formula.`;
      return new Notice("unknown-name", word, message);
    }

    const nearest = this.nearest(word.text, statement);
    const length = nearest && nearest.length > 2 ? word.text.length : this.coefficientLength(word.text, statement);
    const place = placeOf(word, { from: 0, to: length });
    const name = source.slice(place);
    const line = `let ${name} = 1 in [-5, 5]`;
    const fixes = [fix(`Add \`${line}\``, lineAbove(source, statement, line))];
    if (/^(φ|phi)$/.test(word.text)) {
      const golden = `let ${name} = (1 + sqrt(5))/2`;
      fixes.unshift(fix(`Add \`${golden}\``, lineAbove(source, statement, golden)));
    }
    const suggestion = length === word.text.length ? nearest : undefined;
    if (suggestion) fixes.unshift(fix(`Change to \`${suggestion}\``, replacement(word, suggestion)));
    if (statement.kind === "bare" && statement.tokens[0] === word && statement.tokens[1]?.kind === "=") {
      fixes.unshift(fix("Begin with `let`", insertion(word.start, "let ")));
    }
    const variables = scope.variables.map(({ label }) => label).join(", ");
    const hint = suggestion
      ? `Did you mean \`${suggestion}\`?`
      : `The variables are ${variables}; other names need a \`let\`.`;
    return new Notice("unknown-name", place, `${source.quote(place)} is not declared. ${hint}`, fixes);
  }

  /** In `axy`, the name to declare is `a`. */
  private coefficientLength(word: string, statement: Statement): number {
    const { scope } = this;
    const known = (part: string): unknown => scope.find(part, statement) ?? scope.findCapital(part, statement);
    for (const pattern of [/^\p{L}\d*/u, /^\p{L}{2}\d*/u]) {
      const length = word.match(pattern)?.[0].length ?? word.length;
      if (cuts(word.slice(length), longestName(scope, statement), known).length > 0) return length;
    }
    return word.length;
  }

  private nearest(word: string, statement: Statement): string | undefined {
    this.comparisons += this.scope.values.size;
    if (this.comparisons > COMPARISONS_PER_FILE || word.length > LONGEST_COMPARED) return undefined;
    const { name } = statement;
    // Any letter is one edit from any other, so a single letter matches only in another case.
    let [best, least]: [string | undefined, number] = [undefined, Math.min(word.length / 2, 2) + 0.4];
    for (const candidate of [...this.scope.localsOf(statement), ...this.scope.values.values()]) {
      if (candidate.token === name && name) continue;
      const gap = Math.abs(candidate.name.length - word.length) < least ? distance(word, candidate.name) : Infinity;
      if (gap < least) [best, least] = [candidate.label, gap];
    }
    return best;
  }

  private missingColon(word: Token, { kind, tokens, name }: Statement): Notice | undefined {
    if ((kind !== "curve" && kind !== "surface") || name || tokens[1] !== word) return undefined;
    const last = tokens[2]?.kind === "(" && tokens[3]?.kind === "word" && tokens[4]?.kind === ")" ? 4 : 1;
    const next = tokens[last + 1];
    const isName = !next || ["=", "word", "number"].includes(next.kind) || next.start === next.end || last === 4;
    if (!isName) return undefined;
    const end = next?.kind === "=" ? next.end : tokens[last].end;
    const colon = fix("Add `:`", replacement({ start: tokens[last].end, end }, ":"));
    return new Notice("syntax", spanning(word, tokens[last]), `Expected \`:\` after the name of the ${kind}.`, [colon]);
  }

  private exponential(word: Token, { tokens }: Statement): Notice | undefined {
    const index = word.text === "e" ? tokens.indexOf(word) : -1;
    const isPlain = (token?: Token): boolean => token?.kind === "number";
    if (index < 0 || tokens[index + 1]?.kind !== "^" || isPlain(tokens[index + 2])) return undefined;
    if (isPlain(tokens[index + 3]) && tokens[index + 4]?.kind === "}") return undefined;
    return new Notice(
      "not-polynomial",
      spanning(word, tokens[index + 1]),
      "The exponential function is not a polynomial.",
    );
  }
}
