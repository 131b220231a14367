// Rational combinations of radicals and other named numbers.

import { type Notation, negated, numeral, over, term, toText, total } from "../../../../common/notation";
import { gcd, lcm } from "../integer/integer";
import { Q, type Rational, rational } from "../integer/rational";

/** Without a `unit`, the weight alone. */
export interface Summand {
  readonly weight: Rational;
  readonly unit?: Notation;
  /** Set where the unit is the n-th root of an integer. */
  readonly root?: { readonly radicand: bigint; readonly n: number };
}

export type Combination = readonly Summand[];

export const scaled = (terms: Combination, factor: Rational): Combination =>
  terms.map((each) => ({ ...each, weight: Q.mul(each.weight, factor) }));

export const opposite = (terms: Combination): Combination => scaled(terms, rational(-1n));

/** Like terms are gathered. */
export function added(...combinations: Combination[]): Combination {
  const gathered = new Map<string, Summand>();
  for (const each of combinations.flat()) {
    const key = each.unit ? toText(each.unit) : "";
    gathered.set(key, { ...each, weight: Q.add(each.weight, gathered.get(key)?.weight ?? Q.zero) });
  }
  return [...gathered.values()].filter(({ weight }) => !Q.isZero(weight));
}

/** The greatest positive rational of which every weight is an integer multiple. */
export const contentOf = (terms: Combination): Rational => ({
  num: terms.reduce((common, { weight }) => gcd(common, weight.num), 0n),
  den: terms.reduce((common, { weight }) => lcm(common, weight.den), 1n),
});

/** Over one denominator, and with a positive term first if there is one: `(sqrt(6) - sqrt(2))/4`. */
export function combinationNotation(terms: Combination): Notation {
  const { den } = contentOf(terms);
  const first = terms.findIndex(({ weight }) => weight.num > 0n);
  if (first < 0 && terms.length > 1 && den > 1n) return negated(combinationNotation(opposite(terms)));
  const ordered = first > 0 ? [terms[first], ...terms.toSpliced(first, 1)] : terms;
  const whole = ordered.map(({ weight, unit }) =>
    term(numeral((weight.num * den) / weight.den), ...(unit ? [unit] : [])),
  );
  return over(total(whole), numeral(den));
}

export const lengthOf = (terms: Combination): number => toText(combinationNotation(terms)).length;

/** The first of those that take the fewest characters. */
export const shortest = (candidates: readonly (Combination | undefined)[]): Combination | undefined =>
  candidates.filter((terms) => terms !== undefined).sort((a, b) => lengthOf(a) - lengthOf(b))[0];
