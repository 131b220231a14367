// The discriminant of a plane curve, and the number of distinct roots in each fibre from a single prime.
//
// Let a prime above the degree in y keep the order of the discriminant at x. Near x the roots are then Puiseux series
// with integral coefficients, and each difference of two is a unit times a power of the parameter, as their product is.
// So roots that differ at x still differ modulo the prime (Poteaux and Rybowicz, "Good reduction of Puiseux series and
// applications").

import { cachesAreOn, lazy, memoize, memoizePair } from "../memoize";
import { distinctRootCounts } from "../modular/extension";
import type { Residues } from "../modular/prime-field";
import { gcd, isCoprime, isSquareFree, multiply, trim } from "../modular/univariate";
import { K } from "../polynomial/coefficient";
import type { Decomposition } from "../polynomial/decomposition";
import { spacingOf } from "../polynomial/deflation";
import { cofactors1, commonFactor } from "../polynomial/gcd";
import type { ResidueMap } from "../polynomial/images";
import { residueMap, rowsModulo, withoutDenominators } from "../polynomial/images";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { knownFactors } from "../polynomial/known-factors";
import { cleared, groundOf, isOverIntegers, primitive } from "../polynomial/nested";
import type { Poly1, Poly2 } from "../polynomial/polynomial";
import { degree, KX, KXY, leading } from "../polynomial/polynomial";
import type { Power } from "../polynomial/resultant";
import {
  decomposedResultant,
  principalSubresultantModulo,
  resultant,
  resultantOverSquare,
} from "../polynomial/resultant";
import type { AlgebraicNumber } from "./algebraic";
import { Elimination, truncatedAt } from "./elimination";
import { minimalPolynomial } from "./exact";

/** One object per polynomial, so that eliminations with it are shared. */
export const derivativeY = memoize((h: Poly2): Poly2 => KXY.derivative(h));

/** Up to this degree in y, a subresultant modulo one prime takes a fraction of a millisecond. */
const SMALL_DEGREE = 16;

/** The elimination of y from h and h_y. */
export class Discriminant extends Elimination {
  static readonly for = memoize((h: Poly2): Discriminant => new Discriminant(h, derivativeY(h)));

  protected override resultantAsPowers(): Power<Decomposition>[] {
    const known = knownFactors(this.p);
    const factors = (known.every((factor) => degree(factor) > 0) ? known : [this.p]).map(withoutDenominators);
    return factors.flatMap((factor, i) => [
      ...decomposedResultant(factor, derivativeY(factor)),
      ...factors
        .slice(0, i)
        .flatMap((other) => decomposedResultant(factor, other))
        .map(({ base, exponent }) => ({ base, exponent: 2 * exponent })),
    ]);
  }

  /**
   * A primitive polynomial over each root of which h has a node with no vertical tangent: by Teissier's lemma, one where
   * the order is 2 and the gcd has degree 1. The leading coefficient of h is constant.
   */
  readonly nodes = lazy(
    (): Poly1 | undefined =>
      this.factors().find(({ factor, multiplicity }) => multiplicity === 2 && this.isCoprimeToPrincipal(1, factor))
        ?.factor,
  );

  /** Whether the discriminant keeps its degree and the multiplicity of every root. All but finitely many primes do. */
  readonly isKeptBy = memoize((map: ResidueMap): boolean => {
    const { field, of } = map;
    const factors = this.factors().map(({ factor }) => factor);
    const leads = [...this.powers().map(({ base }) => base.lead), ...factors.map((p) => leading(p))];
    if (of(leads).includes(0)) return false;
    const reduced = factors.reduce<Residues>((total, p) => multiply(field, total, of(p)), Float64Array.of(1));
    return isSquareFree(field, reduced);
  });

  /** Undefined unless h has the same number of distinct roots over every root of r, a divisor of one of the factors. */
  private readonly distinctRootsOver = memoize((r: Poly1): number | undefined => {
    const whole = cleared(r).num;
    for (let index = 0; ; index++) {
      const map = residueMap(groundOf(this.p, r), index);
      const modulus = map.of(whole);
      if (modulus[degree(r)] === 0 || !this.isKeptBy(map)) continue;
      const isQuicker = degree(this.p) <= SMALL_DEGREE || degree(r) > 2 * degree(this.p);
      if (isQuicker && isCoprime(map.field, modulus, map.of(leading(withoutDenominators(this.p)))))
        return this.distinctRootsByPrincipals(map, modulus);
      const [count, other] = distinctRootCounts(map.field, modulus, rowsModulo(map, withoutDenominators(this.p)));
      return other === undefined && count >= 0 ? count : undefined;
    }
  });

  /** The same where h keeps its degree. For a small h or a long modulus this costs less than Euclid's algorithm over it. */
  private distinctRootsByPrincipals(map: ResidueMap, modulus: Residues): number | undefined {
    const n = degree(this.p);
    for (let k = 1; k < n - 1; k++) {
      const known = this.principalImages(map);
      known[k] ??= trim(principalSubresultantModulo(map, this.p, derivativeY(this.p), k));
      const shared = gcd(map.field, modulus, known[k]).length;
      if (shared < modulus.length) return shared === 1 ? n - k : undefined;
    }
    return 1;
  }

  private readonly principalImages = memoize((_: ResidueMap): Residues[] => []);

  protected override quickGcdDegree(x: AlgebraicNumber): number | undefined {
    if (this.isZero()) return undefined;
    const { factor } = this.factorAt(x) ?? {};
    if (!factor) return undefined;
    const shared = commonFactor(factor, x.polynomial);
    const count = this.distinctRootsOver(shared) ?? this.distinctRootsOver(commonFactor(minimalPolynomial(x), shared));
    return count === undefined ? undefined : degree(truncatedAt(this.p, x)) - count;
  }
}

/** From this degree on, it pays to take the nodes out of a resultant before it is computed. */
const LEAST_DEGREE = 9;

const isDense = (p: Poly2): boolean => spacingOf(p, K.isZero).step === 1 && spacingOf([p], KX.isZero).step === 1;

/**
 * The elimination of y from a factor p of h, and an adjoint: a polynomial that vanishes at the nodes of h, and so meets
 * p twice at each of its own.
 */
class AdjointElimination extends Elimination {
  static readonly for = memoizePair((p: Poly2, g: Poly2): Elimination => new AdjointElimination(p, g));

  protected override resultantAsPowers(): Power<Decomposition>[] {
    const { p, q: g } = this;
    const isWorthwhile = degree(p) >= LEAST_DEGREE && degree(g) > 0 && isDense(p) && isOverIntegers([p, g]);
    const nodes = isWorthwhile && this.nodes();
    if (!nodes || degree(nodes) < degree(p)) return super.resultantAsPowers();
    return [
      { base: { lead: leading(nodes), factors: [{ factor: nodes, multiplicity: 1 }] }, exponent: 2 },
      { base: resultantOverSquare(p, g, nodes as IntegerPoly1), exponent: 1 },
    ];
  }

  /** Those of h that are not on its other factor. */
  private nodes(): Poly1 | undefined {
    const h = curveOfAdjoint.get(this.q);
    if (!h || degree(leading(h)) > 0 || !isOverIntegers(h)) return undefined;
    if (h === this.p) return Discriminant.for(h).nodes();
    const other = KXY.divide(h, this.p);
    const nodes = other && degree(other) < degree(this.p) && Discriminant.for(h).nodes();
    if (!nodes) return undefined;
    const onOther = [this.p, derivativeY(other)].map((p) => resultant(other, p));
    return primitive(onOther.reduce((left, crossings) => cofactors1(left, crossings).first, nodes));
  }
}

/** A cache, like the known factors. */
const curveOfAdjoint = new WeakMap<Poly2, Poly2>();

/** Returns g, which the caller knows to vanish at every node of h that has no vertical tangent. */
export function adjointTo(h: Poly2, g: Poly2): Poly2 {
  curveOfAdjoint.set(g, h);
  return g;
}

export function eliminationOf(p: Poly2, q: Poly2): Elimination {
  if (q === derivativeY(p)) return Discriminant.for(p);
  return cachesAreOn() && curveOfAdjoint.has(q) ? AdjointElimination.for(p, q) : Elimination.of(p, q);
}
