// The real points of a surface over one point of the (t, u) plane, and which of them the sheets nearby tend to.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy } from "../../algebra/memoize";
import { degree, type Poly3 } from "../../algebra/polynomial/polynomial";
import { type Ball, evaluate2, evaluateBalls, signOf } from "../../algebra/real/ball";
import {
  atGrowingPrecision,
  compareDistinct,
  converging,
  type RealNumber,
  realOfDyadic,
} from "../../algebra/real/real";
import { distinctRoots, type RealRoots } from "../plane/fibre";
import { separatorsOf } from "../plane/sweep";

/** What is the same over every point of a cell of the plane. */
export interface Stack {
  /** The degree of gcd(F, F_w). */
  readonly defect: number;
  /** Of each sheet's root, from below. */
  readonly multiplicities: readonly number[];
}

/** For each sheet of a stack, the one it tends to in another: −1 is w → −∞, and the number of sheets w → +∞. */
export type Limits = readonly number[];

/** The leading coefficient of p must not vanish at the point. */
export function rootsOver(p: Poly3, t: RealNumber, u: RealNumber, defect: number): RealRoots {
  const approximate = converging((bits) => {
    const [x, y] = [t.ball(bits), u.ball(bits)];
    return p.map((coefficient) => evaluate2(coefficient, x, y, bits));
  });
  return distinctRoots({ degree: degree(p), approximate }, defect);
}

/** Encloses everything within 2^−bits of x, at the scale `working`. */
export type Widen = (x: RealNumber) => Ball;

/** Some bits ≥ start for which the test holds. The caller must know that it holds on small enough boxes. */
export function narrowUntil(holds: (widen: Widen, working: number) => boolean, start = 4): number {
  return atGrowingPrecision((bits) => {
    const working = 2 * bits + 64;
    const widen: Widen = (x) => ({ mid: x.ball(working).mid, rad: (1n << BigInt(working - bits)) + 3n });
    return holds(widen, working) ? bits : undefined;
  }, start);
}

/** A number within 2^−bits of x, strictly between x and `toward`. */
export function beside(x: RealNumber, toward: Dyadic, bits: number): Dyadic {
  return atGrowingPrecision((scale) => {
    const from = x.ball(scale).mid;
    const room = realOfDyadic(toward).ball(scale).mid - from;
    return room > 12n || room < -12n ? { num: from + (room > 0n ? 8n : -8n), bits: scale } : undefined;
  }, bits + 4);
}

/** A number strictly between two others, about this fraction of the way. */
export function interpolate(from: RealNumber, to: RealNumber, fraction: number): Dyadic {
  const steps = BigInt(Math.min(2 ** 36 - 1, Math.max(1, Math.round(fraction * 2 ** 36))));
  return atGrowingPrecision((bits) => {
    const [a, b] = [from.ball(bits).mid, to.ball(bits).mid];
    return b - a > 2n ** 40n ? { num: a + (((b - a) * steps) >> 36n), bits } : undefined;
  }, 56);
}

/**
 * A root of multiplicity m is the limit of m complex roots, so of at most m real ones, and of m less an even number.
 * Returns the limits when only one order-preserving choice obeys that.
 */
function onlyLimits(source: readonly number[], target: readonly number[]): Limits | undefined {
  // ways[i]: up to two ways to send the first i sheets to the roots seen so far.
  let ways: Limits[][] = [[[]], ...source.map(() => [])];
  for (const [root, multiplicity] of target.entries()) {
    const before = ways;
    ways = before.map((_, end) => {
      const found: Limits[] = [];
      for (let start = end, taken = 0; start >= 0 && taken <= multiplicity; taken += source[--start] ?? 0) {
        if ((multiplicity - taken) % 2 === 1) continue;
        for (const way of before[start]) found.push([...way, ...new Array<number>(end - start).fill(root)]);
      }
      return found.slice(0, 2);
    });
  }
  const complete = ways[source.length];
  if (complete.length === 0) throw new Error("the sheets over two neighbouring cells do not fit together");
  return complete.length === 1 ? complete[0] : undefined;
}

/** A stack at a known point. `onLevel` is the surface's polynomial less the leading terms that vanish on the level. */
export class Lift implements Stack {
  readonly multiplicities: readonly number[];
  private readonly roots: readonly RealNumber[];

  constructor(
    private readonly surface: Poly3,
    private readonly onLevel: Poly3,
    readonly t: RealNumber,
    readonly u: RealNumber,
    readonly defect: number,
  ) {
    ({ roots: this.roots, multiplicities: this.multiplicities } = rootsOver(onLevel, t, u, defect));
  }

  private readonly separators = lazy(() => separatorsOf(this.roots).map(realOfDyadic));

  /** Within 2^−bits of the point, in both t and u, no sheet crosses a separator. */
  private readonly clearance = lazy(() =>
    narrowUntil((widen, working) => {
      const [t, u] = [widen(this.t), widen(this.u)];
      const values = this.surface.map((coefficient) => evaluate2(coefficient, t, u, working));
      return this.separators().every((w) => signOf(evaluateBalls(values, w.ball(working), working)) !== 0);
    }),
  );

  limitsByCounting(source: Stack): Limits | undefined {
    if (source.multiplicities.length === 0) return [];
    return this.onLevel === this.surface ? onlyLimits(source.multiplicities, this.multiplicities) : undefined;
  }

  /**
   * Where the sheets over a neighbouring cell tend. `rootsNear` gives their w at a point of that cell from which a path
   * in the cell leads here and stays within 2^−bits. No sheet leaves its band on the way, and a band holds one root.
   */
  limitsOf(source: Stack, rootsNear: (bits: number) => readonly RealNumber[]): Limits {
    const counted = this.limitsByCounting(source);
    if (counted) return counted;
    const roots = rootsNear(this.clearance());
    if (roots.length !== source.multiplicities.length) throw new Error("the number of sheets over a cell changes");
    return roots.map((w) => this.separators().findLastIndex((separator) => compareDistinct(w, separator) > 0));
  }
}
