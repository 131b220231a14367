import { lazy, memoize } from "../../algebra/memoize";
import { degree, type Poly2 } from "../../algebra/polynomial/polynomial";
import { derivativeX } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf } from "../../algebra/real/ball";
import { adjointTo, Discriminant, derivativeY, eliminationOf } from "../../algebra/real/discriminant";
import type { RealRoots } from "../../algebra/real/distinct-roots";
import { distinctRoots, squareFreePartOf } from "../../algebra/real/distinct-roots";
import { type FibreGcd, truncatedAt } from "../../algebra/real/elimination";
import { fibreOf } from "../../algebra/real/evaluation";
import { atGrowingPrecision, type RealNumber } from "../../algebra/real/real";
import { gcdOfDegree, multiplicitiesIn, type RealPolynomial, valueAt } from "../../algebra/real/real-polynomial";

export { derivativeY } from "../../algebra/real/discriminant";

export const slopeX = memoize((h: Poly2): Poly2 => adjointTo(h, derivativeX(h)));

export const derivativesY = (p: Poly2, order: number): Poly2 =>
  order === 0 ? p : derivativesY(derivativeY(p), order - 1);

/** The real points of the curve h = 0 on a vertical line that is not part of it. */
export class Fibre implements RealRoots {
  readonly roots: readonly RealNumber[];
  readonly multiplicities: readonly number[];
  /** Whether some complex branch runs to infinity along the line. */
  readonly losesDegree: boolean;
  /** gcd(h, h_y) on the line. */
  readonly gcd: FibreGcd;

  private readonly polynomial: RealPolynomial;
  private readonly squareFree = lazy(() => squareFreePartOf(this.polynomial, this.gcd));

  /** `known` spares the work of finding it out. */
  constructor(
    readonly h: Poly2,
    readonly x: AlgebraicNumber,
    known?: { readonly gcd: FibreGcd } & Partial<RealRoots>,
  ) {
    const truncated = truncatedAt(h, x);
    this.losesDegree = degree(truncated) < degree(h);
    this.polynomial = fibreOf(truncated, x);
    this.gcd = known?.gcd ?? Discriminant.for(h).gcdAt(x);
    const found = known?.roots
      ? (known as RealRoots)
      : distinctRoots(this.polynomial, this.gcd.degree, () => x.isRootOf(h[1]));
    this.roots = found.roots;
    this.multiplicities = found.multiplicities;
  }

  /** A positive multiple of g on the line, for evaluation alone: its leading coefficient may vanish. */
  readonly valuesOf = memoize((g: Poly2): RealPolynomial => fibreOf(g, this.x));

  /** The exact sign of g at each point. */
  readonly signsOf = memoize((g: Poly2): readonly number[] => {
    const truncated = truncatedAt(g, this.x);
    if (truncated.length === 0) return this.roots.map(() => 0);
    const values = fibreOf(truncated, this.x);
    const signs = this.roots.map(() => 0);
    const undecidedAt = (bits: number): number => {
      for (const [i, y] of this.roots.entries()) signs[i] ||= signOf(valueAt(values, y, bits));
      return signs.filter((sign) => sign === 0).length;
    };
    if (undecidedAt(24) === 0) return signs;
    const zeros = this.countZeros(g, values);
    return atGrowingPrecision((bits) => (undecidedAt(bits) === zeros ? signs : undefined));
  });

  /** At how many of the real points g vanishes. */
  private countZeros(g: Poly2, values: RealPolynomial): number {
    if (g === derivativeY(this.h)) return this.multiplicities.filter((multiplicity) => multiplicity > 1).length;
    const shared = eliminationOf(this.h, g).gcdAt(this.x);
    // A lone common root is real.
    if (shared.degree <= 1) return shared.degree;
    const common = shared.polynomial ?? gcdOfDegree(this.polynomial, values, shared.degree);
    return multiplicitiesIn(common, this.squareFree(), this.roots).filter((multiplicity) => multiplicity > 0).length;
  }
}
