import { symmetricRemainder } from "../integer/integer";
import { type Image, type PrimeField, productOfPrimes, type Residues } from "./prime-field";

/** Adds the product of a row of weights and a matrix, reducing once in four terms. */
function combine(field: PrimeField, out: Residues, weights: Residues, matrix: Residues): void {
  const n = out.length;
  let k = 0;
  for (; k + 4 <= weights.length; k += 4) {
    const w0 = weights[k];
    const w1 = weights[k + 1];
    const w2 = weights[k + 2];
    const w3 = weights[k + 3];
    if (w0 === 0 && w1 === 0 && w2 === 0 && w3 === 0) continue;
    for (let i = 0, s = k * n; i < n; i++, s++) {
      out[i] = field.reduce(
        out[i] + w0 * matrix[s] + w1 * matrix[s + n] + w2 * matrix[s + 2 * n] + w3 * matrix[s + 3 * n],
      );
    }
  }
  for (; k < weights.length; k++) {
    const w = weights[k];
    if (w !== 0) for (let i = 0; i < n; i++) out[i] = field.reduce(out[i] + w * matrix[k * n + i]);
  }
}

function evaluate(field: PrimeField, rows: Residues, length: number, points: Residues): Residues {
  const n = points.length;
  const powers = new Float64Array(length * n).fill(1, 0, n);
  for (let at = n; at < powers.length; at += n) {
    for (let i = 0; i < n; i++) powers[at + i] = field.mul(powers[at - n + i], points[i]);
  }
  const out = new Float64Array((rows.length / length) * n);
  for (let from = 0, at = 0; from < rows.length; from += length, at += n) {
    combine(field, out.subarray(at, at + n), rows.subarray(from, from + length), powers);
  }
  return out;
}

function convolve(field: PrimeField, a: Residues, b: Residues, length: number): Residues {
  const out = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    const last = Math.min(i, a.length - 1);
    let k = Math.max(0, i - b.length + 1);
    let sum = 0;
    for (; k + 3 <= last; k += 4) {
      const j = i - k;
      sum += field.reduce(a[k] * b[j] + a[k + 1] * b[j - 1] + a[k + 2] * b[j - 2] + a[k + 3] * b[j - 3]);
    }
    for (; k <= last; k++) sum += a[k] * b[i - k];
    out[i] = field.reduce(sum);
  }
  return out;
}

function interpolate(field: PrimeField, rows: Residues, n: number, tables: Residues): Residues {
  const size = tables.length / 4;
  const series = tables.subarray(0, n);
  const out = new Float64Array(rows.length);
  const work = new Float64Array(n);
  for (let at = 0; at < rows.length; at += n) {
    for (let i = 0; i < n; i++) work[i] = field.mul(rows[at + i], tables[size + i]);
    const newton = convolve(field, work, series, n);
    for (let i = 0; i < n; i++) work[n - 1 - i] = field.mul(newton[i], tables[2 * size + i]);
    const reversed = convolve(field, work, series, n);
    for (let i = 0; i < n; i++) out[at + i] = field.mul(reversed[n - 1 - i], tables[3 * size + i]);
  }
  return out;
}

/** Divides a, of degree m, by b, of degree n, leaving the remainder and then the quotient in a. */
function divideInPlace(field: PrimeField, a: Residues, m: number, b: Residues, n: number): void {
  const inverse = field.inverse(b[n]);
  for (let shift = m - n; shift >= 0; shift--) {
    const q = field.mul(a[shift + n], inverse);
    a[shift + n] = q;
    if (q !== 0) for (let i = 0; i < n; i++) a[shift + i] = field.reduce(a[shift + i] - q * b[i]);
  }
}

function divide(field: PrimeField, a: Residues, b: Residues): Residues {
  const out = a.slice();
  divideInPlace(field, out, a.length - 1, b, b.length - 1);
  return out;
}

function gcd(field: PrimeField, first: Residues, second: Residues): Residues {
  let [a, b] = [first.slice(), second.slice()];
  let [m, n] = [a.length - 1, b.length - 1];
  while (n >= 0) {
    divideInPlace(field, a, m, b, n);
    let rest = Math.min(m, n - 1);
    while (rest >= 0 && a[rest] === 0) rest--;
    [a, b, m, n] = [b, a, n, rest];
  }
  return a.slice(0, m + 1);
}

/**
 * With S(A, m, B, n) the k-th subresultant at formal degrees m ≥ n > k, and a and b the leading coefficients, row
 * operations on its matrix give:
 *   S(A, m, B, n) = (−1)^((m − k)(n − k)) · S(B, n, A, m)
 *                 = a · S(A, m, B, n − 1)                                         when b = 0
 *                 = (−1)^(n − k) · b · S(A, m − 1, B, n)                          when a = 0
 *                 = (−1)^(n − k) · S(bA − a·y^(m − n)·B, m − 1, B, n) / b^(n − k − 1)
 *   S(A, m, B, k) = b^(m − k − 1) · B.
 */
function eliminate(field: PrimeField, rows: Residues, m: number, n: number, k: number): Residues {
  const width = rows.length / (m + n + 2);
  let [a, b] = [0, (m + 1) * width];
  const factor = new Float64Array(width).fill(1);
  const scale = factor.slice();
  // The product of every b used so far. It joins the scale each time the smaller degree falls, which builds the powers.
  const pivots = factor.slice();
  const multiply = (target: Residues, source: Residues, from: number): void => {
    for (let i = 0; i < width; i++) target[i] = field.mul(target[i], source[from + i]);
  };
  const vanishes = (from: number): boolean => {
    for (let i = 0; i < width; i++) if (rows[from + i] !== 0) return false;
    return true;
  };
  let flips = 0;
  for (let smaller = Math.min(m, n); ; ) {
    if (m < n) {
      flips += (m - k) * (n - k);
      [a, b, m, n] = [b, a, n, m];
    }
    if (n === k) break;
    if (n < smaller) multiply(scale, pivots, 0);
    smaller = n;
    const topA = a + m * width;
    const topB = b + n * width;
    if (vanishes(topB)) {
      multiply(factor, rows, topA);
      n--;
      continue;
    }
    if (vanishes(topA)) multiply(factor, rows, topB);
    else {
      multiply(pivots, rows, topB);
      const shifted = a + (m - n) * width;
      for (let at = a; at < shifted; at += width) {
        for (let i = 0; i < width; i++) rows[at + i] = field.mul(rows[at + i], rows[topB + i]);
      }
      for (let at = shifted, from = b; at < topA; at += width, from += width) {
        for (let i = 0; i < width; i++) {
          rows[at + i] = field.reduce(rows[at + i] * rows[topB + i] - rows[topA + i] * rows[from + i]);
        }
      }
    }
    flips += n - k;
    m--;
  }
  for (; m > k + 1; m--) multiply(factor, rows, b + k * width);
  const sign = flips % 2 === 0 ? 1 : -1;
  const out = new Float64Array((k + 2) * width);
  for (let at = 0; at <= k * width; at += width) {
    for (let i = 0; i < width; i++) out[at + i] = field.mul(rows[b + at + i], sign * factor[i]);
  }
  out.set(scale, (k + 1) * width);
  return out;
}

function subresultants(
  field: PrimeField,
  rows: Residues,
  length: number,
  points: Residues,
  m: number,
  n: number,
  k: number,
): Residues {
  const [size, count] = [(m + n + 2) * length, points.length];
  const pairs = rows.length / size;
  const out = new Float64Array((k + 2) * pairs * count);
  for (let pair = 0; pair < pairs; pair++) {
    const columns = eliminate(
      field,
      evaluate(field, rows.subarray(pair * size, (pair + 1) * size), length, points),
      m,
      n,
      k,
    );
    for (let i = 0; i < k + 2; i++) out.set(columns.subarray(i * count, (i + 1) * count), (i * pairs + pair) * count);
  }
  return out;
}

function frobenius(field: PrimeField, f: Residues, start: Residues, count: number): Residues {
  const n = start.length;
  const times = (a: Residues, b: Residues): Residues =>
    divide(field, convolve(field, a, b, 2 * n - 1), f).subarray(0, n);
  const out = new Float64Array((count + 1) * n);
  let [power, product]: Residues[] = [start, Float64Array.of(1)];
  for (let step = 0; step < count; step++) {
    const base = power;
    for (const bit of field.p.toString(2).slice(1))
      power = bit === "1" ? times(times(power, power), base) : times(power, power);
    product = times(product, power.with(1, field.reduce(power[1] - 1)));
    out.set(product, step * n);
  }
  out.set(power, count * n);
  return out;
}

/** Writes a/b modulo h times a scale, by the extended Euclidean algorithm, and returns the scale. */
function quotientModulo(field: PrimeField, out: Residues, a: Residues, b: Residues, h: Residues): number {
  const n = h.length - 1;
  const modulo = (f: Residues): Residues => (f.length > n ? divide(field, f, h).subarray(0, n) : f);
  let [u, v] = [h.slice(), modulo(b).slice()];
  let [s, t] = [new Float64Array(n + 1), new Float64Array(n + 1).fill(1, 0, 1)];
  for (let high = n, low = v.length - 1; ; high = low--) {
    while (low > 0 && v[low] === 0) low--;
    if (low <= 0) break;
    divideInPlace(field, u, high, v, low);
    const taken = convolve(field, u.subarray(low, high + 1), t, n - low + 1);
    for (let i = 0; i < taken.length; i++) s[i] = field.reduce(s[i] - taken[i]);
    [u, v, s, t] = [v, u, t, s];
  }
  out.set(modulo(convolve(field, modulo(a), t, 2 * n)));
  return v[0] ?? 0;
}

function quotientsModulo(field: PrimeField, columns: Residues, rowsOfA: number, rowsOfB: number, n: number): Residues {
  const height = rowsOfA + rowsOfB + n;
  const width = columns.length / height;
  const out = new Float64Array((n + 1) * width);
  const column = new Float64Array(height + 1).fill(1);
  const [a, b, h] = [column.subarray(0, rowsOfA), column.subarray(rowsOfA, height - n), column.subarray(height - n)];
  const quotient = new Float64Array(n + 1);
  for (let i = 0; i < width; i++) {
    for (let row = 0; row < height; row++) column[row] = columns[row * width + i];
    quotient[n] = quotientModulo(field, quotient, a, b, h);
    for (let row = 0; row <= n; row++) out[row * width + i] = quotient[row];
  }
  return out;
}

function residues(fields: readonly PrimeField[], values: readonly bigint[]): Residues[] {
  if (fields.length > 2) {
    const half = 2 * Math.ceil(fields.length / 4);
    return [fields.slice(0, half), fields.slice(half)].flatMap((part) => {
      const modulus = productOfPrimes(part);
      return residues(
        part,
        values.map((value) => value % modulus),
      );
    });
  }
  const modulus = productOfPrimes(fields);
  const doubles = new Float64Array(values.map((value) => Number(value % modulus)));
  return fields.map((field) => doubles.map((value) => field.reduce(value)));
}

function chineseRemainder(images: readonly Image[]): bigint[] {
  const modulus = productOfPrimes(images.map(({ field }) => field));
  const sums = new Array<bigint>(images[0].residues.length).fill(0n);
  for (const { field, residues } of images) {
    const cofactor = modulus / BigInt(field.p);
    const weight = field.inverse(field.of(cofactor));
    for (let i = 0; i < sums.length; i++)
      if (residues[i] !== 0) sums[i] += BigInt(field.mul(residues[i], weight)) * cofactor;
  }
  return sums.map((sum) => symmetricRemainder(sum, modulus));
}

function shiftByOne(p: readonly bigint[], wanted: number): bigint[] {
  const shifted = [...p];
  for (let j = 0; j < wanted; j++) for (let i = p.length - 2; i >= j; i--) shifted[i] += shifted[i + 1];
  return shifted.slice(0, wanted);
}

export const plainLoops = {
  frobenius,
  evaluate,
  interpolate,
  convolve,
  divide,
  gcd,
  subresultants,
  quotientsModulo,
  residues,
  shiftByOne,
  chineseRemainder,
};
