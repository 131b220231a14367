// The image of an interval of the parameter, and the points that single values of it give.

import { Q, type Rational, rational } from "../../algebra/integer/rational";
import { memoize } from "../../algebra/memoize";
import { KX, KXY, type Poly1, type Poly2 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../../algebra/real/algebraic";
import { type Ball, div, signOf, sub } from "../../algebra/real/ball";
import { Elimination } from "../../algebra/real/elimination";
import { survivors } from "../../algebra/real/exact";
import { compareDistinct, computable, type RealNumber, realOfRational } from "../../algebra/real/real";
import { fibreOf } from "../../algebra/real/real-polynomial";
import { isolateRoots } from "../../algebra/real/root-isolation";
import type { ParametricCurve, RationalFunction } from "../../problem";
import type { Arc, Cells } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { type Location, provedSign, valueAlong, valueIn } from "../curve/location";
import type { Restriction } from "../curve/restriction";
import { UnsuitableFrame } from "../frame";
import { inverseOf } from "./model";
import { degreeOfFunction, lowestTerms } from "./proper";

/** A parametrisation in a frame's coordinates, as typed and made proper. */
export interface Parametrisation {
  readonly typed: readonly RationalFunction[];
  readonly proper: readonly RationalFunction[];
  /** The proper parameter as a function of the typed one. */
  readonly substitution: RationalFunction;
}

/** At t, or at t = ∞; undefined at a pole. */
function valueAtParameter(fraction: RationalFunction, t?: Rational): Rational | undefined {
  const { num, den } = lowestTerms(fraction);
  const n = degreeOfFunction({ num, den });
  const [top, bottom] = [num, den].map((p) => KX.evaluateFraction(p, t?.num ?? 1n, t?.den ?? 0n, n));
  return bottom === 0n ? undefined : rational(top, bottom);
}

/** The point of the curve at one value of the parameter. */
export interface Landmark {
  readonly columns: readonly AlgebraicNumber[];
  find(cells: Cells): CurvePoint | undefined;
}

export function landmark(coordinates: readonly RationalFunction[], t?: Rational): Landmark {
  const [x, y, ...rest] = coordinates.map((fraction) => valueAtParameter(fraction, t));
  if (!x || !y || rest.includes(undefined)) return { columns: [], find: () => undefined };
  const line = [-x.num, x.den];
  const find = (cells: Cells): CurvePoint => {
    const candidates = cells.points[cells.sweep.columns.findIndex((column) => column.x.isRootOf(line))];
    const isRuledOut = (root: RealNumber, bits: number): boolean =>
      signOf(sub(root.ball(bits), realOfRational(y).ball(bits))) !== 0;
    const [root] = survivors(candidates[0].fibre.roots, 1, isRuledOut);
    const point = candidates.find((candidate) => candidate.y === root) as CurvePoint;
    if (point.slope) throw new UnsuitableFrame();
    return point;
  };
  return { columns: realRoots(line), find: memoize(find) };
}

const inverse = memoize(inverseOf);

/** The proper parameter at a smooth point; undefined unless `bitBudget` bits prove it finite. */
export function parameterAt({ proper }: Parametrisation, at: Location, bitBudget: number): RealNumber | undefined {
  const { num, den } = inverse(proper);
  const value = (p: Poly2, bits: number): Ball => (at.slope ? valueAlong(p, at, at.slope, bits) : valueIn(p, at, bits));
  if (provedSign((bits) => value(den, bits), bitBudget) === 0) return undefined;
  return computable((bits) => div(value(num, bits), value(den, bits), bits));
}

/** v·den(t) − num(t), as a polynomial in t over Z[v]. */
const levelOf = ({ num, den }: RationalFunction): Poly2 =>
  KXY.of(Array.from({ length: Math.max(num.length, den.length) }, (_, k) => KX.of([-(num[k] ?? 0n), den[k] ?? 0n])));

/** The closure of the image of an interval. Whether an arc is in it can change only where the image ends or folds. */
export function imageOf(curve: Parametrisation, { from, to }: NonNullable<ParametricCurve["interval"]>): Restriction {
  const { typed, proper, substitution } = curve;
  const isEmpty = from !== undefined && to !== undefined && Q.compare(from, to) > 0;
  const ends = [from, to].flatMap((t) => (t && !isEmpty ? [landmark(typed, t)] : []));
  const { num, den } = substitution;
  const folds: Poly1 = KX.sub(KX.mul(KX.derivative(num), den), KX.mul(num, KX.derivative(den)));
  const foldColumns = Elimination.of(levelOf(lowestTerms(typed[0])), KXY.of(folds.map((c) => KX.of([c])))).roots();
  const marks = [...ends, landmark(typed), landmark(proper)];

  const level = levelOf(substitution);
  const keepsArc = memoize((arc: Arc): boolean => {
    const preimages = isolateRoots(fibreOf(level, parameterAt(curve, arc.sample(), Infinity) as RealNumber));
    const isAbove = (t: RealNumber, bound: Rational): boolean => compareDistinct(t, realOfRational(bound)) > 0;
    return preimages.some((t) => (!from || isAbove(t, from)) && (!to || !isAbove(t, to)));
  });
  const isEnd = (point: CurvePoint, cells: Cells): boolean => ends.some((end) => end.find(cells) === point);
  return {
    columns: mergeRoots(foldColumns, ...marks.map(({ columns }) => columns)),
    keepsArc,
    keepsPoint: (point, cells) => isEnd(point, cells) || cells.arcsAt(point).some(keepsArc),
    boundaryAt: (point, cells) =>
      isEnd(point, cells) || cells.arcsAt(point).filter(keepsArc).length === 1 ? [] : undefined,
  };
}
