// From coefficients in Z[θ] to their residues modulo primes, and back.

import { memoize, memoizePair } from "../memoize";
import { chunks } from "../modular/grid";
import { largeField, type PrimeField, type Residues } from "../modular/prime-field";
import { RationalLifting } from "../modular/rational-lifting";
import { Reduction, residuesOf } from "../modular/reduction";
import {
  PRIME_RINGS,
  type ResidueRing,
  type ResidueRings,
  residueRingsOf,
  rootsModuloPrimes,
} from "../modular/residue-ring";
import { trim } from "../modular/univariate";
import { type Coefficient, elementOf, type GroundField, valueInGround } from "./coefficient";
import { ZX } from "./integer-polynomial";
import { cleared } from "./nested";
import type { Poly2 } from "./polynomial";

/** Over Q. */
export const degreeOfGround = (ground: GroundField | undefined): number => (ground ? ground.polynomial.length - 1 : 1);

export const ringsOf = (ground: GroundField | undefined): ResidueRings =>
  ground ? residueRingsOf(ground.polynomial) : PRIME_RINGS;

/** A list of coefficients without denominators, modulo each prime that suits their field. */
export class Images {
  readonly rings: ResidueRings;
  readonly reduction: Reduction;

  /** `expected` is the number of primes likely to be needed. */
  constructor(
    private readonly values: readonly Coefficient[],
    private readonly ground: GroundField | undefined,
    expected = 1,
  ) {
    const layer = (i: number): bigint[] => values.map((c) => elementOf(c).num[i] ?? 0n);
    const integers = ground ? ground.polynomial.slice(1).flatMap((_, i) => layer(i)) : (values as readonly bigint[]);
    this.rings = ringsOf(ground);
    this.reduction = new Reduction(integers, expected, this.rings.fieldAt);
  }

  layersAt(index: number): Residues[] {
    const [all, { length }] = [this.reduction.at(index), this.values];
    return this.ground
      ? this.ground.polynomial.slice(1).map((_, i) => all.subarray(i * length, (i + 1) * length))
      : [all];
  }

  at(index: number): { ring: ResidueRing; parts: readonly Residues[] } {
    const ring = this.rings.at(index);
    return { ring, parts: ring.spread(this.layersAt(index)) };
  }
}

/** One layer after another. */
export function joinLayers(layers: readonly Residues[]): Residues {
  if (layers.length === 1) return layers[0];
  const all = new Float64Array(layers.length * layers[0].length);
  for (const [i, layer] of layers.entries()) all.set(layer, i * layer.length);
  return all;
}

/** The coefficients whose layers these integers are, one after another. */
export function fromLayers(integers: bigint[], ground: GroundField | undefined): Coefficient[] {
  if (!ground) return integers;
  const layers = chunks(integers, integers.length / degreeOfGround(ground));
  return layers[0].map((_, k) => valueInGround(ground, ZX.of(layers.map((layer) => layer[k]))));
}

/** Guesses a list of coefficients from more and more images. The caller must verify a guess. */
export class Lifting {
  private readonly fractions = new RationalLifting();

  constructor(private readonly ground: GroundField | undefined) {}

  add(ring: ResidueRing, parts: readonly Residues[]): { numerators: Coefficient[]; denominator: bigint } | undefined {
    const guess = this.fractions.add({ field: ring.field, residues: joinLayers(ring.gather(parts)) });
    return guess && { numerators: fromLayers(guess.numerators, this.ground), denominator: guess.denominator };
  }
}

/** A homomorphism from Z[θ] onto a prime field. */
export interface ResidueMap {
  readonly field: PrimeField;
  of(values: readonly Coefficient[]): Residues;
}

const RATIONALS = {};
const knownMaps = memoize((_: object): ResidueMap[] => []);

/** Each index has another prime. */
export function residueMap(ground: GroundField | undefined, index = 0): ResidueMap {
  const known = knownMaps(ground ?? RATIONALS);
  known[index] ??= newResidueMap(ground, index);
  return known[index];
}

function newResidueMap(ground: GroundField | undefined, index: number): ResidueMap {
  if (!ground) return { field: largeField(index), of: (values) => residuesOf(largeField(index), values as bigint[]) };
  const { field, root } = rootsModuloPrimes(ground.polynomial)(index);
  const imageOf = (c: Coefficient): number =>
    elementOf(c).num.reduceRight((total, n) => field.reduce(total * root + field.of(n)), 0);
  return { field, of: (values) => Float64Array.from(values, imageOf) };
}

export const withoutDenominators = memoize((p: Poly2): Poly2 => cleared(p).num);

/** Of a polynomial without denominators. */
export const rowsModulo = memoizePair((map: ResidueMap, p: Poly2): Residues[] => p.map((row) => trim(map.of(row))));
