// The curve in the (t, u) plane over which roots in w come together, and how many do.
//
// "Defect" is the degree in w less the number of distinct complex roots: the degree of gcd(F, F_w), and the index of
// the first principal subresultant that does not vanish. By the Abhyankar–Jung theorem it is constant along the smooth
// part of the reduced discriminant curve, so one plane sweep of that curve is enough to make the surface cylindrical.
//
// A polynomial wᵉ·g(wᵐ), as of any surface that is symmetric in w, is studied through the smaller g, its deflation: its
// defect is m times that of g, and m − 1 + e more where g(0) vanishes.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy, memoize, memoizePair } from "../../algebra/memoize";
import { deflate, type Spacing, spacingOf } from "../../algebra/polynomial/deflation";
import { cofactors2, content2 } from "../../algebra/polynomial/gcd";
import { productOf } from "../../algebra/polynomial/known-factors";
import { cleared } from "../../algebra/polynomial/nested";
import { degree, KX, KXY, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreeFactors2, squareFreePart1, squareFreePart2 } from "../../algebra/polynomial/square-free";
import { partial } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf } from "../../algebra/real/ball";
import { sharesOf } from "../../algebra/real/distinct-roots";
import { truncatedAt } from "../../algebra/real/elimination";
import { evaluate2, fibreOf } from "../../algebra/real/evaluation";
import { indexAmong, survivors } from "../../algebra/real/exact";
import { type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { product } from "../../algebra/ring";
import { type Column, fibreAt, withoutLines } from "../plane/sweep";
import { atHeight, type BasePoint, basePoint, isClearlyNonZero, pointWithRationalT } from "./base-point";
import type { Ramification, Signature } from "./level-image";
import { defectsAlong, LevelImage } from "./level-image";
import { truncatedOnLevel } from "./model";
import { byTruncation, type Subresultants } from "./subresultants";

/** How the roots of the deflation g come together over a point. */
interface Coincidence {
  readonly defect: number;
  /** Whether g(0) vanishes there. False if the surface is its own deflation. */
  readonly hasRootZero: boolean;
}

/** A factor of the curve, with no line t = c, whose general points are all alike. */
interface Factor extends Coincidence {
  readonly polynomial: Poly2;
  /** Its multiplicity in the deflation's discriminant. */
  readonly order: number;
}

/** A factor that vanishes at a point of a column. */
interface FactorAtPoint extends Factor {
  /** Of the point, as a root of the factor on the column's line. */
  readonly multiplicity: number;
}

export interface PointDefect {
  readonly defect: number;
  /** Whether complex cycles of the neighbouring levels shrink to points here. */
  readonly hasVanishingCycles: boolean;
}

const divides = memoizePair((factor: Poly2, p: Poly2): boolean => KXY.divide(p, factor) !== undefined);

/** Splits a square-free factor of the discriminant by defect, given the ascending defects that it may have. */
function splitByDefect(
  subresultants: Subresultants,
  factor: Poly2,
  order: number,
  possible: readonly number[],
): Factor[] {
  let rest = factor;
  return possible.flatMap((defect, i) => {
    const isLast = i === possible.length - 1 || degree(rest) === 0;
    const { first, gcd } = isLast ? { first: rest, gcd: KXY.one } : cofactors2(rest, subresultants.principal(defect));
    rest = gcd;
    return degree(first) > 0 ? { polynomial: first, order, defect, hasRootZero: false } : [];
  });
}

/** Adds a square-free curve, so that each factor lies in it or shares no component with it. */
function withCurve(factors: readonly Factor[], curve: Poly2, hasRootZero: boolean): Factor[] {
  let rest = withoutLines(curve);
  const split = factors.flatMap((factor) => {
    const { gcd, first, second } = cofactors2(factor.polynomial, rest);
    rest = second;
    return [
      { ...factor, polynomial: first },
      { ...factor, polynomial: gcd, hasRootZero: factor.hasRootZero || hasRootZero },
    ];
  });
  return [...split, { polynomial: rest, order: 0, defect: 0, hasRootZero }].filter(
    ({ polynomial }) => degree(polynomial) > 0,
  );
}

/** Any weight is sound. One that is not 0 or ±1 keeps a symmetric surface from giving the resultant further zeros. */
const SKEW_WEIGHT = 7n;

/** Up to this degree in u, exact signs cost less than finding a prime with a root for a level. */
const SMALL_SILHOUETTE = 12;

export class Silhouette {
  /** Square-free, with the further curves. It holds the lines t = c on which the leading coefficient vanishes. */
  readonly curve: Poly2;
  private readonly ramification: Ramification;
  private readonly spacing: Spacing;
  private readonly deflation: Poly3;
  private readonly subresultantsOfDegree: (n: number) => Subresultants;
  private readonly factors: readonly Factor[];

  /** Vanishes under every singular point of a level of the deflation. */
  private readonly underSingularPoints = lazy((): Poly2 => {
    const g = this.deflation;
    return resultant3(g, KXYZ.add(partial(g, 1), KXYZ.scale(partial(g, 2), SKEW_WEIGHT)));
  });

  /** The cells of the base are also to respect the `further` curves, none of which is zero. */
  constructor(polynomial: Poly3, further: readonly Poly2[]) {
    const surface = cleared(polynomial).num;
    const { offset, step } = spacingOf([surface], KXY.isZero);
    this.spacing = { offset, step: step || 1 };
    this.deflation = deflate(surface, this.spacing);
    this.subresultantsOfDegree = byTruncation(this.deflation, (p) => KXYZ.derivative(p));

    const subresultants = this.subresultantsOfDegree(degree(this.deflation));
    const discriminant = degree(this.deflation) > 0 ? squareFreeFactors2(subresultants.principal(0)) : [];
    const rootZero = offset > 0 || step > 1 ? squareFreePart2(this.deflation[0]) : KXY.one;
    const ownLines = product(KX, [rootZero, ...discriminant.map(({ factor }) => factor)].map(content2));
    this.ramification = {
      surface,
      deflation: this.deflation,
      discriminants: [...(discriminant.length > 0 ? [subresultants.principal(0)] : []), this.deflation[0]],
      lines: squareFreePart1(ownLines),
    };
    const branches = discriminant.map(({ factor }) => withoutLines(factor));
    const own = branches.flatMap((branch, i) => {
      if (degree(branch) === 0) return [];
      const possible = discriminant[i].multiplicity > 1 ? defectsAlong(this.ramification, branches, branch) : [1];
      return splitByDefect(subresultants, branch, discriminant[i].multiplicity, possible);
    });
    this.factors = further.reduce(
      (factors, curve) => withCurve(factors, squareFreePart2(curve), false),
      withCurve(own, rootZero, true),
    );
    const lines = squareFreePart1(product(KX, [ownLines, ...further.map(content2)]));
    this.curve = productOf([[lines], ...this.factors.map(({ polynomial }) => polynomial)]);
  }

  /** Whether the discriminant vanishes on the whole line at this height. */
  holdsLine(t: AlgebraicNumber): boolean {
    return t.isRootOf(this.ramification.lines);
  }

  /** A point of the curve between two columns. */
  pointOnArc(t: Dyadic, u: RealNumber): BasePoint {
    const factor = lazy(() => this.factorOnArc(realOfDyadic(t), u));
    // The order exceeds the defect by the sum of the level's Milnor numbers over the point (Teissier).
    const isSingularAbove = (multiplicity: number): boolean | undefined => {
      const { order, defect, hasRootZero } = factor();
      if (hasRootZero) return undefined;
      return order === defect ? false : defect === multiplicity - 1 || undefined;
    };
    return { ...pointWithRationalT(t, u, () => atHeight(factor().polynomial, t)), isSingularAbove };
  }

  defectOnArc({ t, u }: BasePoint): number {
    return this.inflated(this.factorOnArc(t, u));
  }

  pointOfColumn(column: Column, index: number): BasePoint {
    const u = column.fibre.roots[index];
    const point = basePoint(column.x, u, (p) => {
      const through = this.factorsAt(column, index);
      if (through.some(({ polynomial }) => divides(polynomial, p))) return true;
      // The factor of greatest defect shares nothing with the next subresultant, which keeps the exact test cheap.
      const best = through.reduce((most, factor) => (factor.defect > most.defect ? factor : most));
      const fibre = fibreAt(best.polynomial, column.x);
      return fibre.signsOf(p)[indexAmong(u, fibre.roots)] === 0;
    });
    return {
      ...point,
      isSingularAbove: (m) => this.imageOf(column)?.isSingularAbove(this.signatures(column)[index](), m),
    };
  }

  /** At a point of a column whose line the discriminant does not hold. */
  defectAtPoint(column: Column, index: number): PointDefect {
    const through = this.factorsAt(column, index);
    const point = this.pointOfColumn(column, index);
    // By the Riemann–Hurwitz formula the defects of the branch points that merge here add up to at least the defect
    // at the point, and to exactly that when the level is smooth above it.
    const merging = (defectOf: (factor: Factor) => number): number =>
      through.reduce((total, factor) => total + defectOf(factor) * factor.multiplicity, 0);
    const least = Math.max(...through.map(({ defect }) => defect));
    const most = merging(({ defect }) => defect);
    const ofDeflation = (): number => {
      if (most === least) return most;
      const image = degree(this.curve) > SMALL_SILHOUETTE ? this.imageOf(column) : undefined;
      const [lowest, ...others] = image?.defectsAt(this.signatures(column)[index]()) ?? [least, most];
      if (others.length === 0) return lowest;
      if (isClearlyNonZero(this.underSingularPoints(), point.t, point.u)) return most;
      return this.subresultantsOfDegree(degree(this.deflation)).gcdDegree(point.isZeroOf, lowest, leading(others));
    };
    const defect = this.inflated({
      defect: ofDeflation(),
      hasRootZero: through.some(({ hasRootZero }) => hasRootZero),
    });
    return { defect, hasVanishingCycles: defect < merging((factor) => this.inflated(factor)) };
  }

  /** Along a column whose line the discriminant holds, and at each of its points. */
  defectsOnLine(column: Column): { along: number; at: number[] } {
    const onLevel = truncatedOnLevel(this.deflation, column.x);
    const subresultants = this.subresultantsOfDegree(degree(onLevel));
    const vanishesAlong = (p: Poly2): boolean => truncatedAt(p, column.x).length === 0;
    const image = degree(onLevel) > 1 ? this.imageOf(column) : undefined;
    const along = {
      defect: image?.defectAlong() ?? subresultants.gcdDegree(vanishesAlong),
      hasRootZero: vanishesAlong(onLevel[0]),
    };
    const at = column.fibre.roots.map((_, index) => {
      const through = this.factorsAt(column, index);
      const possible = image?.defectsAt(this.signatures(column)[index]()) ?? [along.defect, Infinity];
      return this.inflated({
        defect: subresultants.gcdDegree(this.pointOfColumn(column, index).isZeroOf, possible[0], leading(possible)),
        hasRootZero: along.hasRootZero || through.some(({ hasRootZero }) => hasRootZero),
      });
    });
    return { along: this.inflated(along), at };
  }

  private readonly imageOf = memoize((column: Column): LevelImage | undefined =>
    LevelImage.of(
      this.ramification,
      this.factors.map(({ polynomial }) => polynomial),
      column.fibre,
    ),
  );

  /** The surface's defect, from that of its deflation. */
  private inflated({ defect, hasRootZero }: Coincidence): number {
    const { offset, step } = this.spacing;
    return step * defect + (hasRootZero ? step - 1 + offset : 0);
  }

  /** A point between two columns lies on exactly one factor. */
  private factorOnArc(t: RealNumber, u: RealNumber): Factor {
    const misses = ({ polynomial }: Factor, bits: number): boolean =>
      signOf(evaluate2(polynomial, t.ball(bits), u.ball(bits), bits)) !== 0;
    return survivors(this.factors, 1, misses)[0];
  }

  private readonly signatures = memoize(({ x, fibre }: Column): (() => Signature)[] => {
    const fibres = this.factors.map(({ polynomial }) => fibreOf(truncatedAt(polynomial, x), x));
    return fibre.roots.map((u, index) => lazy(() => sharesOf(fibres, u, fibre.multiplicities[index])));
  });

  /** The factors that vanish at a point of a column. */
  private factorsAt(column: Column, index: number): FactorAtPoint[] {
    const signature = this.signatures(column)[index]();
    return this.factors.flatMap((factor, i) => (signature[i] > 0 ? { ...factor, multiplicity: signature[i] } : []));
  }
}
