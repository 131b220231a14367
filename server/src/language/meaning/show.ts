// Evaluated polynomials as `.curve` text.

import { over, toInput } from "../../../../common/notation";
import { degreeOfGround } from "../../algebra/polynomial/images";
import { groundOf, heightOf } from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { termsOf, totalDegree3 } from "../../algebra/polynomial/terms";
import { polynomialNotation, printPolynomial } from "../../algebra/print/polynomial";
import type { Size } from "../expansion/size";
import { shorten } from "../syntax/source";

/** Writing a long integer in decimal is slow, and nobody reads a formula longer than this. */
const LONGEST_SHOWN = 20_000;
const LONGEST_IN_A_MESSAGE = 200;

/** Beyond square roots, coefficients read better as they were typed. */
export const isShowable = ({ terms, bits, field }: Pick<Size, "terms" | "bits" | "field">): boolean =>
  field <= 2 && terms * field * (12 + bits / 3) <= LONGEST_SHOWN;

export const showQuotient = (numerator: Poly3, denominator: Poly3, variables: readonly string[]): string =>
  toInput(over(polynomialNotation(numerator, variables), polynomialNotation(denominator, variables)));

export const showBriefly = (p: Poly3, variables: readonly string[]): string =>
  isShowable({ terms: termsOf(p).length, bits: heightOf(p), field: degreeOfGround(groundOf(p)) })
    ? shorten(printPolynomial(p, variables), LONGEST_IN_A_MESSAGE)
    : `a polynomial of degree ${totalDegree3(p)}`;
