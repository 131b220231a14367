import { bitLength, gcd } from "../integer/integer";
import {
  areEqualElements,
  type Element,
  isRational,
  lowestTerms,
  overCommonDenominator,
  reduced,
  sumOfElements,
} from "../polynomial/element";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { inverseOf } from "../polynomial/inverse";
import { degree, type Polynomial, PolynomialRing } from "../polynomial/polynomial";
import { power } from "../ring";
import type { Field } from "./field";

export { type Element, isRational, overCommonDenominator };

/** Up to this many pairs of terms, a product is not worth a polynomial of its own. */
const FEW_PAIRS = 400;

function addProduct(sum: bigint[], a: IntegerPoly1, b: IntegerPoly1): void {
  if (a.length * b.length > FEW_PAIRS) for (const [k, c] of ZX.mul(a, b).entries()) sum[k] += c;
  else {
    for (let i = 0; i < a.length; i++) {
      if (a[i] !== 0n) for (let j = 0; j < b.length; j++) if (b[j] !== 0n) sum[i + j] += a[i] * b[j];
    }
  }
}

/** Q(θ), where θ is any root of an irreducible integer polynomial. */
export class NumberField implements Field<Element> {
  readonly zero: Element = { num: [], den: 1n };
  readonly one: Element = { num: [1n], den: 1n };
  readonly degree: number;
  readonly generator: Element;
  readonly polynomials: PolynomialRing<Element>;

  constructor(readonly polynomial: IntegerPoly1) {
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
  of(p: IntegerPoly1, den = 1n): Element {
    const value = reduced(this.polynomial, p, den);
    return lowestTerms(value.num, value.den);
  }

  fromInteger(num: bigint, den = 1n): Element {
    return num === 0n ? this.zero : lowestTerms([num], den);
  }

  /** An integer polynomial, read over this field. */
  polynomialOf(p: IntegerPoly1): Polynomial<Element> {
    return p.map((c) => this.fromInteger(c));
  }

  isZero(a: Element): boolean {
    return a.num.length === 0;
  }

  equals(a: Element, b: Element): boolean {
    return areEqualElements(a, b);
  }

  add(a: Element, b: Element): Element {
    if (this.isZero(a) || this.isZero(b)) return this.isZero(a) ? b : a;
    return sumOfElements(a, b);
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
      addProduct(sum, weight === 1n ? a[i].num : ZX.scale(a[i].num, weight), b[i].num);
    }
    const value = reduced(this.polynomial, ZX.of(sum), den);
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
export function fieldOfRoot(irreducible: IntegerPoly1): { field: NumberField; value: Element } {
  if (degree(irreducible) === 1)
    return { field: RATIONALS, value: RATIONALS.fromInteger(-irreducible[0], irreducible[1]) };
  const field = new NumberField(irreducible);
  return { field, value: field.generator };
}
