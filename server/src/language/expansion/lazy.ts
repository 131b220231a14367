import { type Coefficient, K } from "../../algebra/polynomial/coefficient";
import { power as ringPower } from "../../algebra/ring";
import type { Budget } from "./budget";
import { measure, powerSize, productSize, type Size, slowdownIn, stepsToMultiply, stepsToStore, sumSize } from "./size";
import { power, type Sparse, sumOfProducts, term } from "./sparse";

/** Up to this many steps for each operand, working a result out beats estimating it. */
const EAGER_STEPS = 1000;
/** Below this exponent, repeated multiplication beats the recurrence. */
const RECURRENCE_EXPONENT = 4;

const toThe = (c: Coefficient, n: number): Coefficient => (typeof c === "bigint" ? c ** BigInt(n) : ringPower(K, c, n));

interface Recipe {
  readonly operands: readonly Lazy[];
  readonly steps: number;
  readonly compute: (operands: Sparse[]) => Sparse;
}

/**
 * A polynomial that is expanded only when it is needed or cheap. Its size is bounded, and checked against
 * the limits, as soon as it is made.
 */
export class Lazy {
  /** Bases and exponents, when it was made as a product or a power of sums. */
  factors?: readonly (readonly [Lazy, number])[];

  private constructor(
    public size: Size,
    public expanded?: Sparse,
    private recipe?: Recipe,
  ) {}

  static of(sparse: Sparse): Lazy {
    return new Lazy(measure(sparse), sparse);
  }

  static readonly one = Lazy.of(term(1n));

  private static make(size: Size, operands: Lazy[], work: number, compute: Recipe["compute"], budget: Budget): Lazy {
    const steps = work * slowdownIn(size.field) + stepsToStore(size);
    const isCheap = size.terms <= 1 || work + stepsToStore(size) <= EAGER_STEPS * size.field * operands.length;
    if (!isCheap || !operands.every(({ expanded }) => expanded)) {
      return new Lazy(size, undefined, { operands, steps, compute });
    }
    budget.spend(steps);
    return Lazy.of(compute(operands.map(({ expanded }) => expanded as Sparse)));
  }

  static sum(summands: readonly Lazy[], budget: Budget): Lazy {
    const sizes = summands.map(({ size }) => size);
    const work = sizes.reduce((total, { terms, bits }) => total + terms * stepsToMultiply(bits, 0), 0);
    const unit = term(1n);
    return Lazy.make(sumSize(sizes), [...summands], work, (ps) => sumOfProducts(ps.map((p) => [unit, p])), budget);
  }

  times(other: Lazy, budget: Budget): Lazy {
    if (this === Lazy.one || other.size.terms === 0) return other;
    if (other === Lazy.one || this.size.terms === 0) return this;
    const { size: p, expanded: a } = this;
    const { size: q, expanded: b } = other;
    const work = p.terms * q.terms * stepsToMultiply(p.bits, q.bits);
    const size = productSize(p, q);
    if (a && b && size.terms === 1 && size.field === 1) {
      // Most of a typed file is products of single terms, whose size is exact already.
      budget.spend(work + stepsToStore(size));
      return new Lazy(size, term(K.mul(a.coefficients[0], b.coefficients[0]), a.monomials[0] + b.monomials[0]));
    }
    const result = Lazy.make(size, [this, other], work, ([a, b]) => sumOfProducts([[a, b]]), budget);
    if (result.size.terms > 1) result.factors = [this, other].map((factor) => [factor, 1]);
    return result;
  }

  /** For n ≥ 0. */
  toThe(n: number, budget: Budget): Lazy {
    if (n === 0) return Lazy.one;
    if (n === 1 || this.size.terms === 0) return this;
    const size = powerSize(this.size, n);
    if (n < RECURRENCE_EXPONENT && size.terms > 1) return this.toThe(n - 1, budget).times(this, budget);
    const { terms, bits } = this.size;
    const work =
      size.terms * terms * 2 * stepsToMultiply(size.bits, terms > 1 ? bits + 64 : 0) +
      stepsToMultiply(size.bits / 2, size.bits / 2);
    const raise = ([p]: Sparse[]): Sparse =>
      p.monomials.length > 1 ? power(p, n) : term(toThe(p.coefficients[0] ?? 0n, n), p.monomials[0] * n);
    const result = Lazy.make(size, [this], work, raise, budget);
    if (size.terms > 1) result.factors = [[this, n]];
    return result;
  }

  /** Pays for all of the work first, so that too much is refused before any is done. */
  expand(budget: Budget): Sparse {
    const order = this.unexpanded();
    budget.spend(order.reduce((total, { recipe }) => total + (recipe as Recipe).steps, 0));
    for (const node of order) {
      const { operands, compute } = node.recipe as Recipe;
      node.expanded = compute(operands.map(({ expanded }) => expanded as Sparse));
      node.size = measure(node.expanded);
      node.recipe = undefined;
    }
    return this.expanded as Sparse;
  }

  /** Each once, operands first. */
  private unexpanded(): Lazy[] {
    const order = new Set<Lazy>();
    const entered = new Set<Lazy>();
    const stack: Lazy[] = [this];
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      if (node.recipe && !entered.has(node)) {
        entered.add(node);
        for (const operand of node.recipe.operands) stack.push(operand);
      } else if (stack.pop()?.recipe) order.add(node);
    }
    return [...order];
  }
}
