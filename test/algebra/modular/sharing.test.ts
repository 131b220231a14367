import assert from "node:assert/strict";
import { sharedImages, shareThrough } from "../../../server/src/algebra/modular/sharing";
import { resultant } from "../../../server/src/algebra/polynomial/resultant";
import { helpWithResultant } from "../../../server/src/algebra/polynomial/resultant-images";
import { dense } from "../naive";

describe("shared primes", () => {
  afterEach(() => shareThrough(undefined));

  it("give the resultant that one thread finds", () => {
    const [p, q] = [1, 2].map((seed) => Array.from({ length: 7 }, (_, j) => dense(5, 60, 10 * seed + j)));
    const alone = resultant(p, q);
    let stored = 0;
    shareThrough((work) => {
      Array.from(helpWithResultant(structuredClone(work)));
      stored = work.board.subarray(0, -1).reduce((total, flag) => total + flag);
    }, 0);
    assert.deepEqual(resultant(p, q), alone);
    assert(stored > 10);
  });

  it("do not wait for a helper that took some and died", () => {
    shareThrough(({ board }) => Atomics.add(board, board.length - 1, 3), 0);
    const images = sharedImages(undefined, 8, (index) => Float64Array.of(index));
    assert.deepEqual(
      images.map(([value]) => value),
      [0, 1, 2, 3, 4, 5, 6, 7],
    );
  });
});
