// The projection along z of the complex curve f = g = 0, and what lies above each of its components.

import { memoize, memoizePair } from "../../algebra/memoize";
import { gcd2 } from "../../algebra/polynomial/gcd";
import { degree, KXY, KXYZ, leading, type Poly2, type Poly3 } from "../../algebra/polynomial/polynomial";
import { resultant3, resultantAsPowers, subresultant3 } from "../../algebra/polynomial/resultant";
import { squareFreeFactors2 } from "../../algebra/polynomial/square-free";
import { totalDegree2 } from "../../algebra/polynomial/terms";
import { power, product, quotient } from "../../algebra/ring";

/** Components of the projection that share a multiplicity in the resultant and a formula for their fibres. */
export interface ProjectedPart {
  readonly factor: Poly2;
  readonly multiplicity: number;
  /** gcd(f, g) in z at all but finitely many points of the factor's curve. */
  readonly gcd: Poly3;
}

export interface Projection {
  readonly parts: readonly ProjectedPart[];
  /** The product of their factors: square-free, and free of the resultant's extraneous ones. */
  readonly h: Poly2;
}

const knownSubresultants = memoizePair((_f: Poly3, _g: Poly3): Poly3[] => []);

/** The k-th subresultant; from the lower degree on, the polynomial of that degree. */
export function subresultantOf(f: Poly3, g: Poly3, k: number): Poly3 {
  const lower = degree(f) <= degree(g) ? f : g;
  if (k >= degree(lower)) return lower;
  const known = knownSubresultants(f, g);
  known[k] ??= k === 0 ? KXYZ.of([resultant3(f, g)]) : subresultant3(f, g, k);
  return known[k];
}

/** The part of a square-free factor on which the coefficient vanishes, and the rest. */
function splitBy(factor: Poly2, coefficient: Poly2): [Poly2, Poly2] {
  const vanishing = gcd2(factor, coefficient);
  return [vanishing, totalDegree2(vanishing) > 0 ? quotient(KXY, factor, vanishing) : factor];
}

const reductum = (p: Poly3): Poly3 => KXYZ.of(p.slice(0, -1));

/** Over each component the gcd is the first subresultant, from the k-th on, whose leading coefficient survives. */
function gcdsOver(factor: Poly2, f: Poly3, g: Poly3, k: number): Omit<ProjectedPart, "multiplicity">[] {
  if (totalDegree2(factor) < 1) return [];
  // Subresultants specialise only where both degrees are kept, so terms that vanish on a component go first.
  for (const [p, q] of [
    [f, g],
    [g, f],
  ]) {
    if (p.length === 0) continue;
    const [vanishing, rest] = splitBy(factor, leading(p));
    if (totalDegree2(vanishing) > 0) return [...gcdsOver(vanishing, reductum(p), q, 0), ...gcdsOver(rest, f, g, k)];
  }
  if (f.length === 0 || g.length === 0) return [{ factor, gcd: f.length === 0 ? g : f }];
  const gcd = subresultantOf(f, g, k);
  const [vanishing, rest] = splitBy(factor, gcd[Math.min(k, degree(f), degree(g))] ?? []);
  return [...(totalDegree2(rest) > 0 ? [{ factor: rest, gcd }] : []), ...gcdsOver(vanishing, f, g, k + 1)];
}

function joined(found: readonly ProjectedPart[]): Projection {
  const parts = found.filter(({ gcd }) => degree(gcd) > 0);
  const factors = parts.map(({ factor }) => factor);
  return { parts, h: product(KXY, factors) };
}

/** For coprime f and g. Lines parallel to z project to points, and are left out. */
export const projectionOf = memoizePair((f: Poly3, g: Poly3): Projection => {
  const powers = resultantAsPowers(f, g).filter(({ base }) => totalDegree2(base) > 0);
  const { base, exponent } = powers.length === 1 ? powers[0] : { base: resultant3(f, g), exponent: 1 };
  const factors = powers.length > 0 ? squareFreeFactors2(base) : [];
  return joined(
    factors.flatMap(({ factor, multiplicity }) =>
      gcdsOver(factor, f, g, 1).map((part) => ({ ...part, multiplicity: multiplicity * exponent })),
    ),
  );
});

function pseudoQuotient(p: Poly3, q: Poly3): Poly3 {
  const scaled = KXYZ.times(p, power(KXY, leading(q), degree(p) - degree(q) + 1));
  return quotient(KXYZ, KXYZ.sub(scaled, KXYZ.pseudoRemainder(p, q)), q);
}

/** Divides the roots of the denominator out of the gcd. Each step lowers its degree. */
function partsOutside(part: ProjectedPart, denominator: Poly3): ProjectedPart[] {
  return gcdsOver(part.factor, part.gcd, denominator, 0).flatMap(({ factor, gcd: shared }) =>
    degree(shared) === 0
      ? { ...part, factor }
      : partsOutside({ ...part, factor, gcd: pseudoQuotient(part.gcd, shared) }, denominator),
  );
}

/** The projection of those components of the curve that do not lie inside the zeros of a denominator. */
export const projectionOutside = (projection: Projection, denominator: Poly3): Projection =>
  joined(projection.parts.flatMap((part) => partsOutside(part, denominator)));

/** The factor with several points above each of its own: where the gcd is not a power of z − c. */
export const coveredPart = memoize(({ factor, gcd }: ProjectedPart): Poly2 => {
  const k = degree(gcd);
  let single = factor;
  for (let j = 0; j < k - 1 && totalDegree2(single) > 0; j++) {
    const left = KXY.scale(KXY.mul(gcd[j], gcd[k]), BigInt(k * (k - j)));
    single = gcd2(single, KXY.sub(left, KXY.scale(KXY.mul(gcd[j + 1], gcd[k - 1]), BigInt(j + 1))));
  }
  return totalDegree2(single) === totalDegree2(factor) ? KXY.one : quotient(KXY, factor, single);
});
