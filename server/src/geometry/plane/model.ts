import { memoize } from "../../algebra/memoize";
import { degree, leading, type Poly2 } from "../../algebra/polynomial/polynomial";
import { bitBudgetFor, inPlaneFrame, planeFrames } from "../frame";
import type { TrialModel } from "../model";

/**
 * The square-free h in the first frame in which it has no vertical line or asymptote. A shear fails only if it is a
 * root of the leading form, so finitely many do.
 */
export const planeModel = memoize((squareFree: Poly2): TrialModel => {
  const frames = planeFrames();
  for (;;) {
    const frame = frames.next().value;
    const h = inPlaneFrame(squareFree, frame);
    if (degree(leading(h)) === 0) return { frame, h, bitBudget: bitBudgetFor(h, 0) };
  }
});
