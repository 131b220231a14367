import type { PrimeField, Residues } from "../modular/prime-field";
import { residuesOf } from "../modular/reduction";
import { inverseModulo, trim } from "../modular/univariate";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { degree } from "../polynomial/polynomial";

/** Remainders keep their signs here: no step needs a canonical one. */
export const reduceCoefficients = (p: IntegerPoly1, modulus: bigint): IntegerPoly1 => ZX.of(p.map((c) => c % modulus));

/** Below this degree, long division beats two modular products. */
const LONG_DIVISION = 100;

const lowTerms = (p: IntegerPoly1, count: number): IntegerPoly1 => ZX.of(p.slice(0, count));

/** The function that reduces a polynomial modulo the monic g and the integer m. */
function reducer(g: IntegerPoly1, m: bigint): (a: IntegerPoly1) => IntegerPoly1 {
  const n = degree(g);
  if (n < LONG_DIVISION) {
    return (a) => {
      const rest = [...a];
      for (let shift = degree(a) - n; shift >= 0; shift--) {
        const q = rest[shift + n] % m;
        if (q !== 0n) for (let i = 0; i < n; i++) rest[shift + i] -= q * g[i];
      }
      return reduceCoefficients(rest.slice(0, n), m);
    };
  }
  const reciprocal = reciprocalOf(g, n, m);
  return (a) => {
    let rest = reduceCoefficients(a, m);
    while (rest.length > n) {
      const shift = Math.max(0, rest.length - 2 * n);
      const quotient = reduceCoefficients(ZX.mul(rest.slice(shift + n), reciprocal).slice(n - 1), m);
      const product = ZX.mul(quotient, g);
      rest = ZX.of(rest.slice(0, shift + n).map((c, i) => (i < shift ? c : (c - (product[i - shift] ?? 0n)) % m)));
    }
    return rest;
  };
}

/** The quotient of x^(deg g + length − 1) by g modulo m, by Newton's iteration on the reversed series. */
function reciprocalOf(g: IntegerPoly1, length: number, m: bigint): IntegerPoly1 {
  const series = g.toReversed();
  const inverse = (count: number): IntegerPoly1 => {
    if (count === 1) return ZX.one;
    const half = Math.ceil(count / 2);
    const known = inverse(half);
    const error = reduceCoefficients(ZX.mul(lowTerms(series, count), lowTerms(known, half)).slice(half, count), m);
    const correction = ZX.mul(error, lowTerms(known, count - half));
    return Array.from({ length: count }, (_, i) => (i < half ? known[i] : -(correction[i - half] ?? 0n) % m));
  };
  return inverse(length).toReversed();
}

/** Modulo p^exponent, a monic factor g of f; and modulo p^⌈exponent/2⌉ at least, the inverse of f′ modulo g. */
interface Lift {
  readonly g: IntegerPoly1;
  readonly inverse: IntegerPoly1;
}

/**
 * Returns the function that lifts monic factors of f, which is square-free modulo p, to ones modulo a given power of p.
 * It goes on from the last. No factor needs another: Newton's step is g + (f·g′/f′ mod g), and 1/f′ is lifted with it.
 */
export function henselLifter(
  field: PrimeField,
  f: IntegerPoly1,
  factors: readonly Residues[],
): (exponent: number) => IntegerPoly1[] {
  const slope = ZX.derivative(f);
  const p = BigInt(field.p);
  let known = 1;
  let lifts = factors.map((factor): Lift => {
    const inverse = inverseModulo(field, trim(residuesOf(field, slope)), factor);
    if (!inverse) throw new Error(`the polynomial is not square-free modulo ${p}`);
    return { g: Array.from(factor, BigInt), inverse: Array.from(inverse, BigInt) };
  });
  const liftTo = (exponent: number): void => {
    if (exponent <= known) return;
    liftTo(Math.ceil(exponent / 2));
    const [low, high] = [p ** BigInt(known), p ** BigInt(exponent)];
    const [shortF, shortSlope] = [reduceCoefficients(f, high), reduceCoefficients(slope, low)];
    lifts = lifts.map(({ g, inverse: rough }) => {
      const reduce = reducer(g, low);
      const inverse =
        known === 1 ? rough : reduce(ZX.mul(rough, ZX.sub([2n], reduce(ZX.mul(rough, reduce(shortSlope))))));
      const error = reducer(g, high)(shortF).map((c) => c / low);
      const step = reduce(ZX.mul(reduce(ZX.mul(error, ZX.derivative(g))), inverse));
      return { g: ZX.add(g, ZX.scale(step, low)), inverse };
    });
    known = exponent;
  };
  return (exponent) => {
    liftTo(exponent);
    return lifts.map(({ g }) => g);
  };
}
