// The identities behind each step are stated in modular/plain-loops.ts.

import { allocate, bytes, multiplyEach, primePair, reciprocalPair, reducePair, scaleEach } from "./arithmetic";
import { allocateTerms, listTerms, offsetOf, TERM } from "./linear";
import {
  allocateTile,
  divideBySparse,
  eliminateOnce,
  eliminateTwice,
  fillRow,
  findMultipliers,
  LANES,
  loadTile,
  multiplyRow,
  ROW,
  rowOf,
  storeRow,
  vanishes,
} from "./tile";

/** From this difference of degrees on, one inverse costs less than scaling at every step. */
const WIDE_GAP = 4;

/** Returns the tile that holds the scaled subresultant, with the scale in its row k + 1. */
function eliminate(a: usize, m: i32, b: usize, n: i32, k: i32, work: usize): usize {
  const factor = work;
  const scale = rowOf(work, 1);
  const pivots = rowOf(work, 2);
  const multipliers = rowOf(work, 3);
  for (let i = 0; i < 3; i++) fillRow(rowOf(work, i), 1);
  let flips = 0;
  for (let smaller = min(m, n); ; ) {
    if (m < n) {
      flips += (m - k) * (n - k);
      const tile = a;
      const degree = m;
      a = b;
      m = n;
      b = tile;
      n = degree;
    }
    if (n === k) break;
    if (n < smaller) multiplyRow(scale, pivots);
    smaller = n;
    const topA = rowOf(a, m);
    const topB = rowOf(b, n);
    if (vanishes(topB)) {
      multiplyRow(factor, topA);
      n--;
    } else if (m === n + 1) {
      findMultipliers(multipliers, a, b, n);
      eliminateTwice(a, b, n, multipliers);
      multiplyRow(pivots, multipliers);
      m -= 2;
    } else if (m >= n + WIDE_GAP) {
      divideBySparse(a, m, b, n, scale);
      for (; m >= n; m--, flips += n - k) multiplyRow(factor, topB);
    } else {
      if (vanishes(topA)) multiplyRow(factor, topB);
      else {
        multiplyRow(pivots, topB);
        for (let i = 0; i < m - n; i++) multiplyRow(rowOf(a, i), topB);
        eliminateOnce(rowOf(a, m - n), b, n, topB, topA);
      }
      flips += n - k;
      m--;
    }
  }
  for (; m > k + 1; m--) multiplyRow(factor, rowOf(b, k));
  if (flips & 1) scaleEach(factor, factor, -1, LANES);
  for (let i = 0; i <= k; i++) multiplyEach(rowOf(b, i), rowOf(b, i), factor, LANES);
  storeRow(rowOf(b, k + 1), scale, LANES);
  return b;
}

/** A tile of values from the terms of `rows` polynomials and a tile of powers. Their lists end at `ends`. */
function evaluateTile(tile: usize, rows: i32, terms: usize, ends: usize, powers: usize): void {
  const p = primePair();
  const r = reciprocalPair();
  for (const last = rowOf(tile, rows); tile < last; tile += ROW, ends += 4) {
    const end = load<usize>(ends);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let s5 = s0;
    let s6 = s0;
    let s7 = s0;
    while (terms < end) {
      const stop = min(end, terms + 8 * TERM);
      do {
        const weight = v128.load64_splat(terms);
        const from = powers + offsetOf(terms);
        s0 = f64x2.add(s0, f64x2.mul(weight, v128.load(from, 0)));
        s1 = f64x2.add(s1, f64x2.mul(weight, v128.load(from, 16)));
        s2 = f64x2.add(s2, f64x2.mul(weight, v128.load(from, 32)));
        s3 = f64x2.add(s3, f64x2.mul(weight, v128.load(from, 48)));
        s4 = f64x2.add(s4, f64x2.mul(weight, v128.load(from, 64)));
        s5 = f64x2.add(s5, f64x2.mul(weight, v128.load(from, 80)));
        s6 = f64x2.add(s6, f64x2.mul(weight, v128.load(from, 96)));
        s7 = f64x2.add(s7, f64x2.mul(weight, v128.load(from, 112)));
        terms += TERM;
      } while (terms < stop);
      s0 = reducePair(s0, p, r);
      s1 = reducePair(s1, p, r);
      s2 = reducePair(s2, p, r);
      s3 = reducePair(s3, p, r);
      s4 = reducePair(s4, p, r);
      s5 = reducePair(s5, p, r);
      s6 = reducePair(s6, p, r);
      s7 = reducePair(s7, p, r);
    }
    v128.store(tile, s0, 0);
    v128.store(tile, s1, 16);
    v128.store(tile, s2, 32);
    v128.store(tile, s3, 48);
    v128.store(tile, s4, 64);
    v128.store(tile, s5, 80);
    v128.store(tile, s6, 96);
    v128.store(tile, s7, 112);
  }
}

/** Each tile is evaluated just before it is eliminated, so the values never leave the processor's cache. */
export function subresultants(
  rows: usize,
  pairs: i32,
  length: i32,
  points: usize,
  count: i32,
  m: i32,
  n: i32,
  k: i32,
): usize {
  const width = pairs * count;
  const height = m + n + 2;
  const out = allocate((k + 2) * width);
  const values = allocateTile(height);
  const work = allocateTile(6);
  const powers = allocateTile(length + 1);
  const terms = allocateTerms(height * length);
  const ends = allocate(height);
  for (let pair = 0; pair < pairs; pair++) {
    for (let row = 0, end = terms; row < height; row++, rows += bytes(length)) {
      end = listTerms(end, rows, length, LANES);
      store<usize>(ends + 4 * row, end);
    }
    for (let first = 0; first < count; first += LANES) {
      const lanes = min(LANES, count - first);
      fillRow(powers, 1);
      loadTile(rowOf(powers, 1), 1, points + bytes(first), 0, lanes);
      for (let i = 2; i < length; i++)
        multiplyEach(rowOf(powers, i), rowOf(powers, i >> 1), rowOf(powers, (i + 1) >> 1), LANES);
      evaluateTile(values, height, terms, ends, powers);
      const result = eliminate(values, m, rowOf(values, m + 1), n, k, work);
      for (let i = 0; i < k + 2; i++) storeRow(out + bytes(i * width + pair * count + first), rowOf(result, i), lanes);
    }
  }
  return out;
}
