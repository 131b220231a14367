import { type Poly2, type Poly3, ZX, ZXY, ZXYZ } from "./polynomial";

/** 0, 1 and 2 stand for x, y and z. */
export type Axis = 0 | 1 | 2;

export interface Term {
  readonly coefficient: bigint;
  readonly exponents: readonly [number, number, number];
}

export function termsOf(p: Poly3): Term[] {
  const terms: Term[] = [];
  for (const [k, plane] of p.entries()) {
    for (const [j, row] of plane.entries()) {
      for (const [i, coefficient] of row.entries()) {
        if (coefficient !== 0n) terms.push({ coefficient, exponents: [i, j, k] });
      }
    }
  }
  return terms;
}

/** The sum of the terms. */
export function fromTerms(terms: Iterable<Term>): Poly3 {
  const table: bigint[][][] = [];
  for (const { coefficient, exponents } of terms) {
    const [i, j, k] = exponents;
    while (table.length <= k) table.push([]);
    while (table[k].length <= j) table[k].push([]);
    while (table[k][j].length <= i) table[k][j].push(0n);
    table[k][j][i] += coefficient;
  }
  return ZXYZ.of(table.map((plane) => ZXY.of(plane.map((row) => ZX.of(row)))));
}

export const totalDegree2 = (p: Poly2): number =>
  p.reduce((most, row, j) => (row.length > 0 ? Math.max(most, j + row.length - 1) : most), -1);

export const totalDegree3 = (p: Poly3): number =>
  p.reduce((most, plane, k) => (plane.length > 0 ? Math.max(most, k + totalDegree2(plane)) : most), -1);

export const degreeIn = (p: Poly3, axis: Axis): number =>
  termsOf(p).reduce((most, { exponents }) => Math.max(most, exponents[axis]), -1);

/** Reorders the variables: the new variable i is the old variable order[i]. */
export const permute = (p: Poly3, order: readonly [Axis, Axis, Axis]): Poly3 =>
  fromTerms(
    termsOf(p).map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: [exponents[order[0]], exponents[order[1]], exponents[order[2]]],
    })),
  );

/** p(y, x). */
export const transpose = (p: Poly2): Poly2 => permute([p], [1, 0, 2])[0] ?? [];

export const derivativeX = (p: Poly2): Poly2 => ZXY.of(p.map((row) => ZX.derivative(row)));

export function partial(p: Poly3, axis: Axis): Poly3 {
  if (axis === 2) return ZXYZ.derivative(p);
  return ZXYZ.of(p.map((plane) => (axis === 1 ? ZXY.derivative(plane) : derivativeX(plane))));
}

/** p with its three variables replaced by the three images. */
export function substitute(p: Poly3, [x, y, z]: readonly Poly3[]): Poly3 {
  const horner = <T>(coefficients: readonly T[], value: Poly3, lift: (c: T) => Poly3): Poly3 =>
    coefficients.reduceRight<Poly3>((total, c) => ZXYZ.add(ZXYZ.mul(total, value), lift(c)), []);
  return horner(p, z, (plane) => horner(plane, y, (row) => horner(row, x, (c) => (c === 0n ? [] : [[[c]]]))));
}

/** ax + by + cz + d. */
export const linearForm = ([a, b, c, d = 0n]: readonly bigint[]): Poly3 =>
  ZXYZ.of([ZXY.of([ZX.of([d, a]), ZX.of([b])]), ZXY.of([ZX.of([c])])]);
