import { loops } from "./loops";
import { largeField, type PrimeField, type Residues } from "./prime-field";

const SMALL = 1n << 52n;

/** Long integers are reduced for a batch of primes at once, since reading their digits costs as much as many primes. */
const LARGEST_BATCH = 256;

/** Reduces a list of integers modulo the large primes, fastest when these are asked for in order. */
export class Reduction {
  /** The values; each long one is replaced by its residue modulo the current prime. */
  private readonly doubles: Float64Array;
  private readonly longPlaces: number[] = [];
  private readonly longValues: bigint[] = [];
  /** The residues of the long values, by the index of the prime. */
  private readonly known: Residues[] = [];

  /** `expected` is the number of primes likely to be needed; `fieldAt` lists them. */
  constructor(
    values: readonly bigint[],
    public expected = 1,
    private readonly fieldAt: (index: number) => PrimeField = largeField,
  ) {
    this.doubles = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === 0n) continue;
      if (value < SMALL && value > -SMALL) this.doubles[i] = Number(value);
      else {
        this.longPlaces.push(i);
        this.longValues.push(value);
      }
    }
  }

  /** The residues in the field of this index. */
  at(index: number): Residues {
    const { doubles, longPlaces } = this;
    if (longPlaces.length > 0) {
      if (!this.known[index]) this.reduceBatch(index);
      const long = this.known[index];
      if (long.length === doubles.length) return long.slice();
      for (let i = 0; i < longPlaces.length; i++) doubles[longPlaces[i]] = long[i];
    }
    const field = this.fieldAt(index);
    const residues = new Float64Array(doubles.length);
    for (let i = 0; i < doubles.length; i++) residues[i] = field.reduce(doubles[i]);
    return residues;
  }

  private reduceBatch(index: number): void {
    const length = Math.min(LARGEST_BATCH, index < this.expected ? this.expected - index : 24 + 3 * index);
    const fields = Array.from({ length }, (_, i) => this.fieldAt(index + i));
    const batch = length === 1 ? [residuesOf(fields[0], this.longValues)] : loops.residues(fields, this.longValues);
    for (const [i, residues] of batch.entries()) this.known[index + i] = residues;
  }
}

export function residuesOf(field: PrimeField, values: readonly bigint[]): Residues {
  const p = BigInt(field.p);
  const residues = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) residues[i] = field.reduce(Number(values[i] % p));
  return residues;
}
