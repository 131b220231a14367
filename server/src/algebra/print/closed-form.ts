// An algebraic number as a person would write it. Each form follows from the minimal polynomial by an identity, and
// enclosures only choose among finitely many roots, so the form is equal to the number.

import { type Notation, term } from "../../../../common/notation";
import { distinctFactors } from "../factoring/factor";
import { bitLength, height } from "../integer/integer";
import { Q, type Rational, rational } from "../integer/rational";
import { deflate, spacingOf } from "../polynomial/deflation";
import type { IntegerPoly1 } from "../polynomial/integer-polynomial";
import { degree, leading } from "../polynomial/polynomial";
import { type Ball, div, fromInteger, mul, sqrt } from "../real/ball";
import { identify, isolatedRoots, minimalPolynomial } from "../real/exact";
import { computable, type RealNumber, signOfNonZero } from "../real/real";
import { byAngle } from "./angles";
import { centred, meanOf, minus } from "./centred";
import { added, type Combination, combinationNotation, lengthOf, opposite, scaled, shortest } from "./combination";
import { exactRoot, radical, radicalOfRational } from "./radicals";
import { sumOfSquareRoots } from "./square-roots";

/** A longer form says less than the polynomial does. */
const LONGEST_FORM = 64;
/** Up to this length, square roots for a number of degree 4 are preferred to an angle. */
const SHORT_RADICALS = 24;

/** Bounds on the work, which no polynomial with a short form comes near. Only a pure power may have any degree. */
const LARGEST = { bits: 1024, meanBits: 96, shiftedDegree: 32, factoredDegree: 10 };

const withSign = (sign: number, terms: Combination): Combination => (sign < 0 ? opposite(terms) : terms);

const monic = (p: IntegerPoly1): Rational[] => p.map((c) => rational(c, leading(p)));

const times = (a: Rational, factor: bigint, divisor = 1n): Rational => Q.mul(a, rational(factor, divisor));

/** Where p(u) = r(uᵏ), u is a k-th root of a root of r, which is irreducible too. */
function byRoot(u: RealNumber, p: IntegerPoly1): Combination | undefined {
  const spacing = spacingOf([p], (c) => c === 0n);
  const k = spacing.step;
  if (k < 2) return undefined;
  const power = computable((bits) => {
    const base = u.ball(bits);
    return Array.from({ length: k - 1 }).reduce<Ball>((product) => mul(product, base, bits), base);
  });
  const inner = formOf(power, deflate(p, spacing));
  const sign = signOfNonZero(u);
  return inner && withSign(sign, radical(withSign(k % 2 === 1 ? sign : 1, inner), k));
}

/** u = √d · v, where p(u) = r(u²) and v has r's odd degree. Taking norms shows that d is the product of r's roots, up to a square. */
function bySquareRootFactor(u: RealNumber, p: IntegerPoly1): Combination | undefined {
  const n = degree(p);
  if (n % 4 !== 2 || n < 6 || n > LARGEST.factoredDegree || p[0] >= 0n || p.some((c, i) => i % 2 === 1 && c !== 0n))
    return undefined;
  const [{ root, unit }] = radicalOfRational(rational(-p[0], leading(p)), 2);
  if (!root || !unit) return undefined;
  const d = root.radicand;
  const v = computable((bits) => div(u.ball(bits), sqrt(fromInteger(d, bits), bits) as Ball, bits));
  const minimal = minimalPolynomial(
    identify(
      v,
      p.map((c, i) => c * d ** BigInt(i >> 1)),
    ),
  );
  const form = degree(minimal) < n ? formOf(v, minimal) : undefined;
  return form?.map((each) => ({ weight: each.weight, unit: each.unit ? term(unit, each.unit) : unit }));
}

/** Cardano's formula for u³ + pu + q, where its square root is rational: u is then the only real root. */
function byCubeRoots(cubic: IntegerPoly1): Combination | undefined {
  const [q, p] = monic(cubic);
  const half = times(q, -1n, 2n);
  const discriminant = Q.add(Q.mul(half, half), times(Q.mul(p, Q.mul(p, p)), 1n, 27n));
  const root = discriminant.num > 0n && p.num !== 0n ? exactRoot(discriminant, 2) : undefined;
  return root && added(...[Q.sub(half, root), Q.add(half, root)].map((cube) => radicalOfRational(cube, 3)));
}

/**
 * Ferrari's factors of u⁴ + pu² + qu + r with q ≠ 0, where the resolvent cubic has a positive rational root m:
 * for s = √m or s = −√m, (2u − s)² = −2p − m − 2q/s.
 */
function byTwoSquareRoots(u: RealNumber, quartic: IntegerPoly1): Combination | undefined {
  const [r, q, p, , a] = quartic;
  if (q === 0n) return undefined;
  const resolvent = [-q * q, p * p - 4n * a * r, 2n * a * p, a * a];
  const m = distinctFactors(resolvent)
    .flatMap((factor) => (degree(factor) === 1 ? rational(-factor[0], factor[1]) : []))
    .find(({ num }) => num > 0n);
  if (!m) return undefined;
  // Expanding that square gives s · (4u − 2q/m) = 4u² + 2p + 2m, and so the sign of s. Neither side is 0, as u has degree 4.
  const [P, weight] = [rational(p, a), Q.div(rational(-2n * q, a), m)];
  const square = computable((bits) => mul(u.ball(bits), u.ball(bits), bits));
  const side =
    signOfNonZero(minus(square, times(Q.add(P, m), -1n, 2n))) * signOfNonZero(minus(u, times(weight, -1n, 4n)));
  const s = withSign(side, radicalOfRational(m, 2));
  // The sign of 2u − s. Where u and s agree in sign, their squares say which is larger.
  const outer = signOfNonZero(u) === side ? side * signOfNonZero(minus(square, times(m, 1n, 4n))) : -side;
  const radicand = added([{ weight: Q.sub(times(P, -2n), m) }], scaled(s, weight));
  return scaled(added(s, withSign(outer, radical(radicand, 2))), rational(1n, 2n));
}

/** A form of any length, for a number whose minimal polynomial is not too long to work with. */
export function formOf(x: RealNumber, minimal: IntegerPoly1): Combination | undefined {
  const n = degree(minimal);
  const mean = meanOf(minimal);
  const constant = [{ weight: mean }];
  if (n === 1) return constant;
  const isCheap = Q.isZero(mean) || (n <= LARGEST.shiftedDegree && bitLength(mean.num * mean.den) <= LARGEST.meanBits);
  if (!isCheap || height(minimal) > LARGEST.bits) return undefined;
  const [u, p] = [minus(x, mean), centred(minimal)];
  const nested = [
    byRoot(u, p),
    bySquareRootFactor(u, p),
    n === 3 ? byCubeRoots(p) : undefined,
    n === 4 ? byTwoSquareRoots(u, p) : undefined,
  ];
  const isTotallyReal = n > 2 && n <= LARGEST.shiftedDegree && isolatedRoots(minimal).length === n;
  const flat = isTotallyReal ? sumOfSquareRoots(x, minimal) : undefined;
  const radicals = shortest([flat, ...nested.map((form) => form && added(constant, form))]);
  if (!isTotallyReal || flat || (n === 4 && radicals && lengthOf(radicals) <= SHORT_RADICALS)) return radicals;
  return shortest([radicals, byAngle(x, minimal)]);
}

/** `cbrt(2)`, `sqrt(2) + sqrt(3)`, `2cos(pi/9)`; undefined when no short form is found. */
export function closedForm(x: RealNumber, minimal: IntegerPoly1): Notation | undefined {
  const form = formOf(x, minimal);
  return form && lengthOf(form) <= LONGEST_FORM ? combinationNotation(form) : undefined;
}
