// The real roots of a polynomial with multiple ones. All that is needed from exact algebra is the degree of gcd(p, p′).

import { signOf } from "./ball";
import type { FibreGcd } from "./elimination";
import { indexAmong } from "./exact";
import type { RealNumber } from "./real";
import { atGrowingPrecision, negated, realOfDyadic, signOfNonZero, squareRootOf } from "./real";
import type { RealPolynomial } from "./real-polynomial";
import { derivativeOf, exactQuotient, gcdOfDegree, multiplicitiesIn, valueAt } from "./real-polynomial";
import { isolateRoots, isolateWithDoubleRoot } from "./root-isolation";

/** The distinct real roots of a polynomial, ascending. */
export interface RealRoots {
  readonly roots: readonly RealNumber[];
  readonly multiplicities: readonly number[];
}

export const squareFreePartOf = (p: RealPolynomial, gcd: FibreGcd): RealPolynomial =>
  gcd.degree === 0 ? p : exactQuotient(p, gcd.polynomial ?? gcdOfDegree(p, derivativeOf(p), gcd.degree));

/** Those of yᵉ·q(y²), from those of q. */
function squareRoots({ roots, multiplicities }: RealRoots, e: number, isZeroAmong: boolean): RealRoots {
  const zero = isZeroAmong ? indexAmong(ORIGIN, roots) : -1;
  const positive = [...roots.keys()].filter((i) => (isZeroAmong ? i > zero : signOfNonZero(roots[i]) > 0));
  const [values, orders] = [positive.map((i) => squareRootOf(roots[i])), positive.map((i) => multiplicities[i])];
  const atZero = e + 2 * (multiplicities[zero] ?? 0);
  return {
    roots: [...values.map(negated).reverse(), ...(atZero > 0 ? [ORIGIN] : []), ...values],
    multiplicities: [...orders.toReversed(), ...(atZero > 0 ? [atZero] : []), ...orders],
  };
}

const ORIGIN = realOfDyadic({ num: 0n, bits: 0 });

/** `isMultipleAtZero` lets an odd polynomial be halved. For an even one, the parity of the gcd's degree tells. */
export function distinctRoots(p: RealPolynomial, gcdDegree: number, isMultipleAtZero?: () => boolean): RealRoots {
  const e = p.degree % 2;
  if (p.half && (e === 0 || gcdDegree < 2 || isMultipleAtZero)) {
    const isZeroAmong = e === 0 ? gcdDegree % 2 === 1 : gcdDegree >= 2 && isMultipleAtZero?.() === true;
    return squareRoots(distinctRoots(p.half, (gcdDegree - (isZeroAmong ? 1 + e : 0)) / 2), e, isZeroAmong);
  }
  if (gcdDegree === 1) {
    const { roots, double } = isolateWithDoubleRoot(p);
    return { roots, multiplicities: roots.map((_, i) => (i === double ? 2 : 1)) };
  }
  const squareFree = squareFreePartOf(p, { degree: gcdDegree });
  const roots = isolateRoots(squareFree);
  return { roots, multiplicities: gcdDegree === 0 ? roots.map(() => 1) : multiplicitiesIn(p, squareFree, roots) };
}

/** The multiplicity of a root of the product of these polynomials in each of them, given that in the product. */
export function sharesOf(factors: readonly RealPolynomial[], root: RealNumber, multiplicity: number): number[] {
  // A derivative that is proved not to vanish bounds a share, and the bounds are the shares once they have the right sum.
  const most = factors.map((factor) => Math.min(factor.degree, multiplicity));
  const isSettled = (): boolean => most.reduce((total, bound) => total + bound, 0) === multiplicity;
  return atGrowingPrecision((bits) => {
    for (const [i, factor] of factors.entries()) {
      for (let [k, p] = [0, factor]; k < most[i] && !isSettled(); [k, p] = [k + 1, derivativeOf(p)]) {
        if (signOf(valueAt(p, root, bits)) !== 0) most[i] = k;
      }
    }
    return isSettled() ? most : undefined;
  }, 48);
}
