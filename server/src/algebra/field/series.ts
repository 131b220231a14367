import type { Field } from "./field";

/** The first coefficients of a power series; those past the end count as zero. */
export type Series<T> = readonly T[];

const supportOf = <T>(field: Field<T>, a: Series<T>): number[] => a.flatMap((c, i) => (field.isZero(c) ? [] : i));

/** The factors of Σ a[i] · b[k − i] over the given indices i. */
function convolution<T>(
  field: Field<T>,
  a: Series<T>,
  support: readonly number[],
  b: Series<T>,
  k: number,
): [T[], T[]] {
  const left: T[] = [];
  const right: T[] = [];
  for (const i of support) {
    if (i > k) break;
    if (k - i >= b.length || field.isZero(b[k - i])) continue;
    left.push(a[i]);
    right.push(b[k - i]);
  }
  return [left, right];
}

export function multiplySeries<T>(field: Field<T>, a: Series<T>, b: Series<T>, length: number): T[] {
  const support = supportOf(field, a);
  return Array.from({ length }, (_, k) => field.dot(...convolution(field, a, support, b, k)));
}

/**
 * Σ c(k, j) · t^(step·k) · yʲ over j up to the degree, for y[0] = 0, by Horner's rule. Only its last step cancels. The
 * zeros with which each partial sum begins are not stored, as they are most of it on a branch of high contact.
 */
export function substituteSeries<T>(
  field: Field<T>,
  c: (k: number, j: number) => T,
  degree: number,
  y: Series<T>,
  length: number,
  step = 1,
): T[] {
  const support = supportOf(field, y);
  const order = support[0] ?? length;
  let [total, start] = [[] as T[], length];
  for (let j = Math.min(degree, Math.floor((length - 1) / order)); j >= 0; j--) {
    const end = length - j * order;
    const inherited = Math.min(end, start + order);
    let first = 0;
    while (first < inherited && field.isZero(c(first / step, j))) first += step;
    first = Math.min(first, inherited);
    const next: T[] = [];
    for (let k = first; k < end; k++) {
      const [left, right] = convolution(field, y, support, total, k - start);
      const term = k % step === 0 ? c(k / step, j) : field.zero;
      next.push(left.length === 0 ? term : field.dot([...left, term], [...right, field.one], j === 0));
    }
    const zeros = next.findIndex((value) => !field.isZero(value));
    [total, start] = zeros < 0 ? [[], end] : [next.slice(zeros), first + zeros];
  }
  return Array.from({ length }, (_, k) => total[k - start] ?? field.zero);
}

/** a / b, for b[0] ≠ 0. A caller that knows 1 / b[0] spares its computation. */
export function divideSeries<T>(
  field: Field<T>,
  a: Series<T>,
  b: Series<T>,
  length: number,
  inverse: T = field.inverse(b[0]),
): T[] {
  const support = supportOf(field, b);
  const result: T[] = [];
  for (let k = 0; k < length; k++) {
    const known = field.dot(...convolution(field, b, support, result, k));
    result.push(field.mul(field.sub(a[k] ?? field.zero, known), inverse));
  }
  return result;
}

/** a^(num / den), for a[0] = 1, by J. C. P. Miller's recurrence. */
export function raiseSeries<T>(field: Field<T>, a: Series<T>, num: number, den: number, length: number): T[] {
  const support = supportOf(field, a).slice(1);
  const result = [field.one];
  for (let k = 1; k < length; k++) {
    const used = support.filter((i) => i <= k && !field.isZero(result[k - i]));
    const sum = field.dot(
      used.map((i) => field.scale(a[i], BigInt((num + den) * i - den * k))),
      used.map((i) => result[k - i]),
    );
    result.push(field.mul(sum, field.fromInteger(1n, BigInt(den * k))));
  }
  return result;
}
