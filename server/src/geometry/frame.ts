import { memoizePair } from "../algebra/memoize";
import { heightOf } from "../algebra/polynomial/nested";
import { KXYZ, type Poly2, type Poly3 } from "../algebra/polynomial/polynomial";
import { linearForm, substitute } from "../algebra/polynomial/terms";
import type { Frame } from "./model";

type Matrix = Frame["toInner"];

/** Thrown where a frame turns out to hide something. A generic frame never does, so the caller tries the next. */
export class UnsuitableFrame extends Error {}

export const isIdentity = ({ toInner }: Frame): boolean =>
  toInner.every((row, i) => row.every((entry, j) => entry === (i === j ? 1n : 0n)));

const planeShear = (s: bigint): Frame => ({
  toInner: [
    [1n, s],
    [0n, 1n],
  ],
  toUser: [
    [1n, -s],
    [0n, 1n],
  ],
});

const SWAP = [
  [0n, 1n],
  [1n, 0n],
];

/** The first frames are constants, so that what is computed in one of them is computed once. */
const PLANE_FRAMES = [planeShear(0n), { toInner: SWAP, toUser: SWAP }, planeShear(1n), planeShear(-1n)];

/** The user's own, then x and y swapped, which keeps a polynomial sparse, then x + sy for s = 1, −1, 2, … */
export function* planeFrames(): Generator<Frame, never> {
  yield* PLANE_FRAMES;
  for (let s = 2n; ; s = s > 0n ? -s : 1n - s) yield planeShear(s);
}

/** x + ay + bz, y + cz, z + d(y + cz). */
const spaceShear = (a: bigint, b: bigint, c: bigint, d: bigint): Frame => ({
  toInner: [
    [1n, a, b],
    [0n, 1n, c],
    [0n, d, 1n + c * d],
  ],
  toUser: [
    [1n, b * d - a * (1n + c * d), a * c - b],
    [0n, 1n + c * d, -c],
    [0n, -d, 1n],
  ],
});

/** Shears with entries of only 1 and 2 often line up with a symmetric curve's special points, and then fail. */
const SPACE_FRAMES = [
  spaceShear(0n, 0n, 0n, 0n),
  spaceShear(-1n, 3n, 2n, 1n),
  spaceShear(3n, -5n, 4n, 1n),
  spaceShear(-3n, 7n, 4n, 1n),
];

/**
 * The user's own, a few small shears, then ever larger ones. No polynomial vanishes on all of (k, (−2)ᵏ, 3ᵏ, 5ᵏ),
 * so the list meets every generic condition.
 */
export function* spaceFrames(): Generator<Frame, never> {
  yield* SPACE_FRAMES;
  for (let k = 1n; ; k++) yield spaceShear(k, (-2n) ** k, 3n ** k, 5n ** k);
}

/** The same frame after x, y and z have taken each other's places in turn. */
const cycled = ({ toInner, toUser }: Frame): Frame => ({
  toInner: toInner.map(([a, b, c]) => [c, a, b]),
  toUser: [toUser[2], toUser[0], toUser[1]],
});

const withCycles = (frame: Frame): Frame[] => [frame, cycled(frame), cycled(cycled(frame))];

/** x, z, −y. */
const QUARTER_TURN: Frame = {
  toInner: [
    [1n, 0n, 0n],
    [0n, 0n, 1n],
    [0n, -1n, 0n],
  ],
  toUser: [
    [1n, 0n, 0n],
    [0n, 0n, -1n],
    [0n, 1n, 0n],
  ],
};

/** Frames that sweep along one of the user's axes, and so keep much of an equation's sparsity and symmetry. */
export const SPARSE_FRAMES: readonly Frame[] = [
  ...withCycles(QUARTER_TURN),
  ...withCycles(SPACE_FRAMES[0]).slice(1),
  ...withCycles(spaceShear(0n, 0n, 2n, 0n)),
];

/** The linear forms that the rows of a matrix are. */
export const formsOf = (matrix: Matrix): Poly3[] => matrix.map((row) => linearForm([row[0], row[1], row[2] ?? 0n]));

function change(p: Poly3, frame: Frame, matrix: Matrix): Poly3 {
  const [x, y, z = KXYZ.variable] = formsOf(matrix);
  return isIdentity(frame) ? p : substitute(p, [x, y, z]);
}

/** A polynomial in the user's coordinates, written in the frame's. */
export const inFrame = memoizePair((p: Poly3, frame: Frame): Poly3 => change(p, frame, frame.toUser));

export const inPlaneFrame = memoizePair(
  (p: Poly2, frame: Frame): Poly2 => (p.length === 0 ? p : inFrame([p], frame)[0]),
);

/** A polynomial in the frame's coordinates, written in the user's. */
export const outOfFrame = (p: Poly3, frame: Frame): Poly3 => change(p, frame, frame.toInner);

/** On top of the coefficients' length. It settles ordinary input; a smaller budget would only cost more frames. */
const LEAST_BITS = 128;

/** Bits to spend on showing that a value is not zero. They grow with the attempt, so that some frame succeeds. */
export function bitBudgetFor(h: Poly2, attempt: number): number {
  return (LEAST_BITS + heightOf(h)) * (attempt + 1);
}
