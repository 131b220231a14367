// The part of a rational curve that real values of its parameter reach.
//
// The parameters of the points over one value of the inner x are the roots of x(t) = that value. Inside a strip they
// stay simple and finite, and meet no bound, so each keeps to one arc: one value of x decides the strip.

import { memoize } from "../../algebra/memoize";
import { degree, type Poly1 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, algebraicOfDyadic, mergeRoots } from "../../algebra/real/algebraic";
import { signOf, sub } from "../../algebra/real/ball";
import { survivors, whichRoot } from "../../algebra/real/exact";
import { compareDistinct, type RealNumber } from "../../algebra/real/real";
import type { ParametricCurve, RationalFunction } from "../../problem";
import type { Arc, Cells } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { innerHeight } from "../curve/location";
import type { Subset } from "../curve/subset";
import type { Frame } from "../model";
import { Fibre } from "../plane/fibre";
import type { Strip } from "../plane/sweep";
import { innerCoordinates } from "./model";
import { degreeOfFunction, lowestTerms } from "./proper";
import type { ParameterRange } from "./range";
import { distinctRealRoots, exactValueAt, inParameter, levelOf, slopeOf, valueAt } from "./values";

/** A real value of the parameter that is in its range. */
interface Preimage {
  /** Undefined for ∞. */
  readonly t?: RealNumber;
  readonly isEnd: boolean;
  /** It gives its point, or makes a formula divide by zero, or is the ∞ that a rational parameter only tends to. */
  readonly kind: "value" | "pole" | "limit";
}

const differ = (a: RealNumber, b: RealNumber, bits: number): boolean => signOf(sub(a.ball(bits), b.ball(bits))) !== 0;

export class Reach implements Subset {
  readonly columns: readonly AlgebraicNumber[];
  /** The inner coordinates. Where x is finite so are the others, as the model has no vertical asymptote. */
  private readonly coordinates: readonly RationalFunction[];
  /** The numerators of the typed divisors. */
  private readonly poles: readonly Poly1[];
  private readonly kindOfInfinity: Preimage["kind"];
  /** The columns of the ends, the poles and ∞. */
  private readonly landmarks: readonly AlgebraicNumber[];
  /** A proper parametrisation reaches every real arc once. */
  private readonly reachesAllArcs: boolean;

  /** `substitution` is the proper parameter as a function of the typed one. */
  constructor(
    { coordinates, denominators = [], angle }: ParametricCurve,
    private readonly range: ParameterRange | undefined,
    substitution: RationalFunction,
    frame: Frame,
  ) {
    this.coordinates = innerCoordinates(coordinates.map(lowestTerms), frame).map(lowestTerms);
    const divisors = denominators.map(lowestTerms);
    this.poles = divisors.map((divisor) => divisor.num);
    const isPoleAtInfinity = divisors.some((divisor) => degree(divisor.num) < degree(divisor.den));
    this.kindOfInfinity = !angle ? "limit" : isPoleAtInfinity ? "pole" : "value";

    const columnAt = (t?: AlgebraicNumber): AlgebraicNumber[] => [exactValueAt(this.coordinates[0], t) ?? []].flat();
    const values = [range?.from ?? [], range?.to ?? [], ...this.poles.map(distinctRealRoots)].flat();
    this.landmarks = mergeRoots(columnAt(), ...values.map(columnAt));
    // Where x′(t) = 0 the curve has a column of its own, unless an improper parametrisation turns back there.
    this.columns = mergeRoots(this.landmarks, ...distinctRealRoots(slopeOf(substitution)).map(columnAt));
    this.reachesAllArcs = !range && degreeOfFunction(substitution) === 1;
  }

  hasArc(arc: Arc, cells: Cells): boolean {
    return this.reachesAllArcs || this.levelsReachedIn(cells.sweep.strips[arc.strip]).includes(arc.level);
  }

  /** A limit as the parameter grows counts as reached, and a hole does not. */
  hasPoint(point: CurvePoint, cells: Cells): boolean {
    if (this.isHole(point, cells)) return false;
    return this.preimagesOf(point, cells).length > 0 || cells.arcsAt(point).some((arc) => this.hasArc(arc, cells));
  }

  isHole(point: CurvePoint, cells: Cells): boolean {
    const kinds = this.preimagesOf(point, cells).map(({ kind }) => kind);
    return kinds.includes("pole") && !kinds.includes("value");
  }

  isOnlyLimit(point: CurvePoint, cells: Cells): boolean {
    const preimages = this.preimagesOf(point, cells);
    return preimages.length > 0 && preimages.every(({ kind }) => kind === "limit");
  }

  landmarkAt(point: CurvePoint, cells: Cells): "end" | "limit" | undefined {
    const preimages = this.preimagesOf(point, cells);
    if (preimages.some(({ isEnd }) => isEnd)) return "end";
    return preimages.some(({ kind }) => kind === "limit") ? "limit" : undefined;
  }

  /** The real values in the range that give the point, ascending; undefined stands for ∞. */
  valuesAt(point: CurvePoint, cells: Cells): (RealNumber | undefined)[] {
    return this.preimagesIn(point.x, point, cells).map(({ t }) => t);
  }

  private readonly preimagesOver = memoize((x: AlgebraicNumber): Preimage[] => {
    const { range } = this;
    const fibre = new Fibre(levelOf(this.coordinates[0]), x);
    const finite = fibre.roots.flatMap((t, i): Preimage[] => {
      const isRootOf = (p: Poly1): boolean => fibre.signsOf(inParameter(p))[i] === 0;
      const compareWith = (bound: AlgebraicNumber): number =>
        isRootOf(bound.polynomial) ? whichRoot(t, bound.polynomial).compare(bound) : compareDistinct(t, bound);
      if (range && !range.has(compareWith)) return [];
      const isEnd = [range?.from, range?.to].some((bound) => bound && compareWith(bound) === 0);
      return [{ t, isEnd, kind: this.poles.some(isRootOf) ? "pole" : "value" }];
    });
    if (!fibre.losesDegree || (range && !range.hasInfinity)) return finite;
    return [...finite, { isEnd: range?.endsAtInfinity ?? false, kind: this.kindOfInfinity }];
  });

  private readonly levelsReachedIn = memoize((strip: Strip): number[] =>
    this.preimagesOver(algebraicOfDyadic(strip.sample)).map(({ t }) => {
      const y = valueAt(this.coordinates[1], t);
      const heights = strip.roots();
      return survivors([...heights.keys()], 1, (level, bits) => differ(heights[level], y, bits))[0];
    }),
  );

  /** Empty off the landmarks' columns, where a point is reached just if an arc at it is. */
  private preimagesOf(point: CurvePoint, cells: Cells): Preimage[] {
    const column = this.landmarks.find((x) => x.compare(point.x) === 0);
    return column ? this.preimagesIn(column, point, cells) : [];
  }

  private preimagesIn(column: AlgebraicNumber, point: CurvePoint, cells: Cells): Preimage[] {
    const candidates = cells.points.find((points) => points.includes(point)) as readonly CurvePoint[];
    return this.preimagesOver(column).filter(({ t }) => {
      const [y, z] = this.coordinates.slice(1).map((coordinate) => valueAt(coordinate, t));
      const isRuledOut = (other: CurvePoint, bits: number): boolean =>
        differ(other.y, y, bits) || (other.slope !== undefined && differ(innerHeight(other.model, other), z, bits));
      return survivors(candidates, 1, isRuledOut)[0] === point;
    });
  }
}

/** The whole algebraic curve, but for its holes. */
export const wholeCurve = (reach: Reach): Subset => ({
  columns: reach.columns,
  hasArc: () => true,
  hasPoint: (point, cells) => !reach.isHole(point, cells),
  landmarkAt: (point, cells) => reach.landmarkAt(point, cells),
});
