// Upper bounds on a result and on the work to get it, from the operands' sizes alone.

import { log2 } from "../../algebra/integer/dyadic";
import { abs } from "../../algebra/integer/integer";
import type { NonInteger } from "../../algebra/polynomial/coefficient";
import { grouped, LIMITS } from "../syntax/limits";
import { LimitExceeded } from "./refusal";
import { exponentOf, type Sparse } from "./sparse";

export interface Size {
  readonly degree: number;
  /** The degree in each variable. */
  readonly box: readonly number[];
  readonly terms: number;
  /** log₂ of the sum of the coefficients' absolute values, a norm that products do not exceed. */
  readonly bits: number;
  /** The degree of the largest field among the operands. A result may need a larger one, so this is no bound. */
  readonly field: number;
}

export const bitsOf = (a: bigint): number => Math.max(log2(a), 0);

/** At least the sum of the numerator's terms, and the denominator, since both grow in a product. */
function normOf({ num, den, ground }: NonInteger): bigint {
  const lower = ground?.polynomial.slice(0, -1) ?? [];
  // Fujiwara's bound on the roots of the field's polynomial.
  const rootBits = BigInt(Math.ceil(1 + Math.max(0, ...lower.map((c, i) => bitsOf(c) / (lower.length - i)))));
  return num.reduceRight((total, c) => (total << rootBits) + abs(c), 0n) + den;
}

export function measure({ monomials, coefficients }: Sparse): Size {
  const box = [0, 0, 0];
  let [degree, norm, field] = [0, 0n, 1];
  for (let i = 0; i < monomials.length; i++) {
    let total = 0;
    for (let axis = 0; axis < 3; axis++) {
      const exponent = exponentOf(monomials[i], axis);
      box[axis] = Math.max(box[axis], exponent);
      total += exponent;
    }
    degree = Math.max(degree, total);
    const c = coefficients[i];
    norm += typeof c === "bigint" ? abs(c) : normOf(c);
    if (typeof c !== "bigint" && c.ground) field = c.ground.polynomial.length - 1;
  }
  return { degree, box, terms: monomials.length, bits: bitsOf(norm), field };
}

/** The number of monomials of degree at most n in k variables. */
function monomialCount(n: number, k: number): number {
  let count = 1;
  for (let i = 1; i <= Math.min(n, k); i++) count = (count * (Math.max(n, k) + i)) / i;
  return count;
}

export function checkBits(bits: number): void {
  if (bits > LIMITS.digits * Math.log2(10)) {
    throw new LimitExceeded(`needs numbers of more than ${grouped(LIMITS.digits)} digits`);
  }
}

export function checkDegree(degree: number): void {
  if (degree > LIMITS.degree) {
    const found = degree < 1e15 ? `degree ${grouped(degree)}` : "a vast degree";
    throw new LimitExceeded(`has ${found}, and the limit is ${grouped(LIMITS.degree)}`);
  }
}

function bounded(degree: number, box: readonly number[], most: number, bits: number, field: number): Size {
  checkDegree(degree);
  checkBits(bits);
  const inBox = (box[0] + 1) * (box[1] + 1) * (box[2] + 1);
  const terms = most < 2 ? most : Math.min(most, inBox, monomialCount(degree, box.filter(Boolean).length));
  if (terms > LIMITS.terms) throw new LimitExceeded(`could expand to more than ${grouped(LIMITS.terms)} terms`);
  return { degree, box, terms, bits, field };
}

export const productSize = (p: Size, q: Size): Size =>
  bounded(
    p.degree + q.degree,
    [p.box[0] + q.box[0], p.box[1] + q.box[1], p.box[2] + q.box[2]],
    p.terms * q.terms,
    p.bits + q.bits,
    Math.max(p.field, q.field),
  );

export function powerSize(p: Size, n: number): Size {
  const box = p.box.map((degree) => degree * n);
  return bounded(p.degree * n, box, monomialCount(Math.min(n, LIMITS.degree), p.terms - 1), p.bits * n, p.field);
}

export function sumSize(sizes: readonly Size[]): Size {
  const most = (of: (size: Size) => number): number => sizes.reduce((most, size) => Math.max(most, of(size)), 0);
  const total = (of: (size: Size) => number): number => sizes.reduce((total, size) => total + of(size), 0);
  const top = most(({ bits }) => bits);
  return bounded(
    most(({ degree }) => degree),
    [0, 1, 2].map((axis) => most(({ box }) => box[axis])),
    total(({ terms }) => terms),
    top + Math.log2(total(({ bits }) => 2 ** (bits - top))),
    most(({ field }) => field),
  );
}

/** Products of machine words that take as long as one step. */
const WORDS_PER_STEP = 50;

/** Steps to multiply two integers and add the result; beyond 34 words the engine uses Karatsuba's method. */
export function stepsToMultiply(aBits: number, bBits: number): number {
  const [short, long] = [Math.min(aBits, bBits) / 64, Math.max(aBits, bBits) / 64];
  return 1 + (long * (2 + Math.min(short, 4.3 * short ** 0.585))) / WORDS_PER_STEP;
}

/** How many times longer an operation takes in a field of this degree than on integers. */
export const slowdownIn = (field: number): number => (field === 1 ? 1 : 16 + field ** 2);

/** A word kept counts as a step, so that the limit on steps is one on memory too. */
export const stepsToStore = ({ terms, bits, field }: Size): number => terms * field * (3 + bits / 64);
