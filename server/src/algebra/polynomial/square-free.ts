import { height } from "../integer/integer";
import { largeField, type PrimeField, primesFor, type Residues } from "../modular/prime-field";
import { modularQuotient } from "../modular/products";
import { RationalLifting } from "../modular/rational-lifting";
import { Reduction } from "../modular/reduction";
import * as modular from "../modular/univariate";
import { power, product, quotient, type Ring, Z } from "../ring";
import { deflate, inflate, spacingOf } from "./deflation";
import { type Cofactors, cofactors2, cofactors3, content2, content3, primitive1, primitive2, primitive3 } from "./gcd";
import {
  degree,
  leading,
  type Poly1,
  type Poly2,
  type Poly3,
  type Polynomial,
  type PolynomialRing,
  ZX,
  ZXY,
  ZXYZ,
} from "./polynomial";

export interface SquareFreeFactor<T> {
  readonly factor: T;
  readonly multiplicity: number;
}

type Factors<T> = SquareFreeFactor<T>[];

/** Multiplies the factors of equal multiplicity. */
function merge<T>(ring: Ring<T>, factors: Factors<T>): Factors<T> {
  const merged = new Map<number, T>();
  for (const { factor, multiplicity } of factors) {
    const known = merged.get(multiplicity);
    merged.set(multiplicity, known === undefined ? factor : ring.mul(known, factor));
  }
  return [...merged].sort(([a], [b]) => a - b).map(([multiplicity, factor]) => ({ factor, multiplicity }));
}

/**
 * For p primitive, with no factor free of the main variable. Yun's algorithm runs on gcd(p, p′) alone: the simple
 * factor is usually by far the largest, and a division finds it faster than a gcd.
 */
function decompose<T>(
  ring: PolynomialRing<T>,
  p: Polynomial<T>,
  cofactors: (p: Polynomial<T>, q: Polynomial<T>) => Cofactors<Polynomial<T>>,
): Factors<Polynomial<T>> {
  if (degree(p) < 1) return [];
  const { gcd: repeated, first: distinct } = cofactors(p, ring.derivative(p));
  if (degree(repeated) === 0) return [{ factor: p, multiplicity: 1 }];
  const factors: Factors<Polynomial<T>> = [];
  let step = cofactors(repeated, ring.derivative(repeated));
  const simple = quotient(ring, distinct, step.first);
  if (degree(simple) > 0) factors.push({ factor: simple, multiplicity: 1 });
  for (let multiplicity = 2; degree(step.first) > 0; multiplicity++) {
    step = cofactors(step.first, ring.sub(step.second, ring.derivative(step.first)));
    if (degree(step.gcd) > 0) factors.push({ factor: step.gcd, multiplicity });
  }
  return factors;
}

/** The monic square-free factors of multiplicity 2 and more, by Yun's algorithm on gcd(f, f′). */
function repeatedFactors(field: PrimeField, f: Residues): Factors<Residues> {
  const factors: Factors<Residues> = [];
  let rest = modular.gcd(field, f, modular.derivative(field, f));
  let slope = modular.derivative(field, rest);
  for (let multiplicity = 1; rest.length > 1; multiplicity++) {
    const factor = modular.gcd(field, rest, slope);
    if (factor.length > 1) {
      if (multiplicity > 1) factors.push({ factor, multiplicity });
      [rest, slope] = [rest, slope].map((g) => modular.divide(field, g, factor).quotient);
    }
    slope = modular.subtract(field, slope, modular.derivative(field, rest));
  }
  return factors;
}

/**
 * For p primitive. Each repeated factor is lifted from its own images, and one division gives the simple factor. That
 * division is also the proof: the factors are square-free and coprime, since they are so modulo a prime that keeps their
 * degrees.
 */
function decompose1(p: Poly1): Factors<Poly1> {
  if (degree(p) < 2) return degree(p) < 1 ? [] : [{ factor: p, multiplicity: 1 }];
  const reduction = new Reduction(p);
  let run: { pattern: string; first: PrimeField; liftings: RationalLifting[]; guesses: Factors<Poly1> } | undefined;
  for (let index = 0, leastExcess = p.length; ; index++) {
    const [field, image] = [largeField(index), reduction.at(index)];
    if (image[degree(p)] === 0) continue;
    const images = repeatedFactors(field, image);
    if (images.length === 0) return [{ factor: p, multiplicity: 1 }];
    // The division will need this many primes, and one pass over the digits serves them all.
    if (!run) reduction.expected = primesFor(height(p) + 64 + p.length / 8);
    // An unlucky prime can only raise the degree of gcd(p, p′).
    const excess = images.reduce(
      (total, { factor, multiplicity }) => total + (factor.length - 1) * (multiplicity - 1),
      0,
    );
    if (excess > leastExcess) continue;
    leastExcess = excess;
    const pattern = images.map(({ factor, multiplicity }) => `${factor.length}^${multiplicity}`).join();
    if (run?.pattern !== pattern)
      run = { pattern, first: field, liftings: images.map(() => new RationalLifting()), guesses: [] };
    const { first, liftings, guesses } = run;
    for (const [i, { factor: residues, multiplicity }] of images.entries()) {
      const guess = guesses[i] ? undefined : liftings[i].add({ field, residues })?.numerators;
      if (guess && first.of(leading(guess)) !== 0) guesses[i] = { factor: primitive1(guess), multiplicity };
    }
    if (!images.every((_, i) => guesses[i])) continue;
    const repeated = product(
      ZX,
      guesses.map(({ factor, multiplicity }) => power(ZX, factor, multiplicity)),
    );
    const found = modularQuotient(p, repeated, reduction);
    const simple = found ? found.quotient : ZX.divide(p, repeated);
    if (simple) return degree(simple) > 0 ? [{ factor: simple, multiplicity: 1 }, ...guesses] : guesses;
    run.guesses = [];
  }
}

/** Primitive, non-constant, pairwise coprime factors, one for each multiplicity, lowest first. None for zero. */
export function squareFreeFactors1(p: Poly1): Factors<Poly1> {
  if (degree(p) < 1) return [];
  const { offset, step } = spacingOf([p], Z.isZero);
  const factors = decompose1(primitive1(deflate(p, { offset, step }))).map(({ factor, multiplicity }) => ({
    factor: inflate(factor, { offset: 0, step }, 0n),
    multiplicity,
  }));
  return offset === 0 ? factors : merge(ZX, [...factors, { factor: ZX.variable, multiplicity: offset }]);
}

const asConstants = <T>(factors: Factors<T>): Factors<Polynomial<T>> =>
  factors.map(({ factor, multiplicity }) => ({ factor: [factor], multiplicity }));

export function squareFreeFactors2(p: Poly2): Factors<Poly2> {
  if (p.length === 0) return [];
  const content = content2(p);
  const rest = primitive2(quotient(ZXY, p, [content]));
  return merge(ZXY, [...asConstants(squareFreeFactors1(content)), ...decompose(ZXY, rest, cofactors2)]);
}

export function squareFreeFactors3(p: Poly3): Factors<Poly3> {
  if (p.length === 0) return [];
  const content = content3(p);
  const rest = primitive3(quotient(ZXYZ, p, [content]));
  return merge(ZXYZ, [...asConstants(squareFreeFactors2(content)), ...decompose(ZXYZ, rest, cofactors3)]);
}

/** The primitive product of the distinct irreducible factors; zero for zero. */
export const squareFreePart1 = (p: Poly1): Poly1 =>
  p.length === 0
    ? p
    : product(
        ZX,
        squareFreeFactors1(p).map(({ factor }) => factor),
      );

export function squareFreePart2(p: Poly2): Poly2 {
  if (p.length === 0) return p;
  return ZXY.times(primitive2(cofactors2(p, ZXY.derivative(p)).first), squareFreePart1(content2(p)));
}

export function squareFreePart3(p: Poly3): Poly3 {
  if (p.length === 0) return p;
  return ZXYZ.times(primitive3(cofactors3(p, ZXYZ.derivative(p)).first), squareFreePart2(content3(p)));
}
