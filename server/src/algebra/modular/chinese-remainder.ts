import { symmetricRemainder } from "../integer/integer";
import { loops } from "./loops";
import { type Image, productOfPrimes } from "./prime-field";
import { scale } from "./univariate";

/** The most primes that the quadratic inner loop takes. */
const LEAF = 255;

/** Coefficients go through the inner loop in slices of about this many residues, which bounds its memory. */
const SLICE = 1 << 18;

function leafRemainder(images: readonly Image[]): bigint[] {
  const count = images[0].residues.length;
  const step = Math.ceil(SLICE / images.length);
  if (count <= step) return loops.chineseRemainder(images);
  return Array.from({ length: Math.ceil(count / step) }, (_, i) =>
    loops.chineseRemainder(
      images.map(({ field, residues }) => ({ field, residues: residues.subarray(i * step, (i + 1) * step) })),
    ),
  ).flat();
}

/** The integers that, multiplied by the cofactor, have these images; not reduced. */
function treeRemainder(images: readonly Image[], cofactor: bigint): bigint[] {
  if (images.length <= LEAF) {
    return leafRemainder(
      images.map(({ field, residues }) => ({
        field,
        residues: scale(field, residues, field.inverse(field.of(cofactor))),
      })),
    );
  }
  const halves = [images.slice(0, images.length >> 1), images.slice(images.length >> 1)];
  const moduli = halves.map((half) => productOfPrimes(half.map(({ field }) => field)));
  const [left, right] = halves.map((half, i) => treeRemainder(half, (cofactor * moduli[1 - i]) % moduli[i]));
  return left.map((value, i) => value * moduli[1] + right[i] * moduli[0]);
}

/** Integers that have these images. With M the product of the primes, any answer below 0.49·M is the one found. */
export function chineseRemainder(images: readonly Image[]): bigint[] {
  if (images.length <= LEAF) return leafRemainder(images);
  const modulus = productOfPrimes(images.map(({ field }) => field));
  return treeRemainder(images, 1n).map((value) => symmetricRemainder(value, modulus));
}
