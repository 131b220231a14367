import { euclid } from "../modular/extension";
import { chunks } from "../modular/grid";
import { largeField, type PrimeField, type Residues } from "../modular/prime-field";
import { RationalLifting } from "../modular/rational-lifting";
import { residuesOf } from "../modular/reduction";
import { trim } from "../modular/univariate";
import { gcd1 } from "../polynomial/gcd";
import { type IntegerPoly2, ZX } from "../polynomial/integer-polynomial";
import { degree, type Polynomial } from "../polynomial/polynomial";
import { quotient } from "../ring";
import { type Element, isRational, type NumberField, overCommonDenominator } from "./number-field";

export type FieldPolynomial = Polynomial<Element>;

/** Euclid's algorithm modulo a prime and the field's polynomial; undefined if a leading coefficient is not a unit. */
function gcdImage(
  prime: PrimeField,
  field: NumberField,
  p: IntegerPoly2,
  q: IntegerPoly2,
): readonly Residues[] | undefined {
  const modulus = residuesOf(prime, field.polynomial);
  if (modulus[field.degree] === 0) return undefined;
  const [a, b] = [p, q].map((rows) => rows.map((row) => trim(residuesOf(prime, row))));
  return euclid(prime, modulus, a, b)?.gcd;
}

/**
 * A greatest common divisor, by Encarnación's modular method. No image has a lower degree than the true divisor, so a
 * guess of an image's degree that divides both polynomials is right.
 */
export function gcdOver(field: NumberField, p: FieldPolynomial, q: FieldPolynomial): FieldPolynomial {
  if (p.length === 0 || q.length === 0) return p.length === 0 ? q : p;
  const ring = field.polynomials;
  const [first, second] = [p, q].map((f) => overCommonDenominator(f).nums);
  if (p.every(isRational) && q.every(isRational)) {
    return field.polynomialOf(
      gcd1(
        first.map((c) => c[0] ?? 0n),
        second.map((c) => c[0] ?? 0n),
      ),
    );
  }
  let [least, lifting] = [Infinity, new RationalLifting()];
  for (let index = 0; ; index++) {
    const prime = largeField(index);
    const image = gcdImage(prime, field, first, second);
    if (image === undefined || degree(image) > least) continue;
    if (degree(image) === 0) return ring.one;
    if (degree(image) < least) [least, lifting] = [degree(image), new RationalLifting()];
    const residues = new Float64Array(least * field.degree);
    for (let i = 0; i < least; i++) residues.set(image[i], i * field.degree);
    const guess = lifting.add({ field: prime, residues });
    if (guess === undefined) continue;
    const lower = chunks(guess.numerators, field.degree).map((row) => field.of(ZX.of(row), guess.denominator));
    const divisor = [...lower, field.one];
    if (ring.divide(p, divisor) && ring.divide(q, divisor)) return divisor;
  }
}

/** Yun's decomposition of p ≠ 0 into powers of coprime square-free polynomials, none of them constant. */
export function squareFreeOver(
  field: NumberField,
  p: FieldPolynomial,
): { factor: FieldPolynomial; multiplicity: number }[] {
  const ring = field.polynomials;
  if (degree(p) <= 1) return degree(p) === 1 ? [{ factor: p, multiplicity: 1 }] : [];
  const repeated = gcdOver(field, p, ring.derivative(p));
  if (degree(repeated) === 0) return [{ factor: p, multiplicity: 1 }];
  const factors = [];
  let rest = quotient(ring, p, repeated);
  let slope = quotient(ring, ring.derivative(p), repeated);
  for (let multiplicity = 1; degree(rest) > 0; multiplicity++) {
    const difference = ring.sub(slope, ring.derivative(rest));
    const factor = gcdOver(field, rest, difference);
    if (degree(factor) > 0) factors.push({ factor, multiplicity });
    rest = quotient(ring, rest, factor);
    slope = quotient(ring, difference, factor);
  }
  return factors;
}
