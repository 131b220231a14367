// The real values of coefficients.

import { sign } from "../integer/integer";
import { memoize } from "../memoize";
import { type Coefficient, elementOf, fraction, type GroundField, K } from "../polynomial/coefficient";
import { degreeOfGround } from "../polynomial/images";
import { coefficientsOf, groundOf, heightOf, isOverIntegers, mapCoefficients, type Nested } from "../polynomial/nested";
import { type Ball, fromInteger, mul } from "./ball";
import { converging, type ExactNumber, type RealNumber, signOfNonZero } from "./real";
import { ofIntegers } from "./real-polynomial";
import { isolateRoots } from "./root-isolation";

/** θ. */
export const generatorOf = memoize(
  ({ polynomial, root }: GroundField): RealNumber => isolateRoots(ofIntegers(polynomial))[root],
);

const powersOfGenerator = memoize((ground: GroundField) => {
  const generator = generatorOf(ground);
  return converging((bits) => {
    const [theta, powers] = [generator.ball(bits), [fromInteger(1n, bits)]];
    while (powers.length < degreeOfGround(ground)) powers.push(mul(powers[powers.length - 1], theta, bits));
    return powers;
  });
});

/** p with each coefficient c replaced by an integer within 1 of c · 2^bits. A leading one may become zero. */
export function roundCoefficients<P extends Nested>(p: P, bits: number): P {
  const ground = groundOf(p);
  // Each power of θ is then within 2 units, and the sum within a quarter of a unit of the result.
  const guard = heightOf(p) + Math.ceil(Math.log2(degreeOfGround(ground))) + 4;
  const known = ground ? powersOfGenerator(ground)(bits + guard) : { values: [1n], bits: 0 };
  const powers = known.values.map((value) => value << BigInt(bits + guard - known.bits));
  const [shift, half] = [BigInt(guard), 1n << BigInt(guard - 1)];
  return mapCoefficients(p, (c) => {
    if (typeof c === "bigint") return c << BigInt(bits);
    return (c.num.reduce((sum, n, i) => sum + n * powers[i], 0n) / c.den + half) >> shift;
  });
}

export const realOfCoefficient = (c: Coefficient): ExactNumber => ({
  ball: (bits): Ball => ({ mid: roundCoefficients(c, bits) as bigint, rad: 1n }),
  equals: ({ num, den }) => K.equals(c, fraction(num, den)),
});

export function signOfCoefficient(c: Coefficient): number {
  const { num } = elementOf(c);
  return num.length <= 1 ? sign(num[0] ?? 0n) : signOfNonZero(realOfCoefficient(c));
}

/** Integers near the coefficients of p times 2^bits, for bits so large that each one other than zero keeps some digits. */
export function significantCoefficients(p: Nested): { values: bigint[]; bits: number } {
  const nonZero = coefficientsOf(p).filter((c) => c !== 0n);
  for (let bits = 16; ; bits *= 4) {
    const values = roundCoefficients(nonZero, bits) as bigint[];
    if (values.every((value) => value > 8n || value < -8n)) return { values, bits };
  }
}

/** Pairs of doubles hold 106 bits. */
const DRAWING_BITS = 120;

/** For drawing: p · 2^bits with integer coefficients, each good to more digits than a pair of doubles holds. */
export function asIntegers<P extends Nested>(p: P): { integers: P; bits: number } {
  const bits = isOverIntegers(p) ? 0 : significantCoefficients(p).bits + DRAWING_BITS;
  return { integers: bits === 0 ? p : roundCoefficients(p, bits), bits };
}
