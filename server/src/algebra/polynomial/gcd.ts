// Greatest common divisors over the field of the coefficients, made primitive.

import { height } from "../integer/integer";
import { pack, unpack } from "../integer/packing";
import { memoizePair } from "../memoize";
import type { Residues } from "../modular/prime-field";
import * as modular from "../modular/univariate";
import { quotient, type Ring } from "../ring";
import { type Coefficient, differentOf, elementOf, type GroundField, valueInGround } from "./coefficient";
import { degreeOfGround, fromLayers, Images, Lifting, type ResidueMap, residueMap } from "./images";
import { ZX } from "./integer-polynomial";
import { cleared, groundOf, heightOf, integerContent, type Nested, primitive, timesConstant } from "./nested";
import {
  KX,
  KXY,
  KXYZ,
  leading,
  type Poly1,
  type Poly2,
  type Poly3,
  type Polynomial,
  type PolynomialRing,
} from "./polynomial";

/** The gcd of p and q, and what is left of each. */
export interface Cofactors<T> {
  readonly gcd: T;
  readonly first: T;
  readonly second: T;
}

function tryDivisor<T>(ring: Ring<T>, p: T, q: T, divisor: T): Cofactors<T> | undefined {
  const second = ring.divide(q, divisor);
  const first = second === undefined ? undefined : ring.divide(p, divisor);
  return first === undefined || second === undefined ? undefined : { gcd: divisor, first, second };
}

const withDivisor = <T>(ring: Ring<T>, p: T, q: T, divisor: T): Cofactors<T> => ({
  gcd: divisor,
  first: quotient(ring, p, divisor),
  second: quotient(ring, q, divisor),
});

/**
 * For p and q not both zero. Modulo a prime that keeps the degrees the gcd can only grow, and it grows at only finitely
 * many, so a common divisor with the degree of such an image is the gcd.
 */
export function cofactors1<P extends Poly1>(p: P, q: P): Cofactors<P>;
export function cofactors1(p: Poly1, q: Poly1): Cofactors<Poly1> {
  if (p.length === 0 || q.length === 0) return withDivisor(KX, p, q, primitive(p.length === 0 ? q : p));
  const coprime = { gcd: KX.one, first: p, second: q };
  const shorter = p.length < q.length ? p : q;
  if (shorter.length === 1) return coprime;
  const ground = groundOf(p, q);
  const [a, b] = [cleared(p).num, cleared(q).num];
  if (ground && provesCoprime(residueMap(ground), a, b, ({ of }, f) => of(f))) return coprime;
  const images = new Images([...a, ...b], ground);
  let lifting = new Lifting(ground);
  for (let index = 0, length = shorter.length; ; index++) {
    const { ring, parts } = images.at(index);
    const image = ring.gcd(
      parts.map((both) => both.subarray(0, p.length)),
      parts.map((both) => both.subarray(p.length)),
    );
    if (!image || image[0].length > length) continue;
    if (image[0].length === 1) return coprime;
    if (image[0].length < length) [length, lifting] = [image[0].length, new Lifting(ground)];
    const guess = length === shorter.length ? shorter : lifting.add(ring, image)?.numerators;
    const found = guess && leading(guess) !== 0n && tryDivisor(KX, p, q, primitive(guess));
    if (found) return found;
  }
}

export const gcd1 = <P extends Poly1>(p: P, q: P): P => (p.length === 0 && q.length === 0 ? p : cofactors1(p, q).gcd);

/** For pairs that are asked about again and again. */
export const commonFactor = memoizePair((p: Poly1, q: Poly1): Poly1 => (p === q ? p : gcd1(p, q)));

type Gcd<T> = (p: T, q: T) => T;

/** The gcd of many, shortest first, since a constant ends the search. */
function gcdOfAll<T>(list: readonly Polynomial<T>[], gcdOf: Gcd<Polynomial<T>>, isOne: (p: Polynomial<T>) => boolean) {
  let common: Polynomial<T> = [];
  for (const p of list.toSorted((a, b) => a.length - b.length)) {
    common = gcdOf(common, p);
    if (isOne(common)) break;
  }
  return common;
}

/** The gcd of the coefficients in y. */
export const content2 = (p: Poly2): Poly1 => gcdOfAll(p, gcd1, (c) => c.length === 1);

/** The gcd of the coefficients in z. */
export const content3 = (p: Poly3): Poly2 => gcdOfAll(p, gcd2, (c) => c.length === 1 && c[0].length === 1);

/** Arbitrary values for x and y. */
const SAMPLE = [17_320_508, -22_360_679];

const sampleX = (map: ResidueMap, p: Poly2): Residues =>
  Float64Array.from(p, (row) => modular.evaluate(map.field, map.of(row), SAMPLE[0]));

const sampleXY = (map: ResidueMap, p: Poly3): Residues =>
  Float64Array.from(p, (plane) => modular.evaluate(map.field, sampleX(map, plane), SAMPLE[1]));

/** True proves that the gcd is free of the main variable: it keeps its degree in a sample where p does. */
function provesCoprime<T>(map: ResidueMap, p: T, q: T, sample: (map: ResidueMap, p: T) => Residues): boolean {
  const [a, b] = [sample(map, p), sample(map, q)];
  return a[a.length - 1] !== 0 && modular.gcd(map.field, a, modular.trim(b)).length === 1;
}

/** A polynomial in x at x = 2^width, for coefficients without denominators. */
function packed(row: Poly1, width: number, ground: GroundField | undefined): Coefficient {
  if (!ground) return pack(row as bigint[], width);
  const layer = (i: number): bigint[] => row.map((c) => elementOf(c).num[i] ?? 0n);
  return valueInGround(ground, ZX.of(ground.polynomial.slice(1).map((_, i) => pack(layer(i), width))));
}

/** The polynomial with the shortest coefficients that packs to this value. */
function spelt(value: Coefficient, width: number, ground: GroundField | undefined): Poly1 {
  const { num } = elementOf(value);
  const count = Math.ceil(height(num) / width) + 1;
  const layers = Array.from({ length: degreeOfGround(ground) }, (_, i) => unpack(num[i] ?? 0n, width, count));
  return KX.of(fromLayers(layers.flat(), ground));
}

/** How a gcd in several variables comes down to one in a variable less, by giving x a value. */
interface Descent<T, Packed> {
  readonly ring: PolynomialRing<T>;
  readonly packedRing: PolynomialRing<Packed>;
  content(p: Polynomial<T>): T;
  sample(map: ResidueMap, p: Polynomial<T>): Residues;
  gcd: Gcd<Polynomial<Packed>>;
  pack(c: T, packRow: (row: Poly1) => Coefficient): Packed;
  spell(c: Packed, spellValue: (value: Coefficient) => Poly1): T;
}

/**
 * Tries x = 2^w for growing w, and reads the gcd off the digits of the gcd of the values, which succeeds for large w.
 *
 * Over Z, once 2^w exceeds twice the height of p or q, plus 2, the primitive part of what the digits spell is the gcd as
 * soon as it divides both (Char, Geddes and Gonnet, "GCDHEU: heuristic polynomial GCD algorithm based on integer GCD
 * computation"). Z[θ] has no gcds, so there the values' gcd is scaled to a multiple known to be integral, and a common
 * divisor is accepted for its degree in the main variable, which no value of x lowers while p keeps its own.
 */
function cofactorsBy<T extends Nested, Packed extends Nested>(
  descent: Descent<T, Packed>,
  p: Polynomial<T>,
  q: Polynomial<T>,
): Cofactors<Polynomial<T>> {
  const { ring, packedRing, content } = descent;
  if (p.length === 0 || q.length === 0) return withDivisor(ring, p, q, primitive(p.length === 0 ? q : p));
  const ground = groundOf(p, q);
  const whole = [cleared(p).num, cleared(q).num];
  if (p.length === 1 || q.length === 1 || provesCoprime(residueMap(ground), whole[0], whole[1], descent.sample)) {
    return withDivisor(ring, p, q, [content([...p, ...q])]);
  }
  const spare = 8 + (ground ? heightOf(differentOf(ground)) : 0);
  for (let width = Math.min(...whole.map(heightOf)) + spare; ; width *= 2) {
    const [a, b] = whole.map((f) => packedRing.of(f.map((c) => descent.pack(c, (row) => packed(row, width, ground)))));
    if (ground && (a.length < p.length || b.length < q.length)) continue;
    const image = descent.gcd(a, b);
    const spell = (f: Polynomial<Packed>): Polynomial<T> =>
      f.map((c) => descent.spell(c, (value) => spelt(value, width, ground)));
    let guess: Polynomial<T>;
    if (!ground) guess = spell(packedRing.scale(image, integerContent([a, b])));
    else if (image.length === Math.min(p.length, q.length)) guess = p.length < q.length ? p : q;
    else {
      const lead = timesConstant(leading(p.length < q.length ? a : b), differentOf(ground));
      guess = spell(packedRing.times(image, quotient(packedRing.base, lead, leading(image))));
    }
    if (ground) guess = ring.times(quotient(ring, guess, [content(guess)]), content([...p, ...q]));
    const found = tryDivisor(ring, p, q, primitive(guess));
    if (found) return found;
  }
}

const IN_TWO: Descent<Poly1, Coefficient> = {
  ring: KXY,
  packedRing: KX,
  content: content2,
  sample: sampleX,
  gcd: gcd1,
  pack: (row, packRow) => packRow(row),
  spell: (value, spellValue) => spellValue(value),
};

/** For p and q not both zero. */
export const cofactors2 = (p: Poly2, q: Poly2): Cofactors<Poly2> => cofactorsBy(IN_TWO, p, q);

export const gcd2 = (p: Poly2, q: Poly2): Poly2 => (p.length === 0 && q.length === 0 ? p : cofactors2(p, q).gcd);

const IN_THREE: Descent<Poly2, Poly1> = {
  ring: KXYZ,
  packedRing: KXY,
  content: content3,
  sample: sampleXY,
  gcd: gcd2,
  pack: (plane, packRow) => KX.of(plane.map(packRow)),
  spell: (row, spellValue) => row.map(spellValue),
};

/** For p and q not both zero. */
export const cofactors3 = (p: Poly3, q: Poly3): Cofactors<Poly3> => cofactorsBy(IN_THREE, p, q);

export const gcd3 = (p: Poly3, q: Poly3): Poly3 => (p.length === 0 && q.length === 0 ? p : cofactors3(p, q).gcd);
