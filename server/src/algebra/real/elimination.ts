import { type Root, specialise } from "../field/extension";
import { gcdOver } from "../field/gcd";
import { overCommonDenominator } from "../field/number-field";
import { lazy, memoize, memoizePair } from "../memoize";
import { type Decomposition, decompositionOf } from "../polynomial/decomposition";
import { gcd2 } from "../polynomial/gcd";
import { degreeOfGround } from "../polynomial/images";
import { knownFactors } from "../polynomial/known-factors";
import { groundOf } from "../polynomial/nested";
import { degree, type Poly1, type Poly2 } from "../polynomial/polynomial";
import type { Power } from "../polynomial/resultant";
import {
  decomposedResultant,
  principalSubresultant,
  provesCoprimeToPrincipalSubresultant,
  resultant,
} from "../polynomial/resultant";
import type { SquareFreeFactor } from "../polynomial/square-free";
import { jointFactors } from "../polynomial/square-free";
import { truncated } from "../polynomial/truncation";
import { type AlgebraicNumber, mergeRoots } from "./algebraic";
import { fibreOf } from "./evaluation";
import { isolatedRoots } from "./exact";
import type { RealPolynomial } from "./real-polynomial";
import { leastFactor, rootFieldOf } from "./root-field";

/** p without the leading coefficients that vanish at x. */
export function truncatedAt(p: Poly2, x: AlgebraicNumber): Poly2 {
  return truncated(p, (row) => !x.isRootOf(row));
}

export interface FibreGcd {
  /** −1 if both polynomials vanish. */
  readonly degree: number;
  /** The gcd itself, where it came for free. */
  readonly polynomial?: RealPolynomial;
}

/** Up to this degree over the ground field, and twice it over Q, one gcd over the number field of x costs less than exact subresultants. */
const SMALL_FIELD = 6;

/** Above this product of degrees, a common factor shows sooner than every prime does that the resultant is zero. */
const LONG_RESULTANT = 100;

/** Where two polynomials in x and y have common roots in y, and how many. */
export class Elimination {
  static readonly of = memoizePair((p: Poly2, q: Poly2): Elimination => new Elimination(p, q));

  /** Their product is a constant multiple of the resultant. */
  protected readonly powers = lazy((): Power<Decomposition>[] => this.resultantAsPowers());
  readonly resultant = lazy((): Poly1 => resultant(this.p, this.q));
  readonly isZero = lazy((): boolean => this.powers().some(({ base }) => base.lead === 0n));
  /** Of the resultant: square-free and pairwise coprime. */
  readonly factors = lazy((): SquareFreeFactor<Poly1>[] =>
    (this.isZero() ? [] : this.powers())
      .map(({ base, exponent }) =>
        base.factors.map(({ factor, multiplicity }) => ({ factor, multiplicity: multiplicity * exponent })),
      )
      .reduce(jointFactors, []),
  );
  /** The real roots of the resultant, ascending. */
  readonly roots = lazy(() => mergeRoots(...this.factors().map(({ factor }) => isolatedRoots(factor))));

  private readonly principals: Poly1[] = [];
  private readonly coprimeTo = memoize((_: Poly1): boolean[] => []);

  protected constructor(
    protected readonly p: Poly2,
    protected readonly q: Poly2,
  ) {}

  protected resultantAsPowers(): Power<Decomposition>[] {
    const isLong = degree(this.p) * degree(this.q) > LONG_RESULTANT;
    if (isLong && degree(gcd2(this.p, this.q)) > 0) return [{ base: decompositionOf([]), exponent: 1 }];
    return knownFactors(this.p).flatMap((factor) => decomposedResultant(factor, this.q));
  }

  /** The degree of the gcd over x, where there is a way to it that needs no subresultant. */
  protected quickGcdDegree(_x: AlgebraicNumber): number | undefined {
    return undefined;
  }

  /** gcd(p(x, ·), q(x, ·)). */
  readonly gcdAt = memoize((x: AlgebraicNumber): FibreGcd => {
    const [p, q] = [truncatedAt(this.p, x), truncatedAt(this.q, x)];
    if (p.length === 0 || q.length === 0) return { degree: Math.max(degree(p), degree(q)) };
    if (p.length < this.p.length || q.length < this.q.length) {
      const quick = this.quickGcdDegree(x);
      return quick === undefined ? Elimination.of(p, q).gcdAt(x) : { degree: quick };
    }
    // Its degree is the index of the first principal subresultant not to vanish, and at most the resultant's order.
    const lower = Math.min(degree(p), degree(q));
    const most = lower === 0 ? 0 : Math.min(lower, this.orderAt(x));
    if (most <= 1) return { degree: most };
    const isLarge = degree(x.polynomial) > 2 * lower;
    if (isLarge && this.isCoprimeToPrincipal(1, x.polynomial)) return { degree: 1 };
    const quick = this.quickGcdDegree(x);
    if (quick !== undefined) return { degree: quick };
    if (degree(x.polynomial) > 2 && this.isCoprimeToPrincipal(1, x.polynomial)) return { degree: 1 };
    const [least, ground] = [leastFactor(x), groundOf(p, q, x.polynomial)];
    if (
      degree(least) === 1 ||
      (degree(least) <= SMALL_FIELD && degree(least) * degreeOfGround(ground) <= 2 * SMALL_FIELD)
    ) {
      const { root, generator } = rootFieldOf(x, ground);
      const divisor = this.gcdOverField(root);
      return { degree: degree(divisor), polynomial: fibreOf(divisor, generator) };
    }
    let k = 1;
    while (k < most && !this.isCoprimeToPrincipal(k, least) && x.isRootOf(this.principal(k))) k++;
    return { degree: k };
  });

  /** The real x over which the gcd may have degree 2 or more, ascending. */
  crowdedRoots(): AlgebraicNumber[] {
    const crowded = this.factors().filter(
      ({ factor, multiplicity }) => multiplicity > 1 && !this.isCoprimeToPrincipal(1, factor),
    );
    return mergeRoots(...crowded.map(({ factor }) => isolatedRoots(factor)));
  }

  /** The multiplicity of x as a root of the resultant. */
  orderAt(x: AlgebraicNumber): number {
    if (this.isZero()) return Infinity;
    return this.factorAt(x)?.multiplicity ?? 0;
  }

  protected factorAt(x: AlgebraicNumber): SquareFreeFactor<Poly1> | undefined {
    const factors = this.factors();
    return factors.find(({ factor }) => factor === x.polynomial) ?? factors.find(({ factor }) => x.isRootOf(factor));
  }

  /** True is a proof, from one prime. */
  protected isCoprimeToPrincipal(k: number, r: Poly1): boolean {
    const coprime = this.coprimeTo(r);
    coprime[k] ??= !this.principals[k] && provesCoprimeToPrincipalSubresultant(r, this.p, this.q, k);
    return coprime[k];
  }

  private principal(k: number): Poly1 {
    this.principals[k] ??= principalSubresultant(this.p, this.q, k);
    return this.principals[k];
  }

  /** With coefficients that are polynomials in the field's generator. */
  private readonly gcdOverField = memoize(
    (root: Root): Poly2 =>
      overCommonDenominator(gcdOver(root.field, specialise(this.p, root), specialise(this.q, root))).nums,
  );
}
