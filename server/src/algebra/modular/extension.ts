// Euclid's algorithm in one variable over F_p[θ]/(m), a ring in which some elements have no inverse.

import type { PrimeField, Residues } from "./prime-field";
import { divide, gcd, inverseModulo, multiply, scale, subtract } from "./univariate";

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

/** Of a by a monic b. */
function division(
  field: PrimeField,
  modulus: Residues,
  a: ExtensionPolynomial,
  b: ExtensionPolynomial,
): { quotient: Residues[]; remainder: Residues[] } {
  const reduced = (c: Residues): Residues => divide(field, c, modulus).remainder;
  const [rest, quotient] = [[...a], [] as Residues[]];
  while (rest.length >= b.length) {
    const [shift, top] = [rest.length - b.length, reduced(rest.pop() as Residues)];
    quotient[shift] = top;
    for (let i = 0; i < b.length - 1; i++)
      rest[shift + i] = subtract(field, rest[shift + i], multiply(field, top, b[i]));
  }
  return { quotient, remainder: rest.map(reduced) };
}

export const remainder = (...operands: Parameters<typeof division>): Residues[] => division(...operands).remainder;

const derivativeOf = (field: PrimeField, p: ExtensionPolynomial): ExtensionPolynomial =>
  p.slice(1).map((c, i) => scale(field, c, i + 1));

/** A factor of the modulus, at every root of which two polynomials have this monic gcd. */
export interface GcdOnFactor {
  readonly modulus: Residues;
  readonly gcd: ExtensionPolynomial;
}

/**
 * For a square-free modulus, and a monic. The modulus is split wherever a leading coefficient is not a unit (Della Dora,
 * Dicrescenzo and Duval's dynamic evaluation).
 */
export function gcdsOnFactors(
  field: PrimeField,
  modulus: Residues,
  a: ExtensionPolynomial,
  b: ExtensionPolynomial,
): GcdOnFactor[] {
  const reduced = (c: Residues): Residues => divide(field, c, modulus).remainder;
  const rows = b.map(reduced);
  while (rows.at(-1)?.length === 0) rows.pop();
  if (rows.length === 0) return [{ modulus, gcd: a.map(reduced) }];
  const inverse = inverseModulo(field, rows[rows.length - 1], modulus);
  if (!inverse) {
    const common = gcd(field, modulus, rows[rows.length - 1]);
    return [common, divide(field, modulus, common).quotient].flatMap((factor) => gcdsOnFactors(field, factor, a, rows));
  }
  const divisor = rows.map((c) => reduced(multiply(field, c, inverse)));
  return gcdsOnFactors(field, modulus, divisor, remainder(field, modulus, a, divisor));
}

/** The numbers of distinct roots that p has at the roots of a square-free modulus; −1 where it vanishes. */
export function distinctRootCounts(field: PrimeField, modulus: Residues, p: ExtensionPolynomial): Set<number> {
  const counts = gcdsOnFactors(field, modulus, [], p).flatMap(({ modulus: factor, gcd: monic }) => {
    if (monic.length === 0) return -1;
    return gcdsOnFactors(field, factor, monic, derivativeOf(field, monic)).map(
      (each) => monic.length - each.gcd.length,
    );
  });
  return new Set(counts);
}

/** On each factor of a square-free modulus, the product of the linear factors of p ≠ 0 that have exactly this multiplicity. */
export function rootsOfMultiplicity(
  field: PrimeField,
  modulus: Residues,
  p: ExtensionPolynomial,
  multiplicity: number,
): GcdOnFactor[] {
  const repeated = ({ modulus: factor, gcd: q }: GcdOnFactor): GcdOnFactor[] =>
    gcdsOnFactors(field, factor, q, derivativeOf(field, q));
  let parts = gcdsOnFactors(field, modulus, [], p);
  for (let order = 1; order < multiplicity; order++) parts = parts.flatMap(repeated);
  // These roots are now the simple ones of q. They are what is left of q / gcd(q, q′) without those of that gcd.
  return parts.flatMap((part) =>
    repeated(part).flatMap(({ modulus: factor, gcd: common }) => {
      const distinct = division(field, factor, part.gcd, common).quotient;
      return gcdsOnFactors(field, factor, distinct, common).map((each) => ({
        modulus: each.modulus,
        gcd: division(field, each.modulus, distinct, each.gcd).quotient,
      }));
    }),
  );
}
