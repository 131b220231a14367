// The images of one result modulo many primes, which idle threads may help to compute.
//
// Each thread takes the next prime from a counter in shared memory. The owner never waits: at the end it computes any
// image that a helper has not finished, so a helper may be late, slow or killed.

import type { Residues } from "./prime-field";

export interface SharedImages<Input = unknown> {
  /** All that a helper needs to compute an image. */
  readonly input: Input;
  /** For each prime, 1 once a helper has stored its image; and last, the index of the next prime to take. */
  readonly board: Int32Array;
  /** The images, one after another. */
  readonly store: Residues;
}

/** With less work left than this, a helper would come too late. */
const LEAST_MILLISECONDS = 25;

let offer: ((work: SharedImages) => void) | undefined;
let leastMilliseconds = LEAST_MILLISECONDS;

/** Says how this thread asks for help; `undefined` if it cannot. */
export function shareThrough(ask: typeof offer, least = LEAST_MILLISECONDS): void {
  [offer, leastMilliseconds] = [ask, least];
}

/** The images of index 0 to count − 1, which all have one length. */
export function sharedImages(input: unknown, count: number, imageAt: (index: number) => Residues): Residues[] {
  const images = [imageAt(0)];
  // The first image also pays for tables, so the second is the one to time.
  const started = performance.now();
  if (count > 1) images.push(imageAt(1));
  if (!offer || count <= 2 || (performance.now() - started) * (count - 2) < leastMilliseconds)
    return Array.from({ length: count }, (_, index) => images[index] ?? imageAt(index));

  const { length } = images[0];
  const board = new Int32Array(new SharedArrayBuffer(4 * (count + 1))).fill(images.length, count);
  const store = new Float64Array(new SharedArrayBuffer(8 * count * length));
  offer({ input, board, store });
  for (const index of turns(board)) images[index] = imageAt(index);
  const stored = (index: number): Residues =>
    Atomics.load(board, index) === 1 ? store.subarray(index * length, (index + 1) * length) : imageAt(index);
  return Array.from({ length: count }, (_, index) => images[index] ?? stored(index));
}

function* turns(board: Int32Array): Generator<number> {
  const count = board.length - 1;
  for (let index = Atomics.add(board, count, 1); index < count; index = Atomics.add(board, count, 1)) yield index;
}

/** A helper pauses this often, which lets it be called away. */
const PAUSE_MILLISECONDS = 20;

/** A helper's part. `prepare` is not called if the work is already done. */
export function* helpWith<Input>(
  { input, board, store }: SharedImages<Input>,
  prepare: (input: Input) => (index: number) => Residues,
): Generator<undefined> {
  let [imageAt, paused] = [undefined as ReturnType<typeof prepare> | undefined, performance.now()];
  for (const index of turns(board)) {
    imageAt ??= prepare(input);
    const image = imageAt(index);
    store.set(image, index * image.length);
    Atomics.store(board, index, 1);
    if (performance.now() - paused < PAUSE_MILLISECONDS) continue;
    yield;
    paused = performance.now();
  }
}
