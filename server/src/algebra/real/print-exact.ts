import { abs, gcd } from "../integer/integer";
import { Q, rational } from "../integer/rational";
import { memoize } from "../memoize";
import { degree, type Poly1 } from "../polynomial/polynomial";
import { printUnivariate } from "../polynomial/print";
import type { AlgebraicNumber } from "./algebraic";
import { minimalPolynomial, rootIndex, rootOfPowerFactor } from "./exact";

/** Text over a positive integer. */
export interface Fraction {
  readonly num: string;
  readonly den: bigint;
}

export const isSum = (text: string): boolean => / [+-] /.test(text);

export const printFraction = ({ num, den }: Fraction): string =>
  den === 1n ? num : `${isSum(num) ? `(${num})` : num}/${den}`;

/** (a + b √radicand) / den, for b ≠ 0 and a radicand that is no square; a negative one is written with i. */
export function surd(a: bigint, b: bigint, radicand: bigint, den: bigint): Fraction {
  const outside = rootOfPowerFactor(radicand, 2);
  const inside = abs(radicand) / (outside * outside);
  const common = gcd(gcd(a, b * outside), den) * (den < 0n ? -1n : 1n);
  const [whole, weight] = [a / common, (b * outside) / common];
  const symbols = [...(inside === 1n ? [] : [`sqrt(${inside})`]), ...(radicand < 0n ? ["i"] : [])];
  const radical = `${abs(weight) === 1n ? "" : abs(weight)}${symbols.join(" ")}`;
  const start = whole === 0n ? (weight < 0n ? "-" : "") : `${whole} ${weight < 0n ? "-" : "+"} `;
  return { num: start + radical, den: den / common };
}

/** The root of a quadratic with the greater (side 1) or the smaller (side −1) real or imaginary part. */
export function quadraticRoot([c, b, a]: Poly1, side: 1 | -1): Fraction {
  return surd(-b, BigInt(a > 0n ? side : -side), b * b - 4n * a * c, 2n * a);
}

/** Conjugates share their minimal polynomial, and long integers are slow to write in decimal. */
const knownTexts = memoize((_: Poly1) => new Map<string, string>());

/** "3/2", "(1 + sqrt(5))/2" or "root 2 of x^3 - 3x + 1", counting the real roots from 1 upwards. */
export function printExact(x: AlgebraicNumber, variable: string): string {
  const minimal = minimalPolynomial(x);
  if (degree(minimal) === 1) return Q.toString(rational(-minimal[0], minimal[1]));
  const index = rootIndex(x, minimal);
  if (degree(minimal) === 2) return printFraction(quadraticRoot(minimal, index === 0 ? -1 : 1));
  const texts = knownTexts(minimal);
  if (!texts.has(variable)) texts.set(variable, printUnivariate(minimal, variable));
  return `root ${index + 1} of ${texts.get(variable)}`;
}
