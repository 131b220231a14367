import type { Ring } from "../ring";

/** Coefficients from the constant term up, with no trailing zero: the zero polynomial is []. */
export type Polynomial<T> = readonly T[];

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
