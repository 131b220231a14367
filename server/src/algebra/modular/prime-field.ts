import { TooLarge } from "../too-large";

/** Residues modulo a prime: the coefficients of a polynomial from the constant term up, or a matrix row by row. */
export type Residues = Float64Array;

/** A list of integers, as seen modulo one prime. */
export interface Image {
  readonly field: PrimeField;
  readonly residues: Residues;
}

/** Adding this and taking it away again rounds a double to an integer. */
const ROUNDER = 1.5 * 2 ** 52;

/**
 * The integers modulo an odd prime p < 2²⁶, held in doubles. A residue has absolute value at most p/2 + 2, so a residue
 * plus eight products of residues is still exact. Zero has one representation; other residues may have two.
 */
export class PrimeField {
  readonly reciprocal: number;

  constructor(readonly p: number) {
    this.reciprocal = 1 / p;
  }

  /** For an integer with |x| ≤ 2⁵³ − p. */
  reduce(x: number): number {
    return x - this.p * (x * this.reciprocal + ROUNDER - ROUNDER);
  }

  of(a: bigint): number {
    return this.reduce(Number(a % BigInt(this.p)));
  }

  mul(a: number, b: number): number {
    return this.reduce(a * b);
  }

  power(a: number, exponent: number): number {
    if (exponent === 0) return 1;
    const half = this.power(this.mul(a, a), Math.floor(exponent / 2));
    return exponent % 2 === 1 ? this.mul(half, a) : half;
  }

  /** For a ≠ 0. */
  inverse(a: number): number {
    let u = this.p | 0;
    let v = (a < 0 ? a + this.p : a) | 0;
    let s = 0;
    let t = 1;
    while (v > 1) {
      const q = (u / v) | 0;
      const rest = u - q * v;
      const next = s - q * t;
      u = v;
      v = rest;
      s = t;
      t = next;
    }
    return this.reduce(t);
  }

  /** The inverses of non-zero residues, for the price of one. */
  inverses(values: Residues): Residues {
    const result = new Float64Array(values.length);
    let running = 1;
    for (let i = 0; i < values.length; i++) {
      result[i] = running;
      running = this.mul(running, values[i]);
    }
    running = this.inverse(running);
    for (let i = values.length - 1; i >= 0; i--) {
      result[i] = this.mul(result[i], running);
      running = this.mul(running, values[i]);
    }
    return result;
  }
}

const SEGMENT = 2048;
const fields: PrimeField[] = [];
let sievedDownTo = 2 ** 26;

function sieveNextSegment(): void {
  const start = sievedDownTo - SEGMENT;
  if (start < 2 ** 25) throw new TooLarge("the coefficients are too large for modular arithmetic");
  const composite = new Uint8Array(SEGMENT);
  for (let d = 3; d * d < sievedDownTo; d += 2) {
    for (let i = (d - (start % d)) % d; i < SEGMENT; i += d) composite[i] = 1;
  }
  for (let i = SEGMENT - 1; i > 0; i -= 2) if (!composite[i]) fields.push(new PrimeField(start + i));
  sievedDownTo = start;
}

/** The fields of the primes between 2²⁵ and 2²⁶, largest first. */
export function largeField(index: number): PrimeField {
  while (index >= fields.length) sieveNextSegment();
  return fields[index];
}

/** How many of the large primes have a product above 2^bits. */
export function primesFor(bits: number, fieldAt = largeField): number {
  let count = 0;
  // The extra bit covers the rounding of the logarithms.
  for (let total = 0; total < bits + 1; count++) total += Math.log2(fieldAt(count).p);
  return count;
}

export function productOfPrimes(list: readonly PrimeField[]): bigint {
  if (list.length <= 2) return BigInt(list[0].p * (list[1]?.p ?? 1));
  const half = list.length >> 1;
  return productOfPrimes(list.slice(0, half)) * productOfPrimes(list.slice(half));
}
