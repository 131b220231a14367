import { irreducibleFactors } from "../factoring/factor";
import { abs, bitLength, gcd } from "../integer/integer";
import { Q, rational } from "../integer/rational";
import { memoize } from "../memoize";
import { degree, type Poly1 } from "../polynomial/polynomial";
import { printUnivariate } from "../polynomial/print";
import { squareFreePart1 } from "../polynomial/square-free";
import { type AlgebraicNumber, realRoots } from "./algebraic";
import { evaluate, signOf, sub } from "./ball";
import { atGrowingPrecision, type RealNumber } from "./real";

const irreducible = new WeakSet<Poly1>();

/** The distinct irreducible factors. The same polynomial object gives the same factor objects. */
export const distinctFactors = memoize((p: Poly1): readonly Poly1[] => {
  if (irreducible.has(p)) return [p];
  const factors = degree(p) > 0 ? irreducibleFactors(squareFreePart1(p)) : [];
  for (const factor of factors) irreducible.add(factor);
  return factors;
});

/** The real roots of a square-free polynomial, ascending. The same polynomial object gives the same root objects. */
export const isolatedRoots = memoize((p: Poly1): readonly AlgebraicNumber[] => realRoots(p));

/** The candidates that no precision rules out, when exactly `count` of them are known to survive. */
export function survivors<T>(
  candidates: readonly T[],
  count: number,
  isRuledOut: (candidate: T, bits: number) => boolean,
): readonly T[] {
  let left = candidates;
  return atGrowingPrecision((bits) => {
    if (left.length > count) left = left.filter((candidate) => !isRuledOut(candidate, bits));
    if (left.length < count) throw new Error("a number that must be a root is not one");
    return left.length === count ? left : undefined;
  });
}

/** The member of `isolatedRoots(squareFree)` that x is known to equal. */
export const whichRoot = (x: RealNumber, squareFree: Poly1): AlgebraicNumber =>
  survivors(isolatedRoots(squareFree), 1, (root, bits) => signOf(sub(root.ball(bits), x.ball(bits))) !== 0)[0];

const factorAt = (x: RealNumber, vanishing: Poly1): Poly1 =>
  survivors(distinctFactors(vanishing), 1, (factor, bits) => signOf(evaluate(factor, x.ball(bits), bits)) !== 0)[0];

/** x, which is known to be a root of `vanishing`, as a root of its minimal polynomial. */
export const identify = (x: RealNumber, vanishing: Poly1): AlgebraicNumber => whichRoot(x, factorAt(x, vanishing));

export const minimalPolynomial = (x: AlgebraicNumber): Poly1 => factorAt(x, x.polynomial);

/** Rational, or the root of a quadratic. */
export const isQuadratic = (x: AlgebraicNumber): boolean => degree(minimalPolynomial(x)) <= 2;

/** The greatest r found with rⁿ dividing a ≠ 0. Trial division may miss large primes, which costs only brevity. */
export function rootOfPowerFactor(a: bigint, n: number): bigint {
  let [rest, root] = [abs(a), 1n];
  for (let prime = 2n; prime < 1000n && rest > 1n; prime += prime === 2n ? 1n : 2n) {
    for (let count = 1; rest % prime === 0n; count++) {
      rest /= prime;
      if (count % n === 0) root *= prime;
    }
  }
  const k = BigInt(n);
  let last = 1n << BigInt(Math.ceil(bitLength(rest) / n));
  while (last ** k > rest) last = ((k - 1n) * last + rest / last ** (k - 1n)) / k;
  return last ** k === rest ? root * last : root;
}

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
  const index = isolatedRoots(minimal).indexOf(whichRoot(x, minimal));
  if (degree(minimal) === 2) return printFraction(quadraticRoot(minimal, index === 0 ? -1 : 1));
  const texts = knownTexts(minimal);
  if (!texts.has(variable)) texts.set(variable, printUnivariate(minimal, variable));
  return `root ${index + 1} of ${texts.get(variable)}`;
}
