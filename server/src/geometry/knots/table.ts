// All the knots that have a diagram of at most eight crossings, up to mirror image (Alexander and Briggs, "On types of
// knotted curves"). Their invariants are computed from braid words.

import { lazy } from "../../algebra/memoize";
import { closureOfBraid, type Diagram } from "./diagram";
import { alexanderPolynomial } from "./polynomials";

export const MOST_CROSSINGS = 8;

/** In Rolfsen's numbering. The letters a, b, c, d are the generators of the braid group, and capitals their inverses. */
const PRIME_KNOTS: Record<string, string> = {
  "3_1": "aaa",
  "4_1": "aBaB",
  "5_1": "aaaaa",
  "5_2": "aaabAb",
  "6_1": "aabACbC",
  "6_2": "aaaBaB",
  "6_3": "aaBaBB",
  "7_1": "aaaaaaa",
  "7_2": "aaabAbcBc",
  "7_3": "aaaaabAb",
  "7_4": "aabAbbcBc",
  "7_5": "aaaabAbb",
  "7_6": "aaBacBc",
  "7_7": "aBaBcBc",
  "8_1": "aabAbcBDcD",
  "8_2": "aaaaaBaB",
  "8_3": "aabACbCDcD",
  "8_4": "aaaBaBCbC",
  "8_5": "aaaBaaaB",
  "8_6": "aaaabACbC",
  "8_7": "aaaaBaBB",
  "8_8": "aaabACbCC",
  "8_9": "aaaBaBBB",
  "8_10": "aaaBaaBB",
  "8_11": "aabAbbCbC",
  "8_12": "aBacBDcD",
  "8_13": "aaBaBBCbC",
  "8_14": "aaabAbCbC",
  "8_15": "aaBacbbbc",
  "8_16": "aaBaaBaB",
  "8_17": "aaBaBaBB",
  "8_18": "aBaBaBaB",
  "8_19": "aaabaaab",
  "8_20": "aaaBAAAB",
  "8_21": "aaabAAbb",
};

export interface TableKnot {
  /** One name for a prime knot, and two for a connected sum. */
  readonly summands: readonly string[];
  readonly crossings: number;
  readonly diagram: Diagram;
  /** Its coefficients, joined by commas. */
  readonly alexander: string;
}

const lettersOf = (word: string): number[] =>
  [...word].map((letter) => "abcd".indexOf(letter) + 1 || -1 - "ABCD".indexOf(letter));

const crossingsOf = (summands: readonly string[]): number =>
  summands.reduce((total, name) => total + Number.parseInt(name, 10), 0);

function tableKnot(summands: readonly string[], word: readonly number[]): TableKnot {
  const diagram = closureOfBraid(word);
  return { summands, crossings: crossingsOf(summands), diagram, alexander: alexanderPolynomial(diagram).join() };
}

/** A sum has two braids side by side on one shared strand. It comes twice: with the second mirrored, and without. */
export const knotTable = lazy((): TableKnot[] => {
  const primes = Object.entries(PRIME_KNOTS).map(([name, word]) => ({ name, word: lettersOf(word) }));
  const sums = primes.flatMap((first, i) =>
    primes.slice(i).flatMap((second) => {
      const summands = [first.name, second.name];
      if (crossingsOf(summands) > MOST_CROSSINGS) return [];
      const beside = second.word.map((letter) => letter + Math.sign(letter) * Math.max(...first.word.map(Math.abs)));
      return [1, -1].map((hand) => tableKnot(summands, [...first.word, ...beside.map((letter) => hand * letter)]));
    }),
  );
  return [...primes.map(({ name, word }) => tableKnot([name], word)), ...sums];
});
