import { type Notation, numeral } from "./tree";

/** The most significant digits that rounding through a double can give. */
const DOUBLE_DIGITS = 17;

/** A double, or a decimal string of any size such as "1.25e400", to so many significant digits. */
export function rounded(value: number | string, digits = 6): Notation {
  const round = (x: number): number => Number(x.toPrecision(Math.min(digits, DOUBLE_DIGITS)));
  if (typeof value === "number") return numeral(`${round(value)}`.replace("e+", "e"));
  const [figures, exponent] = value.split("e");
  if (exponent === undefined) return rounded(Number(value), digits);
  const [leading, carry] = round(Number(figures)).toExponential().split("e");
  return numeral(`${leading}e${Number(exponent) + Number(carry)}`);
}
