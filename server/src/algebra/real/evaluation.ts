// Enclosures of polynomials. One with coefficients other than integers is rounded to an integer one first.

import { memoize } from "../memoize";
import { halved } from "../polynomial/deflation";
import type { IntegerPoly1, IntegerPoly2 } from "../polynomial/integer-polynomial";
import { coefficientsOf, isOverIntegers } from "../polynomial/nested";
import { degree, KX, type Poly1, type Poly2 } from "../polynomial/polynomial";
import { type Ball, evaluateBalls, rescale, ZERO } from "./ball";
import { roundCoefficients, significantCoefficients } from "./coefficient-values";
import { evaluateIntegerRows, evaluateIntegers, radiusOf, reachOf } from "./integer-evaluation";
import { converging, type RealNumber } from "./real";
import { commonDigits, ofIntegers, type RealPolynomial, roundPrecision } from "./real-polynomial";

const knownRoundings = memoize((_: Poly1 | Poly2) => new Map<number, unknown>());

/** p · 2^scale to within 1 in each coefficient, for a scale of at least `bits`. */
function rounded(p: Poly1, bits: number): { values: IntegerPoly1; scale: number };
function rounded(p: Poly2, bits: number): { values: IntegerPoly2; scale: number };
function rounded(p: Poly1 | Poly2, bits: number): { values: unknown; scale: number } {
  const [known, scale] = [knownRoundings(p), roundPrecision(bits)];
  if (!known.has(scale)) known.set(scale, roundCoefficients(p, scale));
  return { values: known.get(scale), scale };
}

export function evaluate(p: Poly1, x: Ball, bits: number): Ball {
  if (isOverIntegers(p)) return evaluateIntegers(p as IntegerPoly1, x, bits);
  const { values, scale } = rounded(p, bits);
  return evaluateIntegers(values, x, bits, scale);
}

const hasIntegerRows = memoize((p: Poly2): boolean => isOverIntegers(p));

/** The coefficients of p(x, ·). */
export function evaluateRows(p: Poly2, x: Ball, bits: number): Ball[] {
  if (hasIntegerRows(p)) return evaluateIntegerRows(p as IntegerPoly2, x, bits);
  const { values, scale } = rounded(p, bits) as unknown as { values: IntegerPoly2; scale: number };
  const reach = Math.max(0, reachOf(x, bits));
  return evaluateIntegerRows(values, x, bits).map((value, j) => {
    if (p[j].length === 0) return ZERO;
    const { mid, rad } = rescale(value, scale, 0);
    return { mid, rad: rad + radiusOf(degree(p[j]) * reach, p[j].length) };
  });
}

export const evaluate2 = (p: Poly2, x: Ball, y: Ball, bits: number): Ball =>
  evaluateBalls(evaluateRows(p, x, bits), y, bits);

/** As `commonDigits`; negative when some coefficient is small. */
const digitsOf = memoize((p: Poly1 | Poly2): number => {
  if (isOverIntegers(p)) return commonDigits(coefficientsOf(p) as bigint[]);
  const { values, bits } = significantCoefficients(p);
  return commonDigits(values) - bits;
});

/** A positive multiple of p. */
export function realPolynomialOf(p: Poly1): RealPolynomial {
  if (isOverIntegers(p)) return ofIntegers(p as IntegerPoly1);
  const digits = digitsOf(p);
  return {
    degree: degree(p),
    approximate(wanted) {
      const { values, scale } = rounded(p, Math.max(wanted, FIBRE_BITS) - digits);
      return { values, bits: scale + digits };
    },
  };
}

/** Usually enough to round a root to a double, so that the coefficients are computed once. */
const FIBRE_BITS = 192;

const halfOf = memoize((p: Poly2): Poly2 | undefined => halved(p, KX.isZero));

/** A positive multiple of p(x, ·), where the leading coefficient of p does not vanish at x. */
export function fibreOf(p: Poly2, x: RealNumber): RealPolynomial {
  const half = halfOf(p);
  return {
    degree: degree(p),
    approximate: converging(
      (bits) => evaluateRows(p, x.ball(bits), bits).map((value) => rescale(value, digitsOf(p), 0)),
      FIBRE_BITS,
    ),
    half: half && fibreOf(half, x),
  };
}
