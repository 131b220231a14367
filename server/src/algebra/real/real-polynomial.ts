import { type Dyadic, log2 } from "../integer/dyadic";
import { abs } from "../integer/integer";
import { memoize } from "../memoize";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree, leading } from "../polynomial/polynomial";
import { add, type Ball, div, evaluateBalls, fromInteger, mul, rescale, scale, signOf, sub, ZERO } from "./ball";
import { evaluateIntegers } from "./integer-evaluation";
import { type Approximation, atGrowingPrecision, converging, type RealNumber } from "./real";

/** A polynomial of known degree whose real coefficients can be had to any precision. */
export interface RealPolynomial {
  readonly degree: number;
  /** The coefficients at this precision or a higher one. */
  approximate(bits: number): Approximation;
  /** The q with p(y) = q(y²), or y·q(y²) if the degree is odd, where that is known. */
  readonly half?: RealPolynomial;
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

export const derivativeOf = memoize(
  (p: RealPolynomial): RealPolynomial => ({
    degree: p.degree - 1,
    approximate: converging((bits) => differentiate(ballsOf(p, bits))),
  }),
);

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

/**
 * A step of Euclid's algorithm on binary forms, where deg a ≥ deg b: a less a multiple of b, divided by a linear form
 * that does not divide b. That may be any, so no coefficient has to be recognised as zero.
 */
function lowered(a: readonly Ball[], b: readonly Ball[], bits: number): Ball[] | undefined {
  const less = (factor: Ball, shift: number): Ball[] =>
    a.map((c, i) => (b[i - shift] ? sub(c, mul(factor, b[i - shift], bits)) : c));
  const [top, bottom] = [div(leading(a), leading(b), bits), div(a[0], b[0], bits)];
  if (top && (!bottom || top.rad <= bottom.rad)) return less(top, a.length - b.length).slice(0, -1);
  if (bottom) return less(bottom, 0).slice(1);
  for (let c = 1n; c <= b.length; c++) {
    const point = fromInteger(c, bits);
    const factor = div(evaluateBalls(a, point, bits), evaluateBalls(b, point, bits), bits);
    if (factor) return divideBalls(less(factor, 0), [scale(point, -1n), fromInteger(1n, bits)], bits);
  }
  return undefined;
}

/** A gcd of p and q, given its degree k. No form of a higher degree divides both, so no remainder on the way is zero. */
export function gcdOfDegree(p: RealPolynomial, q: RealPolynomial, k: number): RealPolynomial {
  if (p.degree < q.degree) return gcdOfDegree(q, p, k);
  if (k === q.degree) return q;
  const enclose = (bits: number): Ball[] | undefined => {
    let [a, b] = [ballsOf(p, bits), ballsOf(q, bits)];
    while (degree(b) > k) {
      const next = lowered(a, b, bits);
      if (!next) return undefined;
      [a, b] = next.length < b.length ? [b, next] : [next, b];
    }
    return signOf(leading(b)) === 0 ? undefined : b.map((c) => div(c, leading(b), bits) as Ball);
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
