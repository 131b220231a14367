import { abs, bitLength } from "./integer";
import { rationalOfDecimal } from "./rational";

/** num / 2^bits, where `bits` may be negative. */
export interface Dyadic {
  readonly num: bigint;
  readonly bits: number;
}

/** x · 2^exponent, for exponents past a double's own. */
function timesPowerOfTwo(x: number, exponent: number): number {
  if (Math.abs(exponent) < 1000) return x * 2 ** exponent;
  const third = Math.trunc(Math.max(-2200, Math.min(2200, exponent)) / 3);
  return x * 2 ** third * 2 ** third * 2 ** Math.max(-800, Math.min(800, exponent - 2 * third));
}

/** The nearest double but for a part in 2⁶⁰; 0 or ±Infinity beyond their range. */
export function dyadicToDouble({ num, bits }: Dyadic): number {
  const direct = Number(num);
  if (Number.isFinite(direct)) return timesPowerOfTwo(direct, -bits);
  const excess = bitLength(num) - 64;
  return timesPowerOfTwo(Number(num >> BigInt(excess)), excess - bits);
}

/** Exact, for a finite double. */
export function dyadicOfDouble(x: number): Dyadic {
  if (x === 0) return { num: 0n, bits: 0 };
  const bits = 54 - Math.floor(Math.log2(Math.abs(x)));
  return { num: BigInt(timesPowerOfTwo(x, bits)), bits };
}

/** The double that equals x, if there is one. */
export function exactDouble(x: Dyadic): number | undefined {
  const rounded = dyadicToDouble(x);
  return Number.isFinite(rounded) && subtractDyadics(dyadicOfDouble(rounded), x).num === 0n ? rounded : undefined;
}

/** log₂|a| to about twelve digits; −Infinity for 0. */
export function log2(a: bigint): number {
  const direct = Math.abs(Number(a));
  if (Number.isFinite(direct)) return Math.log2(direct);
  const excess = bitLength(a) - 64;
  return Math.log2(Number(abs(a) >> BigInt(excess))) + excess;
}

export function addDyadics(a: Dyadic, b: Dyadic): Dyadic {
  const bits = Math.max(a.bits, b.bits);
  return { num: (a.num << BigInt(bits - a.bits)) + (b.num << BigInt(bits - b.bits)), bits };
}

export const subtractDyadics = (a: Dyadic, b: Dyadic): Dyadic => addDyadics(a, { num: -b.num, bits: b.bits });

export const multiplyDyadics = (a: Dyadic, b: Dyadic): Dyadic => ({ num: a.num * b.num, bits: a.bits + b.bits });

/** The number with the fewest binary digits in [low, high] / 2^bits. */
export function simplestDyadic(low: bigint, high: bigint, bits: number): Dyadic {
  if (low <= 0n && high >= 0n) return { num: 0n, bits: 0 };
  if (high < 0n) {
    const mirrored = simplestDyadic(-high, -low, bits);
    return { num: -mirrored.num, bits: mirrored.bits };
  }
  const dropped = bitLength((low - 1n) ^ high) - 1;
  return { num: high >> BigInt(dropped), bits: bits - dropped };
}

/** A decimal such as "-1.25e-30", good to `significant` bits of its own size, or of `unit` if that is given. */
export function dyadicOfDecimal(text: string, significant: number, unit?: Dyadic): Dyadic {
  const { num, den } = rationalOfDecimal(text);
  if (num === 0n) return { num, bits: 0 };
  const bits = significant - Math.floor(unit ? log2(unit.num) - unit.bits : log2(num) - log2(den));
  return { num: (num << BigInt(bits)) / den, bits };
}
