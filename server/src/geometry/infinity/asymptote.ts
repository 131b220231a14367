import type { FieldPolynomial } from "../../algebra/field/gcd";
import { type Element, isRational, type NumberField } from "../../algebra/field/number-field";
import { gcd, smallGcd } from "../../algebra/integer/integer";
import { degree, leading, type Polynomial } from "../../algebra/polynomial/polynomial";
import { rootOfPowerFactor } from "../../algebra/real/exact";
import { expandIn, firstTerm, type SeriesPoint } from "../local/series";
import type { Place } from "./place";

/** A proper polynomial parametrisation that approaches a branch. One coordinate is a monomial. */
export interface Truncation {
  readonly axis: number;
  readonly coordinates: readonly FieldPolynomial[];
  readonly degree: number;
}

/** The terms that do not tend to 0, once the coordinate `axis` is the parameter's power. */
function truncate(field: NumberField, arc: SeriesPoint<Element>, axis: number): Truncation {
  const pole = -arc.order;
  const rows = expandIn(field, arc, axis).rows.map((row) => row.slice(0, pole + 1).reverse());
  const step = rows.flatMap((row) => row.flatMap((c, k) => (field.isZero(c) ? [] : k))).reduce(smallGcd, 0);
  const coordinates = rows.map((row) => field.polynomials.of(row.filter((_, k) => k % step === 0)));
  return { axis, coordinates, degree: pole / step };
}

/**
 * Truncation in a coordinate that grows fastest has the least degree (Blasco and Pérez-Díaz, Theorem 3), and is the
 * same for branches that converge. `usual` is the one in the first coordinate that gives that degree.
 */
export function asymptotesOf({ field, arc }: Place): { fastest: Truncation; usual: Truncation } {
  const pole = -arc(1).order;
  const start = arc(pole + 1);
  const firsts = start.rows.map((row) => firstTerm(field, row));
  const fastest = truncate(field, start, firsts.indexOf(0));
  for (const [axis, first] of firsts.slice(0, fastest.axis).entries()) {
    if (first < 0 || first === pole) continue;
    const usual = truncate(field, arc(pole + 1 + first), axis);
    if (usual.degree === fastest.degree) return { fastest, usual };
  }
  return { fastest, usual: fastest };
}

export interface Term {
  readonly coefficient: Element;
  readonly exponent: number;
}

/** c · rᵏ, for a k of either sign. */
const timesPower = (field: NumberField, c: Element, r: Element, k: number): Element =>
  field.mul(c, field.power(k < 0 ? field.inverse(r) : r, Math.abs(k)));

/** An r that makes a · rⁿ rational, if the first term c · tᵏ with k = qn + 1 shows one: c / a^q scales as t does. */
function rationalScale(field: NumberField, a: Element, n: number, terms: readonly Term[]): Element | undefined {
  const term = terms.find(({ exponent }) => (exponent - 1) % n === 0);
  if (!term || isRational(a)) return undefined;
  const r = field.inverse(timesPower(field, term.coefficient, a, (1 - term.exponent) / n));
  return isRational(field.mul(a, field.power(r, n))) ? r : undefined;
}

/**
 * An r that makes a · rⁿ short: 1 where it can, and free of n-th powers where it is rational. `terms` are those that
 * are scaled with it. Where the sign of r is free, it spares a minus sign to the first of them with an odd exponent.
 */
export function tidyScale(field: NumberField, a: Element, n: number, terms: readonly Term[]): Element {
  if (n === 1) return field.inverse(a);
  const first = rationalScale(field, a, n, terms) ?? field.one;
  const odd = terms.find(({ exponent }) => exponent % 2 !== 0);
  const signed = odd ? timesPower(field, odd.coefficient, first, odd.exponent) : field.one;
  return field.mul(first, withoutPowers(field, field.mul(a, field.power(first, n)), n, signed));
}

/** The rational r that takes the n-th powers out of a's denominator and content. */
function withoutPowers(field: NumberField, a: Element, n: number, odd: Element): Element {
  const below = rootOfPowerFactor(a.den, n);
  const rest = a.den / below ** BigInt(n);
  const above = rootOfPowerFactor(a.num.reduce(gcd, 0n), n) * rootOfPowerFactor(rest ** BigInt(n - 1), n);
  return field.fromInteger(below * rest, leading((n % 2 === 1 ? a : odd).num) < 0n ? -above : above);
}

/** The coordinates at r · t. */
export const rescaled = (field: NumberField, coordinates: readonly FieldPolynomial[], r: Element): FieldPolynomial[] =>
  coordinates.map((p) => p.map((c, k) => (field.isZero(c) ? c : field.mul(c, field.power(r, k)))));

/** The same curve with t scaled for reading. */
export function tidied(field: NumberField, { axis, coordinates }: Truncation): FieldPolynomial[] {
  const terms = coordinates
    .flatMap((p) => p.map((coefficient, exponent) => ({ coefficient, exponent })).reverse())
    .filter(({ coefficient }) => !field.isZero(coefficient));
  return rescaled(field, coordinates, tidyScale(field, leading(coordinates[axis]), degree(coordinates[axis]), terms));
}

/**
 * The equation of a plane asymptote as a monic polynomial in the other coordinate, over polynomials in the monomial
 * one. By Newton's identities, from the sums of powers over the n values of t with one value of λtⁿ.
 */
export function equationOfAsymptote(
  field: NumberField,
  monomial: FieldPolynomial,
  other: FieldPolynomial,
): Polynomial<FieldPolynomial> {
  const ring = field.polynomials;
  const n = degree(monomial);
  const sums: FieldPolynomial[] = [];
  const coefficients = [ring.one];
  for (let [k, power] = [1, ring.one]; k <= n; k++) {
    power = ring.mul(other, power);
    sums.unshift(ring.scale(ring.of(power.filter((_, i) => i % n === 0)), BigInt(n)));
    const total = sums.reduce((sum, p, i) => ring.add(sum, ring.mul(p, coefficients[i])), ring.zero);
    coefficients.push(ring.times(total, field.fromInteger(-1n, BigInt(k))));
  }
  return rescaled(field, coefficients.reverse(), field.inverse(leading(monomial)));
}
