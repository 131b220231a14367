// Roots of combinations, with the powers taken out of them.

import { call, type Notation, numeral, product, raised } from "../../../../common/notation";
import { abs, bitLength, smallGcd, squareRoot } from "../integer/integer";
import { Q, type Rational, rational } from "../integer/rational";
import { rootOfPowerFactor } from "../real/exact";
import { type Combination, combinationNotation, contentOf, scaled, shortest } from "./combination";

/** Clearing the denominator under a high root is not tried if it could give a radicand of more bits than this. */
const LONGEST_RADICAND = 20_000;

const rootOf = (radicand: Notation, n: number): Notation =>
  n <= 3 ? call(n === 2 ? "sqrt" : "cbrt", radicand) : raised(radicand, 1, n);

/** The rational whose n-th power is a ≠ 0, if there is one. */
export function exactRoot({ num, den }: Rational, n: number): Rational | undefined {
  const [top, bottom] = [num, den].map((part) => (n === 2 ? squareRoot(abs(part)) : rootOfPowerFactor(part, n)));
  const root = { num: num < 0n ? -top : top, den: bottom };
  return root.num ** BigInt(n) === num && bottom ** BigInt(n) === den ? root : undefined;
}

/** The n-th root of an integer above 1: `2^(3/4)` for the fourth root of 8. */
function rootOfInteger(a: bigint, n: number): Notation {
  for (let k = n > 3 ? Math.min(n - 1, bitLength(a)) : 1; k > 1; k--) {
    const base = exactRoot(rational(a), k)?.num;
    if (base === undefined) continue;
    const common = smallGcd(k, n);
    return k === common ? rootOf(numeral(base), n / k) : raised(numeral(base), k / common, n / common);
  }
  // A sixth root mostly comes from a square root times a cube root.
  const squareFree = a / rootOfPowerFactor(a, 2) ** 2n;
  const cubed =
    n === 6 && squareFree > 1n && a % squareFree ** 3n === 0n
      ? exactRoot(rational(a / squareFree ** 3n), 2)
      : undefined;
  return cubed ? product([rootOf(numeral(squareFree), 2), rootOf(numeral(cubed.num), 3)]) : rootOf(numeral(a), n);
}

/** The positive n-th root of a positive number. */
export function radical(radicand: Combination, n: number): Combination {
  const [{ weight, root }] = radicand;
  if (root && radicand.length === 1) {
    const m = BigInt(root.n);
    return radical([{ weight: rational(weight.num ** m * root.radicand, weight.den ** m) }], n * root.n);
  }
  const content = contentOf(radicand);
  const k = BigInt(n);
  const takingOut = (outside: Rational): Combination => {
    const inside = scaled(radicand, { num: outside.den ** k, den: outside.num ** k });
    const [{ weight, unit }] = inside;
    if (inside.length > 1 || unit || weight.den > 1n)
      return [{ weight: outside, unit: rootOf(combinationNotation(inside), n) }];
    if (weight.num === 1n) return [{ weight: outside }];
    return [{ weight: outside, unit: rootOfInteger(weight.num, n), root: { radicand: weight.num, n } }];
  };
  const above = rootOfPowerFactor(content.num, n);
  const fractional = (): Combination => takingOut(rational(above, rootOfPowerFactor(content.den, n)));
  if ((n - 2) * bitLength(content.den - 1n) > LONGEST_RADICAND) return fractional();
  const rationalised = takingOut(rational(above * rootOfPowerFactor(content.den ** (k - 1n), n), content.den));
  // Square roots always lose their denominators, so that equal ones look alike.
  if (n === 2) return rationalised;
  return shortest([rationalised, fractional()]) as Combination;
}

/** The real n-th root of a rational that is not zero, and is positive if n is even. */
export function radicalOfRational(a: Rational, n: number): Combination {
  const root = radical([{ weight: { num: abs(a.num), den: a.den } }], n);
  return a.num < 0n ? scaled(root, Q.neg(Q.one)) : root;
}
