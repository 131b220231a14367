import { addDyadics, type Dyadic, dyadicToDouble, log2, simplestDyadic } from "../integer/dyadic";
import { abs } from "../integer/integer";
import { Q, type Rational, rational, rationalOfDecimal } from "../integer/rational";
import { type Ball, rescale, scale, signOf, sqrt, sub } from "./ball";

const LARGEST_RADIUS = 3n;

/** A real number that can be had to any precision. That shows two numbers to differ, never to be equal. */
export interface RealNumber {
  /** An enclosure at this scale (bits ≥ 0), of radius at most `LARGEST_RADIUS`. */
  ball(bits: number): Ball;
}

/** A real number that can also be compared exactly with a fraction. */
export interface ExactNumber extends RealNumber {
  equals(q: Rational): boolean;
}

/** Enclosures that tend to the true values as `bits` grows; undefined while that is too low to divide. */
export type Enclosures = (bits: number) => readonly Ball[] | undefined;

/** Integers within 1 of the true values times 2^bits. */
export interface Approximation {
  readonly values: readonly bigint[];
  readonly bits: number;
}

/** The balls' midpoints, cut to the bits that all of them have right. */
export function approximationOf(balls: readonly Ball[], bits: number): Approximation {
  const lost = Math.ceil(balls.reduce((most, { rad }) => Math.max(most, log2(rad)), 0)) + 2;
  const shift = BigInt(lost);
  const half = 1n << BigInt(lost - 1);
  return { values: balls.map(({ mid }) => (mid + half) >> shift), bits: bits - lost };
}

/** Raises the working precision from `least` until the enclosures are as tight as asked, and keeps the best so far. */
export function converging(enclose: Enclosures, least = 32): (bits: number) => Approximation {
  let best: Approximation | undefined;
  let guard = 24;
  return (bits) => {
    while (best === undefined || best.bits < bits) {
      // Round precisions, so that numbers which share their inputs ask for the same one.
      const working = Math.max(least, 32 * Math.ceil((bits + guard) / 32));
      const balls = enclose(working);
      const found = balls && approximationOf(balls, working);
      if (found && (best === undefined || found.bits > best.bits)) best = found;
      guard = found ? Math.max(guard, working - found.bits + 4) : guard + working + Math.max(0, -bits);
    }
    return best;
  };
}

/** Numbers that are computed together. */
export function computables(count: number, enclose: Enclosures): RealNumber[] {
  const approximate = converging(enclose);
  return Array.from({ length: count }, (_, i) => ({
    ball(bits: number): Ball {
      const known = approximate(bits);
      return rescale({ mid: known.values[i], rad: 1n }, known.bits, bits);
    },
  }));
}

export const computable = (enclose: (bits: number) => Ball | undefined): RealNumber =>
  computables(1, (bits) => {
    const ball = enclose(bits);
    return ball && [ball];
  })[0];

export const realOfDyadic = (x: Dyadic): RealNumber => ({
  ball: (bits) => rescale({ mid: x.num, rad: 0n }, x.bits, bits),
});

export const realOfRational = ({ num, den }: Rational): RealNumber => ({
  ball: (bits) => ({ mid: (num << BigInt(bits)) / den, rad: 1n }),
});

export const negated = (x: RealNumber): RealNumber => ({ ball: (bits) => scale(x.ball(bits), -1n) });

/** For x > 0. */
export const squareRootOf = (x: RealNumber): RealNumber => computable((bits) => sqrt(x.ball(bits), bits));

/** The first defined result as the precision doubles. The caller must know that there is one. */
export function atGrowingPrecision<T>(attempt: (bits: number) => T | undefined, start = 24): T {
  for (let bits = start; ; bits *= 2) {
    const result = attempt(bits);
    if (result !== undefined) return result;
  }
}

/** The sign, or 0 when `limit` bits do not tell x from zero. */
export function signWithin(x: RealNumber, limit: number): number {
  return atGrowingPrecision((bits) => signOf(x.ball(bits)) || (bits >= limit ? 0 : undefined));
}

export const signOfNonZero = (x: RealNumber): number => signWithin(x, Infinity);

export const compareDistinct = (a: RealNumber, b: RealNumber): number =>
  atGrowingPrecision((bits) => signOf(sub(a.ball(bits), b.ball(bits))) || undefined);

/** A short dyadic number that lies between `from` and `to` thirty-seconds of the way from low up to high. */
export function partWay(low: RealNumber, high: RealNumber, from: bigint, to: bigint): Dyadic {
  return atGrowingPrecision((bits) => {
    const start = low.ball(bits).mid;
    const step = (high.ball(bits).mid - start) >> 5n;
    return step > 3n ? simplestDyadic(start + from * step, start + to * step, bits) : undefined;
  });
}

/** A short dyadic number well inside the open interval; a missing bound is infinite. */
export function between(low: RealNumber | undefined, high: RealNumber | undefined): Dyadic {
  if (low && high) return partWay(low, high, 8n, 24n);
  const bound = low ?? high;
  if (!bound) return { num: 0n, bits: 0 };
  return addDyadics({ num: bound.ball(8).mid >> 8n, bits: 0 }, { num: low ? 2n : -2n, bits: 0 });
}

/** x with `significant` correct leading bits, or 0 when `limit` bits after the point do not tell it from zero. */
export function leadingBits(x: RealNumber, significant: number, limit = Infinity): Dyadic {
  for (let bits = significant + 8; ; ) {
    const { mid, rad } = x.ball(bits);
    const missing = Math.ceil(significant + 2 - log2(mid));
    if (missing <= 0) return { num: mid, bits };
    if (abs(mid) > 2n * rad) bits += missing + 2;
    else if (bits >= limit) return { num: 0n, bits: 0 };
    else bits = 8 * bits < limit ? 4 * bits : Math.max(limit, bits + 1);
  }
}

/** Doubles end at 2⁻¹⁰⁷⁴, so this is right for a zero too. */
export const toDouble = (x: RealNumber): number => dyadicToDouble(leadingBits(x, 56, 1140));

/** Rounded to so many significant digits, in the style of `toPrecision` but with no trailing zeros. */
export function printDyadic({ num, bits }: Dyadic, digits: number): string {
  if (num === 0n) return "0";
  const places = digits + 2 - Math.floor((log2(num) - bits) * Math.log10(2));
  const power = 10n ** BigInt(Math.abs(places));
  const long = `${places >= 0 ? (abs(num) * power) >> BigInt(bits) : (abs(num) >> BigInt(bits)) / power}`;
  const rounded = `${(BigInt(long.slice(0, digits + 1)) + 5n) / 10n}`;
  const exponent = long.length - 1 - places + (rounded.length - digits);
  const figures = rounded.replace(/0+$/, "");
  const sign = num < 0n ? "-" : "";
  const pointAfter = (count: number): string =>
    figures.length > count ? `${figures.slice(0, count)}.${figures.slice(count)}` : figures.padEnd(count, "0");
  if (exponent < -6 || exponent >= Math.max(digits, 21)) return `${sign}${pointAfter(1)}e${exponent}`;
  return sign + (exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${figures}` : pointAfter(exponent + 1));
}

/**
 * A number that is not zero, correctly rounded to so many significant digits, with a tie going away from zero.
 * Unless it is a tie, some enclosure is narrow enough for both of its ends to round alike.
 */
export function toDecimal(x: ExactNumber, digits: number): string {
  return atGrowingPrecision(
    (significant) => {
      const { num, bits } = leadingBits(x, significant);
      const outwards = num < 0n ? -LARGEST_RADIUS : LARGEST_RADIUS;
      const [inner, outer] = [num - outwards, num + outwards].map((end) => printDyadic({ num: end, bits }, digits));
      if (inner === outer) return inner;
      const tie = Q.div(Q.add(rationalOfDecimal(inner), rationalOfDecimal(outer)), rational(2n));
      return x.equals(tie) ? outer : undefined;
    },
    Math.ceil(digits * Math.log2(10)) + 24,
  );
}

/** A double, or a decimal string beyond the range in which doubles have their full precision. */
export function doubleOrDecimal(x: Dyadic): number | string {
  const value = dyadicToDouble(x);
  return x.num === 0n || (Number.isFinite(value) && Math.abs(value) >= 2 ** -1022) ? value : printDyadic(x, 17);
}
