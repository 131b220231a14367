// Exact decimals of any size, which let a view lie far beyond what a double resolves.

import type { Real } from "../protocol";

/** digits · 10^exponent */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export const ZERO: Decimal = { digits: 0n, exponent: 0 };

/** Ratios stop here, so that their squares are still finite. */
const LARGEST_POWER = 150;

export function decimal(value: Real): Decimal {
  const match = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(String(value));
  if (!match) throw new RangeError(`Not a decimal: ${value}`);
  const [, sign, whole, fraction, power = "0"] = match;
  return { digits: BigInt(sign + whole + fraction), exponent: Number(power) - fraction.length };
}

export function add(a: Decimal, b: Decimal): Decimal {
  if (a.digits === 0n) return b;
  if (b.digits === 0n) return a;
  const exponent = Math.min(a.exponent, b.exponent);
  return { digits: inUnits(a, exponent) + inUnits(b, exponent), exponent };
}

export function subtract(a: Decimal, b: Decimal): Decimal {
  return add(a, { digits: -b.digits, exponent: b.exponent });
}

export function times(a: Decimal, factor: number): Decimal {
  const b = decimal(factor);
  return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
}

export function isLess(a: Decimal, b: Decimal): boolean {
  return subtract(a, b).digits < 0n;
}

/** The nearest whole number of units of 10^exponent. */
export function inUnits(a: Decimal, exponent: number): bigint {
  if (a.exponent >= exponent) return a.digits * 10n ** BigInt(a.exponent - exponent);
  const unit = 10n ** BigInt(exponent - a.exponent);
  return (a.digits + (a.digits < 0n ? -unit : unit) / 2n) / unit;
}

export function rounded(a: Decimal, significant: number): Decimal {
  if (a.digits === 0n) return ZERO;
  const exponent = scientific(a).power - significant + 1;
  return { digits: inUnits(a, exponent), exponent };
}

/** a = ±d.ddd · 10^power, where `figures` is the d's without trailing zeros. */
export function scientific(a: Decimal): { sign: "" | "-"; figures: string; power: number } {
  if (a.digits === 0n) return { sign: "", figures: "0", power: 0 };
  const all = (a.digits < 0n ? -a.digits : a.digits).toString();
  let length = all.length;
  while (all[length - 1] === "0") length--;
  return { sign: a.digits < 0n ? "-" : "", figures: all.slice(0, length), power: a.exponent + all.length - 1 };
}

export function ratio(a: Decimal, b: Decimal): number {
  const [p, q] = [scientific(a), scientific(b)];
  const power = Math.min(p.power - q.power, LARGEST_POWER);
  return Number(`${p.sign}0.${p.figures.slice(0, 20)}e${power}`) / Number(`${q.sign}0.${q.figures.slice(0, 20)}`);
}

/** Without an exponent when the leading digit's power of ten is in the given range. */
export function print(a: Decimal, lowest = -6, highest = 20): string {
  const { sign, figures, power } = scientific(a);
  if (power < lowest || power > highest) {
    return `${sign}${figures[0]}${figures.length > 1 ? "." : ""}${figures.slice(1)}e${power}`;
  }
  if (power < 0) return `${sign}0.${"0".repeat(-power - 1)}${figures}`;
  const fraction = figures.slice(power + 1);
  return `${sign}${figures.slice(0, power + 1).padEnd(power + 1, "0")}${fraction ? "." : ""}${fraction}`;
}
