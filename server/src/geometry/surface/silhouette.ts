// The curve in the (t, u) plane over which roots in w come together, and how many do.
//
// "Defect" is the degree in w less the number of distinct complex roots: the degree of gcd(F, F_w), and the index of
// the first principal subresultant that does not vanish. By the Abhyankar–Jung theorem it is constant along the smooth
// part of the reduced discriminant curve, so one plane sweep of that curve is enough to make the surface cylindrical.
//
// A polynomial wᵉ·g(wᵐ), as of any surface that is symmetric in w, is studied through the smaller g: its defect is m
// times that of g, and m − 1 + e more where g(0) vanishes.

import { lazy, memoize } from "../../algebra/memoize";
import { deflate, type Spacing, spacingOf } from "../../algebra/polynomial/deflation";
import { cofactors2, content2 } from "../../algebra/polynomial/gcd";
import { degree, KX, KXY, KXYZ, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { principalSubresultant3, resultant3 } from "../../algebra/polynomial/resultant";
import { squareFreeFactors2, squareFreePart1, squareFreePart2 } from "../../algebra/polynomial/square-free";
import { partial } from "../../algebra/polynomial/terms";
import { evaluate2, signOf } from "../../algebra/real/ball";
import { truncatedAt } from "../../algebra/real/elimination";
import { survivors } from "../../algebra/real/exact";
import { compareDistinct, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { product, quotient } from "../../algebra/ring";
import { Fibre } from "../plane/fibre";
import { type Column, separatorsOf } from "../plane/sweep";
import { truncatedOnLevel } from "./model";

/** A factor of the discriminant, with no line t = c, whose general points are all alike. */
interface Branch {
  readonly factor: Poly2;
  /** That of g. */
  readonly defect: number;
  /** Whether g(0) vanishes on it, where that matters. */
  readonly holdsZero: boolean;
}

/** A branch through a point of a column: the point is `index` in the branch's own fibre. */
interface Passage extends Branch {
  readonly fibre: Fibre;
  readonly index: number;
}

export interface PointDefect {
  readonly defect: number;
  /** Whether complex cycles of the neighbouring levels shrink to points here. */
  readonly isCritical: boolean;
}

const principalsOf = memoize((_: Poly3): Poly2[] => []);

function principal(p: Poly3, k: number): Poly2 {
  const known = principalsOf(p);
  known[k] ??= k === 0 ? resultant3(p, KXYZ.derivative(p)) : principalSubresultant3(p, KXYZ.derivative(p), k);
  return known[k];
}

/** True proves that p is not zero at the point; false proves nothing. */
const isClearlyNonZero = (p: Poly2, t: RealNumber, u: RealNumber): boolean =>
  [32, 96].some((bits) => signOf(evaluate2(p, t.ball(bits), u.ball(bits), bits)) !== 0);

const withoutLines = (p: Poly2): Poly2 => quotient(KXY, p, [content2(p)]);

/** Splits a factor of the discriminant by defect, which is at most its multiplicity. */
function splitByDefect(g: Poly3, factor: Poly2, multiplicity: number): Branch[] {
  const branches: Branch[] = [];
  let rest = withoutLines(factor);
  for (let defect = 1; degree(rest) > 0; defect++) {
    if (defect >= Math.min(multiplicity, degree(g) - 1))
      return [...branches, { factor: rest, defect, holdsZero: false }];
    const { gcd, first } = cofactors2(rest, principal(g, defect));
    if (degree(first) > 0) branches.push({ factor: first, defect, holdsZero: false });
    rest = gcd;
  }
  return branches;
}

/** Adds the square-free curve on which g(0) vanishes. */
function withZeros(branches: readonly Branch[], zeros: Poly2): Branch[] {
  let rest = withoutLines(zeros);
  const split = branches.flatMap(({ factor, defect }) => {
    const { gcd, first, second } = cofactors2(factor, rest);
    rest = second;
    return [
      { factor: first, defect, holdsZero: false },
      { factor: gcd, defect, holdsZero: true },
    ];
  });
  return [...split, { factor: rest, defect: 0, holdsZero: true }].filter(({ factor }) => degree(factor) > 0);
}

export class Silhouette {
  /** Square-free. It holds the lines t = c on which the leading coefficient vanishes. */
  readonly curve: Poly2;
  private readonly spacing: Spacing;
  private readonly g: Poly3;
  private readonly branches: readonly Branch[];

  /** Vanishes under every singular point of a level of g. The weight only makes other zeros unlikely. */
  private readonly underSingularPoints = lazy((): Poly2 => {
    const { g } = this;
    return resultant3(g, KXYZ.add(partial(g, 1), KXYZ.scale(partial(g, 2), 7n)));
  });

  constructor(surface: Poly3) {
    const { offset, step } = spacingOf([surface], KXY.isZero);
    this.spacing = { offset, step: step || 1 };
    const g = deflate(surface, this.spacing);
    const factors = degree(g) > 0 ? squareFreeFactors2(principal(g, 0)) : [];
    const zeros = offset > 0 || step > 1 ? squareFreePart2(g[0]) : KXY.one;
    const branches = factors.flatMap(({ factor, multiplicity }) => splitByDefect(g, factor, multiplicity));
    const lines = [zeros, ...factors.map(({ factor }) => factor)].map(content2);
    this.g = g;
    this.branches = withZeros(branches, zeros);
    this.curve = product(KXY, [[squareFreePart1(product(KX, lines))], ...this.branches.map(({ factor }) => factor)]);
  }

  /** At a point of the curve between two columns, which lies on exactly one branch. */
  defectOnArc(t: RealNumber, u: RealNumber): number {
    const misses = ({ factor }: Branch, bits: number): boolean =>
      signOf(evaluate2(factor, t.ball(bits), u.ball(bits), bits)) !== 0;
    return this.inflated(survivors(this.branches, 1, misses)[0]);
  }

  /** At a multiple point of a column that is not a line of the curve. */
  defectAtPoint(column: Column, point: number): PointDefect {
    const passages = this.passagesOf(column)[point];
    // By the Riemann–Hurwitz formula the defects of the branch points that merge here add up to at least the defect
    // at the point, and to exactly that when the level is smooth above it.
    const sumOf = (defectOf: (branch: Branch) => number): number =>
      passages.reduce((total, passage) => total + defectOf(passage) * passage.fibre.multiplicities[passage.index], 0);
    const [least, most] = [Math.max(...passages.map(({ defect }) => defect)), sumOf(({ defect }) => defect)];
    const isSmooth = most > least && isClearlyNonZero(this.underSingularPoints(), column.x, column.fibre.roots[point]);
    const defect = this.inflated({
      defect: isSmooth ? most : firstNonZeroPrincipal(this.g, passages, least, most),
      holdsZero: passages.some(({ holdsZero }) => holdsZero),
    });
    return { defect, isCritical: defect < sumOf((branch) => this.inflated(branch)) };
  }

  /** Along a column that is a line of the curve, and at each of its points. */
  defectsOnLine(column: Column): { along: number; at: number[] } {
    const g = truncatedOnLevel(this.g, column.x);
    const vanishesAlong = (p: Poly2): boolean => truncatedAt(p, column.x).length === 0;
    let least = 0;
    while (least < degree(g) - 1 && vanishesAlong(principal(g, least))) least++;
    const isZeroAlong = vanishesAlong(g[0]);
    const at = this.passagesOf(column).map((passages) =>
      this.inflated({
        defect: firstNonZeroPrincipal(g, passages, least, Infinity),
        holdsZero: isZeroAlong || passages.some(({ holdsZero }) => holdsZero),
      }),
    );
    return { along: this.inflated({ defect: least, holdsZero: isZeroAlong }), at };
  }

  private inflated({ defect, holdsZero }: Omit<Branch, "factor">): number {
    const { offset, step } = this.spacing;
    return step * defect + (holdsZero ? step - 1 + offset : 0);
  }

  private readonly passagesOf = memoize(({ x, fibre: whole }: Column): Passage[][] => {
    if (this.branches.length === 1)
      return whole.roots.map((_, index) => [{ ...this.branches[0], fibre: whole, index }]);
    const separators = separatorsOf(whole.roots).map(realOfDyadic);
    const passages = whole.roots.map((): Passage[] => []);
    for (const branch of this.branches) {
      const fibre = new Fibre(branch.factor, x);
      for (const [index, u] of fibre.roots.entries()) {
        const above = separators.findIndex((separator) => compareDistinct(u, separator) < 0);
        passages[above - 1].push({ ...branch, fibre, index });
      }
    }
    return passages;
  });
}

function firstNonZeroPrincipal(p: Poly3, passages: readonly Passage[], least: number, most: number): number {
  // The branch of greatest defect shares no factor with the next subresultant, which keeps the exact test cheap.
  const { fibre, index } = passages.reduce((best, passage) => (passage.defect > best.defect ? passage : best));
  const vanishes = (g: Poly2): boolean =>
    !isClearlyNonZero(g, fibre.x, fibre.roots[index]) && fibre.signsOf(g)[index] === 0;
  let defect = least;
  while (defect < Math.min(most, degree(p) - 1) && vanishes(principal(p, defect))) defect++;
  return defect;
}
