// What a curve is like at one of its points, when it may have only some of its model's half-branches there.

import { lazy } from "../../algebra/memoize";
import { KX } from "../../algebra/polynomial/polynomial";
import { exactPoint } from "../local/point";
import { type HalfBranch, halfBranchesAt } from "../local/real-branches";
import { derivativeY } from "../plane/fibre";
import type { Arc } from "./cells";
import type { CurvePoint } from "./lift";
import { provedSign } from "./location";
import { nodeTangents } from "./node";

export type Nature =
  /** The curve has one or both halves of a single smooth branch. */
  | {
      readonly kind: "smooth";
      readonly halves: readonly Arc[];
      /** Whether the tangent is orthogonal to an axis, at a point where the model has other branches too. */
      readonly isAtRest?: (axis: number) => boolean;
    }
  /** Singular in the same way as the model, or else with just these half-branches. */
  | { readonly kind: "singular"; readonly halfBranches?: () => HalfBranch[] }
  /** A point on its own, though no isolated point of the model. */
  | { readonly kind: "isolated" };

/** At an ordinary node the arcs are left lower, left upper, right lower, right upper; these are its two branches. */
const BRANCHES_BY_SLOPE = [
  [1, 2],
  [0, 3],
];

/** `arcs` are the model's at the point, in the order of `Cells.arcsAt`; `own` are the curve's, if it is carved. */
export function natureAt(point: CurvePoint, arcs: readonly Arc[], own?: readonly Arc[]): Nature {
  if (own?.length === 0 && arcs.length > 0) return { kind: "isolated" };
  if (!point.singular) return { kind: "smooth", halves: arcs };
  // With twice as many halves as the fibre's multiplicity, the curve has all of every complex branch.
  if (!own || arcs.length === 0 || own.length === 2 * point.multiplicity) return { kind: "singular" };

  const { model } = point;
  const all = lazy(() => halfBranchesAt(model, exactPoint(model, derivativeY(model.h), point.x, point.y)));
  const halfBranches = (): HalfBranch[] => all().filter((_, i) => own.includes(arcs[i]));
  const isExactlyAtRest = (axis: number): boolean => halfBranches()[0].branch.tangent()[axis].isRootOf(KX.variable);
  if (own.length > 2) return { kind: "singular", halfBranches };

  const tangents = nodeTangents(point);
  if (tangents) {
    for (const [i, indices] of BRANCHES_BY_SLOPE.entries()) {
      const halves = indices.map((index) => arcs[index]);
      const mayBeAtRest = (axis: number): boolean =>
        provedSign((bits) => tangents[i][axis].ball(bits), model.bitBudget) === 0;
      if (own.every((arc) => halves.includes(arc)))
        return { kind: "smooth", halves, isAtRest: (axis) => mayBeAtRest(axis) && isExactlyAtRest(axis) };
    }
    return { kind: "singular", halfBranches };
  }
  const [{ branch }] = halfBranches();
  const halves = arcs.filter((_, i) => all()[i].branch === branch);
  const isSmooth = branch.multiplicity === 1 && own.every((arc) => halves.includes(arc));
  return isSmooth ? { kind: "smooth", halves, isAtRest: isExactlyAtRest } : { kind: "singular", halfBranches };
}
