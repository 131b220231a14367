// What a summary and the details are made of, before they are rendered.

import type { Notation } from "../notation";

export interface Formula {
  readonly math: Notation;
  /** Decimals among words: a page sets them in its own font. */
  readonly label?: true;
  /** It is worth copying, as input for the language. */
  readonly copy?: true;
  /** The exact value that decimals stand for, which a hover offers to copy. */
  readonly exact?: Notation;
  /** The same decimals to all the digits that the report has. */
  readonly precise?: Notation;
  /** The vertex of the graph that it stands for. */
  readonly vertex?: number;
  /** It is never abbreviated. */
  readonly whole?: true;
}

/** Words, words that matter less, or a formula. The span "\n" continues the item on another line. */
export type Span = string | { readonly quiet: string } | Formula;
export type Line = Span[];

export type Section =
  | { title?: string; lines: Line[] }
  /** The first row is the header. */
  | { title: string; rows: Line[][] };

export const joined = (parts: readonly (Span | Line)[], separator: string): Line =>
  parts.flatMap((part, i) => (i === 0 ? [part] : [separator, part])).flat();

export const isFilled = (section: Section): boolean => "rows" in section || section.lines.length > 0;
