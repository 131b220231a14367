import { type Coefficient, K } from "./coefficient";
import { KX, KXY, KXYZ, type Poly1, type Poly2, type Poly3 } from "./polynomial";

/** 0, 1 and 2 stand for x, y and z. */
export type Axis = 0 | 1 | 2;

export interface Term {
  readonly coefficient: Coefficient;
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
  const table: Coefficient[][][] = [];
  for (const { coefficient, exponents } of terms) {
    const [i, j, k] = exponents;
    while (table.length <= k) table.push([]);
    while (table[k].length <= j) table[k].push([]);
    while (table[k][j].length <= i) table[k][j].push(0n);
    table[k][j][i] = K.add(table[k][j][i], coefficient);
  }
  return KXYZ.of(table.map((plane) => KXY.of(plane.map((row) => KX.of(row)))));
}

export const totalDegree2 = (p: Poly2): number =>
  p.reduce((most, row, j) => (row.length > 0 ? Math.max(most, j + row.length - 1) : most), -1);

export const totalDegree3 = (p: Poly3): number =>
  p.reduce((most, plane, k) => (plane.length > 0 ? Math.max(most, k + totalDegree2(plane)) : most), -1);

/** The terms of p of one total degree, at x = 1. */
export const formOf = (p: Poly2, total: number): Poly1 => KX.of(p.map((row, j) => row[total - j] ?? 0n));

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
export const transpose = <P extends Poly2>(p: P): P => (permute([p], [1, 0, 2])[0] ?? []) as P;

/** The form of p's degree that is p at z = 1. */
export function homogenised(p: Poly2): Poly3 {
  const total = totalDegree2(p);
  return fromTerms(
    termsOf([p]).map(({ coefficient, exponents: [i, j] }) => ({ coefficient, exponents: [i, j, total - i - j] })),
  );
}

export const derivativeX = (p: Poly2): Poly2 => KXY.of(p.map((row) => KX.derivative(row)));

export function partial(p: Poly3, axis: Axis): Poly3 {
  if (axis === 2) return KXYZ.derivative(p);
  return KXYZ.of(p.map((plane) => (axis === 1 ? KXY.derivative(plane) : derivativeX(plane))));
}

/** p with its three variables replaced by the three images. */
export function substitute(p: Poly3, [x, y, z]: readonly Poly3[]): Poly3 {
  const horner = <T>(coefficients: readonly T[], value: Poly3, lift: (c: T) => Poly3): Poly3 =>
    coefficients.reduceRight<Poly3>((total, c) => KXYZ.add(KXYZ.mul(total, value), lift(c)), []);
  return horner(p, z, (plane) => horner(plane, y, (row) => horner(row, x, (c) => (c === 0n ? [] : [[[c]]]))));
}

/** ax + by + cz + d. */
export const linearForm = ([a, b, c, d = 0n]: readonly Coefficient[]): Poly3 =>
  KXYZ.of([KXY.of([KX.of([d, a]), KX.of([b])]), KXY.of([KX.of([c])])]);
