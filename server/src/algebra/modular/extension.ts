// Euclid's algorithm in one variable over F_p[θ]/(m), a ring in which some elements have no inverse.

import type { PrimeField, Residues } from "./prime-field";
import { divide, inverseModulo, multiply, subtract } from "./univariate";

/** Each coefficient is a polynomial in θ. */
export type ExtensionPolynomial = readonly Residues[];

const ZERO = new Float64Array(0);

/**
 * The monic gcd of a and b ≠ 0; undefined if a leading coefficient on the way is not a unit. Given a numerator c, and a
 * gcd of 1, `quotient` is congruent to c / b modulo a, though not reduced.
 */
export function euclid(
  field: PrimeField,
  modulus: Residues,
  a: ExtensionPolynomial,
  b: ExtensionPolynomial,
  numerator: ExtensionPolynomial = [],
): { gcd: ExtensionPolynomial; quotient: ExtensionPolynomial } | undefined {
  const times = (u: Residues, v: Residues): Residues => divide(field, multiply(field, u, v), modulus).remainder;
  const takeAway = (target: Residues[], source: ExtensionPolynomial, factor: Residues, shift: number): void => {
    while (source.length > 0 && target.length < source.length + shift) target.push(ZERO);
    for (const [i, c] of source.entries()) target[shift + i] = subtract(field, target[shift + i], times(factor, c));
  };
  // Each remainder r has a companion s with r·c ≡ s·b.
  let [high, low] = [
    { remainder: [...a], companion: [] as Residues[] },
    { remainder: [...b], companion: [...numerator] },
  ];
  for (;;) {
    const inverse = inverseModulo(field, low.remainder[low.remainder.length - 1], modulus);
    if (inverse === undefined) return undefined;
    const [divisor, companion] = [low.remainder, low.companion].map((p) => p.map((c) => times(c, inverse)));
    const rest = high.remainder;
    for (; rest.length >= divisor.length || rest.at(-1)?.length === 0; rest.pop()) {
      const [top, shift] = [rest[rest.length - 1], rest.length - divisor.length];
      if (top.length === 0) continue;
      takeAway(rest, divisor, top, shift);
      takeAway(high.companion, companion, top, shift);
    }
    if (rest.length === 0) return { gcd: divisor, quotient: companion };
    [high, low] = [{ remainder: divisor, companion }, high];
  }
}

/** The remainder of a on division by a monic b. */
export function remainder(
  field: PrimeField,
  modulus: Residues,
  a: ExtensionPolynomial,
  b: ExtensionPolynomial,
): Residues[] {
  const rest = [...a];
  while (rest.length >= b.length) {
    const [shift, top] = [rest.length - b.length, rest.pop() as Residues];
    for (let i = 0; i < b.length - 1; i++) {
      rest[shift + i] = subtract(field, rest[shift + i], divide(field, multiply(field, top, b[i]), modulus).remainder);
    }
  }
  return rest;
}
