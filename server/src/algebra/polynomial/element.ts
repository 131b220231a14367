// The elements of a number field Q(θ), as polynomials in θ.

import { gcd, lcm } from "../integer/integer";
import { degree, leading } from "./dense";
import { type IntegerPoly1, ZX } from "./integer-polynomial";

/** num(θ) / den in lowest terms, with den > 0 and num of lower degree than the field: equal numbers look alike. */
export interface Element {
  readonly num: IntegerPoly1;
  readonly den: bigint;
}

export function lowestTerms(num: IntegerPoly1, den: bigint): Element {
  if (num.length === 0) return { num, den: 1n };
  let common = den;
  for (let i = 0; i < num.length && common !== 1n; i++) if (num[i] !== 0n) common = gcd(common, num[i]);
  if (den < 0n) common = -common;
  return common === 1n ? { num, den } : { num: num.map((c) => c / common), den: den / common };
}

/** The numerators over the least common denominator. */
export function overCommonDenominator(elements: readonly Element[]): { nums: IntegerPoly1[]; den: bigint } {
  const den = elements.reduce((total, a) => (total % a.den === 0n ? total : lcm(total, a.den)), 1n);
  return { nums: elements.map((a) => ZX.scale(a.num, den / a.den)), den };
}

export const isRational = (a: Element): boolean => a.num.length <= 1;

/** p(θ) / den in powers below the degree of θ's polynomial, but not in lowest terms. */
export function reduced(polynomial: IntegerPoly1, p: IntegerPoly1, den: bigint): Element {
  const n = degree(polynomial);
  if (p.length <= n) return { num: p, den };
  const lead = leading(polynomial);
  const weight = lead ** BigInt(p.length - n);
  const rest = lead === 1n ? [...p] : p.map((c) => c * weight);
  for (let i = p.length - 1; i >= n; i--) {
    if (rest[i] === 0n) continue;
    const term = lead === 1n ? rest[i] : rest[i] / lead;
    for (let j = 0; j < n; j++) if (polynomial[j] !== 0n) rest[i - n + j] -= term * polynomial[j];
  }
  return { num: ZX.of(rest.slice(0, n)), den: den * weight };
}

export function sumOfElements(a: Element, b: Element): Element {
  if (a.den === b.den) return lowestTerms(ZX.add(a.num, b.num), a.den);
  const { nums, den } = overCommonDenominator([a, b]);
  return lowestTerms(ZX.add(nums[0], nums[1]), den);
}

export const areEqualElements = (a: Element, b: Element): boolean =>
  a.den === b.den && a.num.length === b.num.length && a.num.every((c, i) => c === b.num[i]);
