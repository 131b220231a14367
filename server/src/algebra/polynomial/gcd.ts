// Greatest common divisors over Q, made primitive with a positive leading coefficient.

import { abs, bitLength, gcd, height } from "../integer/integer";
import { pack, unpack } from "../integer/packing";
import { largeField, type PrimeField, type Residues } from "../modular/prime-field";
import { RationalLifting } from "../modular/rational-lifting";
import { Reduction, residuesOf } from "../modular/reduction";
import * as modular from "../modular/univariate";
import { quotient, type Ring } from "../ring";
import { degree, leading, type Poly1, type Poly2, type Poly3, type Polynomial, ZX, ZXY, ZXYZ } from "./polynomial";

/** The gcd of the coefficients, with the sign of the last one. */
function integerContent(coefficients: readonly bigint[]): bigint {
  let common = 0n;
  for (let i = coefficients.length - 1; i >= 0 && common !== 1n; i--) common = gcd(common, coefficients[i]);
  return leading(coefficients) < 0n ? -common : common;
}

export function primitive1(p: Poly1): Poly1 {
  const content = integerContent(p);
  return content === 1n ? p : p.map((c) => c / content);
}

export function primitive2(p: Poly2): Poly2 {
  const content = integerContent(p.flat());
  return content === 1n ? p : p.map((row) => row.map((c) => c / content));
}

export function primitive3(p: Poly3): Poly3 {
  const content = integerContent(p.flat(2));
  return content === 1n ? p : p.map((plane) => plane.map((row) => row.map((c) => c / content)));
}

/** The gcd of p and q, and what is left of each. */
export interface Cofactors<T> {
  readonly gcd: T;
  readonly first: T;
  readonly second: T;
}

function tryDivisor<T>(ring: Ring<T>, p: T, q: T, divisor: T): Cofactors<T> | undefined {
  const second = ring.divide(q, divisor);
  const first = second === undefined ? undefined : ring.divide(p, divisor);
  return first === undefined || second === undefined ? undefined : { gcd: divisor, first, second };
}

const withDivisor = <T>(ring: Ring<T>, p: T, q: T, divisor: T): Cofactors<T> => ({
  gcd: divisor,
  first: quotient(ring, p, divisor),
  second: quotient(ring, q, divisor),
});

/**
 * For p and q not both zero. Modulo a prime that keeps the degrees the gcd can only grow, so a common divisor with the
 * degree of such an image is the gcd.
 */
export function cofactors1(p: Poly1, q: Poly1): Cofactors<Poly1> {
  if (p.length === 0 || q.length === 0) return withDivisor(ZX, p, q, primitive1(p.length === 0 ? q : p));
  const coprime = { gcd: ZX.one, first: p, second: q };
  const shorter = p.length < q.length ? p : q;
  if (shorter.length === 1) return coprime;
  const reduction = new Reduction([...p, ...q]);
  let lifting = new RationalLifting();
  for (let index = 0, length = shorter.length; ; index++) {
    const field = largeField(index);
    const both = reduction.at(index);
    if (both[degree(p)] === 0 || both[both.length - 1] === 0) continue;
    const residues = modular.gcd(field, both.subarray(0, p.length), both.subarray(p.length));
    if (residues.length === 1) return coprime;
    if (residues.length > length) continue;
    if (residues.length < length) [length, lifting] = [residues.length, new RationalLifting()];
    const guess = length === shorter.length ? shorter : lifting.add({ field, residues })?.numerators;
    const found = guess && leading(guess) !== 0n && tryDivisor(ZX, p, q, primitive1(guess));
    if (found) return found;
  }
}

export const gcd1 = (p: Poly1, q: Poly1): Poly1 => (p.length === 0 && q.length === 0 ? p : cofactors1(p, q).gcd);

/** The gcd of many, shortest first, since a constant ends the search. */
function gcdOfAll<T>(list: readonly Polynomial<T>[], gcdOf: Gcd<Polynomial<T>>, isOne: (p: Polynomial<T>) => boolean) {
  let common: Polynomial<T> = [];
  for (const p of list.toSorted((a, b) => a.length - b.length)) {
    common = gcdOf(common, p);
    if (isOne(common)) break;
  }
  return common;
}

type Gcd<T> = (p: T, q: T) => T;

/** The gcd of the coefficients in y. */
export const content2 = (p: Poly2): Poly1 => gcdOfAll(p, gcd1, (c) => c.length === 1);

/** The gcd of the coefficients in z. */
export const content3 = (p: Poly3): Poly2 => gcdOfAll(p, gcd2, (c) => c.length === 1 && c[0].length === 1);

/** Arbitrary values for x and y. */
const SAMPLE = [17_320_508, -22_360_679];

const valueAt = (field: PrimeField, coefficients: Residues, point: number): number =>
  coefficients.reduceRight((total, c) => field.reduce(total * point + c), 0);

const sampleX = (field: PrimeField, p: Poly2): Residues =>
  Float64Array.from(p, (row) => valueAt(field, residuesOf(field, row), SAMPLE[0]));

const sampleXY = (field: PrimeField, p: Poly3): Residues =>
  Float64Array.from(p, (plane) => valueAt(field, sampleX(field, plane), SAMPLE[1]));

/** True proves that the gcd is free of the main variable: it keeps its degree in a sample where p does. */
function provesCoprime<T>(p: T, q: T, sample: (field: PrimeField, p: T) => Residues): boolean {
  const field = largeField(0);
  const [a, b] = [sample(field, p), sample(field, q)];
  return a[a.length - 1] !== 0 && modular.gcd(field, a, modular.trim(b)).length === 1;
}

/**
 * The widths w to try for x = 2^w. When 2^w exceeds twice the height of p or q, plus 2, the primitive part of the
 * polynomial spelt by the gcd of the values is the gcd as soon as it divides both; for large w it does (Char, Geddes
 * and Gonnet, "GCDHEU: heuristic polynomial GCD algorithm based on integer GCD computation").
 */
function firstWidth(p: readonly bigint[], q: readonly bigint[]): number {
  return Math.min(height(p), height(q)) + 8;
}

const spell = (value: bigint, width: number): Poly1 =>
  ZX.of(unpack(value, width, Math.ceil(bitLength(value) / width) + 1));

const commonContent = (p: readonly bigint[], q: readonly bigint[]): bigint => abs(integerContent([...p, ...q]));

/** For p and q not both zero. */
export function cofactors2(p: Poly2, q: Poly2): Cofactors<Poly2> {
  if (p.length === 0 || q.length === 0) return withDivisor(ZXY, p, q, primitive2(p.length === 0 ? q : p));
  if (p.length === 1 || q.length === 1 || provesCoprime(p, q, sampleX)) {
    return withDivisor(ZXY, p, q, [content2([...p, ...q])]);
  }
  for (let width = firstWidth(p.flat(), q.flat()); ; width *= 2) {
    const [a, b] = [p, q].map((f) => ZX.of(f.map((row) => pack(row, width))));
    const guess = ZX.scale(gcd1(a, b), commonContent(a, b)).map((c) => spell(c, width));
    const found = tryDivisor(ZXY, p, q, primitive2(guess));
    if (found) return found;
  }
}

/** For p and q not both zero. */
export function cofactors3(p: Poly3, q: Poly3): Cofactors<Poly3> {
  if (p.length === 0 || q.length === 0) return withDivisor(ZXYZ, p, q, primitive3(p.length === 0 ? q : p));
  if (p.length === 1 || q.length === 1 || provesCoprime(p, q, sampleXY)) {
    return withDivisor(ZXYZ, p, q, [content3([...p, ...q])]);
  }
  for (let width = firstWidth(p.flat(2), q.flat(2)); ; width *= 2) {
    const [a, b] = [p, q].map((f) => ZXY.of(f.map((plane) => ZX.of(plane.map((row) => pack(row, width))))));
    const guess = ZXY.scale(gcd2(a, b), commonContent(a.flat(), b.flat()));
    const found = tryDivisor(ZXYZ, p, q, primitive3(guess.map((plane) => plane.map((c) => spell(c, width)))));
    if (found) return found;
  }
}

export const gcd2 = (p: Poly2, q: Poly2): Poly2 => (p.length === 0 && q.length === 0 ? p : cofactors2(p, q).gcd);

export const gcd3 = (p: Poly3, q: Poly3): Poly3 => (p.length === 0 && q.length === 0 ? p : cofactors3(p, q).gcd);
