// Polynomials over a prime field, with no trailing zero.

import { loops } from "./loops";
import type { PrimeField, Residues } from "./prime-field";

export function trim(a: Residues): Residues {
  let length = a.length;
  while (length > 0 && a[length - 1] === 0) length--;
  return length === a.length ? a : a.subarray(0, length);
}

export function scale(field: PrimeField, a: Residues, factor: number): Residues {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = field.mul(a[i], factor);
  return result;
}

export const monic = (field: PrimeField, a: Residues): Residues => scale(field, a, field.inverse(a[a.length - 1]));

export function subtract(field: PrimeField, a: Residues, b: Residues): Residues {
  const result = new Float64Array(Math.max(a.length, b.length));
  result.set(a);
  for (let i = 0; i < b.length; i++) result[i] = field.reduce(result[i] - b[i]);
  return trim(result);
}

export function multiply(field: PrimeField, a: Residues, b: Residues): Residues {
  if (a.length === 0 || b.length === 0) return new Float64Array(0);
  return loops.convolve(field, a, b, a.length + b.length - 1);
}

/** For n ≥ 1. */
export function raised(field: PrimeField, a: Residues, n: number): Residues {
  if (n === 1) return a;
  const even = raised(field, multiply(field, a, a), n >> 1);
  return n % 2 === 0 ? even : multiply(field, even, a);
}

export function divide(field: PrimeField, a: Residues, b: Residues): { quotient: Residues; remainder: Residues } {
  if (a.length < b.length) return { quotient: new Float64Array(0), remainder: a };
  const both = loops.divide(field, a, b);
  return { quotient: both.subarray(b.length - 1), remainder: trim(both.subarray(0, b.length - 1)) };
}

/** Monic; a and b are not both zero. */
export const gcd = (field: PrimeField, a: Residues, b: Residues): Residues =>
  monic(field, a.length === 0 ? b : b.length === 0 ? a : loops.gcd(field, a, b));

export function powerModulo(field: PrimeField, a: Residues, exponent: bigint, m: Residues): Residues {
  const times = (u: Residues, v: Residues): Residues => divide(field, multiply(field, u, v), m).remainder;
  let result: Residues = Float64Array.of(1);
  for (const bit of exponent.toString(2)) {
    result = times(result, result);
    if (bit === "1") result = times(result, a);
  }
  return result;
}

/** The inverse of a modulo m, if they are coprime. */
export function inverseModulo(field: PrimeField, a: Residues, m: Residues): Residues | undefined {
  let [u, v] = [m, divide(field, a, m).remainder];
  let [s, t]: Residues[] = [new Float64Array(0), Float64Array.of(1)];
  while (v.length > 1) {
    const { quotient, remainder } = divide(field, u, v);
    [u, v, s, t] = [v, remainder, t, subtract(field, s, multiply(field, quotient, t))];
  }
  return v.length === 0 ? undefined : scale(field, t, field.inverse(v[0]));
}

export function derivative(field: PrimeField, a: Residues): Residues {
  const result = a.slice(1);
  for (let i = 1; i < result.length; i++) result[i] = field.mul(result[i], i + 1);
  return trim(result);
}

export function evaluate(field: PrimeField, a: Residues, point: number): number {
  let total = 0;
  for (let i = a.length - 1; i >= 0; i--) total = field.reduce(total * point + a[i]);
  return total;
}

export const isCoprime = (field: PrimeField, a: Residues, b: Residues): boolean =>
  gcd(field, trim(a), trim(b)).length === 1;

export const isSquareFree = (field: PrimeField, a: Residues): boolean => isCoprime(field, a, derivative(field, a));

/** The product of the distinct linear factors of a ≠ 0 that have this multiplicity or a higher one. */
export function rootsOfOrder(field: PrimeField, a: Residues, multiplicity: number): Residues {
  const repeated = gcd(field, a, derivative(field, a));
  return multiplicity > 1 ? rootsOfOrder(field, repeated, multiplicity - 1) : divide(field, a, repeated).quotient;
}
