// A plane curve near one of its points at infinity.

import { memoize } from "../../algebra/memoize";
import { fromTerms, homogenised, termsOf } from "../../algebra/polynomial/terms";
import { type AlgebraicNumber, algebraicOfCoefficient } from "../../algebra/real/algebraic";
import { algebraicValue, quotientOf } from "../../algebra/real/embedding";
import { type Germ, germAt } from "../local/germ";
import { exactPoint } from "../local/point";
import type { CurveModel } from "../model";
import { derivativeY } from "../plane/fibre";

/** The curve in the coordinates (1/x, y/x), or in (1/y, x/y) if the axis is 1. Infinity is then the line x = 0. */
function chartOf(model: CurveModel, axis: number): CurveModel {
  const terms = termsOf(homogenised(model.h)).map(({ coefficient, exponents }) => ({
    coefficient,
    exponents: [exponents[2], exponents[1 - axis], 0] as const,
  }));
  return { ...model, h: fromTerms(terms)[0] };
}

const chartOfSlopes = memoize((model: CurveModel) => chartOf(model, 0));

export interface GermAtInfinity {
  /** Its tangents are those of a chart. */
  readonly germ: Germ;
  /** In the user's axes. The first coordinate that is not zero is 1. */
  readonly direction: AlgebraicNumber[];
}

/** At a singular point of the closure, given by its slope unless it is vertical. */
export function germAtInfinity(model: CurveModel, slope?: AlgebraicNumber): GermAtInfinity {
  const [chart, zero] = [slope ? chartOfSlopes(model) : chartOf(model, 1), algebraicOfCoefficient(0n)];
  const point = exactPoint(chart, derivativeY(chart.h), zero, slope ?? zero);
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
