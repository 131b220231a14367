import {
  fraction,
  monomial,
  type Notation,
  numeral,
  rootAsCall,
  term,
  toInput,
  total,
} from "../../../../common/notation";
import { numberFieldOf } from "../field/extension";
import { memoize } from "../memoize";
import type { Coefficient, GroundField, NonInteger } from "../polynomial/coefficient";
import type { Poly1, Poly3 } from "../polynomial/polynomial";
import { type Term, termsOf } from "../polynomial/terms";
import { algebraicValue, quotientOf } from "../real/embedding";
import { isolatedRoots } from "../real/exact";
import { elementNotation } from "./elements";
import { exactNotation } from "./exact";

const irrationalNotation = memoize((c: NonInteger): Notation => {
  const ground = c.ground as GroundField;
  const real = { field: numberFieldOf(ground), root: isolatedRoots(ground.polynomial)[ground.root] };
  const form = elementNotation(real, c);
  if (form) return form;
  const exact = exactNotation(algebraicValue(real, quotientOf(c)), "x");
  return exact.op === "root" ? (exact.closed ?? rootAsCall(exact)) : exact;
});

/** Every coefficient of a polynomial is written through this, in a form that the language reads. */
export function coefficientNotation(c: Coefficient): Notation {
  if (typeof c === "bigint") return numeral(c);
  return c.ground ? irrationalNotation(c) : fraction(c.num[0], c.den);
}

const degreeOf = ({ exponents }: Term): number => exponents[0] + exponents[1] + exponents[2];

const gradedOrder = (a: Term, b: Term): number =>
  degreeOf(b) - degreeOf(a) || b.exponents[0] - a.exponents[0] || b.exponents[1] - a.exponents[1];

/** Highest degree first: `x^3 + y^3 - 3x y`. */
export const polynomialNotation = (p: Poly3, variables: readonly string[]): Notation =>
  total(
    termsOf(p)
      .sort(gradedOrder)
      .map(({ coefficient, exponents }) => term(coefficientNotation(coefficient), monomial(variables, exponents))),
  );

export const univariateNotation = (p: Poly1, variable: string): Notation => polynomialNotation([[p]], [variable]);

/** Text that the `.curve` language reads back as the same polynomial. */
export const printPolynomial = (p: Poly3, variables: readonly string[]): string =>
  toInput(polynomialNotation(p, variables));
