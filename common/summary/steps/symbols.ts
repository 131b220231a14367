// The papers' symbols, and the lines that define them.

import { equation, indexed, type Notation, named, numeral, phrase, rounded, tuple } from "../../notation";
import type { PositionCheck, Real, Substitution } from "../../protocol";
import type { Formula, Line } from "../line";

/** The user's names for x, y and z. */
export type Variables = readonly string[];

/** As many as the papers print. */
const DIGITS = 12;

export const symbol = (name: string, index?: string | number): Notation =>
  index === undefined ? named(name) : indexed(named(name), typeof index === "number" ? numeral(index) : named(index));

export const applied = (head: Notation, ...args: readonly string[]): Notation => phrase(head, tuple(args.map(named)));

/** `Res_z(f, g)`. */
export const resultantSymbol = (variable: string, ...pair: [string, string]): Notation =>
  applied(indexed(phrase("Res"), named(variable)), ...pair);

export const defined = (name: Notation, value: Notation): Line => [
  { math: name },
  " = ",
  { math: value, copy: true, whole: true },
];

/** "A, B and C". */
export const enumerated = (items: readonly Notation[]): Line =>
  items.flatMap((math, i) => [i === 0 ? "" : i < items.length - 1 ? ", " : " and ", { math }]);

export const equated = (name: Notation, value: Notation): Formula => ({ math: equation(name, value) });

export const decimal = (value: Real, digits = DIGITS): Formula => ({ math: rounded(value, digits), label: true });

export const decimalPoint = (at: readonly Real[], digits = DIGITS): Formula => ({
  math: tuple(at.map((value) => rounded(value, digits))),
  label: true,
});

/** "(x + z, y, z) for (x, y, z)". */
export const putting = (substitution: Substitution, variables: Variables): Line => [
  { math: tuple(substitution) },
  " for ",
  { math: tuple(variables.slice(0, substitution.length).map(named)) },
];

export const checkLine = ({ condition, holds, witness }: PositionCheck): Line => [
  `${condition[0].toUpperCase()}${condition.slice(1)} ${holds ? "holds" : "fails"}: `,
  { quiet: witness },
];
