// The real points that curves and surfaces have in common.
//
// One member, or the intersection of all the surfaces, is decomposed as a curve, and the others select among its
// cells. An equation does so exactly. A parametrisation can lend only its implicit equations, which hold at points that
// it does not reach; so each parametric member is decomposed in its turn, and the answer is what they all keep.

import { lazy, memoizePair } from "../../algebra/memoize";
import { degree, KXY, KXYZ, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { squareFreePart1, squareFreePart3 } from "../../algebra/polynomial/square-free";
import { type Axis, permute, totalDegree3, transpose } from "../../algebra/polynomial/terms";
import { Elimination } from "../../algebra/real/elimination";
import { identify } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import type { Condition, ImplicitCurve, ImplicitSurface, Meeting, Member, ParametricCurve } from "../../problem";
import { whereAll, whereAny, whereNonNegative, whereNonZero, whereZero } from "../condition";
import { Cut } from "../curve/cut";
import type { CurvePoint } from "../curve/lift";
import { coordinatesOf } from "../curve/location";
import { numeratorOf } from "../curve/numerators";
import { select } from "../curve/selection";
import { type Subset, subsetsWhere } from "../curve/subset";
import { bitBudgetFor, outOfFrame } from "../frame";
import { exactCoordinates, exactPoint } from "../local/point";
import type { TrialModel } from "../model";
import { Reach, wholeCurve } from "../parametric/reach";
import { derivativeY } from "../plane/fibre";
import { type CurveSource, type NoCurve, type ParametricSource, sourceOf } from "../source";
import { areSame, type Place } from "./place";

export interface CommonPoint extends Place {
  readonly point: CurvePoint;
  /** It is a solution of a space curve's equations that lies on no branch of theirs. */
  readonly isLoose?: true;
}

/** A curve that all the members share. */
export interface SharedCurve {
  readonly kind: "curve";
  readonly through: readonly RealNumber[];
  /** In the plane, one that vanishes on it. */
  readonly equation?: Poly2;
}

export type Common =
  /** `carrier` is the member on whose model the points lie, if there is one. */
  | { readonly kind: "points"; readonly points: readonly CommonPoint[]; readonly carrier?: Member }
  | SharedCurve
  | NoCurve;

type Implicit = ImplicitCurve | ImplicitSurface;

/** Those that are not 0 = 0. */
export const equationsOf = (member: Implicit): Poly3[] =>
  (member.kind === "surface" ? [member.equation] : member.equations).filter((p) => p.length > 0);

/** Where the member's formulas are defined and true, given that its equations hold. A hole is not in it. */
function restrictionOf(member: Member): Condition {
  const denominators = member.kind === "parametric" ? [] : member.denominators;
  return whereAll([whereNonZero(denominators), whereNonNegative(member.region), member.condition]);
}

function setOf(member: Implicit): Condition {
  const zeros = whereAll([whereZero(equationsOf(member)), restrictionOf(member)]);
  return member.solid ? whereAny([zeros, whereAll([member.solid, whereNonZero(member.denominators)])]) : zeros;
}

/** The common points as one condition. Undefined if a member is parametric. */
export function commonSet({ members, condition }: Meeting): Condition | undefined {
  const implicit = members.filter((member) => member.kind !== "parametric");
  return implicit.length === members.length ? whereAll([...implicit.map(setOf), condition]) : undefined;
}

/** The polynomials whose real roots hold each coordinate of the common points of a plane model and another curve. */
const projectionsOf = memoizePair((model: TrialModel, other: Poly2) => {
  const [f, g] = [model.h, other].map((p) => outOfFrame([p], model.frame)[0]);
  const resultants = [Elimination.of(f, g), Elimination.of(transpose(f), transpose(g))].map((each) => each.resultant());
  return resultants.every((p) => degree(p) > 0) ? resultants.map((p) => squareFreePart1(p)) : undefined;
});

/** `vanishing` is a plane polynomial, perhaps zero, that vanishes at the point's image. */
export function commonPoint(point: CurvePoint, vanishing: Poly2): CommonPoint {
  const { model, x, y } = point;
  const exact = lazy(() => {
    // Far cheaper than arithmetic in the point's own field, where that has a high degree.
    const projections = model.w || vanishing.length === 0 ? undefined : projectionsOf(model, vanishing);
    if (projections) return point.coordinates().map((value, axis) => identify(value, projections[axis]));
    return exactCoordinates(model, exactPoint(model, vanishing, x, y));
  });
  return { point, coordinates: point.coordinates(), exact, bitBudget: bitBudgetFor(model.h, 1) };
}

/** The points of a curve that are in its domain and in further subsets, unless there is a whole arc of them. */
function pointsOn(source: CurveSource, further: (model: TrialModel) => Subset[] = () => []): Common {
  return source.inSuitableFrame((framed): Common => {
    const { model, region, loose } = framed;
    const domain = [...framed.domain, ...further(model)];
    const { arcs, points, cells } = select({ ...framed, domain, isCarved: false, loose: [] });
    if (arcs.length > 0) {
      const equation = model.w ? undefined : source.shadowAlong(2);
      return { kind: "curve", through: coordinatesOf(model, arcs[0].sample()), equation };
    }
    const found = points
      .filter((point) => domain.every((each) => each.hasPoint(point, cells)))
      .map((point) => {
        const cut = [...region, ...domain].map((each) => each.vanishingAt?.(point, cells)).find(Boolean);
        return commonPoint(point, point.singular ? derivativeY(model.h) : (cut ?? []));
      });
    const apart = loose.map(({ point, vanishing }) => ({ ...commonPoint(point, vanishing), isLoose: true as const }));
    return { kind: "points", points: [...found, ...apart] };
  });
}

function amongEquations(dimension: 2 | 3, members: readonly Implicit[], condition?: Condition): Common {
  const thin = members.filter((member) => !member.solid && equationsOf(member).length > 0);
  const degreeOf = (member: Implicit): number => equationsOf(member).reduce((all, p) => all * totalDegree3(p), 1);
  const [carrier] = thin
    .filter((member) => dimension === 2 || (member.kind === "implicit" && member.dimension === 3))
    .sort((a, b) => degreeOf(a) - degreeOf(b));
  const decomposed = carrier ? [carrier] : thin;
  const source = sourceOf({
    kind: "implicit",
    dimension,
    equations: decomposed.flatMap(equationsOf),
    denominators: members.flatMap(({ denominators }) => denominators),
    region: [],
    condition: whereAll([
      ...members.map((each) => (decomposed.includes(each) ? restrictionOf : setOf)(each)),
      condition,
    ]),
  });
  if (!("inSuitableFrame" in source)) return source;
  const common = pointsOn(source);
  return common.kind === "points" ? { ...common, carrier } : common;
}

/** A plane polynomial in the two other coordinates, as one in all three. */
const cylinderAlong = (axis: Axis, shadow: Poly2): Poly3 =>
  permute([shadow], ([[2, 0, 1] as const, [0, 2, 1] as const, [0, 1, 2] as const] as const)[axis]);

/**
 * What another parametric curve keeps of a parametric curve's model. Both are irreducible, so either they are one
 * algebraic curve, or some equation of the other leaves finitely many points. Its projections along the axes are the
 * cheapest, but two curves can share all three.
 */
function subsetsOf(other: ParametricCurve, source: ParametricSource, model: TrialModel): Subset[] {
  const axes: Axis[] = model.w ? [0, 1, 2] : [2];
  const shadows = (): Poly3[] => axes.map((axis) => cylinderAlong(axis, source.shadowAlong(axis)));
  const ofModel = (): Poly3[] =>
    source.inSuitableFrame(({ model: { frame, h, w } }) =>
      w ? [[h], KXYZ.of([KXY.neg(w.num), KXY.scale(derivativeY(h), w.den)])].map((p) => outOfFrame(p, frame)) : [],
    );
  const holdsAlong = (p: Poly3): boolean => degree(new Cut(model, numeratorOf(model, p)).flat) === degree(model.h);
  for (const equationsOf of [shadows, ofModel]) {
    // A line has a shadow that is one point, whose equation is given as 1.
    const cutting = equationsOf().find((p) => totalDegree3(p) > 0 && !holdsAlong(p));
    if (cutting) return subsetsWhere(model, [whereZero([squareFreePart3(cutting)])]);
  }
  const reach = new Reach(other, source.range, source.proper.substitution, model.frame);
  return [other.interval || other.angle ? reach : wholeCurve(reach)];
}

export function commonPoints({ dimension, members, condition }: Meeting): Common {
  const implicit = members.filter((member) => member.kind !== "parametric");
  const traced = members.filter((member) => member.kind === "parametric");
  if (traced.length === 0) return amongEquations(dimension, implicit, condition);

  const all = whereAll([...implicit.map(setOf), ...traced.map(restrictionOf), condition]);
  const sources = traced.map((member) => sourceOf({ ...member, region: [], condition: all }));
  if (!sources.every((source) => source.kind === "parametric")) return { kind: "point" };
  let kept: readonly CommonPoint[] | undefined;
  for (const source of sources) {
    const common = pointsOn(source, (model) =>
      sources.flatMap((other, i) => (other === source ? [] : subsetsOf(traced[i], other, model))),
    );
    if (common.kind !== "points") return common;
    kept = kept?.filter((point) => common.points.some((other) => areSame(point, other))) ?? common.points;
    if (kept.length === 0) break;
  }
  return { kind: "points", points: kept ?? [], carrier: traced[0] };
}
