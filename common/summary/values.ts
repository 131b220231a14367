// Numbers and points: exactly where that is short, and in decimals too where that says more.

import {
  equation,
  isFraction,
  magnitude,
  type Notation,
  named,
  numeral,
  relation,
  rounded,
  subtrees,
  toText,
  tuple,
} from "../notation";
import type { Real, Window } from "../protocol";
import type { Formula, Line } from "./line";

/** In characters: a fraction that needs no decimal, a value that can stand in a formula, and a value or point in a summary. */
const LONGEST_OBVIOUS = 8;
const LONGEST_PLAIN = 32;
const LONGEST_SHORT = 64;

export interface Located {
  at: Real[];
  exact?: Notation[];
  decimals?: string[];
  window?: Window;
}

const needsWords = (exact: Notation): boolean =>
  subtrees(exact).some((part) => part.op === "phrase" || (part.op === "root" && !part.closed));

/** Short enough, and explicit enough, to be read as a number. */
export const isPlain = (exact: Notation): boolean => !needsWords(exact) && toText(exact).length <= LONGEST_PLAIN;

/** Short enough for a summary. Anything longer is left to the steps. */
export const isShort = (exact: Notation): boolean => toText(exact).length <= LONGEST_SHORT;

/** Whether a summary gives a point's coordinates exactly. */
export const isShortPoint = (exact: Notation[]): boolean => !exact.some(needsWords) && isShort(tuple(exact));

export const roughly = (name: string, at: Real, digits?: number): Notation =>
  relation([named(name), rounded(at, digits)], ["≈"]);

/** `t = 1/2`, `t = sqrt(2) ≈ 1.41421`, or `t ≈ 0.347296` for a value that has no plain form. */
export function briefValue(name: string, exact: Notation | undefined, at: Real): Notation {
  if (!exact || !isPlain(exact)) return roughly(name, at);
  return isFraction(exact) ? equation(named(name), exact) : relation([named(name), exact, rounded(at)], ["=", "≈"]);
}

/** `x = exact ≈ decimal`, however long. */
export function fullValue(name: string, exact: Notation | undefined, decimal?: Notation): Line {
  const isObvious = exact !== undefined && isFraction(exact) && toText(exact).length <= LONGEST_OBVIOUS;
  return [
    { math: named(name) },
    ...(exact ? [" = ", { math: exact, copy: true } as const] : []),
    ...(decimal && !isObvious ? [{ quiet: " ≈\u00a0" }, { math: decimal, label: true } as const] : []),
  ];
}

const decimalsOf = ({ at, decimals }: Located): Notation[] =>
  decimals?.map(numeral) ?? at.map((value) => rounded(value, 10));

export const coordinateLines = (point: Located, variables: readonly string[]): Line[] =>
  decimalsOf(point).map((decimal, i) => fullValue(variables[i], point.exact?.[i], decimal));

/** So many digits, or those that tell the point from its neighbours, as far as doubles have them. */
function roundedPoint({ at, window }: Located, least: number): Notation {
  const digits = (value: Real, i: number): number =>
    Math.max(least, Math.min(15, window ? magnitude(value) - magnitude(window.halfWidths[i]) + 2 : 0));
  return tuple(at.map((value, i) => rounded(value, digits(value, i))));
}

export const briefPoint = (point: Located): Formula => ({ math: roundedPoint(point, 5), label: true });

/** All of a point's coordinates exactly if they have short closed forms, and in decimals unless they are fractions. */
export function describePoint(point: Located, vertex?: number): Line {
  const { exact } = point;
  const approximate: Formula = { math: roundedPoint(point, 6), precise: tuple(decimalsOf(point)), whole: true };
  if (!exact || !isShortPoint(exact)) {
    return ["≈ ", { ...approximate, vertex, exact: exact && tuple(exact) }];
  }
  return [{ math: tuple(exact), vertex, whole: true }, ...(exact.every(isFraction) ? [] : [" ≈ ", approximate])];
}
