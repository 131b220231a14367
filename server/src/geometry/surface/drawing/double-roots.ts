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
  let [low, high, x] = [from, to, (from + to) / 2];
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

/** One root between each two turning points of opposite sign; a turning point within the error is a multiple root. */
export function rootsOf({ values, errors }: Rough): Root[] {
  const n = values.length - 1;
  if (n < 2) return n < 1 ? [] : [{ at: -values[0] / values[1], multiplicity: 1 }];
  // A term that is absent has no error, which saves a sparse polynomial most of its derivatives.
  const absent = errors.findIndex((error) => error > 0);
  if (absent > 0) {
    const others = rootsOf({ values: values.slice(absent), errors: errors.slice(absent) });
    return [...others, { at: 0, multiplicity: absent }].sort((a, b) => a.at - b.at);
  }
  const slope = differentiate(values);
  let bound = 1e-9;
  for (let i = 0; i < n; i++) bound = Math.max(bound, 2 * Math.abs(values[i] / values[n]) ** (1 / (n - i)));
  const roots: Root[] = [];
  let [from, fromSign] = [-bound, Math.sign(values[n]) * (-1) ** n];
  const turns = rootsOf({ values: slope, errors: differentiate(errors) });
  for (const { at, multiplicity } of [...turns, { at: bound, multiplicity: 0 }]) {
    const value = multiplicity > 0 ? horner(values, at) : values[n];
    const sign = multiplicity > 0 && Math.abs(value) <= horner(errors, Math.abs(at)) ? 0 : Math.sign(value);
    if (sign * fromSign < 0) roots.push({ at: rootBetween(values, slope, from, at, sign > 0), multiplicity: 1 });
    if (sign === 0) roots.push({ at, multiplicity: multiplicity + 1 });
    [from, fromSign] = [at, sign];
  }
  return roots;
}
