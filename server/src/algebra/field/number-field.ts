import { bitLength, gcd, lcm } from "../integer/integer";
import { degree, leading, type Poly1, type Polynomial, PolynomialRing, ZX } from "../polynomial/polynomial";
import { power } from "../ring";
import type { Field } from "./field";
import { inverseOf } from "./inverse";

/** num(θ) / den in lowest terms, with den > 0 and num of lower degree than the field: equal numbers look alike. */
export interface Element {
  readonly num: Poly1;
  readonly den: bigint;
}

function lowestTerms(num: Poly1, den: bigint): Element {
  if (num.length === 0) return { num, den: 1n };
  let common = den;
  for (let i = 0; i < num.length && common !== 1n; i++) if (num[i] !== 0n) common = gcd(common, num[i]);
  if (den < 0n) common = -common;
  return common === 1n ? { num, den } : { num: num.map((c) => c / common), den: den / common };
}

/** The numerators over the least common denominator. */
export function overCommonDenominator(elements: readonly Element[]): { nums: Poly1[]; den: bigint } {
  const den = elements.reduce((total, a) => (total % a.den === 0n ? total : lcm(total, a.den)), 1n);
  return { nums: elements.map((a) => ZX.scale(a.num, den / a.den)), den };
}

export const isRational = (a: Element): boolean => a.num.length <= 1;

/** Q(θ), where θ is any root of an irreducible integer polynomial. */
export class NumberField implements Field<Element> {
  readonly zero: Element = { num: [], den: 1n };
  readonly one: Element = { num: [1n], den: 1n };
  readonly degree: number;
  readonly generator: Element;
  readonly polynomials: PolynomialRing<Element>;

  constructor(readonly polynomial: Poly1) {
    this.degree = degree(polynomial);
    this.generator = this.of([0n, 1n]);
    this.polynomials = new PolynomialRing<Element>(this);
  }

  /** The bits of the polynomial's longest coefficient. */
  get height(): number {
    return Math.max(...this.polynomial.map(bitLength));
  }

  isSameAs({ polynomial }: NumberField): boolean {
    return ZX.isZero(ZX.sub(polynomial, this.polynomial));
  }

  /** p(θ) / den. */
  of(p: Poly1, den = 1n): Element {
    const value = this.remainder(p, den);
    return lowestTerms(value.num, value.den);
  }

  /** The same, not in lowest terms. */
  private remainder(p: Poly1, den: bigint): Element {
    const { polynomial, degree: n } = this;
    if (p.length <= n) return { num: p, den };
    const lead = leading(polynomial);
    const weight = lead ** BigInt(p.length - n);
    const rest = p.map((c) => c * weight);
    for (let i = p.length - 1; i >= n; i--) {
      if (rest[i] === 0n) continue;
      const term = rest[i] / lead;
      for (let j = 0; j < n; j++) if (polynomial[j] !== 0n) rest[i - n + j] -= term * polynomial[j];
    }
    return { num: ZX.of(rest.slice(0, n)), den: den * weight };
  }

  fromInteger(num: bigint, den = 1n): Element {
    return num === 0n ? this.zero : lowestTerms([num], den);
  }

  /** An integer polynomial, read over this field. */
  polynomialOf(p: Poly1): Polynomial<Element> {
    return p.map((c) => this.fromInteger(c));
  }

  isZero(a: Element): boolean {
    return a.num.length === 0;
  }

  equals(a: Element, b: Element): boolean {
    return a.den === b.den && a.num.length === b.num.length && a.num.every((c, i) => c === b.num[i]);
  }

  add(a: Element, b: Element): Element {
    if (this.isZero(a) || this.isZero(b)) return this.isZero(a) ? b : a;
    const { nums, den } = overCommonDenominator([a, b]);
    return lowestTerms(ZX.add(nums[0], nums[1]), den);
  }

  sub(a: Element, b: Element): Element {
    return this.add(a, this.neg(b));
  }

  neg(a: Element): Element {
    return { num: ZX.neg(a.num), den: a.den };
  }

  mul(a: Element, b: Element): Element {
    return this.of(ZX.mul(a.num, b.num), a.den * b.den);
  }

  scale(a: Element, factor: bigint): Element {
    return lowestTerms(ZX.scale(a.num, factor), a.den);
  }

  dot(a: readonly Element[], b: readonly Element[], cancel = true): Element {
    let sum = new Array<bigint>(2 * this.degree - 1).fill(0n);
    let den = 1n;
    for (let i = 0; i < a.length; i++) {
      if (this.isZero(a[i]) || this.isZero(b[i])) continue;
      const own = a[i].den * b[i].den;
      let weight = own === den ? 1n : den / own;
      if (own !== den && weight * own !== den) {
        const common = gcd(den, own);
        sum = sum.map((c) => c * (own / common));
        [weight, den] = [den / common, den * (own / common)];
      }
      const product = ZX.mul(a[i].num, b[i].num);
      for (let k = 0; k < product.length; k++) sum[k] += weight === 1n ? product[k] : product[k] * weight;
    }
    const value = this.remainder(ZX.of(sum), den);
    return cancel ? lowestTerms(value.num, value.den) : value;
  }

  inverse(a: Element): Element {
    if (this.isZero(a)) throw new RangeError("0 has no inverse");
    const { num, den } = inverseOf(a, this.polynomial);
    return lowestTerms(num, den);
  }

  divide(a: Element, b: Element): Element {
    return this.isZero(a) || b === this.one ? a : this.mul(a, this.inverse(b));
  }

  /** aⁿ for any integer n. */
  power(a: Element, n: number): Element {
    return power(this, n < 0 ? this.inverse(a) : a, Math.abs(n));
  }
}

export const RATIONALS = new NumberField([0n, 1n]);

/** The field of a root of an irreducible polynomial, and that root. */
export function fieldOfRoot(irreducible: Poly1): { field: NumberField; value: Element } {
  if (degree(irreducible) === 1)
    return { field: RATIONALS, value: RATIONALS.fromInteger(-irreducible[0], irreducible[1]) };
  const field = new NumberField(irreducible);
  return { field, value: field.generator };
}
