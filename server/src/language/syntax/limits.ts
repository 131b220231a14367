import { Notice } from "./notice";
import type { Span } from "./source";

export const LIMITS = {
  characters: 5_000_000,
  /** Numbers, operators, comments and the letters of names. */
  symbols: 1_500_000,
  statements: 50_000,
  wordLength: 200,
  nesting: 1000,
  sliders: 1000,
  arguments: 100,
  /** Functions that call functions. */
  callDepth: 100,
  degree: 1000,
  /** Of an equation whose roots and absolute values are eliminated, and so the index of a root too. */
  eliminatedDegree: 100,
  /** Different roots, absolute values, sines and cosines in one formula. */
  generators: 200,
  terms: 200_000,
  digits: 100_000,
  /** Expansion is measured in steps: one step multiplies and adds two small coefficients. */
  stepsPerStatement: 10_000_000,
  stepsPerFile: 30_000_000,
  /** Allowed on top of both, so that a heavy statement cannot starve the ordinary ones. */
  stepsPerCharacter: 20,
} as const;

/** With commas between the thousands, whatever the locale. */
export const grouped = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");

export const fileTooLarge = (what: "characters" | "symbols" | "statements", place: Span): Notice =>
  new Notice("limit", place, `The file has more than ${grouped(LIMITS[what])} ${what}. Split it into smaller files.`);
