// A tile holds a polynomial for each of LANES evaluation points: one row for each power, one column for each point.

import {
  allocate,
  bytes,
  get,
  inverse,
  mark,
  multiplyEach,
  primePair,
  reciprocalPair,
  reduce,
  reducePair,
  release,
  set,
} from "./arithmetic";

export const LANES = 16;
export const ROW: usize = 8 * LANES;

export function rowOf(tile: usize, power: i32): usize {
  return tile + usize(power) * ROW;
}

export function allocateTile(rows: i32): usize {
  return allocate(rows * LANES);
}

/** Takes `count` columns of a matrix; spare lanes repeat the last one. */
export function loadTile(tile: usize, rows: i32, from: usize, width: i32, count: i32): void {
  for (let row = tile; row < rowOf(tile, rows); row += ROW, from += bytes(width)) {
    if (count === LANES) for (let at: usize = 0; at < ROW; at += 16) v128.store(row + at, v128.load(from + at));
    else for (let i = 0; i < LANES; i++) set(row, i, get(from, min(i, count - 1)));
  }
}

export function storeRow(to: usize, row: usize, count: i32): void {
  for (let i = 0; i < count; i++) set(to, i, get(row, i));
}

export function fillRow(row: usize, value: f64): void {
  for (let at: usize = 0; at < ROW; at += 16) v128.store(row + at, f64x2.splat(value));
}

export function vanishes(row: usize): bool {
  for (let i = 0; i < LANES; i++) if (get(row, i) !== 0) return false;
  return true;
}

export function multiplyRow(target: usize, factor: usize): void {
  multiplyEach(target, target, factor, LANES);
}

/** a = u·a − v·b on `rows` rows, for rows u and v that lie outside them. */
export function eliminateOnce(a: usize, b: usize, rows: i32, u: usize, v: usize): void {
  const p = primePair();
  const r = reciprocalPair();
  for (const end = rowOf(a, rows); a < end; a += ROW, b += ROW) {
    for (let at: usize = 0; at < ROW; at += 16) {
      const kept = f64x2.mul(v128.load(u + at), v128.load(a + at));
      v128.store(a + at, reducePair(f64x2.sub(kept, f64x2.mul(v128.load(v + at), v128.load(b + at))), p, r));
    }
  }
}

/** Writes the three rows u, v and w for which u·a − (v·y + w)·b has degree below n, where a and b have n + 1 and n. */
export function findMultipliers(out: usize, a: usize, b: usize, n: i32): void {
  const p = primePair();
  const r = reciprocalPair();
  for (let at: usize = 0; at < ROW; at += 16) {
    const lead = v128.load(rowOf(b, n) + at);
    const top = v128.load(rowOf(a, n + 1) + at);
    const next = f64x2.sub(
      f64x2.mul(lead, v128.load(rowOf(a, n) + at)),
      f64x2.mul(top, v128.load(rowOf(b, n - 1) + at)),
    );
    v128.store(out + at, reducePair(f64x2.mul(lead, lead), p, r));
    v128.store(out + at, reducePair(f64x2.mul(lead, top), p, r), ROW);
    v128.store(out + at, reducePair(next, p, r), 2 * ROW);
  }
}

/** a = u·a − (v·y + w)·b on `rows` rows. */
export function eliminateTwice(a: usize, b: usize, rows: i32, multipliers: usize): void {
  const p = primePair();
  const r = reciprocalPair();
  for (let at: usize = 0; at < ROW; at += 16) {
    const u = v128.load(multipliers + at);
    const v = v128.load(multipliers + at, ROW);
    const w = v128.load(multipliers + at, 2 * ROW);
    let below = f64x2.splat(0);
    for (let i = at, end = rowOf(0, rows); i < end; i += ROW) {
      const here = v128.load(b + i);
      const taken = f64x2.add(f64x2.mul(v, below), f64x2.mul(w, here));
      v128.store(a + i, reducePair(f64x2.sub(f64x2.mul(u, v128.load(a + i)), taken), p, r));
      below = here;
    }
  }
}

/** The inverse of each lane, or 0 for 0, for the price of one inverse. */
function invertRow(out: usize, row: usize): void {
  let running: f64 = 1;
  for (let i = 0; i < LANES; i++) {
    set(out, i, running);
    if (get(row, i) !== 0) running = reduce(running * get(row, i));
  }
  running = inverse(running);
  for (let i = LANES - 1; i >= 0; i--) {
    set(out, i, get(row, i) !== 0 ? reduce(get(out, i) * running) : 0);
    if (get(row, i) !== 0) running = reduce(running * get(row, i));
  }
}

/**
 * Leaves the remainder by b, of degree n, in the lowest n rows of a. Only the rows of b that are not zero cost anything.
 * A lane in which b has a lower degree gets the scale zero.
 */
export function divideBySparse(a: usize, m: i32, b: usize, n: i32, scale: usize): void {
  const before = mark();
  const inverses = allocateTile(2);
  const quotient = rowOf(inverses, 1);
  invertRow(inverses, rowOf(b, n));
  multiplyRow(scale, inverses);
  multiplyRow(scale, rowOf(b, n));
  const offsets = allocate(n);
  let end = offsets;
  for (let i = 0; i < n; i++) {
    store<usize>(end, rowOf(0, i));
    if (!vanishes(rowOf(b, i))) end += 4;
  }
  const p = primePair();
  const r = reciprocalPair();
  for (; m >= n; m--) {
    if (vanishes(rowOf(a, m))) continue;
    multiplyEach(quotient, rowOf(a, m), inverses, LANES);
    for (let entry = offsets; entry < end; entry += 4) {
      const to = rowOf(a, m - n) + load<usize>(entry);
      const from = b + load<usize>(entry);
      for (let at: usize = 0; at < ROW; at += 16) {
        const taken = f64x2.mul(v128.load(quotient + at), v128.load(from + at));
        v128.store(to + at, reducePair(f64x2.sub(v128.load(to + at), taken), p, r));
      }
    }
  }
  release(before);
}
