// From u = tan(πt/period) back to the angle t that was typed. Its values are given within one period: that which starts
// with the interval, or ends with it, or else starts at 0.

import { call, type Notation, negated, numeral, PI, product, quotient, sum } from "../../../../common/notation";
import { abs } from "../../algebra/integer/integer";
import { Q, type Rational, rational } from "../../algebra/integer/rational";
import { exactNotation } from "../../algebra/print/exact";
import type { AlgebraicNumber } from "../../algebra/real/algebraic";
import { type RealNumber, realOfRational, toDouble } from "../../algebra/real/real";
import { FINEST_DIVISION, tangentPolynomial } from "../../geometry/parametric/range";
import type { Angle, ParametricCurve } from "../../problem";

type Interval = Extract<ParametricCurve, { angle: Angle }>["interval"];

const doubleOf = (value: Rational): number => toDouble(realOfRational(value));

/** In periods. */
function startOf({ period }: Angle, interval: Interval): Rational {
  if (interval?.from) return Q.div(interval.from, period);
  return interval?.to ? Q.sub(Q.div(interval.to, period), Q.one) : Q.zero;
}

const ceiling = ({ num, den }: Rational): bigint => (num > 0n ? (num + den - 1n) / den : num / den);

const unitOf = ({ isPlain }: Angle): number => (isPlain ? 1 : Math.PI);

/** t / period, between −1/2 and 1/2. */
const turnsOf = (u: RealNumber): number => Math.atan(toDouble(u)) / Math.PI;

/** Any whole number of periods gives a true value, so rounding can do no harm here. */
const periodsToAdd = (u: RealNumber, angle: Angle, interval: Interval): number =>
  Math.ceil(doubleOf(startOf(angle, interval)) - turnsOf(u) - 1e-15);

export const roundedAngle = (u: RealNumber, angle: Angle, interval: Interval): number =>
  (turnsOf(u) + periodsToAdd(u, angle, interval)) * doubleOf(angle.period) * unitOf(angle);

/** The fraction of a period that u is the tangent for, if it is a simple one. Doubles guess it, and algebra proves it. */
function rationalTurnsOf(u: AlgebraicNumber): Rational | undefined {
  const turns = turnsOf(u);
  for (let n = 1; n <= FINEST_DIVISION; n++) {
    const k = Math.round(turns * n);
    if (Math.abs(turns * n - k) < 1e-9)
      return u.isRootOf(tangentPolynomial(n)) ? rational(BigInt(k), BigInt(n)) : undefined;
  }
  return undefined;
}

/** c · the product of `above` / the product of `below`. */
function multiple({ num, den }: Rational, above: readonly Notation[], below: readonly Notation[] = []): Notation {
  if (num === 0n) return numeral(0);
  const [top, bottom] = [abs(num), den].map((n) => (n === 1n ? [] : [numeral(n)]));
  const numerator = product([...top, ...above]);
  const size = bottom.length + below.length > 0 ? quotient(numerator, product([...bottom, ...below])) : numerator;
  return num < 0n ? negated(size) : size;
}

/** u is undefined for ∞. */
export function exactAngle(
  u: AlgebraicNumber | undefined,
  angle: Angle,
  interval: Interval,
): { exact: Notation; at: number } {
  const { period, isPlain } = angle;
  const inUnits = (turns: Rational): Notation => multiple(Q.mul(turns, period), isPlain ? [] : [PI]);
  const turns = u ? rationalTurnsOf(u) : rational(1n, 2n);
  if (u && !turns) {
    const principal = multiple(period, [call("atan", exactNotation(u, "u"))], isPlain ? [PI] : []);
    const periods = periodsToAdd(u, angle, interval);
    const exact = periods === 0 ? principal : sum([principal, inUnits(rational(BigInt(periods)))]);
    return { exact, at: roundedAngle(u, angle, interval) };
  }
  const principal = turns as Rational;
  const moved = Q.add(principal, rational(ceiling(Q.sub(startOf(angle, interval), principal))));
  return { exact: inUnits(moved), at: doubleOf(Q.mul(moved, period)) * unitOf(angle) };
}
