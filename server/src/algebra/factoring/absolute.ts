// Irreducibility over C, from one prime.
//
// If p keeps its degree modulo a prime, factors over C give factors over the closure of that prime field. A polynomial
// that is irreducible over the field itself can only split into conjugates, and each rational point would lie on all
// of them. So one simple rational point shows that it does not split.

import type { PrimeField, Residues } from "../modular/prime-field";
import { derivative, gcd, monic } from "../modular/univariate";
import { residueMap } from "../polynomial/images";
import { cleared, groundOf } from "../polynomial/nested";
import type { Poly2 } from "../polynomial/polynomial";
import { totalDegree2 } from "../polynomial/terms";
import { distinctDegreeParts } from "./finite-field";

const PRIMES = 2;

/**
 * On the lines of the plane an irreducible curve factors as a random polynomial does (Harris's uniform position), so
 * each line rules out each degree of a factor with a chance above one in three.
 */
const LINES = 20;

/** p(x, slope · x + offset), with a coefficient for each power up to the total degree. */
function onLine(field: PrimeField, rows: readonly Residues[], total: number, slope: number, offset: number): Residues {
  const result = new Float64Array(total + 1);
  for (const row of rows.toReversed())
    for (let i = total; i >= 0; i--)
      result[i] = field.reduce(result[i] * offset + (i > 0 ? result[i - 1] * slope : 0) + (row[i] ?? 0));
  return result;
}

/** The degrees of the irreducible factors, or undefined if f is not square-free of its full degree. */
function factorDegrees(field: PrimeField, f: Residues): number[] | undefined {
  if (f[f.length - 1] === 0 || gcd(field, f, derivative(field, f)).length > 1) return undefined;
  return distinctDegreeParts(field, monic(field, f), f.length).flatMap(({ degree, product }) =>
    new Array<number>((product.length - 1) / degree).fill(degree),
  );
}

function provesModulo(field: PrimeField, rows: readonly Residues[], total: number): boolean {
  // Bit k is set while a factor of degree k is possible.
  let possible = (1n << BigInt(total)) - 2n;
  let hasSimplePoint = false;
  let [slope, offset] = [1, 1];
  for (let line = 0; line < LINES; line++) {
    [slope, offset] = [field.mul(slope, 48_271), field.mul(offset, 16_807)];
    const degrees = factorDegrees(field, onLine(field, rows, total, slope, offset));
    if (!degrees) continue;
    possible &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    hasSimplePoint ||= degrees.includes(1);
    if (possible === 0n && hasSimplePoint) return true;
  }
  return false;
}

/** True proves that p is irreducible over C; false proves nothing. */
export function provesAbsolutelyIrreducible(p: Poly2): boolean {
  const total = totalDegree2(p);
  if (total <= 1) return total === 1;
  for (let index = 0; index < PRIMES; index++) {
    const { field, of } = residueMap(groundOf(p), index);
    if (provesModulo(field, cleared(p).num.map(of), total)) return true;
  }
  return false;
}
