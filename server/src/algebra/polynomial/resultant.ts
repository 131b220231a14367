// Resultants and subresultants in the main variable, by evaluation, interpolation and Chinese remaindering (Collins,
// "The calculation of multivariate polynomial resultants").

import { smallGcd } from "../integer/integer";
import { memoizePair } from "../memoize";
import { chineseRemainder } from "../modular/chinese-remainder";
import { chunks } from "../modular/grid";
import type { Residues } from "../modular/prime-field";
import { gcd, trim } from "../modular/univariate";
import { power, product } from "../ring";
import { fraction, K } from "./coefficient";
import { type Decomposition, decomposeImages, decompositionOf, inflated } from "./decomposition";
import { deflate, inflate, type Spacing, spacingOf } from "./deflation";
import { fromLayers, type ResidueMap, residueMap } from "./images";
import type { IntegerPoly1 } from "./integer-polynomial";
import { cleared, groundOf, timesConstant } from "./nested";
import { degree, KX, KXY, KXYZ, type Poly1, type Poly2, type Poly3, type Polynomial } from "./polynomial";
import { gridFor, imagesOf, imageUnder, type Request } from "./resultant-images";

function denseCoefficients(request: Request): Poly2[] {
  const [grid, ground] = [gridFor(request), groundOf(request.p, request.q)];
  const { images, content } = imagesOf(request);
  const integers = chineseRemainder(images);
  const all = fromLayers(content === 1n ? integers : integers.map((c) => c * content), ground);
  const rows = chunks(all, grid.x).map((row) => inflate(KX.of(row), grid, K.zero));
  return chunks(rows, grid.y).map((plane) => KXY.of(plane));
}

/**
 * Takes out denominators and the powers of x and y that divide p or q, and replaces xⁿ by x and yⁿ by y where only those
 * occur. `x`, `y` and `den` say how to undo that in the result.
 */
function simplified(request: Request): { small: Request; x: Spacing; y: Spacing; den: bigint } {
  const { p, q, k } = request;
  if (k < 0 || k >= Math.min(degree(p), degree(q))) {
    throw new RangeError(`degrees ${degree(p)} and ${degree(q)} have no subresultant of index ${k}`);
  }
  const spacings = (ofP: Spacing, ofQ: Spacing): Spacing[] => {
    const step = smallGcd(ofP.step, ofQ.step) || 1;
    const ofResult = ofP.offset * (degree(q) - k) + ofQ.offset * (degree(p) - k);
    return [ofP.offset, ofQ.offset, ofResult].map((offset) => ({ offset, step }));
  };
  const x = spacings(spacingOf(p.flat(), K.isZero), spacingOf(q.flat(), K.isZero));
  const y = spacings(spacingOf(p, KX.isZero), spacingOf(q, KX.isZero));
  const [smallP, smallQ] = [p, q].map((f, i) =>
    cleared(f.map((plane) => deflate(plane, y[i]).map((row) => deflate(row, x[i])))),
  );
  const den = smallP.den ** BigInt(degree(q) - k) * smallQ.den ** BigInt(degree(p) - k);
  return { small: { ...request, p: smallP.num, q: smallQ.num }, x: x[2], y: y[2], den };
}

function coefficients(request: Request): Poly2[] {
  const { small, x, y, den } = simplified(request);
  const planes = timesConstant(denseCoefficients(small), fraction(1n, den));
  return planes.map((plane) => inflate(plane, y, KX.zero).map((row) => inflate(row, x, K.zero)));
}

export interface Power<T> {
  readonly base: T;
  readonly exponent: number;
}

/** For p = zᵃP(zᵐ) and q = zᵇQ(zᵐ) the resultant is ±P(0)ᵇ · Q(0)ᵃ · Res(P, Q)ᵐ, unless ab > 0. */
function byDeflation(p: Poly3, q: Poly3): { powers: Power<Poly2>[]; rest?: Power<Request> } {
  const zero = { powers: [{ base: KXY.zero, exponent: 1 }] };
  if (p.length === 0 || q.length === 0) return zero;
  const [a, b] = [p, q].map((f) => spacingOf([f], KXY.isZero));
  if (a.offset > 0 && b.offset > 0) return zero;
  const step = smallGcd(a.step, b.step) || 1;
  const [P, Q] = [deflate(p, { ...a, step }), deflate(q, { ...b, step })];
  const isConstant = degree(P) === 0 || degree(Q) === 0;
  const powers = [
    { base: degree(p) % 2 === 0 ? P[0] : KXY.neg(P[0]), exponent: b.offset },
    { base: Q[0], exponent: a.offset },
    { base: degree(P) === 0 ? P[0] : Q[0], exponent: isConstant ? step * (degree(P) + degree(Q)) : 0 },
  ].filter(({ exponent }) => exponent > 0);
  return isConstant ? { powers } : { powers, rest: { base: { p: P, q: Q, k: 0, lowest: 0 }, exponent: step } };
}

/** The resultant as a product. */
export function resultantAsPowers(p: Poly3, q: Poly3): Power<Poly2>[] {
  const { powers, rest } = byDeflation(p, q);
  return rest ? [...powers, { ...rest, base: coefficients(rest.base)[0] }] : powers;
}

/** The determinant of the Sylvester matrix in z; zero when p or q is. */
export function resultant3(p: Poly3, q: Poly3): Poly2 {
  const powers = resultantAsPowers(p, q).map(({ base, exponent }) =>
    exponent > 1 ? power(KXY, base, exponent) : base,
  );
  return powers.length === 1 ? powers[0] : product(KXY, powers);
}

/** The determinant polynomial of z^(deg q − k − 1)·p, …, p, z^(deg p − k − 1)·q, …, q, for 0 ≤ k < both degrees. */
export const subresultant3 = (p: Poly3, q: Poly3, k: number): Poly3 => KXYZ.of(coefficients({ p, q, k, lowest: 0 }));

/** The coefficient of zᵏ in the k-th subresultant. */
export const principalSubresultant3 = (p: Poly3, q: Poly3, k: number): Poly2 => coefficients({ p, q, k, lowest: k })[0];

/** p(x, z). */
const withoutY = (p: Poly2): Poly3 => p.map((row) => KXY.of([row]));

const inX = (plane: Poly2): Poly1 => plane[0] ?? KX.zero;

export const resultant = <P extends Poly1>(p: Polynomial<P>, q: Polynomial<P>): P =>
  inX(resultant3(withoutY(p), withoutY(q))) as P;

const decompositionOfImages = (request: Request): Decomposition =>
  inflated(decomposeImages(imagesOf(request).images), gridFor(request));

/** A multiple of the resultant by small primes and denominators, as a product. */
export const decomposedResultant = memoizePair((p: Poly2, q: Poly2): Power<Decomposition>[] => {
  const { powers, rest } = byDeflation(withoutY(p), withoutY(q));
  const plain = powers.map(({ base, exponent }) => ({ base: decompositionOf(inX(base)), exponent }));
  if (!rest) return plain;
  if (groundOf(p, q)) return [...plain, { ...rest, base: decompositionOf(inX(coefficients(rest.base)[0])) }];
  const { small, x } = simplified(rest.base);
  return [...plain, { ...rest, base: inflated(decompositionOfImages(small), x) }];
});

/** The same for integer polynomials of positive degree, divided by the square of a primitive one that it contains. */
export const resultantOverSquare = (p: Poly2, q: Poly2, known: IntegerPoly1): Decomposition =>
  decompositionOfImages({ p: withoutY(p), q: withoutY(q), k: 0, lowest: 0, known });

export const principalSubresultant = (p: Poly2, q: Poly2, k: number): Poly1 =>
  inX(principalSubresultant3(withoutY(p), withoutY(q), k));

const principalRequest = (p: Poly2, q: Poly2, k: number): Request => ({
  p: withoutY(cleared(p).num),
  q: withoutY(cleared(q).num),
  k,
  lowest: k,
});

/** With as many coefficients as its degree is known not to exceed, for k below both degrees. */
export const principalSubresultantModulo = (map: ResidueMap, p: Poly2, q: Poly2, k: number): Residues =>
  imageUnder(map, principalRequest(p, q, k));

/**
 * True proves that r and the k-th principal subresultant have no common root; false proves nothing. A common factor
 * would survive modulo any prime that keeps the degree of r.
 */
export function provesCoprimeToPrincipalSubresultant(r: Poly1, p: Poly2, q: Poly2, k: number): boolean {
  if (degree(r) <= 0) return degree(r) === 0;
  if (k >= Math.min(degree(p), degree(q))) return false;
  const whole = cleared(r).num;
  for (let index = 0; ; index++) {
    const map = residueMap(groundOf(r, p, q), index);
    const image = map.of(whole);
    if (image[degree(r)] !== 0)
      return gcd(map.field, image, trim(principalSubresultantModulo(map, p, q, k))).length === 1;
  }
}
