// Intersection multiplicities: the dimension of the local ring at a point, modulo the equations.

import { memoizePair } from "../../algebra/memoize";
import { cofactors2 } from "../../algebra/polynomial/gcd";
import { degree, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type Axis, linearForm, partial, substitute } from "../../algebra/polynomial/terms";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { add, type Ball, combine, evaluateBalls, mul, sub, ZERO } from "../../algebra/real/ball";
import { constantOf } from "../../algebra/real/constants";
import { Elimination } from "../../algebra/real/elimination";
import { evaluate2 } from "../../algebra/real/evaluation";
import { indexAmong } from "../../algebra/real/exact";
import { inOneField } from "../../algebra/real/ground-fields";
import { computable } from "../../algebra/real/real";
import { TooLarge } from "../../algebra/too-large";
import type { Meeting, Member } from "../../problem";
import { provedSign } from "../curve/location";
import { numeratorOf } from "../curve/numerators";
import { select } from "../curve/selection";
import { inPlaneFrame, planeFrames } from "../frame";
import { exactCoordinates, exactPoint } from "../local/point";
import { derivativeY } from "../plane/fibre";
import { withoutPoles } from "../poles";
import { type CurveSource, sourceOf } from "../source";
import { milnorNumber } from "../surface/milnor";
import { type CommonPoint, commonPoint, equationsOf } from "./meeting";
import { areSame, type Place } from "./place";

/** A projection that fails in so many frames most likely fails because the point is singular on both curves. */
const FRAMES_TRIED = 4;

function valueAt(p: Poly3, { coordinates }: Place, bits: number): Ball {
  const [x, y, z = ZERO] = coordinates.map((value) => value.ball(bits));
  return evaluateBalls(
    p.map((c) => evaluate2(c, x, y, bits)),
    z,
    bits,
  );
}

const isProvedNonZero = (p: Poly3, place: Place): boolean =>
  provedSign((bits) => valueAt(p, place, bits), place.bitBudget) !== 0;

const gradientOf = (p: Poly3): Poly3[] => ([0, 1, 2] as Axis[]).map((axis) => partial(p, axis));

/** Three surfaces. A plane curve is a cylinder, and z = 0 the third surface. */
function areTransversal(equations: readonly Poly3[], place: Place): boolean {
  const gradients = equations.map(gradientOf);
  const jacobian = (bits: number): Ball => {
    const [a, b, c] = gradients.map((row) => row.map((p) => valueAt(p, place, bits)));
    const minor = (i: number, j: number): Ball => sub(mul(b[i], c[j], bits), mul(b[j], c[i], bits));
    return a.reduce((sum, entry, i) => add(sum, mul(entry, minor((i + 1) % 3, (i + 2) % 3), bits)), ZERO);
  };
  return provedSign(jacobian, place.bitBudget) !== 0;
}

/** By a standard basis at the point. Undefined where that, or the point's field, is too large. */
function colength(equations: readonly Poly3[], place: Place): number | undefined {
  try {
    const [moved, [a, b, c = 0n]] = inOneField([equations, place.exact().map(constantOf)] as const);
    const images = [linearForm([1n, 0n, 0n, a]), linearForm([0n, 1n, 0n, b]), linearForm([0n, 0n, 1n, c])];
    return milnorNumber(moved.map((p) => substitute(p, images)));
  } catch (thrown) {
    if (thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}

/** The order of a resultant, where the point is the only common one above its root and none is at infinity. */
function orderOfResultant(f: Poly2, g: Poly2, { coordinates }: Place): number | undefined {
  const frames = planeFrames();
  for (let tried = 0; tried < FRAMES_TRIED; tried++) {
    const frame = frames.next().value;
    const [p, q] = [inPlaneFrame(f, frame), inPlaneFrame(g, frame)];
    if (degree(leading(p)) > 0 && degree(leading(q)) > 0) continue;
    const elimination = Elimination.of(p, q);
    const inner = computable((bits) =>
      combine(
        frame.toInner[0],
        coordinates.map((value) => value.ball(bits)),
      ),
    );
    const x = elimination.roots()[indexAmong(inner, elimination.roots())];
    if (elimination.gcdAt(x).degree === 1) return elimination.orderAt(x);
  }
  return undefined;
}

const splitOnce = memoizePair(cofactors2);

/** For two plane curves through the point. Undefined if a component that they share passes through it. */
function inPlane(f: Poly2, g: Poly2, place: Place): number | undefined {
  if (areTransversal([[f], [g], KXYZ.variable], place)) return 1;
  const { gcd, first, second } = splitOnce(f, g);
  if (!isProvedNonZero([gcd], place)) return undefined;
  return orderOfResultant(first, second, place) ?? colength([[first], [second], KXYZ.variable], place);
}

/** On a space curve the surface's equation is a quotient by h_y, and the point is the only one above its image. */
function onSpaceCurve(numerator: Poly2, { point }: CommonPoint): number | undefined {
  const { model, x, y } = point;
  const { h, bitBudget } = model;
  const flat = { ...model, w: undefined, frame: planeFrames().next().value };
  const exact = (): AlgebraicNumber[] => exactCoordinates(flat, exactPoint(flat, numerator, x, y));
  const place = { coordinates: [x, y], exact, bitBudget };
  const above = numerator.length > 0 ? inPlane(h, numerator, place) : undefined;
  const below = point.multiplicity > 1 ? inPlane(h, derivativeY(h), place) : 0;
  return above === undefined || below === undefined ? undefined : above - below;
}

/** Whether a plane curve is singular where its equation is, and has all its real branches there. */
function hasAllBranches(source: CurveSource, common: CommonPoint): boolean {
  return source.inSuitableFrame((framed) => {
    const { cells, natureOf } = select(framed);
    const own = cells.points
      .flat()
      .find((point) => point.singular && areSame(common, commonPoint(point, derivativeY(framed.model.h))));
    if (!own) return true;
    return (
      natureOf(own).kind === "singular" &&
      cells.arcsAt(own).every((arc) => framed.domain.every((each) => each.hasArc(arc, cells)))
    );
  });
}

/** A member, with the polynomials that its multiplicities are taken from. */
class Party {
  /** Undefined for a space curve that is not given by two equations. */
  readonly equations?: readonly Poly3[];
  readonly isSpaceCurve: boolean;
  private readonly isCarved: boolean;
  private readonly source?: CurveSource;

  constructor(readonly member: Member) {
    const isTraced = member.kind === "parametric";
    const dimension = isTraced ? member.coordinates.length : member.kind === "implicit" && member.dimension;
    const source = member.kind !== "surface" && dimension === 2 ? sourceOf(member) : undefined;
    this.source = source && "inSuitableFrame" in source ? source : undefined;
    this.isSpaceCurve = dimension === 3;
    this.isCarved = isTraced ? Boolean(member.interval ?? member.angle) : member.condition !== undefined;
    if (isTraced) this.equations = this.source && [[this.source.shadowAlong(2)]];
    else if (!member.solid) {
      const equations = equationsOf(member).map((p) => withoutPoles(p, member.denominators));
      if (equations.length === (this.isSpaceCurve ? 2 : 1)) this.equations = equations;
    }
  }

  /** Roots, angles and intervals keep some real branches of the equations. The others must not be counted. */
  isWholeAt(common: CommonPoint): boolean {
    const { member, equations = [], source } = this;
    if (!this.isCarved) return true;
    if (this.isSpaceCurve) return !common.point.singular || (member.kind === "parametric" && !member.interval);
    if (equations.flatMap(gradientOf).some((p) => isProvedNonZero(p, common))) return true;
    return source !== undefined && common.coordinates.length === 2 && hasAllBranches(source, common);
  }
}

/**
 * For two plane curves, a space curve and a surface, or three surfaces. Undefined for other members; at a point that is
 * not isolated over C; and where a member lacks one of its equation's real branches.
 */
export function multiplicities(
  { dimension, members }: Meeting,
  points: readonly CommonPoint[],
  carrier?: Member,
): (number | undefined)[] {
  const parties = members.map((member) => new Party(member));
  const [curves, surfaces] = [true, false].map((wanted) => parties.filter((each) => each.isSpaceCurve === wanted));
  const isProper = 2 * curves.length + surfaces.length === dimension && surfaces.every((each) => each.equations);
  if (!isProper) return points.map(() => undefined);
  const equations = parties.flatMap((party) => party.equations ?? []);
  const [cutting] = surfaces[0].equations ?? [];
  const numeratorOn = memoizePair(numeratorOf);

  const multiplicityAt = (common: CommonPoint): number | undefined => {
    const { model } = common.point;
    if (dimension === 2) return inPlane(equations[0][0], equations[1][0], common);
    if (equations.length === 3) return areTransversal(equations, common) ? 1 : colength(equations, common);
    const isOnCurve = carrier === curves[0].member && !common.isLoose;
    return isOnCurve ? onSpaceCurve(numeratorOn(model, cutting), common) : undefined;
  };
  return points.map((common) =>
    parties.every((party) => party.isWholeAt(common)) ? multiplicityAt(common) : undefined,
  );
}
