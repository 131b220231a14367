// Slow, evident versions of the modular algorithms, and inputs skewed towards their corner cases.

import fc from "fast-check";
import { largeField } from "../../server/src/algebra/modular/prime-field";
import { ZX, ZXY, ZXYZ } from "../../server/src/algebra/polynomial/integer-polynomial";

export const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 2026, numRuns });

const firstPrimes = [0, 1, 2].map((i) => BigInt(largeField(i).p));

export const coefficient = fc.oneof(
  { weight: 6, arbitrary: fc.constant(0n) },
  { weight: 8, arbitrary: fc.bigInt(-3n, 3n) },
  { weight: 2, arbitrary: fc.bigInt(-(2n ** 90n), 2n ** 90n) },
  { weight: 1, arbitrary: fc.constantFrom(...firstPrimes, firstPrimes[0] * firstPrimes[1]) },
);

const over = (ring, element, length) => fc.array(element, { maxLength: length, size: "max" }).map((c) => ring.of(c));
export const poly1 = (x) => over(ZX, coefficient, x);
export const poly2 = (x, y) => over(ZXY, poly1(x), y);
export const poly3 = (x, y, z) => over(ZXYZ, poly2(x, y), z);

/** A repeatable polynomial with the given degree and about the given size of coefficients. */
export const dense = (degree, bits, seed) =>
  fc
    .sample(fc.noBias(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits))), { seed, numRuns: degree + 1 })
    .map((c) => c || 1n);

/** Bareiss's elimination. */
function determinant(ring, matrix) {
  const rows = matrix.map((row) => [...row]);
  let [previous, negate] = [ring.one, false];
  for (let c = 0; c < rows.length; c++) {
    const pivot = rows.findIndex((row, r) => r >= c && !ring.isZero(row[c]));
    if (pivot < 0) return ring.zero;
    if (pivot !== c) [rows[c], rows[pivot], negate] = [rows[pivot], rows[c], !negate];
    for (let r = c + 1; r < rows.length; r++) {
      rows[r] = rows[r].map((entry, i, row) =>
        ring.divide(ring.sub(ring.mul(entry, rows[c][c]), ring.mul(row[c], rows[c][i])), previous),
      );
    }
    previous = rows[c][c];
  }
  return negate ? ring.neg(previous) : previous;
}

/** By its definition, over the ring of polynomials in the main variable. */
export function naiveSubresultant(ring, p, q, k) {
  const [m, n] = [p.length - 1, q.length - 1];
  const size = m + n - 2 * k;
  const coefficientOf = (j) => {
    const powers = Array.from({ length: size }, (_, c) => (c === size - 1 ? j : m + n - k - 1 - c));
    const shifts = (f, count) =>
      Array.from({ length: count }, (_, r) => powers.map((power) => f[power - (count - 1 - r)] ?? ring.base.zero));
    return determinant(ring.base, [...shifts(p, n - k), ...shifts(q, m - k)]);
  };
  return ring.of(Array.from({ length: k + 1 }, (_, j) => coefficientOf(j)));
}

export function naiveIntegerGcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The gcd over Z up to sign, by primitive remainder sequences. */
export function naiveGcd(ring, p, q) {
  if (!ring.base) return naiveIntegerGcd(p, q);
  const content = (f) => f.reduce((common, c) => naiveGcd(ring.base, common, c), ring.base.zero);
  const primitive = (f) => (f.length === 0 ? f : ring.divide(f, [content(f)]));
  let [a, b] = [primitive(p), primitive(q)];
  while (b.length > 0) [a, b] = [b, primitive(ring.pseudoRemainder(a, b))];
  return ring.times(a, naiveGcd(ring.base, content(p), content(q)));
}
