// Coordinates for the sweep: t is the height, and each level is a plane curve in u and w that is projected along w.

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
import { distinctFactors } from "../../algebra/real/exact";
import { computable, type RealNumber } from "../../algebra/real/real";
import { quotient } from "../../algebra/ring";

/** The user's coordinates along `axes` are t, u + slope.num · w and slope.den · w. */
export interface SweepFrame {
  readonly axes: readonly [Axis, Axis, Axis];
  readonly slope: Rational;
}

/** A reduced surface, with t, u and w in the places of x, y and z. Its leading coefficient in w depends on t alone. */
export interface SurfaceModel {
  readonly frame: SweepFrame;
  /** The surface without its planes t = c. */
  readonly polynomial: Poly3;
  /** Its roots are the heights of those planes. */
  readonly planes: Poly1;
  /** The heights at which the leading coefficient vanishes, so that sheets may run to infinity along w. */
  readonly escapes: readonly AlgebraicNumber[];
  /** Those of them whose level may have a line or an asymptote along w. Another model must be used there. */
  readonly blindSpots: readonly AlgebraicNumber[];
}

/** p without the leading coefficients in w that vanish on the whole level: the same object for the same degree. */
export const truncatedOnLevel = (p: Poly3, t: AlgebraicNumber): Poly3 =>
  truncated(p, (coefficient) => truncatedAt(coefficient, t).length > 0);

export function toUser({ axes, slope }: SweepFrame, t: RealNumber, u: RealNumber, w: RealNumber): RealNumber[] {
  const sheared = [
    t,
    computable((bits) => add(u.ball(bits), scale(w.ball(bits), slope.num))),
    computable((bits) => scale(w.ball(bits), slope.den)),
  ];
  return axes.map((_, axis) => sheared[axes.indexOf(axis as Axis)]);
}

function inFrame(p: Poly3, { axes, slope }: SweepFrame): Poly3 {
  const permuted = permute(p, axes);
  if (slope.num === 0n) return permuted;
  const images = [
    [1n, 0n, 0n],
    [0n, 1n, slope.num],
    [0n, 0n, slope.den],
  ];
  return substitute(permuted, images.map(linearForm));
}

/** Where a rational slope can make the terms of highest degree on a level independent of t. */
function specialSlopes(p: Poly3, levelDegree: number): Rational[] | undefined {
  const varying = termsOf(p).filter(({ exponents: [i, j, k] }) => i > 0 && j + k === levelDegree);
  if (varying.length === 0) return undefined;
  const [bySlope] = fromTerms(
    varying.map(({ coefficient, exponents: [i, j] }) => ({ coefficient, exponents: [j, i, 0] })),
  );
  return distinctFactors(content2(bySlope)).flatMap((factor) =>
    degree(factor) === 1 ? rational(-factor[0], factor[1]) : [],
  );
}

function modelIn(rest: Poly3, planes: Poly1, frame: SweepFrame): SurfaceModel | undefined {
  const polynomial = inFrame(rest, frame);
  if (degree(leading(polynomial)) > 0) return undefined;
  const escapes = realRoots(squareFreePart1(leading(polynomial)[0]));
  const blindSpots = escapes.filter((t) => degree(truncatedAt(leading(truncatedOnLevel(polynomial, t)), t)) > 0);
  return { frame, polynomial, planes, escapes, blindSpots };
}

/** So many shears are tried alone before two are used together. */
const LONE_SHEARS = 4;

/**
 * One model without blind spots, or else two with the same axes, whole slopes and no blind spot in common. Prefers a
 * constant leading coefficient, then the user's own axes. `surface` is square-free and not zero.
 */
export function modelsAlong(surface: Poly3, axis: Axis): [SurfaceModel] | [SurfaceModel, SurfaceModel] {
  const [first, second] = ([0, 1, 2] as const).filter((other) => other !== axis);
  const axes = [axis, first, second] as const;
  const upright = permute(surface, axes);
  const planes = content2(KXY.of(upright.flat()));
  const places = [0, 1, 2].map((other) => axes.indexOf(other as Axis)) as [Axis, Axis, Axis];
  const rest = permute(quotient(KXYZ, upright, [[planes]]), places);

  const levelDegree = termsOf(upright).reduce((most, { exponents: [, j, k] }) => Math.max(most, j + k), 0);
  const special = specialSlopes(permute(rest, axes), levelDegree);
  const own = [axes, [axis, second, first] as const]
    .sort((a, b) => degreeIn(rest, a[2]) - degreeIn(rest, b[2]))
    .map((order) => ({ axes: order, slope: rational(0n) }));
  const frames = [...own, ...(special ?? []).map((slope) => ({ axes, slope }))];
  const simple = frames.flatMap((frame) => modelIn(rest, planes, frame) ?? []);
  const best =
    simple.find(({ polynomial }) => degree(leading(polynomial)[0]) === 0) ??
    (special && simple.find(({ blindSpots }) => blindSpots.length === 0));
  if (best) return [best];

  // The terms of highest degree rule out finitely many slopes, on the general level and at each blind spot.
  const tried: SurfaceModel[] = [];
  for (let s = 0n; ; s = s > 0n ? -s : 1n - s) {
    const model = modelIn(rest, planes, { axes, slope: rational(s) });
    if (!model || degree(model.polynomial) < levelDegree) continue;
    if (model.blindSpots.length === 0) return [model];
    tried.push(model);
    const complements = ({ blindSpots }: SurfaceModel): boolean =>
      blindSpots.every((t) => tried[0].blindSpots.every((other) => t.compare(other) !== 0));
    const partner = tried.length >= LONE_SHEARS && tried.find(complements);
    if (partner) return [tried[0], partner];
  }
}
