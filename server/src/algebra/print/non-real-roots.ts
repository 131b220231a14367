// The non-real roots of a polynomial that is known only by enclosures.

import type { Notation } from "../../../../common/notation";
import { abs } from "../integer/integer";
import { ZX } from "../polynomial/integer-polynomial";
import { squareFreePart1 } from "../polynomial/square-free";
import { type Ball, rescale, signOf, ZERO } from "../real/ball";
import { type ComplexBall, ComplexBalls, excludesZero } from "../real/complex-balls";
import { upperRoots } from "../real/complex-roots";
import { atGrowingPrecision } from "../real/real";
import type { RealPolynomial } from "../real/real-polynomial";
import { ballNotation } from "./decimal";

/** A square round z that holds a root of p, since one lies within deg p · |p / p′| of any point. */
function squareRound(balls: ComplexBalls, p: readonly Ball[], { re, im }: ComplexBall): ComplexBall | undefined {
  const z = { re: { mid: re.mid, rad: 0n }, im: { mid: im.mid, rad: 0n } };
  let [value, slope] = [balls.zero, balls.zero];
  for (const c of p.toReversed()) {
    slope = balls.add(balls.mul(slope, z), value);
    value = balls.add(balls.mul(value, z), { re: c, im: ZERO });
  }
  const step = balls.divide(value, slope);
  if (!step) return undefined;
  const rad = BigInt(p.length - 1) * (abs(step.re.mid) + step.re.rad + abs(step.im.mid) + step.im.rad);
  return { re: { mid: re.mid, rad }, im: { mid: im.mid, rad } };
}

/**
 * `a ± b i` for each of the known number of conjugate pairs of a square-free p. The roots of a rounding of p tend to
 * its own, and that many disjoint squares above the real line, each with a root, prove them.
 */
export function conjugatePairs(p: RealPolynomial, pairs: number, digits: number): Notation[] {
  if (pairs === 0) return [];
  return atGrowingPrecision((bits) => {
    const [known, balls] = [p.approximate(bits), new ComplexBalls(bits)];
    const rounded = ZX.of([...known.values]);
    if (rounded.length <= p.degree) return undefined;
    const coefficients = known.values.map((mid) => rescale({ mid, rad: 1n }, known.bits, bits));
    const squares = upperRoots(squareFreePart1(rounded)).flatMap((z) => {
      const square = squareRound(balls, coefficients, balls.of(z));
      return square && signOf(square.im) > 0 ? square : [];
    });
    const areApart = squares.every((a, i) => squares.slice(0, i).every((b) => excludesZero(balls.sub(a, b))));
    const written = squares.flatMap((square) => ballNotation(square, bits, digits, true) ?? []);
    return areApart && written.length === pairs ? written : undefined;
  }, 96);
}
