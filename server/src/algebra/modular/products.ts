// Products and exact quotients of large polynomials over Z: Kronecker's substitution leaves one variable, and the rest
// happens modulo primes.

import { height } from "../integer/integer";
import { chineseRemainder } from "./chinese-remainder";
import { loops } from "./loops";
import { type Image, largeField, primesFor } from "./prime-field";
import { Reduction } from "./reduction";

/** A polynomial in any number of variables. */
export type Nested = bigint | readonly Nested[];

interface Profile {
  /** The number of coefficients along each variable, the main one first. */
  readonly lengths: number[];
  readonly terms: number;
  readonly bits: number;
}

function profileOf(p: Nested): Profile {
  const lengths: number[] = [];
  const terms: bigint[] = [];
  const visit = (node: Nested, depth: number): void => {
    if (typeof node !== "bigint") {
      lengths[depth] = Math.max(lengths[depth] ?? 0, node.length);
      for (const child of node) visit(child, depth + 1);
    } else if (node !== 0n) terms.push(node);
  };
  visit(p, 0);
  return { lengths, terms: terms.length, bits: height(terms) };
}

/** How far apart the powers of each variable lie in a flat list with room for these lengths. */
const stridesFor = (lengths: readonly number[]): number[] =>
  lengths.map((_, depth) => lengths.slice(depth + 1).reduce((total, length) => total * length, 1));

/** Its last entry is the leading coefficient. */
function flatten(p: Nested, strides: readonly number[]): bigint[] {
  const flat: bigint[] = [];
  const visit = (node: Nested, depth: number, at: number): void => {
    if (typeof node !== "bigint")
      for (let i = 0; i < node.length; i++) visit(node[i], depth + 1, at + i * strides[depth]);
    else {
      while (flat.length < at) flat.push(0n);
      flat.push(node);
    }
  };
  visit(p, 0, 0);
  return flat;
}

function nest(
  flat: readonly bigint[],
  lengths: readonly number[],
  strides: readonly number[],
  depth = 0,
  at = 0,
): Nested {
  if (depth === lengths.length) return flat[at] ?? 0n;
  const children: Nested[] = [];
  for (let i = 0; i < lengths[depth]; i++)
    children.push(nest(flat, lengths, strides, depth + 1, at + i * strides[depth]));
  const last = children.findLastIndex((child) => (typeof child === "bigint" ? child !== 0n : child.length > 0));
  return children.slice(0, last + 1);
}

/** The bits of the largest coefficient that a product can have. */
const productBits = (a: Profile, b: Profile): number => a.bits + b.bits + Math.log2(Math.min(a.terms, b.terms));

/** Whether primes beat working term by term on a·b. The costs are nanoseconds, measured with SIMD on Node 20. */
function pays(a: Profile, b: Profile, stride: number): boolean {
  const [short, long] = [Math.min(a.bits, b.bits) / 64 + 1, Math.max(a.bits, b.bits) / 64 + 1];
  const byTerms = a.terms * b.terms * (40 + long * Math.min(3 * short, 18 * short ** 0.585, 260 * short ** 0.18));
  const primes = productBits(a, b) / 26 + 1;
  const [first, second] = [a.lengths[0] * stride, b.lengths[0] * stride];
  const convolution = 0.2 * Math.min(a.terms * second, b.terms * first);
  const conversions = (first + second) * (600 + primes * (100 + 0.5 * primes));
  // The images of the product must also fit in memory.
  return (
    primes * (first + second) < 2 ** 23 &&
    20_000 + primes * (3000 + 15 * Math.min(primes, 255) + convolution) + conversions < byTerms
  );
}

/** The product of non-zero polynomials, or undefined when it is faster to multiply term by term. */
export function modularProduct<P extends Nested>(p: P, q: P): P | undefined {
  const [a, b] = [profileOf(p), profileOf(q)];
  const lengths = a.lengths.map((length, depth) => length + b.lengths[depth] - 1);
  const strides = stridesFor(lengths);
  if (!pays(a, b, strides[0])) return undefined;
  const [first, second] = [flatten(p, strides), flatten(q, strides)];
  const length = primesFor(productBits(a, b) + 1);
  const reduction = new Reduction(first.concat(second), length);
  const images = Array.from({ length }, (_, index) => {
    const [field, both] = [largeField(index), reduction.at(index)];
    return {
      field,
      residues: loops.convolve(field, both.subarray(0, first.length), both.subarray(first.length), both.length - 1),
    };
  });
  return nest(chineseRemainder(images), lengths, strides) as P;
}

/**
 * The exact quotient of non-zero polynomials, if there is one; undefined when long division is faster. A remainder
 * modulo one prime disproves divisibility. A quotient u is proved once the modulus exceeds the coefficients of q·u − p.
 * For p in one variable, the caller may pass a reduction of p that it has begun.
 */
export function modularQuotient<P extends Nested>(
  p: P,
  q: P,
  known?: Reduction,
): { quotient: P | undefined } | undefined {
  const [whole, b] = [profileOf(p), profileOf(q)];
  const lengths = whole.lengths.map((length, depth) => length - b.lengths[depth] + 1);
  if (lengths.some((length) => length < 1)) return { quotient: undefined };
  const strides = stridesFor(whole.lengths);
  const terms = lengths.reduce((total, length, depth) => (total * length) / whole.lengths[depth], whole.terms);
  if (!pays({ lengths, terms, bits: Math.max(1, whole.bits - b.bits) }, b, strides[0])) return undefined;
  const [dividend, divisor] = [flatten(p, strides), flatten(q, strides)];
  if (dividend.length < divisor.length || dividend[dividend.length - 1] % divisor[divisor.length - 1] !== 0n)
    return { quotient: undefined };

  // Mignotte's bound holds for any true quotient, but the first attempt expects the usual size.
  const degrees = lengths.reduce((total, length) => total + length);
  const spare = Math.log2(b.terms) + 2;
  const attempts = [
    whole.bits + spare + 20 + degrees / 8,
    whole.bits + Math.log2(whole.terms) + degrees + b.bits + spare + 2,
  ].sort((x, y) => x - y);
  const [ofDividend, ofDivisor] = [known ?? new Reduction(dividend), new Reduction(divisor)];
  ofDividend.expected = ofDivisor.expected = primesFor(attempts[0]);
  const images: Image[] = [];
  let [index, modulusBits] = [0, 0];
  for (const bits of attempts) {
    for (; modulusBits < bits; index++) {
      const [field, image] = [largeField(index), ofDivisor.at(index)];
      if (image[image.length - 1] === 0) continue;
      const result = loops.divide(field, ofDividend.at(index), image);
      for (let i = 0; i < divisor.length - 1; i++) if (result[i] !== 0) return { quotient: undefined };
      images.push({ field, residues: result.subarray(divisor.length - 1) });
      modulusBits += Math.log2(field.p);
    }
    const quotient = nest(chineseRemainder(images), whole.lengths, strides) as P;
    const found = profileOf(quotient);
    const fits = found.lengths.every((length, depth) => length === lengths[depth]);
    if (fits && productBits(found, b) + 2 < modulusBits) return { quotient };
  }
  return { quotient: undefined };
}
