import type { Field } from "../../algebra/field/field";
import { multiplySeries, raiseSeries, type Series } from "../../algebra/field/series";

/** Coordinates as Laurent series, all to one length: rows[axis][i] is the coefficient of t^(order + i). */
export interface SeriesPoint<T> {
  readonly order: number;
  readonly rows: readonly Series<T>[];
}

/** The index of the first coefficient that is not zero; −1 if there is none. */
export const firstTerm = <T>(field: Field<T>, row: Series<T>): number => row.findIndex((c) => !field.isZero(c));

/** The image under an integer matrix. */
export function transformSeries<T>(
  field: Field<T>,
  matrix: readonly (readonly bigint[])[],
  arc: SeriesPoint<T>,
): SeriesPoint<T> {
  const rows = matrix.map((weights) =>
    arc.rows[0].map((_, i) =>
      weights.reduce(
        (sum, w, axis) => (w === 0n ? sum : field.add(sum, field.scale(arc.rows[axis][i], w))),
        field.zero,
      ),
    ),
  );
  return { order: arc.order, rows };
}

/**
 * The same arc in the parameter u = t + … that makes one coordinate a monomial. That coordinate's first term must not
 * be the constant one, and the result is shorter by the number of zeros before it. The order is not 0.
 */
export function expandIn<T>(field: Field<T>, { order, rows }: SeriesPoint<T>, axis: number): SeriesPoint<T> {
  const first = firstTerm(field, rows[axis]);
  const [lead, ...tail] = rows[axis].slice(first);
  const length = tail.length + 1;
  if (tail.every((c) => field.isZero(c))) return { order, rows: rows.map((row) => row.slice(0, length)) };
  const inverse = field.inverse(lead);
  const unit = [field.one, ...tail.map((c) => field.mul(c, inverse))];
  /** (t / u)ⁿ */
  const ratio = (n: number): T[] => raiseSeries(field, unit, -n, order + first, length);
  // Lagrange: the coefficient of uⁿ in y is that of tⁿ in y · (t / u)ⁿ · t u′ / u.
  const weight = ratio(order).map((c, j) => field.mul(c, field.fromInteger(BigInt(order - j), BigInt(order))));
  // Baby steps and giant steps need about 2√length products of series (Johansson).
  const stride = Math.ceil(Math.sqrt(length));
  const steps = Array.from({ length: stride + 1 }, (_, n) => ratio(n));
  const rewrite = (row: Series<T>): T[] => {
    const result: T[] = [];
    for (let i = 0, giant = row; i < length; i++) {
      if (i % stride === 0) giant = multiplySeries(field, giant, i === 0 ? weight : steps[stride], length);
      result.push(field.dot(giant.slice(0, i + 1), steps[i % stride].slice(0, i + 1).reverse()));
    }
    return result;
  };
  const monomial = Array.from({ length }, (_, i) => (i === first ? lead : field.zero));
  return { order, rows: rows.map((row, k) => (k === axis ? monomial : rewrite(row))) };
}
