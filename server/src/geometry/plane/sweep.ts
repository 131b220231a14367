// The cylindrical decomposition of a plane curve, in the coordinates given: no general position is assumed.

import type { Dyadic } from "../../algebra/integer/dyadic";
import { lazy, memoize, memoizePair } from "../../algebra/memoize";
import { K } from "../../algebra/polynomial/coefficient";
import { spacingOf } from "../../algebra/polynomial/deflation";
import { content2 } from "../../algebra/polynomial/gcd";
import { knownFactors, productOf } from "../../algebra/polynomial/known-factors";
import { degree, KXY, type Poly2 } from "../../algebra/polynomial/polynomial";
import { type AlgebraicNumber, mergeRoots, realRoots } from "../../algebra/real/algebraic";
import { evaluateBalls, signOf } from "../../algebra/real/ball";
import { Discriminant } from "../../algebra/real/discriminant";
import { distinctRoots } from "../../algebra/real/distinct-roots";
import { evaluateRows, fibreOf } from "../../algebra/real/evaluation";
import { atGrowingPrecision, between, compareDistinct, type RealNumber, realOfDyadic } from "../../algebra/real/real";
import { type RealPolynomial, valueAt } from "../../algebra/real/real-polynomial";
import { quotient } from "../../algebra/ring";
import { derivativesY, Fibre, slopeX } from "./fibre";

/** An open interval of x over which the curve is a stack of disjoint sections, its arcs. */
export interface Strip {
  readonly arcs: number;
  /** A value of x inside it. */
  readonly sample: Dyadic;
  /** The arcs' y at the sample, ascending. */
  roots(): readonly RealNumber[];
  /** On a curve that is even in x, the earlier strip whose sample is the opposite of this one's. */
  readonly mirror?: Strip;
}

/** The stack over one value of x. */
export interface Column {
  readonly x: AlgebraicNumber;
  /** Whether the whole vertical line is part of the curve; the fibre holds where the rest of the curve meets it. */
  readonly isLine: boolean;
  readonly fibre: Fibre;
  /** For each arc of the strip on that side, the point it tends to: −1 is y → −∞, and the number of points y → +∞. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  /** On a curve that is even in x, the earlier column at −x. */
  readonly mirror?: Column;
}

/** Strip i lies between columns i − 1 and i. */
export interface Sweep {
  /** The curve without its vertical lines. */
  readonly h: Poly2;
  readonly columns: readonly Column[];
  readonly strips: readonly Strip[];
}

/** The y of each arc, at an x inside a strip. */
export const rootsAt = (h: Poly2, x: Dyadic): readonly RealNumber[] =>
  distinctRoots(fibreOf(h, realOfDyadic(x)), 0).roots;

/** Numbers that separate the ascending roots, with one below and one above them all. */
export const separatorsOf = (roots: readonly RealNumber[]): Dyadic[] =>
  [...roots, undefined].map((root, i) => between(roots[i - 1], root));

/** Intervals of this precision show most values not to be zero. */
const QUICK_BITS = 96;

/** The fewest and the most arcs that can tend to a point from one side. Roots that are not real come in pairs. */
function arcBounds(fibre: Fibre, index: number, side: bigint): [number, number] {
  const { h, roots, multiplicities } = fibre;
  const m = multiplicities[index];
  const signOn = (p: RealPolynomial): number => signOf(valueAt(p, roots[index], QUICK_BITS));
  const slope = m > 1 ? signOn(fibre.valuesOf(slopeX(h))) : 1;
  // At a smooth point the curve is h_x·Δx + c·Δyᵐ = 0 to first order.
  if (slope !== 0 && m % 2 === 1) return [1, 1];
  const bend = slope && slope * signOn(fibre.valuesOf(derivativesY(h, m)));
  return bend === 0 ? [m % 2, m] : bend * Number(side) < 0 ? [2, 2] : [0, 0];
}

/** The limits, where the number of arcs leaves one way to share them among the points. */
function limitsByCounting(fibre: Fibre, arcs: number, side: bigint): number[] | undefined {
  const shared = (bounds: readonly (readonly number[])[]): number[] | undefined => {
    const [fewest, most] = [0, 1].map((end) => bounds.reduce((total, bound) => total + bound[end], 0));
    const open = bounds.filter(([low, high]) => low < high).length;
    if (open > 1 && fewest < arcs && arcs < most) return undefined;
    return bounds.flatMap(([low, high], i) => new Array<number>(Math.min(high, low + arcs - fewest)).fill(i));
  };
  const { multiplicities } = fibre;
  return (
    shared(multiplicities.map((m) => [m % 2, m])) ?? shared(multiplicities.map((_, i) => arcBounds(fibre, i, side)))
  );
}

/**
 * Narrows a strip round the fibre until no arc crosses a separating line; each arc then tends to the root between the
 * same two lines. This ends, as h is continuous and not zero where those lines meet the fibre.
 */
function limitsBySeparating(fibre: Fibre, strip: Strip, side: bigint): number[] {
  if (strip.arcs === 0) return [];
  const separators = separatorsOf(fibre.roots).map(realOfDyadic);
  const near = atGrowingPrecision((bits): Dyadic | undefined => {
    // The strip is narrowed to 2^−bits, and rounding errors must shrink faster than that.
    const working = 2 * bits + 64;
    const x = { mid: fibre.x.ball(working).mid, rad: 1n << BigInt(working - bits) };
    const edge = x.mid + side * x.rad;
    // A real number's ball has a radius of at most 3.
    const isInside = (realOfDyadic(strip.sample).ball(working).mid - edge) * side > 3n;
    const rows = lazy(() => evaluateRows(fibre.h, x, working));
    const isClear = (y: RealNumber): boolean => signOf(evaluateBalls(rows(), y.ball(working), working)) !== 0;
    return isInside && separators.every(isClear) ? { num: edge, bits: working } : undefined;
  }, 6);
  let band = 0;
  return rootsAt(fibre.h, near).map((y) => {
    while (band < separators.length && compareDistinct(y, separators[band]) > 0) band++;
    return band - 1;
  });
}

function limitsOf(fibre: Fibre, strip: Strip, side: bigint): number[] {
  const counted = fibre.losesDegree ? undefined : limitsByCounting(fibre, strip.arcs, side);
  return counted ?? limitsBySeparating(fibre, strip, side);
}

/**
 * The number of arcs to the right of a fibre, where that on its left decides it. Round a lone double root the curve is
 * (y − a(x))² = d(x), and d changes sign exactly when the discriminant has a root of odd order.
 */
function arcsAfter({ h, x, gcd, roots, losesDegree }: Fibre, before: number): number | undefined {
  if (losesDegree || gcd.degree > 1) return undefined;
  const turns = gcd.degree === 1 && Discriminant.for(h).orderAt(x) % 2 === 1;
  return turns ? 2 * roots.length - before : before;
}

function stripBetween(h: Poly2, from?: RealNumber, to?: RealNumber, arcs?: number): Strip {
  const sample = between(from, to);
  const roots = lazy(() => rootsAt(h, sample));
  return { arcs: arcs ?? roots().length, sample, roots };
}

export function withoutLines(p: Poly2): Poly2 {
  const content = content2(p);
  return degree(content) > 0 ? quotient(KXY, p, [content]) : p;
}

/** The vertical lines as a polynomial in x, and the rest of the curve. */
const partsOf = memoize((polynomial: Poly2) => {
  const content = content2(polynomial);
  const factors = knownFactors(polynomial).filter((factor) => degree(factor) > 0);
  const h = degree(content) > 0 ? productOf(factors.map(withoutLines)) : polynomial;
  // The resultant holds the leading coefficient, and so the vertical asymptotes.
  return { content, h };
});

/** Of a line that holds no critical point. */
const REGULAR = { gcd: { degree: 0 } };

export const fibreAt = memoizePair(
  (h: Poly2, x: AlgebraicNumber) => new Fibre(h, x, degree(h) === 0 ? REGULAR : undefined),
);

/** From the left, the fibres with more than a lone double root. They cost far less than a whole sweep. */
export function* degenerateFibres(polynomial: Poly2): Generator<Fibre> {
  const { h } = partsOf(polynomial);
  if (degree(h) < 2) return;
  const discriminant = Discriminant.for(h);
  for (const x of discriminant.crowdedRoots()) if (discriminant.gcdAt(x).degree > 1) yield fibreAt(h, x);
}

/** Whether p(−x, y) = ±p(x, y). */
const isEvenInX = (p: Poly2): boolean => spacingOf(p, K.isZero).step % 2 === 0;

/** Decomposes the curve of a square-free polynomial that is not zero. */
export const sweep = memoize((polynomial: Poly2): Sweep => {
  const { content, h } = partsOf(polynomial);
  const events = mergeRoots(degree(h) > 0 ? Discriminant.for(h).roots() : [], realRoots(content));
  const strips = [stripBetween(h, undefined, events[0])];
  const columns: Column[] = [];
  const isSymmetric = isEvenInX(polynomial);
  for (const [i, x] of events.entries()) {
    const opposite = events.length - 1 - i;
    if (isSymmetric && opposite < i) {
      const { isLine, fibre, left, right } = columns[opposite];
      const { arcs, sample, roots } = strips[opposite];
      strips.push({ arcs, sample: { ...sample, num: -sample.num }, roots, mirror: strips[opposite] });
      columns.push({ x, isLine, fibre: new Fibre(h, x, fibre), left: right, right: left, mirror: columns[opposite] });
      continue;
    }
    const fibre = fibreAt(h, x);
    strips.push(stripBetween(h, x, events[i + 1], arcsAfter(fibre, strips[i].arcs)));
    const [left, right] = [limitsOf(fibre, strips[i], -1n), limitsOf(fibre, strips[i + 1], 1n)];
    columns.push({ x, isLine: x.isRootOf(content), fibre, left, right });
  }
  return { h, columns, strips };
});

/** The same decomposition with columns at these ascending values too. The old columns are kept as they are. */
export function withColumnsAt(base: Sweep, values: readonly AlgebraicNumber[]): Sweep {
  const { h } = base;
  const events = mergeRoots(
    base.columns.map(({ x }) => x),
    values,
  );
  if (events.length === base.columns.length) return base;
  const arcs = [base.strips[0].arcs];
  let next = 0;
  const columns = events.map((x): Column => {
    const isOld = x === base.columns[next]?.x;
    if (isOld) next++;
    arcs.push(base.strips[next].arcs);
    if (isOld) return base.columns[next - 1];
    const fibre = new Fibre(h, x, REGULAR);
    const limits = fibre.roots.map((_, i) => i);
    return { x, isLine: false, fibre, left: limits, right: limits };
  });
  return { h, columns, strips: arcs.map((count, i) => stripBetween(h, events[i - 1], events[i], count)) };
}
