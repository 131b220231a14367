// The area of a bounded region: over each strip, the integral of the length of its vertical sections.
//
// That length is analytic inside a strip and has algebraic singularities at its sides, which is the case for the
// tanh-sinh rule (Takahasi and Mori, "Double exponential formulas for numerical integration"). Each length is computed
// nearly to a double's relative precision, however thin the region is. The quadrature's error is estimated, not proved.
// A frame has determinant ±1, so areas are the same in it.

import {
  addDyadics,
  type Dyadic,
  dyadicOfDouble,
  dyadicToDouble,
  exactDouble,
  log2,
  multiplyDyadics,
} from "../../algebra/integer/dyadic";
import { combine, sub } from "../../algebra/real/ball";
import { computable, leadingBits, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import type { Arc } from "../curve/cells";
import type { CurvePoint } from "../curve/lift";
import { pointsInDoubles } from "../drawing/doubles";
import type { CurveModel } from "../model";
import { rootsAt } from "../plane/sweep";
import type { Arrangement } from "./cells";

/** Halving the step doubles the number of correct digits, so two sums that agree this well leave about twelve. */
const AGREEMENT = 1e-11;
/** Beyond a term that is this share of the sum lies about a thirtieth as much of the integral. */
const NEGLIGIBLE = 2e-12;
/** With the step halved so many times, an interval that has not converged is cut in two. */
const MOST_HALVINGS = 5;
/** Cuts in two, one inside another. Each brings a singularity off the real line to twice the relative distance. */
const DEEPEST = 24;
/** The nodes at ±t lie about exp(−π sinh t) of the width from the ends: 2e-14 for the first, 1e-275 for the second. */
const REACH = { least: 3, most: 6 };

/** A node is moved to a double, and a length is taken from doubles, if so many bits of its scale stay right. */
const ROUNDING_BITS = 44;

const ZERO: Dyadic = { num: 0n, bits: 0 };

const exponentOf = ({ num, bits }: Dyadic): number => Math.floor(log2(num)) - bits;

/** The integral of a positive function. Undefined if it does not converge. */
function integrate(f: (x: Dyadic) => Dyadic, low: RealNumber, high: RealNumber, depth = 0): Dyadic | undefined {
  const width = leadingBits(
    computable((bits) => sub(high.ball(bits), low.ball(bits))),
    56,
  );
  /** The point this share of the width from the low end, or for a negative share from the high end. */
  const pointAt = (share: number): Dyadic => {
    const offset = multiplyDyadics(width, dyadicOfDouble(share));
    const bits = Math.max(0, 56 - exponentOf(offset));
    const x = { num: (share > 0 ? low : high).ball(bits).mid + realOfDyadic(offset).ball(bits).mid, bits };
    const mayRound = exponentOf(x) - 53 < Math.min(exponentOf(width) - ROUNDING_BITS, exponentOf(offset) - 4);
    return mayRound && Math.abs(exponentOf(x)) < 900 ? dyadicOfDouble(dyadicToDouble(x)) : x;
  };
  const middle = pointAt(0.5);
  const unit = exponentOf(f(middle));
  const termAt = (t: number): number => {
    const share = 1 / (1 + Math.exp(Math.PI * Math.sinh(Math.abs(t))));
    const { num, bits } = f(pointAt(t > 0 ? -share : share));
    return dyadicToDouble({ num, bits: bits + unit }) * Math.PI * Math.cosh(t) * share * (1 - share);
  };

  let sum = termAt(0);
  const [from, to] = [-1, 1].map((side) => {
    for (let t = 1; ; t++) {
      const term = termAt(side * t);
      sum += term;
      if (t === REACH.most || (t >= REACH.least && term < NEGLIGIBLE * sum)) return side * t;
    }
  });
  for (let halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
    const [step, before] = [2 ** -halvings, sum];
    for (let t = from + step; t < to; t += 2 * step) sum += termAt(t);
    if (!Number.isFinite(sum)) return undefined;
    if (halvings > 1 && Math.abs(sum - 2 * before) <= AGREEMENT * sum) {
      const { num, bits } = multiplyDyadics(width, dyadicOfDouble(sum * step));
      return { num, bits: bits - unit };
    }
  }
  const first = depth < DEEPEST && integrate(f, low, realOfDyadic(middle), depth + 1);
  const second = first && integrate(f, realOfDyadic(middle), high, depth + 1);
  return first && second ? addDyadics(first, second) : undefined;
}

/** The weighted sum of the arcs of a strip, as a function of x. Doubles start from the values on both sides. */
function sectionLengths(model: CurveModel, arcs: readonly Arc[], weights: readonly bigint[]): (x: Dyadic) => Dyadic {
  const roughly = (value: RealNumber): number => dyadicToDouble(leadingBits(value, 53, 128));
  const known = (["from", "to"] as const).map((side) => {
    const ends = arcs.map((arc) => arc[side] as CurvePoint);
    return { x: roughly(ends[0].x), ys: ends.map(({ y }) => roughly(y)) };
  });
  const remember = (x: number, ys: number[]) =>
    known.splice(known.findLastIndex((each) => each.x < x) + 1, 0, { x, ys });
  let firstLength: number | undefined;
  const inDoubles = (x: number): number | undefined => {
    const place = known.findLastIndex((each) => each.x < x);
    const [left, right] = [known[place] ?? known[place + 1], known[place + 1] ?? known[place]];
    const share = left === right ? 0 : (x - left.x) / (right.x - left.x);
    const points =
      pointsInDoubles(
        model,
        x,
        left.ys.map((y, i) => y + share * (right.ys[i] - y)),
      ) ?? [];
    const length = points.reduce((total, { at }, i) => total + Number(weights[i]) * at[1], 0);
    const error = points.reduce((total, { errors }, i) => total + (weights[i] === 0n ? 0 : errors[1]), 0);
    if (!(length > error && error < 2 ** -ROUNDING_BITS * Math.max(length, firstLength ?? 0))) return undefined;
    remember(
      x,
      points.map(({ at }) => at[1]),
    );
    return length;
  };
  return (x) => {
    const double = exactDouble(x);
    const quick = double !== undefined && inDoubles(double);
    if (quick) return dyadicOfDouble(quick);
    const roots = rootsAt(model.h, x);
    const ends = (bits: number) => roots.map((y, i) => (weights[i] === 0n ? { mid: 0n, rad: 0n } : y.ball(bits)));
    const length = leadingBits(
      computable((bits) => combine(weights, ends(bits))),
      48,
    );
    if (double !== undefined) remember(double, roots.map(roughly));
    firstLength ??= dyadicToDouble(length);
    return length;
  };
}

export function areaOf({ cells, sidesOf, has }: Arrangement): Dyadic | undefined {
  const { columns } = cells.sweep;
  let total = ZERO;
  for (const [strip, arcs] of cells.arcs.entries()) {
    // An arc counts positively where the region is below it, and negatively where that is above.
    const weights = arcs.map((arc) => sidesOf(arc).map(has)).map(([below, above]) => BigInt(below) - BigInt(above));
    if (weights.every((weight) => weight === 0n)) continue;
    const part = integrate(sectionLengths(cells.model, arcs, weights), columns[strip - 1].x, columns[strip].x);
    if (!part) return undefined;
    total = addDyadics(total, part);
  }
  return total;
}
