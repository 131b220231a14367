import { type Dyadic, log2 } from "../integer/dyadic";
import { abs, sign } from "../integer/integer";
import { type Ball, rescale } from "./ball";
import { bisect, type Inexact } from "./bernstein";
import type { RealNumber } from "./real";
import { growth, type RealPolynomial, valueAtDyadic } from "./real-polynomial";

/** [low, high] / 2^bits, with the polynomial's non-zero signs at both ends. */
export interface Bracket {
  readonly low: bigint;
  readonly high: bigint;
  readonly bits: number;
  readonly lowSign: number;
  readonly highSign: number;
}

/** The one root, a simple one, of a polynomial in a bracket. Refined by Abbott's quadratic interval refinement. */
export class RealRoot implements RealNumber {
  private low: bigint;
  private high: bigint;
  private bits: number;
  private lowValue?: Dyadic;
  private highValue?: Dyadic;
  /** How many bits the next secant step tries to gain. */
  private gain = 2;
  /** Extra precision for a polynomial that is flat at the root. */
  private guard = 16;

  constructor(
    private readonly vanishing: RealPolynomial,
    readonly bracket: Bracket,
    /** The polynomial on the bracket: the first forty bits or so then cost no long arithmetic. */
    private form?: Inexact,
  ) {
    this.low = bracket.low;
    this.high = bracket.high;
    this.bits = bracket.bits;
  }

  ball(bits: number): Ball {
    if (this.form) this.bisectInDoubles(this.form);
    for (let missing = this.missing(bits); missing > 0; missing = this.missing(bits))
      this.refine(missing + this.spare(bits));
    const { mid } = rescale({ mid: this.low + this.high, rad: 0n }, this.bits + 1, bits);
    return { mid, rad: 2n };
  }

  /** Bits to find beyond those asked for, against a later and more exacting call. */
  protected spare(_bits: number): number {
    return 4;
  }

  private missing(bits: number): number {
    return Math.ceil(log2(this.high - this.low)) + bits - this.bits;
  }

  private bisectInDoubles(form: Inexact): void {
    this.form = undefined;
    const { from, to } = bisect(form, this.bracket.lowSign);
    const width = this.high - this.low;
    const start = this.low << 52n;
    this.low = start + width * BigInt(from * 2 ** 52);
    this.high = start + width * BigInt(to * 2 ** 52);
    this.bits += 52;
    this.gain = Math.max(2, Math.floor(-Math.log2(to - from)) - 8);
  }

  private refine(missing: number): void {
    const gain = Math.min(this.gain, missing);
    const finer = Math.max(0, gain + 6 - Math.floor(log2(this.high - this.low)));
    this.low <<= BigInt(finer);
    this.high <<= BigInt(finer);
    this.bits += finer;
    const width = this.high - this.low;
    // The new ends' values are the next step's input, if there is to be one.
    const next = Math.max(0, Math.min(2 * gain, missing - gain));
    const precision = this.bits - Math.floor(log2(width)) + gain + next + this.guard;
    const guess = this.secant(gain, precision);
    const reach = width >> BigInt(gain + 1);
    this.probe(guess - reach, precision);
    this.probe(guess + reach, precision);
    if (this.high - this.low <= 2n * reach) {
      this.gain = Math.max(this.gain, 2 * gain - (gain > 8 ? 4 : 0));
      return;
    }
    this.gain = Math.max(2, gain >> 1);
    const eighth = (this.high - this.low) >> 3n;
    if (!this.probe(this.low + 4n * eighth, precision) && !this.probe(this.low + 3n * eighth, precision)) {
      this.guard = 2 * this.guard + 16;
    }
  }

  /** Where the chord crosses zero. It is only a guess, so values that are too coarse do no harm. */
  private secant(gain: number, precision: number): bigint {
    const sharp = (known: Dyadic | undefined, num: bigint): Dyadic => {
      const x = { num, bits: this.bits };
      const isGood = known !== undefined && log2(known.num) > growth(this.vanishing.degree, x) + gain + 3;
      return isGood ? known : valueAtDyadic(this.vanishing, x, precision);
    };
    this.lowValue = sharp(this.lowValue, this.low);
    this.highValue = sharp(this.highValue, this.high);
    const bits = Math.max(this.lowValue.bits, this.highValue.bits);
    const a = abs(this.lowValue.num) << BigInt(bits - this.lowValue.bits);
    const b = abs(this.highValue.num) << BigInt(bits - this.highValue.bits);
    if (a + b === 0n) return (this.low + this.high) >> 1n;
    return this.low + ((this.high - this.low) * a) / (a + b);
  }

  /** Moves one end to the point, if it lies inside and its sign can be proved. */
  private probe(num: bigint, precision: number): boolean {
    if (num <= this.low || num >= this.high) return false;
    const value = valueAtDyadic(this.vanishing, { num, bits: this.bits }, precision);
    if (value.num === 0n) return false;
    if (sign(value.num) === this.bracket.lowSign) {
      this.low = num;
      this.lowValue = value;
    } else {
      this.high = num;
      this.highValue = value;
    }
    return true;
  }
}
