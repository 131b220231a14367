import { height, squareRoot } from "../integer/integer";
import { cachesAreOn, memoize } from "../memoize";
import { PrimeField } from "../modular/prime-field";
import { residuesOf } from "../modular/reduction";
import { derivative, evaluate, gcd, monic, trim } from "../modular/univariate";
import { deflate, inflate, spacingOf } from "../polynomial/deflation";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { primitive } from "../polynomial/nested";
import { degree, leading } from "../polynomial/polynomial";
import { squareFreeFactors1, squareFreePart1 } from "../polynomial/square-free";
import { Z } from "../ring";
import { type DegreePart, distinctDegreeParts, splitPart } from "./finite-field";
import { recombine } from "./recombination";

function leastPrimeFactor(n: number): number {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return d;
  return n;
}

function exactSquareRoot(a: bigint): bigint | undefined {
  const root = a < 0n ? 0n : squareRoot(a);
  return root * root === a ? root : undefined;
}

function factorQuadratic(f: IntegerPoly1): IntegerPoly1[] {
  const [c, b, a] = f;
  const root = exactSquareRoot(b * b - 4n * a * c);
  return root === undefined ? [f] : [primitive([b - root, 2n * a]), primitive([b + root, 2n * a])];
}

const factorDegrees = (parts: readonly DegreePart[]): number[] =>
  parts.flatMap(({ degree, product }) => new Array<number>((product.length - 1) / degree).fill(degree));

/** As a set of bits. */
const subsetSums = (degrees: readonly number[]): bigint => degrees.reduce((set, d) => set | (set << BigInt(d)), 1n);

/** The parts with a factor that can belong to a true one of a `possible` degree. */
function usableParts(parts: readonly DegreePart[], possible: readonly number[]): DegreePart[] {
  const degrees = factorDegrees(parts);
  const wanted = possible.reduce((set, d) => set | (1n << BigInt(d)), 0n);
  return parts.filter(({ degree }) => {
    const sums = subsetSums(degrees.toSpliced(degrees.indexOf(degree), 1)) << BigInt(degree);
    return (sums & wanted) !== 0n;
  });
}

/** In microseconds, roughly: of finding the degrees modulo one more prime, and of lifting these parts. */
const costOfDegrees = (n: number, limit: number): number => 100 + 4 * n + (n * n * (limit + 20)) / 2000;
const costOfLifting = (n: number, bits: number, parts: readonly DegreePart[]): number =>
  n * factorDegrees(parts).reduce((total, d) => total + d + 3, 0) * (1 + (bits / 650) ** 1.6);

/** The fast loops take no larger prime. */
const LARGEST_QUICK_PRIME = 251;
/** Of the earlier primes, so many that are cheapest to lift stay in the running. */
const KEPT_IMAGES = 3;

/**
 * For f square-free and primitive, with f(0) ≠ 0, and the degrees of its factors known to be multiples of `unit`.
 * The degree of a true factor is a sum of degrees of modular ones, so a few primes usually prove irreducibility (Musser,
 * "On the efficiency of a polynomial irreducibility test").
 */
function factorSquareFree(f: IntegerPoly1, unit: number): IntegerPoly1[] {
  const n = degree(f);
  if (n <= 2) return n === 2 ? factorQuadratic(f) : [f];
  // The degrees up to n/2 that a true factor may have.
  let possible = Array.from({ length: Math.floor(n / 2 / unit) }, (_, i) => (i + 1) * unit);
  let images: { field: PrimeField; parts: DegreePart[] }[] = [];
  const bits = height(f);
  // Primes that rule out nothing may cost half as much as lifting would. Only finitely many divide the discriminant.
  for (let p = 3, wasted = 0; ; p += 2) {
    if (leastPrimeFactor(p) < p) continue;
    const [best] = images;
    if (best && (p > LARGEST_QUICK_PRIME || 2 * wasted > costOfLifting(n, bits, best.parts))) break;
    const field = new PrimeField(p);
    const image = residuesOf(field, f);
    if (image[n] === 0 || gcd(field, image, derivative(field, image)).length > 1) continue;
    const limit = leading(possible);
    const parts = distinctDegreeParts(field, monic(field, image), limit);
    const sums = subsetSums(factorDegrees(parts));
    const left = possible.filter((d) => (sums >> BigInt(d)) & 1n);
    if (left.length === 0) return [f];
    if (left.length === possible.length) wasted += costOfDegrees(n, limit);
    possible = left;
    images = [...images.slice(0, KEPT_IMAGES), { field, parts }]
      .map(({ field, parts }) => ({ field, parts: usableParts(parts, left) }))
      .sort((a, b) => costOfLifting(n, bits, a.parts) - costOfLifting(n, bits, b.parts));
  }
  // At most one true factor has a degree above n/2, and it holds all the modular factors that are not usable.
  const [{ field, parts }] = images;
  const usable = parts.flatMap((part) => splitPart(field, part)).sort((a, b) => a.length - b.length);
  const isAll = factorDegrees(parts).reduce((total, d) => total + d, 0) === n;
  return recombine(field, f, isAll ? usable.slice(0, -1) : usable);
}

/** So many primes are searched for a root. On average each has one. */
const PRIMES_SEARCHED = 24;

/**
 * True proves that a root of the irreducible f is no ℓ-th power in its field, so that f(xˡ) is irreducible (Capelli).
 * A simple root modulo p lifts to a p-adic one, which is no ℓ-th power if its residue is none.
 */
function provesRootNoPower(f: IntegerPoly1, ell: number): boolean {
  for (let p = 2 * ell + 1, searched = 0; searched < PRIMES_SEARCHED; p += 2 * ell) {
    if (leastPrimeFactor(p) < p) continue;
    searched++;
    const field = new PrimeField(p);
    const image = trim(residuesOf(field, f));
    const slope = derivative(field, image);
    const isPower = (r: number): boolean => BigInt(r) ** BigInt((p - 1) / ell) % BigInt(p) === 1n;
    for (let r = 1; r < p; r++) {
      if (evaluate(field, image, r) === 0 && evaluate(field, slope, r) !== 0 && !isPower(r)) return true;
    }
  }
  return false;
}

/** The factors of f(xˡ), for f irreducible and ℓ prime. */
function factorInflatedOnce(f: IntegerPoly1, ell: number): IntegerPoly1[] {
  const inflated = inflate(f, { offset: 0, step: ell }, 0n);
  // If f(x²) splits, it is ±g(x)·g(−x).
  const isNormPossible = ell > 2 || exactSquareRoot((degree(f) % 2 === 0 ? f[0] : -f[0]) * leading(f)) !== undefined;
  const maySplit = isNormPossible && (degree(inflated) < 2 * PRIMES_SEARCHED || !provesRootNoPower(f, ell));
  return maySplit ? factorSquareFree(inflated, degree(f)) : [inflated];
}

/** The factors of f(x^step), for f irreducible. It splits only if f(xˡ) does, where ℓ divides the step and is prime or 4 (Capelli). */
function factorInflated(f: IntegerPoly1, step: number): IntegerPoly1[] {
  for (let ell = 2; ell <= step; ell++) {
    if (step % ell !== 0 || (ell !== 4 && leastPrimeFactor(ell) < ell)) continue;
    const factors =
      ell === 4 ? factorInflatedOnce(inflate(f, { offset: 0, step: 2 }, 0n), 2) : factorInflatedOnce(f, ell);
    if (factors.length > 1) return factors.flatMap((g) => factorInflated(g, step / ell));
  }
  return [inflate(f, { offset: 0, step }, 0n)];
}

/** The distinct irreducible factors over Q, primitive with positive leading coefficients, by rising degree. */
export function irreducibleFactors(p: IntegerPoly1): IntegerPoly1[] {
  const factors = squareFreeFactors1(p).flatMap(({ factor }) => {
    const { offset, step } = spacingOf([factor], Z.isZero);
    const rest = step === 0 ? [] : factorSquareFree(deflate(factor, { offset, step }), 1);
    return [...(offset > 0 ? [ZX.variable] : []), ...rest.flatMap((f) => factorInflated(f, step))];
  });
  return factors.sort((a, b) => a.length - b.length);
}

const irreducible = new WeakSet<IntegerPoly1>();

/** The distinct irreducible factors. */
export const distinctFactors = memoize((p: IntegerPoly1): readonly IntegerPoly1[] => {
  if (cachesAreOn() && irreducible.has(p)) return [p];
  const factors = degree(p) > 0 ? irreducibleFactors(squareFreePart1(p)) : [];
  // What is known of p itself, such as its roots, then serves for its one factor.
  const found = factors.length === 1 && ZX.isZero(ZX.sub(factors[0], p)) ? [p] : factors;
  for (const factor of found) irreducible.add(factor);
  return found;
});
