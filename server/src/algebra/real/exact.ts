import { distinctFactors } from "../factoring/factor";
import { normOf } from "../field/extension";
import { dyadicToDouble } from "../integer/dyadic";
import { abs, bitLength } from "../integer/integer";
import { memoize } from "../memoize";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree, type Poly1 } from "../polynomial/polynomial";
import { type AlgebraicNumber, realRoots } from "./algebraic";
import { signOf, sub } from "./ball";
import { evaluate } from "./evaluation";
import { atGrowingPrecision, type RealNumber } from "./real";

/** The real roots of a square-free polynomial, ascending. */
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

/** The place of x among the real roots of a square-free polynomial, from 0 upwards. It is known to be one of them. */
export const rootIndex = (x: RealNumber, squareFree: Poly1): number => indexAmong(x, isolatedRoots(squareFree));

/** The place of x in a list of distinct numbers, one of which it is known to equal. */
export const indexAmong = (x: RealNumber, values: readonly RealNumber[]): number =>
  survivors([...values.keys()], 1, (i, bits) => signOf(sub(values[i].ball(bits), x.ball(bits))) !== 0)[0];

/** The real root of a square-free polynomial that x is known to equal. */
export function whichRoot(x: RealNumber, squareFree: Poly1): AlgebraicNumber {
  const roots = isolatedRoots(squareFree);
  return roots[indexAmong(x, roots)];
}

const factorAt = (x: RealNumber, vanishing: Poly1): IntegerPoly1 =>
  survivors(
    distinctFactors(normOf(vanishing)),
    1,
    (factor, bits) => signOf(evaluate(factor, x.ball(bits), bits)) !== 0,
  )[0];

/** x, which is known to be a root of `vanishing`, as a root of its minimal polynomial. */
export const identify = (x: RealNumber, vanishing: Poly1): AlgebraicNumber => whichRoot(x, factorAt(x, vanishing));

/** Above this degree, it pays to try a short fraction before factoring. */
const LONG_POLYNOMIAL = 64;
const LARGEST_DENOMINATOR = 2 ** 16;

/** x as a fraction, if it is a short one: then it is a convergent of the continued fraction of its double. */
function asShortFraction(x: AlgebraicNumber): IntegerPoly1 | undefined {
  const value = dyadicToDouble({ num: x.ball(64).mid, bits: 64 });
  let [rest, num, den, lastNum, lastDen] = [value, 1, 0, 0, 1];
  while (den <= LARGEST_DENOMINATOR && Math.abs(rest) < 2 ** 32) {
    const whole = Math.round(rest);
    [rest, num, den, lastNum, lastDen] = [1 / (rest - whole), whole * num + lastNum, whole * den + lastDen, num, den];
    if (den < 0) [num, den, lastNum, lastDen] = [-num, -den, -lastNum, -lastDen];
    if (Math.abs(value - num / den) > 2 ** -45 * Math.max(1, Math.abs(value))) continue;
    const linear = [BigInt(-num), BigInt(den)];
    return Number.isSafeInteger(num) && x.isRootOf(linear) ? linear : undefined;
  }
  return undefined;
}

/** Over Q. */
export const minimalPolynomial = memoize(
  (x: AlgebraicNumber): IntegerPoly1 =>
    (degree(x.polynomial) > LONG_POLYNOMIAL && asShortFraction(x)) || factorAt(x, x.polynomial),
);

/** The same number as a root of its minimal polynomial, which can be compared with numbers of any field. */
export const overRationals = (x: AlgebraicNumber): AlgebraicNumber => identify(x, x.polynomial);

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
