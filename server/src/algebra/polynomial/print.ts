import { monomial, type Notation, numeral, term, toInput, total } from "../../../../common/notation";
import type { Poly1, Poly3 } from "./polynomial";
import { type Term, termsOf } from "./terms";

/** Every coefficient of a polynomial is written through this. */
export const coefficientNotation = (c: Term["coefficient"]): Notation => numeral(c);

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
