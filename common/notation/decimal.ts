// Doubles, and the decimal strings such as "1.25e400" that stand for numbers beyond their range.

import { type Notation, numeral } from "./tree";

/** The most significant digits that rounding through a double can give. */
const DOUBLE_DIGITS = 17;
/** From this power of ten on, padding with zeros is harder to read than an exponent. */
const LARGEST_PADDED = 9;

function scientific(value: number | string, digits: number): { leading: string; power: number } {
  const [figures, exponent = "0"] = `${value}`.split("e");
  const round = Number(Number(figures).toPrecision(Math.min(digits, DOUBLE_DIGITS)));
  const [leading, carry] = round.toExponential().split("e");
  return { leading, power: Number(exponent) + Number(carry) };
}

/** The power of ten of the first digit. */
export const magnitude = (value: number | string): number => scientific(value, DOUBLE_DIGITS).power;

/** To so many significant digits. */
export function rounded(value: number | string, digits = 6): Notation {
  const { leading, power } = scientific(value, digits);
  const text = `${leading}e${power}`;
  return numeral(power < -6 || power >= Math.max(digits, LARGEST_PADDED) ? text : Number(text));
}
