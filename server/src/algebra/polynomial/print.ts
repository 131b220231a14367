import { abs } from "../integer/integer";
import type { Poly1, Poly3 } from "./polynomial";
import { type Term, termsOf } from "./terms";

const degreeOf = ({ exponents }: Term): number => exponents[0] + exponents[1] + exponents[2];

const gradedOrder = (a: Term, b: Term): number =>
  degreeOf(b) - degreeOf(a) || b.exponents[0] - a.exponents[0] || b.exponents[1] - a.exponents[1];

/** Text such as `x^3 + y^3 - 3x y`, which the `.curve` language reads back as the same polynomial. */
export function printPolynomial(p: Poly3, variables: readonly string[]): string {
  const terms = termsOf(p).sort(gradedOrder);
  if (terms.length === 0) return "0";
  const pieces = terms.map(({ coefficient, exponents }, index) => {
    const monomial = exponents.flatMap((n, i) => (n === 0 ? [] : n === 1 ? variables[i] : `${variables[i]}^${n}`));
    // `2e - 1` and `2e1` would read as scientific notation.
    const gap = /^e/i.test(monomial[0] ?? "") ? "*" : "";
    const number = abs(coefficient) === 1n && monomial.length > 0 ? "" : `${abs(coefficient)}${gap}`;
    const operator = index === 0 ? (coefficient < 0n ? "-" : "") : coefficient < 0n ? " - " : " + ";
    return operator + number + monomial.join(" ");
  });
  return pieces.join("");
}

export const printUnivariate = (p: Poly1, variable: string): string => printPolynomial([[p]], [variable]);
