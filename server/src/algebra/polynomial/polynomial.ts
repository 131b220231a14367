import { modularProduct, modularQuotient, type Nested } from "../modular/products";
import { type Ring, Z } from "../ring";

/** Coefficients from the constant term up, with no trailing zero: the zero polynomial is []. */
export type Polynomial<T> = readonly T[];

/** p[i] is the coefficient of xⁱ. */
export type Poly1 = Polynomial<bigint>;
/** p[j][i] is the coefficient of xⁱyʲ. */
export type Poly2 = Polynomial<Poly1>;
/** p[k][j][i] is the coefficient of xⁱyʲzᵏ. */
export type Poly3 = Polynomial<Poly2>;

/** The degree in the main (last) variable; −1 for zero. */
export const degree = (p: Polynomial<unknown>): number => p.length - 1;

export const leading = <T>(p: Polynomial<T>): T => p[p.length - 1];

/** Dense polynomials in one variable over any ring. */
export class PolynomialRing<T> implements Ring<Polynomial<T>> {
  readonly zero: Polynomial<T> = [];
  readonly one: Polynomial<T>;
  readonly variable: Polynomial<T>;

  constructor(readonly base: Ring<T>) {
    this.one = [base.one];
    this.variable = [base.zero, base.one];
  }

  /** Takes the array over, dropping its trailing zeros. */
  of(coefficients: T[]): Polynomial<T> {
    while (coefficients.length > 0 && this.base.isZero(leading(coefficients))) coefficients.pop();
    return coefficients;
  }

  isZero(p: Polynomial<T>): boolean {
    return p.length === 0;
  }

  add(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    const [long, short] = p.length >= q.length ? [p, q] : [q, p];
    if (short.length === 0) return long;
    return this.of(long.map((c, i) => (i < short.length ? this.base.add(c, short[i]) : c)));
  }

  sub(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    if (q.length === 0) return p;
    const result = [...p];
    for (let i = 0; i < q.length; i++) result[i] = i < p.length ? this.base.sub(p[i], q[i]) : this.base.neg(q[i]);
    return this.of(result);
  }

  neg(p: Polynomial<T>): Polynomial<T> {
    return p.map((c) => this.base.neg(c));
  }

  mul(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    if (p.length === 0 || q.length === 0) return this.zero;
    const { base } = this;
    const result = new Array<T>(p.length + q.length - 1).fill(base.zero);
    for (let i = 0; i < p.length; i++) {
      if (base.isZero(p[i])) continue;
      for (let j = 0; j < q.length; j++) {
        if (!base.isZero(q[j])) result[i + j] = base.add(result[i + j], base.mul(p[i], q[j]));
      }
    }
    return result;
  }

  scale(p: Polynomial<T>, factor: bigint): Polynomial<T> {
    return factor === 0n ? this.zero : p.map((c) => this.base.scale(c, factor));
  }

  /** The product with an element of the base ring. */
  times(p: Polynomial<T>, factor: T): Polynomial<T> {
    return this.base.isZero(factor) ? this.zero : p.map((c) => this.base.mul(c, factor));
  }

  divide(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> | undefined {
    if (p.length < q.length) return p.length === 0 ? p : undefined;
    const { base } = this;
    const rest = [...p];
    const result = new Array<T>(p.length - q.length + 1).fill(base.zero);
    for (let i = result.length - 1; i >= 0; i--) {
      if (base.isZero(rest[i + degree(q)])) continue;
      const term = base.divide(rest[i + degree(q)], leading(q));
      if (term === undefined) return undefined;
      result[i] = term;
      for (let j = 0; j < degree(q); j++) rest[i + j] = base.sub(rest[i + j], base.mul(term, q[j]));
    }
    return rest.slice(0, degree(q)).every((c) => base.isZero(c)) ? result : undefined;
  }

  /** The remainder of lc(q)^(deg p − deg q + 1) · p on division by q; p itself when its degree is lower. */
  pseudoRemainder(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    const { base } = this;
    let rest = [...p];
    for (let shift = p.length - q.length; shift >= 0; shift--) {
      const top = leading(rest);
      rest = rest.slice(0, -1).map((c, i) => {
        const scaled = base.mul(c, leading(q));
        return i < shift ? scaled : base.sub(scaled, base.mul(top, q[i - shift]));
      });
    }
    return this.of(rest);
  }

  derivative(p: Polynomial<T>): Polynomial<T> {
    return p.slice(1).map((c, i) => this.base.scale(c, BigInt(i + 1)));
  }

  evaluate(p: Polynomial<T>, value: T): T {
    return p.reduceRight((total, c) => this.base.add(this.base.mul(total, value), c), this.base.zero);
  }

  /** den^n · p(num / den), where n is at least the degree of p. */
  evaluateFraction(p: Polynomial<T>, num: T, den: T, n = degree(p)): T {
    const { base } = this;
    let [total, weight] = [base.zero, base.one];
    for (let i = n; i >= 0; i--) {
      total = base.mul(total, num);
      if (i < p.length) total = base.add(total, base.mul(p[i], weight));
      if (i > 0) weight = base.mul(weight, den);
    }
    return total;
  }

  /** p(q). */
  compose(p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
    return p.reduceRight<Polynomial<T>>((total, c) => this.add(this.mul(total, q), this.of([c])), this.zero);
  }
}

/** Polynomials with integer coefficients, where large operands are handled modulo primes. */
class IntegerPolynomialRing<T extends Nested> extends PolynomialRing<T> {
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
  protected override mulByTerms(p: Poly1, q: Poly1): Poly1 {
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
export const ZXY: PolynomialRing<Poly1> = new IntegerPolynomialRing(ZX, 5);
export const ZXYZ: PolynomialRing<Poly2> = new IntegerPolynomialRing(ZXY, 5);

/** Polynomials over the coefficients of a problem. */
export const [KX, KXY, KXYZ] = [ZX, ZXY, ZXYZ];
