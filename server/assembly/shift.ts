// p(1 + x) for long integers, in signed 24-bit limbs. The limbs of one rank are shifted alone, with a carry now and then.

import { bytes } from "./arithmetic";
import { readLimbs } from "./integers";

/** A step at most doubles a limb, and a double holds 53 bits. */
const STEPS_BETWEEN_CARRIES = 26;

/** Leaves in `row` the nearest remainders modulo 2²⁴, and adds the rest to `above`. */
function carry(row: usize, above: usize, count: i32): void {
  const radix = f64x2.splat(f64(1 << 24));
  const reciprocal = f64x2.splat(1 / f64(1 << 24));
  let at: usize = 0;
  for (; at < bytes(count & ~1); at += 16) {
    const over = f64x2.nearest(f64x2.mul(v128.load(row + at), reciprocal));
    v128.store(row + at, f64x2.sub(v128.load(row + at), f64x2.mul(over, radix)));
    v128.store(above + at, f64x2.add(v128.load(above + at), over));
  }
  if (count & 1) {
    const over = nearest(load<f64>(row + at) / f64(1 << 24));
    store<f64>(row + at, load<f64>(row + at) - over * f64(1 << 24));
    store<f64>(above + at, load<f64>(above + at) + over);
  }
}

/** row[i] += row[i + 1] for i < count, all at once. */
function addNeighbours(row: usize, count: i32): void {
  let at: usize = 0;
  for (; at < bytes(count & ~1); at += 16) v128.store(row + at, f64x2.add(v128.load(row + at), v128.load(row + at, 8)));
  if (count & 1) store<f64>(row + at, load<f64>(row + at) + load<f64>(row + at, 8));
}

/** Returns one row for each limb, which begins with those of the `wanted` lowest coefficients. `limbs` leaves room for growth. */
export function shiftByOne(text: usize, lengths: usize, count: i32, limbs: i32, wanted: i32): usize {
  const matrix = readLimbs(text, lengths, count, limbs);
  for (let top = count - 2; top >= 0; top -= STEPS_BETWEEN_CARRIES) {
    const bottom = max(0, top - STEPS_BETWEEN_CARRIES + 1);
    for (let l = 0; l < limbs; l++) {
      const row = matrix + bytes(l * count);
      for (let i = top; i >= bottom; i--) addNeighbours(row + bytes(i), min(wanted, count - 1 - i));
    }
    for (let l = 0; l + 1 < limbs; l++) {
      const row = matrix + bytes(l * count + bottom);
      carry(row, row + bytes(count), min(top + wanted, count) - bottom);
    }
  }
  return matrix;
}
