// Stretches of a statement's tokens, and the ways to divide them.

import { isCloser, isOpener, isRelation, type Token } from "./lexer";
import { type Span, spanning } from "./source";

export interface Clause<T extends Token = Token> {
  /** The token before the clause, where an error points if the clause is empty. */
  readonly lead: Token;
  readonly tokens: readonly T[];
}

export const spanOf = ({ lead, tokens }: Clause): Span =>
  tokens.length > 0 ? spanning(tokens[0], tokens[tokens.length - 1]) : { start: lead.end, end: lead.end };

export const isComma = ({ kind }: Token): boolean => kind === ",";

/** The stretches between the separators that stand outside all brackets. */
export function split<T extends Token>({ lead, tokens }: Clause<T>, isSeparator: (token: T) => boolean): Clause<T>[] {
  const parts = [{ lead, tokens: [] as T[] }];
  let depth = 0;
  for (const token of tokens) {
    depth += isOpener(token) ? 1 : isCloser(token) && depth > 0 ? -1 : 0;
    if (depth === 0 && isSeparator(token)) parts.push({ lead: token, tokens: [] });
    else parts[parts.length - 1].tokens.push(token);
  }
  return parts;
}

/** The index of the bracket that closes the one at this index; the number of tokens if none does. */
export function closerOf(tokens: readonly Token[], opener: number): number {
  let [depth, i] = [0, opener];
  for (; i < tokens.length; i++) {
    depth += isOpener(tokens[i]) ? 1 : isCloser(tokens[i]) ? -1 : 0;
    if (depth === 0) break;
  }
  return i;
}

/** The index of the bracket that the last token closes; −1 if there is none. */
export function openerOfLast(tokens: readonly Token[]): number {
  let [depth, i] = [0, tokens.length - 1];
  for (; i >= 0; i--) {
    depth += isCloser(tokens[i]) ? 1 : isOpener(tokens[i]) ? -1 : 0;
    if (depth === 0) break;
  }
  return i;
}

/** What stands between the bracket at this index and the one that closes it. */
export const inside = <T extends Token>(tokens: readonly T[], opener: number): Clause<T> => ({
  lead: tokens[opener],
  tokens: tokens.slice(opener + 1, closerOf(tokens, opener)),
});

/** The inside of `[f, g]`, `{f, g}` or `(f, g)`, if the clause is one such list. It may end with a comma. */
export function unwrap<T extends Token>({ tokens }: Clause<T>): Clause<T> | undefined {
  const last = tokens.length - 1;
  if (last < 1 || !["()", "[]", "{}"].includes(tokens[0].kind + tokens[last].kind)) return undefined;
  if (closerOf(tokens, 0) < last) return undefined;
  const list = { lead: tokens[0], tokens: tokens.slice(1, last) };
  if (split(list, (token) => isComma(token) || isRelation(token)).length === 1) return undefined;
  return isComma(tokens[last - 1]) ? { ...list, tokens: list.tokens.slice(0, -1) } : list;
}

/** The equations, coordinates or inequalities of a clause, with or without brackets round them. */
export const itemsOf = <T extends Token>(clause: Clause<T>): Clause<T>[] => split(unwrap(clause) ?? clause, isComma);
