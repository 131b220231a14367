// The graph of a function may rise and fall far more, or far less, than its hills and valleys are apart. Its box, which
// has one scale, then shows a needle or a plane.

import { degreeIn } from "../../algebra/polynomial/terms";
import { toDouble } from "../../algebra/real/real";
import { criticalSets } from "../../geometry/surface/critical";
import { pointOn } from "../../geometry/surface/points";
import type { RealSurface } from "../../geometry/surface/surface";

/** Outside this range of rise over run, one scale hides the shape. */
const PLAIN_SLOPES = [1 / 24, 4];
/** The frame's half-widths, over those of the critical points. */
const ROOM = { across: 1.45, upwards: 1.25 };
/** Where the graph goes on upwards or downwards, the frame does too, by this part of the rise. */
const BEYOND = 0.2;

/** A box round the critical points of z = p(x, y) / q(x, y) with a scale of its own for z, if the graph needs one. */
export function graphFrame(surface: RealSurface): [number, number][] | undefined {
  const [shape, { equation }] = [surface.shape(), surface.set];
  if (degreeIn(equation, 2) !== 1 || shape.parts.every(({ compact }) => compact)) return undefined;
  // One point does not say how far a critical curve reaches, so take one from each of its cells.
  const cells = criticalSets(shape, equation, shape.selected.flat()).flat();
  const points = cells.filter(({ isGap }) => !isGap).map((cell) => pointOn(shape, cell).map(toDouble));
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const [low, high] = [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])));
    return { center: (low + high) / 2, half: (high - low) / 2 };
  });
  const run = Math.max(x.half, y.half);
  const slope = z.half / run;
  if (!(run > 0 && z.half > 0) || (slope > PLAIN_SLOPES[0] && slope < PLAIN_SLOPES[1])) return undefined;
  const [below, above] = surface.openEnds()[2].map((isOpen) => z.half * (ROOM.upwards + (isOpen ? 2 * BEYOND : 0)));
  const across = ({ center }: typeof x): [number, number] => [center - ROOM.across * run, center + ROOM.across * run];
  return [across(x), across(y), [z.center - below, z.center + above]];
}
