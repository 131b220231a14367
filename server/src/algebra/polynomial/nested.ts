// What can be done alike to polynomials in any number of variables.

import { bitLength, gcd, height, lcm } from "../integer/integer";
import { type Coefficient, commonGround, elementOf, type GroundField, K, type NonInteger } from "./coefficient";
import { leading } from "./dense";

/** A coefficient, a polynomial, or a list of them. */
export type Nested = Coefficient | readonly Nested[];

const isList = (p: Nested): p is readonly Nested[] => Array.isArray(p);

/** Whether every coefficient is a `bigint`. */
export function isOverIntegers(p: Nested): boolean {
  if (!isList(p)) return typeof p === "bigint";
  for (let i = 0; i < p.length; i++) if (typeof p[i] !== "bigint" && !isOverIntegers(p[i])) return false;
  return true;
}

function nonIntegersOf(p: Nested, found: NonInteger[] = []): NonInteger[] {
  if (isList(p)) for (const child of p) nonIntegersOf(child, found);
  else if (typeof p !== "bigint") found.push(p);
  return found;
}

/** Undefined when every coefficient is rational. */
export const groundOf = (...polynomials: readonly Nested[]): GroundField | undefined =>
  isOverIntegers(polynomials)
    ? undefined
    : nonIntegersOf(polynomials).reduce<GroundField | undefined>(
        (field, c) => commonGround(field, c.ground),
        undefined,
      );

/** From the constant term to the leading one, zeros included. */
export function coefficientsOf(p: Nested, found: Coefficient[] = []): Coefficient[] {
  if (!isList(p)) found.push(p);
  else for (let i = 0; i < p.length; i++) coefficientsOf(p[i], found);
  return found;
}

/** The map must send only zero to zero. */
export const mapCoefficients = <P extends Nested>(p: P, map: (c: Coefficient) => Coefficient): P =>
  (isList(p) ? p.map((child) => mapCoefficients(child, map)) : p === 0n ? p : map(p as Coefficient)) as P;

/** For a factor that is not zero. */
export const timesConstant = <P extends Nested>(p: P, factor: Coefficient): P =>
  factor === 1n ? p : mapCoefficients(p, (c) => K.mul(c, factor));

/** The coefficient of the highest power of each variable in turn, for p ≠ 0. */
export const leadingCoefficient = (p: Nested): Coefficient => (isList(p) ? leadingCoefficient(leading(p)) : p);

/** p as num / den, with the coefficients of num in Z[θ] and the least den > 0. */
export function cleared<P extends Nested>(p: P): { num: P; den: bigint } {
  if (isOverIntegers(p)) return { num: p, den: 1n };
  const den = nonIntegersOf(p).reduce((total, c) => (total % c.den === 0n ? total : lcm(total, c.den)), 1n);
  const whole = (c: Coefficient): Coefficient =>
    typeof c === "bigint" ? c * den : K.scale(c.ground ? { ...c, den: 1n } : c.num[0], den / c.den);
  return { num: den === 1n ? p : mapCoefficients(p, whole), den };
}

/** The integers in the numerators of the coefficients. */
export const integersOf = (p: Nested): bigint[] =>
  isOverIntegers(p) ? (coefficientsOf(p) as bigint[]) : coefficientsOf(p).flatMap((c) => elementOf(c).num);

/** The bits of the longest of them. */
export const heightOf = (p: Nested): number => height(integersOf(p));

/** Their gcd, which is not negative. */
export function integerContent(p: Nested): bigint {
  const integers = integersOf(p);
  let common = 0n;
  for (let i = integers.length - 1; i >= 0 && common !== 1n; i--) common = gcd(common, integers[i]);
  return common;
}

/** p divided by an integer that divides all of them. */
export const dividedByInteger = <P extends Nested>(p: P, divisor: bigint): P =>
  divisor === 1n
    ? p
    : mapCoefficients(p, (c) => (typeof c === "bigint" ? c / divisor : { ...c, num: c.num.map((n) => n / divisor) }));

/** The positive rational multiple of p with coprime integers for numerators and no denominator. It keeps every sign. */
export function withoutContent<P extends Nested>(p: P): P {
  const { num } = cleared(p);
  return dividedByInteger(num, integerContent(num) || 1n);
}

function areProportional(a: readonly bigint[], b: readonly bigint[]): boolean {
  return a.length === b.length && a.every((c, i) => c * leading(b) === b[i] * leading(a));
}

/** An inverse has about deg θ times the bits of the number; past this many it is not worth trying. */
const LONGEST_INVERSE = 2048;

/**
 * A short multiple of p with coefficients in Z[θ]. If p has a rational multiple, this is the one with coprime integer
 * coefficients and a positive leading one. A leading coefficient that is rational is always made positive.
 */
export function primitive<P extends Nested>(p: P): P {
  if (isList(p) && p.length === 0) return p;
  const whole = withoutContent(p);
  const lead = leadingCoefficient(whole);
  if (typeof lead === "bigint") return lead < 0n ? dividedByInteger(whole, -1n) : whole;
  if (coefficientsOf(whole).every((c) => c === 0n || areProportional(elementOf(c).num, lead.num))) {
    return primitive(mapCoefficients(whole, (c) => leading(elementOf(c).num)));
  }
  const degree = (lead.ground as GroundField).polynomial.length - 1;
  if (degree * height(lead.num) > LONGEST_INVERSE) return whole;
  const monic = withIntegerLead(whole);
  const sizeOf = (q: Nested): number => integersOf(q).reduce((total, n) => total + bitLength(n), 0);
  return sizeOf(monic) <= sizeOf(whole) ? monic : whole;
}

/** The constant whose product with p ≠ 0 has coefficients in Z[θ], no content and a positive integer for the leading one. */
export function integerLeadFactor(p: Nested): Coefficient {
  const lead = leadingCoefficient(p);
  const unit = typeof lead === "bigint" ? (lead < 0n ? -1n : 1n) : withoutContent(K.inverse(lead));
  const { num, den } = cleared(timesConstant(p, unit));
  return K.divide(K.scale(unit, den), integerContent(num));
}

/** That product. */
export const withIntegerLead = <P extends Nested>(p: P): P => timesConstant(p, integerLeadFactor(p));
