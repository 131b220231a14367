// Real roots in doubles, for drawing. The certified stack says what to expect, so a wrong answer is noticed.

/** Coefficients from the constant term up, with an estimate of the error of each. */
export interface Rough {
  readonly values: readonly number[];
  readonly errors: readonly number[];
}

export interface Root {
  readonly at: number;
  readonly multiplicity: number;
}

export function horner(p: readonly number[], x: number): number {
  let total = 0;
  for (let i = p.length - 1; i >= 0; i--) total = total * x + p[i];
  return total;
}

export function differentiate(p: readonly number[]): number[] {
  const slope: number[] = [];
  for (let i = 1; i < p.length; i++) slope.push(i * p[i]);
  return slope;
}

/** Newton's method kept inside a bracket on which p is monotonic. */
function rootBetween(p: readonly number[], slope: readonly number[], from: number, to: number, rises: boolean): number {
  let low = from;
  let high = to;
  let x = (from + to) / 2;
  for (let step = 0; step < 200; step++) {
    const value = horner(p, x);
    if (value < 0 === rises) low = x;
    else high = x;
    const next = x - value / horner(slope, x);
    if (Math.abs(next - x) <= 1e-14 * Math.abs(x) + 1e-20) return next;
    x = next > low && next < high ? next : (low + high) / 2;
    if (x === low || x === high) break;
  }
  return x;
}

/** Fujiwara's. It holds for the complex roots, and so for those of every derivative (Gauss and Lucas). */
function rootBound(p: readonly number[]): number {
  const n = p.length - 1;
  let half = 1e-9;
  let power = 1;
  for (let k = 1; k <= n; k++) {
    const size = Math.abs(p[n - k] / p[n]);
    power *= half;
    if (size > power) {
      half = size ** (1 / k);
      power = size;
    }
  }
  return 2 * half;
}

/** One root between each two turning points of opposite sign; a turning point within the error is a multiple root. */
export function rootsOf({ values, errors }: Rough, bound = rootBound(values)): Root[] {
  const n = values.length - 1;
  if (n < 2) return n < 1 ? [] : [{ at: -values[0] / values[1], multiplicity: 1 }];
  // A term that is absent has no error, which saves a sparse polynomial most of its derivatives.
  const absent = errors.findIndex((error) => error > 0);
  if (absent > 0) {
    const others = rootsOf({ values: values.slice(absent), errors: errors.slice(absent) }, bound);
    return [...others, { at: 0, multiplicity: absent }].sort((a, b) => a.at - b.at);
  }
  const slope = differentiate(values);
  const turns = rootsOf({ values: slope, errors: differentiate(errors) }, bound);
  const roots: Root[] = [];
  let from = -bound;
  let fromSign = Math.sign(n % 2 === 0 ? values[n] : -values[n]);
  for (const { at, multiplicity } of turns) {
    const value = horner(values, at);
    const sign = Math.abs(value) <= horner(errors, Math.abs(at)) ? 0 : Math.sign(value);
    if (sign * fromSign < 0) roots.push({ at: rootBetween(values, slope, from, at, sign > 0), multiplicity: 1 });
    if (sign === 0) roots.push({ at, multiplicity: multiplicity + 1 });
    from = at;
    fromSign = sign;
  }
  if (values[n] * fromSign < 0)
    roots.push({ at: rootBetween(values, slope, from, bound, fromSign < 0), multiplicity: 1 });
  return roots;
}
