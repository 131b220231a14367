import type { Fraction, Fractions } from "../expansion/fraction";
import { divisionByZero } from "../expansion/refusal";
import { checkBits, stepsToMultiply } from "../expansion/size";

const BITS_PER_DIGIT = Math.log2(10);

/** The exact value of a number token. */
export function numberValue(text: string, fractions: Fractions): Fraction {
  if (text.length < 16 && /^\d+$/.test(text)) return fractions.ratio(BigInt(text), 1n);
  if (text.includes("/")) {
    const [num, den] = text.split("/").map(BigInt);
    if (den === 0n) throw divisionByZero();
    return fractions.ratio(num, den);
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
