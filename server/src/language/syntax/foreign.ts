// Statements that come from another system. Each gets one error, with the edit that makes it ours.

import { closerOf, inside, isComma, itemsOf, spanOf, split } from "./clause";
import { figureMistake } from "./figure-mistakes";
import { isOpener, isRelation, type Token } from "./lexer";
import { meaningsIn, rightSides } from "./locals";
import { type Fix, fix, Notice } from "./notice";
import type { Scope } from "./scope";
import { type Edit, insertion, replacement, type Source, spanning } from "./source";
import { TERMINAL_COLOUR } from "./spellings";
import type { Statement } from "./statement";

/** A text file has no control characters but white space, so a few near its start show that it is not one. */
const BINARY = { sample: 1024, controls: 6 };
const HARMLESS = new RegExp(`(?:#|//).*|\\s|${TERMINAL_COLOUR}`, "g");

export function binaryFile({ text }: Source): Notice | undefined {
  const sample = text.slice(0, BINARY.sample).replace(HARMLESS, "");
  const controls = sample.replace(/\0+$/, "").match(/\p{Cc}/gu)?.length ?? 0;
  if (controls < BINARY.controls) return undefined;
  const message = "This is not a text file, or it is in an encoding other than UTF-8. A `.curve` file holds equations.";
  return new Notice("syntax", { start: 0, end: 1 }, message);
}

/** Julia writes `1//4`, where we begin a comment. */
export function doubleSlashes({ tokens }: Statement): Notice | undefined {
  const slashes = tokens.filter(({ text }) => text === "//");
  if (slashes.length === 0) return undefined;
  const fixes = [
    { title: "Divide with `/`", edits: slashes.map((each) => replacement(each, "/")) },
    fix("Begin a comment", replacement(slashes[0], " # ")),
  ];
  const message = "`//` with no space round it is read as a division, as in Julia, and not as a comment.";
  return new Notice("ambiguous", slashes[0], message, fixes, "warning");
}

/** What a plotting command's formula is the value of, if it is not an equation. */
function plotted(command: string, [, y, z]: readonly string[]): string {
  if (/implicit|contour|parametric|region/i.test(command)) return "";
  return `${/polar/i.test(command) ? "r" : /3d/i.test(command) ? (z ?? y) : y} = `;
}

export class ForeignStatements {
  private usesCoordinates?: boolean;

  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
    private readonly statements: readonly Statement[],
  ) {}

  /** The one error of a statement that has these words without a reading, if it has one cause. */
  explain(statement: Statement, unread: ReadonlySet<string>, carets: readonly Edit[]): Notice | undefined {
    return (
      figureMistake(this.source, statement, unread) ??
      this.call(statement, unread) ??
      this.otherVariables(statement, unread, carets)
    );
  }

  private call(statement: Statement, unread: ReadonlySet<string>): Notice | undefined {
    const { source, scope } = this;
    const tokens = statement.body?.tokens ?? [];
    const calls = tokens.flatMap((token, i) =>
      unread.has(token.text) && token.kind === "word" && tokens[i + 1] && isOpener(tokens[i + 1]) ? i : [],
    );
    const plot = tokens.findIndex(({ text }) => unread.has(text) && /plot(?!s$)|^spacecurve$/i.test(text));
    // Maple also writes `plots[implicitplot](…)`.
    const opener = plot + (tokens[plot + 1]?.kind === "]" ? 2 : 1);
    if (plot >= 0 && tokens[opener] && isOpener(tokens[opener])) return this.plot(tokens, plot, opener);
    const unknown = calls.find((i) => {
      const isTight = tokens[i].end === tokens[i + 1].start;
      return isTight && /^\p{L}{3}/u.test(tokens[i].text) && !/[xyzXYZ]$/.test(tokens[i].text);
    });
    const index = unknown ?? calls.slice(0, 1).find((i) => split(inside(tokens, i + 1), isComma).length > 1);
    if (index === undefined || scope.curves.has(tokens[index].text)) return undefined;
    // In `curve name(t) t, t` it is the colon that is missing.
    if (statement.kind !== "bare" && statement.tokens[1] === tokens[index]) return undefined;
    const name = source.slice(tokens[index]);
    const message = `\`${name}\` is not a known function. Define it, as in \`let ${name}(u) = u^2\`.`;
    return new Notice("unknown-name", tokens[index], message);
  }

  private plot(tokens: readonly Token[], index: number, opener: number): Notice {
    const { source, scope } = this;
    const [first] = split(inside(tokens, opener), isComma);
    const labels = scope.variables.map(({ label }) => label);
    const left = first.tokens.some(isRelation) ? "" : plotted(tokens[index].text, labels);
    const kept = replacement(spanning(tokens[0], tokens[tokens.length - 1]), left + source.slice(spanOf(first)));
    const isClosed = first.tokens.length > 0 && closerOf(tokens, opener) < tokens.length;
    const message = `${source.quote(tokens[index])} is another system's command. Write just the equation.`;
    return new Notice("syntax", tokens[index], message, isClosed ? [fix("Keep only the equation", kept)] : []);
  }

  /** `s^6 + s t^5 = 1` and `(m^2, m^3)` use no coordinate, so their unknown names are not coefficients. */
  private otherVariables(
    statement: Statement,
    unread: ReadonlySet<string>,
    carets: readonly Edit[],
  ): Notice | undefined {
    const { scope, source } = this;
    const { kind, body } = statement;
    if (!body || kind === "let" || scope.localsOf(statement).length > 0) return undefined;
    const isShort = (word: string): boolean => /^(\p{L}\d*){1,3}$/u.test(word);
    const letters = [...unread].flatMap((word) => word.match(/\p{L}\d*/gu) ?? []);
    const isUnknown = (name: string): boolean => !scope.values.has(name) && !scope.findCapital(name, statement);
    const names = [...new Set(letters.filter(isUnknown))].sort();
    const word = body.tokens.find((token) => token.kind === "word" && unread.has(token.text));
    if (!word || ![...unread].every(isShort) || [...unread].some((name) => scope.curves.has(name))) return undefined;
    const items = itemsOf(body);
    const hasCoordinate = (tokens: readonly Token[]): boolean =>
      meaningsIn(tokens, scope, statement).some((meaning) => meaning?.kind === "variable") ||
      letters.some((name) => scope.values.get(name)?.kind === "variable");

    if (names.length === 1 && (kind === "bare" || kind === "curve") && [2, 3].includes(items.length)) {
      if (hasCoordinate(rightSides(items))) return undefined;
      const message = `\`${names[0]}\` is not declared. If it is the parameter, name it in the curve's header.`;
      return new Notice("unknown-name", word, message, [this.headerFix(statement, names[0])]);
    }
    // The digits of `x2 + y2` are lost exponents, but those of `x1^2 + x2^2` are indices.
    const isIndexed = names.some((name) => /\d/.test(name));
    if (isIndexed && new Set(names.map((name) => name.replace(/\d+/, ""))).size > 1) return undefined;
    const isAssignment = body.tokens[0] === word && body.tokens[1]?.kind === "=" && !isIndexed;
    if (![2, 3].includes(names.length) || scope.hasVars || isAssignment) return undefined;
    if (hasCoordinate(body.tokens) || this.fileUsesCoordinates()) return undefined;
    const line = `vars ${names.join(", ")}`;
    const message = `${names.map((name) => `\`${name}\``).join(", ")} are not declared. The variables are x, y, z, unless a \`vars\` line names others.`;
    const vars = fix(`Add \`${line}\``, lineAbove(source, statement, line));
    if (carets.length === 0) return new Notice("unknown-name", word, message, [vars]);
    return new Notice("ambiguous", word, message, [vars, { title: "Write the exponents with `^`", edits: carets }]);
  }

  private headerFix(statement: Statement, parameter: string): Fix {
    const { kind, name, tokens, body } = statement;
    let label = name?.text ?? "c";
    for (let n = 2; !name && this.scope.curves.has(label); n++) label = `c${n}`;
    const header = `curve ${label}(${parameter}):`;
    const edit =
      kind === "bare" || !body
        ? insertion(statement.start, `${header} `)
        : replacement(spanning(tokens[0], body.lead), header);
    return fix(`Begin with \`${header}\``, edit);
  }

  private fileUsesCoordinates(): boolean {
    this.usesCoordinates ??= this.statements.some(({ tokens }) =>
      tokens.some(({ kind, text }) => kind === "word" && /^[xyz]+$/.test(text)),
    );
    return this.usesCoordinates;
  }
}

export const lineAbove = (source: Source, { start }: Statement, line: string): Edit =>
  insertion(source.lineStart(start), source.indentAt(start) + line + source.newline);
