import { type Coefficient, fraction as ratio } from "../../algebra/polynomial/coefficient";
import { signOfCoefficient } from "../../algebra/real/coefficient-values";
import { grouped, LIMITS } from "../syntax/limits";
import { Budget } from "./budget";
import { rootOfConstant } from "./constants";
import { Domain, Signs, signsOf, type Value } from "./domain";
import { constant, Fractions } from "./fraction";
import {
  coefficientsIn,
  compareGenerators,
  contentsOf,
  type Definition,
  type Generator,
  isFraction,
  type Quantity,
  topOf,
  towerHeightOf,
  waveOf,
} from "./quantity";
import { divisionByZero, LimitExceeded, Undefined } from "./refusal";
import { checkDegree } from "./size";
import { sorted } from "./sparse";

export const [ZERO, ONE] = [constant(0n), constant(1n)];
export const HALF = constant(ratio(1n, 2n));

/** An operation on quantities allocates about as much as this many steps of expansion. */
const STEPS_PER_OPERATION = 30;

export const valueOfGenerator = (generator: Generator): Quantity => ({
  generator,
  coefficients: [ZERO, ONE],
  height: 1 + (generator.of ? towerHeightOf(generator.of) : 0),
});

export const PI: Generator = { kind: "pi", key: "pi", depth: 0 };

export const symbol = (name: string): Generator => ({ kind: "symbol", key: `symbol ${name}`, depth: 0 });

const nameOf = (definition: Definition): string =>
  definition.kind === "root" ? `root${definition.index}` : definition.kind;

/** Exact arithmetic on quantities, within a budget. It notes in `domain` where its results are defined. */
export class Tower {
  readonly fractions: Fractions;
  private domain = new Domain();

  constructor(readonly budget = new Budget()) {
    this.fractions = new Fractions(budget);
  }

  /** The result, with just the domain that computing it needed. */
  track(compute: () => Quantity): Value {
    const [outer, domain] = [this.domain, new Domain()];
    this.domain = domain;
    try {
      return { quantity: compute(), domain };
    } finally {
      this.domain = outer;
    }
  }

  /** The quantity of a value that was tracked apart. */
  use({ quantity, domain }: Value): Quantity {
    this.budget.spend(4 * domain.size);
    this.domain.include(domain);
    return quantity;
  }

  require(of: Quantity, signs: Signs): void {
    const value = this.asConstant(of);
    if (value === undefined) this.domain.requirements.set(`${signs} ${this.keyOf(of)}`, { of, signs });
    else if (!(signsOf(signOfCoefficient(value)) & signs)) throw value === 0n ? divisionByZero() : notReal();
  }

  asConstant(q: Quantity): Coefficient | undefined {
    return isFraction(q) ? this.fractions.asConstant(q) : undefined;
  }

  isZero(q: Quantity): boolean {
    return isFraction(q) && q.numerator.expand(this.budget).monomials.length === 0;
  }

  /** Quantities with one key are equal. Each generator is spelled out once, however often the others use it. */
  keyOf(quantity: Quantity): string {
    const generators = contentsOf(quantity).generators.sort(compareGenerators);
    const places = new Map(generators.map(({ key }, place) => [key, place]));
    const spell = (q: Quantity): string => {
      this.budget.spend(STEPS_PER_OPERATION);
      return isFraction(q) ? this.fractions.keyOf(q) : `${places.get(q.generator.key)}[${q.coefficients.map(spell)}]`;
    };
    const definitions = generators.map((each) =>
      each.of && !waveOf(each) ? `${nameOf(each)}(${spell(each.of)})` : each.key,
    );
    return [...definitions, spell(quantity)].join("; ");
  }

  adjoin(definition: Definition & { of: Quantity }): Quantity {
    const { of } = definition;
    const key = `${nameOf(definition)}(${this.keyOf(of)})`;
    const value = valueOfGenerator({ ...definition, key, depth: 1 + (topOf(of)?.depth ?? 0) });
    checkHeight(towerHeightOf(value));
    return value;
  }

  /** Takes the array over. */
  polynomialIn(generator: Generator, coefficients: Quantity[]): Quantity {
    while (coefficients.length > 1 && this.isZero(coefficients[coefficients.length - 1])) coefficients.pop();
    if (coefficients.length === 1) return coefficients[0];
    checkDegree(coefficients.length - 1);
    const height = 1 + Math.max(generator.of ? towerHeightOf(generator.of) : 0, ...coefficients.map(towerHeightOf));
    checkHeight(height);
    return { generator, coefficients, height };
  }

  sum(summands: readonly Quantity[]): Quantity {
    if (summands.every(isFraction)) return summands.length === 1 ? summands[0] : this.fractions.sum(summands);
    const top = summands.map(topOf).reduce((a, b) => (compareGenerators(a, b) < 0 ? b : a)) as Generator;
    // Sums of n different roots recurse n deep before any height is known.
    checkHeight(new Set(summands.map((summand) => topOf(summand)?.key)).size - 1);
    const columns: Quantity[][] = [];
    for (const summand of summands) {
      const coefficients = coefficientsIn(summand, top);
      this.budget.spend(STEPS_PER_OPERATION * coefficients.length);
      for (const [k, coefficient] of coefficients.entries()) {
        columns[k] ??= [];
        if (coefficient !== ZERO) columns[k].push(coefficient);
      }
    }
    return this.polynomialIn(
      top,
      columns.map((column) => this.total(column)),
    );
  }

  private total(summands: readonly Quantity[]): Quantity {
    return summands.length > 1 ? this.sum(summands) : (summands[0] ?? ZERO);
  }

  negate(q: Quantity): Quantity {
    if (isFraction(q)) return q === ZERO ? q : this.fractions.negate(q);
    this.budget.spend(STEPS_PER_OPERATION * q.coefficients.length);
    return { ...q, coefficients: q.coefficients.map((coefficient) => this.negate(coefficient)) };
  }

  subtract(a: Quantity, b: Quantity): Quantity {
    return this.sum([a, this.negate(b)]);
  }

  multiply(a: Quantity, b: Quantity): Quantity {
    if (isFraction(a) && isFraction(b)) return this.fractions.multiply(a, b);
    const top = topOf(compareGenerators(topOf(a), topOf(b)) < 0 ? b : a) as Generator;
    const [p, q] = [coefficientsIn(a, top), coefficientsIn(b, top)];
    this.budget.spend(STEPS_PER_OPERATION * p.length * q.length);
    const period = top.kind === "root" ? top.index : top.kind === "sign" ? 2 : Infinity;
    const columns = Array.from({ length: p.length + q.length - 1 }, (): Quantity[] => []);
    for (const [i, left] of p.entries()) {
      if (this.isZero(left)) continue;
      for (const [j, right] of q.entries()) if (!this.isZero(right)) columns[i + j].push(this.multiply(left, right));
    }
    columns.splice(period).forEach((column, k) => {
      if (column.length > 0)
        columns[k].push(top.kind === "root" ? this.multiply(this.total(column), top.of) : this.total(column));
    });
    return this.polynomialIn(
      top,
      columns.map((column) => this.total(column)),
    );
  }

  /** For n ≥ 0. */
  power(q: Quantity, n: number): Quantity {
    if (isFraction(q)) return this.fractions.power(q, n);
    if (n < 2) return n === 0 ? ONE : q;
    const half = this.power(q, Math.floor(n / 2));
    const square = this.multiply(half, half);
    return n % 2 === 0 ? square : this.multiply(square, q);
  }

  /** Multiplying by conjugates would bring in their zeros as false poles, so a sum's inverse is a new generator. */
  invert(q: Quantity): Quantity {
    if (isFraction(q)) {
      const inverse = this.fractions.invert(q);
      if (!inverse) throw divisionByZero();
      for (const [key, { base }] of inverse.divisors) this.domain.denominators.set(key, base);
      return inverse;
    }
    const { generator, coefficients } = q;
    const k = coefficients.length - 1;
    const isMonomial = coefficients.every((coefficient, i) => i === k || this.isZero(coefficient));
    if (isMonomial && (generator.kind === "root" || generator.kind === "sign")) {
      const cofactor = this.power(valueOfGenerator(generator), generator.kind === "root" ? generator.index - k : 1);
      return this.multiply(cofactor, this.invert(this.multiply(q, cofactor)));
    }
    this.require(q, Signs.NonZero);
    return this.adjoin({ kind: "inverse", of: q });
  }

  divide(a: Quantity, b: Quantity): Quantity {
    return this.multiply(a, this.invert(b));
  }

  /** The real n-th root, for n ≥ 1. */
  root(q: Quantity, n: bigint): Quantity {
    const value = this.asConstant(q);
    if (value !== undefined) {
      const root = rootOfConstant(value, n, this.budget);
      if (root === undefined) throw notReal();
      return constant(root);
    }
    if (n > LIMITS.eliminatedDegree) {
      throw new LimitExceeded(`takes a root of index above ${grouped(LIMITS.eliminatedDegree)}`);
    }
    if (n % 2n === 0n) this.require(q, Signs.NonNegative);
    let [root, rest] = [q, Number(n)];
    for (let index = 2; rest > 1; index++) {
      for (; rest % index === 0; rest /= index) root = this.adjoin({ kind: "root", of: root, index });
    }
    return root;
  }

  /** 1 where q > 0, −1 where q < 0, and one of the two where q = 0. It is shared by q and −q. */
  sign(q: Quantity): Quantity {
    let lead = q;
    while (!isFraction(lead)) lead = lead.coefficients[lead.coefficients.length - 1];
    const isNegative = signOfCoefficient(sorted(lead.numerator.expand(this.budget)).coefficients.at(-1) ?? 0n) < 0;
    const sign =
      this.asConstant(q) === undefined ? this.adjoin({ kind: "sign", of: isNegative ? this.negate(q) : q }) : ONE;
    return isNegative ? this.negate(sign) : sign;
  }

  abs(q: Quantity): Quantity {
    return this.multiply(this.sign(q), q);
  }

  max(a: Quantity, b: Quantity): Quantity {
    return this.multiply(HALF, this.sum([a, b, this.abs(this.subtract(a, b))]));
  }

  min(a: Quantity, b: Quantity): Quantity {
    return this.negate(this.max(this.negate(a), this.negate(b)));
  }
}

const notReal = (): Undefined =>
  new Undefined("not-rational", "is not real: it takes an even root of a negative number");

function checkHeight(height: number): void {
  if (height > LIMITS.generators) {
    throw new LimitExceeded(`has more than ${grouped(LIMITS.generators)} different roots, absolute values and angles`);
  }
}
