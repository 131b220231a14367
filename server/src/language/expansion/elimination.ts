// The sign of a quantity, as signs of polynomials. Its generators are removed one by one, from the last.
// Each rule is exact wherever the quantity is defined.

import { fraction } from "../../algebra/polynomial/coefficient";
import { leadingCoefficient } from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { signOfCoefficient } from "../../algebra/real/coefficient-values";
import { type Atom, Atoms } from "./atoms";
import { substitution } from "./calculus";
import { Domain, opposite, Signs } from "./domain";
import { checkEliminatedDegree, factorsOf } from "./factors";
import { constant, type Fraction } from "./fraction";
import type { Lazy } from "./lazy";
import { Logic, not, type Part, type Proposition } from "./logic";
import {
  coefficientsIn,
  compareGenerators,
  contentsOf,
  type Extended,
  type Generator,
  isFraction,
  type Quantity,
} from "./quantity";
import { Undefined } from "./refusal";
import { ONE, type Tower, ZERO } from "./tower";

/** Cases double with each absolute value, and each allocates much. */
const STEPS_PER_CASE = 5000;

/** Says where something has one of the signs. */
type Signed = (signs: Signs) => Proposition;

const toThe =
  (base: Signed, exponent: number): Signed =>
  (signs) =>
    base(exponent % 2 === 1 ? signs : (signs & Signs.Zero) | (signs & Signs.Positive ? Signs.NonZero : 0));

/** The highest degree of a coefficient's numerator over its denominator. */
function degreeOf(q: Quantity): number {
  if (!isFraction(q)) return Math.max(...q.coefficients.map(degreeOf));
  return [...q.divisors.values()].reduce(
    (degree, { base, exponent }) => degree - base.size.degree * exponent,
    q.numerator.size.degree,
  );
}

export class Elimination {
  readonly logic: Logic;
  private readonly atoms = new Atoms();
  private readonly polynomials = new Map<Lazy, Signed>();
  private readonly derived = new Map<Extended, readonly Quantity[]>();

  /** The divisors are split off every polynomial that they divide. */
  constructor(
    readonly tower: Tower,
    private readonly divisors: readonly Poly3[] = [],
  ) {
    this.logic = new Logic(tower.budget);
  }

  /** For a square-free polynomial. */
  atomOf(p: Poly3): Atom {
    return this.atoms.of(p);
  }

  polynomialIs(p: Poly3, signs: Signs): Proposition {
    return this.dense(p)(signs);
  }

  /** One part for each denominator. */
  denominatorsOf({ denominators }: Domain): Part[] {
    return [...denominators.values()].map((base) => () => this.polynomial(base)(Signs.NonZero));
  }

  /** One part for each requirement. Each is exact where those before it hold, so together they are exact. */
  requirementsOf({ requirements }: Domain): Part[] {
    return [...requirements.values()].map(
      ({ of, signs }) =>
        () =>
          this.where(of, signs),
    );
  }

  where(q: Quantity, signs: Signs): Proposition {
    if (signs === Signs.None || signs === Signs.Any) return signs === Signs.Any;
    if (isFraction(q)) return this.fraction(q)(signs);
    const { generator } = q;
    if (generator.kind === "sign") return this.byCases(q, signs);
    if (generator.kind === "inverse") return this.cleared(q, generator.of)(signs);
    if (generator.kind !== "root") throw new Error(`the generator ${generator.key} cannot be eliminated`);
    return generator.index === 2 ? this.squareRoot(q, generator.of, signs) : this.oddRoot(q, generator, signs);
  }

  private signed(q: Quantity): Signed {
    return (signs) => this.where(q, signs);
  }

  private is(q: Quantity, signs: Signs): Part {
    return () => this.where(q, signs);
  }

  /** What a rule computes from q, once however many signs are asked for. */
  private derive(q: Extended, compute: () => Quantity[]): readonly Quantity[] {
    const result = this.derived.get(q) ?? compute();
    for (const each of result) checkEliminatedDegree(degreeOf(each));
    this.derived.set(q, result);
    return result;
  }

  private product(factors: readonly Signed[]): Signed {
    const { logic } = this;
    return (signs) => {
      if (signs === Signs.None || signs === Signs.Any) return signs === Signs.Any;
      if (factors.length < 2) return factors[0]?.(signs) ?? (signs & Signs.Positive) !== 0;
      const each = factors.map((factor) => () => factor(signs));
      if (signs === Signs.Zero) return logic.any(...each);
      if (signs === Signs.NonZero) return logic.all(...each);
      const [first, rest, zero] = [factors[0], this.product(factors.slice(1)), signs & Signs.Zero];
      return logic.any(
        () =>
          logic.all(
            () => first(Signs.Positive | zero),
            () => rest(signs),
          ),
        () =>
          logic.all(
            () => first(Signs.Negative | zero),
            () => rest(opposite(signs)),
          ),
      );
    };
  }

  private polynomial(p: Lazy): Signed {
    const signed = this.polynomials.get(p) ?? this.dense(this.tower.fractions.primitive(p));
    this.polynomials.set(p, signed);
    return signed;
  }

  private dense(p: Poly3): Signed {
    if (p.length === 0) return (signs) => (signs & Signs.Zero) !== 0;
    const factors = factorsOf(p, this.divisors, this.tower.budget).map(({ base, exponent }) => {
      const atom = this.atoms.of(base);
      return toThe((signs) => this.logic.literal(atom, signs), exponent);
    });
    const [product, isPositive] = [this.product(factors), signOfCoefficient(leadingCoefficient(p)) > 0];
    return (signs) => product(isPositive ? signs : opposite(signs));
  }

  /** A divisor is not zero, so it counts only for a strict or weak inequality. */
  private over(numerator: Signed, oddDivisors: readonly Signed[]): Signed {
    return (signs) => (signs === opposite(signs) ? numerator : this.product([...oddDivisors, numerator]))(signs);
  }

  private fraction({ numerator, divisors }: Fraction): Signed {
    const odd = [...divisors.values()].filter(({ exponent }) => exponent % 2 === 1);
    return this.over(
      this.polynomial(numerator),
      odd.map(({ base }) => this.polynomial(base)),
    );
  }

  /** Splits by the first sign in q, which then no longer stands in the definitions of the others. */
  private byCases(q: Extended, signs: Signs): Proposition {
    const { tower, logic } = this;
    const [first] = contentsOf(q)
      .generators.filter((each) => each.kind === "sign")
      .sort(compareGenerators);
    tower.budget.spend(STEPS_PER_CASE);
    const isNonNegative = this.where(first.of as Quantity, Signs.NonNegative);
    const inCase = (sign: Quantity): Proposition => {
      try {
        const substitute = substitution(tower, ({ key }) => (key === first.key ? sign : undefined));
        return this.where(substitute({ quantity: q, domain: new Domain() }), signs);
      } catch (thrown) {
        if (thrown instanceof Undefined) return false;
        throw thrown;
      }
    };
    return logic.any(
      () =>
        logic.all(
          () => logic.simplified(isNonNegative),
          () => inCase(ONE),
        ),
      () =>
        logic.all(
          () => logic.simplified(not(isNonNegative)),
          () => inCase(tower.negate(ONE)),
        ),
    );
  }

  private cleared(q: Extended, divisor: Quantity): Signed {
    const { tower } = this;
    const [numerator] = this.derive(q, () => [
      q.coefficients.reduce((total, next) => tower.sum([tower.multiply(total, divisor), next])),
    ]);
    const degree = q.coefficients.length - 1;
    return this.over(this.signed(numerator), degree % 2 === 1 ? [this.signed(divisor)] : []);
  }

  /** The sign of a + b√c, from those of a, b and a² − b²c (Weispfenning, "Quantifier elimination for real algebra"). */
  private squareRoot(q: Extended, c: Quantity, signs: Signs): Proposition {
    const { tower, logic } = this;
    const [a, b] = q.coefficients;
    if (tower.isZero(a)) return this.product([this.signed(b), toThe(this.signed(c), 2)])(signs);
    if (!(signs & Signs.Zero)) return not(this.squareRoot(q, c, Signs.Any & ~signs));
    const [norm] = this.derive(q, () => [tower.subtract(tower.power(a, 2), tower.multiply(tower.power(b, 2), c))]);
    if (signs === Signs.Zero) {
      const haveOppositeSigns = this.product([this.signed(b), this.signed(a)]);
      return logic.all(() => haveOppositeSigns(Signs.NonPositive), this.is(norm, Signs.Zero));
    }
    const [fromA, fromB] = [
      () => logic.all(this.is(a, signs), this.is(norm, Signs.NonNegative)),
      () => logic.all(this.is(b, signs), this.is(norm, Signs.NonPositive)),
    ];
    return logic.any(fromB, fromA);
  }

  /**
   * Of the n conjugates of q, the others come in complex pairs, whose products are positive or zero. So if k conjugates
   * are not zero, q is zero for an even k, and has the sign of their product for an odd k. That product is the last
   * elementary symmetric function that is not zero.
   */
  private oddRoot(q: Extended, root: Generator & { kind: "root" }, signs: Signs): Proposition {
    const { tower, logic } = this;
    const terms = q.coefficients.flatMap((coefficient, k) => (tower.isZero(coefficient) ? [] : { coefficient, k }));
    const [low] = terms;
    if (terms.length <= 2) {
      // The n-th power is increasing, so a + b has the sign of aⁿ + bⁿ.
      const powerOf = ({ coefficient, k }: typeof low): Quantity =>
        tower.multiply(tower.power(coefficient, root.index), tower.power(root.of, k - low.k));
      const [rest] = terms.length === 1 ? [low.coefficient] : this.derive(q, () => [tower.sum(terms.map(powerOf))]);
      return this.product([...(low.k > 0 ? [toThe(this.signed(root.of), low.k)] : []), this.signed(rest)])(signs);
    }
    const symmetric = this.derive(q, () => this.symmetricFunctions(q, root));
    const allowsZero = (signs & Signs.Zero) !== 0;
    const from = (k: number): Proposition => {
      if (k === 0) return allowsZero;
      const deciding = k % 2 === 1 ? signs & Signs.NonZero : allowsZero ? Signs.NonZero : Signs.None;
      return logic.any(this.is(symmetric[k], deciding), () =>
        logic.all(this.is(symmetric[k], Signs.Zero), () => from(k - 1)),
      );
    };
    return from(root.index);
  }

  /** Of the conjugates of q, by Newton's identities. The trace of a power of the root below its index is zero. */
  private symmetricFunctions(q: Extended, root: Generator & { kind: "root" }): Quantity[] {
    const { tower } = this;
    const [traces, symmetric]: Quantity[][] = [[ZERO], [ONE]];
    let power: Quantity = ONE;
    for (let k = 1; k <= root.index; k++) {
      power = tower.multiply(power, q);
      traces.push(
        tower.multiply(coefficientsIn(power, root)[0], constant(BigInt(k % 2 === 1 ? root.index : -root.index))),
      );
      const total = tower.sum(symmetric.map((earlier, i) => tower.multiply(earlier, traces[k - i])));
      symmetric.push(tower.multiply(total, constant(fraction(1n, BigInt(k)))));
    }
    return symmetric;
  }
}
