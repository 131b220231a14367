// Coordinates for the sweep: t is the height, and each level is a plane curve in u and w that is projected along w.

import { distinctFactors } from "../../algebra/factoring/factor";
import { normOf } from "../../algebra/field/extension";
import { type Rational, rational } from "../../algebra/integer/rational";
import { content2 } from "../../algebra/polynomial/gcd";
import { degree, KXY, KXYZ, leading, type Poly1, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1 } from "../../algebra/polynomial/square-free";
import {
  type Axis,
  degreeIn,
  fromTerms,
  linearForm,
  permute,
  substitute,
  termsOf,
} from "../../algebra/polynomial/terms";
import { truncated } from "../../algebra/polynomial/truncation";
import { type AlgebraicNumber, realRoots } from "../../algebra/real/algebraic";
import { add, scale } from "../../algebra/real/ball";
import { truncatedAt } from "../../algebra/real/elimination";
import { computable, type RealNumber } from "../../algebra/real/real";
import { quotient } from "../../algebra/ring";

export type AxisOrder = readonly [Axis, Axis, Axis];

/** The user's coordinates along `axes` are t, u + slope.num · w and slope.den · w. */
export interface SweepFrame {
  readonly axes: AxisOrder;
  readonly slope: Rational;
}

/**
 * A square-free polynomial without planes t = c, with t, u and w in the places of x, y and z. Its leading coefficient
 * in w depends on t alone.
 */
export interface SurfaceModel {
  readonly frame: SweepFrame;
  readonly polynomial: Poly3;
  /** The heights at which the leading coefficient vanishes, so that sheets may run to infinity along w. */
  readonly degreeDrops: readonly AlgebraicNumber[];
  /** Those of them whose level may have a line or an asymptote along w. Another model must be used there. */
  readonly badHeights: readonly AlgebraicNumber[];
}

/** p without the leading coefficients in w that vanish on the whole level. */
export const truncatedOnLevel = (p: Poly3, t: AlgebraicNumber): Poly3 =>
  truncated(p, (coefficient) => truncatedAt(coefficient, t).length > 0);

export function toUser({ axes, slope }: SweepFrame, t: RealNumber, u: RealNumber, w: RealNumber): RealNumber[] {
  const sheared = [
    t,
    computable((bits) => add(u.ball(bits), scale(w.ball(bits), slope.num))),
    computable((bits) => scale(w.ball(bits), slope.den)),
  ];
  return inverseOf(axes).map((position) => sheared[position]);
}

/** A polynomial in the user's coordinates, as one in t, u and w with the same values. */
export function inSweepFrame(p: Poly3, { axes, slope }: SweepFrame): Poly3 {
  const permuted = permute(p, axes);
  if (slope.num === 0n) return permuted;
  const images = [
    [1n, 0n, 0n],
    [0n, 1n, slope.num],
    [0n, 0n, slope.den],
  ];
  return substitute(permuted, images.map(linearForm));
}

export function inverseOf(order: AxisOrder): AxisOrder {
  const positionOf = (axis: Axis): Axis => order.indexOf(axis) as Axis;
  return [positionOf(0), positionOf(1), positionOf(2)];
}

const STARTING_WITH: readonly AxisOrder[] = [
  [0, 1, 2],
  [1, 0, 2],
  [2, 0, 1],
];

/** p ≠ 0 as a polynomial in this coordinate alone, whose roots are the planes across the axis, times the rest. */
export function splitOffPlanes(p: Poly3, axis: Axis): { planes: Poly1; rest: Poly3 } {
  const axes = STARTING_WITH[axis];
  const upright = permute(p, axes);
  const planes = content2(KXY.of(upright.flat()));
  return { planes, rest: permute(quotient(KXYZ, upright, [[planes]]), inverseOf(axes)) };
}

/**
 * The rational slopes at which the terms of highest degree in u and w do not depend on t. Undefined when they never
 * do, so that every slope serves.
 */
function slopesFreeOfHeight(upright: Poly3, levelDegree: number): Rational[] | undefined {
  const varying = termsOf(upright).filter(({ exponents: [i, j, k] }) => i > 0 && j + k === levelDegree);
  if (varying.length === 0) return undefined;
  const [bySlopeAndHeight] = fromTerms(
    varying.map(({ coefficient, exponents: [i, j] }) => ({ coefficient, exponents: [j, i, 0] })),
  );
  const common = content2(bySlopeAndHeight);
  // A rational root of the norm is a root of every conjugate.
  return distinctFactors(normOf(common)).flatMap((factor) =>
    degree(factor) === 1 ? rational(-factor[0], factor[1]) : [],
  );
}

function modelIn(surface: Poly3, frame: SweepFrame): SurfaceModel | undefined {
  const polynomial = inSweepFrame(surface, frame);
  if (degree(leading(polynomial)) > 0) return undefined;
  const degreeDrops = realRoots(squareFreePart1(leading(polynomial)[0]));
  const dependsOnU = (t: AlgebraicNumber): boolean =>
    degree(truncatedAt(leading(truncatedOnLevel(polynomial, t)), t)) > 0;
  return { frame, polynomial, degreeDrops, badHeights: degreeDrops.filter(dependsOnU) };
}

/** 0, 1, −1, 2, −2, … */
function* wholeSlopes(): Generator<Rational> {
  yield rational(0n);
  for (let size = 1n; ; size++) yield* [rational(size), rational(-size)];
}

/** Two models cost twice as much as one, so this many slopes are tried alone before two are used together. */
const SLOPES_TRIED_ALONE = 4;

/**
 * The search ends. The terms of highest degree on the general level vanish at finitely many slopes, and so do those on
 * each of the finitely many bad levels of the first model; any other slope complements that model.
 */
function shearedModels(surface: Poly3, axes: AxisOrder, levelDegree: number): SurfaceModel[] {
  const tried: SurfaceModel[] = [];
  const complementsFirst = ({ badHeights }: SurfaceModel): boolean =>
    badHeights.every((t) => tried[0].badHeights.every((other) => t.compare(other) !== 0));
  const slopes = wholeSlopes();
  for (;;) {
    const model = modelIn(surface, { axes, slope: slopes.next().value });
    if (!model || degree(model.polynomial) < levelDegree) continue;
    if (model.badHeights.length === 0) return [model];
    tried.push(model);
    const partner = tried.length >= SLOPES_TRIED_ALONE && tried.find(complementsFirst);
    if (partner) return [tried[0], partner];
  }
}

/**
 * One model without bad heights, or else two with the same axes, whole slopes and no bad height in common. Prefers a
 * constant leading coefficient, then the user's own axes. `surface` is square-free, and has no plane across the axis.
 */
export function modelsAlong(surface: Poly3, axis: Axis): SurfaceModel[] {
  const axes = STARTING_WITH[axis];
  const swapped: AxisOrder = [axis, axes[2], axes[1]];
  const upright = permute(surface, axes);
  const levelDegree = termsOf(upright).reduce((most, { exponents: [, j, k] }) => Math.max(most, j + k), 0);
  const special = slopesFreeOfHeight(upright, levelDegree);
  const unsheared = [axes, swapped]
    .sort((a, b) => degreeIn(surface, a[2]) - degreeIn(surface, b[2]))
    .map((order) => ({ axes: order, slope: rational(0n) }));
  const frames = [...unsheared, ...(special ?? []).map((slope) => ({ axes, slope }))];
  const models = frames.flatMap((frame) => modelIn(surface, frame) ?? []);
  const constant = models.find(({ polynomial }) => degree(leading(polynomial)[0]) === 0);
  // Where every slope serves, a shear gives a constant leading coefficient, which is better than a drop in degree.
  const best = constant ?? (special && models.find(({ badHeights }) => badHeights.length === 0));
  return best ? [best] : shearedModels(surface, axes, levelDegree);
}
