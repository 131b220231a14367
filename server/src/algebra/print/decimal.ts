// Complex numbers, written in decimals.

import { IMAGINARY_UNIT, type Notation, negated, numeral, plusOrMinus, sum, term } from "../../../../common/notation";
import { log2 } from "../integer/dyadic";
import { abs } from "../integer/integer";
import type { ComplexBall, ComplexNumber } from "../real/complex-balls";
import { atGrowingPrecision, printDyadic } from "../real/real";

/**
 * The rectangle's centre to so many digits of its modulus; undefined while it is too wide for that.
 * `withConjugate` writes ± for the sign of the imaginary part.
 */
export function ballNotation(
  { re, im }: ComplexBall,
  bits: number,
  significant: number,
  withConjugate = false,
): Notation | undefined {
  const size = Math.max(log2(re.mid), log2(im.mid));
  if (!(size - log2(re.rad + im.rad + 1n) > significant * Math.log2(10) + 12)) return undefined;
  const [real, imaginary] = [re.mid, abs(im.mid)].map((num) => {
    const digits = significant - Math.floor((size - log2(num)) * Math.log10(2));
    return digits > 0 ? [numeral(printDyadic({ num, bits }, digits))] : [];
  });
  const signed = (part: Notation): Notation => (withConjugate ? plusOrMinus(part) : im.mid < 0n ? negated(part) : part);
  return sum([...real, ...imaginary.map((part) => signed(term(part, IMAGINARY_UNIT)))]);
}

/** Six digits of a number that is not zero: enough to tell the reader which one is meant. */
export const approximateNotation = ({ re, im }: ComplexNumber, withConjugate = false): Notation =>
  atGrowingPrecision((bits) => ballNotation({ re: re.ball(bits), im: im.ball(bits) }, bits, 6, withConjugate), 48);
