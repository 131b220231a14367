// Sums and terms as a person writes computed ones: no factor 1, no power 1, and the sign in front.

import {
  call,
  isNumeral,
  type Notation,
  named,
  negated,
  numeral,
  power,
  product,
  quotient,
  type Root,
  sum,
} from "./tree";

const isNegated = (tree: Notation): tree is Notation & { op: "signed" } => tree.op === "signed" && tree.sign === "-";

const factorsOf = (tree: Notation): readonly Notation[] =>
  tree.op === "product" ? tree.factors : isNumeral(tree, "1") ? [] : [tree];

/** `-x/2` for −x over 2, and `x` for x over 1. */
export function over(num: Notation, den: Notation): Notation {
  if (isNumeral(den, "1") || isNumeral(num, "0")) return num;
  return isNegated(num) ? negated(quotient(num.of, den)) : quotient(num, den);
}

/** For a positive denominator. */
export const fraction = (num: bigint | number, den: bigint | number): Notation => over(numeral(num), numeral(den));

/** `-3x y/4` for −3/4 times x and y. */
export function term(coefficient: Notation, ...factors: Notation[]): Notation {
  if (isNegated(coefficient)) return negated(term(coefficient.of, ...factors));
  if (coefficient.op === "quotient") return over(term(coefficient.num, ...factors), coefficient.den);
  return product([coefficient, ...factors].flatMap(factorsOf));
}

/** A sum without brackets round the terms that are sums. */
export const total = (terms: readonly Notation[]): Notation =>
  sum(terms.flatMap((each) => (each.op === "sum" ? each.terms : [each])));

/** base^(num/den), for a fraction in lowest terms. */
export function raised(base: Notation, num: number, den = 1): Notation {
  if (num === 0) return numeral(1);
  return num === den ? base : power(base, fraction(num, den));
}

export const monomial = (variables: readonly string[], exponents: readonly number[]): Notation =>
  term(numeral(1), ...exponents.flatMap((n, i) => (n === 0 ? [] : raised(named(variables[i]), n))));

/** The coefficients come lowest power first, and are written highest first. */
export const polynomialIn = (variable: string, coefficients: readonly Notation[]): Notation =>
  total(coefficients.flatMap((c, k) => (isNumeral(c, "0") ? [] : term(c, monomial([variable], [k])))).reverse());

export const polynomialOf = ({ variable, coefficients }: Root): Notation =>
  polynomialIn(variable, coefficients.map(numeral));

/** `root(x^3 - 3x + 1, 2)`. */
export const rootAsCall = (root: Root): Notation => call("root", polynomialOf(root), numeral(root.index));
