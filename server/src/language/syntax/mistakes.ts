// Messages and quick fixes for formulas that are broken, or could mean two things.

import { isCloser, isInteger, isOpener, type Token } from "./lexer";
import { type Fix, fix, NOTICES_PER_STATEMENT, Notice } from "./notice";
import { insertion, replacement, type Source, type Span, spanning } from "./source";
import { isKeyword } from "./statement";

/** The token at the index, or the end of the formula, has no place there. */
export function unexpected(source: Source, tokens: readonly Token[], index: number): Notice {
  const token = tokens[index];
  if (!token) {
    const last = tokens[tokens.length - 1];
    return new Notice("syntax", last, `Expected a number, a name or \`(\` after ${source.quote(last)}.`);
  }
  const quoted = source.quote(token);
  if (/^(±|∓|\\pm|\\mp)$/.test(token.text)) {
    return new Notice(
      "syntax",
      token,
      `${quoted} stands for two equations. Write one for each sign, or square both sides.`,
    );
  }
  if (token.kind === "unknown") {
    const code = (token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    const shown = /^[!-~]/.test(token.text)
      ? quoted
      : /\p{C}/u.test(token.text)
        ? `U+${code}`
        : `${quoted} (U+${code})`;
    return new Notice("syntax", token, `${shown} has no meaning in a formula.`);
  }
  if (isKeyword(token)) return new Notice("syntax", token, `The keyword ${quoted} cannot stand here.`);
  if ([":", ":=", "'"].includes(token.kind)) return new Notice("syntax", token, `${quoted} cannot stand here.`);
  const place = token.end > token.start ? token : (tokens[index + 1] ?? token);
  return new Notice("syntax", place, `Expected a number, a name or \`(\` before ${source.quote(place)}.`);
}

/** For a comma with digits close on both sides. `separates` says whether a list could stand there. */
export function decimalComma(
  source: Source,
  tokens: readonly Token[],
  index: number,
  separates = false,
): Notice | undefined {
  const [left, comma, right] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!left || !isInteger(left) || right?.kind !== "number" || comma.start === comma.end) return undefined;
  if (!/^\d,\d$/.test(source.text.slice(left.end - 1, right.start + 1))) return undefined;
  const fixes: Fix[] = [];
  const offer = (text: string): number => {
    const number = source.slice(left).slice(-12) + text + source.slice(right).slice(0, 12);
    return fixes.push(fix(`Write \`${number}\``, replacement(comma, text)));
  };
  if (!right.text.includes(".")) offer(".");
  if (/^[1-9]\d{0,2}$/.test(left.text) && /^\d{3}(?!\d)/.test(right.text)) offer("");
  if (fixes.length === 0) return undefined;
  if (separates) offer(", ");
  const place = spanning(left, right);
  const question = separates ? "or does it separate two equations?" : "or a slip? Decimals are written with a point.";
  return new Notice("ambiguous", place, `Is the comma in ${source.quote(place)} a decimal comma, ${question}`, fixes);
}

/** `(x + 1)2` and `x 2` are how exponents come out of a PDF; `1 000` may be one number. */
export function juxtaposedNumber(source: Source, previous: Token, number: Token): Notice {
  const gap = { start: previous.end, end: number.start };
  const isBlank = source.slice(gap).trim() === "";
  const join = (title: string, text: string): Fix =>
    fix(title, isBlank ? replacement(gap, text) : insertion(number.start, text));
  const place = spanning(previous, number);
  if (previous.kind !== "number") {
    const fixes = [join("Write an exponent", "^"), join("Multiply", "*")];
    return new Notice("ambiguous", place, `Is ${source.quote(number)} an exponent or a factor?`, fixes);
  }
  const isGroup = isBlank && gap.end > gap.start && isInteger(number) && /\d/.test(source.text[previous.end - 1]);
  const fixes = [...(isGroup ? [join("Write one number", "")] : []), join("Multiply", "*")];
  return new Notice("ambiguous", place, `Is ${source.quote(place)} one number, or a product of two?`, fixes);
}

/** The end of the run of juxtaposed factors that begins at the index. */
export function endOfFactors(tokens: readonly Token[], first: number): number {
  let [depth, i] = [0, first];
  for (; i < tokens.length; i++) {
    const { kind } = tokens[i];
    const isSign = (kind === "-" || kind === "+") && tokens[i - 1].kind === "^";
    if (isOpener(tokens[i])) depth++;
    else if (isCloser(tokens[i]) && depth > 0) depth--;
    else if (depth === 0 && !isSign && !["word", "number", "^", "frac"].includes(kind)) break;
  }
  return tokens[i - 1].end;
}

/** `1/2x`, where the factor after the divisor begins at the index. */
export function juxtaposedDivisor(
  source: Source,
  dividend: Span,
  divisor: Span,
  tokens: readonly Token[],
  index: number,
  earlier: readonly Notice[],
): Notice | undefined {
  if (earlier.length >= NOTICES_PER_STATEMENT) return undefined;
  const end = endOfFactors(tokens, index);
  const text = (span: Span): string => source.quote(span).slice(1, -1);
  const asRead = `(${text(spanning(dividend, divisor))})${text({ start: tokens[index].start, end })}`;
  const other = `${text(dividend)}/(${text({ start: divisor.start, end })})`;
  const place = { start: dividend.start, end };
  const fixes = [
    fix(`Write \`${asRead}\``, insertion(dividend.start, "("), insertion(divisor.end, ")")),
    fix(`Write \`${other}\``, insertion(divisor.start, "("), insertion(end, ")")),
  ];
  return new Notice(
    "ambiguous",
    place,
    `${source.quote(place)} is read as \`${asRead}\`, not \`${other}\`.`,
    fixes,
    "warning",
  );
}

/** `sqrt 3x` and `cos pi/5`: the function's argument has no brackets, and could end at either place. */
export function unbracketedArgument(
  source: Source,
  name: Token,
  start: number,
  ends: readonly [number, number],
): Notice {
  const place = { start: name.start, end: Math.max(...ends) };
  const gap = { start: name.end, end: start };
  const [asRead, other] = ends.map((end) => {
    const text = `${source.slice(name)}(${source.excerpt({ start, end }, 24)})${source.text.slice(end, place.end).slice(0, 24)}`;
    return { text, fix: fix(`Write \`${text}\``, replacement(gap, "("), insertion(end, ")")) };
  });
  const message = `${source.quote(place)} is read as \`${asRead.text}\`, not \`${other.text}\`.`;
  return new Notice("ambiguous", place, message, [asRead.fix, other.fix], "warning");
}
