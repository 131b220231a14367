// A marked point's exact parameters and coordinates, found without the point's number field.

import { memoize } from "../../algebra/memoize";
import { KX, KXY, type Poly1 } from "../../algebra/polynomial/polynomial";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { indexAmong } from "../../algebra/real/exact";
import type { RationalFunction } from "../../problem";
import type { Cells } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import type { Mark } from "../curve/marks";
import { lowestTerms, type ProperParametrisation } from "./proper";
import type { Reach } from "./reach";
import { singularParameters } from "./singular";
import { distinctRealRoots, exactValueAt, inParameter, slopeOf } from "./values";

export interface PointByParameter {
  /** The real values in the parameter's range, ascending; undefined stands for ∞. */
  readonly values: readonly (AlgebraicNumber | undefined)[];
  /** Absent at a singular point in the plane, whose coordinates the model gives for less. */
  readonly coordinates?: AlgebraicNumber[];
}

const reduced = memoize((typed: readonly RationalFunction[]): RationalFunction[] => typed.map(lowestTerms));

/** In the typed parameter; the denominator adds the values at which the proper one is ∞. */
const typedSingularParameters = memoize(
  ({ coordinates, substitution: { num, den } }: ProperParametrisation): Poly1 =>
    KX.mul(KXY.evaluateFraction(inParameter(singularParameters(coordinates)), num, den), den),
);

/**
 * The parameters of a critical point are roots of a coordinate's derivative, and those of a singular point are
 * known too. Undefined for any other point, and for one that no real value gives.
 */
export function pointByParameter(
  typed: readonly RationalFunction[],
  proper: ProperParametrisation,
  reach: Reach,
  { point, mark, cells }: { point: CurvePoint; mark: Mark; cells: Cells },
): PointByParameter | undefined {
  const functions = reduced(typed);
  const [critical] = mark.critical;
  const vanishing = critical ? slopeOf(functions[critical.axis]) : point.singular && typedSingularParameters(proper);
  if (!vanishing) return undefined;
  const roots = distinctRealRoots(vanishing);
  const values = reach.valuesAt(point, cells).map((t) => t && roots[indexAmong(t, roots)]);
  if (values.length === 0) return undefined;
  if (!critical && !point.model.w) return { values };
  return { values, coordinates: functions.map((f) => exactValueAt(f, values[0]) as AlgebraicNumber) };
}
