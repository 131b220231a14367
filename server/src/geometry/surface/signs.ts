// The exact sign of a polynomial g on the sheets of a surface F.
//
// With F = C·D and C = gcd(F, g), g vanishes on the sheets of C, and on those of D only over the curve Res(D, g) = 0.
// Once the base respects that curve, g keeps its sign on every cell (McCallum, "On projection in CAD-based quantifier
// elimination with equational constraint").

import { memoize, memoizePair } from "../../algebra/memoize";
import { halved } from "../../algebra/polynomial/deflation";
import { cofactors3 } from "../../algebra/polynomial/gcd";
import { degree, KXY, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { totalDegree3 } from "../../algebra/polynomial/terms";
import { truncated } from "../../algebra/polynomial/truncation";
import { type Ball, evaluateBalls, signOf } from "../../algebra/real/ball";
import { evaluateRows } from "../../algebra/real/evaluation";
import { atGrowingPrecision, converging, type RealNumber } from "../../algebra/real/real";
import { gcdOfDegree, multiplicitiesIn, type RealPolynomial } from "../../algebra/real/real-polynomial";
import type { BasePoint } from "./base-point";
import { inSweepFrame, type SurfaceModel } from "./model";
import { byTruncation, type Subresultants } from "./subresultants";

const halfOf = memoize((p: Poly3): Poly3 | undefined => halved(p, KXY.isZero));

/** p on the last level at which it was evaluated, by precision. The points of a level are taken together. */
const lastLevel = memoize((_: Poly3): { t?: RealNumber; planes: Map<number, Ball[][]> } => ({ planes: new Map() }));

/** The coefficients of p(t, u, ·). */
function coefficientsOver(p: Poly3, t: RealNumber, u: RealNumber, bits: number): Ball[] {
  const x = t.ball(bits);
  const level = lastLevel(p);
  if (level.t !== t) level.planes.clear();
  level.t = t;
  let planes = level.planes.get(bits);
  if (!planes) {
    planes = p.map((plane) => evaluateRows(plane, x, bits));
    level.planes.set(bits, planes);
  }
  const y = u.ball(bits);
  return planes.map((rows) => evaluateBalls(rows, y, bits));
}

/** p(t, u, ·), where the leading coefficient of p does not vanish. */
export function fibreOver(p: Poly3, t: RealNumber, u: RealNumber): RealPolynomial {
  const half = halfOf(p);
  return {
    degree: degree(p),
    approximate: converging((bits) => coefficientsOver(p, t, u, bits)),
    half: half && fibreOver(half, t, u),
  };
}

/** The sign of p at a point, or 0 when this precision does not tell. */
export const signAtPrecision = (p: Poly3, [t, u, w]: readonly RealNumber[], bits: number): number =>
  signOf(evaluateBalls(coefficientsOver(p, t, u, bits), w.ball(bits), bits));

/** The sheets over one point. */
export interface SheetsOverPoint {
  readonly point: BasePoint;
  /** Their w. */
  readonly roots: readonly RealNumber[];
  /** The square-free part of F over the point. */
  squareFree(): RealPolynomial;
}

export class SignTest {
  /** `polynomial` is in the user's coordinates. */
  static readonly of = memoizePair(
    (model: SurfaceModel, polynomial: Poly3) => new SignTest(model.polynomial, inSweepFrame(polynomial, model.frame)),
  );

  /** D, the part of the surface on which g does not vanish throughout. */
  private readonly rest: Poly3;
  private readonly isFactor: boolean;
  private readonly subresultantsOfDegree: (n: number) => Subresultants;

  private constructor(
    surface: Poly3,
    readonly g: Poly3,
  ) {
    const { first, second } = cofactors3(surface, g);
    this.rest = first;
    this.isFactor = totalDegree3(second) === 0;
    this.subresultantsOfDegree = byTruncation(this.rest, () => g);
  }

  /** The curve that the base must respect. */
  get curve(): Poly2 {
    // Two factors of the surface meet only over its silhouette.
    if (this.isFactor || degree(this.rest) === 0) return KXY.one;
    return degree(this.g) === 0 ? this.g[0] : this.subresultantsOfDegree(degree(this.rest)).principal(0);
  }

  /** On a sheet where g and D do not both vanish, intervals show in the end that one of them does not. */
  signsOn(sheets: SheetsOverPoint): number[] {
    const { point, roots } = sheets;
    const g = truncated(this.g, (coefficient) => !point.isZeroOf(coefficient));
    if (g.length === 0) return roots.map(() => 0);
    const common = this.countCommonRoots(sheets, g);
    return atGrowingPrecision((bits) => {
      const signOnSheet = (p: Poly3, w: RealNumber): number => signAtPrecision(p, [point.t, point.u, w], bits);
      const signs = roots.map((w) => signOnSheet(g, w));
      const undecided = roots.filter((w, sheet) => signs[sheet] === 0 && signOnSheet(this.rest, w) === 0);
      return undecided.length === common ? signs : undefined;
    });
  }

  /** On how many sheets both D and g vanish. `g` has lost the leading terms that vanish at the point. */
  private countCommonRoots({ point, roots, squareFree }: SheetsOverPoint, g: Poly3): number {
    const rest = truncated(this.rest, (coefficient) => !point.isZeroOf(coefficient));
    const shared = this.subresultantsOfDegree(degree(rest)).gcdDegree(point.isZeroOf, 0, degree(g));
    // A lone common root is real.
    if (shared <= 1) return shared;
    const common = gcdOfDegree(fibreOver(rest, point.t, point.u), fibreOver(g, point.t, point.u), shared);
    return multiplicitiesIn(common, squareFree(), roots).filter((multiplicity) => multiplicity > 0).length;
  }
}
