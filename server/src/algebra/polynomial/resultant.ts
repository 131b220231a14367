// Resultants and subresultants in the main variable, by evaluation, interpolation and Chinese remaindering (Collins,
// "The calculation of multivariate polynomial resultants"). The determinants are taken at the formal degrees, so no
// prime and no point is unlucky.

import { smallGcd } from "../integer/integer";
import { memoize, memoizePair } from "../memoize";
import { chineseRemainder } from "../modular/chinese-remainder";
import {
  chunks,
  divideByLastRow,
  evaluateAlongY,
  flatten,
  type GridSize,
  gridSizeOf,
  interpolateOnGrid,
} from "../modular/grid";
import { loops } from "../modular/loops";
import { type Image, type PrimeField, primesFor, type Residues } from "../modular/prime-field";
import { Progression } from "../modular/progression";
import { Reduction } from "../modular/reduction";
import { helpWith, type SharedImages, sharedImages } from "../modular/sharing";
import { gcd, trim } from "../modular/univariate";
import { power, product } from "../ring";
import { TooLarge } from "../too-large";
import { type Coefficient, elementOf, fraction, K } from "./coefficient";
import { deflate, inflate, type Spacing, spacingOf } from "./deflation";
import { fromLayers, Images, joinLayers, type ResidueMap, residueMap, ringsOf } from "./images";
import type { IntegerPoly1 } from "./integer-polynomial";
import { cleared, coefficientsOf, groundOf, timesConstant } from "./nested";
import { degree, KX, KXY, KXYZ, type Poly1, type Poly2, type Poly3, type Polynomial } from "./polynomial";
import { coefficientBits, degreeBound, degreeInX, degreeInY, quotientBits } from "./resultant-bounds";

/** The longest array of one prime's residues, 64 MB. A worker's heap limit does not count these arrays. */
const MOST_RESIDUES = 2 ** 23;

/** The coefficients of the powers `lowest` to k in the k-th subresultant of p and q. */
interface Request {
  readonly p: Poly3;
  readonly q: Poly3;
  readonly k: number;
  readonly lowest: number;
  /** A primitive polynomial in x whose square is known to divide the result, and is to be divided out. */
  readonly known?: IntegerPoly1;
}

const gridFor = memoize(({ p, q, k, lowest, known }: Request): GridSize => {
  const points = (degreeOf: (plane: Poly2) => number): number => {
    const [ofP, ofQ] = [p.map(degreeOf), q.map(degreeOf)];
    let most = 0;
    if (Math.max(...ofP, ...ofQ) > 0) {
      for (let j = lowest; j <= k; j++) most = Math.max(most, degreeBound(ofP, ofQ, k, j));
    }
    return most + 1;
  };
  return { x: Math.max(1, points(degreeInX) - (known ? 2 * degree(known) : 0)), y: points(degreeInY) };
});

/** The values of the requested coefficients at the points x, from those of p and q at each y, as rows of `length`. */
function valuesOnGrid(
  field: PrimeField,
  rows: Residues,
  length: number,
  points: Residues,
  { p, q, k, lowest }: Request,
): Residues {
  const scaled = loops.subresultants(field, rows, length, points, degree(p), degree(q), k);
  const [width, size] = [scaled.length / (k + 2), (p.length + q.length) * length];
  const scales = scaled.subarray((k + 1) * width);
  for (let i = scales.indexOf(0); i >= 0; i = scales.indexOf(0, i + 1)) {
    const [x, y] = [i % points.length, Math.floor(i / points.length)];
    const pair = rows.subarray(y * size, (y + 1) * size);
    const alone = loops.subresultants(field, pair, length, points.subarray(x, x + 1), degree(p), degree(q), k);
    for (let row = 0; row < alone.length; row++) scaled[row * width + i] = alone[row];
  }
  return divideByLastRow(field, scaled.subarray(lowest * width), width);
}

/** The function from the flattened coefficients of p and q modulo a prime to those of the result. */
function modularFormula(
  request: Request,
  grid: GridSize,
): (field: PrimeField, input: Residues, index?: number) => Residues {
  const planes = [...request.p, ...request.q];
  const shape = gridSizeOf(planes);
  const size = Math.max(planes.length * shape.x * Math.max(shape.y, grid.y), (request.k + 2) * grid.x * grid.y);
  if (size > MOST_RESIDUES) throw new TooLarge("the degrees are too high: eliminating a variable would exhaust memory");
  const { known } = request;
  const ofKnown = known && new Reduction(known);
  return (field, input, index = 0) => {
    // A primitive polynomial has few roots modulo any prime, so some attempt avoids them.
    for (let attempt = 0; ; attempt++) {
      const points = Progression.of(field, Math.max(grid.x, grid.y), attempt);
      const divisors = ofKnown && points.evaluate(ofKnown.at(index), known.length, grid.x).map((c) => field.mul(c, c));
      if (divisors?.includes(0)) continue;
      const rows = evaluateAlongY(points, input, shape, grid.y);
      const values = valuesOnGrid(field, rows, shape.x, points.first(grid.x), request);
      return interpolateOnGrid(
        points,
        divisors ? divideByLastRow(field, joinLayers([values, divisors]), grid.x) : values,
        grid,
      );
    }
  };
}

const inputOf = ({ p, q }: Request): Coefficient[] => flatten([...p, ...q], gridSizeOf([...p, ...q]));

const degreeInTheta = (p: Poly3): number =>
  coefficientsOf(p).reduce<number>((most, c) => Math.max(most, degree(elementOf(c).num)), 0);

/** For p and q without denominators: the result's images, and how many of them determine it. */
function imagesFor(request: Request): { count: number; imageAt: (index: number) => Residues } {
  const { p, q, k } = request;
  const ground = groundOf(p, q);
  const formula = modularFormula(request, gridFor(request));
  const whole = coefficientBits(p, q, k, ground);
  const bits = request.known ? quotientBits(whole, request.known, gridFor(request).x) : whole;
  const count = primesFor(bits + 1, ringsOf(ground).fieldAt);
  const inputs = new Images(inputOf(request), ground, count);
  const inTheta = ground ? (degree(q) - k) * degreeInTheta(p) + (degree(p) - k) * degreeInTheta(q) : 0;
  const imageAt = (index: number): Residues => {
    const ring = inputs.rings.at(index);
    const { spread, gather } = ring.imagesFor(inTheta);
    return joinLayers(gather(spread(inputs.layersAt(index)).map((input) => formula(ring.field, input, index))));
  };
  return { count, imageAt };
}

/** Takes primes from a resultant that another thread is computing. */
export const helpWithResultant = (work: SharedImages): Iterable<undefined> =>
  helpWith(work as SharedImages<Request>, (request) => imagesFor(request).imageAt);

function denseCoefficients(request: Request): Poly2[] {
  const [grid, ground] = [gridFor(request), groundOf(request.p, request.q)];
  const { count, imageAt } = imagesFor(request);
  const images = sharedImages(request, count, imageAt).map(
    (residues, index): Image => ({ field: ringsOf(ground).fieldAt(index), residues }),
  );
  const rows = chunks(fromLayers(chineseRemainder(images), ground), grid.x).map((row) => KX.of(row));
  return chunks(rows, grid.y).map((plane) => KXY.of(plane));
}

/** Takes out the powers of x and y that divide p or q, and replaces xⁿ by x and yⁿ by y where only those occur. */
function coefficients(request: Request): Poly2[] {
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
  const small = timesConstant(denseCoefficients({ ...request, p: smallP.num, q: smallQ.num }), fraction(1n, den));
  return small.map((plane) => inflate(plane, y[2], KX.zero).map((row) => inflate(row, x[2], K.zero)));
}

export interface Power<T> {
  readonly base: T;
  readonly exponent: number;
  /** If set, the base is also primitive. */
  readonly isSquareFree?: boolean;
}

/** The resultant as a product. For p = zᵃP(zᵐ) and q = zᵇQ(zᵐ) it is ±P(0)ᵇ · Q(0)ᵃ · Res(P, Q)ᵐ, unless ab > 0. */
export function resultantAsPowers(p: Poly3, q: Poly3): Power<Poly2>[] {
  const zero = [{ base: KXY.zero, exponent: 1 }];
  if (p.length === 0 || q.length === 0) return zero;
  const [a, b] = [p, q].map((f) => spacingOf([f], KXY.isZero));
  if (a.offset > 0 && b.offset > 0) return zero;
  const step = smallGcd(a.step, b.step) || 1;
  const [P, Q] = [deflate(p, { ...a, step }), deflate(q, { ...b, step })];
  const ofDeflations =
    degree(P) === 0
      ? { base: P[0], exponent: step * degree(Q) }
      : degree(Q) === 0
        ? { base: Q[0], exponent: step * degree(P) }
        : { base: principalSubresultant3(P, Q, 0), exponent: step };
  return [
    { base: degree(p) % 2 === 0 ? P[0] : KXY.neg(P[0]), exponent: b.offset },
    { base: Q[0], exponent: a.offset },
    ofDeflations,
  ].filter(({ exponent }) => exponent > 0);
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

export const resultantAsPowers2 = memoizePair((p: Poly2, q: Poly2): Power<Poly1>[] =>
  resultantAsPowers(withoutY(p), withoutY(q)).map(({ base, exponent }) => ({ base: inX(base), exponent })),
);

/** The resultant of integer polynomials of positive degree, divided by the square of a primitive one that it contains. */
export const resultantOverSquare = (p: Poly2, q: Poly2, known: IntegerPoly1): Poly1 =>
  inX(denseCoefficients({ p: withoutY(p), q: withoutY(q), k: 0, lowest: 0, known })[0]);

export const principalSubresultant = (p: Poly2, q: Poly2, k: number): Poly1 =>
  inX(principalSubresultant3(withoutY(p), withoutY(q), k));

const principalRequest = (p: Poly2, q: Poly2, k: number): Request => ({
  p: withoutY(cleared(p).num),
  q: withoutY(cleared(q).num),
  k,
  lowest: k,
});

/** With as many coefficients as its degree is known not to exceed, for k below both degrees. */
export function principalSubresultantModulo({ field, of }: ResidueMap, p: Poly2, q: Poly2, k: number): Residues {
  const request = principalRequest(p, q, k);
  return modularFormula(request, gridFor(request))(field, of(inputOf(request)));
}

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

/** The same with the resultant for r, which is not computed: an image of the highest possible degree has kept it. */
export function provesLoneCommonRoots(p: Poly2, q: Poly2): boolean {
  if (Math.min(degree(p), degree(q)) < 2) return false;
  const map = residueMap(groundOf(p, q));
  const image = principalSubresultantModulo(map, p, q, 0);
  return image.at(-1) !== 0 && gcd(map.field, image, trim(principalSubresultantModulo(map, p, q, 1))).length === 1;
}
