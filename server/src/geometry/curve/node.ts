// Ordinary double points of h with no vertical tangent, which intervals can study without exact algebra.

import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { add, type Ball, div, mul, scale, sqrt, sub } from "../../algebra/real/ball";
import { computable, computables, type RealNumber } from "../../algebra/real/real";
import type { TrialModel } from "../model";
import { derivativeY } from "../plane/fibre";
import { functionAt, type Location, provedSign, valueIn } from "./location";
import { derivativesY, slopeX, tangentOf } from "./numerators";

/** h_xy² − h_xx·h_yy: positive at a node, negative at an isolated point with two complex tangents. */
export function nodeDiscriminant(h: Poly2, at: Location, bits: number): Ball {
  const [xx, xy, yy] = [slopeX(slopeX(h)), slopeX(derivativeY(h)), derivativesY(h, 2)].map((p) => valueIn(p, at, bits));
  return sub(mul(xy, xy, bits), mul(xx, yy, bits));
}

/** The slopes of the two real branches, ascending. */
export const nodeSlopes = (h: Poly2, at: Location): RealNumber[] =>
  computables(2, (bits) => {
    const root = sqrt(nodeDiscriminant(h, at, bits), bits);
    const [xy, yy] = [slopeX(derivativeY(h)), derivativesY(h, 2)].map((p) => valueIn(p, at, bits));
    const [middle, spread] = [
      div(scale(xy, -1n), yy, bits),
      root && div(root, scale(yy, yy.mid < 0n ? -1n : 1n), bits),
    ];
    return middle && spread && [sub(middle, spread), add(middle, spread)];
  });

/** The Jacobian of w and h_y, which is not zero exactly when z = w / h_y has different limits on the two branches. */
export function heightGap(h: Poly2, w: Poly2, at: Location, bits: number): Ball {
  const gradient = (p: Poly2): Ball[] => [valueIn(slopeX(p), at, bits), valueIn(derivativeY(p), at, bits)];
  const [u, v] = [gradient(w), gradient(derivativeY(h))];
  return sub(mul(u[0], v[1], bits), mul(u[1], v[0], bits));
}

/** The real branches' tangents in the user's axes by ascending slope, if intervals prove a singular point an ordinary double one. */
export function nodeTangents(point: Location & { readonly model: TrialModel }): RealNumber[][] | undefined {
  const { model } = point;
  const sign =
    point.multiplicity === 2 ? provedSign((bits) => nodeDiscriminant(model.h, point, bits), model.bitBudget) : 0;
  if (sign === 0) return undefined;
  return (sign > 0 ? nodeSlopes(model.h, point) : []).map((slope) =>
    tangentOf(model).map((rate) => computable((bits) => functionAt(model.h, rate, { ...point, slope }, bits))),
  );
}
