import { type Dyadic, log2 } from "../integer/dyadic";
import { abs } from "../integer/integer";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree } from "../polynomial/polynomial";
import { add, type Ball, div, evaluateBalls, mul, rescale, scale, signOf, sub, ZERO } from "./ball";
import { evaluateIntegers } from "./integer-evaluation";
import { type Approximation, atGrowingPrecision, converging, type RealNumber } from "./real";

/** A polynomial of known degree whose real coefficients can be had to any precision. */
export interface RealPolynomial {
  readonly degree: number;
  /** The coefficients at this precision or a higher one. */
  approximate(bits: number): Approximation;
}

/**
 * The binary digits that all the coefficients other than zero have. Dividing them out moves no root and changes no
 * sign, and makes a precision relative to the coefficients, however long they are.
 */
export function commonDigits(coefficients: IntegerPoly1): number {
  const least = coefficients.reduce((size, c) => (c === 0n ? size : Math.min(size, log2(c))), Infinity);
  return Number.isFinite(least) ? Math.floor(least) : 0;
}

/** At least the bits wanted, from a list with four entries to each doubling, so that few precisions need be kept. */
export function roundPrecision(wanted: number): number {
  const step = 2 ** Math.ceil(Math.log2(Math.max(wanted, 256)) - 2);
  return step * Math.max(1, Math.ceil(wanted / step));
}

/** A positive multiple of p. */
export function ofIntegers(p: IntegerPoly1): RealPolynomial {
  const known = new Map<number, Approximation>();
  const digits = commonDigits(p);
  return {
    degree: degree(p),
    approximate(wanted) {
      const bits = roundPrecision(wanted);
      const shift = BigInt(bits - digits);
      const result = known.get(bits) ?? { values: p.map((c) => c << shift), bits };
      known.set(bits, result);
      return result;
    },
  };
}

function ballsOf(p: RealPolynomial, bits: number): Ball[] {
  const known = p.approximate(bits);
  return known.values.map((mid) => rescale({ mid, rad: 1n }, known.bits, bits));
}

export function valueAt(p: RealPolynomial, x: RealNumber, bits: number): Ball {
  const known = p.approximate(bits);
  return evaluateIntegers(known.values, x.ball(bits), bits, known.bits);
}

/** log₂ of a bound on 1 + |x| + … + |x|ⁿ, by which Horner's rule magnifies its roundings. */
export const growth = (n: number, x: Dyadic): number => Math.log2(n + 1) + n * Math.max(0, log2(x.num) - x.bits);

/** p(x), good to 2^−bits; exactly 0 when that does not decide its sign. */
export function valueAtDyadic(p: RealPolynomial, x: Dyadic, bits: number): Dyadic {
  const lost = Math.ceil(growth(p.degree, x)) + 2;
  const known = p.approximate(bits + lost);
  const shift = BigInt(x.bits);
  let total = 0n;
  for (let i = p.degree; i >= 0; i--) total = ((total * x.num) >> shift) + known.values[i];
  return { num: abs(total) >> BigInt(lost) === 0n ? 0n : total, bits: known.bits };
}

const differentiate = (p: readonly Ball[]): Ball[] => p.slice(1).map((c, i) => scale(c, BigInt(i + 1)));

export const derivativeOf = (p: RealPolynomial): RealPolynomial => ({
  degree: p.degree - 1,
  approximate: converging((bits) => differentiate(ballsOf(p, bits))),
});

/** p / q, where q is known to divide p. */
function divideBalls(p: readonly Ball[], q: readonly Ball[], bits: number): Ball[] | undefined {
  const rest = [...p];
  const result = new Array<Ball>(p.length - q.length + 1);
  for (let i = result.length - 1; i >= 0; i--) {
    const term = div(rest[i + degree(q)], q[degree(q)], bits);
    if (term === undefined) return undefined;
    result[i] = term;
    for (let j = 0; j < degree(q); j++) rest[i + j] = sub(rest[i + j], mul(term, q[j], bits));
  }
  return result;
}

export const exactQuotient = (p: RealPolynomial, q: RealPolynomial): RealPolynomial => ({
  degree: p.degree - q.degree,
  approximate: converging((bits) => divideBalls(ballsOf(p, bits), ballsOf(q, bits), bits)),
});

/** The rows span the multiples of gcd(p, q) of degree below deg p ≥ deg q. */
function bezoutMatrix(p: readonly Ball[], q: readonly Ball[], bits: number): Ball[][] {
  const rows: Ball[][] = [];
  for (let i = degree(p); i > 0; i--) {
    const above = rows.at(-1);
    const entry = (j: number): Ball =>
      add(above?.[j - 1] ?? ZERO, sub(mul(p[i], q[j] ?? ZERO, bits), mul(q[i] ?? ZERO, p[j], bits)));
    rows.push(p.slice(1).map((_, j) => entry(j)));
  }
  return rows;
}

/**
 * A gcd of p and q, given its degree k. Multiples of it have every degree from k up, so elimination in the Bézout
 * matrix finds a pivot in each of those columns and never has to recognise a zero.
 */
export function gcdOfDegree(p: RealPolynomial, q: RealPolynomial, k: number): RealPolynomial {
  if (p.degree < q.degree) return gcdOfDegree(q, p, k);
  if (k === q.degree) return q;
  const enclose = (bits: number): Ball[] | undefined => {
    let rows = bezoutMatrix(ballsOf(p, bits), ballsOf(q, bits), bits);
    for (let column = p.degree - 1; ; column--) {
      const pivot = rows.reduce((best, row) => (abs(row[column].mid) > abs(best[column].mid) ? row : best));
      if (signOf(pivot[column]) === 0) return undefined;
      const monic = pivot.map((c) => div(c, pivot[column], bits) as Ball);
      if (column === k) return monic;
      rows = rows
        .filter((row) => row !== pivot)
        .map((row) => row.slice(0, column).map((c, j) => sub(c, mul(row[column], monic[j], bits))));
    }
  };
  return { degree: k, approximate: converging(enclose) };
}

/**
 * The multiplicity in p of each given root of the square-free u, where every root of p is a root of u. It is the
 * residue of p′/p = (u·p′/p) / u: an integer, so an enclosure narrower than 1 names it.
 */
export function multiplicitiesIn(p: RealPolynomial, u: RealPolynomial, roots: readonly RealNumber[]): number[] {
  if (roots.length === 0) return [];
  return atGrowingPrecision((bits) => {
    const [pBalls, uBalls] = [ballsOf(p, bits), ballsOf(u, bits)];
    const product = new Array<Ball>(p.degree + u.degree).fill(ZERO);
    for (const [i, a] of differentiate(pBalls).entries()) {
      for (const [j, b] of uBalls.entries()) product[i + j] = add(product[i + j], mul(a, b, bits));
    }
    const numerator = divideBalls(product, pBalls, bits);
    if (numerator === undefined) return undefined;
    const slope = differentiate(uBalls);
    const half = 1n << BigInt(bits - 1);
    const result: number[] = [];
    for (const root of roots) {
      const y = root.ball(bits);
      const residue = div(evaluateBalls(numerator, y, bits), evaluateBalls(slope, y, bits), bits);
      if (residue === undefined || residue.rad >= half) return undefined;
      result.push(Number((residue.mid + half) >> BigInt(bits)));
    }
    return result;
  }, 48);
}
