// The Milnor number of a function at the origin: the dimension of K[[x, y, z]] modulo its partial derivatives.
//
// Buchberger's algorithm is run on series cut off at some degree, with the lowest term leading (Greuel and Pfister,
// "A Singular Introduction to Commutative Algebra"). Once every monomial of the last degree kept is a leading one, by
// Nakayama's lemma they all lie in the ideal, and nothing that was cut off matters.

import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { termsOf } from "../../algebra/polynomial/terms";

/** Series are cut off at these degrees in turn. */
const CUTOFFS = [2, 4, 8, 16, 32, 64];
/** Where the singularity is not isolated over C no cutoff is enough. So many products take about 0.1 s. */
const MOST_PRODUCTS = 40_000;

/**
 * The digits in base `RADIX` are the total degree and the exponents of x and y. So monomials are multiplied by adding,
 * and the least number is the leading one.
 */
type Monomial = number;
const RADIX = 256;

const monomialOf = ([i, j, k]: readonly number[]): Monomial => ((i + j + k) * RADIX + i) * RADIX + j;
const degreeOf = (monomial: Monomial): number => Math.floor(monomial / RADIX ** 2);

function exponentsOf(monomial: Monomial): number[] {
  const [i, j] = [Math.floor(monomial / RADIX) % RADIX, monomial % RADIX];
  return [i, j, degreeOf(monomial) - i - j];
}

type Series = Map<Monomial, Coefficient>;

/** With leading coefficient 1. */
interface BasisElement {
  readonly series: Series;
  readonly lead: Monomial;
  readonly exponents: readonly number[];
}

const divides = ({ exponents }: BasisElement, multiple: readonly number[]): boolean =>
  exponents.every((exponent, axis) => exponent <= multiple[axis]);

class TruncatedBasis {
  readonly elements: BasisElement[] = [];

  constructor(
    private readonly cutoff: number,
    private readonly budget: { products: number },
  ) {}

  /** Makes this a standard basis of the ideal of the generators. False if the budget runs out first. */
  complete(generators: readonly Poly3[]): boolean {
    const pending = generators.map((p): Series => {
      const kept = termsOf(p).filter(({ exponents: [i, j, k] }) => i + j + k < this.cutoff);
      return new Map(kept.map(({ coefficient, exponents }) => [monomialOf(exponents), coefficient]));
    });
    // The list grows as it is read. Each new element has a new leading monomial, and there are finitely many.
    for (const series of pending) {
      const element = this.reduced(series);
      if (this.budget.products < 0) return false;
      if (!element) continue;
      pending.push(...this.elements.flatMap((other) => this.sPolynomials(element, other)));
      this.elements.push(element);
    }
    return true;
  }

  /** Subtracts from `target` the multiple of the element that has this leading term. */
  private subtract(target: Series, { series, lead }: BasisElement, monomial: Monomial, factor: Coefficient): void {
    for (const [own, coefficient] of series) {
      const shifted = own - lead + monomial;
      if (degreeOf(shifted) >= this.cutoff) continue;
      const difference = K.sub(target.get(shifted) ?? K.zero, K.mul(factor, coefficient));
      if (K.isZero(difference)) target.delete(shifted);
      else target.set(shifted, difference);
      this.budget.products--;
    }
  }

  /** Undefined if the series reduces to zero, or the budget runs out. */
  private reduced(series: Series): BasisElement | undefined {
    while (series.size > 0 && this.budget.products >= 0) {
      const lead = Math.min(...series.keys());
      const [exponents, coefficient] = [exponentsOf(lead), series.get(lead) as Coefficient];
      const divisor = this.elements.find((element) => divides(element, exponents));
      if (!divisor) {
        const inverse = K.inverse(coefficient);
        return { lead, exponents, series: new Map([...series].map(([monomial, c]) => [monomial, K.mul(c, inverse)])) };
      }
      this.subtract(series, divisor, lead, coefficient);
    }
    return undefined;
  }

  /** None if the leading monomials are coprime (Buchberger's first criterion). */
  private sPolynomials(a: BasisElement, b: BasisElement): Series[] {
    const multiple = monomialOf(a.exponents.map((exponent, axis) => Math.max(exponent, b.exponents[axis])));
    if (multiple === a.lead + b.lead) return [];
    const difference: Series = new Map();
    this.subtract(difference, a, multiple, K.one);
    this.subtract(difference, b, multiple, K.neg(K.one));
    return [difference];
  }

  /** How many monomials of this degree are not leading ones. */
  countStandardMonomials(degree: number): number {
    let count = 0;
    for (let i = 0; i <= degree; i++) {
      for (let j = 0; i + j <= degree; j++) {
        if (!this.elements.some((element) => divides(element, [i, j, degree - i - j]))) count++;
      }
    }
    return count;
  }
}

/** Undefined if the singularity is not isolated over C, or so deep that the budget runs out. */
export function milnorNumber(gradient: readonly Poly3[]): number | undefined {
  const budget = { products: MOST_PRODUCTS };
  for (const cutoff of CUTOFFS) {
    const basis = new TruncatedBasis(cutoff, budget);
    if (!basis.complete(gradient)) return undefined;
    const counts = Array.from({ length: cutoff }, (_, degree) => basis.countStandardMonomials(degree));
    if (counts[cutoff - 1] === 0) return counts.reduce((total, count) => total + count);
  }
  return undefined;
}
