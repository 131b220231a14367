// Homomorphisms from the ring that an algebraic number generates over the ground field's integers, onto prime fields.

import { memoize, memoizePair } from "../memoize";
import type { Residues } from "../modular/prime-field";
import { linearPart, rootsOfSplit } from "../modular/roots";
import { evaluate, monic, trim } from "../modular/univariate";
import type { GroundField } from "../polynomial/coefficient";
import type { ResidueMap } from "../polynomial/images";
import { degreeOfGround, residueMap, rowsModulo } from "../polynomial/images";
import { cleared } from "../polynomial/nested";
import type { Poly1, Poly2 } from "../polynomial/polynomial";
import { degree } from "../polynomial/polynomial";
import type { AlgebraicNumber } from "./algebraic";
import { minimalPolynomial } from "./exact";
import { degreeOfRootField, leastFactor } from "./root-field";

/** What x and its conjugates have in common, seen modulo one prime. */
export class RootImage {
  constructor(
    readonly map: ResidueMap,
    readonly root: number,
  ) {}

  /** p(x), for p without denominators. */
  valueOf(p: Poly1): number {
    return evaluate(this.map.field, this.map.of(p), this.root);
  }

  /** p(x, ·), for p without denominators. */
  fibreOf(p: Poly2): Residues {
    return trim(Float64Array.from(rowsModulo(this.map, p), (row) => evaluate(this.map.field, row, this.root)));
  }
}

/** An irreducible polynomial has a root modulo at least one prime in every deg, by Chebotarev's theorem. */
const imagesOfRoots = memoizePair((minimal: Poly1, { ground }: { ground?: GroundField }) => {
  const [found, whole] = [[] as RootImage[], cleared(minimal).num];
  let tried = 0;
  return (index: number): RootImage => {
    while (found.length <= index) {
      const map = residueMap(ground, tried++);
      const [{ field }, image] = [map, map.of(whole)];
      if (image[degree(whole)] === 0) continue;
      const lowest = monic(field, image);
      const [root] = rootsOfSplit(field, degree(whole) > 1 ? linearPart(field, lowest) : lowest);
      if (root !== undefined) found.push(new RootImage(map, root));
    }
    return found[index];
  };
});

const OVER_RATIONALS = {};
const over = memoize((ground: GroundField) => ({ ground }));

/** An endless list, for distinct primes. Undefined in the rare case that x's polynomial over the ground field is not at hand. */
export function imagesOf(x: AlgebraicNumber, ground?: GroundField): ((index: number) => RootImage) | undefined {
  if (!ground) return imagesOfRoots(minimalPolynomial(x), OVER_RATIONALS);
  const least = leastFactor(x);
  const overRationals = degree(least) * degreeOfGround(ground);
  const isIrreducible =
    degree(least) === 1 ||
    degree(minimalPolynomial(x)) === overRationals ||
    degreeOfRootField(x, ground) === overRationals;
  return isIrreducible ? imagesOfRoots(least, over(ground)) : undefined;
}
