/** What the faulty worker does with the line `x = n`. Any other n below `sleep` is answered at once. */
export const ORDERS = {
  throw: 9001,
  exit: 9002,
  overflow: 9003,
  fillHeap: 9004,
  fillBuffers: 9005,
  spin: 9006,
  hang: 9007,
  /** After its first stage. */
  hangLater: 9008,
  /** After a stage that is complete. */
  hangInExtras: 9009,
  /** `bulky + n`, for n below 1000, answers with 4 MB. */
  bulky: 8000,
  /** `sleep + n` answers after n milliseconds. */
  sleep: 10_000,
};
