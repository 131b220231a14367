// A polynomial of the form x^offset · P(x^step) is handled through the smaller P.

import { smallGcd } from "../integer/integer";
import type { Polynomial } from "./polynomial";

export interface Spacing {
  readonly offset: number;
  /** 0 when only one power occurs. */
  readonly step: number;
}

/** The spacing that the polynomials share; one of them is not zero. */
export function spacingOf<T>(polynomials: readonly Polynomial<T>[], isZero: (c: T) => boolean): Spacing {
  let [offset, step] = [-1, 0];
  for (const p of polynomials) {
    for (let i = 0; i < p.length; i++) {
      if (isZero(p[i])) continue;
      if (offset >= 0) step = smallGcd(step, Math.abs(i - offset));
      if (offset < 0 || i < offset) offset = i;
      if (step === 1 && offset === 0) return { offset, step };
    }
  }
  return { offset, step };
}

export function deflate<T>(p: Polynomial<T>, { offset, step }: Spacing): Polynomial<T> {
  return step <= 1
    ? offset === 0
      ? p
      : p.slice(offset)
    : p.filter((_, i) => i >= offset && (i - offset) % step === 0);
}

export function inflate<T>(p: Polynomial<T>, { offset, step }: Spacing, zero: T): Polynomial<T> {
  if (p.length === 0 || (offset === 0 && step <= 1)) return p;
  const result = new Array<T>(offset + (p.length - 1) * step + 1).fill(zero);
  for (let i = 0; i < p.length; i++) result[offset + i * step] = p[i];
  return result;
}

/** The q with p(y) = q(y²) or y·q(y²), for p of degree 2 or more. */
export function halved<T>(p: Polynomial<T>, isZero: (c: T) => boolean): Polynomial<T> | undefined {
  const parity = (p.length - 1) % 2;
  const isSymmetric = p.length > 2 && p.every((c, i) => i % 2 === parity || isZero(c));
  return isSymmetric ? deflate(p, { offset: parity, step: 2 }) : undefined;
}
