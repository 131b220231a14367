import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { isQuadratic } from "../../algebra/real/exact";
import { computable, type RealNumber } from "../../algebra/real/real";
import { directionOf } from "../local/direction";
import { type Germ, germAt, type Singularity } from "../local/germ";
import { exactPoint } from "../local/point";
import { derivativeY } from "../plane/fibre";
import type { CurvePoint } from "./lift";
import { functionAt, provedSign } from "./location";
import { nodeDiscriminant, nodeSlopes } from "./node";
import { tangentOf } from "./numerators";

/** The real branches' tangent vectors in the user's axes, if intervals prove a singular point an ordinary double one. */
export function nodeTangents(point: CurvePoint): RealNumber[][] | undefined {
  const { model } = point;
  const sign =
    point.multiplicity === 2 ? provedSign((bits) => nodeDiscriminant(model.h, point, bits), model.bitBudget) : 0;
  if (sign === 0) return undefined;
  return (sign > 0 ? nodeSlopes(model.h, point) : []).map((slope) =>
    tangentOf(model).map((rate) => computable((bits) => functionAt(model.h, rate, { ...point, slope }, bits))),
  );
}

/** An ordinary node gets exact tangents only where its coordinates are short enough for them to be worth reading. */
export function singularityAt(point: CurvePoint, coordinates: readonly AlgebraicNumber[]): Singularity {
  const { model } = point;
  const vectors = coordinates.every(isQuadratic) ? undefined : nodeTangents(point);
  if (!vectors) return (germAt(model, exactPoint(model.h, derivativeY(model.h), point.x, point.y)) as Germ).describe();
  return {
    multiplicity: 2,
    halfBranches: 2 * vectors.length,
    tangents: vectors.map((vector) => ({ direction: directionOf(vector, model.bitBudget), multiplicity: 1 })),
    name: vectors.length > 0 ? "node" : "isolated point",
    ...(!model.w && { milnor: 1 }),
  };
}
