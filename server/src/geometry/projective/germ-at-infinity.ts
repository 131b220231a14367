// A plane curve near one of its points at infinity.

import { lazy, memoize } from "../../algebra/memoize";
import { K } from "../../algebra/polynomial/coefficient";
import { KX, KXYZ } from "../../algebra/polynomial/polynomial";
import { homogenised, linearForm, substitute } from "../../algebra/polynomial/terms";
import { type AlgebraicNumber, algebraicOfCoefficient } from "../../algebra/real/algebraic";
import { algebraicValue, quotientOf } from "../../algebra/real/embedding";
import { type Germ, germAt } from "../local/germ";
import { exactPoint } from "../local/point";
import type { CurveModel } from "../model";
import { derivativeY } from "../plane/fibre";

/**
 * The curve in coordinates (u, v) in which the line at infinity is u = v. There v is the slope y / x, or x / y for the
 * axis 1. The line u = c through a point must be no component. For the axis 0 it passes through (0, −k), which is chosen
 * off the curve. For the axis 1 it is x = −1, and a model has no vertical line.
 */
function chartOf(model: CurveModel, axis: number, hasLine: boolean): CurveModel {
  const onYAxis = KX.of(model.h.map((row) => row[0] ?? 0n));
  let k = 1n;
  while (axis === 0 && K.isZero(KX.evaluate(onYAxis, -k))) k++;
  const [constant, slope, line] = [linearForm([0n, 0n, 0n, k]), linearForm([0n, k, 0n]), linearForm([1n, -1n, 0n])];
  const h = substitute(homogenised(model.h), axis === 0 ? [constant, slope, line] : [slope, constant, line]);
  return { ...model, h: (hasLine ? KXYZ.mul(h, line) : h)[0] };
}

/** Conjugate points share their expansions only within one chart. */
const chartsOfSlopes = memoize((model: CurveModel) =>
  [false, true].map((hasLine) => lazy(() => chartOf(model, 0, hasLine))),
);

export interface GermAtInfinity {
  /** Its tangents are those of a chart. */
  readonly germ: Germ;
  /** In the user's axes. The first coordinate that is not zero is 1. */
  readonly direction: AlgebraicNumber[];
}

/** At a singular point of the closure, given by its slope unless it is vertical. With `hasLine`, the line at infinity is a branch. */
export function germAtInfinity(model: CurveModel, slope?: AlgebraicNumber, hasLine = false): GermAtInfinity {
  const chart = slope ? chartsOfSlopes(model)[Number(hasLine)]() : chartOf(model, 1, hasLine);
  const place = slope ?? algebraicOfCoefficient(0n);
  const point = exactPoint(chart, derivativeY(chart.h), place, place);
  const { field, y } = point.conjugates;
  const rates = model.frame.toUser.map(([a, b]) =>
    slope ? field.add(field.fromInteger(a), field.scale(y, b)) : field.fromInteger(b),
  );
  const pivot = rates.find((rate) => !field.isZero(rate));
  return {
    germ: germAt(chart, point) as Germ,
    direction: rates.map((rate) => algebraicValue(point, quotientOf(rate, pivot))),
  };
}
