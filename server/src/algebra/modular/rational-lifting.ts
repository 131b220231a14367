import { abs, bitLength, bitLengthBelow, lehmerMatrix, symmetricRemainder } from "../integer/integer";
import { chineseRemainder } from "./chinese-remainder";
import type { Image } from "./prime-field";
import { scale } from "./univariate";

/** A guess is made only when it leaves this many bits of the modulus unused, so that few guesses are wrong. */
const SPARE_BITS = 30;

/**
 * The denominator of a fraction that is congruent to the value and far smaller than the modulus. Such a fraction shows
 * as a large quotient in Euclid's algorithm (Monagan, "Maximal quotient rational reconstruction").
 */
function guessDenominator(value: bigint, modulus: bigint): bigint | undefined {
  let [u, v, s, t] = [modulus, abs(value), 0n, 1n];
  let bits = bitLength(modulus);
  // The threshold grows with the modulus, so in the end only the true fraction passes it.
  const threshold = BigInt(SPARE_BITS + (bits >> 7));
  while (v !== 0n) {
    bits = bitLengthBelow(u, bits);
    const m = lehmerMatrix(u, v, bits);
    if (m) [u, v, s, t] = [m[0] * u + m[1] * v, m[2] * u + m[3] * v, m[0] * s + m[1] * t, m[2] * s + m[3] * t];
    else {
      const q = u / v;
      if (q >> threshold !== 0n) return abs(t);
      [u, v, s, t] = [v, u - q * v, t, s - q * t];
    }
  }
  return value === 0n ? 1n : undefined;
}

/** Guesses a list of fractions from more and more images. The caller must verify a guess. */
export class RationalLifting {
  private readonly images: Image[] = [];
  private modulus = 1n;
  /** One fixed combination of the fractions, modulo the modulus: when it can be recognised, the rest are tried. */
  private probe = 0n;
  private nextAttempt = 2;

  add(image: Image): { numerators: bigint[]; denominator: bigint } | undefined {
    const { field, residues } = image;
    let combination = 0;
    for (let i = 0; i < residues.length; i++) combination += residues[i] * (1 + ((i * i + 3 * i) % 61));
    const step = field.mul(field.reduce(combination - field.of(this.probe)), field.inverse(field.of(this.modulus)));
    this.probe += BigInt(step) * this.modulus;
    this.modulus *= BigInt(field.p);
    this.images.push(image);
    if (this.images.length < this.nextAttempt) return undefined;
    this.nextAttempt = Math.ceil(this.images.length * 1.2);
    const denominator = guessDenominator(this.probe, this.modulus);
    return denominator === undefined ? undefined : this.withDenominator(denominator);
  }

  /** The probe's denominator may lack a factor of the common one; a numerator that is not small reveals it. */
  private withDenominator(first: bigint): { numerators: bigint[]; denominator: bigint } | undefined {
    const { modulus } = this;
    const limit = modulus >> BigInt(SPARE_BITS - 10);
    let denominator = first;
    let numerators = chineseRemainder(
      this.images.map(({ field, residues }) => ({ field, residues: scale(field, residues, field.of(first)) })),
    );
    for (let i = 0; i < numerators.length; i++) {
      if (abs(numerators[i]) <= limit) continue;
      const missing = guessDenominator(numerators[i], modulus);
      if (missing === undefined) return undefined;
      denominator *= missing;
      numerators = numerators.map((c) => symmetricRemainder(c * missing, modulus));
    }
    return { numerators, denominator };
  }
}
