// A clause as a list of equations, inequalities or coordinates.

import { type Clause, closerOf, inside, isComma, itemsOf, spanOf, split, unwrap } from "./clause";
import type { Expression } from "./code";
import { parseExpression } from "./expression";
import { isOpener, isRelation, type Token } from "./lexer";
import { decimalComma } from "./mistakes";
import { fix, Notice } from "./notice";
import { replacement, type Source, type Span, spanning } from "./source";
import type { Atom } from "./words";

/** Expressions with `=`, `<=` and the like between them; often just one expression. */
export interface Formula extends Span {
  readonly sides: readonly Expression[];
  readonly relations: readonly Token[];
}

export type Role = "a value" | "an equation" | "a coordinate" | "an inequality" | "a bound";

/** SymPy's `Eq(F, G)` has the sides of `F = G`, and `x(t) = F` and `r(θ) = F` those of `x = F` and `r = F`. */
function sidesOf(item: Clause<Atom>): Clause<Atom>[] {
  const [first, second, third, fourth, fifth] = item.tokens;
  const isCall = second !== undefined && isOpener(second);
  if (isCall && first.meaning?.kind === "builtin" && first.meaning.name === "eq") {
    const sides = split(inside(item.tokens, 1), isComma);
    if (sides.length === 2 && closerOf(item.tokens, 1) === item.tokens.length - 1) {
      return [sides[0], { ...sides[1], lead: { ...sides[1].lead, kind: "=" } }];
    }
  }
  const sides = split(item, isRelation);
  const isCoordinate = first?.meaning?.kind === "variable" || first?.meaning?.kind === "radius";
  const isOfParameter = isCall && third?.meaning?.kind === "parameter" && fourth?.kind === ")" && fifth?.kind === "=";
  return isCoordinate && isOfParameter ? [{ ...sides[0], tokens: [first] }, ...sides.slice(1)] : sides;
}

/** `t in [a, b]` has the sides of `a <= t <= b`. */
function sidesOfMembership(item: Clause<Atom>): Clause<Atom>[] | undefined {
  const [element, range, more] = split(item, ({ kind }) => kind === "in");
  const ends = range?.tokens[0]?.kind === "[" && !more ? itemsOf(range) : [];
  if (ends.length !== 2) return undefined;
  const lead = { ...range.lead, kind: "<=" } as const;
  return [ends[0], { ...element, lead }, { ...ends[1], lead }];
}

/** Desmos writes `[1, 2, 3]` and `[1...5]` for a family of curves. */
function refuseList(source: Source, clause: Clause<Atom>): void {
  const items = itemsOf(clause);
  const isList = items.length > 1 ? unwrap(clause) : clause.tokens.some(({ text }) => text === ".");
  if (!isList || !isOpener(clause.tokens[0])) return;
  const [first, last] = [items[0], items[items.length - 1]].map((item) => source.oneLine(spanOf(item)));
  const isRising = Number(first) < Number(last);
  const slider = `${first} in [${first}, ${last}]`;
  const fixes = isRising ? [fix(`Make a slider: \`${slider}\``, replacement(spanOf(clause), slider))] : [];
  throw new Notice("syntax", spanOf(clause), "A `let` names one number or formula, not a list.", fixes);
}

/** `=<` and `=>`. */
function refuseReversed(first: Token, second: Token | undefined): void {
  if (first.kind !== "=" || (second?.kind !== "<" && second?.kind !== ">") || first.end < second.start) return;
  const [place, meant] = [spanning(first, second), `${second.kind}=`];
  throw new Notice("syntax", place, `Did you mean \`${meant}\`?`, [
    fix(`Change to \`${meant}\``, replacement(place, meant)),
  ]);
}

export function parseFormulas(source: Source, clause: Clause<Atom>, role: Role, notices: Notice[]): Formula[] {
  const items = itemsOf(clause);
  if (role === "a value" && clause.tokens[0]?.kind !== "(") refuseList(source, clause);
  const isComplete = ({ tokens }: Clause): boolean => role === "an inequality" && tokens.some(isRelation);
  for (let i = 1; i < items.length && role !== "a coordinate" && role !== "a bound"; i++) {
    const [before, after] = [items[i - 1], items[i]];
    if (before.tokens.length === 0 || (isComplete(before) && isComplete(after))) continue;
    const around = [before.tokens[before.tokens.length - 1], after.lead, after.tokens[0]];
    const notice = decimalComma(source, around, 1, role === "an equation");
    if (notice) throw notice;
  }
  return items.map((whole) => {
    // SymPy puts each inequality in brackets.
    const bare = role === "an inequality" && unwrap(whole);
    const item = bare && split(bare, isComma).length === 1 ? bare : whole;
    const sides = (role === "an inequality" && sidesOfMembership(item)) || sidesOf(item);
    const empty = sides.findIndex(({ tokens }) => tokens.length === 0);
    if (empty >= 0) {
      refuseReversed(sides[empty].lead, sides[empty + 1]?.lead);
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

/** The items of `(1, 2)` or of `(0, 0), (a, 1)`, if all are tuples that do not name a coordinate or a definition. */
export function tuplesOf(clause: Clause<Atom>): Clause<Atom>[] | undefined {
  const isFigure = ({ meaning }: Atom): boolean => ["variable", "curve", "surface"].includes(meaning?.kind ?? "");
  if (clause.tokens.some((atom) => isRelation(atom) || isFigure(atom))) return undefined;
  return [itemsOf(clause), [clause]].find((items) => items.every(unwrap));
}

export function parseRange(source: Source, clause: Clause<Atom>, notices: Notice[]): Formula[] {
  const isList = clause.tokens[0]?.kind === "[" && unwrap(clause);
  const bounds = isList ? parseFormulas(source, clause, "a bound", notices) : [];
  if (bounds.length === 2 && bounds.every(({ sides }) => sides.length === 1)) return bounds;
  const place = spanning(clause.lead, spanOf(clause));
  throw new Notice("syntax", place, "A range is two numbers in square brackets, as in `in [0, 2]`.");
}
