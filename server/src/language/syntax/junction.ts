// A region's inequalities, joined by commas, `or` and `and`, which bind more tightly in that order.

import { type Clause, isComma, spanOf, split, unwrap } from "./clause";
import { type Formula, parseFormulas } from "./formulas";
import type { Token } from "./lexer";
import type { Notice } from "./notice";
import type { Source, Span } from "./source";
import type { Atom } from "./words";

/** Each part of an `any` is an `all`. */
export interface Junction extends Span {
  readonly kind: "all" | "any";
  readonly of: readonly (Junction | Formula)[];
}

/** Each pair of brackets costs a pass over what it holds. */
const DEEPEST = 20;

// Both words have the kind of a comma.
const isOr = (token: Token): boolean => isComma(token) && token.text === "or";
const isAnd = (token: Token): boolean => isComma(token) && (token.text === "and" || token.text === "&");

export const formulasIn = (part: Junction | Formula): Formula[] =>
  "of" in part ? part.of.flatMap(formulasIn) : [part];

/** A line break stands for a comma, unless there is an `or` or an `and` beside it. */
function withoutBreaksAtWords({ lead, tokens }: Clause<Atom>): Clause<Atom> {
  const isWord = (token?: Token): boolean => token !== undefined && (isOr(token) || isAnd(token));
  const isNeedless = (token: Token, i: number): boolean =>
    isComma(token) && token.text === "" && (isWord(tokens[i - 1]) || isWord(tokens[i + 1]));
  return { lead, tokens: tokens.filter((token, i) => !isNeedless(token, i)) };
}

export function parseJunction(source: Source, whole: Clause<Atom>, notices: Notice[]): Junction {
  const parts = (clause: Clause<Atom>, depth: number): (Junction | Formula)[] => {
    if (!clause.tokens.some(isOr) || depth > DEEPEST) return parseFormulas(source, clause, "an inequality", notices);
    const inner = unwrap(clause);
    if (inner) return parts(inner, depth + 1);
    const items = split(clause, (token) => isComma(token) && !isOr(token) && !isAnd(token));
    if (items.length > 1) return items.flatMap((item) => parts(item, depth));
    const alternatives = split(clause, isOr);
    if (alternatives.length > 1)
      return [
        {
          ...spanOf(clause),
          kind: "any",
          of: alternatives.map((each) => ({ ...spanOf(each), kind: "all", of: parts(each, depth) })),
        },
      ];
    const terms = split(clause, isAnd);
    return terms.flatMap((term) => parts(term, terms.length > 1 ? depth : Infinity));
  };
  return { ...spanOf(whole), kind: "all", of: parts(withoutBreaksAtWords(whole), 0) };
}
