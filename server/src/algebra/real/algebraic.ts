import type { Dyadic } from "../integer/dyadic";
import { sign } from "../integer/integer";
import type { Rational } from "../integer/rational";
import { memoizePair } from "../memoize";
import { type Coefficient, K } from "../polynomial/coefficient";
import { halved } from "../polynomial/deflation";
import { leading } from "../polynomial/dense";
import { commonFactor } from "../polynomial/gcd";
import { degree, type Poly1 } from "../polynomial/polynomial";
import { type Ball, signOf } from "./ball";
import { evaluate, realPolynomialOf } from "./evaluation";
import {
  atGrowingPrecision,
  between,
  compareDistinct,
  negated,
  type RealNumber,
  realOfDyadic,
  signOfNonZero,
  squareRootOf,
} from "./real";
import { type RealPolynomial, valueAtDyadic } from "./real-polynomial";
import { type Bracket, RealRoot } from "./real-root";
import type { RootInterval } from "./root-intervals";
import { isolateRoots, isolatingIntervals } from "./root-isolation";

const sharedFactor = memoizePair((p: Poly1, q: Poly1): RealPolynomial => realPolynomialOf(commonFactor(p, q)));

/** A real root of a square-free polynomial, whose coefficients need not be rational. Every comparison is exact. */
export class AlgebraicNumber extends RealRoot {
  constructor(
    readonly polynomial: Poly1,
    approximations: RealPolynomial,
    interval: Bracket & Partial<RootInterval>,
  ) {
    super(approximations, interval, interval.form);
  }

  override ball(bits: number): Ball {
    if (degree(this.polynomial) > 1) return super.ball(bits);
    const [constant, slope] = this.polynomial;
    if (typeof constant !== "bigint" || typeof slope !== "bigint") return super.ball(bits);
    return { mid: (-constant << BigInt(bits)) / slope, rad: 1n };
  }

  /** Refining an exact polynomial's root is cheap, and fibres ask for it again and again, so it doubles its bits. */
  protected override spare(bits: number): number {
    return bits;
  }

  isRootOf(p: Poly1): boolean {
    if (p === this.polynomial || p.length === 0) return true;
    if (signOf(evaluate(p, this.ball(24), 24)) !== 0) return false;
    const common = sharedFactor(this.polynomial, p);
    if (common.degree === 0 || common.degree === degree(this.polynomial)) return common.degree > 0;
    // The common factor has no other root in the bracket, and none at its ends.
    const { low, high, bits } = this.bracket;
    const signAt = (num: bigint): number =>
      atGrowingPrecision((precision) => sign(valueAtDyadic(common, { num, bits }, precision).num) || undefined);
    return signAt(low) !== signAt(high);
  }

  equals({ num, den }: Rational): boolean {
    return this.isRootOf([-num, den]);
  }

  compare(other: AlgebraicNumber): number {
    const gap = this.ball(24).mid - other.ball(24).mid;
    if (gap > 6n || gap < -6n) return sign(gap);
    if (!this.isRootOf(other.polynomial)) return compareDistinct(this, other);
    const { low, high, bits } = other.bracket;
    if (compareDistinct(this, realOfDyadic({ num: low, bits })) < 0) return -1;
    return compareDistinct(this, realOfDyadic({ num: high, bits })) > 0 ? 1 : 0;
  }
}

/** A root whose digits come from elsewhere, at less cost than from its polynomial. */
class DerivedRoot extends AlgebraicNumber {
  constructor(
    polynomial: Poly1,
    approximations: RealPolynomial,
    bracket: Bracket,
    private readonly value: RealNumber,
  ) {
    super(polynomial, approximations, bracket);
  }

  override ball(bits: number): Ball {
    return this.value.ball(bits);
  }
}

/** Above this degree, the roots of an even or odd polynomial are found as square roots. */
const HALVED_DEGREE = 16;

/** Of a square-free polynomial that does not vanish at 0. */
function positiveRoots(p: Poly1): RealNumber[] {
  const half = degree(p) > HALVED_DEGREE && halved(p, K.isZero);
  if (half) return positiveRoots(half).map(squareRootOf);
  return isolateRoots(realPolynomialOf(p), "positive").filter((x) => signOfNonZero(x) > 0);
}

/** The real roots of a square-free polynomial, ascending. */
export function realRoots(squareFree: Poly1): AlgebraicNumber[] {
  const approximations = realPolynomialOf(squareFree);
  const half = degree(squareFree) > HALVED_DEGREE && halved(squareFree, K.isZero);
  if (!half)
    return isolatingIntervals(approximations).map(
      (interval) => new AlgebraicNumber(squareFree, approximations, interval),
    );

  const positive = positiveRoots(half).map(squareRootOf);
  const zero = degree(squareFree) % 2 === 1 ? [realOfDyadic({ num: 0n, bits: 0 })] : [];
  const values = [...positive.map(negated).reverse(), ...zero, ...positive];
  const walls = [...values, undefined].map((value, i) => between(values[i - 1], value));
  const signAtTop = atGrowingPrecision(
    (bits) => signOf({ mid: leading(approximations.approximate(bits).values), rad: 1n }) || undefined,
  );
  return values.map((value, i) => {
    const bits = Math.max(0, walls[i].bits, walls[i + 1].bits);
    const [low, high] = [walls[i], walls[i + 1]].map((wall) => wall.num << BigInt(bits - wall.bits));
    const highSign = (values.length - i) % 2 === 1 ? signAtTop : -signAtTop;
    return new DerivedRoot(squareFree, approximations, { low, high, bits, lowSign: -highSign, highSign }, value);
  });
}

export const algebraicOfDyadic = ({ num, bits }: Dyadic): AlgebraicNumber =>
  realRoots(bits > 0 ? [-num, 1n << BigInt(bits)] : [-num << BigInt(-bits), 1n])[0];

export const algebraicOfCoefficient = (c: Coefficient): AlgebraicNumber => realRoots([K.neg(c), 1n])[0];

/** The union of ascending lists, ascending; of equal numbers, the one from the earliest list. */
export function mergeRoots(...lists: (readonly AlgebraicNumber[])[]): AlgebraicNumber[] {
  return lists.reduce<AlgebraicNumber[]>((merged, list) => {
    const result: AlgebraicNumber[] = [];
    let [i, j] = [0, 0];
    while (i < merged.length && j < list.length) {
      const order = merged[i].compare(list[j]);
      result.push(order <= 0 ? merged[i++] : list[j]);
      if (order >= 0) j++;
    }
    return [...result, ...merged.slice(i), ...list.slice(j)];
  }, []);
}
