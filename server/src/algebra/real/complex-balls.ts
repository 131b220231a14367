import type { Field } from "../field/field";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { add, type Ball, div, fromInteger, mul, scale, shrink, signOf, sub, ZERO } from "./ball";
import type { RealNumber } from "./real";

export interface Complex<T> {
  readonly re: T;
  readonly im: T;
}

export type ComplexBall = Complex<Ball>;
export type ComplexNumber = Complex<RealNumber>;

export const complexOfReal = (re: RealNumber): ComplexNumber => ({ re, im: { ball: () => ZERO } });

export const excludesZero = ({ re, im }: ComplexBall): boolean => signOf(re) !== 0 || signOf(im) !== 0;

const isExactZero = (a: Ball): boolean => a.mid === 0n && a.rad === 0n;

/** Rectangles of the complex plane at one scale. Only a zero that no rounding has touched counts as zero. */
export class ComplexBalls implements Field<ComplexBall> {
  readonly zero: ComplexBall = { re: ZERO, im: ZERO };
  readonly one: ComplexBall;

  constructor(readonly bits: number) {
    this.one = this.fromInteger(1n);
  }

  of({ re, im }: ComplexNumber): ComplexBall {
    return { re: re.ball(this.bits), im: im.ball(this.bits) };
  }

  fromInteger(num: bigint, den = 1n): ComplexBall {
    const whole = fromInteger(num, this.bits);
    return { re: den === 1n || num === 0n ? whole : shrink(whole, den), im: ZERO };
  }

  isZero(a: ComplexBall): boolean {
    return isExactZero(a.re) && isExactZero(a.im);
  }

  add(a: ComplexBall, b: ComplexBall): ComplexBall {
    return { re: add(a.re, b.re), im: add(a.im, b.im) };
  }

  sub(a: ComplexBall, b: ComplexBall): ComplexBall {
    return { re: sub(a.re, b.re), im: sub(a.im, b.im) };
  }

  neg(a: ComplexBall): ComplexBall {
    return this.sub(this.zero, a);
  }

  scale(a: ComplexBall, factor: bigint): ComplexBall {
    return { re: scale(a.re, factor), im: scale(a.im, factor) };
  }

  mul(a: ComplexBall, b: ComplexBall): ComplexBall {
    if (isExactZero(a.im) && isExactZero(b.im)) return { re: this.times(a.re, b.re), im: ZERO };
    return {
      re: sub(this.times(a.re, b.re), this.times(a.im, b.im)),
      im: add(this.times(a.re, b.im), this.times(a.im, b.re)),
    };
  }

  dot(a: readonly ComplexBall[], b: readonly ComplexBall[]): ComplexBall {
    let total = this.zero;
    for (let i = 0; i < a.length; i++) total = i === 0 ? this.mul(a[i], b[i]) : this.add(total, this.mul(a[i], b[i]));
    return total;
  }

  /** Undefined when b may be zero. */
  divide(a: ComplexBall, b: ComplexBall): ComplexBall | undefined {
    const real = isExactZero(b.im);
    const top = real ? a : this.mul(a, { re: b.re, im: sub(ZERO, b.im) });
    const bottom = real ? b.re : add(this.times(b.re, b.re), this.times(b.im, b.im));
    const re = div(top.re, bottom, this.bits);
    const im = isExactZero(top.im) ? ZERO : div(top.im, bottom, this.bits);
    return re && im && { re, im };
  }

  /** Throws `TooCoarse` when a may be zero. */
  inverse(a: ComplexBall): ComplexBall {
    const result = this.divide(this.one, a);
    if (result === undefined) throw new TooCoarse();
    return result;
  }

  evaluate(p: IntegerPoly1, z: ComplexBall): ComplexBall {
    return p.reduceRight((total, c) => this.add(this.mul(total, z), this.fromInteger(c)), this.zero);
  }

  private times(a: Ball, b: Ball): Ball {
    return isExactZero(a) || isExactZero(b) ? ZERO : mul(a, b, this.bits);
  }
}

class TooCoarse extends Error {}

/** The result, or undefined if it calls for the inverse of a rectangle that may hold zero. */
export function withComplexBalls<R>(bits: number, compute: (balls: ComplexBalls) => R): R | undefined {
  try {
    return compute(new ComplexBalls(bits));
  } catch (error) {
    if (error instanceof TooCoarse) return undefined;
    throw error;
  }
}
