import type { PrimeField, Residues } from "./prime-field";
import type { Progression } from "./progression";

/** The coefficients of a polynomial in x and y, by powers of y. */
type Rows<T> = readonly (readonly T[])[];

/** How many coefficients, or points, there are along each axis. */
export interface GridSize {
  readonly x: number;
  readonly y: number;
}

export function gridSizeOf(planes: readonly Rows<unknown>[]): GridSize {
  let [x, y] = [1, 1];
  for (const plane of planes) {
    y = Math.max(y, plane.length);
    for (const row of plane) x = Math.max(x, row.length);
  }
  return { x, y };
}

/** All the coefficients, each polynomial padded to the shape. */
export function flatten<T>(planes: readonly Rows<T>[], { x, y }: GridSize): (T | bigint)[] {
  const values = new Array<T | bigint>(planes.length * x * y).fill(0n);
  for (let k = 0; k < planes.length; k++) {
    for (let j = 0; j < planes[k].length; j++) {
      const row = planes[k][j];
      for (let i = 0; i < row.length; i++) values[(k * y + j) * x + i] = row[i];
    }
  }
  return values;
}

export function chunks<T>(values: readonly T[], length: number): T[][] {
  return Array.from({ length: values.length / length }, (_, i) => values.slice(i * length, (i + 1) * length));
}

/** Transposes each of a run of matrices. */
function transposeEach(matrices: Residues, rows: number, columns: number): Residues {
  if (rows === 1 || columns === 1) return matrices;
  const result = new Float64Array(matrices.length);
  for (let at = 0; at < matrices.length; at += rows * columns) {
    for (let r = 0; r < rows; r++) {
      for (let c = 0; c < columns; c++) result[at + c * rows + r] = matrices[at + r * columns + c];
    }
  }
  return result;
}

/** For each of the first n points y, every flattened polynomial at that y. */
export function evaluateAlongY(points: Progression, coefficients: Residues, shape: GridSize, n: number): Residues {
  const values = points.evaluate(transposeEach(coefficients, shape.y, shape.x), shape.y, n);
  return transposeEach(values, values.length / n, n);
}

/** Flattened polynomials of the grid's shape, from their values on it. It may have other points along x. */
export function interpolateOnGrid(points: Progression, values: Residues, grid: GridSize, alongX = points): Residues {
  const columns = transposeEach(alongX.interpolate(values, grid.x), grid.y, grid.x);
  return transposeEach(points.interpolate(columns, grid.y), grid.x, grid.y);
}

/** Divides each row of a matrix, in place, by a row that has no zero. */
export function divideRows(field: PrimeField, matrix: Residues, divisors: Residues): Residues {
  const inverses = field.inverses(divisors);
  for (let at = 0; at < matrix.length; at += inverses.length) {
    for (let i = 0; i < inverses.length; i++) matrix[at + i] = field.mul(matrix[at + i], inverses[i]);
  }
  return matrix;
}

/** The other rows of a matrix, divided by its last. */
export const divideByLastRow = (field: PrimeField, matrix: Residues, width: number): Residues =>
  divideRows(field, matrix.subarray(0, -width), matrix.subarray(-width));
