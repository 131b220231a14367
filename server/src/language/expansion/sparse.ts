// Sparse polynomials in three variables. Typed input is a long list of terms, each of which a dense
// representation would spread over its whole degree.

import { type Coefficient, fraction, K } from "../../algebra/polynomial/coefficient";
import { isOverIntegers } from "../../algebra/polynomial/nested";
import type { Poly3 } from "../../algebra/polynomial/polynomial";
import { fromTerms, type Term } from "../../algebra/polynomial/terms";
import { inOneField } from "../../algebra/real/ground-fields";
import { power as ringPower } from "../../algebra/ring";

/** The coefficients lie in one field, and are not zero. The monomials are distinct, in no order. */
export interface Sparse {
  readonly monomials: readonly number[];
  readonly coefficients: readonly Coefficient[];
}

/** A monomial packs three exponents below 1024, so that multiplying monomials adds them. */
export const monomialOf = (axis: number): number => 1 << (10 * axis);

export const exponentOf = (monomial: number, axis: number): number => (monomial >> (10 * axis)) & 1023;

export const term = (coefficient: Coefficient, monomial = 0): Sparse =>
  coefficient === 0n ? { monomials: [], coefficients: [] } : { monomials: [monomial], coefficients: [coefficient] };

/** Coefficients with one key are equal. */
export const keyOfCoefficient = (c: Coefficient): string =>
  typeof c === "bigint" ? c.toString(16) : `${c.num}/${c.den} in ${c.ground?.polynomial}#${c.ground?.root}`;

type Pair = readonly [Sparse, Sparse];

function joined(pairs: readonly Pair[]): readonly Pair[] {
  if (pairs.every(([p, q]) => isOverIntegers(p.coefficients) && isOverIntegers(q.coefficients))) return pairs;
  const lists = inOneField(pairs.map(([p, q]) => [p.coefficients, q.coefficients]));
  return pairs.map(([p, q], i) => [
    { ...p, coefficients: lists[i][0] },
    { ...q, coefficients: lists[i][1] },
  ]);
}

/** The sum of the products of the pairs. */
export function sumOfProducts(pairs: readonly Pair[]): Sparse {
  const places = new Map<number, number>();
  const monomials: number[] = [];
  const coefficients: Coefficient[] = [];
  for (const [p, q] of joined(pairs)) {
    for (let i = 0; i < p.monomials.length; i++) {
      for (let j = 0; j < q.monomials.length; j++) {
        const monomial = p.monomials[i] + q.monomials[j];
        const coefficient = K.mul(p.coefficients[i], q.coefficients[j]);
        const place = places.get(monomial);
        if (place !== undefined) coefficients[place] = K.add(coefficients[place], coefficient);
        else {
          places.set(monomial, monomials.push(monomial) - 1);
          coefficients.push(coefficient);
        }
      }
    }
  }
  return {
    monomials: monomials.filter((_, i) => coefficients[i] !== 0n),
    coefficients: coefficients.filter((coefficient) => coefficient !== 0n),
  };
}

export function sorted({ monomials, coefficients }: Sparse): Sparse {
  const order = monomials.map((_, i) => i).sort((i, j) => monomials[i] - monomials[j]);
  return { monomials: order.map((i) => monomials[i]), coefficients: order.map((i) => coefficients[i]) };
}

/**
 * J. C. P. Miller's recurrence (Knuth, The Art of Computer Programming, section 4.7), with packed monomials as the
 * exponents of one variable: each term of pⁿ costs one pass over p, which must not be zero.
 */
export function power(p: Sparse, n: number): Sparse {
  const { monomials: base, coefficients: weights } = sorted(p);
  const steps = base.map((monomial) => monomial - base[0]);
  const last = n * steps[steps.length - 1];
  const offsets = [0];
  const coefficients = [ringPower(K, weights[0], n)];
  const inverse = isOverIntegers(weights) ? undefined : K.inverse(weights[0]);
  // cursors[i] is the first term of the result that term i of p has yet to multiply.
  const cursors = steps.map(() => 0);
  for (;;) {
    let offset = Infinity;
    for (let i = 1; i < steps.length; i++) {
      if (cursors[i] < offsets.length) offset = Math.min(offset, offsets[cursors[i]] + steps[i]);
    }
    if (offset > last) return { monomials: offsets.map((offset) => offset + n * base[0]), coefficients };
    let total: Coefficient = 0n;
    for (let i = 1; i < steps.length; i++) {
      const j = cursors[i];
      if (j === offsets.length || offsets[j] + steps[i] !== offset) continue;
      total = K.add(total, K.mul(K.scale(weights[i], BigInt(n * steps[i] - offsets[j])), coefficients[j]));
      cursors[i]++;
    }
    if (total === 0n) continue;
    offsets.push(offset);
    coefficients.push(
      inverse === undefined
        ? (total as bigint) / (BigInt(offset) * (weights[0] as bigint))
        : K.mul(K.mul(total, inverse), fraction(1n, BigInt(offset))),
    );
  }
}

export function partialOf({ monomials, coefficients }: Sparse, axis: number): Sparse {
  const kept = monomials.flatMap((monomial, i) => (exponentOf(monomial, axis) > 0 ? i : []));
  return {
    monomials: kept.map((i) => monomials[i] - monomialOf(axis)),
    coefficients: kept.map((i) => K.scale(coefficients[i], BigInt(exponentOf(monomials[i], axis)))),
  };
}

export const toDense = ({ monomials, coefficients }: Sparse): Poly3 =>
  fromTerms(
    monomials.map(
      (monomial, i): Term => ({
        coefficient: coefficients[i],
        exponents: [exponentOf(monomial, 0), exponentOf(monomial, 1), exponentOf(monomial, 2)],
      }),
    ),
  );
