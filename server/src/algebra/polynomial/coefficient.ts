// The coefficients of a problem: integers, or numbers of one real number field K = Q(θ).
//
// A coefficient names its own field, so the geometry is written once, and whatever happens to be free of θ takes the
// routes for integers. All that is done here is algebra; real/ gives the values and signs.

import type { Ring } from "../ring";
import { areEqualElements, type Element, lowestTerms, reduced, sumOfElements } from "./element";
import { type IntegerPoly1, ZX } from "./integer-polynomial";
import { inverseOf } from "./inverse";

/** Q(θ), for a real algebraic integer θ of degree 2 or more. */
export interface GroundField {
  /** Monic and irreducible. */
  readonly polynomial: IntegerPoly1;
  /** Which of its real roots θ is, from 0 upwards. */
  readonly root: number;
}

/** A number that is not an integer. A fraction has no ground field. */
export interface NonInteger extends Element {
  readonly ground?: GroundField;
}

export type Coefficient = bigint | NonInteger;

export const areSameGround = (a: GroundField, b: GroundField): boolean =>
  a === b || (a.root === b.root && ZX.isZero(ZX.sub(a.polynomial, b.polynomial)));

/** The field of both. Numbers of different fields meet only in real/constants.ts. */
export function commonGround(a: GroundField | undefined, b: GroundField | undefined): GroundField | undefined {
  if (a && b && !areSameGround(a, b)) throw new Error("numbers of two different fields were combined");
  return a ?? b;
}

export const groundOfCoefficient = (c: Coefficient): GroundField | undefined =>
  typeof c === "bigint" ? undefined : c.ground;

export const elementOf = (c: Coefficient): Element =>
  typeof c === "bigint" ? { num: c === 0n ? [] : [c], den: 1n } : c;

/** For an element in lowest terms. */
export function coefficientOf({ num, den }: Element, ground?: GroundField): Coefficient {
  if (num.length > 1) return { num, den, ground };
  return den === 1n ? (num[0] ?? 0n) : { num, den };
}

/** p(θ) / den. */
export function valueInGround(ground: GroundField | undefined, p: IntegerPoly1, den = 1n): Coefficient {
  return coefficientOf(lowestTerms(ground ? reduced(ground.polynomial, p, 1n).num : p, den), ground);
}

export const fraction = (num: bigint, den: bigint): Coefficient => valueInGround(undefined, ZX.of([num]), den);

const groundOfBoth = (a: Coefficient, b: Coefficient): GroundField | undefined =>
  commonGround(groundOfCoefficient(a), groundOfCoefficient(b));

export interface CoefficientField extends Ring<Coefficient> {
  equals(a: Coefficient, b: Coefficient): boolean;
  /** For a ≠ 0. */
  inverse(a: Coefficient): Coefficient;
  /** For b ≠ 0. */
  divide(a: Coefficient, b: Coefficient): Coefficient;
}

export const K: CoefficientField = {
  zero: 0n,
  one: 1n,
  isZero: (a) => a === 0n,
  equals: (a, b) => (typeof a === "bigint" || typeof b === "bigint" ? a === b : areEqualElements(a, b)),
  neg: (a) => (typeof a === "bigint" ? -a : { ...a, num: ZX.neg(a.num) }),
  add(a, b) {
    if (typeof a === "bigint" && typeof b === "bigint") return a + b;
    if (a === 0n || b === 0n) return a === 0n ? b : a;
    return coefficientOf(sumOfElements(elementOf(a), elementOf(b)), groundOfBoth(a, b));
  },
  sub: (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? a - b : K.add(a, K.neg(b))),
  scale: (a, factor) =>
    typeof a === "bigint" ? a * factor : coefficientOf(lowestTerms(ZX.scale(a.num, factor), a.den), a.ground),
  mul(a, b) {
    if (typeof b === "bigint") return K.scale(a, b);
    if (typeof a === "bigint") return K.scale(b, a);
    return valueInGround(groundOfBoth(a, b), ZX.mul(a.num, b.num), a.den * b.den);
  },
  inverse(a) {
    if (a === 0n) throw new RangeError("0 has no inverse");
    if (typeof a === "bigint") return fraction(1n, a);
    if (!a.ground) return fraction(a.den, a.num[0]);
    const { num, den } = inverseOf(a, a.ground.polynomial);
    return valueInGround(a.ground, num, den);
  },
  divide: (a, b) => K.mul(a, K.inverse(b)),
};

/** m′(θ), for θ's polynomial m. Its product with any algebraic integer of the field lies in Z[θ] (Euler). */
export const differentOf = (ground: GroundField | undefined): Coefficient =>
  ground ? valueInGround(ground, ZX.derivative(ground.polynomial)) : 1n;
