// Bases hold exact integers in doubles. Rounding steers the reduction, but no conclusion rests on it.

export type Vector = number[];

function dot(a: ArrayLike<number>, b: ArrayLike<number>, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

export function assertExact(size: number): void {
  if (!(size < 2 ** 51)) throw new RangeError("lattice reduction left the range of exact doubles");
}

function subtractMultiple(a: Vector, b: Vector, multiple: number): void {
  let largest = 0;
  for (let i = 0; i < a.length; i++) {
    a[i] -= multiple * b[i];
    largest = Math.max(largest, Math.abs(a[i]));
  }
  assertExact(largest);
}

/** Taking away a larger multiple of a vector loses so many digits that the projection is made again. */
const PRECISE_MULTIPLE = 1024;

/** LLL reduction in place, with Householder reflections (Morel, Stehlé and Villard, "H-LLL"). */
export function reduceBasis(basis: Vector[]): void {
  const width = basis[0].length;
  // Row k is the k-th vector in the orthonormal frame of the earlier ones, and mirrors[k] extends that frame.
  const rows = basis.map(() => new Float64Array(width));
  const mirrors = basis.map(() => new Float64Array(width));
  const project = (k: number): void => {
    const row = rows[k];
    row.set(basis[k]);
    for (let j = 0; j < k; j++) {
      const mirror = mirrors[j];
      let along = 0;
      for (let i = j; i < width; i++) along += row[i] * mirror[i];
      for (let i = j; i < width; i++) row[i] -= along * mirror[i];
    }
  };
  /** Returns the largest multiple that it took away. */
  const shorten = (k: number): number => {
    let largest = 0;
    for (let j = k - 1; j >= 0; j--) {
      const ratio = rows[k][j] / rows[j][j];
      if (Math.abs(ratio) <= 0.51) continue;
      const multiple = Math.round(ratio);
      subtractMultiple(basis[k], basis[j], multiple);
      for (let i = 0; i <= j; i++) rows[k][i] -= multiple * rows[j][i];
      largest = Math.max(largest, Math.abs(multiple));
    }
    return largest;
  };
  // In exact arithmetic a potential below 2^(51n²) falls by 3% at each exchange, which costs at most n steps.
  let stepsLeft = 1200 * basis.length ** 3;
  for (let k = 0; k < basis.length; ) {
    do {
      if (stepsLeft-- === 0) throw new RangeError("rounding keeps lattice reduction from ending");
      project(k);
    } while (shorten(k) > PRECISE_MULTIPLE);
    const row = rows[k];
    let height = 0;
    for (let i = k; i < width; i++) height += row[i] * row[i];
    // The vector sinks as far as Lovász's condition asks.
    let place = k;
    while (place > 0 && height + row[place - 1] ** 2 < 0.97 * rows[place - 1][place - 1] ** 2)
      height += row[--place] ** 2;
    if (place < k) {
      basis.splice(place, 0, ...basis.splice(k, 1));
      k = place;
      project(k);
      height = 0;
      for (let i = k; i < width; i++) height += rows[k][i] ** 2;
    }
    const diagonal = (rows[k][k] > 0 ? -1 : 1) * Math.sqrt(height);
    const scale = 1 / Math.sqrt(height - diagonal * rows[k][k]);
    rows[k][k] -= diagonal;
    for (let i = k; i < width; i++) mirrors[k][i] = rows[k][i] * scale;
    rows[k][k] = diagonal;
    k++;
  }
}

/**
 * How many leading vectors are proved to span every lattice vector of squared length at most the bound: the rest have
 * Gram–Schmidt vectors longer than that. The diagonal of the Gram matrix G is first shrunk by more than all rounding
 * errors together, so the computed Cholesky factor has LLᵀ ≼ G and its diagonal gives lower bounds (Rump,
 * "Verification of positive definiteness").
 */
export function vectorsNeeded(basis: readonly Vector[], bound: number): number {
  const [n, width] = [basis.length, basis[0].length];
  const shrink = 1 - n * (n + width + 4) * 2 ** -51;
  const factor = basis.map(() => new Float64Array(n));
  let needed = 0;
  for (let k = 0; k < n; k++) {
    const row = factor[k];
    for (let j = 0; j < k; j++) row[j] = (dot(basis[k], basis[j], width) - dot(row, factor[j], j)) / factor[j][j];
    const pivot = dot(basis[k], basis[k], width) * shrink - dot(row, row, k);
    if (!(pivot > 0)) return n;
    if (pivot <= bound * 1.001) needed = k + 1;
    row[k] = Math.sqrt(pivot);
  }
  return needed;
}
