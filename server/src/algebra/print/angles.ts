// Numbers a + b·cos(kπ/N) and a + b·tan(kπ/N), with a and b rational.

import { call, fraction, type Notation, PI, term } from "../../../../common/notation";
import { distinctFactors } from "../factoring/factor";
import { smallGcd } from "../integer/integer";
import { Q, type Rational, rational } from "../integer/rational";
import { lazy } from "../memoize";
import { type IntegerPoly1, ZX } from "../polynomial/integer-polynomial";
import { degree, leading } from "../polynomial/polynomial";
import { div, scale, shrink, sub } from "../real/ball";
import { isolatedRoots, rootIndex } from "../real/exact";
import { computable, type RealNumber, toDouble } from "../real/real";
import { product, quotient } from "../ring";
import { centred, meanOf, minus, withScaledRoots } from "./centred";
import { added, type Combination, scaled, shortest } from "./combination";
import { exactRoot } from "./radicals";

/** Every multiple of 3° has a denominator up to this. */
const LARGEST_DENOMINATOR = 60;
const LARGEST_DEGREE = 12;

/** The values of one function at the multiples kπ/N. */
interface Family {
  /** Each k once, such that the values ascend. */
  multiples(N: number): number[];
  /** Its roots are those values. */
  polynomial(N: number): IntegerPoly1;
  write(k: number, N: number): Combination;
  valueAt(angle: number): number;
}

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

function angle(k: number, N: number): Notation {
  const common = smallGcd(k, N);
  return term(fraction(k / common, N / common), PI);
}

const signed = (sign: number, unit: Notation): Combination => [{ weight: rational(BigInt(Math.sign(sign))), unit }];

const COSINES: Family = {
  valueAt: Math.cos,
  multiples: (N) => range(1, N - 1).reverse(),
  // Chebyshev's U of degree N − 1.
  polynomial(N) {
    let [before, now] = [ZX.zero, ZX.one];
    for (let i = 1; i < N; i++) [before, now] = [now, ZX.sub(ZX.mul([0n, 2n], now), before)];
    return now;
  },
  write(k, N) {
    const acute = Math.min(k, N - k);
    // The complement has the smaller denominator.
    const isSine = N % 4 === 2;
    return signed(N - 2 * k, isSine ? call("sin", angle(N - 2 * acute, 2 * N)) : call("cos", angle(acute, N)));
  },
};

const TANGENTS: Family = {
  valueAt: Math.tan,
  multiples: (N) => range(-Math.floor((N - 1) / 2), Math.floor((N - 1) / 2)),
  // The imaginary part of (1 + ix)^N.
  polynomial(N) {
    let [re, im] = [ZX.one, ZX.zero];
    for (let i = 0; i < N; i++) [re, im] = [ZX.sub(re, ZX.mul(ZX.variable, im)), ZX.add(im, ZX.mul(ZX.variable, re))];
    return im;
  },
  write: (k, N) => signed(k, call("tan", angle(Math.abs(k), N))),
};

/** The values at the angles whose denominator is exactly N. They fall into one or two classes of conjugates. */
interface Order {
  readonly family: Family;
  readonly N: number;
  readonly multiples: readonly number[];
  polynomial(): IntegerPoly1;
}

function ordersOf(family: Family): Order[] {
  const orders: Order[] = [];
  for (const N of range(1, LARGEST_DENOMINATOR)) {
    const divisors = orders.filter((order) => N % order.N === 0);
    const polynomial = lazy(() =>
      quotient(
        ZX,
        family.polynomial(N),
        product(
          ZX,
          divisors.map((order) => order.polynomial()),
        ),
      ),
    );
    orders.push({
      family,
      N,
      multiples: family.multiples(N).filter((k) => smallGcd(Math.abs(k), N) === 1),
      polynomial,
    });
  }
  return orders;
}

const orders = lazy(() => [COSINES, TANGENTS].flatMap(ordersOf));

/** A constant times the variance of the roots of a centred polynomial. */
const spreadOf = (p: IntegerPoly1): Rational => rational(p[degree(p) - 2], leading(p));

/** x in terms of a root of `factor`, if their polynomials differ only by a shift and a positive scale. */
function asImage(
  x: RealNumber,
  minimal: IntegerPoly1,
  { family, N, multiples, polynomial }: Order,
  factor: IntegerPoly1,
): Combination | undefined {
  const stretch = exactRoot(Q.div(spreadOf(centred(minimal)), spreadOf(centred(factor))), 2);
  if (!stretch || `${withScaledRoots(centred(factor), stretch)}` !== `${centred(minimal)}`) return undefined;
  const offset = Q.sub(meanOf(minimal), Q.mul(stretch, meanOf(factor)));
  const moved = minus(x, offset);
  const value = computable((bits) => shrink(scale(moved.ball(bits), stretch.den), stretch.num));
  return added([{ weight: offset }], scaled(family.write(multiples[rootIndex(value, polynomial())], N), stretch));
}

/** Whether three of the order's values are spaced in this ratio, as far as doubles tell. A match is then proved exactly. */
function mayHaveGapRatio({ family, N, multiples }: Order, ratio: number): boolean {
  const values = multiples.map((k) => family.valueAt((k * Math.PI) / N));
  return values.some((a, i) =>
    values.some((b, j) => j > i && values.some((c) => c > b && Math.abs((b - a) / (c - a) - ratio) < 1e-9)),
  );
}

/** For x of degree 3 or more with only real conjugates. */
export function byAngle(x: RealNumber, minimal: IntegerPoly1): Combination | undefined {
  const n = degree(minimal);
  if (n > LARGEST_DEGREE) return undefined;
  const [a, b, c] = isolatedRoots(minimal);
  const ratio = toDouble(
    computable((bits) => div(sub(b.ball(bits), a.ball(bits)), sub(c.ball(bits), a.ball(bits)), bits)),
  );
  const candidates = orders()
    .filter((order) => [n, 2 * n].includes(order.multiples.length) && mayHaveGapRatio(order, ratio))
    .flatMap((order) =>
      distinctFactors(order.polynomial())
        .filter((factor) => degree(factor) === n)
        .map((factor) => asImage(x, minimal, order, factor)),
    );
  return shortest(candidates);
}
