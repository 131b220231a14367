// Reads each word as one name or as a product of several.

import { type Builtin, builtinNamed, LONGEST_BUILTIN } from "./builtins";
import type { Token } from "./lexer";
import type { Declaration, Scope } from "./scope";
import type { Span } from "./source";
import type { Statement } from "./statement";

/** A stretch of a word's text. */
export interface Piece<T> {
  readonly from: number;
  readonly to: number;
  readonly meaning: T;
}

/** The number in `cos2t`. */
interface Digits {
  readonly kind: "digits";
  readonly name: string;
}

export type Meaning = Declaration | Builtin | Digits;

/** A token of a formula. Here a word is a single name, with its meaning if it has one. */
export interface Atom extends Token {
  readonly meaning?: Declaration | Builtin;
}

export const isDeclaration = (meaning: Meaning): meaning is Declaration =>
  meaning.kind !== "builtin" && meaning.kind !== "digits";

export const isFunction = (meaning: Meaning | undefined): boolean =>
  meaning?.kind === "function" || (meaning?.kind === "builtin" && meaning.arity[0] > 0);

/** Up to two ways to cut a word into parts that have a meaning: enough to tell one way from many. */
export function cuts<T>(
  word: string,
  longest: number,
  meaningOf: (part: string, from: number) => T | undefined,
): Piece<T>[][] {
  interface Link extends Piece<T> {
    readonly rest?: Link;
  }
  const ways: (Link | undefined)[][] = [];
  ways[word.length] = [undefined];
  for (let from = word.length - 1; from >= 0; from--) {
    ways[from] = [];
    for (let to = Math.min(word.length, from + longest); to > from && ways[from].length < 2; to--) {
      const meaning = ways[to].length > 0 ? meaningOf(word.slice(from, to), from) : undefined;
      if (meaning !== undefined) ways[from].push(...ways[to].map((rest) => ({ from, to, meaning, rest })));
    }
  }
  return ways[0].slice(0, 2).map((first) => {
    const pieces: Piece<T>[] = [];
    for (let link = first; link; link = link.rest) pieces.push(link);
    return pieces;
  });
}

/** Where a piece stands in the file. */
export function placeOf({ start, end, text, offsets }: Token, { from, to }: Omit<Piece<unknown>, "meaning">): Span {
  const offset = (index: number): number => (index === text.length ? end : (offsets?.[index] ?? start + index));
  return { start: offset(from), end: offset(to) };
}

export const longestName = (scope: Scope, statement: Statement): number =>
  scope.localsOf(statement).reduce((most, { name }) => Math.max(most, name.length), scope.longestName);

/** All the digits that follow the name of a root or a trigonometric function. */
function digitsAt(word: string, part: string, from: number): Digits | undefined {
  const isWhole = /^\d+$/.test(part) && !/\d/.test(word.charAt(from + part.length));
  return isWhole && /(sqrt|cbrt|sin|cos|tan|cot|sec|csc)$/i.test(word.slice(0, from))
    ? { kind: "digits", name: part }
    : undefined;
}

/** None, one or two readings. Declared names come first, then X, Y and Z, then what is built in. */
export function readingsOf(word: string, scope: Scope, statement: Statement): Piece<Meaning>[][] {
  const declared = (part: string): Meaning | undefined => scope.find(part, statement);
  const capital = (part: string): Meaning | undefined => declared(part) ?? scope.findCapital(part, statement);
  const whole = (meaning: Meaning | undefined): Piece<Meaning>[][] =>
    meaning ? [[{ from: 0, to: word.length, meaning }]] : [];
  const longest = longestName(scope, statement);

  let readings = whole(declared(word));
  if (readings.length === 0) readings = cuts(word, longest, declared);
  if (readings.length === 0) readings = cuts(word, longest, capital);
  if (readings.length === 0) readings = whole(builtinNamed(word));
  if (readings.length > 0) return readings;
  const anything = (part: string, from: number): Meaning | undefined =>
    capital(part) ?? builtinNamed(part) ?? digitsAt(word, part, from);
  return cuts(word, Math.max(longest, LONGEST_BUILTIN), anything).slice(0, 1);
}
