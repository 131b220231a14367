// The roots of a monic polynomial of degree at least 2 modulo a large prime.

import type { PrimeField, Residues } from "./prime-field";
import { divide, gcd, powerModulo, subtract, trim } from "./univariate";

/** Up to this degree a call of the inner loops costs more than the arithmetic, and thousands of primes may be tried. */
const SMALL_DEGREE = 16;

/** (x + a)^exponent modulo f. */
function powerOfLinear(field: PrimeField, a: number, exponent: number, f: Residues): Residues {
  const n = f.length - 1;
  if (n > SMALL_DEGREE) return powerModulo(field, Float64Array.of(a, 1), BigInt(exponent), f);
  const power = new Float64Array(n).fill(1, 0, 1);
  const wide = new Float64Array(2 * n);
  for (let bit = 31 - Math.clz32(exponent); bit >= 0; bit--) {
    wide.fill(0);
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) wide[i + j] = field.reduce(wide[i + j] + power[i] * power[j]);
    if ((exponent >> bit) & 1)
      for (let i = 2 * n - 1; i >= 0; i--) wide[i] = field.reduce(a * wide[i] + (i > 0 ? wide[i - 1] : 0));
    for (let top = 2 * n - 1; top >= n; top--) {
      for (let j = 0; j < n; j++) wide[top - n + j] = field.reduce(wide[top - n + j] - wide[top] * f[j]);
    }
    for (let i = 0; i < n; i++) power[i] = wide[i];
  }
  return trim(power);
}

/** The product of the distinct linear factors of f: its gcd with xᵖ − x. */
export const linearPart = (field: PrimeField, f: Residues): Residues =>
  gcd(field, f, subtract(field, powerOfLinear(field, 0, field.p, f), Float64Array.of(0, 1)));

/** The roots of a product of distinct linear factors. For any two roots r and s, some a makes just one of r + a and s + a a square. */
export function rootsOfSplit(field: PrimeField, f: Residues, firstShift = 0): number[] {
  if (f.length <= 2) return f.length === 2 ? [-f[0]] : [];
  for (let a = firstShift; ; a++) {
    const part = gcd(field, f, subtract(field, powerOfLinear(field, a, (field.p - 1) / 2, f), Float64Array.of(1)));
    if (part.length === 1 || part.length === f.length) continue;
    return [part, divide(field, f, part).quotient].flatMap((factor) => rootsOfSplit(field, factor, a + 1));
  }
}
