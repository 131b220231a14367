import { abs, bitLength } from "../../algebra/integer/integer";
import type { Rational } from "../../algebra/integer/rational";
import type { Fraction, Fractions } from "../expansion/fraction";
import { bitsOf, checkBits, stepsToMultiply } from "../expansion/size";

const BITS_PER_DIGIT = Math.log2(10);

/** The exact value of a number token; undefined when it is a fraction over zero. */
export function numberValue(text: string, fractions: Fractions): Fraction | undefined {
  if (text.length < 16 && /^\d+$/.test(text)) return fractions.ratio(BigInt(text), 1n);
  if (text.includes("/")) {
    const [num, den] = text.split("/").map(BigInt);
    return den === 0n ? undefined : fractions.ratio(num, den);
  }
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  const digits = (whole + decimals).replace(/^0+/, "");
  const shift = digits === "" ? 0 : Number(exponent) - decimals.length;
  const bits = Math.max(digits.length - 1 + Math.max(shift, 0), -shift) * BITS_PER_DIGIT;
  checkBits(bits + 1);
  fractions.budget.spend(stepsToMultiply(bits, bits));
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? fractions.ratio(BigInt(digits), power) : fractions.ratio(BigInt(digits) * power, 1n);
}

/** The nth root of a ≥ 0 if it is an integer, by Newton's iteration from just above it. */
function integerRoot(a: bigint, n: bigint, { budget }: Fractions): bigint | undefined {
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

/** The real nth root, if it is rational. */
export function rationalRoot({ num, den }: Rational, n: bigint, fractions: Fractions): Rational | undefined {
  if (num < 0n && n % 2n === 0n) return undefined;
  const [top, bottom] = [abs(num), den].map((part) => integerRoot(part, n, fractions));
  return top === undefined || bottom === undefined ? undefined : { num: num < 0n ? -top : top, den: bottom };
}

/** The nearest double, or very nearly; infinite beyond a double's range. */
export function toDouble({ num, den }: Rational): number {
  const shift = BigInt(Math.max(Math.min(bitLength(num), bitLength(den)) - 128, 0));
  return Number(num >> shift) / Number(den >> shift);
}
