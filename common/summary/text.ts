// The parts of a summary, before it is rendered as Markdown or as plain text.

import { isRational, type Real } from "../protocol";

/** Words, or a formula, which may stand for a vertex of the graph. */
export type Span = string | { formula: string; vertex?: number };
export type Line = Span[];

export type Section =
  | { title?: undefined; lines: Line[] }
  | { title: string; lines: Line[] }
  /** The first row is the header. */
  | { title: string; rows: Line[][] };

const LONGEST_FORMULA = 72;

/** Drops the middle of very long numbers, and then of a very long formula. */
export function abbreviate(text: string, longest = LONGEST_FORMULA): string {
  if (text.length <= longest) return text;
  const short = text.replace(/\d{21,}/g, (digits) => `${digits.slice(0, 6)}…[${digits.length} digits]`);
  if (short.length <= longest) return short;
  const signs = [...short.matchAll(/ [-+] /g)].map(({ index }) => index);
  const from = signs.findLast((index) => index <= 0.6 * longest) ?? signs[0];
  const to = signs.find((index) => index >= short.length - 0.3 * longest) ?? signs.at(-1);
  if (to !== undefined && from < to && from + short.length - to <= 2 * longest) {
    return `${short.slice(0, from)} + …${short.slice(to)}`;
  }
  return `${short.slice(0, longest)}…`;
}

/** Part of a minimal polynomial says less than its degree does. */
export function abbreviateExact(exact: string): string {
  const root = exact.length > LONGEST_FORMULA && /^(.*?root(?: \d+)? of )[^ ^]+\^(\d+)/.exec(exact);
  return root ? `${root[1]}a polynomial of degree ${root[2]}` : abbreviate(exact);
}

export const formula = (text: string, longest?: number): Span => ({ formula: abbreviate(text, longest) });

export const tuple = (items: readonly string[]): string => `(${items.join(", ")})`;

export const joined = (parts: readonly (Span | Line)[], separator: string): Line =>
  parts.flatMap((part, i) => (i === 0 ? [part] : [separator, part])).flat();

export const decimal = (value: Real, digits = 6): string =>
  typeof value === "string" ? value : `${Number(value.toPrecision(digits))}`;

/** Short enough, and explicit enough, to be read as a number. */
export const isPlain = (exact: string): boolean => exact.length <= 32 && !exact.includes("root");

/** "1/2", "sqrt(2) ≈ 1.41421", or "≈ 0.347296" for a value that has no plain form. */
export function valueText(exact: string, at: Real): string {
  if (!isPlain(exact)) return `≈ ${decimal(at)}`;
  return isRational(exact) ? exact : `${exact} ≈ ${decimal(at)}`;
}

/** A point's best short form, and for a line below it the exact coordinates that were too long for that. */
export function describePoint(
  { at, exact, decimals }: { at: Real[]; exact?: string[]; decimals?: string[] },
  variables: readonly string[],
  vertex?: number,
): { point: Line; exactly: Line } {
  const approximate = decimals ?? at.map((value) => decimal(value, 10));
  if (!exact) return { point: ["≈ ", { formula: tuple(approximate), vertex }], exactly: [] };
  if (exact.every(isPlain)) {
    const rounded = exact.every(isRational) ? [] : [" ≈ ", { formula: tuple(approximate) }];
    return { point: [{ formula: tuple(exact), vertex }, ...rounded], exactly: [] };
  }
  const equations = exact.map((value, i) => ({ formula: `${variables[i]} = ${abbreviateExact(value)}` }));
  return { point: ["≈ ", { formula: tuple(approximate), vertex }], exactly: ["\n", ...joined(equations, ", ")] };
}
