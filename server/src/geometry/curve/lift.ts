// From the points of h = 0 to the points of the curve.
//
// A frame is accepted only if every real singular point of h is proved to be either the image of exactly one point,
// a singular one, or an ordinary crossing of two smooth branches at different heights.

import { lazy, memoizePair } from "../../algebra/memoize";
import { degree } from "../../algebra/polynomial/dense";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { signOf } from "../../algebra/real/ball";
import { Discriminant } from "../../algebra/real/discriminant";
import { whichRoot } from "../../algebra/real/exact";
import type { RealNumber } from "../../algebra/real/real";
import { UnsuitableFrame } from "../frame";
import { germAt } from "../local/germ";
import { exactPoint } from "../local/point";
import type { TrialModel } from "../model";
import { derivativeY, type Fibre } from "../plane/fibre";
import type { Column } from "../plane/sweep";
import { coordinatesOf, type Location, provedSign, valueIn } from "./location";
import { heightGap, nodeDiscriminant, nodeSlopes } from "./node";
import { slopeX } from "./numerators";

export interface CurvePoint extends Location {
  readonly model: TrialModel;
  readonly x: AlgebraicNumber;
  readonly fibre: Fibre;
  /** The index of its image among the fibre's roots. */
  readonly root: number;
  readonly singular: boolean;
  /** In the user's axes. */
  coordinates(): readonly RealNumber[];
}

/** The curve's real points over a column, and the one that each arc on either side tends to. */
export interface LiftedColumn {
  readonly points: readonly CurvePoint[];
  readonly left: readonly CurvePoint[];
  readonly right: readonly CurvePoint[];
}

/** Intervals of this precision show most values not to be zero, for far less than exact algebra costs. */
const QUICK_BITS = 96;

type Image = Pick<CurvePoint, "x" | "y" | "fibre" | "root">;

/** From intervals alone, so 0 proves nothing. */
export const quickSignAt = (p: Poly2, at: Image): number => provedSign((bits) => valueIn(p, at, bits), QUICK_BITS);

/** The exact sign of a polynomial at a point's image. The larger a resultant, the more bits it is worth to avoid it. */
export function signAt(p: Poly2, at: Image): number {
  const { fibre, root } = at;
  if (p === derivativeY(fibre.h) && fibre.multiplicities[root] > 1) return 0;
  const worthwhile = Math.max(QUICK_BITS, (degree(fibre.h) * degree(p)) / 3);
  return provedSign((bits) => valueIn(p, at, bits), worthwhile) || fibre.signsOf(p)[root];
}

function isSingularImage(fibre: Fibre, root: number, halfBranches: number): boolean {
  const { h, x, gcd } = fibre;
  const multiplicity = fibre.multiplicities[root];
  if (multiplicity === 1) return false;
  if (halfBranches !== 2) return true;
  // Teissier: the discriminant's order exceeds the gcd's degree by the sum of the Milnor numbers on the line.
  const milnorSum = Discriminant.for(h).orderAt(x) - gcd.degree;
  const isOnlyMultipleRoot = gcd.degree === multiplicity - 1;
  if (milnorSum === 0 || isOnlyMultipleRoot) return milnorSum > 0;
  return signAt(slopeX(h), { x, y: fibre.roots[root], fibre, root }) === 0;
}

/** Whether intervals prove that two smooth branches at different heights give this singular point of h. */
function isApparentCrossing({ h, w, embedding, bitBudget }: TrialModel, at: Location): boolean {
  for (let bits = 32; w && at.multiplicity === 2 && bits <= 2 * bitBudget; bits *= 2) {
    if (signOf(heightGap(h, w.num, at, bits)) !== 0 && signOf(nodeDiscriminant(h, at, bits)) !== 0) return true;
    if (embedding && signOf(valueIn(embedding, at, bits)) !== 0) return false;
  }
  return false;
}

/**
 * Proves any other singular point of h to be the image of one singular point, or rejects the frame. Returns its x, as a
 * root of a smaller polynomial if one is known, which makes exact work at the point cheaper.
 */
function certifySingular(model: TrialModel, at: Location & { x: AlgebraicNumber }): AlgebraicNumber {
  const { h, w, embedding, singularXs, bitBudget } = model;
  if (!w || (embedding && provedSign((bits) => valueIn(embedding, at, bits), bitBudget) !== 0)) return at.x;
  if (singularXs && !at.x.isRootOf(singularXs())) throw new UnsuitableFrame();
  const x = singularXs ? whichRoot(at.x, singularXs()) : at.x;
  const germ = germAt(model, exactPoint(model, derivativeY(h), x, at.y));
  if (germ === undefined || germ.multiplicity === 1) throw new UnsuitableFrame();
  return x;
}

/** The real points of the curve above one point of a fibre: one, or at an apparent crossing two by ascending slope. */
function pointsOver(model: TrialModel, { x, fibre, left, right }: Column, root: number): CurvePoint[] {
  const image = { x, y: fibre.roots[root], multiplicity: fibre.multiplicities[root] };
  const pointAt = (at: Location & { x: AlgebraicNumber }, singular: boolean): CurvePoint => {
    const coordinates = lazy(() => coordinatesOf(model, at));
    return { ...at, model, fibre, root, singular, coordinates };
  };
  const halfBranches = [...left, ...right].filter((limit) => limit === root).length;
  if (!isSingularImage(fibre, root, halfBranches)) return [pointAt(image, false)];
  if (!isApparentCrossing(model, image)) return [pointAt({ ...image, x: certifySingular(model, image) }, true)];
  // Conjugate branches at different heights have no real point.
  if (halfBranches === 0) return [];
  return nodeSlopes(model.h, image).map((slope) => pointAt({ ...image, slope }, false));
}

/**
 * The point that each arc on one side tends to. Two arcs on each side tend to an apparent crossing:
 *
 *     upper:   lesser slope  \ /  greater slope
 *                             ×
 *     lower:  greater slope  / \  lesser slope
 */
function limitsOn(side: "left" | "right", column: Column, above: readonly (readonly CurvePoint[])[]): CurvePoint[] {
  const roots = column[side];
  return roots.map((root, level) => {
    if (above[root].length === 1) return above[root][0];
    const [lesser, greater] = above[root];
    const isUpper = roots[level - 1] === root;
    return isUpper === (side === "right") ? greater : lesser;
  });
}

export const liftColumn = memoizePair((model: TrialModel, column: Column): LiftedColumn => {
  const above = column.fibre.roots.map((_, root) => pointsOver(model, column, root));
  return { points: above.flat(), left: limitsOn("left", column, above), right: limitsOn("right", column, above) };
});
