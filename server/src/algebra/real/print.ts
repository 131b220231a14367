import { log2 } from "../integer/dyadic";
import { abs } from "../integer/integer";
import type { ComplexBall, ComplexNumber } from "./complex-balls";
import { type Fraction, isSum } from "./print-exact";
import { atGrowingPrecision, printDyadic } from "./real";

/** The rectangle's centre to so many digits of its modulus; undefined while it is too wide for that. */
export function printBall({ re, im }: ComplexBall, bits: number, significant: number): string | undefined {
  const size = Math.max(log2(re.mid), log2(im.mid));
  if (!(size - log2(re.rad + im.rad + 1n) > significant * Math.log2(10) + 12)) return undefined;
  const [real, imaginary] = [re.mid, abs(im.mid)].map((num) => {
    const digits = significant - Math.floor((size - log2(num)) * Math.log10(2));
    return digits > 0 ? printDyadic({ num, bits }, digits) : "";
  });
  if (imaginary === "") return real;
  const sign = im.mid < 0n ? "-" : "+";
  return `${real === "" ? sign.replace("+", "") : `${real} ${sign} `}${imaginary === "1" ? "" : imaginary}i`;
}

/** Six digits of a number that is not zero: enough to tell the reader which one is meant. */
export const printApproximate = ({ re, im }: ComplexNumber): string =>
  atGrowingPrecision((bits) => printBall({ re: re.ball(bits), im: im.ball(bits) }, bits, 6), 48);

export interface PrintedTerm {
  readonly coefficient: Fraction;
  /** Empty for a constant. */
  readonly monomial: string;
}

function printTerm({ coefficient: { num, den }, monomial }: PrintedTerm): string {
  const bracketed = isSum(num) && (monomial !== "" || den !== 1n) ? `(${num})` : num;
  // A gap keeps names apart, and `2e` from reading as scientific notation.
  const gap = /^-?\d+$/.test(num) && !/^e/i.test(monomial) ? "" : " ";
  const product =
    monomial === "" ? bracketed : /^-?1$/.test(num) ? num.replace("1", monomial) : bracketed + gap + monomial;
  return den === 1n ? product : `${product}/${den}`;
}

/** Text such as `3t^2/4 - sqrt(2) t + 1/8`. */
export function printSum(terms: readonly PrintedTerm[]): string {
  const pieces = terms
    .map(printTerm)
    .map((text, i) => (i === 0 ? text : text.startsWith("-") ? `- ${text.slice(1)}` : `+ ${text}`));
  return pieces.join(" ") || "0";
}
