// Z[θ] modulo a prime. A list of its elements comes as layers: layer i holds their coefficients of θⁱ.
//
// Where θ's polynomial has all its roots modulo the prime, the ring is a product of prime fields, and the inner loops
// run once for each root. Such primes have density 1/|G|, for the Galois group G (Chebotarev). If G is too large for
// that, every prime is used, with the slower arithmetic of extension.ts.

import { memoize } from "../memoize";
import { type ExtensionPolynomial, euclid, remainder } from "./extension";
import { divideByLastRow } from "./grid";
import { loops } from "./loops";
import { largeField, type PrimeField, type Residues } from "./prime-field";
import { residuesOf } from "./reduction";
import { linearPart, rootsOfSplit } from "./roots";
import { divide, gcd, multiply, scale, trim } from "./univariate";

/** A linear change from layers to parts, and back. Linear maps over Z may be applied to each part alone. */
export interface Parting {
  spread(layers: readonly Residues[]): readonly Residues[];
  gather(parts: readonly Residues[]): readonly Residues[];
}

export interface ResidueRing extends Parting {
  readonly field: PrimeField;
  /** Whether each part is an image in the prime field. */
  readonly isSplit: boolean;
  /** A parting into such images, which suits any formula without division, up to this degree in θ. */
  imagesFor(degree: number): Parting;
  /** The monic gcd of two polynomials given in parts; undefined if the prime lowers a degree or is otherwise unlucky. */
  gcd(a: readonly Residues[], b: readonly Residues[]): readonly Residues[] | undefined;
  /** As the inner loop of this name, but with no scale; undefined if some column has no quotient. */
  quotientsModulo(columns: readonly Residues[], rowsOfA: number, rowsOfB: number, n: number): Residues[] | undefined;
}

function combination(field: PrimeField, lists: readonly Residues[], weightOf: (i: number) => number): Residues {
  const sum = new Float64Array(lists[0].length);
  for (const [i, list] of lists.entries()) {
    const weight = weightOf(i);
    for (let k = 0; k < sum.length; k++) sum[k] = field.reduce(sum[k] + weight * list[k]);
  }
  return sum;
}

/** Evaluation at distinct values of θ, and Lagrange's interpolation followed by reduction. */
function partingAt(field: PrimeField, modulus: Residues, nodes: readonly number[]): Parting {
  const n = modulus.length - 1;
  const factors = nodes.map((node) => Float64Array.of(-node, 1));
  const product = factors.reduce<Residues>((total, factor) => multiply(field, total, factor), Float64Array.of(1));
  const basis = factors.map((factor) => {
    const { quotient } = divide(field, product, factor);
    const value = divide(field, quotient, factor).remainder[0];
    return scale(field, divide(field, quotient, modulus).remainder, field.inverse(value));
  });
  const powers = nodes.map((node) => {
    const row = [1];
    while (row.length < n) row.push(field.mul(row[row.length - 1], node));
    return row;
  });
  return {
    spread: (layers) => powers.map((row) => combination(field, layers, (i) => row[i])),
    gather: (parts) => Array.from({ length: n }, (_, i) => combination(field, parts, (j) => basis[j][i] ?? 0)),
  };
}

const UNCHANGED: Parting = { spread: (layers) => layers, gather: (parts) => parts };

function splitRing(field: PrimeField, parting: Parting): ResidueRing {
  return {
    field,
    isSplit: true,
    spread: parting.spread,
    gather: parting.gather,
    imagesFor: () => parting,
    gcd(a, b) {
      const parts: Residues[] = [];
      for (let i = 0; i < a.length; i++) {
        if (a[i][a[i].length - 1] === 0 || b[i][b[i].length - 1] === 0) return undefined;
        parts.push(gcd(field, a[i], b[i]));
        // One image without a common factor shows that there is none.
        if (parts[i].length === 1) return a.map(() => parts[i]);
      }
      return parts.every(({ length }) => length === parts[0].length) ? parts : undefined;
    },
    quotientsModulo(columns, rowsOfA, rowsOfB, n) {
      const width = columns[0].length / (rowsOfA + rowsOfB + n);
      const scaled = columns.map((part) => loops.quotientsModulo(field, part, rowsOfA, rowsOfB, n));
      if (scaled.some((part) => part.includes(0, n * width))) return undefined;
      return scaled.map((part) => divideByLastRow(field, part, width));
    },
  };
}

function unsplitRing(field: PrimeField, modulus: Residues): ResidueRing {
  const read = (layers: readonly Residues[], count: number, place = (k: number): number => k): Residues[] =>
    Array.from({ length: count }, (_, k) => trim(Float64Array.from(layers, (layer) => layer[place(k)])));
  const written = (p: ExtensionPolynomial): Residues[] =>
    Array.from({ length: modulus.length - 1 }, (_, i) => Float64Array.from(p, (c) => c[i] ?? 0));
  return {
    ...UNCHANGED,
    field,
    isSplit: false,
    imagesFor: (degree) => partingAt(field, modulus, [...Array(degree + 1).keys()]),
    gcd(a, b) {
      const found = euclid(field, modulus, read(a, a[0].length), read(b, b[0].length));
      return found && written(found.gcd);
    },
    quotientsModulo(columns, rowsOfA, rowsOfB, n) {
      const height = rowsOfA + rowsOfB + n;
      const width = columns[0].length / height;
      const result = new Array<Residues>(n * width).fill(new Float64Array(0));
      for (let i = 0; i < width; i++) {
        const column = read(columns, height, (row) => row * width + i);
        const [a, b] = [column.slice(0, rowsOfA), column.slice(rowsOfA, rowsOfA + rowsOfB)];
        const h = [...column.slice(rowsOfA + rowsOfB), Float64Array.of(1)];
        while (b.at(-1)?.length === 0) b.pop();
        const found = b.length > 0 ? euclid(field, modulus, h, b, a) : undefined;
        if (found?.gcd.length !== 1) return undefined;
        for (const [row, c] of remainder(field, modulus, found.quotient, h).entries()) result[row * width + i] = c;
      }
      return written(result);
    },
  };
}

/** An endless list of residue rings, for distinct large primes. */
export interface ResidueRings {
  readonly isSplit: boolean;
  fieldAt(index: number): PrimeField;
  at(index: number): ResidueRing;
}

const primeRings: ResidueRing[] = [];

/** Those of Z itself. */
export const PRIME_RINGS: ResidueRings = {
  isSplit: true,
  fieldAt: largeField,
  at(index) {
    primeRings[index] ??= splitRing(largeField(index), UNCHANGED);
    return primeRings[index];
  },
};

/** Split primes are used if so many of the first primes are split: trying 400 primes costs about one image of a resultant. */
const [SPLIT_WANTED, PRIMES_TRIED] = [4, 1600];

/** Those of Z[θ], for θ's monic irreducible polynomial of degree 2 or more. */
export const residueRingsOf = memoize((polynomial: readonly bigint[]): ResidueRings => {
  const split: PrimeField[] = [];
  let tried = 0;
  const tryNext = (): void => {
    const field = largeField(tried++);
    if (linearPart(field, residuesOf(field, polynomial)).length === polynomial.length) split.push(field);
  };
  while (split.length < SPLIT_WANTED && tried < PRIMES_TRIED) tryNext();
  const isSplit = split.length === SPLIT_WANTED;
  const fieldAt = (index: number): PrimeField => {
    while (isSplit && split.length <= index) tryNext();
    return isSplit ? split[index] : largeField(index);
  };
  const rings: ResidueRing[] = [];
  const at = (index: number): ResidueRing => {
    if (rings[index]) return rings[index];
    const field = fieldAt(index);
    const modulus = residuesOf(field, polynomial);
    rings[index] = isSplit
      ? splitRing(field, partingAt(field, modulus, rootsOfSplit(field, modulus)))
      : unsplitRing(field, modulus);
    return rings[index];
  };
  return { isSplit, fieldAt, at };
});

/** A prime field, and a root of θ's polynomial in it: a homomorphism from Z[θ]. */
export interface RootModulo {
  readonly field: PrimeField;
  readonly root: number;
}

/** An endless list of them, for distinct primes. At least one prime in deg θ has a root. */
export const rootsModuloPrimes = memoize((polynomial: readonly bigint[]): ((index: number) => RootModulo) => {
  const found: RootModulo[] = [];
  let tried = 0;
  return (index) => {
    while (found.length <= index) {
      const field = largeField(tried++);
      const [root] = rootsOfSplit(field, linearPart(field, residuesOf(field, polynomial)));
      if (root !== undefined) found.push({ field, root });
    }
    return found[index];
  };
});
