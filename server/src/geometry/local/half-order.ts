// The order by height of the real half-branches along which x runs to infinity.

import type { Element } from "../../algebra/field/number-field";
import { smallGcd } from "../../algebra/integer/integer";
import { signOf, sub } from "../../algebra/real/ball";
import {
  algebraicValue,
  type Quotient,
  quotientOf,
  type RealField,
  realQuotient,
  signAt,
} from "../../algebra/real/embedding";

/** x = scale · t^−ramification and y = Σ y(k) tᵏ, for k ≥ order. */
export interface PlaneSeries {
  readonly scale: Element;
  readonly ramification: number;
  readonly order: number;
  y(k: number): Element;
}

export interface RealSeries extends RealField {
  readonly projection: PlaneSeries;
}

/** The half of a real branch on which t has one sign. */
export interface Half extends RealSeries {
  readonly index: number;
  readonly side: 1 | -1;
  readonly scaleSign: number;
}

/**
 * The term of y in |x|^(−num / den), a fraction in lowest terms: its sign, and the den-th power of its size.
 * As t = ±|scale / x|^(1 / e), the term c · tᵏ has the size |c| · |scale|^(k / e).
 */
function termOf(half: Half, num: number, den: number): { sign: number; size(): Quotient } {
  const { field, projection } = half;
  const k = (num * projection.ramification) / den;
  const coefficient = Number.isInteger(k) && k >= projection.order ? projection.y(k) : field.zero;
  const sign = signAt(half, coefficient);
  const size = (): Quotient => {
    const top = field.power(field.scale(coefficient, BigInt(sign)), den);
    const weight = field.power(field.scale(projection.scale, BigInt(half.scaleSign)), Math.abs(num));
    return num < 0 ? quotientOf(top, weight) : quotientOf(field.mul(top, weight));
  };
  return { sign: k % 2 === 0 ? sign : sign * half.side, size };
}

/** By the first term in which they differ. There is one, as the curve is reduced. */
function compareHeights(a: Half, b: Half): number {
  const grid = a.projection.ramification * b.projection.ramification;
  const start = Math.min(
    a.projection.order * b.projection.ramification,
    b.projection.order * a.projection.ramification,
  );
  if (a.index === b.index && a.side === b.side) return 0;
  for (let n = start; ; n++) {
    const common = smallGcd(Math.abs(n), grid);
    const [first, second] = [a, b].map((half) => termOf(half, n / common, grid / common));
    if (first.sign !== second.sign) return first.sign - second.sign;
    if (first.sign === 0) continue;
    const [p, q] = [first.size(), second.size()];
    const order =
      signOf(sub(realQuotient(a, p).ball(64), realQuotient(b, q).ball(64))) ||
      algebraicValue(a, p).compare(algebraicValue(b, q));
    if (order !== 0) return first.sign * order;
  }
}

/** The halves of real branches on which x → −∞, and those on which x → +∞, each from the lowest up. */
export function orderHalves(branches: readonly RealSeries[]): { left: Half[]; right: Half[] } {
  const halves = branches.flatMap((branch, index) => {
    const scaleSign = signAt(branch, branch.projection.scale);
    return ([1, -1] as const).map((side): Half => ({ ...branch, index, side, scaleSign }));
  });
  const towards = (direction: number): Half[] =>
    halves
      .filter(({ scaleSign, side, projection }) => scaleSign * side ** projection.ramification === direction)
      .sort(compareHeights);
  return { left: towards(-1), right: towards(1) };
}
