// Sums of square roots of integers, such as √2 + √3 + √5.

import { call, numeral } from "../../../../common/notation";
import { abs, gcd, height } from "../integer/integer";
import { Q, type Rational, rational } from "../integer/rational";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree, leading } from "../polynomial/polynomial";
import { add, type Ball, fromInteger, scale, shrink, sqrt, ZERO } from "../real/ball";
import { isolatedRoots, rootIndex, rootOfPowerFactor } from "../real/exact";
import { computable, type RealNumber } from "../real/real";
import type { Combination } from "./combination";

/** The weight of the square root of each positive integer. */
type Surds = Map<bigint, Rational>;

/** Degree 16 would mean trying 6,435 choices of signs, for a sum of four roots or more. */
const DEGREES = [4, 8];

function addTo(sum: Surds, radicand: bigint, weight: Rational): void {
  sum.set(radicand, Q.add(weight, sum.get(radicand) ?? Q.zero));
}

function multiply(a: Surds, b: Surds): Surds {
  const product: Surds = new Map();
  for (const [m, u] of a) {
    for (const [n, v] of b) {
      const common = gcd(m, n);
      addTo(product, (m / common) * (n / common), Q.mul(Q.mul(u, v), rational(common)));
    }
  }
  return product;
}

function isRoot(x: Surds, p: IntegerPoly1): boolean {
  let value: Surds = new Map();
  for (const c of p.toReversed()) {
    value = multiply(value, x);
    addTo(value, 1n, rational(c));
  }
  return [...value.values()].every(Q.isZero);
}

const realOf = (x: Surds): RealNumber =>
  computable((bits) =>
    [...x].reduce(
      (sum, [radicand, { num, den }]) =>
        add(sum, shrink(scale(sqrt(fromInteger(radicand, bits), bits) as Ball, num), den)),
      ZERO,
    ),
  );

/**
 * A guess. The conjugates of Σ cᵢ√dᵢ differ in the signs of its terms, so adding all n of them with the signs that they
 * give to √dᵢ leaves n·cᵢ√dᵢ; other signs may leave a smaller multiple. Times the leading coefficient, its square is an integer.
 */
function guess(minimal: IntegerPoly1, rank: number): Surds {
  const n = degree(minimal);
  const lead = abs(leading(minimal));
  const bits = 3 * height(minimal) + 64;
  const conjugates = isolatedRoots(minimal).map((root) => root.ball(bits).mid * lead);
  const shift = BigInt(2 * bits);
  const multiples = new Map<bigint, bigint>();
  for (let signs = 0; signs < 2 ** n; signs++) {
    if ((signs >> rank) & 1) continue;
    const sum = conjugates.reduce((total, root, i) => ((signs >> i) & 1 ? total - root : total + root), 0n);
    const square = (sum * sum + (1n << (shift - 1n))) >> shift;
    if (square === 0n || abs(sum * sum - (square << shift)) >> (shift - 32n) > 0n) continue;
    const outside = rootOfPowerFactor(square, 2);
    const radicand = square / (outside * outside);
    if (outside > abs(multiples.get(radicand) ?? 0n)) multiples.set(radicand, sum < 0n ? -outside : outside);
  }
  return new Map([...multiples].map(([radicand, multiple]) => [radicand, rational(multiple, BigInt(n) * lead)]));
}

/** For x with only real conjugates. The guess is accepted only if it is exactly a root, and the same one. */
export function sumOfSquareRoots(x: RealNumber, minimal: IntegerPoly1): Combination | undefined {
  if (!DEGREES.includes(degree(minimal))) return undefined;
  const rank = rootIndex(x, minimal);
  const found = guess(minimal, rank);
  if (!isRoot(found, minimal) || rootIndex(realOf(found), minimal) !== rank) return undefined;
  return [...found]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([radicand, weight]) => ({ weight, unit: radicand === 1n ? undefined : call("sqrt", numeral(radicand)) }));
}
