import { modularProduct, modularQuotient, type Nested } from "../modular/products";
import { type Ring, Z } from "../ring";
import { type Polynomial, PolynomialRing } from "./dense";

export type IntegerPoly1 = Polynomial<bigint>;
export type IntegerPoly2 = Polynomial<IntegerPoly1>;
export type IntegerPoly3 = Polynomial<IntegerPoly2>;

/** Polynomials with integer coefficients, where large operands are handled modulo primes. */
export class IntegerPolynomialRing<T extends Nested> extends PolynomialRing<T> {
  /** `shortest` is the length in the main variable below which that never pays. */
  constructor(
    base: Ring<T>,
    private readonly shortest: number,
  ) {
    super(base);
  }

  override mul(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    return (Math.min(p.length, q.length) >= this.shortest && modularProduct(p, q)) || this.mulByTerms(p, q);
  }

  protected mulByTerms(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    return super.mul(p, q);
  }

  override divide(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> | undefined {
    const found = Math.min(p.length - q.length + 1, q.length) >= this.shortest && modularQuotient(p, q);
    return found ? found.quotient : super.divide(p, q);
  }
}

/** The innermost loop of all, written with operators: calls through `base` cost as much as short products. */
class UnivariateRing extends IntegerPolynomialRing<bigint> {
  protected override mulByTerms(p: IntegerPoly1, q: IntegerPoly1): IntegerPoly1 {
    if (p.length === 0 || q.length === 0) return this.zero;
    const result = new Array<bigint>(p.length + q.length - 1).fill(0n);
    for (let i = 0; i < p.length; i++) {
      const c = p[i];
      if (c === 0n) continue;
      for (let j = 0; j < q.length; j++) if (q[j] !== 0n) result[i + j] += c * q[j];
    }
    return result;
  }
}

export const ZX: PolynomialRing<bigint> = new UnivariateRing(Z, 12);
export const ZXY: PolynomialRing<IntegerPoly1> = new IntegerPolynomialRing(ZX, 5);
export const ZXYZ: PolynomialRing<IntegerPoly2> = new IntegerPolynomialRing(ZXY, 5);
