import { div } from "../../algebra/real/ball";
import { atGrowingPrecision, computable, type RealNumber, signWithin, toDouble } from "../../algebra/real/real";

/**
 * Doubles along a vector that is not zero, scaled so that the first coordinate that `bitBudget` bits tell from zero is
 * 1. Where the others would then overflow, it rounds to zero beside them, and the next takes its place. The search
 * ends at the largest coordinate, if not before.
 */
export function directionOf(vector: readonly RealNumber[], bitBudget?: number): number[] {
  const over = (pivot: RealNumber): number[] =>
    vector.map((rate) => toDouble(computable((bits) => div(rate.ball(bits), pivot.ball(bits), bits))));
  return atGrowingPrecision((limit) => {
    for (const pivot of vector) {
      const ratios = signWithin(pivot, limit) === 0 ? undefined : over(pivot);
      if (ratios?.every(Number.isFinite)) return ratios;
    }
    return undefined;
  }, bitBudget);
}
