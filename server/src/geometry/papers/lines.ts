// The points of a plane curve on vertical lines, in the coordinates given and in any position.

import { memoize } from "../../algebra/memoize";
import type { Poly2 } from "../../algebra/polynomial/polynomial";
import { type CurvePoint, liftColumn, signAt } from "../curve/lift";
import { slopeX } from "../curve/numerators";
import { bitBudgetFor, planeFrames } from "../frame";
import type { TrialModel } from "../model";
import { type Column, sweep } from "../plane/sweep";

const asGiven = memoize(
  (h: Poly2): TrialModel => ({ frame: planeFrames().next().value, h, bitBudget: bitBudgetFor(h, 0) }),
);

/** From below. Where the line is itself part of the curve, all the rest meets it in singular points. */
export const pointsOnLine = memoize((column: Column): readonly CurvePoint[] => {
  const { x, fibre, isLine } = column;
  const model = asGiven(fibre.h);
  if (!isLine && !fibre.losesDegree) return liftColumn(model, column).points;
  return fibre.roots.map((y, root) => {
    const multiplicity = fibre.multiplicities[root];
    const singular = isLine || (multiplicity > 1 && signAt(slopeX(fibre.h), { x, y, fibre, root }) === 0);
    return { model, x, y, fibre, root, multiplicity, singular, coordinates: () => [x, y] };
  });
});

export const isCritical = ({ singular, multiplicity }: CurvePoint): boolean => singular || multiplicity > 1;

/** The columns that hold a real critical point, from left to right. */
export const criticalLines = (h: Poly2): Column[] =>
  sweep(h).columns.filter((column) => pointsOnLine(column).some(isCritical));
