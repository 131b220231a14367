import { type Field, powersOf } from "../../algebra/field/field";
import type { Coefficient } from "../../algebra/polynomial/coefficient";
import { degree, type Poly2 } from "../../algebra/polynomial/polynomial";

/**
 * A polynomial in X and Y, given by its coefficient of XⁱYʲ. Local questions need few of the coefficients, and which
 * ones is not known in advance, so each is computed when it is first asked for.
 */
export interface Table<T> {
  readonly degreeY: number;
  at(i: number, j: number): T;
}

/** A table that computes each coefficient once. */
export function tableOf<T>(degreeY: number, compute: (i: number, j: number) => T): Table<T> {
  const rows: T[][] = [];
  return {
    degreeY,
    at(i, j) {
      rows[j] ??= [];
      rows[j][i] ??= compute(i, j);
      return rows[j][i];
    },
  };
}

const pascal: bigint[][] = [[1n]];

export function binomial(n: number, k: number): bigint {
  while (pascal.length <= n) {
    const last = pascal[pascal.length - 1];
    pascal.push([...last.map((c, i) => c + (last[i - 1] ?? 0n)), 1n]);
  }
  return pascal[n][k];
}

/** Returns the coefficient of Xⁱ in p(a + X), for p given by its coefficients up to a degree. */
export function taylorAt<T>(field: Field<T>, a: T): (p: (n: number) => T, degree: number, i: number) => T {
  const power = powersOf(field, a);
  return (p, top, i) => {
    const [left, right]: T[][] = [[], []];
    for (let n = i; n <= top && !field.isZero(power(n - i)); n++) {
      const coefficient = p(n);
      if (field.isZero(coefficient)) continue;
      left.push(field.scale(coefficient, binomial(n, i)));
      right.push(power(n - i));
    }
    return field.dot(left, right);
  };
}

/** p(x + X, y + Y), with its coefficients taken into the field by `imageOf`. */
export function tableAtPoint<T>(field: Field<T>, p: Poly2, x: T, y: T, imageOf: (c: Coefficient) => T): Table<T> {
  const [inX, inY] = [taylorAt(field, x), taylorAt(field, y)];
  const rows = tableOf(degree(p), (i, j) => inX((n) => imageOf(p[j][n]), degree(p[j]), i));
  return tableOf(degree(p), (i, j) => inY((n) => rows.at(i, n), degree(p), j));
}

/** The least j with a term X⁰Yʲ. There must be one. */
export function orderInY<T>(field: Field<T>, f: Table<T>): number {
  let j = 0;
  while (field.isZero(f.at(0, j))) j++;
  return j;
}
