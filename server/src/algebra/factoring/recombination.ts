// Which factors modulo a prime make up the true ones, as a knapsack problem on the coefficients of f·g′/g (van Hoeij,
// "Factoring polynomials and the knapsack problem"; Hart, van Hoeij and Novocin, "Practical polynomial factoring in
// polynomial time").

import { abs, bitLength, symmetricRemainder } from "../integer/integer";
import type { PrimeField, Residues } from "../modular/prime-field";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { primitive } from "../polynomial/nested";
import { degree, leading } from "../polynomial/polynomial";
import { henselLifter, reduceCoefficients } from "./hensel";
import { assertExact, reduceBasis, type Vector, vectorsNeeded } from "./lattice";

/** The bits of data that enter the lattice at a time. */
const WINDOW = 24;

/**
 * A lattice proved to hold, for each true factor, the vector that marks its modular factors with `unit` and continues
 * with one small entry for each constraint.
 */
class Knapsack {
  private readonly basis: Vector[];
  /** Also the bound on the entry for a constraint: under 1 from the data, and under 1 from each rounded weight. */
  private readonly unit: number;

  constructor(private readonly size: number) {
    this.unit = size + 1;
    this.basis = Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) => (i === j ? this.unit : 0)),
    );
  }

  private weigh(vector: Vector, digits: readonly number[]): number {
    return digits.reduce((total, digit, i) => total + digit * (vector[i] / this.unit), 0);
  }

  /** Whether a constraint that ends in these digits would cut the lattice down. Only speed depends on the answer. */
  wouldLearn(digits: readonly number[]): boolean {
    return this.basis.some((vector) => {
      const entry = (this.weigh(vector, digits) << (32 - WINDOW)) >> (32 - WINDOW);
      return Math.abs(entry) > vector.reduce((total, c) => total + Math.abs(c), 0) / 4;
    });
  }

  /** Starts the constraint that some fractions, one for each modular factor, add up to nearly an integer. */
  openConstraint(): void {
    for (const vector of this.basis) vector.push(0);
    this.basis.unshift(this.basis[0].map((_, i, { length }) => (i === length - 1 ? 1 : 0)));
  }

  /** Sharpens the last constraint with the next digit of each fraction. */
  feed(digits: readonly number[]): void {
    const { basis, unit } = this;
    if (basis.length === 0) return;
    const width = basis[0].length;
    for (const vector of basis) {
      assertExact(vector.reduce((total, c) => total + Math.abs(c), 0) * 2 ** WINDOW);
      vector[width - 1] = vector[width - 1] * 2 ** WINDOW + this.weigh(vector, digits);
    }
    reduceBasis(basis);
    basis.length = vectorsNeeded(basis, width * unit * unit);
  }

  /**
   * The groups of modular factors that no basis vector tells apart, without those that none uses: each true factor is a
   * union of groups. Undefined while there are too many groups for all of them to be true factors.
   */
  groups(): number[][] | undefined {
    const groups = new Map<string, number[]>();
    for (let i = 0; i < this.size; i++) {
      const column = this.basis.map((vector) => vector[i]);
      if (column.every((entry) => entry === 0)) continue;
      const key = column.join();
      groups.set(key, [...(groups.get(key) ?? []), i]);
    }
    return groups.size <= this.basis.length ? [...groups.values()] : undefined;
  }
}

/** The coefficients of f·g′/g modulo m, from the top down, for a monic g that divides f modulo m. */
function* logarithmicDerivative(f: IntegerPoly1, g: IntegerPoly1, m: bigint): Generator<bigint, never> {
  const [n, d] = [degree(f), degree(g)];
  const found: bigint[] = [];
  for (let j = 0; ; j++) {
    let sum = 0n;
    for (let t = 0; t <= Math.min(j, d); t++) {
      sum += f[n - j + t] * BigInt(d - t) * g[d - t];
      if (t > 0) sum -= found[j - t] * g[d - t];
    }
    found.push(sum % m);
    yield found[j];
  }
}

/** The factors of the groups and what they leave of f, if all of them divide it. */
function tryGroups(
  f: IntegerPoly1,
  groups: readonly (readonly IntegerPoly1[])[],
  m: bigint,
): IntegerPoly1[] | undefined {
  const factors: IntegerPoly1[] = [];
  let rest: IntegerPoly1 | undefined = f;
  for (const group of groups) {
    const top = leading(rest);
    const constant = symmetricRemainder(
      group.reduce((total, g) => (total * g[0]) % m, top),
      m,
    );
    if (constant === 0n || (top * rest[0]) % constant !== 0n) return undefined;
    const product = group.reduce((total, g) => reduceCoefficients(ZX.mul(total, g), m));
    const factor = primitive(product.map((c) => symmetricRemainder(c * top, m)));
    rest = ZX.divide(rest, factor);
    if (!rest) return undefined;
    factors.push(factor);
  }
  return [...factors, rest];
}

/**
 * The irreducible factors of a primitive f with f(0) ≠ 0, from some of those modulo a prime that keeps it square-free.
 * The modular factors that are left out, one at least, lie in one true factor: that is what the others leave.
 */
export function recombine(field: PrimeField, f: IntegerPoly1, modularFactors: readonly Residues[]): IntegerPoly1[] {
  const knapsack = new Knapsack(modularFactors.length);
  const liftTo = henselLifter(field, f, modularFactors);
  // For a true factor g, f·g′/g is a sum of at most deg f terms f/(x − α), whose coefficients are at most ‖f‖₁.
  const dataBits = bitLength(BigInt(degree(f)) * f.reduce((norm, c) => norm + abs(c), 0n));
  for (let spareBits = 3 * WINDOW + modularFactors.length; ; spareBits = 2 * spareBits + (dataBits >> 2)) {
    const exponent = Math.ceil((dataBits + spareBits) / Math.log2(field.p));
    const m = BigInt(field.p) ** BigInt(exponent);
    const lifted = liftTo(exponent);
    let tried = "";
    const attempt = (): IntegerPoly1[] | undefined => {
      const groups = knapsack.groups();
      if (!groups || JSON.stringify(groups) === tried) return undefined;
      tried = JSON.stringify(groups);
      return tryGroups(
        f,
        groups.map((group) => group.map((i) => lifted[i])),
        m,
      );
    };
    const sources = lifted.map((g) => logarithmicDerivative(f, g, m));
    // As fractions of m, the data of a true factor add up to an integer within one unit of their last digit.
    const places = Math.floor((bitLength(m) - 1 - dataBits) / WINDOW);
    for (let j = 0; j < degree(f); j++) {
      const factors = attempt();
      if (factors) return factors;
      const fractions = sources.map((source) => (source.next().value << BigInt(places * WINDOW)) / m);
      const digits = (place: number): number[] =>
        fractions.map((c) => Number(BigInt.asUintN(WINDOW, c >> BigInt(place * WINDOW))));
      if (!knapsack.wouldLearn(digits(0))) continue;
      knapsack.openConstraint();
      for (let place = places - 1; place >= 0; place--) knapsack.feed(digits(place));
    }
  }
}
