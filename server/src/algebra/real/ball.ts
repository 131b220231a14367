import { abs, squareRoot } from "../integer/integer";

/** The interval (mid ± rad) / 2^bits. The caller keeps `bits`; every operation encloses its exact result. */
export interface Ball {
  readonly mid: bigint;
  readonly rad: bigint;
}

export const ZERO: Ball = { mid: 0n, rad: 0n };

export const fromInteger = (a: bigint, bits: number): Ball => ({ mid: a << BigInt(bits), rad: 0n });

export const add = (a: Ball, b: Ball): Ball => ({ mid: a.mid + b.mid, rad: a.rad + b.rad });

export const sub = (a: Ball, b: Ball): Ball => ({ mid: a.mid - b.mid, rad: a.rad + b.rad });

export const scale = (a: Ball, factor: bigint): Ball => ({ mid: a.mid * factor, rad: a.rad * abs(factor) });

export const shrink = (a: Ball, divisor: bigint): Ball => ({ mid: a.mid / divisor, rad: a.rad / abs(divisor) + 2n });

export function mul(a: Ball, b: Ball, bits: number): Ball {
  const shift = BigInt(bits);
  return { mid: (a.mid * b.mid) >> shift, rad: ((abs(a.mid) * b.rad + a.rad * (abs(b.mid) + b.rad)) >> shift) + 2n };
}

/** Undefined when b may be zero. */
export function div(a: Ball, b: Ball, bits: number): Ball | undefined {
  const least = abs(b.mid) - b.rad;
  if (least <= 0n) return undefined;
  const shift = BigInt(bits);
  const mid = (a.mid << shift) / b.mid;
  return { mid, rad: ((a.rad << shift) + (abs(mid) + 1n) * b.rad) / least + 2n };
}

/** Undefined unless a is proved positive. */
export function sqrt(a: Ball, bits: number): Ball | undefined {
  if (a.mid <= a.rad) return undefined;
  const mid = squareRoot(a.mid << BigInt(bits));
  return { mid, rad: (a.rad << BigInt(bits)) / mid + 2n };
}

/** 0 when the ball holds zero. */
export const signOf = (a: Ball): number => (a.mid > a.rad ? 1 : -a.mid > a.rad ? -1 : 0);

/** The same ball at another scale. */
export function rescale(a: Ball, from: number, to: number): Ball {
  const shift = BigInt(to - from);
  return { mid: a.mid << shift, rad: to >= from ? a.rad << shift : (a.rad << shift) + 2n };
}

export function evaluateBalls(p: readonly Ball[], x: Ball, bits: number): Ball {
  const shift = BigInt(bits);
  const reach = abs(x.mid) + x.rad;
  let mid = 0n;
  let rad = 0n;
  for (let i = p.length - 1; i >= 0; i--) {
    rad = ((abs(mid) * x.rad + rad * reach) >> shift) + 2n + p[i].rad;
    mid = ((mid * x.mid) >> shift) + p[i].mid;
  }
  return { mid, rad };
}

/** Σ weights[i] · values[i]. */
export const combine = (weights: readonly bigint[], values: readonly Ball[]): Ball =>
  weights.reduce((total, weight, i) => (weight === 0n ? total : add(total, scale(values[i], weight))), ZERO);
