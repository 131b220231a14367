// Rational numbers near real ones, and boxes that are small enough for a purpose.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { abs } from "../../algebra/integer/integer";
import type { Ball } from "../../algebra/real/ball";
import { atGrowingPrecision, type RealNumber, realOfDyadic } from "../../algebra/real/real";

/** The greatest radius of a `RealNumber`'s ball, in units of its last place. */
const RADIUS = 3n;

/** Encloses everything within 2^−bits of x, at the scale `working`. */
export type Widen = (x: RealNumber) => Ball;

/** Some bits ≥ start for which the test holds. The caller must know that it holds on small enough boxes. */
export function narrowUntil(holds: (widen: Widen, working: number) => boolean, start = 4): number {
  return atGrowingPrecision((bits) => {
    // Rounding errors then shrink faster than the box does.
    const working = 2 * bits + 64;
    const widen: Widen = (x) => ({ mid: x.ball(working).mid, rad: (1n << BigInt(working - bits)) + RADIUS });
    return holds(widen, working) ? bits : undefined;
  }, start);
}

/** A number within 2^−bits of x, strictly between x and `toward`, which differs from x. */
export function beside(x: RealNumber, toward: Dyadic, bits: number): Dyadic {
  // The step leaves the ball of x, and with that ball's radius it is less than 2⁴ units.
  const [step, extraBits] = [8n, 4];
  return atGrowingPrecision((scale) => {
    const from = x.ball(scale).mid;
    const room = realOfDyadic(toward).ball(scale).mid - from;
    return abs(room) > step + RADIUS ? { num: from + (room > 0n ? step : -step), bits: scale } : undefined;
  }, bits + extraBits);
}

/** A fraction of the way is rounded to so many bits. */
const FRACTION_BITS = 36;

/** A number strictly between from < to, about this fraction of the way. */
export function interpolate(from: RealNumber, to: RealNumber, fraction: number): Dyadic {
  const whole = 2 ** FRACTION_BITS;
  const steps = BigInt(Math.min(whole - 1, Math.max(1, Math.round(fraction * whole))));
  return atGrowingPrecision((bits) => {
    const start = from.ball(bits).mid;
    const step = (to.ball(bits).mid - start) / BigInt(whole);
    return step > RADIUS ? { num: start + step * steps, bits } : undefined;
  }, 2 * FRACTION_BITS);
}
