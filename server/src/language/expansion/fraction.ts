import { abs } from "../../algebra/integer/integer";
import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import {
  dividedByInteger,
  integerLeadFactor,
  isOverIntegers,
  timesConstant,
  withoutContent,
} from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import type { Budget } from "./budget";
import { Lazy } from "./lazy";
import { bitsOf, checkBits, checkDegree, slowdownIn, stepsToMultiply, stepsToStore } from "./size";
import { exponentOf, keyOfCoefficient, monomialOf, partialOf, type Sparse, sorted, term, toDense } from "./sparse";

export interface Divisor {
  /** Primitive and not constant. */
  readonly base: Lazy;
  readonly exponent: number;
}

/** By a text that equal bases share. */
export type Divisors = ReadonlyMap<string, Divisor>;

/** numerator / (scale · the product of the divisors), with no polynomial cancelled. */
export interface Fraction {
  readonly numerator: Lazy;
  /** Positive, so that the numerator has the sign of a polynomial value. */
  readonly scale: bigint;
  readonly divisors: Divisors;
}

const NONE: Divisors = new Map();

const integer = (value: Coefficient): Lazy => (value === 1n ? Lazy.one : Lazy.of(term(value)));

export const constant = (c: Coefficient): Fraction =>
  typeof c === "bigint" || c.ground
    ? { numerator: integer(c), scale: 1n, divisors: NONE }
    : { numerator: integer(c.num[0]), scale: c.den, divisors: NONE };

/** By its size, which counts terms that would cancel. */
export const isVarying = ({ numerator, divisors }: Fraction): boolean => numerator.size.degree > 0 || divisors.size > 0;

const keyOfSorted = ({ monomials, coefficients }: Sparse): string =>
  `${monomials}:${coefficients.map(keyOfCoefficient)}`;

export const VARIABLES: readonly Fraction[] = [0, 1, 2].map((axis) => ({
  numerator: Lazy.of(term(1n, monomialOf(axis))),
  scale: 1n,
  divisors: NONE,
}));

const MINUS_ONE = integer(-1n);

/** Exact arithmetic on fractions, within a budget. */
export class Fractions {
  constructor(readonly budget: Budget) {}

  /** Keeps a single term in lowest terms, and so every rational constant. */
  make(numerator: Lazy, scale: bigint, divisors = NONE): Fraction {
    if (scale === 1n) return { numerator, scale, divisors };
    checkBits(bitsOf(scale));
    const { expanded } = numerator;
    if (!expanded || expanded.monomials.length > 1) return { numerator, scale, divisors };
    const coefficient = expanded.coefficients[0] ?? 0n;
    if (typeof coefficient !== "bigint") return { numerator, scale, divisors };
    const common = this.budget.gcd(coefficient, scale);
    return { numerator: Lazy.of(term(coefficient / common, expanded.monomials[0])), scale: scale / common, divisors };
  }

  ratio(num: bigint, den: bigint): Fraction {
    return this.make(integer(num), den);
  }

  asConstant(fraction: Fraction): Coefficient | undefined {
    if (isVarying(fraction)) return undefined;
    const { numerator, scale } = fraction;
    const num = numerator.expand(this.budget).coefficients[0] ?? 0n;
    if (scale === 1n) return num;
    if (typeof num !== "bigint") return K.divide(num, scale);
    const common = this.budget.gcd(num, scale);
    return common === scale ? num / scale : { num: [num / common], den: scale / common };
  }

  /** Fractions with one key are equal. */
  keyOf({ numerator, scale, divisors }: Fraction): string {
    const sparse = numerator.expand(this.budget);
    this.budget.spend(4 * stepsToStore(numerator.size));
    const below = [...divisors].map(([key, { exponent }]) => `${key}^${exponent}`).sort();
    return `${keyOfSorted(sorted(sparse))}/${scale.toString(16)}/${below.join("/")}`;
  }

  negate({ numerator, scale, divisors }: Fraction): Fraction {
    return { numerator: numerator.times(MINUS_ONE, this.budget), scale, divisors };
  }

  /** Over the least common denominator, as far as equal divisors show it. */
  sum(summands: readonly Fraction[]): Fraction {
    const { budget } = this;
    let scale = 1n;
    const divisors = new Map<string, Divisor>();
    for (const summand of summands) {
      if (summand.scale !== 1n) scale = this.timesScale(scale, summand.scale / budget.gcd(scale, summand.scale));
      for (const [key, divisor] of summand.divisors) {
        if (divisor.exponent > (divisors.get(key)?.exponent ?? 0)) divisors.set(key, divisor);
      }
    }
    const numerators = summands.map((summand) => {
      if (scale !== 1n) budget.spend(stepsToMultiply(bitsOf(scale), bitsOf(summand.scale)));
      const missing = this.productOf(divisors, summand.divisors).times(integer(scale / summand.scale), budget);
      return summand.numerator.times(missing, budget);
    });
    return this.make(Lazy.sum(numerators, budget), scale, divisors.size > 0 ? divisors : NONE);
  }

  subtract(a: Fraction, b: Fraction): Fraction {
    return this.sum([a, this.negate(b)]);
  }

  multiply(a: Fraction, b: Fraction): Fraction {
    let divisors = a.divisors.size > 0 ? a.divisors : b.divisors;
    if (a.divisors.size > 0 && b.divisors.size > 0) {
      const merged = new Map(a.divisors);
      for (const [key, divisor] of b.divisors) include(merged, key, divisor);
      this.budget.spend(merged.size);
      divisors = merged;
    }
    return this.make(a.numerator.times(b.numerator, this.budget), this.timesScale(a.scale, b.scale), divisors);
  }

  /** For n ≥ 0. */
  power({ numerator, scale, divisors }: Fraction, n: number): Fraction {
    const raised = new Map<string, Divisor>();
    if (n > 0) for (const [key, { base, exponent }] of divisors) include(raised, key, { base, exponent: exponent * n });
    this.budget.spend(raised.size);
    const top = numerator.toThe(n, this.budget);
    return { numerator: top, scale: this.integerPower(scale, n), divisors: raised.size > 0 ? raised : NONE };
  }

  /** Undefined for zero. A product or power divides by each of its factors, which keeps later sums small. */
  invert(fraction: Fraction): Fraction | undefined {
    const divisors = new Map<string, Divisor>();
    let [content, unit] = [1n, Lazy.one];
    const stack: (readonly [Lazy, number])[] = [[fraction.numerator, 1]];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [node, exponent] = top;
      this.budget.spend(1);
      if (node.factors) {
        for (const [factor, n] of node.factors) stack.push([factor, n * exponent]);
        continue;
      }
      let sparse = sorted(node.expand(this.budget));
      if (sparse.monomials.length === 0) return undefined;
      this.budget.spend(4 * stepsToStore(node.size));
      if (!isOverIntegers(sparse.coefficients)) {
        const { terms, bits, field } = node.size;
        this.budget.spend((terms + field) * slowdownIn(field) * stepsToMultiply(field * bits, field * bits));
        const factor = integerLeadFactor(sparse.coefficients);
        sparse = { ...sparse, coefficients: timesConstant(sparse.coefficients, factor) };
        unit = unit.times(integer(factor).toThe(exponent, this.budget), this.budget);
      }
      content = this.timesScale(content, this.integerPower(this.splitDivisor(sparse, exponent, divisors), exponent));
    }
    const factor = integer(content < 0n ? -fraction.scale : fraction.scale).times(unit, this.budget);
    return this.make(this.productOf(fraction.divisors).times(factor, this.budget), abs(content), divisors);
  }

  /** The product of the divisors, less those that are there already. */
  productOf(divisors: Divisors, present = NONE): Lazy {
    this.budget.spend(divisors.size);
    let product = Lazy.one;
    for (const [key, { base, exponent }] of divisors) {
      product = product.times(base.toThe(exponent - (present.get(key)?.exponent ?? 0), this.budget), this.budget);
    }
    return product;
  }

  denominator({ scale, divisors }: Fraction): Lazy {
    return this.productOf(divisors).times(integer(scale), this.budget);
  }

  derivative(fraction: Fraction, axis: number): Fraction {
    const { numerator, scale, divisors } = fraction;
    const partial = (p: Lazy): Lazy => {
      const sparse = p.expand(this.budget);
      this.budget.spend(stepsToStore(p.size));
      return Lazy.of(partialOf(sparse, axis));
    };
    const terms = [...divisors].flatMap(([key, { base, exponent }]) => {
      const rate = partial(base).times(integer(BigInt(-exponent)), this.budget);
      return rate.size.terms === 0
        ? []
        : this.multiply(fraction, this.make(rate, 1n, new Map([[key, { base, exponent: 1 }]])));
    });
    return this.sum([this.make(partial(numerator), scale, divisors), ...terms]);
  }

  dense(p: Lazy): Poly3 {
    const sparse = p.expand(this.budget);
    const { terms, box } = p.size;
    this.budget.spend(Math.min(terms * (box[0] + box[1] + 2), (box[0] + 1) * (box[1] + 1) * (box[2] + 1)));
    return toDense(sparse);
  }

  /** Divided by a positive number, so an inequality keeps its sense. */
  primitive(p: Lazy): Poly3 {
    const sparse = p.expand(this.budget);
    if (!isOverIntegers(sparse.coefficients)) return withoutContent(this.dense(p));
    const content = this.content(sparse);
    return this.dense(
      content === 1n ? p : Lazy.of({ ...sparse, coefficients: dividedByInteger(sparse.coefficients, content) }),
    );
  }

  /** The positive greatest common divisor of the coefficients; 1 for zero, and unless they are all integers. */
  content(p: Sparse): bigint {
    if (!isOverIntegers(p.coefficients)) return 1n;
    const coefficients = p.coefficients as readonly bigint[];
    let least = abs(coefficients[0] ?? 1n);
    for (const coefficient of coefficients) if (abs(coefficient) < least) least = abs(coefficient);
    return coefficients.reduce((common, coefficient) => this.budget.gcd(coefficient, common), least);
  }

  /** Adds a sorted p's powers of the variables, and its primitive rest, to the divisors. Returns the integer left. */
  private splitDivisor(p: Sparse, exponent: number, divisors: Map<string, Divisor>): bigint {
    const { monomials, coefficients } = p;
    let shared = 0;
    VARIABLES.forEach(({ numerator: base }, axis) => {
      const least = monomials.reduce((least, monomial) => Math.min(least, exponentOf(monomial, axis)), Infinity);
      if (least > 0) include(divisors, `${axis}`, { base, exponent: least * exponent });
      shared += least * monomialOf(axis);
    });
    const content = this.content(p) * ((coefficients[coefficients.length - 1] as bigint) < 0n ? -1n : 1n);
    if (monomials.length > 1) {
      const rest = {
        monomials: monomials.map((m) => m - shared),
        coefficients: dividedByInteger(coefficients, content),
      };
      include(divisors, keyOfSorted(rest), { base: Lazy.of(rest), exponent });
    }
    return content;
  }

  private timesScale(a: bigint, b: bigint): bigint {
    if (a === 1n || b === 1n) return a * b;
    checkBits(bitsOf(a) + bitsOf(b));
    this.budget.spend(stepsToMultiply(bitsOf(a), bitsOf(b)));
    return a * b;
  }

  private integerPower(base: bigint, n: number): bigint {
    return base === 1n ? base : (integer(base).toThe(n, this.budget).expand(this.budget).coefficients[0] as bigint);
  }
}

function include(divisors: Map<string, Divisor>, key: string, { base, exponent }: Divisor): void {
  const total = exponent + (divisors.get(key)?.exponent ?? 0);
  checkDegree(base.size.degree * total);
  divisors.set(key, { base, exponent: total });
}
