// Bernstein coefficients in doubles, each with a proved bound on its error.
//
// Every routine here forms sums of its inputs with fixed weights, at most 12 roundings deep per degree, those of
// the inputs and of an interval's ends included. Its roundings
// therefore act as a relative change of the inputs, which `padded` adds to their errors; the errors then go through the
// same sums with the weights' absolute values.

export interface Inexact {
  readonly values: readonly number[];
  readonly errors: readonly number[];
}

/** Covers underflow, which is absolute rather than relative. */
const FLOOR = 2 ** -960;

/** Whether part of the form is lost to underflow, so that a smaller interval with its own scale would do better. */
export const underflows = ({ errors }: Inexact): boolean => errors.some((error) => error < FLOOR * 2 ** 100);

function padded({ values, errors }: Inexact): number[] {
  const slack = (values.length + 1) * 12 * 2 ** -53;
  return errors.map((error, i) => (error + slack * Math.abs(values[i])) * (1 + slack) + FLOOR);
}

function convert(coefficients: readonly number[], a: number, b: number): number[] {
  const n = coefficients.length - 1;
  const result = coefficients.map(() => coefficients[n]);
  let top = n;
  while (top > 0 && coefficients[top] === 0) top--;
  // Horner's rule, with the product by a(1 − t) + bt taken in the Bernstein basis.
  for (let k = Math.max(1, n - top); k <= n; k++) {
    const [c, stepA, stepB] = [coefficients[n - k], a / k, b / k];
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

function deCasteljau(coefficients: readonly number[], t: number): [number[], number[]] {
  const [left, right] = [[...coefficients], [...coefficients]];
  const s = 1 - t;
  for (let k = 1, n = right.length; k < n; k++) {
    for (let i = 0; i < n - k; i++) right[i] = s * right[i] + t * right[i + 1];
    left[k] = right[0];
  }
  return [left, right];
}

/** The forms on [0, t] and [t, 1], for a t with 1 − t exact. */
export function split(form: Inexact, t: number): [Inexact, Inexact] {
  const [values, errors] = [deCasteljau(form.values, t), deCasteljau(padded(form), t)];
  return [
    { values: values[0], errors: errors[0] },
    { values: values[1], errors: errors[1] },
  ];
}

/** 0 when the error leaves it open. */
export const signOfCoefficient = ({ values, errors }: Inexact, i: number): number =>
  values[i] > errors[i] ? 1 : -values[i] > errors[i] ? -1 : 0;

/** The proved sign at any t in (0, 1) with 1 − t exact, or 0. Above degree 1,000 it overflows except near the ends. */
export function signFunction(form: Inexact): (t: number) => number {
  const { values } = form;
  const errors = padded(form);
  const n = values.length - 1;
  const ratios = values.map((_, i) => i / (n - i + 1));
  return (t) => {
    const [ratio, start, step] = t <= 0.5 ? [t / (1 - t), n, -1] : [(1 - t) / t, 0, 1];
    let [value, error] = [values[start], errors[start]];
    for (let k = 1, i = start + step; k <= n; k++, i += step) {
      const weight = ratio * ratios[k];
      value = value * weight + values[i];
      error = error * weight + errors[i];
    }
    return Number.isFinite(value) && Math.abs(value) > error ? Math.sign(value) : 0;
  };
}

/** The most sign changes that the coefficients can have, given the true signs at both ends. */
export function mostVariations(form: Inexact, first: number, last: number): number {
  let [endingPositive, endingNegative] = first > 0 ? [0, -Infinity] : [-Infinity, 0];
  const n = form.values.length - 1;
  for (let i = 1; i <= n; i++) {
    const sign = i === n ? last : signOfCoefficient(form, i);
    const positive = sign < 0 ? -Infinity : Math.max(endingPositive, endingNegative + 1);
    endingNegative = sign > 0 ? -Infinity : Math.max(endingNegative, endingPositive + 1);
    endingPositive = positive;
  }
  return Math.max(endingPositive, endingNegative);
}

/** A positive multiple of the derivative. */
export function differences(form: Inexact): Inexact {
  const errors = padded(form);
  return {
    values: form.values.slice(1).map((value, i) => value - form.values[i]),
    errors: errors.slice(1).map((error, i) => error + errors[i]),
  };
}
