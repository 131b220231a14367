// Long integers to residues and back. They travel as hexadecimal text, the only linear-time way in and out of a BigInt.

import {
  allocate,
  bytes,
  get,
  inverse,
  primePair,
  reciprocalPair,
  reduce,
  reducePair,
  scaleEach,
  set,
  usePrime,
  zeros,
} from "./arithmetic";
import { allocateTerms, combine, listTerms } from "./linear";

const PLUS = 43;
const MINUS = 45;

/** The number spelt by the `digits` characters, at most six, that end here. */
function readLimb(end: usize, digits: i32): f64 {
  const characters = bswap<u64>(load<u64>(end - 8)) & ((u64(1) << (8 * digits)) - 1);
  const nibbles = (characters & 0x0f0f0f0f0f0f) + 9 * ((characters >> 6) & 0x010101010101);
  const octets = (nibbles | (nibbles >> 4)) & 0x00ff00ff00ff;
  return f64(i32((octets & 0xff) | ((octets >> 8) & 0xff00) | ((octets >> 16) & 0xff0000)));
}

/** Row l of the result holds the l-th signed 24-bit limb of each integer. */
export function readLimbs(text: usize, lengths: usize, count: i32, limbs: i32): usize {
  const out = zeros(limbs * count);
  for (let i = 0; i < count; i++) {
    const end = text + usize(get(lengths, i));
    const isNegative = i32(load<u8>(text)) === MINUS;
    for (
      let left = i32(end - text) - i32(isNegative), at = end, place = i;
      left > 0;
      left -= 6, at -= 6, place += count
    ) {
      const limb = readLimb(at, min(left, 6));
      set(out, place, isNegative ? -limb : limb);
    }
    text = end;
  }
  return out;
}

/** One row of residues for each prime. No integer has more than `limbs` limbs. */
export function residues(text: usize, lengths: usize, count: i32, limbs: i32, primes: usize, primeCount: i32): usize {
  const matrix = readLimbs(text, lengths, count, limbs);
  const out = allocate(primeCount * count);
  const powers = allocate(limbs);
  const terms = allocateTerms(limbs);
  for (let i = 0; i < primeCount; i++) {
    usePrime(get(primes, i));
    set(powers, 0, 1);
    for (let known = 1, step = reduce(f64(1 << 24)); known < limbs; known *= 2, step = reduce(step * step)) {
      scaleEach(powers + bytes(known), powers, step, min(known, limbs - known));
    }
    combine(out + bytes(i * count), count, matrix, terms, listTerms(terms, powers, limbs, count), 8);
  }
  return out;
}

/** With 20-bit limbs, a sum over at most 255 primes is exact. */
const LIMB = 20;
const LIMB_MASK: i64 = (1 << LIMB) - 1;

/** Row i holds the limbs of M/pᵢ, and one more row those of M, the product of the primes. */
function cofactorLimbs(primes: usize, n: i32, limbs: i32): usize {
  const out = zeros((n + 1) * limbs);
  const whole = out + bytes(n * limbs);
  set(whole, 0, 1);
  for (let i = 0; i < n; i++) {
    let carry: i64 = 0;
    for (let l = 0, used = min(limbs, (26 * (i + 1)) / LIMB + 1); l < used; l++, carry >>= LIMB) {
      carry += i64(get(whole, l) * get(primes, i));
      set(whole, l, f64(carry & LIMB_MASK));
    }
  }
  const rests = zeros(n);
  for (let l = limbs - 1; l >= 0; l--) {
    for (let i = 0; i < n; i++) {
      const dividend = get(rests, i) * f64(1 << LIMB) + get(whole, l);
      const digit = floor(dividend / get(primes, i));
      set(out, i * limbs + l, digit);
      set(rests, i, dividend - digit * get(primes, i));
    }
  }
  return out;
}

/** The inverse of M/pᵢ modulo the current prime pᵢ. */
function weightOf(primes: usize, n: i32, i: i32): f64 {
  const factors = allocate(n + 2);
  for (let j = 0; j < n + 2; j++) set(factors, j, j === i || j >= n ? 1 : reduce(get(primes, j)));
  const p = primePair();
  const r = reciprocalPair();
  let product = f64x2.splat(1);
  for (let j = 0; j < n; j += 2) product = reducePair(f64x2.mul(product, v128.load(factors + bytes(j))), p, r);
  return inverse(reduce(f64x2.extract_lane(product, 0) * f64x2.extract_lane(product, 1)));
}

/** Writes sign · Σ sums[l]·2^(20l) as 5 digits a limb. Returns false if that is negative. */
function writeDigits(text: usize, sums: usize, limbs: i32, sign: f64): bool {
  let carry: i64 = 0;
  for (let l = 0; l < limbs; l++, carry >>= LIMB) {
    carry += i64(sign * get(sums, l));
    // Spreads the five nibbles over five bytes, highest first, and turns each into its character.
    const limb = u64(carry);
    const nibbles =
      ((limb >> 16) & 15) |
      ((limb >> 4) & 0xf00) |
      ((limb << 8) & 0xf0000) |
      ((limb << 20) & 0xf000000) |
      ((limb & 15) << 32);
    const characters = nibbles + 0x3030303030 + 39 * (((nibbles + 0x0606060606) >> 4) & 0x0101010101);
    const at = text + 5 * (limbs - 1 - l);
    store<u32>(at, u32(characters));
    store<u8>(at, u8(characters >> 32), 4);
  }
  return carry >= 0;
}

/**
 * From one row of `count` residues for each of n primes, writes each integer in 3 + 5·limbs characters: its sign,
 * "0x" and its digits. The integer is Σ yᵢ·M/pᵢ − M·round(Σ yᵢ/pᵢ), where yᵢ is a weighted residue.
 */
export function chineseRemainder(rows: usize, count: i32, primes: usize, n: i32, limbs: i32): usize {
  const cofactors = cofactorLimbs(primes, n, limbs);
  const weighted = allocate(count * (n + 1));
  const fractions = zeros(count);
  for (let i = 0; i < n; i++) {
    usePrime(get(primes, i));
    const weight = weightOf(primes, n, i);
    const reciprocal = 1 / get(primes, i);
    for (let j = 0; j < count; j++) {
      const y = reduce(weight * get(rows, i * count + j));
      set(weighted, j * (n + 1) + i, y);
      set(fractions, j, get(fractions, j) + y * reciprocal);
    }
  }
  const size = 3 + 5 * limbs;
  const text = allocate((count * size) / 8 + 1);
  const terms = allocateTerms(n + 1);
  const sums = allocate(limbs);
  for (let j = 0, at = text; j < count; j++, at += size) {
    const weights = weighted + bytes(j * (n + 1));
    set(weights, n, -nearest(get(fractions, j)));
    combine(sums, limbs, cofactors, terms, listTerms(terms, weights, n + 1, limbs), 0);
    // A floating-point Horner sum from the top cancels exactly, and keeps its sign once it is large.
    let estimate: f64 = 0;
    for (let l = limbs - 1; l >= 0 && abs(estimate) < 2 ** 54; l--) estimate = estimate * f64(1 << LIMB) + get(sums, l);
    if (!writeDigits(at + 3, sums, limbs, estimate < 0 ? -1 : 1)) unreachable();
    store<u8>(at, estimate < 0 ? MINUS : PLUS);
    store<u16>(at, 0x7830, 1);
  }
  return text;
}
