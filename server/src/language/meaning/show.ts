// Evaluated polynomials as `.curve` text.

import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { printPolynomial } from "../../algebra/polynomial/print";
import type { Size } from "../expansion/size";

/** Writing a long integer in decimal is slow, and nobody reads a formula longer than this. */
const LONGEST_SHOWN = 20_000;

export const isShowable = ({ terms, bits }: Size): boolean => terms * (12 + bits / 3) <= LONGEST_SHOWN;

export function showQuotient(numerator: Poly3, denominator: Poly3, variables: readonly string[]): string {
  const [top, bottom] = [numerator, denominator].map((p) => printPolynomial(p, variables));
  if (bottom === "1" || top === "0") return top;
  const isFactor = /^\d+$|^[^\d\s-][^\s*]*$/.test(bottom);
  return `${/ [-+] /.test(top) ? `(${top})` : top}/${isFactor ? bottom : `(${bottom})`}`;
}
