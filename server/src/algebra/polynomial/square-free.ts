import type { PrimeField, Residues } from "../modular/prime-field";
import { primesFor } from "../modular/prime-field";
import { modularQuotient } from "../modular/products";
import * as modular from "../modular/univariate";
import { power, product, quotient, type Ring } from "../ring";
import { type GroundField, K } from "./coefficient";
import { deflate, inflate, type Spacing, spacingOf } from "./deflation";
import { type Cofactors, cofactors1, cofactors2, cofactors3, content2, content3 } from "./gcd";
import { Images, Lifting, ringsOf } from "./images";
import type { IntegerPoly1 } from "./integer-polynomial";
import { groundOf, heightOf, type Nested, primitive } from "./nested";
import {
  degree,
  KX,
  KXY,
  KXYZ,
  type Poly1,
  type Poly2,
  type Poly3,
  type Polynomial,
  type PolynomialRing,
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
function decompose<T extends Nested>(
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
  if (degree(simple) > 0) factors.push({ factor: primitive(simple), multiplicity: 1 });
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

const patternOf = (factors: Factors<Residues>): string =>
  factors.map(({ factor, multiplicity }) => `${factor.length}^${multiplicity}`).join();

/**
 * Guesses at the repeated factors of a polynomial of degree n, each lifted from its own images. A guess is right if its
 * product divides the polynomial: the factors, and what they leave, are square-free and coprime, since they are so modulo
 * a prime that keeps their degrees. An empty guess is always right.
 */
export function* guessRepeatedFactors(
  imageAt: (index: number) => ReturnType<Images["at"]> | undefined,
  n: number,
  ground?: GroundField,
): Generator<Factors<Poly1>> {
  let run: { pattern: string; first: PrimeField; liftings: Lifting[]; guesses: Factors<Poly1> } | undefined;
  for (let index = 0, leastExcess = n + 1; ; index++) {
    const { ring, parts } = imageAt(index) ?? {};
    if (!ring || !parts) return;
    if (parts.some((part) => part[n] === 0)) continue;
    const factors = repeatedFactors(ring.field, parts[0]);
    if (factors.length === 0) return yield [];
    // An unlucky prime, of which there are finitely many, can only raise the degree of gcd(p, p′).
    const excess = factors.reduce(
      (total, { factor, multiplicity }) => total + (factor.length - 1) * (multiplicity - 1),
      0,
    );
    if (excess > leastExcess) continue;
    leastExcess = excess;
    const pattern = patternOf(factors);
    const byPart = [factors, ...parts.slice(1).map((part) => repeatedFactors(ring.field, part))];
    if (byPart.some((others) => patternOf(others) !== pattern)) continue;
    if (run?.pattern !== pattern) {
      run = { pattern, first: ring.field, liftings: factors.map(() => new Lifting(ground)), guesses: [] };
    }
    const { first, liftings, guesses } = run;
    for (const [i, { multiplicity }] of factors.entries()) {
      const image = byPart.map((each) => each[i].factor);
      const guess = guesses[i] ? undefined : liftings[i].add(ring, image);
      if (guess && first.of(guess.denominator) !== 0)
        guesses[i] = { factor: primitive(guess.numerators), multiplicity };
    }
    if (!factors.every((_, i) => guesses[i])) continue;
    yield guesses;
    run.guesses = [];
  }
}

/** For p primitive. One division proves a guess, and gives the simple factor. */
function decompose1(p: Poly1): Factors<Poly1> {
  if (degree(p) < 2) return degree(p) < 1 ? [] : [{ factor: p, multiplicity: 1 }];
  const ground = groundOf(p);
  if (!ringsOf(ground).isSplit) return decompose(KX, p, cofactors1);
  const images = new Images(p, ground);
  const imageAt = (index: number) => {
    // The division will need this many primes, and one pass over the digits serves them all.
    if (index === 1) images.reduction.expected = primesFor(heightOf(p) + 64 + p.length / 8);
    return images.at(index);
  };
  for (const guesses of guessRepeatedFactors(imageAt, degree(p), ground)) {
    if (guesses.length === 0) break;
    const repeated = product(
      KX,
      guesses.map(({ factor, multiplicity }) => power(KX, factor, multiplicity)),
    );
    const found = ground ? undefined : modularQuotient(p as IntegerPoly1, repeated as IntegerPoly1, images.reduction);
    const simple = found ? found.quotient : KX.divide(p, repeated);
    if (simple) return degree(simple) > 0 ? [{ factor: primitive(simple), multiplicity: 1 }, ...guesses] : guesses;
  }
  return [{ factor: p, multiplicity: 1 }];
}

/** Primitive, non-constant, pairwise coprime factors, one for each multiplicity, lowest first. None for zero. */
export function squareFreeFactors1<P extends Poly1>(p: P): Factors<P>;
export function squareFreeFactors1(p: Poly1): Factors<Poly1> {
  if (degree(p) < 1) return [];
  const spacing = spacingOf([p], K.isZero);
  return inflatedFactors(decompose1(primitive(deflate(p, spacing))), spacing);
}

/** Those of x^offset · p(x^step), from those of p. */
export function inflatedFactors(
  factors: readonly SquareFreeFactor<Poly1>[],
  { offset, step }: Spacing,
): Factors<Poly1> {
  // Only the factor x is no longer square-free.
  const atZero = factors.find(({ factor }) => factor[0] === 0n)?.multiplicity ?? 0;
  const others = factors.flatMap(({ factor, multiplicity }) => {
    const rest = factor[0] === 0n ? factor.slice(1) : factor;
    return degree(rest) > 0 ? { factor: inflate(rest, { offset: 0, step }, 0n), multiplicity } : [];
  });
  const multiplicity = offset + step * atZero;
  return multiplicity === 0 ? others : merge(KX, [...others, { factor: KX.variable, multiplicity }]);
}

/** Pairwise coprime square-free factors of the product of two such lists. Several may have the same multiplicity. */
export function jointFactors(
  first: readonly SquareFreeFactor<Poly1>[],
  second: readonly SquareFreeFactor<Poly1>[],
): Factors<Poly1> {
  if (first.length === 0 || second.length === 0) return [...first, ...second];
  const rests = [...second];
  const split = first.flatMap(({ factor, multiplicity }) => {
    let own = factor;
    const shared = rests.map((other, i) => {
      const { gcd, first: left, second: right } = cofactors1(own, other.factor);
      [own, rests[i]] = [left, { ...other, factor: right }];
      return { factor: gcd, multiplicity: multiplicity + other.multiplicity };
    });
    return [{ factor: own, multiplicity }, ...shared];
  });
  return [...split, ...rests].flatMap(({ factor, multiplicity }) =>
    degree(factor) > 0 ? { factor: primitive(factor), multiplicity } : [],
  );
}

const asConstants = <T>(factors: Factors<T>): Factors<Polynomial<T>> =>
  factors.map(({ factor, multiplicity }) => ({ factor: [factor], multiplicity }));

export function squareFreeFactors2(p: Poly2): Factors<Poly2> {
  if (p.length === 0) return [];
  const content = content2(p);
  const rest = primitive(quotient(KXY, p, [content]));
  return merge(KXY, [...asConstants(squareFreeFactors1(content)), ...decompose(KXY, rest, cofactors2)]);
}

export function squareFreeFactors3(p: Poly3): Factors<Poly3> {
  if (p.length === 0) return [];
  const content = content3(p);
  const rest = primitive(quotient(KXYZ, p, [content]));
  return merge(KXYZ, [...asConstants(squareFreeFactors2(content)), ...decompose(KXYZ, rest, cofactors3)]);
}

/** The primitive product of the distinct irreducible factors; zero for zero. */
export function squareFreePart1<P extends Poly1>(p: P): P;
export function squareFreePart1(p: Poly1): Poly1 {
  const factors = squareFreeFactors1(p).map(({ factor }) => factor);
  return p.length === 0 ? p : product(KX, factors);
}

export function squareFreePart2(p: Poly2): Poly2 {
  if (p.length === 0) return p;
  return KXY.times(primitive(cofactors2(p, KXY.derivative(p)).first), squareFreePart1(content2(p)));
}

export function squareFreePart3(p: Poly3): Poly3 {
  if (p.length === 0) return p;
  return KXYZ.times(primitive(cofactors3(p, KXYZ.derivative(p)).first), squareFreePart2(content3(p)));
}
