import { GREEK } from "../../../../common/notation";
import { builtinNamed } from "./builtins";
import { fileTooLarge, LIMITS } from "./limits";
import type { Span } from "./source";
import {
  COMMENT,
  HEADER_KEYWORDS,
  KEYWORDS,
  type Keyword,
  OPERATORS,
  type Operator,
  TERMINAL_COLOUR,
} from "./spellings";

export type TokenKind = Operator | Keyword | "number" | "word" | "comment" | "markup" | "row" | "unknown";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** In one spelling: `x₁` and `x_{1}` are both `x1`, and `½` is `1/2`. */
  readonly text: string;
  /** The width of the white space that begins the token's line. */
  readonly indent: number;
  readonly line: number;
  /** For a word spelled otherwise than its text: where each code unit of the text begins. */
  readonly offsets?: readonly number[];
}

const TAB_WIDTH = 4;
/** Characters without width. A reader cannot see them, so they do not even divide a word. */
const INVISIBLE = "\\u00ad\\u200b-\\u200f\\u202a-\\u202e\\u2060\\u2061\\u2066-\\u2069\\ufeff";
const LETTER = "[\\p{Lu}\\p{Ll}\\p{Lt}\\p{Lo}ー々]\\p{M}*";
const DIGITS = `\\d(?:[\\d${INVISIBLE}]*\\d)?`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, "uy");
const UNSEEN = new RegExp(`[${INVISIBLE}]`, "gu");
/** Editors show no line break at U+2028 and U+2029, but passing over one could multiply two equations. */
const BLANK = sticky(`(?![\\u2028\\u2029])[\\s${INVISIBLE}]`);
const REMARK = sticky(COMMENT);
/** LaTeX's environments and labels, with the stop that ends a displayed formula. */
const SCAFFOLD =
  /(?:\\left\\\{ *)?\\begin\{(?:(?:array|alignat\*?)\}\{[\w |]*|[a-zA-Z*]+)\}|(?:[.,] *)?\\(?:end|label|tag)\{[^{}\r\n]*\}|\\right\.|[.,](?=\s{0,80}(?:\\\\\s{0,80})?\\(?:end\{|\]))/y;
const ROW = /\\\\(?:\[[\d.]+[a-z]{2}\])?/y;
const DEGREES = /[°˚]|\^ *(?:\\circ|\{ *\\circ *\})/y;
/** A function's name in upright letters, as Desmos writes `abs`. */
const UPRIGHT = /\\(?:operatorname|mathrm|text)\{([A-Za-z]+)\}/y;
const LATEX_START = /[\\°˚]|[.,]\s{0,80}\\|\^[ {]{0,80}\\/y;
const COLOUR = new RegExp(TERMINAL_COLOUR, "y");
const MODULE = /(?:np|numpy|math|Math|sp|sym|sympy)\.(?=[A-Za-z])/y;
// Without the `u` flag, a long run of digits needs no backtracking stack.
const NUMBER = new RegExp(
  `(?:${DIGITS}(?:\\{,\\}${DIGITS}|\\.(?!\\.)(?:${DIGITS})?)?|\\.${DIGITS})(?:(?:[eE]|\\*\\^)[-+−–]?\\d+)?`,
  "y",
);
const SHORT_FRACTION = /[¼-¾⅐-⅞]|\\[dt]?frac *\d *\d/y;
const SUPERSCRIPT = /([⁺⁻]?)([⁰¹²³⁴-⁹]+|[ⁿⁱᵃᵇᶜᵈᵏᵐᵖᵗˣʸᶻ])/y;
const PLAIN_WORD = /[A-Za-z][A-Za-z\d]*(?![\w\u00a1-\uffff])/y;
const WORD_START = sticky(`${LETTER}|\\\\[A-Za-z]+`);
const WORD_PART = sticky(`[${INVISIBLE}]*(?:${LETTER}|_\\{ *[\\p{L}\\d]+ *\\}|[\\d_₀-₉ₐ-ₜᵢ-ᵥ])`);
const SIZED = /\\(?:left|right|[bB]igg?[lr]?)(?![A-Za-z]) */y;
const OPERATOR = /\*\*|\/\/|\.[*/^]|[=<>!:]=|<>|\$\$|\\[A-Za-z]+|\\[^\r\n]|./suy;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

export const withoutInvisibles = (text: string): string => text.replace(UNSEEN, "");

const plainNumber = (spelling: string): string =>
  withoutInvisibles(spelling).replace("{,}", ".").replace("*^", "e").replace(/[−–]/, "-");

const plainFraction = (spelling: string): string =>
  spelling.startsWith("\\") ? [...spelling.replace(/\D/g, "")].join("/") : spelling.normalize("NFKC").replace("⁄", "/");

/** The letter with which a word begins, or that a LaTeX command such as `\alpha` stands for. */
const initialOf = (first: string): string | undefined =>
  first.startsWith("\\") ? GREEK.get(first.slice(1)) : first.normalize("NFKC");

/** A word with subscripts, LaTeX or letters outside ASCII. */
function spelledWord(text: string, start: number, first: string): { word: string; end: number; offsets: number[] } {
  let word = initialOf(first) ?? "";
  let end = start + first.length;
  const offsets = new Array<number>(word.length).fill(start);
  while (word.length <= LIMITS.wordLength) {
    const part = matchAt(WORD_PART, text, end);
    if (part === undefined) break;
    let plain = withoutInvisibles(part).normalize("NFKC").replace(/[{ }]/g, "");
    // A digit after a closed subscript is a number, and what follows a command is another word.
    if (/^\d$/.test(part) && /[}₀-₉]/.test(text[end - 1])) break;
    if (first.startsWith("\\") && end === start + first.length && /^[\p{L}\d]/u.test(part)) break;
    if (/\p{L}$/u.test(word) && /^_\d/.test(plain + text.charAt(end + part.length))) plain = plain.slice(1);
    word += plain;
    while (offsets.length < word.length) offsets.push(end);
    end += part.length;
  }
  return { word, end, offsets };
}

const keywords = new Set<string>(KEYWORDS);
const wordKind = (word: string): TokenKind =>
  keywords.has(word.toLowerCase()) ? (word.toLowerCase() as Keyword) : "word";

function asHeaderKeyword(token: Token, i: number, tokens: readonly Token[]): Token {
  const [previous, next] = [tokens[i - 1], tokens[i + 1]];
  if (token.kind !== "word" || (previous?.line === token.line && previous.kind !== ";")) return token;
  const kind = HEADER_KEYWORDS.find((keyword) => keyword === token.text.toLowerCase().replace(/^point$/, "points"));
  const colon = next?.kind === "word" ? tokens[i + 2] : next;
  return kind && colon?.kind === ":" && colon.line === token.line ? { ...token, kind } : token;
}

/** Every token, with comments and markup. Throws only for a file past the limits. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let [at, line, indent, symbols, lineIsBlank] = [0, 0, 0, 0, true];

  function push(kind: TokenKind, content: string, end: number, offsets?: number[]): void {
    symbols += kind === "word" ? content.length : 1;
    if (symbols > LIMITS.symbols) throw fileTooLarge("symbols", { start: at, end });
    tokens.push({ kind, text: content, start: at, end, line, indent, offsets });
    at = end;
    lineIsBlank = false;
  }

  function readBlank(character: string): boolean {
    if (character === "\n" || character === "\r") {
      if (character === "\n" || text[at + 1] !== "\n") [line, indent, lineIsBlank] = [line + 1, 0, true];
    } else if (character !== " " && !matchAt(BLANK, text, at)) return false;
    else if (lineIsBlank) {
      indent += character === "\t" ? TAB_WIDTH - (indent % TAB_WIDTH) : withoutInvisibles(character).length;
    }
    at++;
    return true;
  }

  function readPlain(): boolean {
    const number = matchAt(NUMBER, text, at);
    const word = number ? undefined : matchAt(PLAIN_WORD, text, at);
    if (number) push("number", /^\d+$/.test(number) ? number : plainNumber(number), at + number.length);
    else if (word && text[at + word.length] === "." && matchAt(MODULE, text, at))
      push("markup", "", at + word.length + 1);
    else if (word) push(wordKind(word), word, at + word.length);
    return Boolean(number ?? word);
  }

  /** A superscript becomes a caret of no width, then its sign and its value. */
  function readSuperscript(): boolean {
    SUPERSCRIPT.lastIndex = at;
    const [, sign, value] = SUPERSCRIPT.exec(text) ?? [];
    if (!value) return false;
    const plain = value.normalize("NFKC");
    push("^", "^", at);
    if (sign) push(sign === "⁻" ? "-" : "+", sign, at + 1);
    push(/\d/.test(plain) ? "number" : "word", plain, at + value.length);
    return true;
  }

  function readLatex(): boolean {
    if (!matchAt(LATEX_START, text, at)) return false;
    const [scaffold, row, degrees, upright] = [SCAFFOLD, ROW, DEGREES, UPRIGHT].map((each) => matchAt(each, text, at));
    if (scaffold) push("markup", "", at + scaffold.length);
    else if (row) push("row", "", at + row.length);
    else if (degrees) push("word", "°", at + degrees.length);
    else if (upright) {
      const name = upright.slice(upright.indexOf("{") + 1, -1);
      push(
        "word",
        builtinNamed(name) ? `\\${name}` : name,
        at + upright.length,
        Array.from(name, () => at),
      );
    }
    return Boolean(scaffold ?? row ?? degrees ?? upright);
  }

  function readOther(): void {
    const comment = matchAt(REMARK, text, at);
    const fraction = matchAt(SHORT_FRACTION, text, at);
    const size = matchAt(SIZED, text, at) ?? "";
    const spelling = matchAt(OPERATOR, text, at + size.length) ?? "";
    const operator = spelling === "\\ " ? "markup" : spelling === "//" ? "/" : OPERATORS.get(spelling);
    const first = operator || size ? undefined : matchAt(WORD_START, text, at);
    const colour = matchAt(COLOUR, text, at);
    if (colour) push("markup", "", at + colour.length);
    else if (comment) push("comment", "", at + comment.length);
    else if (fraction) push("number", plainFraction(fraction), at + fraction.length);
    else if (operator) push(operator, spelling, at + size.length + spelling.length);
    else if (first && initialOf(first)) {
      const { word, end, offsets } = spelledWord(text, at, first);
      push(wordKind(word), word, end, offsets);
    } else {
      const rest = size.trimEnd() || spelling;
      push(builtinNamed(rest) ? "word" : "unknown", rest, at + rest.length);
    }
  }

  while (at < text.length) {
    const character = text[at];
    if (readLatex()) continue;
    if ("+-^(),".includes(character)) push(character as Operator, character, at + 1);
    else if (character === "*" && text[at + 1] !== "*") push("*", character, at + 1);
    else if (!readBlank(character) && !readPlain() && !readSuperscript()) readOther();
  }
  return tokens.map(asHeaderKeyword);
}

/** What a line break between two formulas stands for. It has no width. */
export const commaAfter = (token: Token): Token => ({ ...token, kind: ",", text: "", start: token.end });

export const isOpener = ({ kind }: Token): boolean => kind === "(" || kind === "[" || kind === "{";

export const isCloser = ({ kind }: Token): boolean => kind === ")" || kind === "]" || kind === "}";

export const isRelation = ({ kind }: Token): boolean =>
  kind === "=" || kind === "<=" || kind === ">=" || kind === "<" || kind === ">" || kind === "!=";

export const isSuperscript = (spelling: string): boolean => matchAt(SUPERSCRIPT, spelling, 0) !== undefined;

export const isInteger = ({ kind, text }: Token): boolean => kind === "number" && /^\d+$/.test(text);
