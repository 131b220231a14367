export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

export const sign = (a: bigint): number => (a > 0n ? 1 : a < 0n ? -1 : 0);

const SAFE = 1n << 53n;

/** The remainder of least absolute value modulo m > 0. */
export function symmetricRemainder(a: bigint, m: bigint): bigint {
  const rest = a % m;
  if (2n * abs(rest) <= m) return rest;
  return rest < 0n ? rest + m : rest - m;
}

export function smallGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/**
 * The matrix [A, B, C, D] of the first steps of Euclid's algorithm on u ≥ v, found from their leading bits alone;
 * undefined when those do not decide the first quotient (Lehmer; Knuth's Algorithm 4.5.2L).
 */
export function lehmerMatrix(u: bigint, v: bigint, bitsOfU: number): bigint[] | undefined {
  const shift = BigInt(Math.max(0, bitsOfU - 52));
  let x = Number(u >> shift);
  let y = Number(v >> shift);
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  while (y + c > 0 && y + d > 0) {
    const q = Math.floor((x + a) / (y + c));
    if (q !== Math.floor((x + b) / (y + d))) break;
    const nextC = a - q * c;
    const nextD = b - q * d;
    const nextY = x - q * y;
    a = c;
    b = d;
    x = y;
    c = nextC;
    d = nextD;
    y = nextY;
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

export function gcd(a: bigint, b: bigint): bigint {
  let u = abs(a);
  let v = abs(b);
  if (u < v) return gcd(v, u);
  for (let bits = 0; v >= SAFE; ) {
    bits = bits === 0 ? bitLength(u) : bitLengthBelow(u, bits);
    const m = lehmerMatrix(u, v, bits);
    const next = m ? m[2] * u + m[3] * v : u % v;
    u = m ? m[0] * u + m[1] * v : v;
    v = next;
  }
  return v === 0n ? u : BigInt(smallGcd(Number(v), Number(u % v)));
}

export const lcm = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b));

const doubleBits = new DataView(new ArrayBuffer(8));

/** The number of binary digits of |a|; 0 for 0. */
export function bitLength(a: bigint): number {
  const rounded = Math.abs(Number(a));
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded);
  if (rounded === Number.POSITIVE_INFINITY) return longBitLength(abs(a));
  doubleBits.setFloat64(0, rounded);
  const high = doubleBits.getUint32(0);
  const bits = (high >>> 20) - 1022;
  const mayBeRoundedUp = bits > 53 && (high & 0xfffff) === 0 && doubleBits.getUint32(4) === 0;
  return mayBeRoundedUp && abs(a) < BigInt(rounded) ? bits - 1 : bits;
}

/** The bit length of the largest of the values. */
export function height(values: readonly bigint[]): number {
  let largest = 0n;
  let smallest = 0n;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value > largest) largest = value;
    else if (value < smallest) smallest = value;
  }
  return Math.max(bitLength(largest), bitLength(smallest));
}

/** Bisects: a truncation or a shift past the top costs nothing, and each other shift shortens a. */
function longBitLength(a: bigint): number {
  let width = 2048;
  while (BigInt.asUintN(width, a) !== a) width *= 4;
  let dropped = 0;
  for (width /= 2; width >= 512; width /= 2) {
    const top = a >> BigInt(width);
    if (top === 0n) continue;
    a = top;
    dropped += width;
  }
  return dropped + bitLength(a);
}

/** The bit length of 0 ≤ a < 2^bound, quickly when a is not much smaller than that. */
export function bitLengthBelow(a: bigint, bound: number): number {
  const dropped = Math.max(0, bound - 64);
  const top = a >> BigInt(dropped);
  return top === 0n ? bitLength(a) : dropped + bitLength(top);
}

/** ⌊√a⌋ for a ≥ 0. */
export function squareRoot(a: bigint): bigint {
  if (a < 2n) return a;
  let root = 1n << BigInt((bitLength(a) + 1) >> 1);
  for (;;) {
    const next = (root + a / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
