// Irrational constants, within a budget.

import { abs, bitLength } from "../../algebra/integer/integer";
import type { Rational } from "../../algebra/integer/rational";
import { type Coefficient, elementOf, fraction, groundOfCoefficient } from "../../algebra/polynomial/coefficient";
import { degreeOfGround } from "../../algebra/polynomial/images";
import { groundOf, heightOf } from "../../algebra/polynomial/nested";
import { degree, type Poly1 } from "../../algebra/polynomial/polynomial";
import { realOfCoefficient } from "../../algebra/real/coefficient-values";
import { constantRoots, cosPi, nthRoot } from "../../algebra/real/constants";
import { LARGEST_NORM_DEGREE } from "../../algebra/real/ground-fields";
import { toDouble } from "../../algebra/real/real";
import type { Budget } from "./budget";
import { bitsOf, stepsToMultiply } from "./size";

export function asRational(c: Coefficient | undefined): Rational | undefined {
  if (c === undefined || groundOfCoefficient(c)) return undefined;
  const { num, den } = elementOf(c);
  return { num: num[0] ?? 0n, den };
}

/** The nearest double, or very nearly; infinite beyond a double's range. */
export function approximate(c: Coefficient): number {
  const rational = asRational(c);
  if (!rational) return toDouble(realOfCoefficient(c));
  const { num, den } = rational;
  const shift = BigInt(Math.max(Math.min(bitLength(num), bitLength(den)) - 128, 0));
  return Number(num >> shift) / Number(den >> shift);
}

/** To isolate and factor a polynomial of this degree over Q. */
const stepsToFindField = (norm: number, bits: number): number => 2000 + norm ** 2 * (20 + bits + (bits / 16) ** 2);

/** The nth root of a ≥ 0 if it is an integer, by Newton's iteration from just above it. */
function integerRoot(a: bigint, n: bigint, budget: Budget): bigint | undefined {
  if (a < 2n) return a;
  if (n >= bitLength(a)) return undefined;
  const bits = bitsOf(a) / Number(n);
  const shift = Math.max(Math.floor(bits) - 40, 0);
  let root = BigInt(Math.ceil(2 ** (bits - shift + 1e-9))) << BigInt(shift);
  for (;;) {
    budget.spend(2 * stepsToMultiply(bitsOf(a), bitsOf(a)));
    const next = ((n - 1n) * root + a / root ** (n - 1n)) / n;
    if (next >= root) return root ** n === a ? root : undefined;
    root = next;
  }
}

/** The real n-th root; undefined if there is none. A rational one needs no field, however large n is. */
export function rootOfConstant(c: Coefficient, n: bigint, budget: Budget): Coefficient | undefined {
  const rational = asRational(c);
  if (rational) {
    const { num, den } = rational;
    if (num < 0n && n % 2n === 0n) return undefined;
    const [top, bottom] = [abs(num), den].map((part) => integerRoot(part, n, budget));
    if (top !== undefined && bottom !== undefined) return fraction(num < 0n ? -top : top, bottom);
  }
  const field = degreeOfGround(groundOfCoefficient(c));
  const norm = field * Number(n);
  if (norm <= LARGEST_NORM_DEGREE) budget.spend(stepsToFindField(norm, heightOf(c) + bitsOf(elementOf(c).den)));
  return nthRoot(c, Math.min(Number(n), 2 * LARGEST_NORM_DEGREE + Number(n % 2n)));
}

/** The distinct real roots of p ≠ 0, ascending. */
export function rootsOf(p: Poly1, budget: Budget): (() => Coefficient)[] {
  const norm = degree(p) * degreeOfGround(groundOf(p));
  if (norm <= LARGEST_NORM_DEGREE) budget.spend(stepsToFindField(norm, heightOf(p)));
  return constantRoots(p);
}

/** cos(πa). */
export function cosine(a: Rational, budget: Budget): Coefficient {
  const value = cosPi(a);
  budget.spend(stepsToFindField(degreeOfGround(groundOfCoefficient(value)), 0));
  return value;
}
