// The model of the curve that two or more surfaces share.

import type { GroundField } from "../../algebra/polynomial/coefficient";
import { gcd2, gcd3 } from "../../algebra/polynomial/gcd";
import { degree, KXY, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3 } from "../../algebra/polynomial/resultant";
import { type Axis, partial, totalDegree2, totalDegree3 } from "../../algebra/polynomial/terms";
import { quotient } from "../../algebra/ring";
import type { Condition } from "../../problem";
import { whereZero } from "../condition";
import { cellsOf } from "../curve/cells";
import { signAt } from "../curve/lift";
import { numeratorOf, partOver, ratioOn, sumOf, whole } from "../curve/numerators";
import type { LoosePoint } from "../curve/selection";
import { ConditionSubset, subsetsWhere } from "../curve/subset";
import { bitBudgetFor, inFrame, outOfFrame, SPARSE_FRAMES, spaceFrames, UnsuitableFrame } from "../frame";
import { growthOfZ, numeratorDegree } from "../growth";
import type { Frame, ScaledPoly2, TrialModel } from "../model";
import { derivativeY } from "../plane/fibre";
import { barrenSurfaces } from "./barren";
import { coveredPart, type ProjectedPart, projectionOf, subresultantOf } from "./projection";

/** Equations that are not zero and have no factor common to all. */
export interface System {
  /** Two coprime combinations of the equations; with the others they generate the same ideal. */
  readonly pair: readonly [Poly3, Poly3];
  readonly others: readonly Poly3[];
  readonly denominators: readonly Poly3[];
}

/** Components along which the equations vanish more than once. */
export interface MultiplePart {
  readonly degree: number;
  /** Known for two equations. */
  readonly multiplicity?: number;
  /** A surface through them, in the user's coordinates. */
  readonly cylinder: Poly3;
  readonly model: TrialModel;
}

export interface Intersection {
  readonly model: TrialModel;
  /** The model in parts. None but the first has a real point. */
  readonly parts: readonly TrialModel[];
  /** The curve of the pair, before the other equations and the denominators choose among its components. */
  readonly ambient: TrialModel;
  readonly dropsComponents: boolean;
  readonly multiple: readonly MultiplePart[];
}

export function systemOf(equations: readonly Poly3[], denominators: readonly Poly3[]): System {
  if (equations.length === 2) return { pair: [equations[0], equations[1]], others: [], denominators };
  const [first, ...rest] = equations.toSorted((a, b) => totalDegree3(a) - totalDegree3(b));
  // Each factor of the first divides f₂ + k·f₃ + k²·f₄ + … for only finitely many k.
  for (let k = 0n; ; k++) {
    const second = rest.reduceRight((total, f) => KXYZ.add(KXYZ.scale(total, k), f));
    if (second.length > 0 && totalDegree3(gcd3(first, second)) === 0) {
      return { pair: [first, second], others: rest.slice(1), denominators };
    }
  }
}

/** One part's share of w: there the gcd is a k-th power, whose root is z = −s(k−1) / (k·s(k)). */
function heightOn({ factor, gcd }: ProjectedPart, h: Poly2, rise: number): ScaledPoly2 {
  const k = degree(gcd);
  const scaled = whole(KXY.neg(KXY.mul(gcd[k - 1], derivativeY(factor))));
  const { num, den } = ratioOn(factor, scaled, KXY.scale(leading(gcd), BigInt(k)), numeratorDegree(factor, rise));
  return { num: degree(factor) === degree(h) ? num : KXY.mul(num, quotient(KXY, h, factor)), den };
}

function jacobianMinors(equations: readonly Poly3[]): Poly3[] {
  const gradients = equations.map((f) => ([0, 1, 2] as Axis[]).map((axis) => partial(f, axis)));
  const cross = (u: Poly3[], v: Poly3[]): Poly3[] =>
    u.map((_, i) => KXYZ.sub(KXYZ.mul(u[i], v[(i + 1) % 3]), KXYZ.mul(v[i], u[(i + 1) % 3])));
  return gradients.flatMap((u, i) => gradients.slice(0, i).flatMap((v) => cross(u, v)));
}

/** The factor of h over which all the polynomials vanish identically. */
const commonPart = (model: TrialModel, polynomials: readonly Poly3[]): Poly2 =>
  polynomials.reduce((part, g) => (degree(part) > 0 ? gcd2(part, numeratorOf(model, g)) : part), model.h);

function multipleParts({ pair, others }: System, parts: readonly ProjectedPart[], model: TrialModel): MultiplePart[] {
  // The projection is birational, so a factor's multiplicity in the resultant is that of its components in the pair.
  return parts.flatMap(({ factor, multiplicity }): MultiplePart[] => {
    if (multiplicity === 1) return [];
    const kept = gcd2(factor, model.h);
    const part = others.length > 0 ? commonPart(partOver(model, kept), jacobianMinors([...pair, ...others])) : kept;
    if (degree(part) < 1) return [];
    const cylinder = outOfFrame([part], model.frame);
    return [
      {
        degree: degree(part),
        multiplicity: others.length > 0 ? undefined : multiplicity,
        cylinder,
        model: partOver(model, part),
      },
    ];
  });
}

const monicAmong = (pair: readonly Poly3[]): Poly3[] => pair.filter((p) => totalDegree2(leading(p)) === 0);

/** Whether the projection along z is finite and birational, onto a curve with no vertical line or asymptote. */
function hasModel({ pair }: System, frame: Frame): boolean {
  const [f, g] = pair.map((p) => inFrame(p, frame));
  if (monicAmong([f, g]).length === 0) return false;
  const { parts, h } = projectionOf(f, g);
  return degree(leading(h)) === 0 && parts.every((part) => totalDegree2(coveredPart(part)) === 0);
}

/** Below this degree of the curve, the shortcuts for sparse equations cost more than they save. */
const LARGE_DEGREE = 12;

export const isLarge = ({ pair }: System): boolean => totalDegree3(pair[0]) * totalDegree3(pair[1]) >= LARGE_DEGREE;

/** The user's own frame, or else for a large curve the first sparse one that gives a model; then the generic ones. */
export function* framesFor(system: System): Generator<Frame, never> {
  const generic = spaceFrames();
  const own = generic.next().value;
  yield (isLarge(system) && [own, ...SPARSE_FRAMES].find((frame) => hasModel(system, frame))) || own;
  return yield* generic;
}

/** What is left of the model, and then its part on each of these surfaces. `monic` is an equation in its frame. */
function splitOff(model: TrialModel, surfaces: readonly Poly3[], monic: Poly3): TrialModel[] {
  let rest = model.h;
  const found = surfaces.flatMap((surface) => {
    const shadow = gcd2(rest, resultant3(monic, inFrame(surface, model.frame)));
    const part = degree(shadow) > 0 ? commonPart(partOver(model, shadow), [surface]) : shadow;
    rest = degree(part) > 0 ? quotient(KXY, rest, part) : rest;
    return degree(part) > 0 ? [part] : [];
  });
  return [rest, ...found].map((factor) => partOver(model, factor));
}

export function intersectionIn(system: System, frame: Frame, attempt: number, ground?: GroundField): Intersection {
  if (!hasModel(system, frame)) throw new UnsuitableFrame();
  const [f, g] = system.pair.map((p) => inFrame(p, frame));
  const { parts, h } = projectionOf(f, g);
  const rise = Math.min(...monicAmong([f, g]).map((p) => growthOfZ(p, h)));
  const w = sumOf(parts.map((projected) => heightOn(projected, h, rise)));
  // Where this does not vanish, the vertical line meets the surfaces' intersection once and transversally.
  const linear = degree(f) === 1 ? f : degree(g) === 1 ? g : subresultantOf(f, g, 1);
  const ambient = { frame, h, w, rise, ground, embedding: linear[1], bitBudget: bitBudgetFor(h, attempt) };
  const shared = partOver(ambient, commonPart(ambient, system.others));
  const withoutPoles = (part: Poly2, denominator: Poly3): Poly2 =>
    quotient(KXY, part, gcd2(part, numeratorOf(shared, denominator)));
  const model = partOver(shared, system.denominators.reduce(withoutPoles, shared.h));
  return {
    model,
    parts: splitOff(model, isLarge(system) ? barrenSurfaces(system.pair) : [], monicAmong([f, g])[0]),
    ambient,
    dropsComponents: degree(model.h) < degree(h),
    multiple: multipleParts(system, parts, model),
  };
}

/** The real solutions of all the equations that are not on their curve, among those where the conditions hold. */
export function loosePoints(
  { others }: System,
  { model, ambient, dropsComponents }: Intersection,
  conditions: readonly (Condition | undefined)[],
): LoosePoint[] {
  if (others.length === 0 || !dropsComponents) return [];
  const solutions = new ConditionSubset(ambient, whereZero(others));
  const subsets = [solutions, ...subsetsWhere(ambient, conditions)];
  const cells = cellsOf(
    ambient,
    subsets.map(({ columns }) => columns),
  );
  return cells.points.flat().flatMap((point): LoosePoint[] => {
    const isSolution = subsets.every((subset) => subset.hasPoint(point, cells));
    // A solution on an apparent crossing is inside a branch of solutions; any other point is alone above its image.
    if (!isSolution || point.slope || signAt(model.h, point) === 0) return [];
    return [{ point, vanishing: solutions.vanishingAt(point, cells) ?? derivativeY(ambient.h) }];
  });
}
