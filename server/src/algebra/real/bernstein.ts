// Bernstein coefficients in doubles, each with a proved bound on its error.
//
// Every routine here forms sums of its inputs with fixed weights, at most 12 roundings deep per degree, those of
// the inputs and of an interval's ends included. Its roundings
// therefore act as a relative change of the inputs, which `padded` adds to their errors; the errors then go through the
// same sums with the weights' absolute values.

export interface Inexact {
  readonly values: Float64Array;
  readonly errors: Float64Array;
}

export const zeros = (length: number): Inexact => ({
  values: new Float64Array(length),
  errors: new Float64Array(length),
});

/** Covers underflow, which is absolute rather than relative. */
const FLOOR = 2 ** -960;

/** Whether part of the form is lost to underflow, so that a smaller interval with its own scale would do better. */
export const underflows = ({ errors }: Inexact): boolean => errors.some((error) => error < FLOOR * 2 ** 100);

function padded({ values, errors }: Inexact): Float64Array {
  const slack = (values.length + 1) * 12 * 2 ** -53;
  const result = new Float64Array(values.length);
  for (let i = 0; i < result.length; i++) result[i] = (errors[i] + slack * Math.abs(values[i])) * (1 + slack) + FLOOR;
  return result;
}

/** Horner's rule, with the product by a(1 − t) + bt taken in the Bernstein basis. */
function convert(coefficients: Float64Array, a: number, b: number): Float64Array {
  const n = coefficients.length - 1;
  const result = new Float64Array(n + 1).fill(coefficients[n]);
  let top = n;
  while (top > 0 && coefficients[top] === 0) top--;
  for (let k = Math.max(1, n - top); k <= n; k++) {
    const c = coefficients[n - k];
    const stepA = a / k;
    const stepB = b / k;
    result[k] = b * result[k - 1] + c;
    for (let i = k - 1; i > 0; i--) result[i] = i * stepB * result[i - 1] + (k - i) * stepA * result[i] + c;
    result[0] = a * result[0] + c;
  }
  return result;
}

/** From powers of x to the Bernstein basis on [a, b] ⊂ [−1, 1]. */
export const bernsteinOn = (powers: Inexact, a: number, b: number): Inexact => ({
  values: convert(powers.values, a, b),
  errors: convert(padded(powers), Math.abs(a), Math.abs(b)),
});

/** Turns the coefficients into those on [t, 1], and returns those on [0, t]. */
function deCasteljau(right: Float64Array, t: number): Float64Array {
  const left = right.slice();
  const s = 1 - t;
  for (let k = 1, n = right.length; k < n; k++) {
    for (let i = 0; i < n - k; i++) right[i] = s * right[i] + t * right[i + 1];
    left[k] = right[0];
  }
  return left;
}

/** The forms on [0, t] and [t, 1], for a t with 1 − t exact. */
export function split(form: Inexact, t: number): [Inexact, Inexact] {
  const right = { values: form.values.slice(), errors: padded(form) };
  return [{ values: deCasteljau(right.values, t), errors: deCasteljau(right.errors, t) }, right];
}

/** 0 when the error leaves it open. */
export const signOfCoefficient = ({ values, errors }: Inexact, i: number): number =>
  values[i] > errors[i] ? 1 : -values[i] > errors[i] ? -1 : 0;

/** The proved sign at any t in (0, 1) with 1 − t exact, or 0. Above degree 1,000 it overflows except near the ends. */
function signAt(values: Float64Array, errors: Float64Array, t: number): number {
  const n = values.length - 1;
  const step = t <= 0.5 ? -1 : 1;
  const ratio = t <= 0.5 ? t / (1 - t) : (1 - t) / t;
  let i = t <= 0.5 ? n : 0;
  let value = values[i];
  let error = errors[i];
  for (let k = 1; k <= n; k++) {
    const weight = ratio * (k / (n - k + 1));
    i += step;
    value = value * weight + values[i];
    error = error * weight + errors[i];
  }
  return Number.isFinite(value) && Math.abs(value) > error ? Math.sign(value) : 0;
}

/** Narrows [0, 1] round the one root of a form with this sign at 0, as far as doubles can. The ends are multiples of 2⁻⁵². */
export function bisect(form: Inexact, lowSign: number): { from: number; to: number } {
  const errors = padded(form);
  let from = 0;
  let to = 1;
  for (let step = 0; step < 52; step++) {
    // A root on the grid would stop the bisection at once, so look beside it too.
    let t = (from + to) / 2;
    let found = signAt(form.values, errors, t);
    if (found === 0) {
      t = (3 * from + to) / 4;
      found = signAt(form.values, errors, t);
    }
    if (found === 0 || !Number.isInteger(t * 2 ** 52)) break;
    if (found === lowSign) from = t;
    else to = t;
  }
  return { from, to };
}

/** The most sign changes that the coefficients can have, given the true signs at both ends. */
export function mostVariations(form: Inexact, first: number, last: number): number {
  const n = form.values.length - 1;
  const never = -n - 1;
  let endingPositive = first > 0 ? 0 : never;
  let endingNegative = first > 0 ? never : 0;
  for (let i = 1; i <= n; i++) {
    const sign = i === n ? last : signOfCoefficient(form, i);
    const positive = sign < 0 ? never : Math.max(endingPositive, endingNegative + 1);
    endingNegative = sign > 0 ? never : Math.max(endingNegative, endingPositive + 1);
    endingPositive = positive;
  }
  return Math.max(endingPositive, endingNegative);
}

/** A positive multiple of the derivative. */
export function differences(form: Inexact): Inexact {
  const errors = padded(form);
  const result = zeros(errors.length - 1);
  for (let i = 1; i < errors.length; i++) {
    result.values[i - 1] = form.values[i] - form.values[i - 1];
    result.errors[i - 1] = errors[i] + errors[i - 1];
  }
  return result;
}
