import { ZX } from "../polynomial/integer-polynomial";
import { primitive } from "../polynomial/nested";
import { leading } from "../polynomial/polynomial";
import { powersOf } from "./field";
import { type Element, isRational, NumberField, RATIONALS } from "./number-field";

/** The least field that holds some elements of a larger one. */
export interface Subfield {
  readonly field: NumberField;
  /** The subfield's generator, in the larger field. */
  readonly generator: Element;
  /** The given elements, in the subfield. */
  readonly elements: readonly Element[];
}

/** Q(generator), if it holds the elements. By fraction-free Gauss–Jordan elimination on the generator's powers. */
function generatedBy(field: NumberField, generator: Element, elements: readonly Element[]): Subfield | undefined {
  if (field.equals(generator, field.generator)) return { field, generator, elements };
  const power = powersOf(field, generator);
  const columns = [...Array.from({ length: field.degree + 1 }, (_, i) => power(i)), ...elements];
  let rows = Array.from({ length: field.degree }, (_, i) => columns.map(({ num }) => num[i] ?? 0n));
  let [rank, pivot] = [0, 1n];
  for (; ; rank++) {
    const found = rows.findIndex((row, i) => i >= rank && row[rank] !== 0n);
    if (found < 0) break;
    [rows[rank], rows[found]] = [rows[found], rows[rank]];
    const top = rows[rank];
    rows = rows.map((row) => (row === top ? row : row.map((c, j) => (c * top[rank] - row[rank] * top[j]) / pivot)));
    pivot = top[rank];
  }
  if (rows.slice(rank).some((row) => row.some((c) => c !== 0n))) return undefined;
  const inPowers = (j: number): bigint[] => rows.slice(0, rank).map((row, i) => row[j] * columns[i].den);
  const minimal = primitive([...inPowers(rank), -pivot * columns[rank].den]);
  const small = new NumberField(leading(minimal) > 0n ? minimal : ZX.neg(minimal));
  const written = elements.map(({ den }, i) => small.of(ZX.of(inPowers(field.degree + 1 + i)), pivot * den));
  return { field: small, generator, elements: written };
}

/**
 * The generator is the first element that will do, or else the first of a fixed list of combinations. So the result
 * depends only on the algebraic relations among the elements: conjugate lists give the same one.
 */
export function subfield(field: NumberField, elements: readonly Element[]): Subfield {
  const irrational = elements.filter((a) => !isRational(a));
  if (irrational.length === 0) return { field: RATIONALS, generator: field.zero, elements };
  for (let attempt = 0; ; attempt++) {
    const weight = field.fromInteger(BigInt(attempt - irrational.length + 1));
    const generator = irrational[attempt] ?? field.polynomials.evaluate(irrational, weight);
    const found = generatedBy(field, generator, elements);
    if (found) return found;
  }
}

/** The same for two lists exactly when they are conjugate. */
export const keyOf = ({ field, elements }: Subfield): string =>
  [field.polynomial, ...elements.map(({ num, den }) => `${num}/${den}`)].join(";");
