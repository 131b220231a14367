// Descartes' rule of signs in the Bernstein basis: the sign changes bound the roots in an interval, with equal parity.

import { subtractDyadics } from "../integer/dyadic";
import { sign } from "../integer/integer";
import { differences, mostVariations, signOfCoefficient } from "./bernstein";
import { derivativeOf, type RealPolynomial } from "./real-polynomial";
import { RealRoot } from "./real-root";
import { coverRoots, type RootInterval, subdivide } from "./root-intervals";

const variationsOf = (interval: RootInterval): number =>
  mostVariations(interval.form, interval.lowSign, interval.highSign);

const ascending = (a: RootInterval, b: RootInterval): number =>
  sign(subtractDyadics({ num: a.low, bits: a.bits }, { num: b.low, bits: b.bits }).num);

/** One interval for each real root, ascending, of a polynomial whose real roots are all simple. With "positive", some of the others may be left out. */
export function isolatingIntervals(p: RealPolynomial, wanted?: "positive"): RootInterval[] {
  if (p.degree < 1) return [];
  const found: RootInterval[] = [];
  const open = coverRoots(p).filter(({ high }) => !wanted || high > 0n);
  for (let interval = open.pop(); interval; interval = open.pop()) {
    const variations = variationsOf(interval);
    if (variations === 1) found.push(interval);
    if (variations > 1) open.push(...subdivide(p, interval));
  }
  return found.sort(ascending);
}

export const isolateRoots = (p: RealPolynomial, wanted?: "positive"): RealRoot[] =>
  isolatingIntervals(p, wanted).map((interval) => new RealRoot(p, interval, interval.form));

/** The derivative on the interval, if it is proved to have exactly one root there. */
function turningInterval(interval: RootInterval): RootInterval | undefined {
  const form = differences(interval.form);
  const [lowSign, highSign] = [signOfCoefficient(form, 0), signOfCoefficient(form, form.values.length - 1)];
  const turning = { ...interval, form, lowSign, highSign };
  return lowSign * highSign < 0 && variationsOf(turning) === 1 ? turning : undefined;
}

/**
 * The real roots of a polynomial with exactly one multiple root, a double one. That root is real, so it lies in the
 * last interval left open, where it is a simple root of the derivative.
 */
export function isolateWithDoubleRoot(p: RealPolynomial): { roots: RealRoot[]; double: number } {
  const simple: RootInterval[] = [];
  let intervals = coverRoots(p);
  for (;;) {
    const counts = intervals.map(variationsOf);
    simple.push(...intervals.filter((_, i) => counts[i] === 1));
    const open = intervals.filter((_, i) => counts[i] > 1);
    if (open.length === 0) throw new Error("a polynomial that must have a double root has none");
    const turning = open.length === 1 && counts.includes(2) ? turningInterval(open[0]) : undefined;
    if (turning) {
      const all = [...simple, turning].sort(ascending);
      const roots = all.map(
        (interval) => new RealRoot(interval === turning ? derivativeOf(p) : p, interval, interval.form),
      );
      return { roots, double: all.indexOf(turning) };
    }
    intervals = open.flatMap((interval) => subdivide(p, interval));
  }
}
