import { type Dyadic, dyadicToDouble } from "../../algebra/integer/dyadic";
import { div, sub } from "../../algebra/real/ball";
import { computable, leadingBits, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { bitBudgetFor } from "../frame";
import type { CurveModel } from "../model";

/** The coordinates in which samples are given as doubles: (p − center) / scale on each of the user's axes. */
export interface View {
  readonly center: readonly Dyadic[];
  readonly scale: readonly Dyadic[];
  /** The error allowed in a sample, relative to its size or to 1. */
  readonly tolerance: number;
  /** In the user's units: the most that a chord may stray from its arc. Without it, paths only look smooth. */
  readonly chordError?: number;
  /** Bits after the point at which a coordinate that may be zero is given up as zero. */
  readonly depth: number;
}

/** The `depth` for a curve's own coordinates. All who round a point use the same, so it is computed that far only once. */
export const zeroDepth = ({ h }: CurveModel): number => 64 + bitBudgetFor(h, 0);

const LARGEST = 1e300;

export function relativeTo(value: RealNumber, center: Dyadic, scale: Dyadic, depth: number): number {
  const isPlain = center.num === 0n && scale.num === 1n && scale.bits === 0;
  const relative = isPlain
    ? value
    : computable((bits) =>
        div(sub(value.ball(bits), realOfDyadic(center).ball(bits)), realOfDyadic(scale).ball(bits), bits),
      );
  return Math.max(-LARGEST, Math.min(LARGEST, dyadicToDouble(leadingBits(relative, isPlain ? 54 : 40, depth))));
}

export const inView = (view: View, point: readonly RealNumber[]): number[] =>
  point.map((value, i) => relativeTo(value, view.center[i], view.scale[i], view.depth));

export function distance(p: readonly number[], q: readonly number[]): number {
  const dx = p[0] - q[0];
  const dy = p[1] - q[1];
  const dz = p.length > 2 ? p[2] - q[2] : 0;
  const plain = Math.sqrt(dx * dx + dy * dy + dz * dz);
  return plain > 1e-150 && plain < 1e150 ? plain : Math.hypot(dx, dy, dz);
}

export const sizeOf = (p: readonly number[]): number => p.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** How far m lies from the segment pq. */
export function sag(p: readonly number[], m: readonly number[], q: readonly number[]): number {
  const length = distance(p, q);
  if (length === 0) return distance(p, m);
  const along = p.reduce((sum, value, i) => sum + ((m[i] - value) / length) * ((q[i] - value) / length), 0);
  const t = Math.max(0, Math.min(1, along));
  return distance(
    m,
    p.map((value, i) => value + t * (q[i] - value)),
  );
}
