// The small changes of coordinates that the papers make where a hypothesis fails.

import type { Frame } from "../model";

/** Puts x + s₁y for x, then x + s₂z for x, then y + s₃z for y (Jin and Cheng, Algorithm 1). */
export interface Shear extends Frame {
  readonly amounts: readonly [bigint, bigint, bigint];
}

const shear = (s1: bigint, s2: bigint, s3: bigint): Shear => ({
  amounts: [s1, s2, s3],
  toInner: [
    [1n, -s1, -s2],
    [0n, 1n, -s3],
    [0n, 0n, 1n],
  ],
  toUser: [
    [1n, s1, s2 + s1 * s3],
    [0n, 1n, s3],
    [0n, 0n, 1n],
  ],
});

/** Puts y + sz for y, which keeps every plane x = c. */
export const shearOfY = (s: bigint): Shear => shear(0n, 0n, s);

/** Constants, so that what is computed after one of them is computed once. */
const SMALL = [
  shear(0n, 0n, 0n),
  shear(1n, 0n, 0n),
  shear(0n, 1n, 0n),
  shear(0n, 0n, 1n),
  shear(1n, 1n, 0n),
  shear(0n, 1n, 1n),
  shear(1n, 0n, 1n),
  shear(2n, 0n, 0n),
  shear(1n, 2n, 1n),
];

export const NO_SHEAR = SMALL[0];

/** For a generic condition. No polynomial vanishes on all of (k, (−2)ᵏ, 3ᵏ), so the search ends. */
export function firstShear(suits: (shear: Shear) => boolean): Shear {
  let found = SMALL.find(suits);
  for (let k = 1n; !found; k++) found = [shear(k, (-2n) ** k, 3n ** k)].find(suits);
  return found;
}
