// A tree as plain characters: for people, for programs, and for the `.curve` language.

import { withIndexLowered } from "./names";
import { Level, pieceOf, type Style } from "./print";
import { polynomialOf, rootAsCall } from "./terms";
import { isNotation, type Notation, phrase, type Root } from "./tree";

export const rootInWords = (root: Root): Notation => phrase(`root ${root.index} of `, polynomialOf(root));

function gap(left: string, right: string): string {
  if (/^[\d.]/.test(right)) return "*";
  // `2e - 1` and `2e1` would read as scientific notation.
  if (/^[\d.]+$|digits]$/.test(left)) return /^e/i.test(right) ? "*" : "";
  return left.endsWith(")") && left.startsWith("(") && right.startsWith("(") ? "" : " ";
}

const TEXT: Style = {
  number: (digits) => ({ text: digits, level: Level.Atom }),
  name: (name) => name,
  symbol: (symbol) => symbol,
  words: (words) => words,
  bracketed: (text) => `(${text})`,
  gap,
  power(base, exponent) {
    const { text, level } = pieceOf(exponent, this);
    return { text: `${base}^${level < Level.Atom ? `(${text})` : text}`, level: Level.Power };
  },
  indexed: (base, index) => (/^\d+$/.test(index) ? base + index : `${base}_${index}`),
  call: (name, args) => ({ text: `${name}(${args.join(", ")})`, level: Level.Atom }),
  root: (root) => root.closed ?? rootInWords(root),
};

const INPUT: Style = { ...TEXT, root: (root) => root.closed ?? rootAsCall(root) };

const REPORT: Style = { ...TEXT, root: rootInWords };

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const LABEL_SYMBOLS: Record<string, string> = { "-": "−", "<=": "≤", ">=": "≥", "!=": "≠", pi: "π" };

const LABEL: Style = {
  ...TEXT,
  number(digits) {
    const [figures, exponent] = digits.split("e");
    if (exponent === undefined) return TEXT.number(digits);
    const raised = [...`${Number(exponent)}`].map((c) => SUPERSCRIPTS["0123456789-".indexOf(c)]).join("");
    return { text: `${figures === "1" ? "" : `${figures}·`}10${raised}`, level: Level.Product };
  },
  name: withIndexLowered,
  symbol: (symbol) => LABEL_SYMBOLS[symbol] ?? symbol,
};

/** For people: `cbrt(2)`, `root 2 of x^5 - 4x + 2`. */
export const toText = (tree: Notation): string => pieceOf(tree, TEXT).text;

/** What the language reads back as the same value: `cbrt(2)`, `root(x^5 - 4x + 2, 2)`. */
export const toInput = (tree: Notation): string => pieceOf(tree, INPUT).text;

/** For a line of running text in a proportional font: `(−1.5·10⁻⁷, x₁)`. */
export const toLabel = (tree: Notation): string => pieceOf(tree, LABEL).text;

/** For programs, to which a root always shows its polynomial: `root 1 of x^3 - 2`. */
export const toReportText = (tree: Notation): string => pieceOf(tree, REPORT).text;

/** The same data with a string in place of each tree. */
export type Printed<T> = T extends Notation ? string : T extends object ? { [K in keyof T]: Printed<T[K]> } : T;

export function printed<T>(data: T): Printed<T> {
  const visit = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(visit);
    if (isNotation(value)) return toReportText(value);
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, visit(field)]));
  };
  return visit(data) as Printed<T>;
}
