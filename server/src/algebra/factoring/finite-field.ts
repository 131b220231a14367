// Factoring of a monic square-free polynomial modulo a small odd prime (Cantor and Zassenhaus).

import { loops } from "../modular/loops";
import type { PrimeField, Residues } from "../modular/prime-field";
import { divide, gcd, powerModulo, subtract, trim } from "../modular/univariate";

const ONE = Float64Array.of(1);

/** Degrees are tried this many at a time. Each round builds tables for what is left of f, which costs some 20 degrees. */
const ROUND = 48;

/** The product of all the irreducible factors of one degree. */
export interface DegreePart {
  readonly degree: number;
  readonly product: Residues;
}

/** The parts of f, of degree at least 2, by rising degree. Those of degree above the limit may be missing. */
export function distinctDegreeParts(field: PrimeField, f: Residues, limit: number): DegreePart[] {
  const parts: DegreePart[] = [];
  let [rest, power]: Residues[] = [f, Float64Array.of(0, 1)];
  let done = 0;
  for (;;) {
    const n = rest.length - 1;
    const left = Math.min(limit, n >> 1) - done;
    if (left <= 0) break;
    const count = left < 1.5 * ROUND ? left : ROUND;
    const start = new Float64Array(n);
    start.set(divide(field, power, rest).remainder);
    const rows = loops.frobenius(field, rest, start, count);
    const row = (i: number): Residues => trim(rows.subarray(i * n, (i + 1) * n));
    // Row i holds the factors of degree up to done + i + 1, so bisection sorts them by degree.
    const sort = (product: Residues, from: number, to: number): void => {
      const [size, lowest] = [product.length - 1, done + from + 1];
      if (size === 0) return;
      if (from === to || size < 2 * lowest) {
        parts.push({ degree: from === to ? lowest : size, product });
        return;
      }
      const middle = (from + to) >> 1;
      const lower = gcd(field, product, row(middle));
      sort(lower, from, middle);
      sort(divide(field, product, lower).quotient, middle + 1, to);
    };
    const found = gcd(field, rest, row(count - 1));
    sort(found, 0, count - 1);
    rest = divide(field, rest, found).quotient;
    power = row(count);
    done += count;
  }
  if (rest.length > 1 && rest.length - 1 < 2 * (done + 1)) parts.push({ degree: rest.length - 1, product: rest });
  return parts;
}

/** The irreducible factors of a part. The trial polynomials come from a fixed sequence. */
export function splitPart(field: PrimeField, { degree, product }: DegreePart): Residues[] {
  const exponent = (BigInt(field.p) ** BigInt(degree) - 1n) / 2n;
  let state = 1;
  const next = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return field.reduce(state);
  };
  const split = (f: Residues): Residues[] => {
    if (f.length - 1 === degree) return [f];
    for (;;) {
      const trial = trim(f.subarray(1).map(next));
      const half = gcd(field, f, subtract(field, powerModulo(field, trial, exponent, f), ONE));
      if (half.length > 1 && half.length < f.length) return [...split(half), ...split(divide(field, f, half).quotient)];
    }
  };
  return split(product);
}
