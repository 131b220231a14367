// The sheets of a surface over one cell of the (t, u) plane: the sections of its stack there.

import { lazy, memoize } from "../../algebra/memoize";
import { degree, type Poly3 } from "../../algebra/polynomial/polynomial";
import { evaluateBalls, signOf } from "../../algebra/real/ball";
import { distinctRoots, type RealRoots } from "../../algebra/real/distinct-roots";
import { evaluate2 } from "../../algebra/real/evaluation";
import { compareDistinct, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { derivativeOf, exactQuotient, gcdOfDegree, type RealPolynomial } from "../../algebra/real/real-polynomial";
import { separatorsOf } from "../plane/sweep";
import { type BasePoint, QUICK_PRECISIONS } from "./base-point";
import { forcedLimits, type Limits } from "./limits";
import type { SurfaceModel } from "./model";
import { narrowUntil } from "./nearby";
import { fibreOver, type SheetsOverPoint, SignTest, signAtPrecision } from "./signs";

/** What is the same over every point of a cell of the base. */
export interface Stack {
  /** The degree of gcd(F, F_w). */
  readonly defect: number;
  /** Of each sheet's root, from below. */
  readonly multiplicities: readonly number[];
  /** The sign on one sheet of a polynomial in the user's coordinates, which must keep its sign on the cell. */
  signOn(sheet: number, polynomial: Poly3): number;
}

/** The leading coefficient of p must not vanish at the point. */
export const rootsOver = (p: Poly3, t: RealNumber, u: RealNumber, defect: number): RealRoots =>
  distinctRoots(fibreOver(p, t, u), defect);

/** A stack over a known point. */
export class PointStack implements Stack, SheetsOverPoint {
  readonly multiplicities: readonly number[];
  readonly roots: readonly RealNumber[];

  /** `onLevel` is the model's polynomial less the leading terms that vanish on the point's level. The roots may be known. */
  constructor(
    private readonly model: SurfaceModel,
    private readonly onLevel: Poly3,
    readonly point: BasePoint,
    readonly defect: number,
    { roots, multiplicities }: RealRoots = rootsOver(onLevel, point.t, point.u, defect),
  ) {
    this.roots = roots;
    this.multiplicities = multiplicities;
  }

  /** A value of w in each gap: below the sheets, between each two, and above them. */
  readonly separators = lazy(() => separatorsOf(this.roots).map(realOfDyadic));

  readonly squareFree = lazy((): RealPolynomial => {
    const fibre = fibreOver(this.onLevel, this.point.t, this.point.u);
    return this.defect === 0 ? fibre : exactQuotient(fibre, gcdOfDegree(fibre, derivativeOf(fibre), this.defect));
  });

  readonly signOn = (sheet: number, polynomial: Poly3): number => {
    const known = this.knownSigns(polynomial);
    known[sheet] ??= this.quickSignOn(sheet, polynomial) || this.exactSigns(polynomial)[sheet];
    return known[sheet];
  };

  private readonly knownSigns = memoize((_: Poly3): number[] => []);

  /** From intervals alone, so 0 proves nothing. */
  quickSignOn(sheet: number, polynomial: Poly3): number {
    const { g } = SignTest.of(this.model, polynomial);
    const at = [this.point.t, this.point.u, this.roots[sheet]];
    return QUICK_PRECISIONS.reduce((sign, bits) => sign || signAtPrecision(g, at, bits), 0);
  }

  private readonly exactSigns = memoize((polynomial: Poly3) => SignTest.of(this.model, polynomial).signsOn(this));

  /** Within 2^−bits of the point, in both t and u, no sheet crosses a separator. F is not zero on one, so this ends. */
  private readonly clearance = lazy(() =>
    narrowUntil((widen, working) => {
      const [t, u] = [widen(this.point.t), widen(this.point.u)];
      const values = this.model.polynomial.map((coefficient) => evaluate2(coefficient, t, u, working));
      return this.separators().every((w) => signOf(evaluateBalls(values, w.ball(working), working)) !== 0);
    }),
  );

  /** Where the sheets over a neighbouring cell tend, if their multiplicities decide it. */
  limitsByCounting(source: Stack): Limits | undefined {
    if (source.multiplicities.length === 0) return [];
    const losesDegree = degree(this.onLevel) < degree(this.model.polynomial);
    return losesDegree ? undefined : forcedLimits(source.multiplicities, this.multiplicities);
  }

  /**
   * Where the sheets over a neighbouring cell tend. `rootsNear` gives their w at a point of that cell from which a path
   * in the cell leads here and stays within 2^−bits. No sheet crosses a separator on the way, and two separators have
   * one root between them.
   */
  limitsOf(source: Stack, rootsNear: (bits: number) => readonly RealNumber[]): Limits {
    const counted = this.limitsByCounting(source);
    if (counted) return counted;
    const roots = rootsNear(this.clearance());
    if (roots.length !== source.multiplicities.length) throw new Error("the number of sheets over a cell changes");
    return roots.map((w) => this.separators().findLastIndex((separator) => compareDistinct(w, separator) > 0));
  }
}
