import { plainLoops } from "./plain-loops";
import type { Image, PrimeField, Residues } from "./prime-field";
import { simdLoops } from "./simd-loops";

/** The inner loops of all modular arithmetic, and those that work on the digits of long integers. None changes its arguments. */
export interface Loops {
  /**
   * Modulo a monic f of degree n ≥ 2, with hᵢ the pⁱ-th power of the n coefficients in `start`: the rows
   * (h₁ − x)…(hᵢ − x) for i from 1 to `count`, then the last hᵢ.
   */
  frobenius(field: PrimeField, f: Residues, start: Residues, count: number): Residues;
  /** Each row of `length` coefficients becomes the row of its values at the points. */
  evaluate(field: PrimeField, rows: Residues, length: number, points: Residues): Residues;
  /** The inverse of `evaluate` at the n points of a geometric progression, given its tables (see progression.ts). */
  interpolate(field: PrimeField, rows: Residues, n: number, tables: Residues): Residues;
  /** The first `length` coefficients of a product. */
  convolve(field: PrimeField, a: Residues, b: Residues, length: number): Residues;
  /** The deg b coefficients of the remainder, followed by the quotient; deg a ≥ deg b. */
  divide(field: PrimeField, a: Residues, b: Residues): Residues;
  /** A greatest common divisor of two non-zero polynomials, not monic. */
  gcd(field: PrimeField, a: Residues, b: Residues): Residues;
  /**
   * The rows, of `length` coefficients each, make up pairs of polynomials of formal degrees m and n, both above k. Each
   * pair gives a column for each point: the k + 1 coefficients of the k-th subresultant there times a scale, then that
   * scale. Columns share a remainder sequence; one that strays from it gets the scale zero, and a lone one never does.
   */
  subresultants(
    field: PrimeField,
    rows: Residues,
    length: number,
    points: Residues,
    m: number,
    n: number,
    k: number,
  ): Residues;
  /**
   * Each column holds the coefficients of a and of b, then the n lower ones of a monic h. It becomes the n coefficients
   * of a/b modulo h times a scale, then that scale, which is zero where b is not invertible and rarely elsewhere.
   */
  quotientsModulo(field: PrimeField, columns: Residues, rowsOfA: number, rowsOfB: number, n: number): Residues;
  /** The residues of the values in each of the fields. */
  residues(fields: readonly PrimeField[], values: readonly bigint[]): Residues[];
  /** Integers with these images, for at most 255 primes of product M. Each is below 0.51·M in absolute value. */
  chineseRemainder(images: readonly Image[]): bigint[];
  /** The `wanted` lowest coefficients of p(1 + x), each good to a part in 2⁶⁴. */
  shiftByOne(p: readonly bigint[], wanted: number): bigint[];
}

/** The build replaces this name by the WebAssembly module compiled from server/assembly, in base 64. */
declare const SIMD_MODULE: string | undefined;

function fastestLoops(): Loops {
  if (typeof SIMD_MODULE === "undefined") return plainLoops;
  try {
    const text = atob(SIMD_MODULE);
    const binary = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
    return simdLoops(binary);
  } catch {
    // This engine or processor has no WebAssembly SIMD, or no address space for its memory.
    return plainLoops;
  }
}

export let loops: Loops = fastestLoops();

export function useLoops(replacement: Loops): void {
  loops = replacement;
}
