import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { isQuadratic } from "../../algebra/real/exact";
import { directionOf } from "../local/direction";
import { type Germ, germAt, type Singularity } from "../local/germ";
import { exactPoint } from "../local/point";
import { describeHalves, type HalfBranch } from "../local/real-branches";
import { derivativeY } from "../plane/fibre";
import type { CurvePoint } from "./lift";
import { nodeTangents } from "./node";

const germOf = ({ model, x, y }: CurvePoint): Germ =>
  germAt(model, exactPoint(model, derivativeY(model.h), x, y)) as Germ;

/**
 * `own` are the curve's half-branches, where it may lack some of the model's. An ordinary node gets exact tangents only
 * where its coordinates are short enough for them to be worth reading.
 */
export function singularityAt(
  point: CurvePoint,
  coordinates: readonly AlgebraicNumber[],
  own?: readonly HalfBranch[],
): Singularity {
  const { model } = point;
  if (own) {
    const germ = germOf(point);
    const isWhole = own.reduce((total, { branch }) => total + branch.multiplicity, 0) === 2 * germ.multiplicity;
    return isWhole ? germ.describe() : describeHalves(own);
  }
  const vectors = coordinates.every(isQuadratic) ? undefined : nodeTangents(point);
  if (!vectors) return germOf(point).describe();
  return {
    multiplicity: 2,
    halfBranches: 2 * vectors.length,
    tangents: vectors.map((vector) => ({ direction: directionOf(vector, model.bitBudget), multiplicity: 1 })),
    name: vectors.length > 0 ? "node" : "isolated point",
    ...(!model.w && { milnor: 1, delta: 1, type: "A1" }),
  };
}
