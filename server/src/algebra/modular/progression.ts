import { loops } from "./loops";
import type { PrimeField, Residues } from "./prime-field";

/** Any number serves; a large one keeps the points away from the small integers, where inputs tend to degenerate. */
const FIRST_RATIO = 9_369_319;

/** Progressions are kept for the first primes and short lengths only, which bounds the cache at about 20 MB. */
const CACHED_POINTS = 500_000;
const cache = new Map<PrimeField, Progression>();
let cachedPoints = 0;

/**
 * The points q, q², q³, … of a field. On them, interpolation is two convolutions with one series (Bostan and Schost,
 * "Polynomial evaluation and interpolation on special sets of points").
 */
export class Progression {
  private constructor(
    private readonly field: PrimeField,
    private readonly points: Residues,
    private readonly tables: Residues,
  ) {}

  /** At least `size` distinct points. Each attempt starts from another integer q. */
  static of(field: PrimeField, size: number, attempt = 0): Progression {
    const known = attempt === 0 ? cache.get(field) : undefined;
    if (known && known.points.length >= size) return known;
    let progression: Progression | undefined;
    // A primitive root serves for every size below the prime.
    for (let ratio = FIRST_RATIO + attempt; !progression; ratio++) {
      progression = Progression.withRatio(field, ratio, size);
    }
    const growth = size - (known?.points.length ?? 0);
    if (attempt === 0 && cachedPoints + growth <= CACHED_POINTS) {
      cachedPoints += growth;
      cache.set(field, progression);
    }
    return progression;
  }

  /**
   * With uᵢ = (q − 1)…(qⁱ − 1) and tᵢ = q^(i(i − 1)/2), the tables are the series (−1)ⁱtᵢ/uᵢ and the weights 1/uᵢ,
   * uᵢ/tᵢ and 1/(uᵢqⁱ) that apply before, between and after the convolutions.
   */
  private static withRatio(field: PrimeField, q: number, size: number): Progression | undefined {
    const points = new Float64Array(size);
    const products = new Float64Array(2 * size);
    for (let i = 0, u = 1, t = 1, power = 1; i < size; i++) {
      if (u === 0) return undefined;
      products[i] = u;
      products[size + i] = t = i === 0 ? 1 : field.mul(t, i === 1 ? 1 : points[i - 2]);
      points[i] = power = field.mul(power, q);
      u = field.mul(u, power - 1);
    }
    const inverses = field.inverses(products);
    const tables = new Float64Array(4 * size);
    for (let i = 0, inverseQ = field.inverse(q), inversePower = 1; i < size; i++) {
      tables[i] = field.mul(products[size + i], i % 2 === 0 ? inverses[i] : -inverses[i]);
      tables[size + i] = inverses[i];
      tables[2 * size + i] = field.mul(products[i], inverses[size + i]);
      tables[3 * size + i] = field.mul(inverses[i], inversePower);
      inversePower = field.mul(inversePower, inverseQ);
    }
    return new Progression(field, points, tables);
  }

  /** The first n points to this power. */
  powers(exponent: number, n: number): Residues {
    const ratio = this.field.power(this.points[0], exponent);
    const powers = new Float64Array(n);
    for (let i = 0, power = 1; i < n; i++) powers[i] = power = this.field.mul(power, ratio);
    return powers;
  }

  /** Those as a progression, unless two of them are equal. */
  raised(exponent: number, n: number): Progression | undefined {
    return Progression.withRatio(this.field, this.field.power(this.points[0], exponent), n);
  }

  first(n: number): Residues {
    return this.points.subarray(0, n);
  }

  /** Each row of `length` coefficients becomes its values at the first n points. */
  evaluate(rows: Residues, length: number, n: number): Residues {
    return length === 1 && n === 1 ? rows : loops.evaluate(this.field, rows, length, this.first(n));
  }

  /** Each row of values at the first n points becomes n coefficients. */
  interpolate(rows: Residues, n: number): Residues {
    return n === 1 ? rows : loops.interpolate(this.field, rows, n, this.tables);
  }
}
