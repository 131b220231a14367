// The real algebraic numbers that people write: roots, and the trigonometric functions of rational multiples of π.
// Each function throws `TooLarge` when its result needs too large a field.

import { abs, smallGcd } from "../integer/integer";
import { Q, type Rational, rational } from "../integer/rational";
import {
  areSameGround,
  type Coefficient,
  type CoefficientField,
  fraction,
  groundOfCoefficient,
  K,
  valueInGround,
} from "../polynomial/coefficient";
import { inflate } from "../polynomial/deflation";
import { degreeOfGround } from "../polynomial/images";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { groundOf } from "../polynomial/nested";
import { degree, KX, type Poly1 } from "../polynomial/polynomial";
import { squareFreePart1 } from "../polynomial/square-free";
import { quotient } from "../ring";
import { type AlgebraicNumber, algebraicOfCoefficient, realRoots } from "./algebraic";
import { signOfCoefficient } from "./coefficient-values";
import { minimalPolynomial, overRationals } from "./exact";
import { constantOfRoot, fieldTooLarge, inOneField, LARGEST_FIELD_DEGREE, LARGEST_NORM_DEGREE } from "./ground-fields";
import { signOfNonZero } from "./real";

function joining<R>(operation: (a: Coefficient, b: Coefficient) => R): (a: Coefficient, b: Coefficient) => R {
  return (a, b) => {
    const [first, second] = [groundOfCoefficient(a), groundOfCoefficient(b)];
    return !first || !second || areSameGround(first, second)
      ? operation(a, b)
      : operation(...inOneField([a, b] as const));
  };
}

/** All real algebraic numbers: as `K`, but its operands may come from different fields. */
export const REALS: CoefficientField = {
  ...K,
  add: joining(K.add),
  sub: joining(K.sub),
  mul: joining(K.mul),
  divide: joining(K.divide),
  equals: (a, b) => compareConstants(a, b) === 0,
};

/** It needs no field that holds both. */
export function compareConstants(a: Coefficient, b: Coefficient): number {
  const [first, second] = [groundOfCoefficient(a), groundOfCoefficient(b)];
  if (!first || !second || areSameGround(first, second)) return signOfCoefficient(K.sub(a, b));
  return overRationals(algebraicOfCoefficient(a)).compare(overRationals(algebraicOfCoefficient(b)));
}

export const constantOf = (x: AlgebraicNumber): Coefficient => constantOfRoot(minimalPolynomial(x), x);

/** The real n-th root, which is not negative for an even n; undefined if there is none. */
export function nthRoot(c: Coefficient, n: number): Coefficient | undefined {
  const sign = signOfCoefficient(c);
  if (sign < 0 && n % 2 === 0) return undefined;
  if (sign === 0 || n === 1 || c === 1n || c === -1n) return c;
  if (n * degree(minimalPolynomial(algebraicOfCoefficient(c))) > LARGEST_NORM_DEGREE) throw fieldTooLarge();
  const roots = realRoots(inflate([K.neg(c), 1n], { offset: 0, step: n }, K.zero));
  return constantOf(roots.find((root) => signOfNonZero(root) === sign) as AlgebraicNumber);
}

/** The distinct real roots of p ≠ 0, ascending, each written as a constant only when asked for. */
export function constantRoots(p: Poly1): (() => Coefficient)[] {
  const joined = inOneField(p);
  if (degree(joined) * degreeOfGround(groundOf(joined)) > LARGEST_NORM_DEGREE) throw fieldTooLarge();
  return realRoots(squareFreePart1(joined)).map((root) => () => constantOf(root));
}

/** Dₖ, with Dₖ(2cos a) = 2cos ka, for k from 0 to `last`. */
function dicksonPolynomials(last: number): IntegerPoly1[] {
  const list: IntegerPoly1[] = [[2n], ZX.variable];
  while (list.length <= last) list.push(ZX.sub([0n, ...list[list.length - 1]], list[list.length - 2]));
  return list;
}

/** That of 2cos(2π/n). Those of all the divisors of n multiply to a difference of two Dₖ (Watkins and Zeitlin). */
function polynomialOfCosine(n: number, dickson: readonly IntegerPoly1[]): IntegerPoly1 {
  let rest = ZX.sub(dickson[(n >> 1) + 1], dickson[(n - 1) >> 1]);
  for (let d = 1; 2 * d <= n; d++) if (n % d === 0) rest = quotient(ZX, rest, polynomialOfCosine(d, dickson));
  return rest;
}

/** Past this order of an angle, φ(n)/2 is above the largest degree: φ(n) ≥ √(n/2). */
const LARGEST_ORDER = BigInt(8 * LARGEST_FIELD_DEGREE ** 2);

/** cos(πa). */
export function cosPi(a: Rational): Coefficient {
  const turns = Q.div(a, rational(2n));
  // A half turn leads to the same field in the form that odd orders have.
  if (turns.den % 4n === 2n) return K.neg(cosPi(Q.sub(Q.one, a)));
  if (turns.den > LARGEST_ORDER) throw fieldTooLarge();
  const [n, k] = [Number(turns.den), Number(abs(turns.num) % turns.den)];
  const units = Array.from({ length: n }, (_, i) => i).filter((i) => smallGcd(i, n) === 1).length;
  if (units > 2 * LARGEST_FIELD_DEGREE) throw fieldTooLarge();
  const dickson = dicksonPolynomials((n >> 1) + 1);
  const polynomial = polynomialOfCosine(n, dickson);
  const multiple = dickson[Math.min(k, n - k)];
  if (degree(polynomial) > 2) return valueInGround({ polynomial, root: degree(polynomial) - 1 }, multiple, 2n);
  const twice = constantOf(realRoots(polynomial)[degree(polynomial) - 1]);
  return K.mul(KX.evaluate(multiple, twice), fraction(1n, 2n));
}

/** sin(πa). */
export const sinPi = (a: Rational): Coefficient => cosPi(Q.sub(rational(1n, 2n), a));
